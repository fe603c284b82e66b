#include "support/support.h"

#include "document/kinds/gdg-grid-item.h"
#include "formats/gdg-export.h"
#include "grid/gdg-grid-edit.h"
#include "grid/gdg-step-text.h"
#include "grid/script/gdg-script-runner.h"
#include "grid/scripted/gdg-scripted-grid.h"
#include "support/naive.h"

char *
test_path (const char *relative)
{
  return g_test_build_filename (G_TEST_DIST, relative, NULL);
}

GdgModel *
test_load (const char *relative)
{
  g_autofree char *path = test_path (relative);
  g_auto (GdgImport) import = { 0 };
  g_autoptr (GError) error = NULL;
  g_autoptr (GdgProject) project = gdg_import_file (&import, path, &error);

  g_assert_no_error (error);
  return gdg_model_new (project);
}

char *
test_project_text (const char *items)
{
  return g_strdelimit (
      g_strdup_printf ("{'format': 'gadgetry', 'version': 1, 'items': [%s]}", items), "'", '"');
}

GdgModel *
test_model (const char *items)
{
  g_autofree char *text = test_project_text (items);
  g_auto (GdgImport) import = { 0 };
  g_autoptr (GError) error = NULL;
  g_autoptr (GdgProject) project = gdg_import_text (&import, text, &error);

  g_assert_no_error (error);
  return gdg_model_new (project);
}

GdgGrid *
test_grid (const char *rules, const char *rows)
{
  g_auto (GStrv) lines = g_strsplit (rows, " ", -1);
  g_autoptr (GError) error = NULL;
  GdgGrid *grid = gdg_text_grid_read ((const char *const *) lines, &error);

  g_assert_no_error (error);
  g_assert_true (gdg_rules_parse (&grid->rules, rules, NULL));
  return grid;
}

GdgModel *
test_model_of_grid (const GdgGrid *grid)
{
  g_autoptr (GdgProject) project = gdg_project_new ();
  GdgItem *item = gdg_item_new (GDG_ITEM_GRID, "grid");

  gdg_item_set_grid (item, grid);
  g_ptr_array_add (project->items, item);
  return gdg_model_new (project);
}

GdgVerdict *
test_verify (GdgModel *model, const char *name)
{
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  GdgVerdict *verdict = gdg_verify_one (model, gdg_model_find (model, name), NULL, run);

  g_assert_no_error (verdict->error);
  return verdict;
}

gboolean
test_has_problem (const GdgVerdict *verdict, GdgProblemKind kind)
{
  for (guint i = 0; i < verdict->audit.problems->len; i++)
    if (((const GdgProblem *) verdict->audit.problems->pdata[i])->kind == kind)
      return TRUE;
  return FALSE;
}

GdgAutomaton *
test_synthesize (GdgModel *model, const char *name)
{
  g_autoptr (GdgVerdict) verdict = test_verify (model, name);

  return gdg_automaton_ref (verdict->gadgets[GDG_VIEW_WHOLE]);
}

char *
test_describe (const GdgAutomaton *gadget)
{
  GString *text = g_string_new (NULL);

  for (guint32 i = 0; i < gdg_automaton_count_transitions (gadget); i++)
    g_string_append_printf (
        text, "%s%u %s %s %u", i > 0 ? ", " : "", gdg_automaton_find_source (gadget, i),
        gadget->alphabet->terminals[gadget->transitions[i].traversal.entry].name,
        gadget->alphabet->terminals[gadget->transitions[i].traversal.exit].name,
        gadget->transitions[i].target);
  return g_string_free (text, FALSE);
}

/* Minimal gadgets are numbered canonically, so equivalent ones read the same. */
void
test_assert_equivalent (const GdgAutomaton *one, const GdgAutomaton *other)
{
  g_autofree char *left = test_describe (one);
  g_autofree char *right = test_describe (other);

  g_assert_cmpstr (left, ==, right);
}

/* Each hop must start in the hallway, and in the agent state, where the last one ended. */
static void
assert_hops_join (const GdgTrace *trace)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (trace->unit);
  guint h = 0;

  for (guint i = 0; i < trace->sequence->len; i++)
    {
      GdgTraversal outer = g_array_index (trace->sequence, GdgTraversal, i);
      guint part = GDG_OUTER, terminal = outer.entry;

      for (gboolean is_last = FALSE; !is_last;)
        {
          const GdgHop *hop = h < trace->hops->len ? &g_array_index (trace->hops, GdgHop, h) : NULL;
          is_last = hop == NULL || hop->traversal != i;

          guint next_part = is_last ? GDG_OUTER : hop->part;
          const GdgAlphabet *from = part == GDG_OUTER ? wiring->alphabet : wiring->parts[part],
                            *to = is_last ? wiring->alphabet : wiring->parts[next_part];
          const GdgTerminal *left = &from->terminals[terminal],
                            *entered = &to->terminals[is_last ? outer.exit : hop->through.entry];
          g_assert_cmpuint (
              wiring->ends[gdg_wiring_end (wiring, part, left->port)].hallway, ==,
              wiring->ends[gdg_wiring_end (wiring, next_part, entered->port)].hallway);
          g_assert_cmpuint (gdg_alphabet_translate_mode (to, from, left->mode), ==, entered->mode);
          part = next_part;
          terminal = is_last ? 0 : hop->through.exit;
          h += is_last ? 0 : 1;
        }
    }
  g_assert_cmpuint (h, ==, trace->hops->len);
}

/* The naive reference knows only the built-in games. Here a bare runner must get from each board
 * to the next, and the agent must come and go by ports. */
static void
assert_script_replays (const GdgPlay *play)
{
  GdgScriptShape shape = gdg_scripted_grid_get_shape (play->grid);
  g_autoptr (GdgScriptRunner) runner = gdg_script_runner_new (play->grid->script, &shape, NULL);
  gsize size = shape.n_words * sizeof (GdgWord);

  gdg_script_runner_ignore_win_conditions (runner);
  for (guint i = 1; i < play->moments->len; i++)
    {
      const GdgMoment *now = gdg_play_get_moment (play, i);
      g_autoptr (GdgGrid) before = gdg_play_get_grid (play, i - 1);
      g_autoptr (GdgGrid) after = gdg_play_get_grid (play, i);

      if (now->is_step)
        {
          gdg_script_runner_move (runner, before->objects,
                                  (GdgScriptMove) gdg_step_get_letter (now->step));
          g_assert_cmpmem (before->objects, size, after->objects, size);
        }
      else
        g_assert_cmpuint (
            gdg_play_find_port (play, now->agent != GDG_NONE ? now->agent : now[-1].agent), !=,
            GDG_NONE);
    }
}

static void
assert_trace_plays (const GdgTrace *trace, GdgCache *cache, GdgRun *run)
{
  if (trace->play != NULL)
    {
      g_assert_cmpmem (trace->play->traversals->data,
                       trace->play->traversals->len * sizeof (GdgTraversal), trace->sequence->data,
                       trace->sequence->len * sizeof (GdgTraversal));
      if (trace->play->grid->script != NULL)
        assert_script_replays (trace->play);
      else
        naive_assert_replays (trace->play);
    }
  if (gdg_unit_get_wiring (trace->unit) == NULL)
    return;
  assert_hops_join (trace);
  for (guint part = 0; part < trace->unit->n_parts; part++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (GdgTrace) inner = gdg_trace_new_inside (trace, part, NULL, cache, run, &error);

      g_assert_no_error (error);
      if (inner->sequence->len > 0)
        assert_trace_plays (inner, cache, run);
    }
}

void
test_assert_plays (GdgModel *model, const GdgUnit *unit, const GArray *sequence, GdgCache *cache)
{
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (GdgTrace) trace = gdg_trace_new (model, unit, sequence, cache, run, &error);

  g_assert_no_error (error);
  assert_trace_plays (trace, cache, run);
}

guint
test_count_rounds (guint usual)
{
  const char *factor = g_getenv ("GDG_TEST_ROUNDS");

  return usual * (factor != NULL ? (guint) g_ascii_strtoull (factor, NULL, 10) : 1);
}

GdgGrid *
test_random_grid (GRand *random, const char *rules, int most, guint n_ports)
{
  GdgGrid *grid =
      gdg_grid_new (g_rand_int_range (random, 4, most + 3), g_rand_int_range (random, 4, most + 3));

  g_assert_true (gdg_rules_parse (&grid->rules, rules, NULL));

  const char *tiles =
      grid->rules.game->tiles != gdg_plain_tiles ? "........##$o>vic" : ".........###$$$.";
  for (guint i = 0; i < gdg_grid_size (grid); i++)
    gdg_grid_paint (grid, gdg_grid_cell (grid, i), tiles[test_pick (random, strlen (tiles))]);
  while (gdg_grid_free_letter (grid) < 'A' + (int) n_ports)
    {
      GdgCell cell = gdg_grid_cell (grid, test_pick (random, gdg_grid_size (grid)));

      if (gdg_grid_tile (grid, cell) == GDG_TILE_WALL)
        gdg_grid_paint (grid, cell, gdg_grid_free_letter (grid));
    }
  return grid;
}

gboolean
test_passes_blocks (const GdgAlphabet *alphabet)
{
  for (guint port = 0; port < alphabet->n_ports; port++)
    if (alphabet->cargo[port] != GDG_CARGO_NONE)
      return TRUE;
  return FALSE;
}

GArray *
test_random_sequence (GRand *random, const GdgAutomaton *gadget, guint length)
{
  GArray *sequence = gdg_sequence_new ();

  for (guint32 state = 0; sequence->len < length && !gdg_automaton_is_dead (gadget, state);)
    {
      const GdgTransition *transition =
          &gadget
               ->transitions[gadget->first[state]
                             + test_pick (random, gadget->first[state + 1] - gadget->first[state])];

      g_array_append_val (sequence, transition->traversal);
      state = transition->target;
    }
  return sequence;
}
