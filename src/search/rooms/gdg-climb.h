/* A search for a room that is guided by its distance from the target. It keeps one draft for each
 * kind of score, and works on the nearest of those that have had the least attention, so that
 * a near miss that leads nowhere does not hold it. */
#pragma once

#include "base/gdg-store.h"
#include "search/rooms/gdg-judge.h"

typedef struct
{
  GdgJudge *judge;
  GRand *chances;
  /* The nearest draft since it was emptied, and its distance. */
  GdgDraft *nearest;
  guint distance;

  /* The rest is private. */
  GdgStore kinds;
  GdgVector elites, queue;
  GdgDraft *current, *trial;
} GdgClimb;

/* For drafts of at most @capacity cells. */
void gdg_climb_init (GdgClimb *self, GdgJudge *judge, GRand *chances, guint capacity);
void gdg_climb_clear (GdgClimb *self);

void gdg_climb_empty (GdgClimb *self);
/* These return TRUE if `nearest` is now a new draft that seems right. */
gboolean gdg_climb_add (GdgClimb *self, const GdgDraft *draft);
/* Tries a few dozen changes, if it has any draft to make them to. */
gboolean gdg_climb_step (GdgClimb *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgClimb, gdg_climb_clear)
