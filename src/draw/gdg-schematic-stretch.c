/* Makes room in a partly wired schematic by putting an empty row between any two rows in use, and
 * likewise columns. Nothing changes sides, and every face becomes wide enough for one more wire. */
#include "draw/gdg-schematic-private.h"

static int
along (GdgCell cell, GdgAxis axis)
{
  return axis == GDG_AXIS_X ? cell.x : cell.y;
}

static int
first_line (GdgArea area, GdgAxis axis)
{
  return axis == GDG_AXIS_X ? area.x : area.y;
}

static int
count_lines (GdgArea area, GdgAxis axis)
{
  return axis == GDG_AXIS_X ? area.width : area.height;
}

static void
tie (guint8 *tied, const GdgSchematic *self, GdgAxis axis, int from, int count)
{
  for (int line = from - first_line (self->frame, axis); count > 1; line++, count--)
    if (line >= 0 && line < count_lines (self->frame, axis))
      tied[line] = TRUE;
}

guint8 *
gdg_schematic_list_ties (const GdgSchematic *self, GdgAxis axis)
{
  int first = first_line (self->frame, axis), count = count_lines (self->frame, axis);
  guint8 *tied = g_new0 (guint8, count);

  tie (tied, self, axis, first, 2);
  tie (tied, self, axis, first + count - 2, 2);
  for (guint i = 0; i < self->unit->n_parts; i++)
    {
      GdgArea body = self->parts[i].body, caption = self->parts[i].caption;
      int from = MIN (first_line (body, axis) - 1, first_line (caption, axis));

      tie (tied, self, axis, from,
           MAX (first_line (body, axis) + count_lines (body, axis) + 1,
                first_line (caption, axis) + count_lines (caption, axis))
               - from);
    }
  return tied;
}

/* Where each line goes, counting both from the frame. */
static int *
spread_lines (const GdgSchematic *self, GdgAxis axis)
{
  int first = first_line (self->frame, axis), count = count_lines (self->frame, axis);
  g_autofree guint8 *tied = gdg_schematic_list_ties (self, axis);
  g_autofree guint8 *used = g_new0 (guint8, count);
  int *moved = g_new0 (int, count);

  for (int line = 0; line < count; line++)
    used[line] = tied[line] || (line > 0 && tied[line - 1]);
  for (guint end = 0; end < self->unit->wiring->n_ends; end++)
    for (guint i = 1; i < self->routes[end].n_own; i++)
      {
        const GdgCell *cell = &g_array_index (self->routes[end].points, GdgCell, i);

        if (along (cell[0], axis) == along (cell[-1], axis))
          used[along (cell[0], axis) - first] = TRUE;
      }
  for (int line = 1; line < count; line++)
    moved[line] = moved[line - 1] + (used[line] && used[line - 1] && !tied[line - 1] ? 2 : 1);
  return moved;
}

typedef struct
{
  GdgArea frame;
  const int *columns, *rows;
} Spread;

static GdgCell
move_cell (const Spread *spread, GdgCell cell)
{
  return (GdgCell){ spread->frame.x + spread->columns[cell.x - spread->frame.x],
                    spread->frame.y + spread->rows[cell.y - spread->frame.y] };
}

static void
move_route (const Spread *spread, GdgRoute *route)
{
  g_autoptr (GArray) old = route->points;
  GdgCell at = move_cell (spread, g_array_index (old, GdgCell, 0));

  route->points = g_array_new (FALSE, FALSE, sizeof (GdgCell));
  g_array_append_val (route->points, at);
  for (guint i = 1; i < route->n_own; i++)
    for (GdgCell to = move_cell (spread, g_array_index (old, GdgCell, i));
         !gdg_cell_equal (at, to);)
      {
        at = gdg_cell_move (at, gdg_cell_towards (at, to), 1);
        g_array_append_val (route->points, at);
      }
  route->n_own = route->points->len;
}

gboolean
gdg_schematic_stretch (GdgSchematic *self)
{
  g_autofree int *columns = spread_lines (self, GDG_AXIS_X);
  g_autofree int *rows = spread_lines (self, GDG_AXIS_Y);
  const GdgWiring *wiring = self->unit->wiring;
  Spread spread = { self->frame, columns, rows };
  int width = columns[self->frame.width - 1] + 1, height = rows[self->frame.height - 1] + 1;

  if ((gint64) width * height > GDG_MAX_LATTICE_POINTS
      || (width == self->frame.width && height == self->frame.height))
    return FALSE;
  self->frame.width = width;
  self->frame.height = height;
  for (guint end = 0; end < wiring->n_ends; end++)
    {
      self->pins[end].at = move_cell (&spread, self->pins[end].at);
      if (self->routes[end].points != NULL)
        move_route (&spread, &self->routes[end]);
    }
  for (guint i = 0; i < wiring->n_parts; i++)
    {
      GdgPose pose = self->parts[i].pose;
      GdgCell corner = move_cell (&spread, (GdgCell){ pose.x, pose.y });

      gdg_schematic_place_part (self, i,
                                (GdgPose){ corner.x, corner.y, pose.turns, pose.mirrored });
    }
  return TRUE;
}
