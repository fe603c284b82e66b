#include "draw/diagram/gdg-box-plan.h"

#include "draw/diagram/gdg-labels.h"

#define SITE_GAP 11.0
#define MIN_HEIGHT 48.0

static guint
port_at (const GdgBoxPlan *self, const GdgBoxArrow *arrow, int end)
{
  GdgTraversal traversal = self->gadget->transitions[arrow->transition].traversal;

  return self->gadget->alphabet->terminals[end == 0 ? traversal.entry : traversal.exit].port;
}

static GdgStateBox
list_arrows (const GdgBoxPlan *self, guint32 state)
{
  g_autoptr (GArray) transitions = self->order_is_known
                                       ? gdg_labels_list_merged (self->gadget, state)
                                       : gdg_labels_list_transitions (self->gadget, state);
  guint count = MIN (transitions->len, GDG_BOX_MAX_ARROWS);
  GdgStateBox box = { state, g_array_new (FALSE, FALSE, sizeof (GdgBoxArrow)),
                      transitions->len - count };

  for (guint i = 0; i < count; i++)
    {
      GdgBoxArrow arrow = { .transition = g_array_index (transitions, guint32, i) };

      arrow.goes_both_ways =
          self->order_is_known && gdg_labels_goes_both_ways (self->gadget, state, arrow.transition);
      g_array_append_val (box.arrows, arrow);
    }
  return box;
}

/* How plain the arrows are with port @first at the first site. Tunnels should run straight across,
 * and from left to right if all else is equal. */
static guint
rate_turn (const GdgBoxPlan *self, guint first)
{
  guint count = self->n_sites, rating = 0;

  for (guint b = 0; b < self->n_boxes; b++)
    for (guint i = 0; i < self->boxes[b].arrows->len; i++)
      {
        const GdgBoxArrow *arrow = gdg_state_box_arrow (&self->boxes[b], i);
        guint from = (port_at (self, arrow, 0) + count - first) % count,
              to = (port_at (self, arrow, 1) + count - first) % count;

        if ((from < self->n_left) != (to < self->n_left))
          rating += 4 + (from + to == count - 1 ? 2 : 0) + (from < to ? 1 : 0);
      }
  return rating;
}

static void
assign_ports_in_order (GdgBoxPlan *self)
{
  guint best = 0, best_rating = 0;

  for (guint first = 0; first < self->n_sites; first++)
    if (rate_turn (self, first) > best_rating)
      {
        best = first;
        best_rating = rate_turn (self, first);
      }
  for (guint site = 0; site < self->n_sites; site++)
    self->sites[site].port = (best + site) % self->n_sites;
}

static int
compare_ports (gconstpointer one, gconstpointer other, gpointer names)
{
  return gdg_labels_compare_names (((GStrv) names)[*(const guint *) one],
                                   ((GStrv) names)[*(const guint *) other]);
}

static void
assign_ports_by_name (GdgBoxPlan *self)
{
  g_autoptr (GArray) ports = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint port = 0; port < self->n_left; port++)
    g_array_append_val (ports, port);
  g_array_sort_with_data (ports, compare_ports, self->gadget->alphabet->ports);
  for (guint row = 0; row < self->n_left; row++)
    self->sites[self->n_left - 1 - row].port = self->sites[self->n_left + row].port =
        g_array_index (ports, guint, row);
}

static void
attach_arrows (GdgBoxPlan *self, const GdgStateBox *box)
{
  g_autofree guint *used = g_new0 (guint, self->n_sites + 1);

  for (guint i = 0; i < box->arrows->len; i++)
    for (int end = 0; end < 2; end++)
      {
        GdgBoxArrow *arrow = gdg_state_box_arrow (box, i);
        guint site = !self->order_is_known && end == 1 ? self->n_left : 0;

        while (self->sites[site].port != port_at (self, arrow, end))
          site++;
        arrow->sites[end] = site;
        used[site]++;
        self->sites[site].n_slots = MAX (self->sites[site].n_slots, used[site]);
      }
}

/* Sites that face each other are given the same room, so that they stand level. */
static double
measure_site (const GdgBoxPlan *self, guint site)
{
  guint facing = self->n_sites % 2 == 0 ? self->n_sites - 1 - site : site;

  return SITE_GAP
         + GDG_BOX_SLOT * MAX (1, MAX (self->sites[site].n_slots, self->sites[facing].n_slots));
}

static void
place_sites (GdgBoxPlan *self)
{
  double needed[2] = { 0, 0 }, along = 0;

  for (guint site = 0; site < self->n_sites; site++)
    needed[site < self->n_left ? 0 : 1] += measure_site (self, site);
  self->height = MAX (MIN_HEIGHT, MAX (needed[0], needed[1]) + SITE_GAP / 2);
  for (guint site = 0; site < self->n_sites; site++)
    {
      gboolean is_left = self->sites[site].is_left = site < self->n_left;
      double room = measure_site (self, site) * self->height / needed[is_left ? 0 : 1];

      along = site == self->n_left ? 0 : along;
      self->sites[site].y = is_left ? self->height - along - room / 2 : along + room / 2;
      along += room;
    }
}

/* Clockwise along a site, the ends come in the order that lets no two of its arrows cross. */
static gint64
rank_end (const GdgBoxPlan *self, const GdgStateBox *box, guint index, int end)
{
  const GdgBoxArrow *arrow = gdg_state_box_arrow (box, index);
  guint here = arrow->sites[end], there = arrow->sites[1 - end];
  gint64 behind = (here + self->n_sites - there) % self->n_sites;
  gint64 among_twins = here == there ? 2 * (gint64) index + end : index;

  return behind * 4 * GDG_BOX_MAX_ARROWS + (here > there ? -among_twins : among_twins);
}

static void
place_end (const GdgBoxPlan *self, const GdgStateBox *box, guint index, int end)
{
  GdgBoxArrow *arrow = gdg_state_box_arrow (box, index);
  const GdgBoxSite *site = &self->sites[arrow->sites[end]];
  gint64 rank = rank_end (self, box, index, end);
  double slot = 0;

  for (guint i = 0; i < box->arrows->len; i++)
    for (int other = 0; other < 2; other++)
      if (gdg_state_box_arrow (box, i)->sites[other] == arrow->sites[end]
          && (i != index || other != end))
        slot += rank_end (self, box, i, other) < rank ? 0.5 : -0.5;
  arrow->y[end] = site->y + GDG_BOX_SLOT * (site->is_left ? -slot : slot);
}

void
gdg_box_plan_init (GdgBoxPlan *self, const GdgAutomaton *gadget, const GArray *states,
                   gboolean order_is_known)
{
  guint n_sites = gadget->alphabet->n_ports * (order_is_known ? 1 : 2);

  *self = (GdgBoxPlan){ .gadget = gadget,
                        .order_is_known = order_is_known,
                        .sites = g_new0 (GdgBoxSite, n_sites + 1),
                        .n_sites = n_sites,
                        .n_left = (n_sites + 1) / 2,
                        .boxes = g_new0 (GdgStateBox, states->len),
                        .n_boxes = states->len };
  for (guint b = 0; b < self->n_boxes; b++)
    self->boxes[b] = list_arrows (self, g_array_index (states, guint32, b));
  if (order_is_known)
    assign_ports_in_order (self);
  else
    assign_ports_by_name (self);
  for (guint b = 0; b < self->n_boxes; b++)
    attach_arrows (self, &self->boxes[b]);
  place_sites (self);
  for (guint b = 0; b < self->n_boxes; b++)
    for (guint i = 0; i < self->boxes[b].arrows->len; i++)
      for (int end = 0; end < 2; end++)
        place_end (self, &self->boxes[b], i, end);
}

void
gdg_box_plan_clear (GdgBoxPlan *self)
{
  for (guint b = 0; b < self->n_boxes; b++)
    g_array_unref (self->boxes[b].arrows);
  g_free (self->boxes);
  g_free (self->sites);
}
