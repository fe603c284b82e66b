#include "app/search/gdg-search-form.h"

#include "app/widgets/gdg-canvas.h"
#include "app/widgets/gdg-widget-helpers.h"

struct _GdgSketchPad
{
  AdwBin parent;
  GdgCanvas *canvas;
  GdgGrid *grid;
  guint8 *marks, *before; /* the latter as they were when the drag began */
  GdgCell anchor, cursor;
};

G_DEFINE_FINAL_TYPE (GdgSketchPad, gdg_sketch_pad, ADW_TYPE_BIN)

static GdgCell
clamp_cell (const GdgSketchPad *self, GdgCell cell)
{
  return (GdgCell){ CLAMP (cell.x, 0, self->grid->width - 1),
                    CLAMP (cell.y, 0, self->grid->height - 1) };
}

/* Gives the rectangle from the anchor to the cursor the mark that the anchor did not have. */
static void
sweep (GdgSketchPad *self, GdgCell cursor)
{
  GdgCell anchor = self->anchor;

  self->cursor = cursor = clamp_cell (self, cursor);
  memcpy (self->marks, self->before, gdg_grid_size (self->grid));
  for (int y = MIN (anchor.y, cursor.y); y <= MAX (anchor.y, cursor.y); y++)
    for (int x = MIN (anchor.x, cursor.x); x <= MAX (anchor.x, cursor.x); x++)
      self->marks[gdg_grid_index (self->grid, (GdgCell){ x, y })] =
          !self->before[gdg_grid_index (self->grid, anchor)];
  gdg_canvas_redraw (self->canvas);
}

static void
toggle (GdgSketchPad *self, GdgCell cell)
{
  self->anchor = cell;
  memcpy (self->before, self->marks, gdg_grid_size (self->grid));
  sweep (self, cell);
}

static gboolean
press (gpointer owner, GdgPoint point, guint button)
{
  GdgSketchPad *self = owner;

  if (self->grid == NULL || button != GDK_BUTTON_PRIMARY
      || !gdg_grid_contains (self->grid, gdg_cell_at (point)))
    return FALSE;
  toggle (self, gdg_cell_at (point));
  return TRUE;
}

static void
drag (gpointer owner, GdgPoint point)
{
  if (GDG_SKETCH_PAD (owner)->grid != NULL)
    sweep (owner, gdg_cell_at (point));
}

static gboolean
key (gpointer owner, guint keyval, GdkModifierType modifiers)
{
  GdgSketchPad *self = owner;
  GdgDirection direction;

  if (self->grid == NULL)
    return FALSE;
  if (keyval == GDK_KEY_space)
    toggle (self, self->cursor);
  else if (gdg_key_get_direction (keyval, &direction))
    self->cursor = clamp_cell (self, gdg_cell_move (self->cursor, direction, 1));
  else
    return FALSE;
  gdg_canvas_reveal (self->canvas, gdg_cell_box (self->cursor));
  gdg_canvas_redraw (self->canvas);
  return TRUE;
}

static void
decorate (gpointer owner, GdgScene *overlay)
{
  GdgSketchPad *self = owner;

  if (self->grid == NULL)
    return;

  GdgArea area = gdg_grid_find_area_under (self->grid, gdg_canvas_get_visible (self->canvas));
  for (GdgCell cell = { 0, area.y }; cell.y < area.y + area.height; cell.y++)
    for (cell.x = area.x; cell.x < area.x + area.width; cell.x++)
      if (self->marks[gdg_grid_index (self->grid, cell)])
        gdg_scene_disc (overlay, "free", gdg_box_centre (gdg_cell_box (cell)), GDG_CELL_SIZE / 6,
                        GDG_OUTLINE (GDG_INK_ACCENT, GDG_INK_PAPER, 1.5));
  if (gdg_widget_holds_focus (self->canvas))
    gdg_scene_box (overlay, "selection", gdg_cell_box (self->cursor), 2,
                   GDG_STROKE (GDG_INK_ACCENT, 2));
}

static void
forget (GdgSketchPad *self)
{
  g_clear_pointer (&self->grid, gdg_grid_free);
  g_clear_pointer (&self->marks, g_free);
  g_clear_pointer (&self->before, g_free);
}

void
gdg_sketch_pad_set_grid (GdgSketchPad *self, const GdgGrid *grid)
{
  gboolean keeps_marks = grid != NULL && self->grid != NULL && grid->width == self->grid->width
                         && grid->height == self->grid->height;
  g_autofree guint8 *marks = keeps_marks ? g_steal_pointer (&self->marks) : NULL;

  forget (self);
  gdg_canvas_take_scene (self->canvas, grid != NULL ? gdg_grid_draw (grid, "", NULL) : NULL);
  if (grid == NULL)
    return;
  self->grid = gdg_grid_copy (grid);
  self->marks = keeps_marks ? g_steal_pointer (&marks) : g_new0 (guint8, gdg_grid_size (grid));
  self->before = g_new0 (guint8, gdg_grid_size (grid));
  if (keeps_marks)
    return;
  self->anchor = self->cursor = clamp_cell (self, (GdgCell){ 1, 1 });
  gdg_sketch_pad_mark_all (self, TRUE);
  gdg_canvas_fit (self->canvas);
}

void
gdg_sketch_pad_mark_all (GdgSketchPad *self, gboolean is_free)
{
  for (guint i = 0; self->grid != NULL && i < gdg_grid_size (self->grid); i++)
    self->marks[i] =
        is_free && gdg_grid_count_edges (self->grid, gdg_grid_cell (self->grid, i)) == 0;
  gdg_canvas_redraw (self->canvas);
}

guint8 *
gdg_sketch_pad_dup_marks (GdgSketchPad *self)
{
  return self->grid != NULL ? g_memdup2 (self->marks, gdg_grid_size (self->grid)) : NULL;
}

static void
gdg_sketch_pad_finalize (GObject *object)
{
  forget (GDG_SKETCH_PAD (object));
  G_OBJECT_CLASS (gdg_sketch_pad_parent_class)->finalize (object);
}

static void
gdg_sketch_pad_class_init (GdgSketchPadClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = gdg_sketch_pad_finalize;
}

static void
gdg_sketch_pad_init (GdgSketchPad *self)
{
  static const GdgCanvasDelegate delegate = {
    .press = press, .drag = drag, .release = drag, .key = key, .decorate = decorate
  };

  self->canvas = g_object_new (GDG_TYPE_CANVAS, "name", "sketch", NULL);
  gdg_canvas_set_delegate (
      self->canvas, &delegate, self,
      _ ("Sketch. Arrow keys move, and Space marks a cell as free to change."));
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->canvas));
}
