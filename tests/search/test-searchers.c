/* "There is none" rests on two things: that a pass misses no system, and that the judge of rooms
 * agrees with the verifier. Both are tried here on random cases, and so is that shards between them
 * do all the work. */
#include "base/gdg-names.h"
#include "document/kinds/gdg-grid-item.h"
#include "grid/gdg-grid-edit.h"
#include "grid/gdg-terrain.h"
#include "search/gdg-find.h"
#include "search/gdg-search-private.h"
#include "search/rooms/gdg-enumeration.h"
#include "search/rooms/gdg-mutation.h"
#include "search/systems/gdg-growth.h"
#include "search/systems/gdg-pass.h"
#include "support/support.h"

static const char *const letters[] = { "A", "B", "C", "D" };

static GdgItem *
add_item (GdgProject *project, GdgItemKind kind, const char *name, guint n_ports)
{
  GdgItem *item = gdg_item_new (kind, name);

  for (guint port = 0; port < n_ports; port++)
    gdg_names_add (&item->ports, letters[port]);
  g_ptr_array_add (project->items, item);
  return item;
}

static void
add_random_gadget (GdgProject *project, GRand *random, guint n_ports)
{
  static const char *const states[] = { "0", "1" };
  GdgItem *gadget = add_item (project, GDG_ITEM_TABLE, "gadget", n_ports);

  gdg_set_string (&gdg_table_item (gadget)->start, "0");
  for (guint i = 0; i < n_ports; i++)
    g_ptr_array_add (gdg_table_item (gadget)->transitions,
                     gdg_names_new (states[i % 2], letters[i], letters[test_pick (random, n_ports)],
                                    states[test_pick (random, 2)], NULL));
}

static void
add_random_system (GdgProject *project, GRand *random, guint n_ports, guint n_parts,
                   guint n_part_ports)
{
  GdgItem *system = add_item (project, GDG_ITEM_SYSTEM, "planted", n_ports);
  guint n_wires = n_ports + test_pick (random, 3);

  for (guint wire = 0; wire < n_wires; wire++)
    g_ptr_array_add (gdg_system_item (system)->wires,
                     gdg_names_new (wire < n_ports ? letters[wire] : NULL, NULL));
  for (guint part = 0; part < n_parts; part++)
    {
      g_autofree char *name = g_strdup_printf ("p%u", part);

      gdg_set_string (&gdg_item_add_part (system, name, "gadget")->start,
                      test_pick (random, 2) == 0 ? NULL : "1");
      for (guint port = 0; port < n_part_ports; port++)
        {
          g_autofree char *end = g_strconcat (name, ".", letters[port], NULL);

          gdg_names_add (
              (GStrv *) &gdg_system_item (system)->wires->pdata[test_pick (random, n_wires)], end);
        }
    }
  for (guint wire = n_wires; wire-- > 0;)
    if (g_strv_length (gdg_system_item (system)->wires->pdata[wire]) < 2)
      g_ptr_array_remove_index (gdg_system_item (system)->wires, wire);
}

/* A planar system with more than one state, and the gadget that it is made of. */
static GdgModel *
plant (GRand *random, guint n_parts, guint n_part_ports)
{
  for (;;)
    {
      g_autoptr (GdgProject) project = gdg_project_new ();

      add_random_gadget (project, random, n_part_ports);
      add_random_system (project, random, 2 + test_pick (random, 3), n_parts, n_part_ports);

      g_autoptr (GdgModel) model = gdg_model_new (project);
      g_autoptr (GdgVerdict) verdict = test_verify (model, "planted");
      if (verdict->buildable == GDG_ANSWER_YES && verdict->gadgets[GDG_VIEW_WHOLE]->n_states > 1)
        return g_steal_pointer (&model);
    }
}

static GdgSearch *
begin (GdgModel *model, const char *target, guint shard, guint n_shards, GdgRun *run)
{
  GdgSearch *search =
      gdg_search_new (model, &(GdgSearchOptions){ .shard = shard, .n_shards = n_shards }, NULL);

  g_assert_true (
      gdg_search_begin (search, gdg_model_find (model, target), GDG_VIEW_WHOLE, "find", run, NULL));
  return search;
}

static void
test_planted_systems (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  guint n_rounds = test_count_rounds (150), n_grown = 0;

  for (guint round = 0; round < n_rounds; round++)
    {
      guint n_parts = round % 8 == 0 ? 3 : 2;
      g_autoptr (GdgModel) model = plant (random, n_parts, n_parts == 3 ? 3 : 3 + round % 2);
      g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ .threads = 1 + round % 3 }, NULL);
      g_autoptr (GdgSearch) search = begin (model, "planted", 0, 1, run);
      g_auto (GdgTarget) target = { 0 };
      g_auto (GdgCatalogue) catalogue = { 0 };

      g_assert_true (gdg_target_init (&target, search->wanted));
      g_assert_true (gdg_catalogue_init (
          &catalogue, search, (const GdgUnit *[]){ gdg_model_find (model, "gadget") }, 1, NULL));

      g_autoptr (GdgPasses) passes = gdg_passes_new (search, &target, &catalogue);
      GdgPassBounds bounds = { n_parts, 0, NULL, G_MAXUINT64 };
      GdgPassResult result;
      for (; (result = gdg_passes_run (passes, &bounds)).n_parts_found == GDG_NONE; bounds.budget++)
        g_assert_true (result.wanted_budget);
      g_assert_cmpuint (result.n_parts_found, <=, n_parts);

      g_autoptr (GdgGrowth) growth = gdg_growth_new (search, &target, &catalogue);
      n_grown += gdg_growth_run (growth, n_parts, 5000) != GDG_NONE ? 1 : 0;
      g_assert_cmpstr (search->refusal, ==, NULL);
    }
  g_assert_cmpuint (n_grown, >, n_rounds / 4);
}

static GdgPassResult
run_pass (GdgModel *model, const GdgPassBounds *bounds, guint shard, guint n_shards)
{
  g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ .threads = 1 }, NULL);
  g_autoptr (GdgSearch) search = begin (model, "planted", shard, n_shards, run);
  g_auto (GdgTarget) target = { 0 };
  g_auto (GdgCatalogue) catalogue = { 0 };

  g_assert_true (gdg_target_init (&target, search->wanted));
  g_assert_true (gdg_catalogue_init (
      &catalogue, search, (const GdgUnit *[]){ gdg_model_find (model, "gadget") }, 1, NULL));

  g_autoptr (GdgPasses) passes = gdg_passes_new (search, &target, &catalogue);
  return gdg_passes_run (passes, bounds);
}

/* Every shard walks the top of the tree. A shard past the last has no share, and so measures it. */
static void
test_shards_of_systems (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);
  guint64 n_shared_out = 0;
  guint n_deep_finds = 0;

  for (guint round = 0; round < test_count_rounds (60); round++)
    {
      g_autoptr (GdgModel) model = plant (random, 3, 3);
      GdgPassBounds bounds = { 3, 0, NULL, 5000 };
      guint n_shards = 2 + round % 3, n_finders = 0;

      for (; n_finders == 0; bounds.budget++)
        {
          GdgPassResult whole = run_pass (model, &bounds, 0, 1);

          if (whole.was_stopped && whole.n_parts_found == GDG_NONE)
            break;

          GdgPassResult top = run_pass (model, &bounds, n_shards, n_shards);
          guint64 sum = top.n_candidates;

          for (guint shard = 0; shard < n_shards; shard++)
            {
              GdgPassResult share = run_pass (model, &bounds, shard, n_shards);

              sum += share.n_candidates - top.n_candidates;
              n_finders += share.n_parts_found != GDG_NONE ? 1 : 0;
            }
          g_assert_cmpint (n_finders > 0, ==, whole.n_parts_found != GDG_NONE);
          if (n_finders > 0)
            n_deep_finds += top.n_parts_found == GDG_NONE ? 1 : 0;
          else
            {
              g_assert_true (whole.wanted_budget);
              g_assert_cmpuint (sum, ==, whole.n_candidates);
              n_shared_out += sum - top.n_candidates;
            }
        }
    }
  g_assert_cmpuint (n_shared_out, >, 1000);
  g_assert_cmpuint (n_deep_finds, >, 5);
}

static gboolean
count_room (const GdgDraft *draft, gpointer rooms)
{
  g_assert_true (
      g_hash_table_add (rooms, g_strdup_printf ("%d %.*s", draft->width,
                                                (int) gdg_draft_area (draft), draft->cells)));
  return TRUE;
}

/* Adds the right rooms of one shard to @rooms, and returns its count of candidates. */
static guint64
enumerate (GdgModel *model, const GdgGrid *plant, guint shard, guint n_shards, GHashTable *rooms)
{
  g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ .threads = 1 }, NULL);
  g_autoptr (GdgSearch) search = begin (model, "grid", shard, n_shards, run);
  g_auto (GdgRoomSpace) space = { 0 };
  GdgJudge judge;

  g_assert_true (gdg_room_space_init (&space, search->wanted, &plant->rules, NULL, plant->width,
                                      plant->height, NULL));
  gdg_judge_init (&judge, search, &space, G_MAXUINT);

  g_autoptr (GdgEnumeration) enumeration = gdg_enumeration_new (&space);
  while (gdg_enumeration_step (enumeration, &judge, count_room, rooms))
    g_assert_false (search->has_gaps);
  gdg_judge_clear (&judge);
  return search->n_candidates;
}

static void
test_shards_of_rooms (void)
{
  static const char *const plants[][2] = { { "push-1f", "###### A..$.# ###.## ###B##" },
                                           { "pushpush-1f", "###### A.$..# ##.### ##B###" } };

  for (guint i = 0; i < G_N_ELEMENTS (plants); i++)
    {
      g_autoptr (GdgGrid) plant = test_grid (plants[i][0], plants[i][1]);
      g_autoptr (GdgModel) model = test_model_of_grid (plant);
      g_autoptr (GHashTable) all = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
      g_autoptr (GHashTable) shared = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
      g_autofree char *answer =
          g_strdup_printf ("%d %.*s", plant->width, (int) gdg_grid_size (plant), plant->tiles);
      guint64 whole = enumerate (model, plant, 0, 1, all), sum = 0;

      for (guint shard = 0; shard < 3 + i; shard++)
        sum += enumerate (model, plant, shard, 3 + i, shared);
      g_assert_cmpuint (sum, ==, whole);
      g_assert_cmpuint (g_hash_table_size (shared), ==, g_hash_table_size (all));
      g_assert_true (g_hash_table_contains (shared, answer));
    }
}

/* A room with many loose blocks is slow to verify. */
static gboolean
is_crowded (const GdgGrid *grid)
{
  g_autofree guint8 *immobile = gdg_terrain_find_immobile (grid);
  guint count = 0;

  for (guint cell = 0; cell < gdg_grid_size (grid); cell++)
    count += !immobile[cell] && grid->tiles[cell] != GDG_TILE_FLOOR ? 1 : 0;
  return count > 6;
}

/* Returns how many of the changes left it right. */
static guint
compare_judge_with_verifier (GRand *random, const GdgGrid *grid)
{
  g_autoptr (GdgModel) model = test_model_of_grid (grid);
  g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ .threads = 1 }, NULL);
  g_autoptr (GdgSearch) search = begin (model, "grid", 0, 1, run);
  g_auto (GdgRoomSpace) space = { 0 };
  g_auto (GdgJudge) judge = { 0 };
  g_autoptr (GdgDraft) draft = gdg_draft_new (grid->width, grid->height, 0);
  guint n_right = 0;

  g_assert_true (gdg_room_space_init_from_grid (&space, search->target, NULL));
  gdg_judge_init (&judge, search, &space, G_MAXUINT);
  for (guint i = 0; i < 8; i++)
    {
      gdg_draft_copy (draft, space.start);
      if (i > 0 && !gdg_mutate (draft, &space, random))
        continue;

      g_autoptr (GdgGrid) changed = gdg_room_space_make_grid (&space, draft);
      if (is_crowded (changed))
        continue;

      g_autoptr (GdgItem) item = gdg_room_space_make_item (&space, draft);
      gboolean is_right = gdg_search_offer (search, item, 0);
      if (!gdg_draft_has_ports (draft, space.order, FALSE))
        {
          g_assert_false (is_right);
          break;
        }
      g_assert_cmpint (gdg_judge_score_surely (&judge, draft) == 0, ==, is_right);
      g_assert_cmpint (gdg_judge_score (&judge, draft, GDG_ANY_DISTANCE).distance == 0, ==,
                       is_right);
      n_right += is_right ? 1 : 0;
    }
  return n_right;
}

static void
test_judge (gconstpointer rules)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (g_str_hash (rules));
  guint n_rounds = test_count_rounds (150), n_right = 0;

  for (guint round = 0; round < n_rounds; round++)
    {
      g_autoptr (GdgGrid) grid = test_random_grid (random, rules, 4, 2 + round % 2);

      /* Under Push-1, only a room too large for a bitboard is played on its graph. */
      if (round % 3 == 0)
        {
          g_autoptr (GdgGrid) small = g_steal_pointer (&grid);

          grid = gdg_grid_resize (small, GDG_DOWN, 20, NULL);
        }
      n_right += is_crowded (grid) ? 0 : compare_judge_with_verifier (random, grid);
    }
  g_assert_cmpuint (n_right, >, n_rounds / 4);
}

/* Blanks one cell of a room, which must then be found again. FALSE if the room will not do. */
static gboolean
find_planted_cell (const GdgGrid *plant, guint cell)
{
  g_autoptr (GdgModel) planted = test_model_of_grid (plant);
  g_autoptr (GdgVerdict) verdict = test_verify (planted, "grid");
  g_autoptr (GdgProject) project = gdg_project_copy (planted->project);
  g_autoptr (GdgGrid) sketch = gdg_grid_copy (plant);
  g_autofree guint8 *is_free = g_new0 (guint8, gdg_grid_size (plant));

  if (verdict->buildable != GDG_ANSWER_YES)
    return FALSE;
  sketch->tiles[cell] = GDG_TILE_FLOOR;
  sketch->marks[cell] = 0;
  is_free[cell] = TRUE;
  gdg_item_set_grid (add_item (project, GDG_ITEM_GRID, "sketch", 0), sketch);

  g_autoptr (GdgModel) model = gdg_model_new (project);
  g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ .threads = 1 }, NULL);
  g_autoptr (GdgSearch) search = gdg_search_new (model, &(GdgSearchOptions){ 0 }, NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (GdgItem) find = gdg_find_room (
      search, gdg_model_find (model, "grid"),
      &(GdgRoomSpec){ .sketch = gdg_model_find (model, "sketch"), .is_free = is_free }, run,
      &error);
  g_assert_no_error (error);
  g_assert_nonnull (find);
  return TRUE;
}

static void
test_planted_goals (gconstpointer rules)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (g_str_hash (rules));

  for (guint n_found = 0; n_found < test_count_rounds (25);)
    {
      g_autoptr (GdgGrid) plant = test_random_grid (random, rules, 3, 1 + test_pick (random, 2));
      guint cell = test_pick (random, gdg_grid_size (plant));

      if (plant->tiles[cell] == GDG_TILE_WALL || gdg_tile_is_port (plant->tiles[cell]))
        continue;
      plant->marks[cell] = GDG_MARK_GOAL;
      n_found += find_planted_cell (plant, cell) ? 1 : 0;
    }
}

int
main (int argc, char **argv)
{
  static const char *const rules[] = { "push-1",   "push-1f",    "push-2",      "push-2f",
                                       "push-*f",  "pushpush-1", "pushpush-2f", "pull?-1f",
                                       "pull?-2f", "pull!-1f",   "pull!-2f",    "pathology" };

  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/searchers/planted-systems", test_planted_systems);
  g_test_add_func ("/searchers/shards/systems", test_shards_of_systems);
  g_test_add_func ("/searchers/shards/rooms", test_shards_of_rooms);
  g_test_add_data_func ("/searchers/planted-goals/sokoban", "sokoban", test_planted_goals);
  g_test_add_data_func ("/searchers/planted-goals/sokopath", "sokopath", test_planted_goals);
  for (guint i = 0; i < G_N_ELEMENTS (rules); i++)
    {
      g_autofree char *path = g_strconcat ("/searchers/judge/", rules[i], NULL);

      g_test_add_data_func (path, rules[i], test_judge);
    }
  return g_test_run ();
}
