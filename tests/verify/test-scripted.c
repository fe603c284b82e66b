/* Rooms under scripted games: against the built-in engine, and against the cache. */
#include "base/gdg-files.h"
#include "document/kinds/gdg-game-item.h"
#include "grid/scripted/gdg-scripted-grid.h"
#include "support/support.h"
#include "verify/model/gdg-handedness.h"
#include "verify/model/gdg-planarity.h"

/* A random grid can have a vast gadget. Those are skipped, and the test asserts that few are. */
#define MEMORY (6 * GDG_MEBIBYTE)

static char *
read_push (void)
{
  g_autofree char *path = test_path ("data/games/push.txt");

  return gdg_text_read_file (path, NULL);
}

/* A game "push" with @source, and "room" under it with the tiles and ports of @grid. */
static GdgModel *
model_under_script (const char *source, const GdgGrid *grid)
{
  g_autoptr (GdgProject) project = gdg_project_new ();
  g_autoptr (GdgCompiled) compiled = gdg_compiled_get (source);
  g_autoptr (GdgGrid) scripted =
      gdg_scripted_grid_new (compiled->script, grid->width, grid->height);
  GdgItem *game = gdg_item_new (GDG_ITEM_GAME, "push");
  GdgItem *room = gdg_item_new (GDG_ITEM_GRID, "room");

  for (guint i = 0; i < gdg_grid_size (grid); i++)
    {
      scripted->tiles[i] = grid->tiles[i];
      scripted->glyphs[i] = gdg_tile_is_port (grid->tiles[i]) ? '.' : (gunichar) grid->tiles[i];
    }
  gdg_item_set_source (game, source);
  gdg_item_set_grid (room, scripted);
  gdg_grid_item (room)->game = g_strdup ("push");
  g_ptr_array_add (project->items, room);
  g_ptr_array_add (project->items, game);
  return gdg_model_new (project);
}

static void
test_push_is_push_1f (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (14);
  g_autofree char *source = read_push ();
  guint n_compared = 0, n_with_states = 0;

  for (guint round = 0; round < test_count_rounds (150); round++)
    {
      g_autoptr (GdgGrid) grid = test_random_grid (random, "push-1f", 5, 2 + round % 3);

      memset (grid->blocks, 0, sizeof grid->blocks);

      g_autoptr (GdgModel) built_in = test_model_of_grid (grid);
      g_autoptr (GdgModel) scripted = model_under_script (source, grid);
      g_autoptr (GdgRun) run =
          gdg_run_new (&(GdgLimits){ .threads = 1, .max_memory = MEMORY }, NULL);
      g_autoptr (GdgVerdict) theirs = gdg_verify_one (built_in, built_in->units, NULL, run);
      if (theirs->error != NULL)
        {
          g_assert_error (theirs->error, GDG_ERROR, GDG_ERROR_LIMIT);
          continue;
        }

      g_autoptr (GdgVerdict) ours = test_verify (scripted, "room");
      g_assert_cmpint (test_has_problem (ours, GDG_PROBLEM_TOUCHING_PORTS), ==,
                       test_has_problem (theirs, GDG_PROBLEM_TOUCHING_PORTS));
      if (test_has_problem (theirs, GDG_PROBLEM_TOUCHING_PORTS))
        continue;
      test_assert_equivalent (ours->gadgets[0], theirs->gadgets[0]);
      g_assert_cmpmem (ours->escapes, ours->unit->alphabet->n_ports, theirs->escapes,
                       theirs->unit->alphabet->n_ports);
      g_assert_cmpint (ours->buildable, ==, theirs->buildable);
      g_assert_cmpuint (ours->audit.trusted->len, ==, 0);
      n_compared++;
      n_with_states += ours->gadgets[0]->n_states > 1;
    }
  g_assert_cmpuint (n_compared, >, 50);
  g_assert_cmpuint (n_with_states, >, 10);
}

static void
test_new_rule_is_never_stale (void)
{
  g_autofree char *source = read_push ();
  g_autoptr (GString) idle = g_string_new (source);
  g_autoptr (GdgGrid) grid = test_grid ("push-1f", "###### A..$.# ###.## ###B##");
  g_autoptr (GdgCache) cache = gdg_cache_new ();
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);

  g_assert_cmpuint (g_string_replace (idle, "| > Block ]", "| Block ]", 0), ==, 1);

  g_autoptr (GdgModel) before = model_under_script (source, grid);
  g_autoptr (GdgModel) after = model_under_script (idle->str, grid);
  g_autoptr (GdgVerdict) pushing = gdg_verify_one (before, before->units, cache, run);
  g_autoptr (GdgVerdict) stuck = gdg_verify_one (after, after->units, cache, run);
  g_assert_cmpstr (before->units->verdict_key, !=, after->units->verdict_key);
  /* A → A and A → B open it; then come A → B and B → A. */
  g_assert_cmpuint (gdg_automaton_count_transitions (pushing->gadgets[0]), ==, 4);
  g_assert_cmpuint (gdg_automaton_count_transitions (stuck->gadgets[0]), ==, 0);
}

/* When every part may be mirrored, the search over drawings must agree with libplanarity. It is
 * made to search by fixing the hand of one part, which by symmetry costs nothing. */
static void
test_handedness (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);
  g_autoptr (GdgAlphabet) part =
      gdg_alphabet_new ((const char *[]){ "A", "B", "C", "D", NULL }, NULL);
  guint counts[GDG_HAND_EITHER + 1] = { 0 };

  for (guint round = 0; round < test_count_rounds (300); round++)
    {
      g_autoptr (GdgWiring) wiring = gdg_wiring_new ((const char *[]){ "a", "b", "c", NULL },
                                                     (GdgAlphabet *[]){ part, part }, 2);
      g_auto (GdgEmbedding) embedding = { 0 };
      gboolean is_unsure = FALSE;

      for (guint join = 0; join < 7; join++)
        gdg_wiring_join (wiring, test_pick (random, wiring->n_ends),
                         test_pick (random, wiring->n_ends));
      gdg_wiring_finish (wiring, NULL);
      gdg_embedding_init (&embedding, wiring);

      GdgHand hand = gdg_handedness_find (
          wiring, (GdgHand[]){ GDG_HAND_CLOCKWISE, GDG_HAND_EITHER }, &is_unsure);
      g_assert_cmpint (hand != GDG_HAND_NEITHER, ==, embedding.is_planar);
      g_assert_cmpint (gdg_handedness_find (wiring,
                                            (GdgHand[]){ GDG_HAND_ANTICLOCKWISE, GDG_HAND_EITHER },
                                            &is_unsure),
                       ==, gdg_hand_mirror (hand));
      g_assert_false (is_unsure);
      counts[hand]++;
    }
  for (guint hand = 0; hand <= GDG_HAND_EITHER; hand++)
    g_assert_cmpuint (counts[hand], >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/scripted/push-is-push-1f", test_push_is_push_1f);
  g_test_add_func ("/scripted/never-stale", test_new_rule_is_never_stale);
  g_test_add_func ("/scripted/handedness", test_handedness);
  return g_test_run ();
}
