/* MAP-Elites: the draft that is kept for a kind of score is its elite. Scores only guide it, so it
 * can miss a room, but shows nothing by that. */
#include "search/rooms/gdg-climb.h"

#include "base/gdg-anneal.h"
#include "base/gdg-heap.h"
#include "search/gdg-search-private.h"
#include "search/rooms/gdg-mutation.h"

#define MAX_ELITES 20000

/* The draft follows it in memory. */
typedef struct
{
  guint64 effort;
  guint distance, bulk;
} Elite;

static Elite *
get_elite (const GdgClimb *self, guint32 number)
{
  return (Elite *) (gpointer) ((char *) self->elites.data + number * self->elites.item_size);
}

static GdgDraft *
get_draft (Elite *elite)
{
  return (GdgDraft *) (gpointer) (elite + 1);
}

void
gdg_climb_init (GdgClimb *self, GdgJudge *judge, GRand *chances, guint capacity)
{
  GdgRun *run = judge->search->run;

  *self = (GdgClimb){ judge, chances, gdg_draft_new (0, 0, capacity), GDG_TOO_LARGE };
  gdg_store_init (&self->kinds, run, 1);
  self->elites = GDG_VECTOR (run, Elite);
  self->elites.item_size += sizeof (GdgDraft) + gdg_words_for (8 * capacity) * sizeof (GdgWord);
  self->queue = GDG_VECTOR (run, GdgWord);
  self->current = gdg_draft_new (0, 0, capacity);
  self->trial = gdg_draft_new (0, 0, capacity);
}

void
gdg_climb_clear (GdgClimb *self)
{
  gdg_store_clear (&self->kinds);
  gdg_vector_clear (&self->elites);
  gdg_vector_clear (&self->queue);
  g_clear_pointer (&self->nearest, g_free);
  g_clear_pointer (&self->current, g_free);
  g_clear_pointer (&self->trial, g_free);
}

void
gdg_climb_empty (GdgClimb *self)
{
  gdg_store_clear (&self->kinds);
  gdg_store_init (&self->kinds, self->elites.run, 1);
  self->elites.length = self->queue.length = 0;
  self->distance = GDG_TOO_LARGE;
}

static void
enqueue (GdgClimb *self, guint32 number)
{
  const Elite *elite = get_elite (self, number);
  double priority = elite->distance + CLIMB_DOUBLING * log2 ((double) elite->effort);

  self->judge->is_going &=
      gdg_heap_push (&self->queue, gdg_pair ((guint32) (priority * 256), number));
}

static guint
weigh (const GdgDraft *draft)
{
  guint bulk = 0;

  for (guint cell = 0; cell < gdg_draft_area (draft); cell++)
    bulk += draft->cells[cell] != GDG_TILE_WALL ? 1 : 0;
  return bulk;
}

/* A newer draft takes an older one's place, so that the search drifts, but less often the bulkier
 * it is. */
static gboolean
may_replace (GdgClimb *self, guint newer, guint older)
{
  return newer <= older
         || newer - older < gdg_anneal_get_slack (g_rand_double (self->chances), CLIMB_TEMPERATURE);
}

static gboolean
keep (GdgClimb *self, const GdgDraft *draft, GdgScore score, guint bulk)
{
  GdgWord key = score.kind;

  if (score.distance < self->distance || score.distance == 0)
    {
      self->distance = score.distance;
      gdg_draft_copy (self->nearest, draft);
    }
  if (score.distance == 0)
    return TRUE;

  guint32 number = self->kinds.count < MAX_ELITES ? gdg_store_add (&self->kinds, &key, 1)
                                                  : gdg_store_find (&self->kinds, &key, 1);
  if (number == self->elites.length && gdg_vector_grow (&self->elites, 1) != NULL)
    {
      *get_elite (self, number) = (Elite){ CLIMB_FIRST_EFFORT, score.distance, bulk };
      enqueue (self, number);
    }
  if (number < self->elites.length && may_replace (self, bulk, get_elite (self, number)->bulk))
    {
      get_elite (self, number)->distance = score.distance;
      get_elite (self, number)->bulk = bulk;
      gdg_draft_copy (get_draft (get_elite (self, number)), draft);
    }
  return FALSE;
}

gboolean
gdg_climb_add (GdgClimb *self, const GdgDraft *draft)
{
  GdgScore score = gdg_judge_score (self->judge, draft, GDG_ANY_DISTANCE);

  return score.distance != GDG_TOO_LARGE && keep (self, draft, score, weigh (draft));
}

gboolean
gdg_climb_step (GdgClimb *self)
{
  GdgJudge *judge = self->judge;
  guint64 effort = judge->effort;
  gboolean is_right = FALSE;

  if (self->queue.length == 0)
    return FALSE;

  guint32 number = gdg_pair_low (gdg_heap_pop (&self->queue));
  Elite current = *get_elite (self, number);
  guint max_distance = MIN (current.distance + CLIMB_MAX_SETBACK * GDG_FAULT, GDG_ANY_DISTANCE);

  gdg_draft_copy (self->current, get_draft (get_elite (self, number)));
  for (int i = 0; i < CLIMB_BURST && !is_right && judge->is_going; i++)
    {
      gdg_draft_copy (self->trial, self->current);
      if (!gdg_mutate (self->trial, judge->space, self->chances))
        continue;

      GdgScore score = gdg_judge_score (judge, self->trial, max_distance);
      if (score.distance > max_distance)
        continue;

      guint bulk = weigh (self->trial);
      is_right = keep (self, self->trial, score, bulk);
      if (score.distance <= current.distance && may_replace (self, bulk, current.bulk))
        {
          current.distance = score.distance;
          current.bulk = bulk;
          gdg_draft_copy (self->current, self->trial);
        }
    }
  get_elite (self, number)->effort += judge->effort - effort + 1;
  enqueue (self, number);
  return is_right;
}
