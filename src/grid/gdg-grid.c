#include "grid/gdg-grid.h"

#include "base/gdg-error.h"
#include "grid/script/gdg-script.h"

#include <glib/gi18n.h>
#include <math.h>

GdgGrid *
gdg_grid_allocate (const GdgGridClass *klass, int width, int height)
{
  GdgGrid *self = g_new0 (GdgGrid, 1);

  *self = (GdgGrid){ klass, width, height, .rules = GDG_DEFAULT_RULES };
  self->tiles = g_new0 (char, gdg_grid_size (self));
  self->marks = g_new0 (guint8, gdg_grid_size (self));
  memset (self->tiles, GDG_TILE_WALL, gdg_grid_size (self));
  for (int y = 1; width > 2 && y < height - 1; y++)
    memset (self->tiles + gdg_grid_index (self, (GdgCell){ 1, y }), GDG_TILE_FLOOR,
            (gsize) width - 2);
  return self;
}

gboolean
gdg_grid_check_size (gint64 width, gint64 height, GError **error)
{
  if (width < 1 || height < 1)
    return gdg_fail (error, _ ("the grid is empty"));
  if (width > GDG_MAX_GRID_SIDE || height > GDG_MAX_GRID_SIDE
      || width * height > GDG_MAX_GRID_CELLS)
    return gdg_fail (error,
                     _ ("the grid is %ld by %ld; the limit is %d cells a side and %d in all"),
                     (long) width, (long) height, GDG_MAX_GRID_SIDE, GDG_MAX_GRID_CELLS);
  return TRUE;
}

gboolean
gdg_grid_refuse_row (guint row, gsize length, gsize width, GError **error)
{
  g_autofree char *where = g_strdup_printf (_ ("row %u"), row + 1);

  return gdg_fail (
      error, _ ("%s has %lu cells, but the first row has %lu; all rows must be the same length"),
      where, (gulong) length, (gulong) width);
}

GdgGrid *
gdg_grid_copy (const GdgGrid *self)
{
  GdgGrid *copy = g_memdup2 (self, sizeof *self);

  copy->tiles = g_memdup2 (self->tiles, gdg_grid_size (self));
  copy->marks = g_memdup2 (self->marks, gdg_grid_size (self));
  copy->glyphs = g_memdup2 (self->glyphs, gdg_grid_size (self) * sizeof (gunichar));
  if (self->script != NULL)
    copy->objects =
        g_memdup2 (self->objects, gdg_script_get_n_objects (gdg_script_ref (self->script))
                                      * gdg_words_for (gdg_grid_size (self)) * sizeof (GdgWord));
  return copy;
}

void
gdg_grid_free (GdgGrid *self)
{
  g_free (self->tiles);
  g_free (self->marks);
  g_clear_pointer (&self->script, gdg_script_unref);
  g_free (self->glyphs);
  g_free (self->objects);
  g_free (self);
}

GStrv
gdg_grid_to_rows (const GdgGrid *self)
{
  GStrv rows = g_new0 (char *, self->height + 1);

  for (int y = 0; y < self->height; y++)
    {
      guint first = gdg_grid_index (self, (GdgCell){ 0, y });

      rows[y] = self->glyphs != NULL
                    ? g_ucs4_to_utf8 (self->glyphs + first, self->width, NULL, NULL, NULL)
                    : g_strndup (self->tiles + first, (gsize) self->width);
    }
  return rows;
}

gboolean
gdg_grid_has_inner_port (const GdgGrid *self)
{
  for (guint i = 0; !self->klass->has_tiles && i < gdg_grid_size (self); i++)
    if (gdg_tile_is_port (self->tiles[i])
        && gdg_grid_count_edges (self, gdg_grid_cell (self, i)) == 0)
      return TRUE;
  return FALSE;
}

static gboolean
order_is_given (const GdgGrid *self)
{
  for (guint i = 0; i < gdg_grid_size (self); i++)
    if (gdg_tile_is_port (self->tiles[i]) && strchr (self->port_order, self->tiles[i]) == NULL)
      return FALSE;
  return TRUE;
}

gboolean
gdg_grid_order_is_known (const GdgGrid *self)
{
  return !gdg_grid_has_inner_port (self) || order_is_given (self);
}

/* Clockwise from the top left corner, with the grid squeezed into a square. */
static double
measure_round_centre (const GdgGrid *self, GdgCell cell)
{
  double x = (cell.x + 0.5) / self->width - 0.5, y = (cell.y + 0.5) / self->height - 0.5;
  double angle = atan2 (x - y, -x - y);

  return angle < 0 ? angle + 2 * G_PI : angle;
}

static double
measure_in_order (const GdgGrid *self, GdgCell cell)
{
  return (double) (strchr (self->port_order, gdg_grid_tile (self, cell)) - self->port_order);
}

static double
measure_along_ring (const GdgGrid *self, GdgCell cell)
{
  if (cell.y == 0 || cell.x == self->width - 1)
    return cell.x + cell.y;
  return 2 * (self->width + self->height) - cell.x - cell.y;
}

guint
gdg_grid_list_ports (const GdgGrid *self, GdgCell cells[GDG_N_LETTERS])
{
  double (*measure) (const GdgGrid *, GdgCell) = measure_along_ring;
  gboolean has_inner_port = gdg_grid_has_inner_port (self);
  guint count = 0;

  if (has_inner_port && order_is_given (self))
    measure = measure_in_order;
  else if (has_inner_port)
    measure = measure_round_centre;
  for (GdgCell cell = { 0, 0 }; cell.y < self->height; cell.y++)
    {
      gboolean is_whole_row = has_inner_port || cell.y == 0 || cell.y == self->height - 1;

      for (cell.x = 0; cell.x < self->width && count < GDG_N_LETTERS;
           cell.x += is_whole_row ? 1 : MAX (self->width - 1, 1))
        if (gdg_tile_is_port (gdg_grid_tile (self, cell)))
          {
            guint at = count++;

            for (; at > 0 && measure (self, cells[at - 1]) > measure (self, cell); at--)
              cells[at] = cells[at - 1];
            cells[at] = cell;
          }
    }
  return count;
}

const char *
gdg_grid_get_port_name (const GdgGrid *self, char letter)
{
  const char *name = self->port_names[letter - 'A'];

  return name != NULL ? name : g_intern_string ((char[]){ letter, '\0' });
}

GdgAlphabet *
gdg_grid_make_alphabet (const GdgGrid *self)
{
  GdgCell cells[GDG_N_LETTERS];
  const char *names[GDG_N_LETTERS + 1] = { NULL };
  guint n_ports = gdg_grid_list_ports (self, cells);
  g_auto (GStrv) agent_states = self->klass->list_agent_states != NULL && n_ports > 0
                                    ? self->klass->list_agent_states (self)
                                    : NULL;

  for (guint port = 0; port < n_ports; port++)
    names[port] = gdg_grid_get_port_name (self, gdg_grid_tile (self, cells[port]));

  GdgAlphabet *alphabet = gdg_alphabet_new (names, (const char *const *) agent_states);
  for (guint port = 0; port < n_ports; port++)
    alphabet->cargo[port] = self->blocks[gdg_grid_tile (self, cells[port]) - 'A'];
  return alphabet;
}

GdgDirection
gdg_grid_inward (const GdgGrid *self, GdgCell cell)
{
  if (cell.y == 0)
    return GDG_DOWN;
  if (cell.y == self->height - 1)
    return GDG_UP;
  return cell.x == 0 ? GDG_RIGHT : GDG_LEFT;
}

gboolean
gdg_grid_find_mark (const GdgGrid *self, GdgCellMark mark, GdgCell *cell)
{
  for (guint i = 0; i < gdg_grid_size (self); i++)
    if ((self->marks[i] & mark) != 0)
      {
        if (cell != NULL)
          *cell = gdg_grid_cell (self, i);
        return TRUE;
      }
  return FALSE;
}
