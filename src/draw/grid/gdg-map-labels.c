#include "draw/grid/gdg-map-layers.h"

#include "document/gdg-part-region.h"
#include "draw/grid/gdg-grid-draw.h"
#include "draw/scene/gdg-font.h"

#define FONT 12.5
#define LINE (1.2 * FONT)
#define PADDING 3.0
/* These are the side of a square of the same area. */
#define SMALLEST_REGION 30.0
#define OPENED_REGION 380.0
#define SMALLEST_MAP 200.0
#define MAX_LABELS 60
#define MAX_LABEL_WIDTH 180.0
#define MAX_MARKED_GOALS 8

typedef struct
{
  const GdgPartRegion *region;
  GdgBox seen;
  gboolean is_opened;
} Label;

static double
measure_side (GdgBox box)
{
  return sqrt (box.width * box.height);
}

/* A large region is named first, and so has the first claim to the room for that. */
static int
compare_labels (gconstpointer one, gconstpointer other)
{
  double left = measure_side (((const Label *) one)->seen),
         right = measure_side (((const Label *) other)->seen);

  return (left < right) - (left > right);
}

static GArray *
choose_labels (GdgScene *scene, const GArray *regions, GdgMapView view)
{
  GArray *labels = g_array_new (FALSE, FALSE, sizeof (Label));
  guint deepest = 0;

  for (guint i = 0; i < regions->len; i++)
    {
      const GdgPartRegion *region = &g_array_index (regions, GdgPartRegion, i);
      GdgBox box = gdg_map_view_place (view, region->area);
      Label label = { region, gdg_map_view_clip (view, box) };

      if (region->depth > deepest)
        continue;
      deepest = region->depth;
      if (label.seen.width <= 0 || label.seen.height <= 0 || measure_side (box) < SMALLEST_REGION)
        continue;
      label.is_opened = measure_side (box) > OPENED_REGION && i + 1 < regions->len
                        && region[1].depth > region->depth;
      deepest += label.is_opened ? 1 : 0;
      gdg_scene_box (scene, "region", box, 2,
                     GDG_STROKE (GDG_INK_REGION, label.is_opened ? 2.4 : 1.2));
      g_array_append_val (labels, label);
    }
  g_array_sort (labels, compare_labels);
  return labels;
}

static gboolean
claim_room (GArray *taken, GdgBox box)
{
  for (guint i = 0; i < taken->len; i++)
    if (gdg_box_overlaps (gdg_box_grow (box, 1), g_array_index (taken, GdgBox, i)))
      return FALSE;
  g_array_append_val (taken, box);
  return TRUE;
}

/* An opened region is named in its corner, and any other in its middle. The item is named under the
 * part if there is room. */
static void
draw_label (GdgScene *scene, const Label *label, GArray *taken)
{
  GdgBox seen = label->seen;
  double most = MIN (MAX_LABEL_WIDTH, seen.width + 2 * PADDING);

  if (seen.height < LINE || most < 3 * FONT)
    return;

  g_autofree char *part = gdg_font_shorten (label->region->part, FONT, TRUE, most);
  double part_width = gdg_font_measure (part, FONT, TRUE);
  double item_width =
      seen.height > 4 * LINE ? gdg_font_measure (label->region->item, FONT, FALSE) : INFINITY;
  gboolean names_item = item_width <= most && !g_str_equal (part, label->region->item);
  GdgBox box = gdg_box_around (gdg_box_centre (seen),
                               MAX (part_width, names_item ? item_width : 0) + 2 * PADDING,
                               (names_item ? 2 : 1) * LINE + PADDING);

  if (label->is_opened)
    box = (GdgBox){ seen.x + PADDING, seen.y + PADDING, box.width, box.height };
  if (!claim_room (taken, box))
    return;

  GdgPoint at = { gdg_box_centre (box).x, box.y + (PADDING + LINE) / 2 };
  gdg_scene_box (scene, "region-label", box, 4,
                 GDG_FILL (label->is_opened ? GDG_INK_CHECKED_FILL : GDG_INK_PAPER));
  gdg_scene_text (scene, "region-name", at, part,
                  (GdgTextStyle){ FONT, GDG_INK_TEXT, GDG_ALIGN_CENTRE, TRUE });
  if (names_item)
    gdg_scene_text (scene, "region-item", (GdgPoint){ at.x, at.y + LINE }, label->region->item,
                    (GdgTextStyle){ FONT, GDG_INK_MUTED, GDG_ALIGN_CENTRE, FALSE });
}

void
gdg_map_draw_regions (GdgScene *scene, const GArray *regions, GdgMapView view)
{
  if (regions == NULL)
    return;

  g_autoptr (GArray) labels = choose_labels (scene, regions, view);
  g_autoptr (GArray) taken = g_array_new (FALSE, FALSE, sizeof (GdgBox));
  for (guint i = 0; i < MIN (labels->len, MAX_LABELS); i++)
    draw_label (scene, &g_array_index (labels, Label, i), taken);
}

static GdgPoint
place_cell (GdgMapView view, GdgCell cell)
{
  return gdg_box_centre (gdg_map_view_place (view, (GdgArea){ cell.x, cell.y, 1, 1 }));
}

/* A letter stands outside the ring. It moves on outward while it would cover another. */
static void
draw_ports (GdgScene *scene, const GdgGrid *grid, const guint8 *escapes, GdgMapView view)
{
  g_autoptr (GArray) taken = g_array_new (FALSE, FALSE, sizeof (GdgBox));
  GdgCell ports[GDG_N_LETTERS];

  for (guint port = 0, count = gdg_grid_list_ports (grid, ports); port < count; port++)
    {
      GdgPoint inward = gdg_direction_heading (gdg_grid_inward (grid, ports[port]));
      GdgPoint gap = place_cell (view, ports[port]);
      GdgPoint at = gdg_point_add (gap, inward, -0.8 * FONT - view.cell_size / 2);
      GdgInk ink = escapes != NULL && escapes[port] ? GDG_INK_BAD : GDG_INK_TEXT;

      while (!claim_room (taken, gdg_box_around (at, FONT, FONT)))
        at = gdg_point_add (at, inward, -1.3 * FONT);
      gdg_scene_segment (scene, "port", gap, gdg_point_add (gap, inward, -3 - view.cell_size / 2),
                         GDG_STROKE (ink, 1));
      gdg_scene_text (scene, "port-name", at, (char[]){ gdg_grid_tile (grid, ports[port]), '\0' },
                      (GdgTextStyle){ 1.1 * FONT, ink, GDG_ALIGN_CENTRE, TRUE });
    }
}

static void
draw_goals (GdgScene *scene, const GdgGrid *grid, GdgMapView view)
{
  const guint8 *end = grid->marks + gdg_grid_size (grid), *goals[MAX_MARKED_GOALS];
  guint count = 0;

  for (const guint8 *at = grid->marks;
       (at = memchr (at, GDG_MARK_GOAL, (gsize) (end - at))) != NULL; at++)
    {
      if (count == MAX_MARKED_GOALS)
        return;
      goals[count++] = at;
    }
  for (guint i = 0; i < count; i++)
    gdg_scene_disc (scene, "goal",
                    place_cell (view, gdg_grid_cell (grid, (guint) (goals[i] - grid->marks))), 5,
                    GDG_OUTLINE (GDG_INK_GOOD_FILL, GDG_INK_GOOD, 2));
}

void
gdg_map_draw_landmarks (GdgScene *scene, const GdgGrid *grid, const guint8 *escapes,
                        const GdgMotion *motion, GdgMapView view)
{
  if (MAX (grid->width, grid->height) * view.cell_size < SMALLEST_MAP)
    return;
  draw_ports (scene, grid, escapes, view);
  draw_goals (scene, grid, view);
  if (motion->has_agent && !motion->has_left)
    gdg_draw_agent (scene,
                    gdg_point_add (view.origin, motion->agent, view.cell_size / GDG_CELL_SIZE),
                    motion->facing, 7);
}
