/* Whatever the audit calls buildable must build, pass the audit, and behave as the system does. */
#include "builder/gdg-build.h"
#include "document/gdg-part-region.h"
#include "document/kinds/gdg-grid-item.h"
#include "grid/gdg-terrain.h"
#include "support/naive.h"
#include "support/support.h"

#define N_ROOMS 4
#define N_SYSTEMS 3
#define MAX_PIECES_IN_ROOM 2
#define MAX_MEMORY (4 * GDG_MEBIBYTE)
#define MAX_STATES 500
/* More than the builder packs at once. */
#define N_FLAT_PARTS 30
#define MAX_FRONT 6

typedef struct
{
  GRand *random;
  GdgRules rules;
  GdgProject *project;
  guint n_built, n_compared, n_with_joints, n_flush, n_refused;
} Trial;

static gboolean
by_chance (Trial *self, guint one_in)
{
  return test_pick (self->random, one_in) == 0;
}

/* Its loose walls become floor. FALSE if some are on the ring. */
static gboolean
settle_walls (GdgGrid *grid)
{
  g_autofree guint8 *loose = gdg_terrain_find_loose_walls (grid);

  for (guint i = 0; i < gdg_grid_size (grid); i++)
    if (loose[i] && gdg_grid_count_edges (grid, gdg_grid_cell (grid, i)) > 0)
      return FALSE;
    else if (loose[i])
      grid->tiles[i] = GDG_TILE_FLOOR;
  return TRUE;
}

static GdgGrid *
make_room (Trial *self, gboolean passes_blocks)
{
  g_autofree char *rules = gdg_rules_to_string (&self->rules);

  for (;;)
    {
      g_autoptr (GdgGrid) grid = test_random_grid (self->random, rules, passes_blocks ? 3 : 4,
                                                   1 + test_pick (self->random, 4));
      GdgCell ports[GDG_N_LETTERS];
      guint n_pieces = 0;

      for (guint i = 0; i < gdg_grid_size (grid); i++)
        if (strchr ("#.", grid->tiles[i]) == NULL && !gdg_tile_is_port (grid->tiles[i])
            && ++n_pieces > MAX_PIECES_IN_ROOM)
          grid->tiles[i] = GDG_TILE_FLOOR;
      for (guint port = gdg_grid_list_ports (grid, ports); passes_blocks && port-- > 0;)
        if (port == 0 || by_chance (self, 3))
          grid->blocks[port] = by_chance (self, 3) ? GDG_CARGO_OUT : GDG_CARGO_BOTH;
      if (self->rules.game->is_finished != NULL && by_chance (self, 2))
        gdg_grid_mark (grid, gdg_grid_cell (grid, test_pick (self->random, gdg_grid_size (grid))),
                       GDG_MARK_GOAL, TRUE);
      if (settle_walls (grid))
        return g_steal_pointer (&grid);
    }
}

/* NULL if the item is too large for a quick test, as one that takes blocks in can be. */
static GdgVerdict *
verify_if_small (GdgModel *model, const GdgUnit *unit)
{
  g_autoptr (GdgRun) run =
      gdg_run_new (&(GdgLimits){ .threads = 1, .max_memory = MAX_MEMORY }, NULL);
  g_autoptr (GdgVerdict) verdict = gdg_verify_one (model, unit, NULL, run);

  return verdict->gadgets[GDG_VIEW_WHOLE] != NULL && verdict->buildable != GDG_ANSWER_UNKNOWN
                 && verdict->gadgets[GDG_VIEW_WHOLE]->n_states <= MAX_STATES
             ? g_steal_pointer (&verdict)
             : NULL;
}

/* Most rooms are buildable alone, or few systems would be. */
static void
add_room (Trial *self, const char *name, gboolean passes_blocks)
{
  for (;;)
    {
      g_autoptr (GdgGrid) grid = make_room (self, passes_blocks);
      g_autoptr (GdgModel) model = test_model_of_grid (grid);
      g_autoptr (GdgVerdict) verdict = verify_if_small (model, &model->units[0]);

      if (verdict != NULL && (verdict->buildable == GDG_ANSWER_YES || by_chance (self, 20)))
        {
          GdgItem *item = gdg_item_new (GDG_ITEM_GRID, name);

          gdg_item_set_grid (item, grid);
          g_ptr_array_add (self->project->items, item);
          return;
        }
    }
}

static char *
take_end (Trial *self, GPtrArray *ends)
{
  return g_ptr_array_steal_index (ends, test_pick (self->random, ends->len));
}

static void
add_wire (Trial *self, GdgItem *system, GPtrArray *ends, guint count)
{
  GStrv wire = g_new0 (char *, count + 1);

  for (guint i = 0; i < count; i++)
    wire[i] = take_end (self, ends);
  g_ptr_array_add (gdg_system_item (system)->wires, wire);
}

/* Its parts are any of the items so far. Ends that pass blocks are mostly wired to each other. */
static void
add_system (Trial *self, const char *name)
{
  g_autoptr (GdgProject) so_far = gdg_project_copy (self->project);
  g_autoptr (GdgModel) model = gdg_model_new (so_far);
  g_autoptr (GPtrArray) ends = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) block_ends = g_ptr_array_new_with_free_func (g_free);
  GdgItem *system = gdg_item_new (GDG_ITEM_SYSTEM, name);
  guint n_ports = by_chance (self, 10) ? 0 : 1 + test_pick (self->random, 5);

  for (guint i = by_chance (self, 20) ? 0 : 1 + test_pick (self->random, 4); i > 0; i--)
    {
      const GdgUnit *unit = &model->units[test_pick (self->random, model->n_units)];
      g_autofree char *part = g_strdup_printf ("p%u", i);

      gdg_item_add_part (system, part, unit->item->name);
      for (guint port = 0; port < unit->alphabet->n_ports; port++)
        g_ptr_array_add (unit->alphabet->cargo[port] != GDG_CARGO_NONE ? block_ends : ends,
                         g_strdup_printf ("%s.%s", part, unit->alphabet->ports[port]));
    }
  system->ports = g_renew (char *, system->ports, n_ports + 1);
  system->ports[n_ports] = NULL;
  for (guint port = 0; port < n_ports; port++)
    {
      system->ports[port] = g_strdup_printf ("%c", 'A' + port);
      g_ptr_array_add (ends, g_strdup (system->ports[port]));
    }
  while (block_ends->len >= 2 && !by_chance (self, 6))
    add_wire (self, system, block_ends, 2);
  while (block_ends->len > 0)
    g_ptr_array_add (ends, take_end (self, block_ends));
  while (ends->len >= 2 && !by_chance (self, 12))
    {
      guint count = by_chance (self, 2) ? 2 : 3 + (by_chance (self, 3) ? 1 : 0);

      add_wire (self, system, ends, MIN (ends->len, count));
    }
  g_ptr_array_add (self->project->items, system);
}

static gboolean
has_block_wire (const GdgWiring *wiring)
{
  for (guint hallway = 0; hallway < wiring->n_hallways; hallway++)
    if (gdg_wiring_carries_cargo (wiring, hallway))
      return TRUE;
  return FALSE;
}

static void
check_system (Trial *self, GdgModel *model, const GdgUnit *unit, const GdgVerdict *verdict)
{
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  g_autoptr (GError) error = NULL;
  GdgBuildOptions options = { .seed = g_rand_int (self->random),
                              .effort = by_chance (self, 3) && !test_passes_blocks (unit->alphabet)
                                            ? 0
                                            : 0.03 };
  g_autoptr (GdgItem) item = gdg_build (model, unit, &options, NULL, run, &error);

  if (verdict->buildable != GDG_ANSWER_YES)
    {
      g_assert_error (error, GDG_ERROR, GDG_ERROR_NOT_ALLOWED);
      return;
    }
  /* Such a system may be buildable only as a part, since nothing can lie beyond the ring. */
  if (item == NULL && test_passes_blocks (unit->alphabet))
    {
      g_assert_nonnull (strstr (error->message, "passes blocks"));
      self->n_refused++;
      return;
    }
  g_assert_no_error (error);

  g_autoptr (GdgGrid) grid = gdg_item_to_grid (item, NULL, NULL);
  g_autoptr (GdgModel) built = test_model_of_grid (grid);
  g_autoptr (GdgVerdict) built_verdict = test_verify (built, "grid");
  const GdgAutomaton *wanted = verdict->gadgets[GDG_VIEW_WHOLE];
  g_assert_cmpint (built_verdict->buildable, ==, GDG_ANSWER_YES);
  g_assert_true (gdg_alphabet_goes_round_like (built->units[0].alphabet, unit->alphabet));
  test_assert_equivalent (built_verdict->gadgets[GDG_VIEW_WHOLE], wanted);
  self->n_built++;
  self->n_compared += naive_assert_gadget (grid, wanted, (guint8[GDG_N_LETTERS]){ 0 }) ? 1 : 0;
  self->n_with_joints += has_block_wire (gdg_unit_get_wiring (unit)) ? 1 : 0;
  self->n_flush += test_passes_blocks (unit->alphabet) ? 1 : 0;
}

static void
run_trial (Trial *self)
{
  g_autoptr (GdgProject) project = self->project = gdg_project_new ();
  gboolean has_block_rooms = gdg_rules_pass_blocks (&self->rules) && by_chance (self, 2);

  for (guint i = 0; i < N_ROOMS + N_SYSTEMS; i++)
    {
      g_autofree char *name = g_strdup_printf ("item %u", i);

      if (i < N_ROOMS)
        add_room (self, name, has_block_rooms && i % 2 == 0);
      else
        add_system (self, name);
    }

  g_autoptr (GdgModel) model = gdg_model_new (project);
  for (guint i = N_ROOMS; i < model->n_units; i++)
    {
      if (g_test_verbose ())
        {
          g_autofree char *text = gdg_project_to_text (project);

          g_test_message ("Building “%s” of %s", model->names[i], text);
        }

      g_autoptr (GdgVerdict) verdict = verify_if_small (model, &model->units[i]);
      if (verdict != NULL)
        check_system (self, model, &model->units[i], verdict);
    }
}

/* With -m thorough, the seed is the test's own and there are many more. */
static void
test_rules (gconstpointer name)
{
  g_autoptr (GRand) random =
      g_rand_new_with_seed (g_test_thorough () ? (guint32) g_test_rand_int () : g_str_hash (name));
  Trial self = { random };

  g_assert_true (gdg_rules_parse (&self.rules, name, NULL));

  guint n_trials = (gdg_rules_pass_blocks (&self.rules) ? 40 : 12) * (g_test_thorough () ? 10 : 1);
  for (guint i = 0; i < n_trials; i++)
    run_trial (&self);
  g_test_message ("%u built, %u compared with the naive reference, %u with block wires, %u flush, "
                  "%u refused for a port that passes blocks",
                  self.n_built, self.n_compared, self.n_with_joints, self.n_flush, self.n_refused);
  g_assert_cmpuint (self.n_compared, >=, n_trials / 2);
  g_assert_true (self.n_refused == 0 || g_test_thorough ());
  if (gdg_rules_pass_blocks (&self.rules))
    g_assert_cmpuint (MIN (self.n_with_joints, self.n_flush), >, 0);
}

/* Takes @end, and starts a wire with it at @place on the front. */
static void
open_wire (GPtrArray *wires, GPtrArray *front, guint place, char *end)
{
  GStrvBuilder *wire = g_strv_builder_new ();

  g_strv_builder_add (wire, end);
  g_free (end);
  g_ptr_array_add (wires, wire);
  g_ptr_array_insert (front, (int) place, wire);
}

/* The front has the wires that are still open, in order. The part joins some neighbours among them
 * and opens more in their place, so nothing crosses. */
static void
grow_front (Trial *self, GPtrArray *wires, GPtrArray *front, const char *part, GStrv ports)
{
  guint count = g_strv_length (ports), turn = test_pick (self->random, count);
  guint wanted = by_chance (self, 15) ? 0 : 1 + test_pick (self->random, count);
  guint n_joined = MIN (front->len, front->len > MAX_FRONT ? count : wanted);
  guint place = test_pick (self->random, front->len - n_joined + 1);

  for (guint i = 0; i < count; i++)
    {
      g_autofree char *end = g_strdup_printf ("%s.%s", part, ports[(turn + i) % count]);

      if (i >= n_joined)
        open_wire (wires, front, place, g_steal_pointer (&end));
      else
        {
          g_strv_builder_add (front->pdata[place], end);
          if (i == 0 && (front->len < 3 || by_chance (self, 2)))
            place++;
          else
            g_ptr_array_remove_index (front, place);
        }
    }
}

/* With a chute, the last port passes blocks. */
static void
add_flat_system (Trial *self, gboolean has_chute)
{
  static const char *const ports[] = { "A", "B", "C", "D", NULL };
  g_autoptr (GdgProject) so_far = gdg_project_copy (self->project);
  g_autoptr (GdgModel) model = gdg_model_new (so_far);
  g_autoptr (GPtrArray) wires =
      g_ptr_array_new_with_free_func ((GDestroyNotify) g_strv_builder_unref);
  g_autoptr (GPtrArray) front = g_ptr_array_new ();
  GdgItem *system = gdg_item_new (GDG_ITEM_SYSTEM, "flat");

  g_strfreev (system->ports);
  system->ports = g_strdupv ((GStrv) ports);
  for (guint port = 0; ports[port] != NULL; port++)
    open_wire (wires, front, port, g_strdup (ports[port]));
  if (has_chute)
    {
      gdg_item_add_part (system, "chute", "chute");
      g_strv_builder_add (g_ptr_array_steal_index (front, front->len - 1), "chute.A");
      open_wire (wires, front, front->len, g_strdup ("chute.B"));
    }
  for (guint i = 0; i < N_FLAT_PARTS; i++)
    {
      const GdgUnit *unit = &model->units[1 + test_pick (self->random, model->n_units - 1)];
      g_autofree char *part = g_strdup_printf ("p%u", i);

      gdg_item_add_part (system, part, unit->item->name);
      grow_front (self, wires, front, part, unit->alphabet->ports);
    }
  for (guint i = 0; i < wires->len; i++)
    {
      g_auto (GStrv) wire = g_strv_builder_end (wires->pdata[i]);

      if (wire[1] != NULL)
        g_ptr_array_add (gdg_system_item (system)->wires, g_steal_pointer (&wire));
    }
  g_ptr_array_add (self->project->items, system);
}

static void
add_fixed_room (Trial *self, const char *name, const char *rows, GdgCargo cargo)
{
  g_autoptr (GdgGrid) grid = test_grid ("push-1", rows);
  GdgItem *item = gdg_item_new (GDG_ITEM_GRID, name);

  grid->blocks[0] = cargo;
  gdg_item_set_grid (item, grid);
  g_ptr_array_add (self->project->items, item);
}

/* The rooms have few states, so that a system of many is quick to verify. */
static void
test_flat_systems (void)
{
  g_autoptr (GRand) random =
      g_rand_new_with_seed (g_test_thorough () ? (guint32) g_test_rand_int () : 1);
  Trial self = { random };
  guint n_trials = g_test_thorough () ? 60 : 4;

  for (guint i = 0; i < n_trials; i++)
    {
      g_autoptr (GdgProject) project = self.project = gdg_project_new ();

      add_fixed_room (&self, "chute", "###A### ###$### ###.### B...### ####### #######",
                      GDG_CARGO_OUT);
      add_fixed_room (&self, "closet", "#A# #.# ###", GDG_CARGO_NONE);
      add_fixed_room (&self, "fork", "#A# C.B ###", GDG_CARGO_NONE);
      add_fixed_room (&self, "two ways", "#A##B# #.##.# #D##C#", GDG_CARGO_NONE);
      add_fixed_room (&self, "way and closet", "#A##B# #.##.# #C####", GDG_CARGO_NONE);
      add_flat_system (&self, i % 2 == 1);

      g_autoptr (GdgModel) model = gdg_model_new (project);
      g_autoptr (GdgVerdict) verdict = test_verify (model, "flat");
      check_system (&self, model, gdg_model_find (model, "flat"), verdict);
    }
  g_assert_cmpuint (self.n_built, ==, n_trials);
  g_assert_cmpuint (self.n_flush, ==, n_trials / 2);
}

/* Each room is one cell thick, with hallways on both sides that must not count as too near. */
static void
test_thin_rooms (void)
{
  g_autoptr (GdgModel) model = test_model (
      "{'name': 'room', 'kind': 'grid', 'rules': 'push-1', 'rows': ['#A##B#', '#.##.#', '#D##C#']},"
      "{'name': 'pair', 'kind': 'system', 'ports': ['A'], 'parts': {'p': 'room', 'q': 'room'},"
      " 'wires': [['A', 'p.B', 'q.B'], ['p.C', 'q.A'], ['p.D', 'q.D'], ['p.A', 'q.C']]}");
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (GdgItem) item = gdg_build (model, gdg_model_find (model, "pair"),
                                        &GDG_DEFAULT_BUILD_OPTIONS, NULL, run, &error);

  g_assert_no_error (error);
  g_assert_cmpuint (
      strlen (gdg_grid_item (item)->rows[0]) * g_strv_length (gdg_grid_item (item)->rows), <, 200);
}

/* Many of its groups are twins, which must still show their own parts. */
static void
test_flat_crossover (void)
{
  static const char name[] = "closing crossover, unnested";
  g_autoptr (GdgModel) model = test_load ("tests/bench/unnested.json");
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  g_autoptr (GError) error = NULL;
  const GdgUnit *unit = gdg_model_find (model, name);
  g_autoptr (GdgItem) item =
      gdg_build (model, unit, &(GdgBuildOptions){ .effort = 0.1 }, NULL, run, &error);

  g_assert_no_error (error);

  g_autoptr (GdgGrid) grid = gdg_item_to_grid (item, NULL, NULL);
  g_autoptr (GdgModel) built = test_model_of_grid (grid);
  g_autoptr (GdgVerdict) verdict = test_verify (built, "grid");
  g_autoptr (GdgAutomaton) wanted = test_synthesize (model, name);
  g_assert_cmpint (verdict->buildable, ==, GDG_ANSWER_YES);
  test_assert_equivalent (verdict->gadgets[GDG_VIEW_WHOLE], wanted);
  g_assert_cmpuint (gdg_grid_size (grid), <, 400 * gdg_unit_get_wiring (unit)->n_parts);

  g_autoptr (GHashTable) parts = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = 0; i < gdg_grid_item (item)->regions->len; i++)
    g_assert_true (g_hash_table_add (
        parts, g_array_index (gdg_grid_item (item)->regions, GdgPartRegion, i).part));
  g_assert_cmpuint (g_hash_table_size (parts), ==, gdg_unit_get_wiring (unit)->n_parts);
}

int
main (int argc, char **argv)
{
  static const char *const rules[] = { "push-1",   "push-1f",    "push-2",      "push-3",
                                       "push-*f",  "pushpush-1", "pushpush-2f", "pull?-1f",
                                       "pull!-1f", "pull?-*f",   "pull!-2f",    "pathology",
                                       "sokoban",  "sokopath" };

  g_test_init (&argc, &argv, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (rules); i++)
    {
      g_autofree char *path = g_strconcat ("/random-systems/", rules[i], NULL);

      g_test_add_data_func (path, rules[i], test_rules);
    }
  g_test_add_func ("/thin-rooms", test_thin_rooms);
  g_test_add_func ("/flat-systems/random", test_flat_systems);
  g_test_add_func ("/flat-systems/crossover", test_flat_crossover);
  return g_test_run ();
}
