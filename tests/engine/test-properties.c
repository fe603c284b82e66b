/* Seeded properties of the engine. GDG_TEST_ROUNDS multiplies how many grids each tries. */
#include "base/gdg-names.h"
#include "document/gdg-edit.h"
#include "document/gdg-system-edit.h"
#include "document/kinds/gdg-grid-item.h"
#include "engine/synthesis/gdg-lazy.h"
#include "engine/synthesis/gdg-scout.h"
#include "formats/gdg-export.h"
#include "grid/chambers/gdg-split.h"
#include "grid/gdg-grid-edit.h"
#include "grid/gdg-room.h"
#include "support/naive.h"
#include "support/support.h"
#include "verify/traces/gdg-outcomes.h"

#define SEED 20251220
/* A random grid can have a vast gadget. Those are skipped, and each test asserts that few are. */
#define MEMORY (6 * GDG_MEBIBYTE)

static GdgVerdict *
try_verify (GdgModel *model, const char *name, gsize memory)
{
  g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ .threads = 1, .max_memory = memory }, NULL);
  g_autoptr (GdgVerdict) verdict = gdg_verify_one (model, gdg_model_find (model, name), NULL, run);

  if (verdict->error == NULL)
    return g_steal_pointer (&verdict);
  g_assert_error (verdict->error, GDG_ERROR, GDG_ERROR_LIMIT);
  return NULL;
}

static GdgVerdict *
try_grid (const GdgGrid *grid, gsize memory)
{
  g_autoptr (GdgModel) model = test_model_of_grid (grid);
  g_autofree char *text = gdg_text_grid_write (grid);

  if (g_test_verbose ())
    g_test_message ("%s", text);
  return try_verify (model, "grid", memory);
}

static void
pass_some_blocks (GdgGrid *grid, GRand *random, guint n_ports)
{
  for (guint letter = 0; gdg_rules_pass_blocks (&grid->rules) && letter < n_ports; letter++)
    grid->blocks[letter] = test_pick (random, 3) == 0 ? test_pick (random, 4) : GDG_CARGO_NONE;
}

/* Most random rooms have one state, so draw again a few times to get one with more. */
static GdgGrid *
draw_lively_grid (GRand *random, const char *rules, guint n_ports)
{
  for (guint tries = 1;; tries++)
    {
      g_autoptr (GdgGrid) grid = test_random_grid (random, rules, 4, n_ports);

      pass_some_blocks (grid, random, n_ports);

      g_autoptr (GdgVerdict) verdict = try_grid (grid, MEMORY);
      if (tries == 5 || (verdict != NULL && verdict->gadgets[0]->n_states > 1))
        return g_steal_pointer (&grid);
    }
}

/* Left to itself, the engine lists small rooms before the lazy method has had a turn. NULL if that
 * does not apply, or gives up. */
static GdgAutomaton *
synthesize_lazily (const GdgConstruction *construction)
{
  g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ .threads = 1, .max_memory = MEMORY }, NULL);
  g_autoptr (GdgLazy) lazy = gdg_lazy_new (construction, run);

  return lazy != NULL && gdg_lazy_keep_pace (lazy, 1 << 20)
             ? gdg_automaton_ref (gdg_lazy_get_gadget (lazy))
             : NULL;
}

static void
test_lazy_against_naive (gconstpointer rules)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (SEED + 5);
  g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ .threads = 1 }, NULL);
  guint n_rounds = test_count_rounds (30), n_compared = 0;

  for (guint round = 0; round < n_rounds; round++)
    {
      g_autoptr (GdgGrid) grid = draw_lively_grid (random, rules, 2 + test_pick (random, 3));

      memset (grid->blocks, 0, sizeof grid->blocks);

      g_autoptr (GdgConstruction) room = grid->klass->make_room (grid, run, NULL);
      g_autoptr (GdgAutomaton) gadget = synthesize_lazily (room);
      g_autoptr (GdgVerdict) verdict = try_grid (grid, MEMORY);
      guint8 escapes[GDG_N_LETTERS] = { 0 };
      if (gadget == NULL || verdict == NULL || verdict->audit.hunted != NULL)
        continue;
      g_assert_true (gdg_scout_find_escapes (room, G_MAXUINT32, escapes, run));
      test_assert_equivalent (gadget, verdict->gadgets[GDG_VIEW_WHOLE]);
      g_assert_cmpmem (escapes, room->n_escapes, verdict->escapes, room->n_escapes);
      n_compared += room->can_be_unfinished || naive_assert_gadget (grid, gadget, escapes) ? 1 : 0;
    }
  g_assert_cmpuint (n_compared, >, n_rounds / 2);
}

/* Tables, systems and scripted rooms. */
static void
test_lazy_against_listing (gconstpointer path)
{
  g_autoptr (GdgModel) model = test_load (path);
  g_autoptr (GdgCache) cache = gdg_cache_new ();
  guint n_compared = 0;

  for (const GdgUnit *unit = model->units; unit < model->units + model->n_units; unit++)
    {
      g_autoptr (GdgRun) run =
          gdg_run_new (&(GdgLimits){ .threads = 1, .max_memory = 4 * MEMORY }, NULL);
      g_autoptr (GdgEvaluation) exact = gdg_evaluation_new_exact (&unit, 1, cache, run);
      const GdgBehaviour *whole = gdg_evaluation_get (exact, unit, GDG_NEED_WHOLE, NULL);
      g_autoptr (GdgAutomaton) gadget = whole != NULL && whole->construction != NULL
                                            ? synthesize_lazily (whole->construction)
                                            : NULL;

      if (gadget == NULL)
        continue;
      test_assert_equivalent (gadget, whole->synthesis.gadget);
      n_compared++;
    }
  g_assert_cmpuint (n_compared, >, model->n_units / 3);
}

/* An open hall, whose blocks reach its ports only if those have no bends before them. */
static void
test_lazy_hides_no_escape (void)
{
  g_autoptr (GdgModel) model = test_model (
      "{'name': 'leaky', 'kind': 'grid', 'rules': 'push-1f', 'rows': ['#########', '#.......#', "
      "'#.$.$.$.#', 'A.......B', '#..$....#', '#.......#', '#########']},"
      "{'name': 'tight', 'kind': 'grid', 'rules': 'push-1f', 'rows': ['#A#######B#', "
      "'#.#######.#', "
      "'#.........#', '##.$.$.$.##', '##.......##', '##..$....##', '##.......##', '###########']},"
      "{'name': 'both', 'kind': 'system', 'ports': ['X', 'Y'], 'parts': {'a': 'leaky', 'b': "
      "'tight'},"
      " 'wires': [['X', 'a.A'], ['a.B', 'b.A'], ['b.B', 'Y']]}");
  g_autoptr (GdgCache) cache = gdg_cache_new ();
  g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ .threads = 1 }, NULL);

  for (const GdgUnit *unit = model->units; unit < model->units + model->n_units; unit++)
    {
      g_autoptr (GdgVerdict) first = gdg_verify_promptly (model, unit, cache, run);
      g_autoptr (GdgVerdict) verdict = gdg_verify_one (model, unit, cache, run);
      gboolean is_tight = g_str_equal (unit->item->name, "tight");

      g_assert_true (first->awaits_audit);
      g_assert_cmpint (first->buildable, ==, GDG_ANSWER_UNKNOWN);
      test_assert_equivalent (first->gadgets[0], verdict->gadgets[0]);
      g_assert_cmpint (test_has_problem (verdict, GDG_PROBLEM_ESCAPE), ==, !is_tight);
      g_assert_cmpint (verdict->buildable, ==, is_tight ? GDG_ANSWER_YES : GDG_ANSWER_NO);
      if (verdict->escapes != NULL)
        g_assert_cmpint (verdict->escapes[0] + verdict->escapes[1], ==, is_tight ? 0 : 2);
    }
}

static void
test_against_naive (gconstpointer rules)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (SEED);
  guint n_rounds = test_count_rounds (60), n_compared = 0, n_interesting = 0;

  for (guint round = 0; round < n_rounds; round++)
    {
      g_autoptr (GdgGrid) grid = draw_lively_grid (random, rules, 2 + test_pick (random, 2));
      g_autoptr (GdgVerdict) verdict = try_grid (grid, MEMORY);

      if (verdict == NULL || !naive_assert_gadget (grid, verdict->gadgets[0], verdict->escapes))
        continue;
      n_compared++;
      n_interesting += verdict->gadgets[0]->n_states > 1 ? 1 : 0;

      g_autoptr (GArray) sequence = test_random_sequence (random, verdict->gadgets[0], 6);
      test_assert_plays (verdict->model, verdict->unit, sequence, NULL);
    }
  g_assert_cmpuint (n_compared, >, n_rounds / 2);
  g_assert_cmpuint (n_interesting, >, n_rounds / 15);
}

static GdgAutomaton *
synthesize_grid (const GdgGrid *grid)
{
  g_autoptr (GdgVerdict) verdict = try_grid (grid, 0);

  return gdg_automaton_ref (verdict->gadgets[GDG_VIEW_WHOLE]);
}

static gboolean
starts_in (const GdgGrid *grid, const GdgAutomaton *gadget, guint32 state)
{
  g_autoptr (GdgAutomaton) own = synthesize_grid (grid);
  g_autoptr (GArray) pairs = g_array_new (FALSE, FALSE, sizeof (guint32[2]));
  g_autofree guint32 *images = g_new0 (guint32, gadget->n_states);

  /* Both are minimal, so each state that is reached has one image, which is kept plus one. */
  g_array_append_vals (pairs, (guint32[]){ state, 0 }, 1);
  for (guint done = 0; done < pairs->len; done++)
    {
      guint32 from = ((guint32 *) pairs->data)[2 * done];
      guint32 image = ((guint32 *) pairs->data)[2 * done + 1];

      if (image == GDG_NONE || (images[from] != 0 && images[from] != image + 1)
          || gdg_automaton_is_finished (gadget, from) != gdg_automaton_is_finished (own, image))
        return FALSE;
      for (guint32 i = gadget->first[from]; images[from] == 0 && i < gadget->first[from + 1]; i++)
        g_array_append_vals (
            pairs,
            (guint32[]){ gadget->transitions[i].target,
                         gdg_automaton_step (own, image, gadget->transitions[i].traversal) },
            1);
      images[from] = image + 1;
    }
  return TRUE;
}

/* Wherever some configuration shows a state, the witness must end in one. Returns for how many
 * states that is not the quickest to reach. */
static guint
assert_witnesses_show (const GdgVerdict *verdict, GdgRun *run)
{
  const GdgAutomaton *gadget = verdict->gadgets[GDG_VIEW_WHOLE];
  guint n_telling = 0;

  for (guint32 state = 1; state < MIN (gadget->n_states, 6); state++)
    {
      g_autoptr (GArray) path = gdg_automaton_find_path (gadget, state);
      g_autoptr (GdgOutcomes) outcomes =
          gdg_outcomes_new (verdict->unit, path, 20, NULL, run, NULL);
      g_autoptr (GdgTrace) trace =
          gdg_trace_new (verdict->model, verdict->unit, path, NULL, run, NULL);
      g_autoptr (GdgGrid) end = gdg_play_get_grid (trace->play, trace->play->moments->len - 1);

      if (starts_in (end, gadget, state))
        n_telling += starts_in (outcomes->grids->pdata[0], gadget, state) ? 0 : 1;
      else
        for (guint i = 0; i < outcomes->grids->len; i++)
          g_assert_false (starts_in (outcomes->grids->pdata[i], gadget, state));
    }
  return n_telling;
}

static void
test_witnesses_show (gconstpointer rules)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (SEED);
  g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ .threads = 1 }, NULL);

  for (guint round = 0, n_telling = 0; n_telling < test_count_rounds (8); round++)
    {
      g_autoptr (GdgGrid) grid = test_random_grid (random, rules, 4, 2 + test_pick (random, 2));
      const char *block = memchr (grid->tiles, GDG_TILE_BLOCK, gdg_grid_size (grid));

      if (block != NULL && grid->rules.game->is_finished != NULL)
        grid->marks[block - grid->tiles] = GDG_MARK_GOAL;

      g_autoptr (GdgVerdict) verdict = try_grid (grid, MEMORY);
      n_telling += verdict != NULL ? assert_witnesses_show (verdict, run) : 0;
      g_assert_cmpuint (round, <, test_count_rounds (5000));
    }
}

static void
test_symmetry (gconstpointer rules)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (SEED + 1);
  guint n_rounds = test_count_rounds (40), n_compared = 0;

  for (guint round = 0; round < n_rounds; round++)
    {
      g_autoptr (GdgGrid) grid = test_random_grid (random, rules, 5, 3);
      g_autoptr (GdgVerdict) original = try_grid (grid, MEMORY);

      for (GdgPose pose = GDG_TURN_RIGHT; original != NULL && pose < GDG_N_POSES; pose++)
        {
          g_autoptr (GdgGrid) image = gdg_grid_transform (grid, pose);
          g_autoptr (GdgVerdict) verdict = try_grid (image, 0);

          test_assert_equivalent (original->gadgets[0], verdict->gadgets[0]);
          g_assert_cmpint (original->buildable, ==, verdict->buildable);
        }
      n_compared += original != NULL ? 1 : 0;
    }
  g_assert_cmpuint (n_compared, >, n_rounds / 2);
}

/* The columns on one side of @cut, with a port that passes blocks beside each inner cell there. */
static void
add_half (GdgProject *project, GdgItem *system, const GdgGrid *grid, const char *name, int cut,
          gboolean is_left)
{
  GdgArea area = is_left ? (GdgArea){ 0, 0, cut + 1, grid->height }
                         : (GdgArea){ cut - 1, 0, grid->width - cut + 1, grid->height };
  g_autoptr (GdgGrid) half = gdg_grid_extract (grid, area);
  int edge = is_left ? cut : 0;

  for (int y = 0; y < grid->height; y++)
    {
      gboolean is_inner = y > 0 && y < grid->height - 1;

      half->tiles[y * half->width + edge] = (char) (is_inner ? 'M' + y : GDG_TILE_WALL);
      half->blocks['M' + y - 'A'] = is_inner ? GDG_CARGO_BOTH : GDG_CARGO_NONE;
    }
  for (int letter = 'A'; letter < 'M'; letter++)
    {
      g_autofree char *end = g_strdup_printf ("%s.%c", name, letter);

      if (memchr (half->tiles, letter, gdg_grid_size (half)) != NULL)
        gdg_system_edit_connect (system, end + strlen (name) + 1, end);
      else
        half->blocks[letter - 'A'] = GDG_CARGO_NONE;
    }
  gdg_item_set_grid (gdg_edit_add_item (project, GDG_ITEM_GRID, name, NULL), half);
  gdg_item_add_part (system, name, name);
}

static GdgModel *
cut_in_two (const GdgGrid *grid, int cut)
{
  g_autoptr (GdgProject) project = gdg_project_new ();
  g_autoptr (GdgAlphabet) alphabet = gdg_grid_make_alphabet (grid);
  GdgItem *system = gdg_edit_add_item (project, GDG_ITEM_SYSTEM, "system", NULL);

  g_strfreev (system->ports);
  system->ports = g_strdupv (alphabet->ports);
  add_half (project, system, grid, "left", cut, TRUE);
  add_half (project, system, grid, "right", cut, FALSE);
  for (int y = 1; y < grid->height - 1; y++)
    {
      g_autofree char *left = g_strdup_printf ("left.%c", 'M' + y);
      g_autofree char *right = g_strdup_printf ("right.%c", 'M' + y);

      gdg_system_edit_connect (system, left, right);
    }
  return gdg_model_new (project);
}

/* The same system once more inside another, so that systems are explored in place too. */
static GdgModel *
wrap_left_half (const GdgModel *model)
{
  g_autoptr (GdgProject) project = gdg_project_copy (model->project);
  GdgItem *wrapper = gdg_edit_add_item (project, GDG_ITEM_SYSTEM, "wrapper", NULL);

  g_strfreev (wrapper->ports);
  wrapper->ports = g_strdupv (gdg_model_find (model, "left")->alphabet->ports);
  gdg_item_add_part (wrapper, "inner", "left");
  for (GStrv port = wrapper->ports; *port != NULL; port++)
    {
      g_autofree char *end = g_strconcat ("inner.", *port, NULL);

      gdg_system_edit_connect (wrapper, *port, end);
    }
  gdg_set_string (&gdg_item_part (gdg_project_edit_item (project, "system"), 0)->item, "wrapper");
  return gdg_model_new (project);
}

static void
test_cutting (gconstpointer rules)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (SEED + 2);
  guint n_rounds = test_count_rounds (40), n_compared = 0;

  for (guint round = 0; round < n_rounds; round++)
    {
      g_autoptr (GdgGrid) grid = test_random_grid (random, rules, 4, 2);

      pass_some_blocks (grid, random, 2);

      g_autoptr (GdgVerdict) whole = try_grid (grid, MEMORY);
      g_autoptr (GdgModel) halves =
          cut_in_two (grid, g_rand_int_range (random, 2, grid->width - 1));
      g_autoptr (GdgModel) model =
          round % 2 == 0 ? gdg_model_ref (halves) : wrap_left_half (halves);
      g_autoptr (GdgVerdict) system =
          whole != NULL ? try_verify (model, "system", 20 * MEMORY) : NULL;
      if (system == NULL)
        continue;
      test_assert_equivalent (whole->gadgets[0], system->gadgets[0]);
      g_assert_cmpint (test_has_problem (system, GDG_PROBLEM_ESCAPE), ==,
                       test_has_problem (whole, GDG_PROBLEM_ESCAPE));
      /* The walls of a half may be loose where those of the whole are not. */
      if (grid->rules.fixed_walls || system->buildable == GDG_ANSWER_YES)
        g_assert_cmpint (system->buildable, ==, whole->buildable);
      n_compared++;

      g_autoptr (GArray) sequence = test_random_sequence (random, system->gadgets[0], 4);
      test_assert_plays (model, system->unit, sequence, NULL);
    }
  g_assert_cmpuint (n_compared, >, n_rounds / 2);
}

/* Small random rooms side by side, joined by corridors with bends that no block can pass. */
static GdgGrid *
random_row_of_rooms (GRand *random, const char *rules)
{
  g_autoptr (GdgGrid) cell =
      test_grid (rules, "######### #######.. ###..#..# ....##.## ##.....## ##..##### #########");
  GdgGrid *grid = gdg_grid_new (2 * cell->width + 2, cell->height + 2);

  grid->rules = cell->rules;
  memset (grid->tiles, GDG_TILE_WALL, gdg_grid_size (grid));
  for (int room = 0; room < 2; room++)
    {
      g_autoptr (GdgGrid) copy =
          room == 0 ? gdg_grid_copy (cell) : gdg_grid_transform (cell, GDG_FLIP_SIDEWAYS);

      for (guint i = 0; i < gdg_grid_size (copy); i++)
        if (copy->tiles[i] == GDG_TILE_FLOOR && test_pick (random, 8) == 0)
          copy->tiles[i] = GDG_TILE_BLOCK;
      gdg_grid_paste (grid, copy, (GdgCell){ 1 + room * cell->width, 1 });
    }
  gdg_grid_paint (grid, (GdgCell){ 0, 4 }, 'A');
  gdg_grid_paint (grid, (GdgCell){ grid->width - 1, 4 }, 'B');
  gdg_grid_paint (grid, (GdgCell){ cell->width, 1 }, GDG_TILE_FLOOR);
  gdg_grid_paint (grid, (GdgCell){ cell->width, 0 }, 'C');
  return grid;
}

static void
test_chambers (gconstpointer rules)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (SEED + 3);
  guint n_split = 0;

  for (guint round = 0; round < test_count_rounds (60); round++)
    {
      g_autoptr (GdgGrid) grid = random_row_of_rooms (random, rules);
      g_autoptr (GdgConstruction) room = gdg_room_new (grid);
      g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ .threads = 1 + round % 4 }, NULL);
      g_auto (GdgSynthesis) whole = { 0 };
      g_auto (GdgSynthesis) split = { 0 };

      g_assert_true (gdg_synthesize (&whole, room, run, NULL));

      g_autoptr (GdgSplit) chambers = gdg_split_new (room, TRUE, run, NULL);
      if (chambers == NULL)
        continue;
      n_split++;
      g_assert_true (gdg_synthesize (&split, gdg_nest_get_top (chambers->nest), run, NULL));
      test_assert_equivalent (whole.gadget, split.gadget);
      g_assert_cmpmem (whole.escapes, room->n_escapes, split.escapes, room->n_escapes);
    }
  g_assert_cmpuint (n_split, >, test_count_rounds (60) / 4);
}

/* Long corridors make the state and the region graph wider than one word, and then than two. */
static void
test_wide_states (void)
{
  for (int length = 50; length <= 150; length += 50)
    {
      g_autoptr (GdgGrid) grid = gdg_grid_new (length, 4);

      grid->rules.fixed_walls = TRUE;
      for (int x = 1; x < length - 1; x++)
        gdg_grid_paint (grid, (GdgCell){ x, 2 },
                        x == 1 || x == length - 3 ? GDG_TILE_FLOOR : GDG_TILE_WALL);
      gdg_grid_paint (grid, (GdgCell){ length / 2, 1 }, GDG_TILE_BLOCK);
      gdg_grid_paint (grid, (GdgCell){ 1, 3 }, 'A');
      gdg_grid_paint (grid, (GdgCell){ length - 3, 3 }, 'B');

      g_autoptr (GdgVerdict) verdict = try_grid (grid, 0);
      g_autofree char *gadget = test_describe (verdict->gadgets[0]);
      /* The block can be pushed past B's turning but not past A's. */
      g_assert_cmpstr (gadget, ==, "0 A A 1, 0 A B 1, 1 A B 1, 1 B A 1");
    }
}

static void
test_solver (gconstpointer rules)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (SEED + 4);
  guint n_rounds = test_count_rounds (80), counts[2] = { 0 };

  for (guint round = 0; round < n_rounds; round++)
    {
      g_autoptr (GdgGrid) grid = test_random_grid (random, rules, 6, round % 2);

      gdg_grid_mark (grid, (GdgCell){ 1, 1 }, GDG_MARK_START, TRUE);
      gdg_grid_mark (grid, (GdgCell){ grid->width - 2, round % 3 == 0 ? grid->height - 2 : 2 },
                     GDG_MARK_GOAL, TRUE);
      /* Goals are easier to cover away from the walls. */
      if (grid->rules.game->is_finished != NULL && round % 8 > 0)
        {
          memset (grid->marks, 0, gdg_grid_size (grid));
          gdg_grid_mark (grid, (GdgCell){ 1, 1 }, GDG_MARK_START, TRUE);
          gdg_grid_paint (grid, (GdgCell){ 2, 2 }, GDG_TILE_BLOCK);
          gdg_grid_mark (grid, (GdgCell){ 3, 2 }, GDG_MARK_GOAL, TRUE);
          gdg_grid_mark (grid, (GdgCell){ 2, 3 }, GDG_MARK_GOAL, round % 3 == 0);
        }

      int fewest = naive_solve (grid);
      if (fewest == -2)
        continue;

      g_autoptr (GdgModel) model = test_model_of_grid (grid);
      g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
      g_autoptr (GError) error = NULL;
      g_autoptr (GdgTrace) trace = gdg_trace_new_solution (model, &model->units[0], run, &error);
      g_assert_no_error (error);
      g_assert_cmpint (trace != NULL ? (int) gdg_trace_count_steps (trace, GDG_NONE) : -1, ==,
                       fewest);
      if (trace != NULL)
        naive_assert_replays (trace->play);
      counts[trace != NULL]++;
    }
  g_assert_cmpuint (counts[FALSE], >, 0);
  g_assert_cmpuint (counts[TRUE], >, n_rounds / 4);
}

static void
add_for_each (const char *name, GTestDataFunc test, const char *const *all_rules)
{
  for (; *all_rules != NULL; all_rules++)
    {
      g_autofree char *path = g_strconcat ("/properties/", name, "/", *all_rules, NULL);

      g_test_add_data_func (path, *all_rules, test);
    }
}

int
main (int argc, char **argv)
{
  static const char *const all_rules[] = {
    "push-1",      "push-1f",    "push-2",      "push-2f",  "push-*",    "push-*f",  "pushpush-1",
    "pushpush-1f", "pushpush-2", "pushpush-*f", "pull?-1",  "pull?-1f",  "pull?-2f", "pull?-*",
    "pull!-1",     "pull!-1f",   "pull!-2",     "pull!-*f", "pathology", NULL,
  };

  g_test_init (&argc, &argv, NULL);
  add_for_each ("naive", test_against_naive, all_rules);
  add_for_each ("lazy", test_lazy_against_naive, all_rules);
  add_for_each ("lazy", test_lazy_against_naive, (const char *[]){ "sokoban", "sokopath", NULL });
  g_test_add_data_func ("/properties/lazy/random", "tests/cases/random.json",
                        test_lazy_against_listing);
  g_test_add_data_func ("/properties/lazy/games", "tests/cases/games.json",
                        test_lazy_against_listing);
  g_test_add_func ("/properties/lazy/hides-no-escape", test_lazy_hides_no_escape);
  add_for_each ("solver", test_solver, all_rules);
  add_for_each ("solver", test_solver, (const char *[]){ "sokoban", "sokopath", NULL });
  add_for_each (
      "symmetry", test_symmetry,
      (const char *[]){ "push-1", "push-2f", "pushpush-1f", "pull!-1f", "pathology", NULL });
  add_for_each ("witnesses", test_witnesses_show,
                (const char *[]){ "push-1f", "pushpush-2f", "pull?-1f", "sokoban", NULL });
  add_for_each ("cutting", test_cutting, (const char *[]){ "push-1", "push-1f", NULL });
  add_for_each (
      "chambers", test_chambers,
      (const char *[]){ "push-1f", "push-2f", "pushpush-1f", "pull?-1f", "pull!-1f", NULL });
  g_test_add_func ("/properties/wide-states", test_wide_states);
  return g_test_run ();
}
