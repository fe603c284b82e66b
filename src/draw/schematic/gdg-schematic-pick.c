#include "draw/schematic/gdg-schematic.h"

guint
gdg_schematic_pick_end (const GdgSchematic *self, GdgPoint point)
{
  double nearest = 1.1 * GDG_LATTICE;
  guint picked = GDG_NONE;

  for (guint end = 0; end < gdg_unit_get_wiring (self->unit)->n_ends; end++)
    if (gdg_point_distance (point, gdg_lattice_point (self->pins[end].at)) < nearest)
      {
        nearest = gdg_point_distance (point, gdg_lattice_point (self->pins[end].at));
        picked = end;
      }
  return picked;
}

guint
gdg_schematic_pick_part (const GdgSchematic *self, GdgPoint point)
{
  for (guint i = self->unit->n_parts; i-- > 0;)
    if (gdg_box_contains (gdg_box_grow (gdg_lattice_box (self->parts[i].body), GDG_LATTICE / 2),
                          point)
        || gdg_box_contains (gdg_lattice_box (self->parts[i].caption), point))
      return i;
  return GDG_NONE;
}

guint
gdg_schematic_pick_wire (const GdgSchematic *self, GdgPoint point)
{
  for (guint end = 0; end < gdg_unit_get_wiring (self->unit)->n_ends; end++)
    for (guint i = 1; i < self->routes[end].n_own; i++)
      {
        const GdgCell *cell = &g_array_index (self->routes[end].points, GdgCell, i);

        if (gdg_segment_hits_box (gdg_lattice_point (cell[-1]), gdg_lattice_point (cell[0]),
                                  gdg_box_around (point, GDG_LATTICE, GDG_LATTICE)))
          return end;
      }
  return GDG_NONE;
}
