/* Audits a system, makes a prefab of each distinct subsystem from the bottom up, and puts a ring
 * round the last.
 *
 * The audit has shown that no wall moves, that no block reaches a hallway, and that rooms which
 * must meet do fit. So any layout behaves as the system does, if its hallways join the same ports
 * and keep to the rule in gdg-prefab.h. No verdict rests on that: the grid is verified afresh like
 * any other. */
#include "builder/gdg-build.h"

#include "builder/layout/gdg-layout-stages.h"
#include "document/gdg-edit.h"
#include "document/gdg-part-region.h"
#include "document/kinds/gdg-grid-item.h"

#include <glib/gi18n.h>

/* With its two names. */
#define REGION_BYTES (sizeof (GdgPartRegion) + 64)
/* Its tile and its mark, and about as much again for the walls and hallways round a piece. */
#define CELL_BYTES 4

typedef struct
{
  const GdgBuildOptions *options;
  GdgRules rules;
  GdgRun *run;
  GHashTable *prefabs; /* by unit */
  gsize charged;       /* for those */
} Builder;

static gboolean
check_ports (const GdgUnit *unit, GError **error)
{
  if (unit->alphabet->n_ports > GDG_N_LETTERS)
    return gdg_fail (error, _ ("It has %u ports, and a grid can have only %d."),
                     unit->alphabet->n_ports, GDG_N_LETTERS);
  for (GStrv port = unit->alphabet->ports; *port != NULL; port++)
    if (strlen (*port) != 1 || !gdg_tile_is_port (**port))
      return gdg_fail (error,
                       _ ("The ports of a grid are capital letters. Rename the port “%s” to one, "
                          "here and in any item that this implements."),
                       *port);
  return TRUE;
}

gboolean
gdg_build_check_unit (const GdgUnit *unit, GError **error)
{
  if (unit->item->kind != GDG_ITEM_SYSTEM)
    return gdg_fail (error, _ ("Only a system can be built, and this is not one."));
  if (gdg_unit_get_fault (unit) != NULL)
    return gdg_fail (error, _ ("It has a fault: %s."), gdg_unit_get_fault (unit));

  g_autoptr (GPtrArray) closure = gdg_units_closure (&unit, 1);
  for (guint i = closure->len; i-- > 0;)
    {
      const GdgUnit *below = closure->pdata[i];

      if (gdg_unit_get_sequence (below) != NULL)
        return gdg_fail (error,
                         _ ("Its part “%s” is a post-selection, which no grid enforces. Use the "
                            "item that it is of, and wire up the check."),
                         below->item->name);
      if (gdg_unit_get_table (below) != NULL)
        return gdg_fail (error,
                         _ ("Its part “%s” is a hand-written gadget, which has no cells. Use a "
                            "grid or a system that implements it."),
                         below->item->name);
      if (below->game != NULL)
        return gdg_fail (error,
                         _ ("“%s” is under the game “%s”. Only rooms under built-in rules can be "
                            "built, as nothing is proved of a scripted game’s hallways."),
                         below->item->name, below->game->item->name);
    }
  return check_ports (unit, error);
}

static gboolean
check_options (const GdgModel *model, const GdgUnit *unit, const GdgBuildOptions *options,
               GError **error)
{
  const char *ports[] = { options->from, options->to };

  if (options->name != NULL && *options->name == '\0')
    return gdg_fail (error, _ ("The grid needs a name."));
  if (gdg_model_find (model, options->name) != NULL)
    return gdg_fail (error, _ ("There is already an item named “%s”."), options->name);
  for (gsize i = 0; i < G_N_ELEMENTS (ports); i++)
    if (ports[i] != NULL && gdg_alphabet_find_port (unit->alphabet, ports[i]) == GDG_NONE)
      return gdg_fail (error, _ ("It has no port “%s”."), ports[i]);
  return TRUE;
}

static gboolean
check_level (const GdgUnit *unit, const GdgBuildOptions *options, GdgRules rules, GError **error)
{
  if (options->from == NULL && options->to == NULL)
    return TRUE;
  if (rules.game->is_finished == NULL)
    return (options->from != NULL && options->to != NULL
            && !g_str_equal (options->from, options->to))
           || gdg_fail (error,
                        _ ("A level needs one port for its start and another for its goal."));
  if (options->to != NULL)
    return gdg_fail (error,
                     _ ("Under %s a level is won by covering the goals in its rooms. Give it only "
                        "a port to start at."),
                     rules.game->name);
  return unit->can_be_unfinished
         || gdg_fail (error, _ ("Under %s a level needs goals to cover, and its rooms have none."),
                      rules.game->name);
}

/* Finds the rules of the whole. */
static gboolean
audit (GdgModel *model, const GdgUnit *unit, gboolean is_level, GdgCache *cache, GdgRun *run,
       GdgRules *rules, GError **error)
{
  g_autoptr (GdgVerdict) verdict = gdg_verify_one (model, unit, cache, run);

  for (guint i = 0; i < verdict->audit.problems->len; i++)
    {
      const GdgProblem *problem = verdict->audit.problems->pdata[i];

      /* Nobody needs to get back out of a level. */
      if (is_level && problem->kind == GDG_PROBLEM_WON_INSIDE && problem->unit == unit)
        continue;
      g_set_error (error, GDG_ERROR, GDG_ERROR_NOT_ALLOWED, _ ("It is not buildable. In “%s”: %s"),
                   problem->unit->item->name, problem->message);
      return FALSE;
    }
  if (verdict->buildable == GDG_ANSWER_UNKNOWN || verdict->audit.error != NULL)
    {
      g_propagate_error (
          error, g_error_copy (verdict->error != NULL ? verdict->error : verdict->audit.error));
      return FALSE;
    }
  *rules = GDG_DEFAULT_RULES;
  return verdict->audit.rules == NULL || gdg_rules_parse (rules, verdict->audit.rules, error);
}

static gboolean
refuse_size (const GdgUnit *unit, GError **error)
{
  g_set_error (error, GDG_ERROR, GDG_ERROR_LIMIT,
               _ ("No layout of “%s” was found within the limit of %d cells a side. Another "
                  "seed gives another layout."),
               unit->item->name, GDG_MAX_GRID_SIDE);
  return FALSE;
}

static gboolean
refuse_flush_ports (const GdgUnit *unit, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint port = 0; port < unit->alphabet->n_ports; port++)
    if (unit->alphabet->cargo[port] != GDG_CARGO_NONE)
      g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "",
                              unit->alphabet->ports[port]);
  return gdg_fail (error,
                   _ ("A port that passes blocks must be a room’s own port on the ring, and no "
                      "layout was found that has %s there and all else inside. Let no blocks pass, "
                      "or build the system that this is a part of."),
                   names->str);
}

static gboolean
check_run (const Builder *self, const GdgUnit *unit, GError **error)
{
  g_autoptr (GError) cause = NULL;

  if (gdg_run_check (self->run, &cause))
    return TRUE;
  g_set_error (error, cause->domain, cause->code, _ ("%s It was laying out “%s”."), cause->message,
               unit->item->name);
  return FALSE;
}

/* NULL if no plan fits in a grid. */
static GdgPrefab *
lay_out (const Builder *self, const GdgNetlist *netlist, double effort)
{
  g_autoptr (GdgFloorPlan) plan = gdg_arrange (netlist, self->options->seed, effort, self->run);

  return plan != NULL && gdg_floor_plan_fits_grid (plan) ? gdg_floor_plan_make_prefab (plan) : NULL;
}

static GdgPrefab *
lay_out_in_groups (const Builder *self, const GdgNetlist *netlist)
{
  double effort = self->options->effort;
  g_autoptr (GdgNetlist) condensed = gdg_condense (netlist, self->options->seed, effort, self->run);
  GdgPrefab *prefab = condensed != NULL ? lay_out (self, condensed, effort) : NULL;

  return prefab == NULL && gdg_run_poll (self->run) ? lay_out (self, netlist, 0) : prefab;
}

/* A prefab copies all its pieces, so nesting can double its size at each level. */
static gboolean
charge_prefab (Builder *self, const GdgNetlist *netlist)
{
  gsize bytes = 0;

  for (guint i = 0; i < netlist->n_pieces; i++)
    bytes += gdg_netlist_prefab (netlist, i)->regions->len * REGION_BYTES
             + (gsize) gdg_grid_size (gdg_netlist_prefab (netlist, i)->grid) * CELL_BYTES;
  /* Mirroring it needs a second for a while. */
  if (!gdg_run_charge (self->run, 2 * bytes))
    return FALSE;
  gdg_run_refund (self->run, bytes);
  self->charged += bytes;
  return TRUE;
}

/* Leaves the prefab of @unit in the table. */
static gboolean
build_prefab (Builder *self, const GdgUnit *unit, GError **error)
{
  g_auto (GdgJoints) joints = { 0 };

  if (gdg_unit_get_grid (unit) != NULL || g_hash_table_contains (self->prefabs, unit))
    return TRUE;
  if (!gdg_joints_init (&joints, unit, self->rules, self->run, error))
    return FALSE;
  for (guint i = 0; i < joints.flat->leaves->len; i++)
    if (!build_prefab (self, gdg_flat_leaf (joints.flat, i)->unit, error))
      return FALSE;

  g_autoptr (GdgNetlist) netlist = gdg_netlist_new (&joints, self->prefabs, self->rules, error);
  if (netlist == NULL)
    return FALSE;
  if (!charge_prefab (self, netlist))
    return check_run (self, unit, error);

  g_autoptr (GdgPrefab) prefab = NULL;
  if (netlist->n_pieces > GROUP_ABOVE)
    prefab = lay_out_in_groups (self, netlist);
  else
    prefab = lay_out (self, netlist, self->options->effort);
  if (!check_run (self, unit, error))
    return FALSE;
  if (prefab == NULL && netlist->flush_ends->len > 0)
    return refuse_flush_ports (unit, error);
  if (prefab == NULL)
    return refuse_size (unit, error);
  g_hash_table_insert (self->prefabs, (gpointer) unit, g_steal_pointer (&prefab));
  return TRUE;
}

static GdgDoorway
find_doorway (const GdgPrefab *prefab, const GdgUnit *unit, const char *port)
{
  return g_array_index (prefab->doorways, GdgDoorway,
                        gdg_alphabet_find_port (unit->alphabet, port));
}

/* The ring lies just round the prefab, or a cell further off where a start or a goal needs a cell
 * of hallway to stand on. */
static gboolean
find_ring (const GdgPrefab *prefab, const GdgUnit *unit, const GdgBuildOptions *options,
           GdgArea *ring, GError **error)
{
  const char *ports[] = { options->from, options->to };

  *ring = gdg_area_grow (gdg_grid_area (prefab->grid), 1);
  for (gsize i = 0; i < G_N_ELEMENTS (ports) && ports[i] != NULL; i++)
    {
      GdgDoorway doorway = find_doorway (prefab, unit, ports[i]);

      if (gdg_area_measure_beyond (*ring, doorway.tip, doorway.out) > 1)
        continue;
      *ring = gdg_area_extend (*ring, doorway.out, 1);
      for (guint port = 0; port < unit->alphabet->n_ports; port++)
        if (unit->alphabet->cargo[port] != GDG_CARGO_NONE
            && g_array_index (prefab->doorways, GdgDoorway, port).out == doorway.out)
          return gdg_fail (error,
                           _ ("There is no room for a start or a goal at %s, as %s passes blocks."),
                           ports[i], unit->alphabet->ports[port]);
    }
  return MAX (ring->width, ring->height) <= GDG_MAX_GRID_SIDE || refuse_size (unit, error);
}

static GdgGrid *
make_grid (const GdgPrefab *prefab, const GdgUnit *unit, const GdgBuildOptions *options,
           GdgArea ring, GArray *regions)
{
  GdgGrid *grid = gdg_grid_new_solid (ring.width, ring.height, prefab->grid->rules);
  GdgPlace place = { -ring.x, -ring.y };

  gdg_prefab_paint (prefab, place, grid, regions);
  for (guint port = 0; port < unit->alphabet->n_ports; port++)
    {
      const char *name = unit->alphabet->ports[port];
      GdgDoorway doorway = gdg_prefab_place_doorway (prefab, place, port);
      GdgCell cell = gdg_cell_move (doorway.tip, doorway.out, 1);

      for (; gdg_grid_count_edges (grid, cell) == 0; cell = gdg_cell_move (cell, doorway.out, 1))
        grid->tiles[gdg_grid_index (grid, cell)] = GDG_TILE_FLOOR;
      grid->tiles[gdg_grid_index (grid, cell)] = *name;
      grid->blocks[*name - 'A'] = unit->alphabet->cargo[port];
      grid->marks[gdg_grid_index (grid, gdg_cell_move (cell, doorway.out, -1))] |=
          (g_strcmp0 (name, options->from) == 0 ? GDG_MARK_START : 0)
          | (g_strcmp0 (name, options->to) == 0 ? GDG_MARK_GOAL : 0);
    }
  return grid;
}

/* A last look, which knows nothing of how the grid was laid out. */
static gboolean
check_grid (GdgGrid *grid, const GdgUnit *unit, GError **error)
{
  g_autoptr (GdgAlphabet) alphabet = gdg_grid_make_alphabet (grid);

  return (gdg_grid_validate (grid, NULL) && !gdg_site_has_loose_wall (&(GdgSite){ grid })
          && gdg_alphabet_match (alphabet, unit->alphabet, NULL)
          && gdg_alphabet_goes_round_like (alphabet, unit->alphabet))
         || gdg_fail (error, _ ("The layout failed its last check. This is a fault in Gadgetry; "
                                "please report it, and try another seed."));
}

static GdgItem *
make_item (const GdgModel *model, const GdgUnit *unit, const GdgBuildOptions *options,
           const GdgGrid *grid, GArray *regions)
{
  g_autofree char *wanted = g_strdup_printf ("%s, built", unit->item->name);
  g_autofree char *unused = gdg_edit_unused_name (model->project, wanted);
  GdgItem *item = gdg_item_new (GDG_ITEM_GRID, options->name != NULL ? options->name : unused);

  gdg_item_set_grid (item, grid);
  item->folder = g_strdup (unit->item->folder);
  item->implements = g_strdup (unit->item->implements);
  item->check = g_strdupv (unit->item->check);
  g_array_unref (gdg_grid_item (item)->regions);
  gdg_grid_item (item)->regions = g_array_ref (regions);
  return item;
}

GdgItem *
gdg_build (GdgModel *model, const GdgUnit *unit, const GdgBuildOptions *options, GdgCache *cache,
           GdgRun *run, GError **error)
{
  g_autoptr (GHashTable) prefabs =
      g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) gdg_prefab_unref);
  g_autoptr (GArray) regions = gdg_part_regions_new ();
  Builder self = { options, .run = run, .prefabs = prefabs };
  GdgArea ring;

  if (!gdg_build_check_unit (unit, error) || !check_options (model, unit, options, error)
      || !audit (model, unit, options->from != NULL, cache, run, &self.rules, error)
      || !check_level (unit, options, self.rules, error))
    return NULL;

  gboolean is_built = build_prefab (&self, unit, error);
  gdg_run_refund (run, self.charged);
  if (!is_built)
    return NULL;

  const GdgPrefab *prefab = g_hash_table_lookup (prefabs, unit);
  if (!find_ring (prefab, unit, options, &ring, error))
    return NULL;

  g_autoptr (GdgGrid) grid = make_grid (prefab, unit, options, ring, regions);
  return check_grid (grid, unit, error) ? make_item (model, unit, options, grid, regions) : NULL;
}

char *
gdg_build_summarize (const GdgItem *item)
{
  return g_strdup_printf (_ ("Built “%s”: %lu by %u cells, under %s."), item->name,
                          (gulong) strlen (gdg_grid_item (item)->rows[0]),
                          g_strv_length (gdg_grid_item (item)->rows), gdg_grid_item (item)->rules);
}

void
gdg_project_insert_built (GdgProject *project, GdgItem *item, const char *after)
{
  guint index = 0;

  while (index < project->items->len
         && !g_str_equal (gdg_project_item (project, index++)->name, after))
    continue;
  g_ptr_array_insert (project->items, (int) index, gdg_item_ref (item));
}
