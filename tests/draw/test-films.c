/* Witnesses of systems as moving pictures. */
#include "draw/diagram/gdg-caption.h"
#include "draw/film/gdg-film.h"
#include "support/scenes.h"
#include "support/support.h"
#include "verify/traces/gdg-cue.h"

#define INSTANT 1e-4

static GdgFilm *
film_cue (GdgModel *model, GdgCue *cue, GdgCache *cache)
{
  g_autoptr (GdgCue) taken = cue;
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  g_autoptr (GdgTrace) trace = gdg_cue_trace (taken, model, cache, run, NULL);
  GdgFilm *film = gdg_film_new (trace, cache, run, NULL);

  g_assert_nonnull (film);
  return film;
}

static GdgPoint
find_agent (const GdgFilm *film, double time)
{
  g_autoptr (GdgScene) scene = gdg_film_draw (film, time);

  return gdg_box_centre (test_find_shape (scene, "body", NULL)->box);
}

static guint
count_at (const GdgFilm *film, double time, const char *role, const char *text)
{
  g_autoptr (GdgScene) scene = gdg_film_draw (film, time);

  return test_count_shapes (scene, role, text);
}

/* Returns the number of steps in rooms. */
static guint
assert_agent_keeps_to_the_floor (const GdgFilm *film)
{
  guint n_steps = 0;

  for (guint time = 1; time <= gdg_film_get_length (film); time++)
    {
      const GdgLeg *leg = gdg_itinerary_leg (film->itinerary, time - 1);
      g_autoptr (GdgScene) scene = gdg_film_draw (film, time);
      GdgPoint agent = find_agent (film, time);

      g_assert_false (test_is_painted (scene, "wall", agent));
      g_assert_false (test_is_painted (scene, "block", agent));
      n_steps += leg->kind == GDG_LEG_STEP ? 1 : 0;
      if (time < gdg_film_get_length (film) && leg->n_done == gdg_film_count_done (film, time - 1))
        g_assert_cmpfloat (gdg_point_distance (agent, find_agent (film, time + INSTANT)), <, 1);
    }
  return n_steps;
}

/* Between them these have rooms in every turn, mirrored and not, and blocks passing both ways. */
static void
test_agent_walks (void)
{
  static const char *const names[] = {
    "dicrumbler", "single-use opening", "merged single-use closing", "hallway cutoff", "diode",
    "1-toggle"
  };
  g_autoptr (GdgModel) model = test_load ("data/examples/push1-proof.json");
  g_autoptr (GdgCache) cache = gdg_cache_new ();
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autoptr (GdgVerdict) verdict =
          gdg_verdict_new_gadget_only (model, gdg_model_find (model, names[i]), cache, run);
      guint n_steps = 0;

      for (guint32 t = 0; t < gdg_automaton_count_transitions (verdict->gadgets[GDG_VIEW_WHOLE]);
           t++)
        {
          g_autoptr (GdgFilm) film =
              film_cue (model, gdg_cue_new_for_transition (verdict, GDG_VIEW_WHOLE, t), cache);

          n_steps += assert_agent_keeps_to_the_floor (film);
        }
      g_assert_cmpuint (n_steps, >, 0);
    }
}

static void
test_breaking_shows (void)
{
  g_autoptr (GdgModel) model = test_load ("data/examples/push1-proof.json");
  g_autoptr (GdgVerdict) verdict = test_verify (model, "1-toggle");
  g_autoptr (GdgFilm) film = film_cue (model, gdg_cue_new_for_breaking (verdict), NULL);
  guint broken = gdg_film_find_time (film, film->trace->sequence->len),
        end = gdg_film_get_length (film), n_carrying = 0;

  /* The legend has one such outline too. */
  g_assert_cmpuint (count_at (film, 0, "vacated", NULL), ==, 1);
  g_assert_cmpuint (count_at (film, broken, "vacated", NULL), >, 1);
  g_assert_cmpuint (count_at (film, 0, "part-state-name", "open"), ==, 2);
  g_assert_cmpuint (count_at (film, end, "part-state-name", "cut"), ==, 2);
  for (guint time = 1; time <= end; time++)
    {
      const GdgLeg *leg = gdg_itinerary_leg (film->itinerary, time - 1);
      g_autofree char *caption = gdg_film_describe (film, time);

      g_assert_null (strstr (caption, ":push"));
      if (leg->kind != GDG_LEG_WIRE || !leg->carries_block)
        continue;
      g_assert_nonnull (strstr (caption, "■"));
      g_assert_cmpuint (count_at (film, time - 0.5, "block", NULL), ==,
                        count_at (film, 0, "block", NULL) + 1);
      n_carrying++;
    }
  g_assert_cmpuint (n_carrying, >, 0);

  g_autoptr (GdgScene) strip = gdg_strip_draw (film, 0, NULL);
  g_assert_cmpuint (test_count_shapes (strip, "vacated", NULL)
                        - test_count_shapes (strip, "legend", NULL),
                    >, test_count_shapes (strip, "caption", NULL));
}

/* The command line counts a visit to a room as one step. */
static void
test_stages (void)
{
  g_autoptr (GdgModel) model = test_load ("data/examples/push1-proof.json");
  g_autoptr (GdgVerdict) verdict = test_verify (model, "dicrumbler");
  g_autoptr (GdgFilm) film =
      film_cue (model, gdg_cue_new_for_transition (verdict, GDG_VIEW_WHOLE, 0), NULL);
  guint count = 2 * film->trace->hops->len + 1;

  g_assert_cmpuint (gdg_film_count_stages (film), ==, count);
  g_assert_cmpuint (gdg_film_get_length (film), >, count);
  g_assert_cmpuint (gdg_film_find_stage (film, count), ==, gdg_film_get_length (film));
}

static void
test_notation (void)
{
  g_autoptr (GdgAlphabet) alphabet =
      gdg_alphabet_new ((const char *[]){ "A", "BA", "two words", NULL }, NULL);
  g_autofree char *text =
      gdg_caption_rewrite (alphabet, "It allows A → BA, BA → A:push, two words:push → A.");

  g_assert_cmpstr (text, ==, "It allows A → BA, (BA, □) → (A, ■), (two words, ■) → (A, □).");
}

static void
test_strip_of_a_system (void)
{
  g_autoptr (GdgModel) model = test_load ("data/examples/push1-proof.json");
  g_autoptr (GdgVerdict) verdict = test_verify (model, "dicrumbler");
  g_autoptr (GdgFilm) film =
      film_cue (model, gdg_cue_new_for_transition (verdict, GDG_VIEW_WHOLE, 0), NULL);
  g_autoptr (GdgScene) strip = gdg_strip_draw (film, 0, NULL);
  guint n_trails = 0;

  g_assert_cmpuint (test_count_shapes (strip, "legend", NULL), ==, 1);
  for (guint i = 0; i < strip->shapes->len; i++)
    {
      const GdgShape *group = gdg_scene_shape (strip, i);

      if (!test_shape_matches (group, "trail", NULL))
        continue;
      n_trails++;
      g_assert_cmpstr (group[2].role, ==, "arrowhead");
      for (guint op = 1; op < group[1].n_ops; op++)
        {
          const GdgOp *to = gdg_scene_op (strip, group[1].first_op + op);

          g_assert_false (test_is_painted (strip, "wall",
                                           gdg_point_mix (to[-1].points[0], to->points[0], 0.5)));
        }
    }
  g_assert_cmpuint (n_trails, ==, test_count_shapes (strip, "caption", NULL) - 1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/films/agent-walks", test_agent_walks);
  g_test_add_func ("/films/breaking-shows", test_breaking_shows);
  g_test_add_func ("/films/stages", test_stages);
  g_test_add_func ("/films/strip", test_strip_of_a_system);
  g_test_add_func ("/films/notation", test_notation);
  return g_test_run ();
}
