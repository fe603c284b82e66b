/* Automatic nesting against plain exploration, on seeded systems and grids. */
#include "engine/gdg-system.h"
#include "engine/gdg-table.h"
#include "grid/chambers/gdg-split.h"
#include "grid/gdg-grid-edit.h"
#include "grid/gdg-room.h"
#include "support/support.h"

#define SEED 20261220
#define PLAIN_BUDGET 30000
#define MAX_PARTS 9

/* FALSE if it is too large to compare with. */
static gboolean
explore_plainly (GdgSynthesis *synthesis, const GdgConstruction *construction, GdgRun *run)
{
  g_autoptr (GdgRun) trial = gdg_run_branch (run, PLAIN_BUDGET);

  gdg_run_limit_subsets (trial, PLAIN_BUDGET / 30);
  return gdg_synthesize (synthesis, construction, trial, NULL);
}

/* With an agent state, cargo and an escape here and there. */
static GdgConstruction *
random_table (GRand *random, GdgRun *run)
{
  const char *ports[] = { "A", "B", "C", "D", NULL };
  g_autoptr (GdgAlphabet) alphabet =
      gdg_alphabet_new (ports + test_pick (random, 3),
                        test_pick (random, 5) == 0 ? (const char *[]){ "big", NULL } : NULL);
  GdgTableRow rows[7];
  GdgTableSpec spec = { alphabet, 1 + test_pick (random, 3), alphabet->n_terminals, 2,
                        rows,     G_N_ELEMENTS (rows) };

  for (GdgTableRow *row = rows; row < rows + G_N_ELEMENTS (rows); row++)
    {
      guint ends[2];

      for (guint i = 0; i < 2; i++)
        {
          guint port = test_pick (random, alphabet->n_ports);

          ends[i] = gdg_alphabet_terminal (
              alphabet, port,
              test_pick (random, 6) > 0 ? GDG_MODE_WALK : test_pick (random, alphabet->n_modes));
          if (gdg_alphabet_is_push (alphabet, ends[i]))
            alphabet->cargo[port] = GDG_CARGO_BOTH;
        }
      *row = (GdgTableRow){ test_pick (random, spec.n_states), ends[0], ends[1],
                            test_pick (random, spec.n_states) };
      if (test_pick (random, 80) == 0)
        row->to = spec.n_places + test_pick (random, spec.n_escapes);
    }
  return gdg_table_new (&spec, run, NULL);
}

static GdgWiring *
wire_at_random (GRand *random, GdgConstruction *const *parts, guint n_parts)
{
  const char *ports[] = { "X", "Y", "Z", NULL };
  guint labels[4 * MAX_PARTS + 3], n_ends = 3;

  for (guint i = 0; i < n_parts; i++)
    n_ends += parts[i]->alphabet->n_ports;
  for (guint end = 0; end < n_ends; end++)
    labels[end] = test_pick (random, n_ends / 2);
  return gdg_system_wire (ports, NULL, parts, n_parts, labels);
}

static guint
hallway_of (const GdgWiring *wiring, guint part, guint terminal)
{
  const GdgAlphabet *alphabet = wiring->parts[MIN (part, wiring->n_parts)];

  return wiring->ends[gdg_wiring_end (wiring, part, alphabet->terminals[terminal].port)].hallway;
}

/* Each hop must start where the last one ended, and each part must allow its share. */
static void
assert_hops_join_up (const GdgWiring *wiring, GdgConstruction *const *parts, const GArray *sequence,
                     const GArray *hops, GdgRun *run)
{
  guint at = 0;

  for (guint i = 0; i < sequence->len; i++)
    {
      GdgTraversal traversal = g_array_index (sequence, GdgTraversal, i);
      guint hallway = hallway_of (wiring, GDG_OUTER, traversal.entry);

      for (; at < hops->len && g_array_index (hops, GdgHop, at).traversal == i; at++)
        {
          const GdgHop *hop = &g_array_index (hops, GdgHop, at);

          g_assert_cmpuint (hallway_of (wiring, hop->part, hop->through.entry), ==, hallway);
          hallway = hallway_of (wiring, hop->part, hop->through.exit);
        }
      g_assert_cmpuint (hallway_of (wiring, GDG_OUTER, traversal.exit), ==, hallway);
    }
  g_assert_cmpuint (at, ==, hops->len);
  for (guint part = 0; part < wiring->n_parts; part++)
    {
      g_autoptr (GArray) share = gdg_hops_select (hops, part);
      g_autoptr (GArray) witness =
          gdg_witness_find (parts[part], &(GdgWitnessRequest){ share, GDG_NONE }, run, NULL);

      g_assert_nonnull (witness);
    }
}

static void
test_systems (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (SEED);
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  guint n_rounds = test_count_rounds (200), n_lively = 0, n_leaky = 0;

  for (guint round = 0; round < n_rounds; round++)
    {
      g_autoptr (GPtrArray) tables =
          g_ptr_array_new_with_free_func ((GDestroyNotify) gdg_construction_unref);
      g_auto (GdgSynthesis) plain = { 0 };
      g_auto (GdgSynthesis) nested = { 0 };

      for (guint i = 0, count = 3 + round % (MAX_PARTS - 2); i < count; i++)
        g_ptr_array_add (tables, i > 0 && test_pick (random, 3) == 0
                                     ? gdg_construction_ref (tables->pdata[i - 1])
                                     : random_table (random, run));

      GdgConstruction *const *parts = (GdgConstruction *const *) tables->pdata;
      g_autoptr (GdgWiring) wiring = wire_at_random (random, parts, tables->len);
      g_autoptr (GdgConstruction) flat = gdg_system_new (wiring, parts, NULL);
      if (!explore_plainly (&plain, flat, run))
        continue;

      g_autoptr (GdgNest) nest = gdg_nest_new (wiring, parts, 1, FALSE, run, NULL);
      g_assert_true (gdg_nest_synthesize (nest, flat, &nested, run, NULL));
      test_assert_equivalent (plain.gadget, nested.gadget);

      const guint8 *escape = memchr (nested.escapes, TRUE, flat->n_escapes);
      g_assert_true (escape != NULL ? plain.escapes[escape - nested.escapes]
                                    : memchr (plain.escapes, TRUE, flat->n_escapes) == NULL);
      n_leaky += escape != NULL ? 1 : 0;
      n_lively += plain.gadget->n_states > 1 ? 1 : 0;

      g_autoptr (GArray) sequence = test_random_sequence (random, plain.gadget, 5);
      g_autoptr (GdgHops) found = gdg_nest_find_hops (
          nest, &(GdgWitnessRequest){ sequence, GDG_NONE, sequence->len }, run, NULL);
      assert_hops_join_up (wiring, parts, sequence, found->hops, run);
    }
  g_assert_cmpuint (n_lively, >, n_rounds / 4);
  g_assert_cmpuint (n_leaky, >, n_rounds / 10);
  g_assert_cmpuint (n_leaky, <, n_rounds * 9 / 10);
}

/* A lattice of corridors with some left out, and a few blocks in them. */
static GdgGrid *
random_maze (GRand *random, const char *rules)
{
  GdgGrid *grid = gdg_grid_new (18, 12);

  g_assert_true (gdg_rules_parse (&grid->rules, rules, NULL));
  memset (grid->tiles, GDG_TILE_WALL, gdg_grid_size (grid));
  for (GdgCell from = { 1, 1 }; from.y < grid->height; from = from.x + 3 < grid->width
                                                                  ? (GdgCell){ from.x + 3, from.y }
                                                                  : (GdgCell){ 1, from.y + 3 })
    for (GdgDirection way = GDG_RIGHT; way <= GDG_DOWN; way++)
      for (int i = test_pick (random, 8) < 5 ? 3 : -1; i >= 0; i--)
        gdg_grid_paint (grid, gdg_cell_move (from, way, i), GDG_TILE_FLOOR);
  for (guint n_pieces = 0; n_pieces < 3;)
    {
      const char *pieces = grid->rules.game == &gdg_game_pathology ? "$$$o>ic" : "$";
      char *tile = &grid->tiles[test_pick (random, gdg_grid_size (grid))];

      if (*tile != GDG_TILE_FLOOR)
        continue;
      *tile = pieces[test_pick (random, strlen (pieces))];
      n_pieces++;
    }
  gdg_grid_paint (grid, (GdgCell){ 0, 1 + 3 * (int) test_pick (random, 4) }, 'A');
  gdg_grid_paint (grid, (GdgCell){ 17, 1 + 3 * (int) test_pick (random, 4) }, 'B');
  gdg_grid_paint (grid, (GdgCell){ 1 + 3 * (int) test_pick (random, 6), 11 }, 'C');
  if (!gdg_rules_pass_blocks (&grid->rules))
    return grid;

  /* A chamber is cut only if it has many doors. */
  for (int x = test_pick (random, 2) == 0 ? 1 : grid->width; x < grid->width; x += 3)
    gdg_grid_paint (grid, (GdgCell){ x, 0 }, gdg_grid_free_letter (grid));
  grid->blocks[0] = test_pick (random, 3) == 0 ? GDG_CARGO_OUT : GDG_CARGO_NONE;
  return grid;
}

static gboolean
has_seam (const GdgSplit *split)
{
  for (guint i = 0; i < split->chambers.n_chambers; i++)
    if (gdg_alphabet_takes_cargo (split->shared_rooms[i]->alphabet))
      return TRUE;
  return FALSE;
}

static void
test_grids (gconstpointer rules)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (SEED + 1);
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  guint n_rounds = test_count_rounds (100), n_compared = 0, n_seamed = 0;

  for (guint round = 0; round < n_rounds; round++)
    {
      g_autoptr (GdgGrid) grid = random_maze (random, rules);
      g_autoptr (GdgConstruction) room = gdg_room_new (grid);
      g_autoptr (GdgSplit) split = gdg_split_new (room, FALSE, run, NULL);
      g_auto (GdgSynthesis) plain = { 0 };
      g_auto (GdgSynthesis) nested = { 0 };

      if (split == NULL || !explore_plainly (&plain, room, run))
        continue;
      g_assert_true (gdg_synthesize (&nested, gdg_nest_get_top (split->nest), run, NULL));
      test_assert_equivalent (plain.gadget, nested.gadget);
      g_assert_cmpmem (plain.escapes, room->n_escapes, nested.escapes, room->n_escapes);
      n_compared++;
      n_seamed += has_seam (split) ? 1 : 0;

      g_autoptr (GArray) sequence = test_random_sequence (random, plain.gadget, 6);
      guint attempt = gdg_alphabet_find_terminal (room->alphabet, "B");
      g_autoptr (GArray) witness = gdg_split_find_witness (
          split, &(GdgWitnessRequest){ sequence, attempt, sequence->len }, run, NULL);
      g_autoptr (GdgPlay) play = gdg_play_new (grid, FALSE, NULL, NULL);
      g_assert_true (gdg_play_witness (play, sequence, attempt, witness));
    }
  g_test_message ("%u compared, %u with seams", n_compared, n_seamed);
  g_assert_cmpuint (n_compared, >, n_rounds / 10);
  g_assert_true (n_seamed > 0 || !g_str_has_prefix (rules, "push-1"));
}

static void
test_unnested_proof (void)
{
  g_autoptr (GdgModel) model = test_load ("tests/bench/unnested.json");
  g_autoptr (GdgCache) cache = gdg_cache_new ();
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  g_autoptr (GRand) random = g_rand_new_with_seed (SEED + 2);

  for (const char *const *name = (const char *[]){ "4-block ejector, no blocks in, unnested",
                                                   "1-toggle, unnested", NULL };
       *name != NULL; name++)
    {
      g_autoptr (GdgVerdict) verdict =
          gdg_verify_one (model, gdg_model_find (model, *name), cache, run);

      g_assert_cmpint (verdict->holds, ==, GDG_ANSWER_YES);
      g_assert_cmpint (verdict->buildable, ==, GDG_ANSWER_YES);

      g_autoptr (GArray) sequence =
          test_random_sequence (random, verdict->gadgets[GDG_VIEW_WHOLE], 4);
      test_assert_plays (model, verdict->unit, sequence, cache);
    }
}

static void
test_says_how_far (void)
{
  g_autoptr (GdgModel) model = test_load ("tests/bench/unnested.json");
  g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ .max_memory = 2 * GDG_MEBIBYTE }, NULL);
  g_autoptr (GdgVerdict) verdict =
      gdg_verify_one (model, gdg_model_find (model, "1-toggle, unnested"), NULL, run);

  g_assert_error (verdict->error, GDG_ERROR, GDG_ERROR_LIMIT);
  g_assert_nonnull (strstr (verdict->error->message, "It got as far as"));
  g_assert_nonnull (strstr (verdict->error->message, "Its 238 parts had been merged into"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/nesting/systems", test_systems);
  for (const char *const *rules =
           (const char *[]){ "push-1", "push-1f", "push-2f", "pushpush-1f", "pull?-1f", "pull?-2f",
                             "pull!-1f", "pathology", NULL };
       *rules != NULL; rules++)
    {
      g_autofree char *path = g_strconcat ("/nesting/grids/", *rules, NULL);

      g_test_add_data_func (path, *rules, test_grids);
    }
  g_test_add_func ("/nesting/unnested-proof", test_unnested_proof);
  g_test_add_func ("/nesting/says-how-far", test_says_how_far);
  return g_test_run ();
}
