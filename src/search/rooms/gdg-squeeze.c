/* Two things take turns. Settling makes random changes that keep the behaviour, under a gravity
 * that draws the open cells to one side, until a row or a column can be taken out. Mending takes
 * one out regardless, and climbs from the wreck back to the behaviour. The verifier has the
 * last word on each gain, so the hashes that save playing can mislead but never falsify. */
#include "search/rooms/gdg-squeeze.h"

#include "base/gdg-anneal.h"
#include "search/gdg-search-private.h"
#include "search/rooms/gdg-climb.h"
#include "search/rooms/gdg-mutation.h"
#include "search/rooms/gdg-relayout.h"

#define N_SHAPES (1 << 16)
#define COUNT_BITS 20

typedef struct
{
  GdgSearch *search;
  const GdgRoomSpace *space;
  GdgSqueezeBounds bounds;
  guint capacity;
  pthread_mutex_t lock;
  GdgDraft *best;
  guint64 rank;
} Squeeze;

typedef struct
{
  Squeeze *shared;
  GdgJudge judge;
  GdgClimb climb;
  GRand *chances;
  GdgDraft *current, *trial;
  GdgRelayout *relayout;
  GdgVector shapes; /* hashes of floors, whose lowest bit says whether they are right */
  guint max_live;
  guint64 best_rank; /* as last seen */
  guint64 last_gain; /* the effort by then */
  guint64 playing;   /* the effort that settling has spent on playing large rooms */
} Worker;

guint64
gdg_squeeze_rank (const GdgRoomSpace *space, const GdgDraft *draft)
{
  g_autoptr (GdgGrid) grid = gdg_room_space_make_grid (space, draft);
  guint64 n_pieces = 0, n_open = 0;

  for (guint cell = 0; cell < gdg_draft_area (draft); cell++)
    {
      guint8 piece = grid->glyphs != NULL ? draft->cells[cell] : (guint8) grid->tiles[cell];

      n_open += piece != GDG_TILE_WALL ? 1 : 0;
      n_pieces += piece != GDG_TILE_WALL && piece != GDG_TILE_FLOOR ? 1 : 0;
    }
  return ((guint64) gdg_draft_area (draft) << COUNT_BITS
          | MIN (n_pieces, gdg_low_bits (COUNT_BITS)))
             << COUNT_BITS
         | MIN (n_open, gdg_low_bits (COUNT_BITS));
}

static guint
get_area (guint64 rank)
{
  return (guint) (rank >> 2 * COUNT_BITS);
}

static void
refresh (Worker *self, gboolean takes_best)
{
  Squeeze *shared = self->shared;

  pthread_mutex_lock (&shared->lock);
  if (shared->rank >> COUNT_BITS < self->best_rank >> COUNT_BITS)
    self->last_gain = self->judge.effort;
  self->best_rank = shared->rank;
  if (takes_best)
    gdg_draft_copy (self->current, shared->best);
  pthread_mutex_unlock (&shared->lock);
}

static void
offer_if_better (Worker *self)
{
  Squeeze *shared = self->shared;

  if (gdg_draft_area (self->current) > get_area (self->best_rank))
    return;

  guint64 rank = gdg_squeeze_rank (shared->space, self->current);
  if (rank >= self->best_rank)
    return;

  g_autoptr (GdgItem) item = gdg_room_space_make_item (shared->space, self->current);
  gboolean is_right = gdg_search_offer (shared->search, item, rank);
  pthread_mutex_lock (&shared->lock);
  if (is_right && rank < shared->rank)
    {
      shared->rank = rank;
      gdg_draft_copy (shared->best, self->current);
    }
  pthread_mutex_unlock (&shared->lock);
  refresh (self, !is_right);
}

/* What a step to the right or down adds to an open cell's weight. */
typedef struct
{
  double across, down;
} Gravity;

static double
weigh (const GdgDraft *draft, Gravity gravity)
{
  gint64 count = 0, across = 0, down = 0;

  for (int y = 1; y < draft->height - 1; y++)
    for (int x = 1; x < draft->width - 1; x++)
      {
        guint8 piece = draft->cells[y * draft->width + x];
        int is_open = (piece != GDG_TILE_WALL) & (piece != GDG_TILE_BLOCK);

        count += is_open + ((piece != GDG_TILE_WALL) & (piece != GDG_TILE_FLOOR)) * BLOCK_ENERGY;
        across += is_open * (2 * x + 1 - draft->width);
        down += is_open * (2 * y + 1 - draft->height);
      }
  return (double) count + (gravity.across * (double) across + gravity.down * (double) down) / 2;
}

/* Changes that only move chambers and hallways about need no playing, and get their share of the
 * effort however costly the others are. */
static gboolean
is_still_right (Worker *self)
{
  GdgJudge *judge = &self->judge;
  GdgScore score;

  if (gdg_judge_recall (judge, self->trial, 0, &score))
    return score.distance == 0;

  const GdgFloor *floor = &judge->floor;
  if (!judge->is_laid)
    return gdg_judge_work_out (judge, self->trial, 0).distance == 0;
  if (floor->n_live > self->max_live)
    return FALSE;

  guint64 shape = gdg_floor_hash_shape (floor) | 1;
  guint64 *known = &gdg_vector_at (&self->shapes, guint64, (shape >> 1) % N_SHAPES);
  gdg_judge_spend (judge, floor->n_vertices / 2);
  if ((*known | 1) != shape)
    {
      guint64 effort = judge->effort;
      gboolean is_small = floor->n_live <= FEW_LIVE_CELLS / 2;

      if (!is_small && self->playing > effort / 2)
        return FALSE;
      *known = shape - (gdg_judge_work_out (judge, self->trial, 0).distance == 0 ? 0 : 1);
      self->playing += is_small ? 0 : judge->effort - effort;
    }
  if (*known == shape)
    self->max_live = MAX (floor->n_live + 2, FEW_LIVE_CELLS);
  return *known == shape;
}

static void
accept_trial (Worker *self)
{
  GdgDraft *kept = self->current;

  self->current = self->trial;
  self->trial = kept;
}

static guint64
measure_turn (const Worker *self)
{
  guint64 area = MIN (gdg_draft_area (self->current), 1000);

  return TURN_EFFORT * area * area;
}

/* Makes the trial, and raises *@temperature for a large change. */
static gboolean
propose (Worker *self, gboolean is_downward, double *temperature)
{
  const GdgRoomSpace *space = self->shared->space;
  int way = gdg_pick (self->chances, 64);
  gboolean is_row = is_downward != (gdg_pick (self->chances, 16) == 0);

  if (way < 16 && self->relayout != NULL)
    {
      *temperature *= RELAYOUT_HEAT;
      gdg_judge_spend (&self->judge, gdg_draft_area (self->current) / 3);
      return gdg_relayout_try (self->relayout, self->current, self->trial,
                               way >= 4 ? GDG_N_DIRECTIONS
                                        : (is_row ? GDG_UP : GDG_RIGHT) + 2 * (way % 2),
                               self->chances);
    }
  gdg_judge_spend (&self->judge, gdg_draft_area (self->current) / 64);
  gdg_draft_copy (self->trial, self->current);
  return way >= 60 ? gdg_mutate_narrow (self->trial, space, is_row, self->chances)
                   : gdg_mutate (self->trial, space, self->chances);
}

static void
settle (Worker *self, gboolean is_downward)
{
  guint64 length = measure_turn (self);
  guint64 end = self->judge.effort + length;
  double pull = (gdg_pick (self->chances, 2) == 0 ? GRAVITY : -GRAVITY),
         heat = g_rand_double (self->chances) * MAX_TEMPERATURE;
  Gravity gravity = { is_downward ? 0 : pull / self->current->width,
                      is_downward ? pull / self->current->height : 0 };
  double energy = weigh (self->current, gravity);

  for (; self->judge.effort < end && self->judge.is_going; gdg_judge_spend (&self->judge, 1))
    {
      double temperature = heat * (double) (end - self->judge.effort) / (double) length;

      if (!propose (self, is_downward, &temperature))
        continue;

      gboolean narrows = gdg_draft_area (self->trial) < gdg_draft_area (self->current);
      double tried = weigh (self->trial, gravity);
      if ((!narrows && tried > energy + gdg_anneal_draw_slack (self->chances, temperature))
          || !is_still_right (self))
        continue;
      accept_trial (self);
      energy = tried;
      if (narrows)
        offer_if_better (self);
    }
  offer_if_better (self);
}

static gboolean
can_widen (const Worker *self, const GdgDraft *draft, gboolean is_row)
{
  const GdgSqueezeBounds *bounds = &self->shared->bounds;

  return (is_row ? draft->height < bounds->max_height : draft->width < bounds->max_width)
         && gdg_draft_area (draft) + (guint) (is_row ? draft->width : draft->height)
                <= MIN (get_area (self->best_rank) * AREA_SLACK, self->shared->capacity);
}

static void
loosen (Worker *self, gboolean is_row)
{
  for (guint tries = 0; tries < 16 && can_widen (self, self->current, is_row); tries++)
    {
      gdg_draft_copy (self->trial, self->current);
      gdg_mutate_widen (self->trial, is_row, self->chances);
      if (gdg_judge_score (&self->judge, self->trial, 0).distance == 0)
        {
          accept_trial (self);
          return;
        }
    }
}

static void
mend (Worker *self, gboolean is_row)
{
  guint64 end = self->judge.effort + measure_turn (self) / 2;
  gboolean is_right = FALSE;

  gdg_climb_empty (&self->climb);
  for (guint i = 0; i < N_WRECKS && !is_right && self->judge.is_going; i++)
    {
      gdg_draft_copy (self->trial, self->current);
      is_right = gdg_mutate_narrow (self->trial, self->shared->space, is_row, self->chances)
                 && gdg_climb_add (&self->climb, self->trial);
    }
  for (; !is_right && self->climb.distance != GDG_TOO_LARGE && self->judge.effort < end
         && self->judge.is_going;
       gdg_judge_spend (&self->judge, 1))
    is_right = gdg_climb_step (&self->climb);
  if (is_right)
    {
      gdg_draft_copy (self->current, self->climb.nearest);
      offer_if_better (self);
    }
}

static gboolean
has_patience (const Worker *self)
{
  guint64 patience = self->shared->bounds.patience;

  return patience == 0 || self->judge.effort - self->last_gain < MAX (patience, self->last_gain);
}

static void
work (guint index, gpointer data)
{
  Squeeze *shared = data;
  g_autoptr (GRand) chances = gdg_search_make_chances (shared->search, index);
  g_autofree Worker *self = g_new0 (Worker, 1);

  self->shared = shared;
  self->max_live = G_MAXUINT;
  self->chances = chances;
  self->current = gdg_draft_new (0, 0, shared->capacity);
  self->trial = gdg_draft_new (0, 0, shared->capacity);
  self->relayout = gdg_relayout_new (shared->space);
  self->shapes = GDG_VECTOR (shared->search->run, guint64);
  gdg_vector_fill (&self->shapes, N_SHAPES, 0);
  gdg_judge_init (&self->judge, shared->search, shared->space, SQUEEZE_MAX_POSITIONS);
  gdg_climb_init (&self->climb, &self->judge, chances, shared->capacity);

  for (refresh (self, TRUE); self->judge.is_going && has_patience (self);)
    {
      gboolean is_row = gdg_pick (chances, 2) == 0;
      guint area = gdg_draft_area (self->current);

      settle (self, is_row);
      if (gdg_draft_area (self->current) == area && self->max_live <= FEW_LIVE_CELLS)
        mend (self, is_row);
      refresh (self, FALSE);
      if (gdg_draft_area (self->current) > get_area (self->best_rank) * AREA_SLACK)
        refresh (self, TRUE);
      else if (gdg_draft_area (self->current) == area)
        loosen (self, gdg_pick (chances, 2) == 0);
    }

  gdg_climb_clear (&self->climb);
  gdg_judge_clear (&self->judge);
  gdg_vector_clear (&self->shapes);
  g_free (self->relayout);
  g_free (self->current);
  g_free (self->trial);
}

void
gdg_squeeze (GdgSearch *search, const GdgRoomSpace *space, const GdgDraft *draft,
             GdgSqueezeBounds bounds)
{
  guint capacity = (guint) (gdg_draft_area (draft) * AREA_SLACK);
  g_autoptr (GdgDraft) best = gdg_draft_new (0, 0, capacity);
  Squeeze self = { search,
                   space,
                   bounds,
                   capacity,
                   PTHREAD_MUTEX_INITIALIZER,
                   best,
                   gdg_squeeze_rank (space, draft) };

  gdg_draft_copy (best, draft);
  gdg_run_loop (search->run, gdg_run_get_threads (search->run), work, &self);
}
