/* Composes, determinizes and minimizes in fixed tables. A minimal automaton is unique but for its
 * numbering, so its least spelling over all turns and mirrorings is canonical. */
#include "search/systems/gdg-tiny.h"

#define MAX_SUBSETS 32
#define MAX_HALLWAYS (2 * GDG_TINY_PORTS)
#define N_LABELS (GDG_TINY_PORTS * GDG_TINY_PORTS)

typedef struct
{
  guint8 entry, exit, next;
} Arc;

/* A deterministic automaton that is not yet minimal. */
typedef struct
{
  guint n_ports, n_states;
  guint16 first[MAX_SUBSETS + 1];
  Arc arcs[MAX_SUBSETS * N_LABELS];
  guint8 leader[MAX_SUBSETS]; /* the first state that is equivalent to each */
} Draft;

/* A configuration is the first part's state above the second's, and a set of them is one word. */
typedef struct
{
  const GdgTinyPart *parts[2];
  const GdgTinyWiring *wiring;
  guint shift;
  guint8 ports[2][MAX_HALLWAYS]; /* of each part on each hallway, as bits */
} Product;

void
gdg_tiny_part_index (GdgTinyPart *self)
{
  memset (self->first, 0, sizeof self->first);
  for (guint i = 0; i < self->gadget.n_arcs; i++)
    self->first[self->gadget.arcs[i].state * GDG_TINY_PORTS + self->gadget.arcs[i].entry + 1]++;
  for (guint i = 1; i < G_N_ELEMENTS (self->first); i++)
    self->first[i] += self->first[i - 1];
}

typedef struct
{
  GdgWord seen[MAX_HALLWAYS];
  guint hallways; /* those with something seen, as bits */
  guint n_waiting;
  guint16 waiting[MAX_HALLWAYS * GDG_WORD_BITS + 1];
} Visit;

static inline void
arrive (Visit *visit, guint hallway, guint configuration)
{
  GdgWord seen = visit->seen[hallway];

  visit->seen[hallway] = seen | (GdgWord) 1 << configuration;
  visit->hallways |= 1U << hallway;
  visit->waiting[visit->n_waiting] = (guint16) (hallway * GDG_WORD_BITS + configuration);
  visit->n_waiting += ~seen >> configuration & 1;
}

static inline void
cross_part (const Product *self, Visit *visit, guint side, guint hallway, guint state, guint shift,
            guint rest)
{
  const GdgTinyPart *part = self->parts[side];

  for (GdgWord ports = self->ports[side][hallway]; ports != 0;)
    {
      const guint8 *first = &part->first[state * GDG_TINY_PORTS + gdg_word_pop (&ports)];

      for (guint i = first[0]; i < first[1]; i++)
        arrive (visit, self->wiring->hallways[side][part->gadget.arcs[i].exit],
                (guint) part->gadget.arcs[i].next << shift | rest);
    }
}

static inline void
explore (const Product *self, Visit *visit, GdgWord subset, guint entry)
{
  guint low = (1U << self->shift) - 1;

  while (subset != 0)
    arrive (visit, entry, gdg_word_pop (&subset));
  while (visit->n_waiting > 0)
    {
      guint node = visit->waiting[--visit->n_waiting];
      guint hallway = node / GDG_WORD_BITS, configuration = node % GDG_WORD_BITS;

      cross_part (self, visit, 0, hallway, configuration >> self->shift, self->shift,
                  configuration & low);
      cross_part (self, visit, 1, hallway, configuration & low, 0, configuration & ~low);
    }
}

static gboolean
determinize (const Product *product, Draft *draft)
{
  GdgWord subsets[MAX_SUBSETS + 1] = { 1 };
  guint n_arcs = 0;
  Visit visit;

  memset (visit.seen, 0, sizeof visit.seen);
  visit.n_waiting = 0;
  draft->n_states = 1;
  for (guint state = 0; state < draft->n_states; state++)
    {
      draft->first[state] = (guint16) n_arcs;
      for (guint entry = 0; entry < draft->n_ports; entry++)
        {
          visit.hallways = 0;
          explore (product, &visit, subsets[state], entry);
          for (GdgWord hallways = visit.hallways; hallways != 0;)
            {
              guint exit = gdg_word_pop (&hallways), next = 0;
              GdgWord subset = visit.seen[exit];

              visit.seen[exit] = 0;
              if (exit >= draft->n_ports || (exit == entry && subset == subsets[state]))
                continue;
              for (subsets[draft->n_states] = subset; subsets[next] != subset;)
                next++;
              if (next == draft->n_states && ++draft->n_states > MAX_SUBSETS)
                return FALSE;
              draft->arcs[n_arcs++] = (Arc){ entry, exit, next };
            }
        }
    }
  draft->first[draft->n_states] = (guint16) n_arcs;
  return TRUE;
}

static inline guint64
mix (guint64 value, guint label)
{
  value = (value + label + 1) * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15);
  return (value ^ value >> 31) * G_GUINT64_CONSTANT (0xd6e8feb86659fd93) >> 7;
}

/* Moore's refinement with hashes for classes. A collision could only mislead the search, as the
 * verifier has the last word. Returns the number of classes. */
static guint
find_leaders (Draft *draft)
{
  guint64 hashes[2][MAX_SUBSETS] = { 0 };
  guint n_classes = 1;

  for (guint round = 0;; round++)
    {
      const guint64 *old = hashes[round % 2];
      guint64 *new = hashes[1 - round % 2];
      guint count = 0;

      for (guint state = 0; state < draft->n_states; state++)
        {
          guint64 sum = old[state];
          guint leader = 0;

          for (const Arc *arc = draft->arcs + draft->first[state];
               arc < draft->arcs + draft->first[state + 1]; arc++)
            if (arc->entry != arc->exit || old[arc->next] != old[state])
              sum += mix (old[arc->next], arc->entry * GDG_TINY_PORTS + arc->exit);
          for (new[state] = sum; new[leader] != sum;)
            leader++;
          draft->leader[state] = (guint8) leader;
          count += leader == state ? 1 : 0;
        }
      if (count <= n_classes || count == draft->n_states || count > GDG_TINY_STATES)
        return count;
      n_classes = count;
    }
}

static inline gboolean
is_trivial (const Draft *draft, guint state, const Arc *arc)
{
  return arc->entry == arc->exit && draft->leader[arc->next] == state;
}

/* For each port a number that turning and mirroring do not change, which is 0 if it has no use.
 * Returns the number of arcs. */
static guint
profile_ports (const Draft *draft, guint32 profiles[GDG_TINY_PORTS])
{
  guint n_arcs = 0;

  for (guint state = 0; state < draft->n_states; state++)
    for (guint i = draft->first[state];
         draft->leader[state] == state && i < draft->first[state + 1]; i++)
      {
        const Arc *arc = &draft->arcs[i];
        guint next = draft->leader[arc->next];
        guint32 kind = 1 + (state == 0 ? 1U << 5 : 0) + (next == state ? 1U << 10 : 0);

        if (is_trivial (draft, state, arc))
          continue;
        profiles[arc->entry] += kind << 15;
        profiles[arc->exit] += kind;
        n_arcs++;
      }
  return n_arcs;
}

/* The port that comes at @position in a pose: the first poses turn, and the others mirror too. */
static inline guint
port_in_pose (guint pose, guint position, guint n_ports)
{
  guint port = pose < n_ports ? pose + position : pose - position;

  return port < n_ports ? port : port - n_ports;
}

static int
compare_poses (const guint32 *profiles, guint n_ports, guint pose, guint other)
{
  for (guint i = 0; i < n_ports; i++)
    {
      guint32 a = profiles[port_in_pose (pose, i, n_ports)],
              b = profiles[port_in_pose (other, i, n_ports)];

      if (a != b)
        return a < b ? -1 : 1;
    }
  return 0;
}

static void
spell (const Draft *draft, const guint8 *positions, GdgTiny *result)
{
  guint8 order[GDG_TINY_STATES] = { 0 }, numbers[MAX_SUBSETS] = { 1 }; /* one too high */
  guint8 targets[N_LABELS];
  guint n_states = 1, n_arcs = 0;

  for (guint state = 0; state < n_states; state++)
    {
      GdgWord labels = 0;

      for (const Arc *arc = draft->arcs + draft->first[order[state]];
           arc < draft->arcs + draft->first[order[state] + 1]; arc++)
        if (!is_trivial (draft, order[state], arc))
          {
            guint label = positions[arc->entry] * GDG_TINY_PORTS + positions[arc->exit];

            labels |= (GdgWord) 1 << label;
            targets[label] = draft->leader[arc->next];
          }
      while (labels != 0)
        {
          guint label = gdg_word_pop (&labels), next = targets[label];

          if (numbers[next] == 0)
            {
              order[n_states++] = (guint8) next;
              numbers[next] = (guint8) n_states;
            }
          result->arcs[n_arcs++] = (GdgTinyArc){ numbers[next] - 1, label % GDG_TINY_PORTS,
                                                 label / GDG_TINY_PORTS, state };
        }
    }
  result->n_ports = (guint8) draft->n_ports;
  result->n_states = (guint8) n_states;
  result->n_arcs = (guint16) n_arcs;
  while (n_arcs % 4 != 2)
    result->arcs[n_arcs++] = (GdgTinyArc){ 0 };
}

/* Spells it in each pose with the least profiles, and keeps the least spelling. */
static void
make_canonical (const Draft *draft, const guint32 *profiles, GdgTiny *result, guint8 *positions)
{
  guint n_ports = draft->n_ports, best = 0;

  for (guint pose = 1; pose < 2 * n_ports; pose++)
    if (compare_poses (profiles, n_ports, pose, best) < 0)
      best = pose;
  for (guint pose = best; pose < 2 * n_ports; pose++)
    {
      guint8 tried[GDG_TINY_PORTS] = { 0 };
      GdgTiny other;

      if (compare_poses (profiles, n_ports, pose, best) != 0)
        continue;
      for (guint i = 0; i < n_ports; i++)
        tried[port_in_pose (pose, i, n_ports)] = (guint8) i;
      spell (draft, tried, pose == best ? result : &other);

      gsize size = gdg_tiny_count_words (result) * sizeof (GdgWord);
      if (pose != best && memcmp (other.words, result->words, size) >= 0)
        continue;
      if (pose != best)
        memcpy (result->words, other.words, size);
      memcpy (positions, tried, sizeof tried);
    }
}

gboolean
gdg_tiny_compose (const GdgTinyPart *first, const GdgTinyPart *second, GdgTinyWiring *wiring,
                  GdgTiny *result)
{
  Product product = { { first, second }, wiring, gdg_bits_for (second->gadget.n_states) };
  guint32 profiles[GDG_TINY_PORTS] = { 0 };
  guint8 positions[GDG_TINY_PORTS] = { 0 };
  Draft draft;

  if ((guint) first->gadget.n_states << product.shift > GDG_WORD_BITS)
    return FALSE;
  for (guint side = 0; side < 2; side++)
    for (guint port = 0; port < product.parts[side]->gadget.n_ports; port++)
      product.ports[side][wiring->hallways[side][port]] |= 1U << port;

  draft.n_ports = wiring->n_ports;
  if (!determinize (&product, &draft) || find_leaders (&draft) > GDG_TINY_STATES
      || profile_ports (&draft, profiles) > GDG_TINY_ARCS)
    return FALSE;
  for (guint port = 0; port < draft.n_ports; port++)
    if (profiles[port] == 0)
      return FALSE;

  make_canonical (&draft, profiles, result, positions);
  for (guint side = 0; side < 2; side++)
    for (guint port = 0; port < product.parts[side]->gadget.n_ports; port++)
      if (wiring->hallways[side][port] < wiring->n_ports)
        wiring->hallways[side][port] = positions[wiring->hallways[side][port]];
  return TRUE;
}
