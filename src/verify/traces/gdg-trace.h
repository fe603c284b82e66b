/* A witness at one level of an item: steps in a grid, or traversals of parts in a system. Each
 * part's share is a sequence that it allows, so it can be traced in turn. */
#pragma once

#include "grid/gdg-play.h"
#include "verify/gdg-evaluation.h"

typedef struct
{
  GdgModel *model;
  const GdgUnit *unit; /* never a post-selection: that is played on its item, check included */
  GArray *sequence;
  gboolean has_attempt; /* after the sequence comes a try at a traversal that is not allowed */
  GdgTraversal attempt;
  GdgPlay *play;    /* a grid's */
  GArray *hops;     /* a system's or a hand-written gadget's */
  GdgHops *by_part; /* a system's: the same hops, with what each part must show */
} GdgTrace;

/* It ends in a configuration that shows the state which @sequence leads to. Fails if @unit does not
 * allow @sequence. @cache may be NULL. */
GdgTrace *gdg_trace_new (GdgModel *model, const GdgUnit *unit, const GArray *sequence,
                         GdgCache *cache, GdgRun *run, GError **error);
/* The same, and then a try at @attempt, which may be NULL. */
GdgTrace *gdg_trace_new_with_attempt (GdgModel *model, const GdgUnit *unit, const GArray *sequence,
                                      const GdgTraversal *attempt, GdgCache *cache, GdgRun *run,
                                      GError **error);
/* A shortest solution of a level. NULL without an error if there is none. */
GdgTrace *gdg_trace_new_solution (GdgModel *model, const GdgUnit *unit, GdgRun *run,
                                  GError **error);
/* A way from one terminal to another, in one visit. NULL without an error if there is none. */
GdgTrace *gdg_trace_new_route (GdgModel *model, const GdgUnit *unit, GdgTraversal route,
                               GdgCache *cache, GdgRun *run, GError **error);
GdgTrace *gdg_trace_ref (GdgTrace *self);
void gdg_trace_unref (GdgTrace *self);

/* Gives a grid's trace its play. @attempt is as for gdg_play_witness(). */
gboolean gdg_trace_play_witness (GdgTrace *self, const GArray *witness, guint attempt, GdgRun *run,
                                 GError **error);

/* The trace of all that one part of a system is asked to do, and then of a try at
 * @attempt, which may be NULL. */
GdgTrace *gdg_trace_new_inside (const GdgTrace *whole, guint part, const GdgTraversal *attempt,
                                GdgCache *cache, GdgRun *run, GError **error);

/* The moves of one traversal as text, or of all for GDG_NONE: letters such as RRD for a grid. */
char *gdg_trace_describe (const GdgTrace *self, guint traversal);
guint gdg_trace_count_steps (const GdgTrace *self, guint traversal);

/* Replaces a post-selection by its item, and returns @sequence over that. Ending @with_check
 * makes a search choose configurations that are not broken. */
GArray *gdg_sequence_unwrap (const GdgUnit **unit, const GArray *sequence, gboolean with_check);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgTrace, gdg_trace_unref)
