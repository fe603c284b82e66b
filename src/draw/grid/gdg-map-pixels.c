#include "draw/grid/gdg-map-layers.h"

#include "draw/scene/gdg-palette.h"

void
gdg_map_list_inks (guint8 inks[GDG_N_TILE_CODES])
{
  memset (inks, GDG_INK_FLOOR, GDG_N_TILE_CODES);
  for (const GdgGame *const *game = gdg_games (); *game != NULL; game++)
    for (const GdgTile *tile = (*game)->tiles; tile->symbol != '\0'; tile++)
      if (tile->look == GDG_LOOK_WALL)
        inks[(guint8) tile->symbol] = GDG_INK_WALL;
      else if (tile->look == GDG_LOOK_HOLE)
        inks[(guint8) tile->symbol] = GDG_INK_TEXT;
      else if (tile->look != GDG_LOOK_FLOOR)
        inks[(guint8) tile->symbol] = GDG_INK_BLOCK;
}

/* Two samples to a pixel: the cell, out of @n_cells, under each. */
static int *
list_samples (double first_pixel, int n_pixels, double cell_size, int n_cells)
{
  int *cells = g_new0 (int, 2 * (gsize) n_pixels);

  for (int i = 0; i < 2 * n_pixels; i++)
    cells[i] = (int) CLAMP ((first_pixel + 0.25 + i / 2.0) / cell_size, 0, n_cells - 1);
  return cells;
}

void
gdg_map_paint_pixels (cairo_t *cr, const GdgGrid *grid, GdgMapView view, gboolean dark)
{
  GdgBox seen = gdg_map_view_clip (view, gdg_map_view_place (view, gdg_grid_area (grid)));
  GdgPoint corner = { round (seen.x), round (seen.y) };
  int width = (int) round (seen.width), height = (int) round (seen.height);

  if (width <= 0 || height <= 0)
    return;

  g_autofree int *columns =
      list_samples (corner.x - view.origin.x, width, view.cell_size, grid->width);
  g_autofree int *rows =
      list_samples (corner.y - view.origin.y, height, view.cell_size, grid->height);
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_RGB24, width, height);
  guint8 inks[GDG_N_TILE_CODES], *line = cairo_image_surface_get_data (image);
  int stride = cairo_image_surface_get_stride (image);
  guint32 quarters[GDG_N_TILE_CODES];

  gdg_map_list_inks (inks);
  for (guint tile = 0; tile < GDG_N_TILE_CODES; tile++)
    quarters[tile] = gdg_ink_get_rgb (inks[tile], dark) >> 2 & 0x3f3f3f;
  for (gsize y = 0; line != NULL && y < (gsize) height; y++, line += stride)
    {
      const guint8 *upper = (const guint8 *) grid->tiles + (gssize) rows[2 * y] * grid->width;
      const guint8 *lower = (const guint8 *) grid->tiles + (gssize) rows[2 * y + 1] * grid->width;
      guint32 *pixels = (guint32 *) (gpointer) line;

      if (y > 0 && rows[2 * y - 2] == rows[2 * y + 1])
        memcpy (line, line - stride, (gsize) stride);
      else
        for (gsize x = 0; x < (gsize) width; x++)
          pixels[x] = quarters[upper[columns[2 * x]]] + quarters[upper[columns[2 * x + 1]]]
                      + quarters[lower[columns[2 * x]]] + quarters[lower[columns[2 * x + 1]]];
    }
  cairo_surface_mark_dirty (image);
  cairo_set_source_surface (cr, image, corner.x, corner.y);
  cairo_paint (cr);
  cairo_surface_destroy (image);
}
