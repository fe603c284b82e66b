/* libplanarity mirrors whatever it likes. Where its drawing will not do, every order of the ends
 * round every hallway is tried, and Euler's formula tells which are planar. */
#include "verify/model/gdg-handedness.h"

#include "base/gdg-union-find.h"
#include "verify/model/gdg-planarity.h"

/* In ends, summed over the drawings that are tried. */
#define BUDGET 20000000U

typedef struct
{
  const GdgWiring *wiring;
  const GdgHand *hands;
  guint8 *mirrored; /* by part, and then for the outer ports */
  guint *members;   /* each hallway's ends, clockwise */
  guint *next, *seen, stamp;
} Drawing;

static gboolean
has_hand (const GdgWiring *wiring, guint part)
{
  return wiring->parts[part]->n_ports >= 3;
}

static GdgHand
try_embedding (const GdgWiring *wiring, const GdgHand *parts)
{
  g_auto (GdgEmbedding) embedding = { 0 };
  GdgHand found = GDG_HAND_EITHER;

  gdg_embedding_init (&embedding, wiring);
  if (!embedding.is_planar)
    return GDG_HAND_NEITHER;
  for (guint part = 0; part < wiring->n_parts; part++)
    if (has_hand (wiring, part))
      found &= embedding.mirrored[part] ? gdg_hand_mirror (parts[part]) : parts[part];
  return found;
}

/* Parts and hallways are the vertices, and ends the edges. */
static guint
count_planar_faces (const GdgWiring *wiring)
{
  g_autofree guint *parents = g_new0 (guint, wiring->n_ends + 1);
  guint n_vertices = wiring->n_hallways, n_components = 0;

  for (guint end = 0; end < wiring->n_ends; end++)
    parents[end] = end - wiring->ends[end].port;
  for (guint end = 0; end < wiring->n_ends; end++)
    {
      guint first = wiring->members[wiring->first_member[wiring->ends[end].hallway]];

      gdg_sets_join (parents, end, first);
      n_vertices += wiring->ends[end].port == 0;
    }
  for (guint end = 0; end < wiring->n_ends; end++)
    n_components += parents[end] == end;
  return 2 * n_components + wiring->n_ends - n_vertices;
}

/* Seen from within the system, its own ports go round backwards. */
static guint
count_faces (Drawing *self)
{
  const GdgWiring *wiring = self->wiring;
  guint count = 0;

  for (guint hallway = 0; hallway < wiring->n_hallways; hallway++)
    {
      const guint *ends = self->members + wiring->first_member[hallway];

      for (guint i = 0, n = gdg_wiring_count_members (wiring, hallway); i < n; i++)
        self->next[ends[i]] = ends[(i + 1) % n];
    }
  self->stamp++;
  for (guint first = 0; first < wiring->n_ends; first++)
    {
      count += self->seen[first] != self->stamp;
      for (guint end = first; self->seen[end] != self->stamp;)
        {
          guint part = wiring->ends[self->next[end]].part;

          self->seen[end] = self->stamp;
          end = gdg_wiring_next_end (wiring, self->next[end],
                                     part == GDG_OUTER ? !self->mirrored[wiring->n_parts]
                                                       : self->mirrored[part]);
        }
    }
  return count;
}

static void
swap (guint *a, guint *b)
{
  guint held = *a;

  *a = *b;
  *b = held;
}

/* Steps to the next order. After the last it goes back to the first, and returns FALSE. */
static gboolean
permute (guint *items, guint count)
{
  guint tail = count - 1;

  while (tail > 0 && items[tail - 1] > items[tail])
    tail--;
  for (guint i = tail, j = count - 1; i < j; i++, j--)
    swap (&items[i], &items[j]);
  if (tail == 0)
    return FALSE;

  guint larger = tail;
  while (items[larger] < items[tail - 1])
    larger++;
  swap (&items[tail - 1], &items[larger]);
  return TRUE;
}

static gboolean
advance (Drawing *self)
{
  const GdgWiring *wiring = self->wiring;

  for (guint part = wiring->n_parts + 1; part-- > 0;)
    if (has_hand (wiring, part)
        && (part == wiring->n_parts || self->hands[part] == GDG_HAND_EITHER))
      {
        self->mirrored[part] ^= 1;
        if (self->mirrored[part])
          return TRUE;
      }
  for (guint hallway = 0; hallway < wiring->n_hallways; hallway++)
    if (gdg_wiring_count_members (wiring, hallway) >= 3
        && permute (self->members + wiring->first_member[hallway] + 1,
                    gdg_wiring_count_members (wiring, hallway) - 1))
      return TRUE;
  return FALSE;
}

static GdgHand
widen (const GdgWiring *wiring, GdgHand found)
{
  return found != GDG_HAND_NEITHER && !has_hand (wiring, wiring->n_parts) ? GDG_HAND_EITHER : found;
}

GdgHand
gdg_handedness_find (const GdgWiring *wiring, const GdgHand *parts, gboolean *is_unsure)
{
  GdgHand found = widen (wiring, try_embedding (wiring, parts));
  g_autofree guint8 *mirrored = g_new0 (guint8, wiring->n_parts + 1);
  g_autofree guint *numbers = g_new0 (guint, 3 * (gsize) wiring->n_ends + 1);
  Drawing drawing = {
    wiring, parts, mirrored, numbers, numbers + wiring->n_ends, numbers + 2 * (gsize) wiring->n_ends
  };
  guint n_faces = count_planar_faces (wiring);

  for (guint part = 0; part < wiring->n_parts; part++)
    {
      if (parts[part] == GDG_HAND_NEITHER)
        return GDG_HAND_NEITHER;
      mirrored[part] = parts[part] == GDG_HAND_ANTICLOCKWISE;
    }

  /* Each hallway's ends start in rising order. */
  for (guint end = 0; end < wiring->n_ends; end++)
    {
      guint hallway = wiring->ends[end].hallway;

      drawing.members[wiring->first_member[hallway] + drawing.next[hallway]++] = end;
    }
  for (guint spent = 0; found != GDG_HAND_EITHER; spent += wiring->n_ends + wiring->n_parts + 1)
    {
      if (count_faces (&drawing) == n_faces)
        found = widen (
            wiring,
            found | (mirrored[wiring->n_parts] ? GDG_HAND_ANTICLOCKWISE : GDG_HAND_CLOCKWISE));
      if (!advance (&drawing))
        break;
      if (spent > BUDGET)
        {
          *is_unsure = TRUE;
          break;
        }
    }
  return found;
}
