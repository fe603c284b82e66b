/* Simulated annealing on a sequence pair: two orders of the pieces. One piece is left of another if
 * it comes first in both, and above it if only in the first. Any two pieces are thus apart,
 * whatever the orders. Hallways are only guessed at, as straight lines, and crossings of those are
 * shunned. */
#include "builder/layout/gdg-layout-stages.h"

#include "base/gdg-anneal.h"
#include "verify/model/gdg-spanning-tree.h"

typedef struct
{
  guint *orders[2];
  GdgPlace *places;
} Arrangement;

typedef struct
{
  GdgCell from, to;
} Line;

struct GdgPacking
{
  const GdgNetlist *netlist;
  Arrangement now;
  double cost;

  /* Worked out from the arrangement. */
  GdgArea bounds;
  guint *positions;    /* by piece, in the second order */
  GdgCell *sizes;      /* by piece, with the gap */
  GdgCell *near, *far; /* by piece: how much must lie before it, and after it */
  GdgCell *porches;    /* by end: where its way out leaves the piece's rectangle */
  gint64 *ranks;       /* by outer port */
  Line *lines;         /* those of hallways come first */
  guint n_hallway_lines;
};

static Arrangement
arrangement_new (guint count)
{
  return (Arrangement){ { g_new0 (guint, count + 1), g_new0 (guint, count + 1) },
                        g_new0 (GdgPlace, count + 1) };
}

static void
arrangement_set (Arrangement *self, const Arrangement *other, guint count)
{
  memcpy (self->orders[0], other->orders[0], count * sizeof (guint));
  memcpy (self->orders[1], other->orders[1], count * sizeof (guint));
  memcpy (self->places, other->places, count * sizeof (GdgPlace));
}

static void
arrangement_clear (Arrangement *self)
{
  g_free (self->orders[0]);
  g_free (self->orders[1]);
  g_free (self->places);
}

static void
measure_margins (GdgPacking *self, gboolean backwards, GdgCell *margins)
{
  guint count = self->netlist->n_pieces;

  for (guint i = 0; i < count; i++)
    {
      guint piece = self->now.orders[0][backwards ? count - 1 - i : i];
      GdgCell margin = { 0, 0 };

      for (guint j = 0; j < i; j++)
        {
          guint other = self->now.orders[0][backwards ? count - 1 - j : j];

          if ((self->positions[other] < self->positions[piece]) != backwards)
            margin.x = MAX (margin.x, margins[other].x + self->sizes[other].x);
          else
            margin.y = MAX (margin.y, margins[other].y + self->sizes[other].y);
        }
      margins[piece] = margin;
    }
}

/* Each piece goes in the middle of the room that it has. */
static void
place_pieces (GdgPacking *self, int gap)
{
  guint count = self->netlist->n_pieces;
  GdgCell whole = { 0, 0 };

  for (guint i = 0; i < count; i++)
    {
      GdgArea area =
          gdg_prefab_get_area (gdg_netlist_prefab (self->netlist, i), self->now.places[i]);

      self->sizes[i] = (GdgCell){ area.width + gap, area.height + gap };
      self->positions[self->now.orders[1][i]] = i;
    }
  measure_margins (self, FALSE, self->near);
  measure_margins (self, TRUE, self->far);
  for (guint i = 0; i < count; i++)
    whole = (GdgCell){ MAX (whole.x, self->near[i].x + self->sizes[i].x),
                       MAX (whole.y, self->near[i].y + self->sizes[i].y) };
  for (guint i = 0; i < count; i++)
    {
      self->now.places[i].x = (self->near[i].x + whole.x - self->far[i].x - self->sizes[i].x) / 2;
      self->now.places[i].y = (self->near[i].y + whole.y - self->far[i].y - self->sizes[i].y) / 2;
    }
  self->bounds = (GdgArea){ 0, 0, whole.x - gap, whole.y - gap };
}

static GdgArea
area_of (const GdgPacking *self, guint piece)
{
  return gdg_prefab_get_area (gdg_netlist_prefab (self->netlist, piece), self->now.places[piece]);
}

/* The shortest line to the end @members[@index] from a doorway before it. */
static Line
draw_line (GdgPacking *self, const guint *members, guint index)
{
  const GdgEnd *ends = self->netlist->wiring->ends, *end = &ends[members[index]];
  Line best = { { 0, 0 }, { G_MAXINT / 2, 0 } };

  for (guint i = 0; i < index && ends[members[i]].part != GDG_OUTER; i++)
    {
      Line line = { self->porches[members[i]], self->porches[members[index]] };
      GdgDirection out = GDG_UP;

      if (end->part == GDG_OUTER)
        {
          out = gdg_netlist_place_end (self->netlist, self->now.places, members[i]).out;
          line.to = gdg_cell_move (line.from, out,
                                   gdg_area_measure_beyond (self->bounds, line.from, out) + 2);
        }
      if (gdg_cell_distance (line.from, line.to) >= gdg_cell_distance (best.from, best.to))
        continue;
      best = line;
      if (end->part == GDG_OUTER)
        self->ranks[end->port] = gdg_way_out_get_rank (line.to, out);
    }
  return best;
}

/* Returns their length. */
static int
draw_hallways (GdgPacking *self)
{
  const GdgWiring *wiring = self->netlist->wiring;
  int length = 0;

  for (guint end = 0; end < wiring->first_end[wiring->n_parts]; end++)
    {
      GdgDoorway doorway = gdg_netlist_place_end (self->netlist, self->now.places, end);
      GdgArea area = area_of (self, wiring->ends[end].part);

      self->porches[end] = gdg_cell_move (
          doorway.tip, doorway.out, gdg_area_measure_beyond (area, doorway.tip, doorway.out) + 1);
    }
  self->n_hallway_lines = 0;
  for (guint hallway = 0; hallway < wiring->n_hallways; hallway++)
    for (guint i = 1; i < gdg_wiring_count_members (wiring, hallway); i++)
      {
        Line line = draw_line (self, wiring->members + wiring->first_member[hallway], i);

        self->lines[self->n_hallway_lines++] = line;
        length += gdg_cell_distance (line.from, line.to);
      }
  return length;
}

static gboolean
straddles (Line line, Line other)
{
  gint64 dx = line.to.x - line.from.x, dy = line.to.y - line.from.y;

  return (dx * (other.from.y - line.from.y) - dy * (other.from.x - line.from.x))
             * (dx * (other.to.y - line.from.y) - dy * (other.to.x - line.from.x))
         < 0;
}

/* A piece counts as spokes from its middle to its doorways. Stops once it is past @most. */
static guint
count_crossings (GdgPacking *self, guint most)
{
  const GdgWiring *wiring = self->netlist->wiring;
  guint n_lines = self->n_hallway_lines, n_ports = wiring->alphabet->n_ports;
  guint n_falls = gdg_ranks_count_falls (self->ranks, n_ports);
  guint count = n_falls > 1 && n_falls + 1 < n_ports ? 2 : 0;

  for (guint end = 0; end < wiring->first_end[wiring->n_parts]; end++)
    self->lines[n_lines++] =
        (Line){ gdg_area_middle (area_of (self, wiring->ends[end].part)), self->porches[end] };
  for (guint i = 0; i < self->n_hallway_lines && count <= most; i++)
    for (guint j = i + 1; j < n_lines; j++)
      count +=
          straddles (self->lines[i], self->lines[j]) && straddles (self->lines[j], self->lines[i]);
  return count;
}

/* How far the flush doorways are from the edge, in all. */
static int
measure_recesses (const GdgPacking *self)
{
  int total = 0;

  for (guint i = 0; i < self->netlist->flush_ends->len; i++)
    {
      GdgDoorway doorway = gdg_netlist_place_end (
          self->netlist, self->now.places, g_array_index (self->netlist->flush_ends, guint, i));

      total += gdg_area_measure_beyond (self->bounds, doorway.tip, doorway.out);
    }
  return total;
}

/* Any value above @limit stands for all. */
static double
evaluate (GdgPacking *self, int gap, double limit)
{
  place_pieces (self, gap);

  GdgArea bounds = self->bounds;
  double cost = gdg_netlist_get_area_cost (self->netlist, bounds.width + gap, bounds.height + gap)
                + 2.0 * (bounds.width + bounds.height) * measure_recesses (self);
  if (cost > limit)
    return cost;
  cost += (self->netlist->thickness + 1.0) * draw_hallways (self);
  if (cost > limit)
    return cost;

  double most = MIN ((limit / cost - 1) / PACK_CROSSING, G_MAXINT);
  return cost * (1 + PACK_CROSSING * count_crossings (self, (guint) most));
}

static guint
pick (GRand *random, guint count)
{
  return (guint) g_rand_int_range (random, 0, (gint32) count);
}

static void
exchange (guint *order, guint count, guint one, guint other)
{
  for (guint i = 0; i < count; i++)
    if (order[i] == one || order[i] == other)
      order[i] = one + other - order[i];
}

static guint
count_wired_doorways (const GdgWiring *wiring, guint piece)
{
  guint count = 0;

  for (guint end = wiring->first_end[piece]; end < wiring->first_end[piece + 1]; end++)
    count += gdg_end_is_wired (wiring, end) ? 1 : 0;
  return count;
}

/* Pieces stay mirrored as in the planar embedding, so with room enough there are hallways. */
static void
change (Arrangement *self, const GdgWiring *wiring, GRand *random)
{
  guint count = wiring->n_parts;
  guint one = pick (random, count), other = pick (random, count);
  guint orders = one != other ? pick (random, 4) : 0;

  for (guint i = 0; i < 2; i++)
    if ((orders >> i & 1) != 0)
      exchange (self->orders[i], count, one, other);
  if (orders == 0 || g_rand_boolean (random))
    {
      guint turns = pick (random, GDG_N_DIRECTIONS);
      gboolean mirrored = gdg_pose_is_mirrored (self->places[one].pose);

      if (count_wired_doorways (wiring, one) < 3)
        mirrored = g_rand_boolean (random);
      self->places[one].pose = gdg_pose_make (turns, mirrored);
    }
}

static void
anneal (GdgPacking *self, int gap, guint n_moves, GRand *random, GdgRun *run)
{
  guint count = self->netlist->n_pieces;
  Arrangement before = arrangement_new (count), best = arrangement_new (count);
  double cost = self->cost = evaluate (self, gap, G_MAXDOUBLE);

  arrangement_set (&best, &self->now, count);
  for (guint move = 0; move < n_moves && gdg_run_tick (run, move); move++)
    {
      double heat = 1 - (double) move / n_moves;
      double limit =
          cost * (1 + gdg_anneal_draw_slack (random, PACK_COLD + PACK_HOT * heat * heat));

      arrangement_set (&before, &self->now, count);
      change (&self->now, self->netlist->wiring, random);

      double changed = evaluate (self, gap, limit);
      if (changed > limit)
        arrangement_set (&self->now, &before, count);
      else
        cost = changed;
      if (cost < self->cost)
        {
          self->cost = cost;
          arrangement_set (&best, &self->now, count);
        }
    }
  arrangement_set (&self->now, &best, count);
  arrangement_clear (&before);
  arrangement_clear (&best);
}

GdgPacking *
gdg_packing_new (const GdgNetlist *netlist, int gap, guint n_moves, GRand *random, GdgRun *run)
{
  GdgPacking *self = g_new0 (GdgPacking, 1);
  guint count = netlist->n_pieces, n_ends = netlist->wiring->n_ends;

  self->netlist = netlist;
  self->now = arrangement_new (count);
  self->positions = g_new0 (guint, count);
  self->sizes = g_new0 (GdgCell, count);
  self->near = g_new0 (GdgCell, count);
  self->far = g_new0 (GdgCell, count);
  self->porches = g_new0 (GdgCell, n_ends + 1);
  self->ranks = g_new0 (gint64, n_ends + 1);
  self->lines = g_new0 (Line, 2 * n_ends + 1);
  for (guint i = 0; i < count; i++)
    {
      self->now.orders[0][i] = self->now.orders[1][i] = i;
      self->now.places[i].pose = gdg_pose_make (0, netlist->embedding.mirrored[i]);
    }
  anneal (self, gap, n_moves, random, run);
  return self;
}

void
gdg_packing_free (GdgPacking *self)
{
  arrangement_clear (&self->now);
  g_free (self->positions);
  g_free (self->sizes);
  g_free (self->near);
  g_free (self->far);
  g_free (self->porches);
  g_free (self->ranks);
  g_free (self->lines);
  g_free (self);
}

double
gdg_packing_get_cost (const GdgPacking *self)
{
  return self->cost;
}

GdgFloorPlan *
gdg_packing_make_plan (GdgPacking *self, int gap)
{
  const GdgNetlist *netlist = self->netlist;
  GdgFloorPlan *plan = gdg_floor_plan_new (netlist);

  place_pieces (self, gap);
  memcpy (plan->places, self->now.places, netlist->n_pieces * sizeof (GdgPlace));

  /* A piece with a flush doorway stands out, so that the others' hallways have room. */
  GdgArea bounds = gdg_area_grow (self->bounds, gap - netlist->thickness);
  for (guint i = 0; i < netlist->flush_ends->len; i++)
    {
      guint end = g_array_index (netlist->flush_ends, guint, i);
      GdgDoorway doorway = gdg_netlist_place_end (netlist, plan->places, end);

      gdg_place_slide (&plan->places[netlist->wiring->ends[end].part], doorway.out,
                       gdg_area_measure_beyond (bounds, doorway.tip, doorway.out));
    }
  return plan;
}
