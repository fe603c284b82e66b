#include "draw/film/gdg-itinerary.h"

typedef struct
{
  GdgItinerary *itinerary;
  const GdgTrace *trace;
  const GdgWiring *wiring;
  guint *moments;  /* by part: how far its play has got */
  guint tried_end; /* where the attempt ends by going into a room, or GDG_NONE */
  gboolean tries_pushing;
  guint at, n_hops, n_done;
} Walk;

static const GdgHop *
hop_at (const Walk *self, guint index)
{
  return &g_array_index (self->trace->hops, GdgHop, index);
}

static guint
end_of (const GdgWiring *wiring, guint part, guint terminal)
{
  if (wiring == NULL)
    return GDG_NONE;
  return gdg_wiring_end (
      wiring, part,
      (part == GDG_OUTER ? wiring->alphabet : wiring->parts[part])->terminals[terminal].port);
}

static void
add_leg (Walk *self, GdgLeg leg)
{
  leg.from = self->at;
  leg.n_hops = self->n_hops;
  leg.n_done = self->n_done;
  self->at = leg.to;
  g_array_append_val (self->itinerary->legs, leg);
}

/* A visit with no step, as when the agent only shoves a block in, still takes a leg. */
static void
add_visit (Walk *self, GdgLeg leg)
{
  const GdgPlay *play = self->itinerary->rooms[leg.part]->play;
  guint *moment = &self->moments[leg.part];

  leg.kind = GDG_LEG_STEP;
  if (*moment + 1 == play->moments->len)
    return;
  leg.moment = ++*moment;
  if (*moment + 1 == play->moments->len || !gdg_play_get_moment (play, *moment + 1)->is_step)
    add_leg (self, leg);
  while (*moment + 1 < play->moments->len && gdg_play_get_moment (play, *moment)->agent != GDG_NONE)
    {
      leg.moment = ++*moment;
      if (gdg_play_get_moment (play, *moment)->is_step)
        add_leg (self, leg);
    }
}

static void
add_hop (Walk *self)
{
  const GdgHop *hop = hop_at (self, self->n_hops);
  GArray *legs = self->itinerary->legs;
  GdgLeg through = { GDG_LEG_SYMBOL, .to = end_of (self->wiring, hop->part, hop->through.exit),
                     .part = hop->part, .hop = self->n_hops };

  add_leg (self, (GdgLeg){ GDG_LEG_WIRE, .to = end_of (self->wiring, hop->part, hop->through.entry),
                           .part = hop->part, .hop = self->n_hops,
                           .carries_block = gdg_alphabet_is_push (self->wiring->parts[hop->part],
                                                                  hop->through.entry) });
  if (self->itinerary->rooms[hop->part] != NULL)
    add_visit (self, through);
  else
    add_leg (self, through);
  g_array_index (legs, GdgLeg, legs->len - 1).n_hops = ++self->n_hops;
}

static void
add_traversal (Walk *self, GdgTraversal outer)
{
  self->at = end_of (self->wiring, GDG_OUTER, outer.entry);
  while (self->wiring != NULL && self->n_hops < self->trace->hops->len
         && hop_at (self, self->n_hops)->traversal == self->n_done)
    add_hop (self);
  if (self->n_done < self->trace->sequence->len)
    {
      self->n_done++;
      add_leg (self, (GdgLeg){ GDG_LEG_WIRE, .to = end_of (self->wiring, GDG_OUTER, outer.exit),
                               .part = GDG_NONE, .hop = GDG_NONE,
                               .carries_block = gdg_alphabet_is_push (self->trace->unit->alphabet,
                                                                      outer.exit) });
    }
  else if (self->wiring == NULL || self->tried_end == GDG_NONE)
    add_leg (self, (GdgLeg){ GDG_LEG_WIRE, .to = self->at, .part = GDG_NONE, .hop = GDG_NONE });
  else
    {
      GdgLeg leg = { GDG_LEG_WIRE, .to = self->tried_end,
                     .part = self->wiring->ends[self->tried_end].part, .hop = GDG_NONE,
                     .carries_block = self->tries_pushing };

      add_leg (self, leg);
      add_visit (self, leg);
    }
}

/* A failed attempt ends in a hallway. If a room lies ahead, that is where it is seen to fail. */
static void
find_tried_end (Walk *self, const GdgSchematic *schematic)
{
  const GdgTrace *trace = self->trace;
  const GdgWiring *wiring = self->wiring;
  const GdgHop *last = trace->hops->len > 0 ? hop_at (self, trace->hops->len - 1) : NULL;
  gboolean has_hopped = last != NULL && last->traversal == trace->sequence->len;
  guint part = has_hopped ? last->part : GDG_OUTER,
        terminal = has_hopped ? last->through.exit : trace->attempt.entry;
  guint at = end_of (wiring, part, terminal), hallway = wiring->ends[at].hallway,
        mode = (has_hopped ? wiring->parts[part] : wiring->alphabet)->terminals[terminal].mode;

  self->tries_pushing = mode == GDG_MODE_PUSH;
  for (guint i = wiring->first_member[hallway]; i < wiring->first_member[hallway + 1]; i++)
    {
      guint end = wiring->members[i];

      if (end != at && wiring->ends[end].part != GDG_OUTER
          && schematic->parts[wiring->ends[end].part].shows_grid
          && (self->tries_pushing ? end == gdg_wiring_find_receiver (wiring, at)
                                  : mode == GDG_MODE_WALK))
        self->tried_end = end;
    }
}

static gboolean
trace_room (Walk *self, guint part, GdgCache *cache, GdgRun *run, GError **error)
{
  const GdgUnit *room = self->trace->unit->parts[part];
  g_autoptr (GArray) sequence = gdg_hops_select (self->trace->hops, part);
  gboolean is_tried =
      self->tried_end != GDG_NONE && self->wiring->ends[self->tried_end].part == part;
  guint16 entry = is_tried ? (guint16) gdg_alphabet_terminal (
                      room->alphabet, self->wiring->ends[self->tried_end].port,
                      self->tries_pushing ? GDG_MODE_PUSH : GDG_MODE_WALK)
                           : 0;

  if (sequence->len == 0 && !is_tried)
    return TRUE;
  self->itinerary->rooms[part] = gdg_trace_new_inside (
      self->trace, part, is_tried ? &(GdgTraversal){ entry, entry } : NULL, cache, run, error);
  return self->itinerary->rooms[part] != NULL;
}

GdgItinerary *
gdg_itinerary_new (const GdgTrace *trace, const GdgSchematic *schematic, GdgCache *cache,
                   GdgRun *run, GError **error)
{
  g_autoptr (GdgItinerary) self = g_new0 (GdgItinerary, 1);
  g_autofree guint *moments = g_new0 (guint, trace->unit->n_parts + 1);
  Walk walk = { self, trace, gdg_unit_get_wiring (trace->unit), moments, GDG_NONE };

  self->legs = g_array_new (FALSE, FALSE, sizeof (GdgLeg));
  self->n_parts = schematic != NULL ? trace->unit->n_parts : 0;
  self->rooms = g_new0 (GdgTrace *, self->n_parts + 1);
  if (schematic != NULL && walk.wiring != NULL && trace->has_attempt)
    find_tried_end (&walk, schematic);
  for (guint part = 0; schematic != NULL && part < self->n_parts; part++)
    if (schematic->parts[part].shows_grid && !trace_room (&walk, part, cache, run, error))
      return NULL;
  for (guint i = 0; i < trace->sequence->len; i++)
    add_traversal (&walk, g_array_index (trace->sequence, GdgTraversal, i));
  if (trace->has_attempt)
    add_traversal (&walk, trace->attempt);
  return g_steal_pointer (&self);
}

void
gdg_itinerary_free (GdgItinerary *self)
{
  for (guint part = 0; part < self->n_parts; part++)
    g_clear_pointer (&self->rooms[part], gdg_trace_unref);
  g_free (self->rooms);
  g_array_unref (self->legs);
  g_free (self);
}
