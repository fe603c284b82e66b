/* Copies the insides of rooms to one site, at the places given, and digs a corridor from each port
 * that faces no other. The rooms behave there as they do alone if no two want the same cell, open
 * cells of different owners touch only at ports, and no wall has come loose. All three are checked
 * on the finished grid. */
#include "verify/audit/gdg-assembly.h"

typedef struct
{
  const GdgAssemblyPlan *plan;
  GdgCell corner; /* of the grid, among the places */
  GdgSite site;
  GArray *mouths;
  guint8 *is_present; /* by leaf */
} Assembly;

static GdgMouth
place_port (const GdgFlat *flat, guint end, GdgPlace place)
{
  const GdgGrid *grid = gdg_flat_grid_at (flat, end);
  GdgCell cells[GDG_N_LETTERS];

  gdg_grid_list_ports (grid, cells);

  GdgCell letter = cells[flat->wiring->ends[end].port];
  GdgDirection out = gdg_direction_opposite (gdg_grid_inward (grid, letter));
  return (GdgMouth){ gdg_place_cell (place, grid->width, grid->height, letter),
                     gdg_pose_direction (place.pose, out), end };
}

GdgPlace
gdg_assembly_place_facing (const GdgFlat *flat, guint end, gboolean mirrored, guint other,
                           GdgPlace other_place)
{
  GdgMouth faced = place_port (flat, other, other_place);
  GdgDirection out = place_port (flat, end, (GdgPlace){ 0 }).out;
  GdgPlace place = { .pose = gdg_pose_aim (out, gdg_direction_opposite (faced.out), mirrored) };
  GdgCell from = place_port (flat, end, place).at, to = gdg_cell_move (faced.at, faced.out, -1);
  place.x = to.x - from.x;
  place.y = to.y - from.y;
  return place;
}

static GdgPlace
place_of (const Assembly *self, guint leaf)
{
  GdgPlace place = self->plan->places[leaf];

  place.x -= self->corner.x;
  place.y -= self->corner.y;
  return place;
}

static gboolean
clear_site (Assembly *self)
{
  const GdgAssemblyPlan *plan = self->plan;
  GdgArea all = { 0 };

  for (guint i = 0; i < plan->n_rooms; i++)
    {
      const GdgGrid *grid = gdg_unit_get_grid (gdg_flat_leaf (plan->flat, plan->rooms[i])->unit);
      GdgPlace place = plan->places[plan->rooms[i]];

      all = gdg_area_unite (all, gdg_place_area (place, grid->width, grid->height));
      self->is_present[plan->rooms[i]] = TRUE;
    }
  if ((gint64) all.width * all.height > GDG_MAX_GRID_CELLS)
    return FALSE;
  self->corner = (GdgCell){ all.x, all.y };
  gdg_site_init (&self->site, all.width, all.height, plan->rules);
  return TRUE;
}

static gboolean
lay_room (Assembly *self, guint leaf)
{
  const GdgGrid *room = gdg_unit_get_grid (gdg_flat_leaf (self->plan->flat, leaf)->unit);
  GdgPlace place = place_of (self, leaf);

  for (guint i = 0; i < gdg_grid_size (room); i++)
    {
      GdgCell cell = gdg_grid_cell (room, i),
              to = gdg_place_cell (place, room->width, room->height, cell);

      if (gdg_grid_count_edges (room, cell) > 0)
        continue;
      if (!gdg_site_claim (&self->site, to, gdg_tile_turn (room->tiles[i], place.pose), leaf))
        return FALSE;
      /* Only goals that blocks must cover are part of a room's behaviour. */
      if (room->rules.game->is_finished != NULL)
        self->site.grid->marks[gdg_grid_index (self->site.grid, to)] =
            room->marks[i] & GDG_MARK_GOAL;
    }
  return TRUE;
}

static GdgMisfitKind
settle_port (Assembly *self, guint end)
{
  const GdgFlat *flat = self->plan->flat;
  const GdgWiring *wiring = flat->wiring;
  GdgMouth mouth = place_port (flat, end, place_of (self, wiring->ends[end].part));
  guint other = gdg_wiring_find_opposite (wiring, end);
  gboolean meets_room = gdg_flat_grid_at (flat, other) != NULL;

  if (meets_room && self->is_present[wiring->ends[other].part])
    {
      GdgMouth faced = place_port (flat, other, place_of (self, wiring->ends[other].part));

      if (faced.out == gdg_direction_opposite (mouth.out)
          && gdg_cell_equal (faced.at, gdg_cell_move (mouth.at, mouth.out, -1))
          && !flat->duties[wiring->ends[end].hallway].serves_check)
        {
          gdg_site_allow_passage (&self->site, mouth);
          return GDG_MISFIT_NONE;
        }
      if (self->plan->roles[end] == GDG_PORT_JOINED)
        return GDG_MISFIT_NOT_FACING;
    }
  else if (meets_room && !self->plan->is_complete)
    return GDG_MISFIT_NONE;

  if (gdg_site_is_claimed (&self->site, mouth.at))
    return GDG_MISFIT_COVERED;
  if (self->plan->roles[end] == GDG_PORT_FLUSH
      && gdg_grid_contains (self->site.grid, gdg_cell_move (mouth.at, mouth.out, 1)))
    return GDG_MISFIT_NOT_FLUSH;
  if (self->plan->roles[end] != GDG_PORT_PENDING)
    g_array_append_val (self->mouths, mouth);
  return GDG_MISFIT_NONE;
}

static GdgMisfit
fill_site (Assembly *self)
{
  const GdgAssemblyPlan *plan = self->plan;
  const GdgWiring *wiring = plan->flat->wiring;

  if (!clear_site (self))
    return (GdgMisfit){ GDG_MISFIT_TOO_LARGE, GDG_NONE };
  for (guint i = 0; i < plan->n_rooms; i++)
    if (!lay_room (self, plan->rooms[i]))
      return (GdgMisfit){ GDG_MISFIT_OVERLAP, GDG_NONE };
  for (guint i = 0; i < plan->n_rooms; i++)
    for (guint end = wiring->first_end[plan->rooms[i]]; end < wiring->first_end[plan->rooms[i] + 1];
         end++)
      {
        GdgMisfitKind kind = settle_port (self, end);

        if (kind != GDG_MISFIT_NONE)
          return (GdgMisfit){ kind, end };
      }
  if (gdg_site_has_breach (&self->site))
    return (GdgMisfit){ GDG_MISFIT_OPENED, GDG_NONE };
  if (gdg_site_has_loose_wall (&self->site))
    return (GdgMisfit){ GDG_MISFIT_LOOSE_WALL, GDG_NONE };

  guint stuck = gdg_site_dig_corridors (&self->site, self->mouths);
  return (GdgMisfit){ stuck != GDG_NONE ? GDG_MISFIT_NO_CORRIDOR : GDG_MISFIT_NONE, stuck };
}

void
gdg_assembly_init (GdgAssembly *self, const GdgAssemblyPlan *plan)
{
  g_autofree guint8 *is_present = g_new0 (guint8, plan->flat->leaves->len);

  *self = (GdgAssembly){ .letters = g_array_new (FALSE, FALSE, sizeof (GdgMouth)) };

  Assembly work = { .plan = plan, .mouths = self->letters, .is_present = is_present };
  self->misfit = fill_site (&work);
  self->corner = work.corner;
  if (self->misfit.kind == GDG_MISFIT_NONE)
    {
      self->exits = gdg_site_list_exits (&work.site);
      self->grid = g_steal_pointer (&work.site.grid);
    }
  gdg_site_clear (&work.site);
}

void
gdg_assembly_clear (GdgAssembly *self)
{
  g_clear_pointer (&self->grid, gdg_grid_free);
  g_clear_pointer (&self->letters, g_array_unref);
  g_clear_pointer (&self->exits, g_array_unref);
}
