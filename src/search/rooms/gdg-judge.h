/* One thread's scorer of drafts. It takes the quickest way that the rules allow, and remembers. */
#pragma once

#include "base/gdg-vector.h"
#include "search/gdg-search.h"
#include "search/rooms/gdg-quick-judge.h"

#define GDG_ANY_DISTANCE (GDG_TOO_LARGE - 1)

typedef struct
{
  GdgSearch *search;
  const GdgRoomSpace *space;
  guint max_size;    /* of a room that is worth exploring, in positions */
  gboolean is_going; /* FALSE once the run has stopped; it must then score no more */
  /* Work done, in units of about a position. It does not depend on the clock. */
  guint64 effort;
  gboolean is_laid; /* whether `floor` is that of the draft last taken up */
  GdgFloor floor;

  /* The rest is private. */
  guint64 next_report, n_unreported;
  gboolean has_floors, is_quick_exact;
  guint64 signature;
  GdgQuickJudge *quick;
  GdgVector memory, quick_memory;
} GdgJudge;

/* Takes a room that seems right, and returns whether to go on. */
typedef gboolean (*GdgRoomFunc) (const GdgDraft *draft, gpointer data);

/* The search must have begun. */
void gdg_judge_init (GdgJudge *self, GdgSearch *search, const GdgRoomSpace *space, guint max_size);
void gdg_judge_clear (GdgJudge *self);

/* Takes up @draft, and returns TRUE if it has scored the like of it before. A distance above
 * @max_distance may be too low. */
gboolean gdg_judge_recall (GdgJudge *self, const GdgDraft *draft, guint max_distance,
                           GdgScore *score);
/* Scores the draft that was last taken up. */
GdgScore gdg_judge_work_out (GdgJudge *self, const GdgDraft *draft, guint max_distance);

/* 0 just if @draft is right. This neither relies on a hash nor gives up on a large room, unless the
 * run's limits or the game refuse it. */
guint gdg_judge_score_surely (GdgJudge *self, const GdgDraft *draft);

/* Counts effort, and now and then reports the candidates and updates `is_going`. */
void gdg_judge_spend (GdgJudge *self, guint64 effort);

static inline GdgScore
gdg_judge_score (GdgJudge *self, const GdgDraft *draft, guint max_distance)
{
  GdgScore score;

  return gdg_judge_recall (self, draft, max_distance, &score)
             ? score
             : gdg_judge_work_out (self, draft, max_distance);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgJudge, gdg_judge_clear)
