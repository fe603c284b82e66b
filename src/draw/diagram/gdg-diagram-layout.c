/* dot while it is quick, springs beyond that, a list for one state's neighbours, and the author's
 * positions over all. */
#include "draw/diagram/gdg-diagram.h"
#include "draw/diagram/gdg-network-fan.h"
#include "draw/scene/gdg-font.h"

#define MAX_DOT_EDGES 90
#define MAX_EDGES_FOR_TWO_TRIES 40
#define STATE_SIZE 42.0
#define START_ARROW 30.0
#define WANTED_ASPECT 1.3
#define SPRING_LENGTH 170.0
#define STATE_SPACING 96.0
#define RING_SPACING 100.0
#define MAX_SPREADINGS 3
#define TALLEST_ASPECT 1.6
#define NARROW_LABEL 80.0

static GdgBox
measure_labels (const GdgDiagram *self, guint index)
{
  const GdgDiagramEdge *edge = gdg_diagram_edge (self, index);
  g_autofree char *star = gdg_diagram_get_star (self, index);
  guint rows = gdg_diagram_count_label_rows (self, index),
        columns = star != NULL ? 1 : (edge->labels->len + rows - 1) / rows;
  GdgBox size = { .height = GDG_DIAGRAM_FONT * GDG_FONT_LEADING * rows };

  for (guint i = 0; i < (star != NULL ? 1 : edge->labels->len); i++)
    size.width = MAX (
        size.width, gdg_font_measure (star != NULL ? star : gdg_diagram_edge_label (edge, i)->text,
                                      GDG_DIAGRAM_FONT, FALSE));
  size.width = columns * (size.width + GDG_DIAGRAM_COLUMN_GAP) - GDG_DIAGRAM_COLUMN_GAP;
  return size;
}

static void
build_network (const GdgDiagram *self, GdgNetwork *network)
{
  guint start = GDG_NONE;

  gdg_network_init (network);
  for (guint i = 0; i < self->states->len; i++)
    {
      const GdgDiagramState *state = gdg_diagram_state (self, i);
      double name = gdg_font_measure (state->name, GDG_DIAGRAM_FONT, TRUE);
      /* An ellipse is narrower at the top of a name than at its middle. */
      double width = MAX (name + 22, 1.13 * name) + (state->mark == GDG_STANDING_CHECKED ? 8 : 0);

      gdg_network_add_node (network, width < STATE_SIZE + 6 ? STATE_SIZE : width, STATE_SIZE,
                            FALSE);
      start = state->state == 0 && i == 0 ? i : start;
    }
  for (guint i = 0; i < self->edges->len; i++)
    {
      GdgBox size = measure_labels (self, i);

      gdg_network_add_link (network, gdg_diagram_edge (self, i)->from,
                            gdg_diagram_edge (self, i)->to, size.width, size.height);
    }
  if (start != GDG_NONE)
    {
      gdg_network_add_node (network, 1, 1, FALSE);
      gdg_network_add_link (network, self->states->len, start, 0, 0)->weight = 8;
    }
}

/* How much the figure must shrink to fit a pane of the usual shape, or if it is to keep within a
 * @width and does not, a column of a page. */
static double
measure_bulk (const GdgNetwork *network, double width)
{
  GdgBox bounds = gdg_network_get_bounds (network);

  return MAX (bounds.width / WANTED_ASPECT, bounds.height)
         + (bounds.width > width ? 2 * TALLEST_ASPECT * bounds.width : 0);
}

/* dot makes the start arrow as long as the ranks are apart. */
static void
shorten_start_arrow (GdgNetwork *network)
{
  GdgLink *link = gdg_network_link (network, network->links->len - 1);
  GdgPoint end = g_array_index (link->curve, GdgPoint, link->curve->len - 1);
  GdgPoint start = gdg_point_add (link->tip, gdg_point_heading (link->tip, end), START_ARROW);

  if (gdg_point_distance (g_array_index (link->curve, GdgPoint, 0), link->tip) < 1.2 * START_ARROW)
    return;
  g_array_append_vals (g_array_set_size (link->curve, 0), (GdgPoint[]){ start, start, end, end },
                       4);
  gdg_network_node (network, link->from)->box = gdg_box_around (start, 1, 1);
}

static gboolean
arrange_with_dot (GdgNetwork *network, GdgArrangement arrangement)
{
  if (!gdg_network_arrange (network, arrangement))
    return FALSE;
  shorten_start_arrow (network);
  return TRUE;
}

static gboolean
arrange_in_ranks (GdgDiagram *self, double width)
{
  g_auto (GdgNetwork) other = { 0 };

  if (self->edges->len > MAX_DOT_EDGES || !arrange_with_dot (&self->network, GDG_ARRANGE_ACROSS))
    return FALSE;
  if ((self->edges->len > MAX_EDGES_FOR_TWO_TRIES && isinf (width))
      || measure_bulk (&self->network, width) < 330)
    return TRUE;

  build_network (self, &other);
  other.cancellable = self->network.cancellable;
  if (arrange_with_dot (&other, GDG_ARRANGE_DOWN)
      && 1.1 * measure_bulk (&other, width) < measure_bulk (&self->network, width))
    {
      GdgNetwork across = self->network;

      self->network = other;
      other = across;
    }
  return TRUE;
}

static GdgPoint
centre_of (const GdgDiagram *self, guint node)
{
  return gdg_box_centre (gdg_network_node (&self->network, node)->box);
}

static void
move_node (GdgDiagram *self, guint node, GdgPoint to)
{
  GdgBox *box = &gdg_network_node (&self->network, node)->box;

  *box = gdg_box_around (to, box->width, box->height);
}

static void
spread (GdgDiagram *self, double factor)
{
  for (guint i = 0; i < self->states->len; i++)
    move_node (self, i, gdg_point_add ((GdgPoint){ 0, 0 }, centre_of (self, i), factor));
}

/* States that the author placed stay put. */
static void
push_apart (GdgDiagram *self)
{
  for (int round = 0; round < 40; round++)
    for (guint i = 0; i < self->states->len; i++)
      for (guint j = 0; !gdg_diagram_state (self, i)->is_placed && j < self->states->len; j++)
        {
          double wanted = STATE_SPACING - STATE_SIZE
                          + (gdg_network_node (&self->network, i)->box.width
                             + gdg_network_node (&self->network, j)->box.width)
                                / 2;
          double lack = wanted - gdg_point_distance (centre_of (self, i), centre_of (self, j));

          if (i != j && lack > 0)
            move_node (self, i,
                       gdg_point_add (centre_of (self, i),
                                      gdg_point_heading (centre_of (self, j), centre_of (self, i)),
                                      lack / 2));
        }
}

/* The first state goes in the middle. On the left there is a gap for the start arrow. */
static void
arrange_in_ring (GdgDiagram *self)
{
  guint count = self->states->len;
  double radius = MAX (SPRING_LENGTH, RING_SPACING * count / (2 * G_PI));

  move_node (self, 0, (GdgPoint){ 0, 0 });
  for (guint i = 1; i < count; i++)
    move_node (self, i,
               (GdgPoint){ -1.15 * radius * cos (2 * G_PI * i / count),
                           -radius * sin (2 * G_PI * i / count) });
}

static void
arrange_with_springs (GdgDiagram *self)
{
  double length = 0;

  if (!gdg_network_arrange (&self->network, GDG_ARRANGE_SPRINGS))
    {
      arrange_in_ring (self);
      return;
    }
  for (guint i = 0; i < self->edges->len; i++)
    length += gdg_point_distance (centre_of (self, gdg_diagram_edge (self, i)->from),
                                  centre_of (self, gdg_diagram_edge (self, i)->to));
  if (length > 0)
    spread (self, SPRING_LENGTH * self->edges->len / length);
}

/* The start arrow comes from the left, unless another side is much freer. */
static void
place_start_arrow (GdgDiagram *self)
{
  static const GdgPoint sides[] = { { -1, 0 }, { 0, -1 }, { 0, 1 }, { 1, 0 } };
  guint start = gdg_network_link (&self->network, self->edges->len)->to;
  GdgBox box = gdg_network_node (&self->network, start)->box;
  double most_room = -1;

  for (gsize side = 0; side < G_N_ELEMENTS (sides); side++)
    {
      double room = 0.8;

      for (guint i = 0; i < self->edges->len; i++)
        {
          const GdgDiagramEdge *edge = gdg_diagram_edge (self, i);

          if ((edge->from == start) != (edge->to == start))
            room = MIN (room,
                        gdg_point_distance (
                            sides[side],
                            gdg_point_heading (centre_of (self, start),
                                               centre_of (self, edge->from + edge->to - start))));
        }
      if (room > most_room)
        {
          most_room = room;
          move_node (
              self, self->states->len,
              gdg_point_add (gdg_box_centre (box), sides[side],
                             START_ARROW + (sides[side].x != 0 ? box.width : box.height) / 2));
        }
    }
}

static guint
route_afresh (GdgDiagram *self)
{
  push_apart (self);
  if (self->network.nodes->len > self->states->len)
    place_start_arrow (self);
  gdg_network_route (&self->network);
  return gdg_network_place_labels (&self->network);
}

/* The last resort for labels that find no room. Folding can renumber the stars, so all are
 * measured again. */
static gboolean
fold_crowded_labels (GdgDiagram *self)
{
  gboolean folded = FALSE;

  for (guint i = 0; i < self->edges->len; i++)
    if (!gdg_network_link (&self->network, i)->label_is_clear
        && !gdg_diagram_edge (self, i)->is_folded)
      folded = gdg_diagram_edge (self, i)->is_folded = TRUE;
  for (guint i = 0; folded && i < self->edges->len; i++)
    {
      GdgLink *link = gdg_network_link (&self->network, i);
      GdgBox size = measure_labels (self, i);

      if (gdg_diagram_edge (self, i)->is_folded)
        gdg_network_resize_label (link, size.width, size.height);
    }
  return folded;
}

static gboolean
lay_out (GdgDiagram *self, double width, GCancellable *cancellable)
{
  guint n_placed = 0, n_crowded;

  gdg_network_clear (&self->network);
  build_network (self, &self->network);
  self->network.cancellable = cancellable;
  if (self->focus != GDG_NONE)
    {
      gdg_network_arrange_fan (&self->network, self->edges->len);
      return TRUE;
    }
  for (guint i = 0; i < self->states->len; i++)
    n_placed += gdg_diagram_state (self, i)->is_placed ? 1 : 0;

  gboolean ranked = n_placed == self->states->len || arrange_in_ranks (self, width);
  if (!ranked)
    arrange_with_springs (self);
  if (g_cancellable_is_cancelled (cancellable))
    return FALSE;
  for (guint i = 0; i < self->states->len; i++)
    if (gdg_diagram_state (self, i)->is_placed)
      move_node (self, i, gdg_diagram_state (self, i)->at);

  n_crowded =
      ranked && n_placed == 0 ? gdg_network_place_labels (&self->network) : route_afresh (self);
  for (int tries = 0; !ranked && n_placed == 0 && n_crowded > 0 && tries < MAX_SPREADINGS; tries++)
    {
      spread (self, 1.3);
      n_crowded = route_afresh (self);
    }
  while (n_crowded > 0 && fold_crowded_labels (self))
    n_crowded = gdg_network_place_labels (&self->network);
  return !g_cancellable_is_cancelled (cancellable);
}

static gboolean
fold_wide_labels (GdgDiagram *self)
{
  gboolean folded = FALSE;

  for (guint i = 0; i < self->edges->len; i++)
    if (gdg_network_link (&self->network, i)->label.width > NARROW_LABEL)
      folded = gdg_diagram_edge (self, i)->is_folded = TRUE;
  return folded;
}

gboolean
gdg_diagram_lay_out (GdgDiagram *self, double width, GCancellable *cancellable)
{
  if (!lay_out (self, width, cancellable))
    return FALSE;
  /* Text can give up some of its width before labels have to move to the foot. */
  return gdg_network_get_bounds (&self->network).width <= 1.2 * width || !fold_wide_labels (self)
         || lay_out (self, width, cancellable);
}
