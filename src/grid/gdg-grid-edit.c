#include "grid/gdg-grid-edit.h"

#include "base/gdg-error.h"
#include "grid/scripted/gdg-scripted-grid.h"

#include <glib/gi18n.h>

static char *
find_tile (const GdgGrid *self, char tile)
{
  return memchr (self->tiles, tile, gdg_grid_size (self));
}

gboolean
gdg_grid_paint (GdgGrid *self, GdgCell cell, char tile)
{
  if (!gdg_grid_contains (self, cell) || !self->klass->admit (self, cell, tile))
    return FALSE;

  guint index = gdg_grid_index (self, cell);
  char old = self->tiles[index];
  if (gdg_tile_is_port (tile) && find_tile (self, tile) != NULL)
    *find_tile (self, tile) = GDG_TILE_WALL;
  self->tiles[index] = tile;
  if (gdg_tile_is_port (old) && find_tile (self, old) == NULL)
    {
      self->blocks[old - 'A'] = GDG_CARGO_NONE;
      self->port_names[old - 'A'] = NULL;
    }
  if (tile != GDG_TILE_FLOOR)
    self->marks[index] &= tile == GDG_TILE_WALL ? 0 : GDG_MARK_GOAL;
  return TRUE;
}

void
gdg_grid_paint_glyph (GdgGrid *self, GdgCell cell, gunichar glyph)
{
  if (gdg_grid_paint (self, cell, GDG_TILE_FLOOR))
    self->glyphs[gdg_grid_index (self, cell)] = glyph;
}

gboolean
gdg_grid_mark (GdgGrid *self, GdgCell cell, GdgCellMark mark, gboolean present)
{
  if (!gdg_grid_contains (self, cell) || gdg_grid_count_edges (self, cell) > 0)
    return FALSE;

  guint index = gdg_grid_index (self, cell);
  GdgCell old;
  if (present && mark == GDG_MARK_START && gdg_grid_find_mark (self, mark, &old))
    self->marks[gdg_grid_index (self, old)] &= (guint8) ~mark;
  if (present && (mark == GDG_MARK_START || self->tiles[index] == GDG_TILE_WALL))
    self->tiles[index] = GDG_TILE_FLOOR;
  self->marks[index] = (guint8) (present ? self->marks[index] | mark : self->marks[index] & ~mark);
  return TRUE;
}

char
gdg_grid_free_letter (const GdgGrid *self)
{
  for (int letter = 'A'; letter <= 'Z'; letter++)
    if (find_tile (self, (char) letter) == NULL)
      return (char) letter;
  return '\0';
}

GdgArea
gdg_grid_area (const GdgGrid *self)
{
  return (GdgArea){ 0, 0, self->width, self->height };
}

static GdgGrid *
new_like (const GdgGrid *self, int width, int height)
{
  GdgGrid *grid = self->klass->make_blank (self, width, height);

  if (self->objects != NULL)
    grid->objects = g_new0 (GdgWord, gdg_scripted_grid_get_shape (grid).n_words);
  memcpy (grid->port_names, self->port_names, sizeof grid->port_names);
  memcpy (grid->port_order, self->port_order, sizeof grid->port_order);
  memcpy (grid->blocks, self->blocks, sizeof grid->blocks);
  return grid;
}

static void
copy_cell (GdgGrid *to, GdgCell at, const GdgGrid *from, GdgCell source)
{
  to->tiles[gdg_grid_index (to, at)] = gdg_grid_tile (from, source);
  to->marks[gdg_grid_index (to, at)] = from->marks[gdg_grid_index (from, source)];
  if (to->glyphs != NULL)
    to->glyphs[gdg_grid_index (to, at)] = from->glyphs[gdg_grid_index (from, source)];
  for (gsize object = 0; from->objects != NULL && object < gdg_script_get_n_objects (to->script);
       object++)
    if (gdg_bit_get (from->objects + object * gdg_words_for (gdg_grid_size (from)),
                     gdg_grid_index (from, source)))
      gdg_bit_set (to->objects + object * gdg_words_for (gdg_grid_size (to)),
                   gdg_grid_index (to, at));
}

GdgGrid *
gdg_grid_extract (const GdgGrid *self, GdgArea area)
{
  GdgGrid *piece = new_like (self, area.width, area.height);

  for (guint i = 0; i < gdg_grid_size (piece); i++)
    {
      GdgCell cell = gdg_grid_cell (piece, i);

      copy_cell (piece, cell, self, (GdgCell){ area.x + cell.x, area.y + cell.y });
    }
  return piece;
}

void
gdg_grid_erase (GdgGrid *self, GdgArea area)
{
  g_autoptr (GdgGrid) blank = new_like (self, self->width, self->height);

  for (guint i = 0; i < gdg_grid_size (self); i++)
    {
      GdgCell cell = gdg_grid_cell (self, i);

      if (gdg_area_contains (area, cell))
        {
          gdg_grid_paint (self, cell, blank->tiles[i]);
          copy_cell (self, cell, blank, cell);
        }
    }
}

void
gdg_grid_paste (GdgGrid *self, const GdgGrid *piece, GdgCell at)
{
  for (guint i = 0; i < gdg_grid_size (piece); i++)
    {
      GdgCell offset = gdg_grid_cell (piece, i), cell = { at.x + offset.x, at.y + offset.y };
      char tile = piece->tiles[i];

      if (!gdg_grid_paint (self, cell, tile))
        gdg_grid_paint (self, cell, GDG_TILE_FLOOR);
      else if (gdg_tile_is_port (tile) && piece->blocks[tile - 'A'] != GDG_CARGO_NONE)
        self->blocks[tile - 'A'] = piece->blocks[tile - 'A'];
      if (self->glyphs != NULL && gdg_grid_contains (self, cell))
        self->glyphs[gdg_grid_index (self, cell)] = piece->glyphs[i];
      if (gdg_tile_is_port (tile))
        self->port_names[tile - 'A'] = piece->port_names[tile - 'A'];
      gdg_grid_mark (self, cell, GDG_MARK_START, (piece->marks[i] & GDG_MARK_START) != 0);
      gdg_grid_mark (self, cell, GDG_MARK_GOAL, (piece->marks[i] & GDG_MARK_GOAL) != 0);
    }
}

GdgGrid *
gdg_grid_transform (const GdgGrid *self, GdgPose pose)
{
  GdgPlace place = { .pose = pose };
  GdgArea area = gdg_place_area (place, self->width, self->height);
  GdgGrid *result = new_like (self, area.width, area.height);

  for (guint i = 0; i < gdg_grid_size (self); i++)
    {
      GdgCell from = gdg_grid_cell (self, i),
              to = gdg_place_cell (place, self->width, self->height, from);

      copy_cell (result, to, self, from);
      result->tiles[gdg_grid_index (result, to)] = gdg_tile_turn (self->tiles[i], pose);
    }
  if (gdg_pose_is_mirrored (pose))
    g_strreverse (result->port_order);
  return result;
}

/* Growing draws the side's walls outward and gives each of its ports a corridor, so the
 * behaviour stays as it was. */
static GdgGrid *
resize_right (const GdgGrid *self, int amount, GError **error)
{
  int width = self->width + amount;

  if (width < 3)
    return gdg_fail_null (error, _ ("The grid cannot get any smaller."));
  if (!gdg_grid_check_size (width, self->height, error))
    return NULL;

  g_autoptr (GdgGrid) result = new_like (self, width, self->height);
  for (guint i = 0; i < gdg_grid_size (result); i++)
    {
      GdgCell cell = gdg_grid_cell (result, i);
      gboolean added = cell.x >= self->width - 1 && cell.x < width - 1;

      copy_cell (result, cell, self,
                 (GdgCell){ added || cell.x == width - 1 ? self->width - 1 : cell.x, cell.y });
      if (added && gdg_tile_is_port (result->tiles[i]))
        result->tiles[i] = GDG_TILE_FLOOR;
    }
  for (int letter = 'A'; letter <= 'Z'; letter++)
    if (find_tile (self, (char) letter) != NULL && find_tile (result, (char) letter) == NULL)
      return gdg_fail_null (error, _ ("Port %c is in the way. Move or remove it first."), letter);
  return g_steal_pointer (&result);
}

GdgGrid *
gdg_grid_resize (const GdgGrid *self, GdgDirection side, int amount, GError **error)
{
  GdgPose pose = gdg_pose_aim (side, GDG_RIGHT, FALSE);
  g_autoptr (GdgGrid) turned = gdg_grid_transform (self, pose);
  g_autoptr (GdgGrid) resized = resize_right (turned, amount, error);

  return resized != NULL ? gdg_grid_transform (resized, gdg_pose_invert (pose)) : NULL;
}
