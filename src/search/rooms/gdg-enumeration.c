/* Counts through the rooms as numbers, with a digit for each port and free cell. Each batch has one
 * number, which one shard and one of its threads take, so no room is left out. */
#include "search/rooms/gdg-enumeration.h"

#include "search/gdg-search-private.h"

#include <math.h>

/* The rooms of one size. A batch's number gives the places of the ports, and then the pieces of
 * the last free cells; the batch has every choice for the first ones. */
typedef struct
{
  int width, height;
  guint n_batch_cells;
  guint64 n_batches;
} Size;

struct GdgEnumeration
{
  const GdgRoomSpace *space;
  GArray *sizes;
  _Atomic guint64 next;
};

static GdgDraft *
make_blank (const GdgRoomSpace *space, const Size *size)
{
  GdgDraft *draft = gdg_draft_new (size->width, size->height, 0);

  if (space->is_free != NULL)
    gdg_draft_copy (draft, space->start);
  return draft;
}

/* Cells of the ring, or those inside it. */
static GArray *
list_free_cells (const GdgRoomSpace *space, const GdgDraft *draft, gboolean on_ring)
{
  GArray *cells = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < (on_ring ? gdg_draft_ring_length (draft) : gdg_draft_area (draft)); i++)
    {
      guint cell = on_ring ? gdg_draft_find_ring_cell (draft, i) : i;

      if (gdg_room_space_is_free (space, cell)
          && on_ring
                 != gdg_draft_is_inner (draft, (int) cell % draft->width,
                                        (int) cell / draft->width))
        g_array_append_val (cells, cell);
    }
  return cells;
}

/* Takes the ports off the free cells of the ring, and lists those that are then not on it. */
static void
lift_ports (const GdgRoomSpace *space, GdgDraft *draft, const GArray *ring, char *letters)
{
  for (guint i = 0; i < ring->len; i++)
    if (gdg_tile_is_port ((char) draft->cells[g_array_index (ring, guint, i)]))
      draft->cells[g_array_index (ring, guint, i)] = GDG_TILE_WALL;
  for (const char *letter = space->order; *letter != '\0'; letter++)
    if (memchr (draft->cells, *letter, gdg_draft_area (draft)) == NULL)
      *letters++ = *letter;
  *letters = '\0';
}

static gboolean
measure (const GdgRoomSpace *space, Size *size)
{
  g_autoptr (GdgDraft) draft = make_blank (space, size);
  g_autoptr (GArray) ring = list_free_cells (space, draft, TRUE);
  g_autoptr (GArray) inner = list_free_cells (space, draft, FALSE);
  char letters[GDG_N_LETTERS + 1];

  lift_ports (space, draft, ring, letters);
  while (size->n_batch_cells < inner->len
         && pow (space->n_choices, size->n_batch_cells) < ENUMERATION_BATCH)
    size->n_batch_cells++;

  double n_batches = pow (ring->len, (double) strlen (letters))
                     * pow (space->n_choices, inner->len - size->n_batch_cells);
  if (n_batches * pow (space->n_choices, size->n_batch_cells) > MAX_ENUMERATED_ROOMS)
    return FALSE;
  size->n_batches = (guint64) llround (n_batches);
  return TRUE;
}

GdgEnumeration *
gdg_enumeration_new (const GdgRoomSpace *space)
{
  g_autoptr (GdgEnumeration) self = g_new0 (GdgEnumeration, 1);
  const GdgDraft *largest = space->start;

  self->space = space;
  self->sizes = g_array_new (FALSE, FALSE, sizeof (Size));
  for (int height = largest->height; height >= (space->is_free != NULL ? largest->height : 3);
       height--)
    for (int width = largest->width; width >= (space->is_free != NULL ? largest->width : 3);
         width--)
      {
        Size size = { width, height };

        if (!measure (space, &size))
          return NULL;
        g_array_prepend_val (self->sizes, size);
      }
  return g_steal_pointer (&self);
}

void
gdg_enumeration_free (GdgEnumeration *self)
{
  g_array_unref (self->sizes);
  g_free (self);
}

/* Uses up the digits of *@number that it needs. */
static gboolean
place_ports (const GdgRoomSpace *space, GdgDraft *draft, guint64 *number)
{
  g_autoptr (GArray) ring = list_free_cells (space, draft, TRUE);
  char letters[GDG_N_LETTERS + 1];

  lift_ports (space, draft, ring, letters);
  for (const char *letter = letters; *letter != '\0'; letter++, *number /= ring->len)
    draft->cells[g_array_index (ring, guint, *number % ring->len)] = (guint8) *letter;
  return gdg_draft_has_ports (draft, space->order, space->may_mirror);
}

static void
score_batch (const GdgRoomSpace *space, const Size *size, guint64 number, GdgJudge *judge,
             GdgRoomFunc func, gpointer data)
{
  g_autoptr (GdgDraft) draft = make_blank (space, size);

  gdg_judge_spend (judge, gdg_draft_area (draft));
  if (!place_ports (space, draft, &number))
    return;

  g_autoptr (GArray) inner = list_free_cells (space, draft, FALSE);
  const guint *cells = (const guint *) (gpointer) inner->data;
  for (guint i = size->n_batch_cells; i < inner->len; i++, number /= space->n_choices)
    draft->cells[cells[i]] = space->choices[number % space->n_choices];
  for (guint rooms = (guint) lround (pow (space->n_choices, size->n_batch_cells));
       rooms-- > 0 && judge->is_going;)
    {
      for (guint i = 0, digits = rooms; i < size->n_batch_cells; i++, digits /= space->n_choices)
        draft->cells[cells[i]] = space->choices[digits % space->n_choices];

      guint distance = gdg_judge_score_surely (judge, draft);
      if (distance == GDG_TOO_LARGE)
        judge->search->has_gaps = TRUE;
      if (distance == 0 && !func (draft, data))
        return;
    }
}

gboolean
gdg_enumeration_step (GdgEnumeration *self, GdgJudge *judge, GdgRoomFunc func, gpointer data)
{
  const GdgSearchOptions *options = &judge->search->options;
  guint64 number = atomic_fetch_add (&self->next, 1) * options->n_shards + options->shard;

  for (guint i = 0; i < self->sizes->len; i++)
    {
      const Size *size = &g_array_index (self->sizes, Size, i);

      if (number < size->n_batches)
        {
          score_batch (self->space, size, number, judge, func, data);
          return TRUE;
        }
      number -= size->n_batches;
    }
  return FALSE;
}
