/* Whatever the audit calls buildable must build, pass the audit, and behave as the system does. */
#include "builder/gdg-build.h"
#include "document/kinds/gdg-grid-item.h"
#include "grid/gdg-terrain.h"
#include "support/naive.h"
#include "support/support.h"

#define N_ROOMS 4
#define N_SYSTEMS 3
#define MAX_PIECES_IN_ROOM 2
#define MAX_MEMORY (4 * GDG_MEBIBYTE)
#define MAX_STATES 500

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
  g_ptr_array_add (system->wires, wire);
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
passes_blocks (const GdgAlphabet *alphabet)
{
  for (guint port = 0; port < alphabet->n_ports; port++)
    if (alphabet->cargo[port] != GDG_CARGO_NONE)
      return TRUE;
  return FALSE;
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
                              .effort = by_chance (self, 3) && !passes_blocks (unit->alphabet)
                                            ? 0
                                            : 0.03 };
  g_autoptr (GdgItem) item = gdg_build (model, unit, &options, NULL, run, &error);

  if (verdict->buildable != GDG_ANSWER_YES)
    {
      g_assert_error (error, GDG_ERROR, GDG_ERROR_NOT_ALLOWED);
      return;
    }
  /* Such a system may be buildable only as a part, since nothing can lie beyond the ring. */
  if (item == NULL && passes_blocks (unit->alphabet))
    {
      g_assert_nonnull (strstr (error->message, "passes blocks"));
      self->n_refused++;
      return;
    }
  g_assert_no_error (error);

  g_autoptr (GdgGrid) grid = gdg_item_to_grid (item, NULL);
  g_autoptr (GdgModel) built = test_model_of_grid (grid);
  g_autoptr (GdgVerdict) built_verdict = test_verify (built, "grid");
  const GdgAutomaton *wanted = verdict->gadgets[GDG_VIEW_WHOLE];
  g_assert_cmpint (built_verdict->buildable, ==, GDG_ANSWER_YES);
  g_assert_true (gdg_alphabet_goes_round_like (built->units[0].alphabet, unit->alphabet));
  test_assert_equivalent (built_verdict->gadgets[GDG_VIEW_WHOLE], wanted);
  self->n_built++;
  self->n_compared += naive_assert_gadget (grid, wanted, (guint8[GDG_N_LETTERS]){ 0 }) ? 1 : 0;
  self->n_with_joints += has_block_wire (unit->wiring) ? 1 : 0;
  self->n_flush += passes_blocks (unit->alphabet) ? 1 : 0;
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
  if (gdg_rules_pass_blocks (&self.rules))
    g_assert_cmpuint (MIN (self.n_with_joints, self.n_flush), >, 0);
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
  return g_test_run ();
}
