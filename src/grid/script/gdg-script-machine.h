/* The inside of a runner: the script's rules fitted to one shape of board, and the planes they
 * work on. The planes lie end to end, so that a term is one offset from where its segment starts.
 */
#pragma once

#include "grid/script/gdg-script-private.h"
#include "grid/script/gdg-script-runner.h"

#define GDG_STEPS_PER_POLL 65536

typedef struct
{
  guint32 offset; /* in bits, from the start of @memory */
  guint16 kind;
  guint16 plane;
} GdgFittedTerm;

typedef struct
{
  const GdgFittedTerm *tests; /* the likeliest to fail come first */
  const GdgFittedTerm *edits; /* where the tests end */
  const GdgFittedTerm *end;
  const GdgFittedTerm *after_anchor;
  const GdgWord *anchor; /* the plane of the first test if that must be set, or else a full one */
  int anchor_shift;      /* from the segment's first cell to that test's */
  guint length;
  gboolean follows_ellipsis;
} GdgFittedSegment;

typedef struct GdgFittedGroup GdgFittedGroup;

/* One without segments is a mark, whose gates are open. It ends a loop, or else its stage. */
typedef struct GdgFittedRule
{
  guint16 gates[2]; /* planes that must not be empty */
  guint8 direction;
  guint8 commands;
  guint8 has_edits;
  guint n_segments;
  guint cost; /* of a search, in steps */
  const GdgFittedSegment *segments;
  GdgFittedGroup *group;
  const struct GdgFittedRule *loop_start; /* of a mark */
} GdgFittedRule;

struct GdgFittedGroup
{
  const GdgFittedRule *rules;
  const GdgFittedRule *end;
  guint line;
  guint loop_line;
  gboolean needs_one_pass; /* a second could change nothing */
  gboolean is_banned;      /* for this turn, as a rigid movement of its own was blocked */
};

typedef struct
{
  const GdgFittedRule *rules; /* up to a mark */
  GdgFittedGroup *groups;
  GdgFittedGroup *end;
} GdgFittedStage;

/* Where each segment of a bracket starts. */
typedef struct
{
  guint16 starts[GDG_MAX_ELLIPSES + 1];
} GdgMatch;

/* A bracket's matches, and which of them is being tried. */
typedef struct
{
  const GdgFittedSegment *segments;
  guint n_segments;
  guint first;
  guint end;
  guint current;
} GdgMatchRange;

typedef enum
{
  GDG_SCRIPT_LIMIT_GROUP,
  GDG_SCRIPT_LIMIT_LOOP,
  GDG_SCRIPT_LIMIT_MATCHES,
  GDG_SCRIPT_LIMIT_STEPS,
  GDG_SCRIPT_LIMIT_AGAINS,
} GdgScriptLimit;

/* Why the first turn of a move is taken, which decides what can win in it. */
typedef enum
{
  GDG_CAUSE_MOVE,            /* the win command or the conditions */
  GDG_CAUSE_RESTART_COMMAND, /* only the conditions */
  GDG_CAUSE_START,           /* nothing; the restart key is such a cause too */
} GdgTurnCause;

struct GdgScriptRunner
{
  GdgScript *script;
  GdgRun *run;
  GdgScriptShape shape;
  guint n_cells;
  guint n_objects;
  gboolean tests_win;
  gboolean has_action;
  gboolean player_must_move;
  gboolean has_rigid_rules;

  int strides[GDG_N_DIRECTIONS];    /* from a cell to the next */
  guint32 *reach[GDG_N_DIRECTIONS]; /* the cells from each cell to the edge, itself included */
  guint16 *ranks;                   /* of each cell, counting column by column */
  guint16 *ranked_cells;            /* the inverse */

  GdgFittedStage stages[GDG_N_STAGES];
  GdgFittedRule *rules;
  GdgFittedSegment *segments;
  GdgFittedTerm *terms;

  GdgWord *memory; /* the planes, with a margin at each end for reads that overshoot */
  GdgWord *planes;
  guint8 is_live[GDG_MAX_PLANES + 1]; /* FALSE only if empty; the last is a gate always open */
  guint16 live_movements[GDG_SCRIPT_MAX_LAYERS * GDG_N_WAYS];
  guint n_live_movements;
  GdgFittedGroup **tags; /* by layer and cell: the rigid group that steered it */
  GArray *tagged;        /* guint: the places in @tags to wipe */
  GdgFittedGroup *group; /* being applied */
  GdgScriptCommands commands;

  guint16 *starts; /* of one segment */
  GdgWord *sorter; /* an empty plane */
  GdgWord *full_plane;
  GdgMatch *matches;
  guint n_matches;
  guint max_matches;
  GdgMatchRange *ranges;
  guint32 *movers;
  GdgWord *previous;   /* the board before this again */
  GdgWord *landmark;   /* an earlier board, to notice a cycle by */
  GdgWord *checkpoint; /* the last that this move has saved */
  GdgWord *positions;  /* scratch for restarts, once there is one */

  gint64 fuel; /* steps until the next look at the limits */
  guint64 steps;
  GdgScriptOutcome failure;
  GdgScriptOutcome events; /* GDG_SCRIPT_CUT_SHORT and GDG_SCRIPT_SAVED */
  GdgScriptLimit limit;
  guint limit_line;
};

void gdg_machine_fit_rules (GdgScriptRunner *self);

/* Each of these returns FALSE once @failure is set. */
gboolean gdg_machine_give_up (GdgScriptRunner *self, GdgScriptLimit limit, guint line);
gboolean gdg_machine_refuel (GdgScriptRunner *self);
gboolean gdg_machine_apply_stage (GdgScriptRunner *self, const GdgFittedStage *stage);

/* The rules that run when a level is loaded or restarted, if the prelude asks for them. */
GdgScriptOutcome gdg_machine_run_start_rules (GdgScriptRunner *self, GdgWord *board,
                                              GdgTurnCause cause);

void gdg_machine_steer_players (GdgScriptRunner *self, GdgWay way);
/* Moves what can move and wipes all movements. TRUE if that has banned a rigid group. */
gboolean gdg_machine_resolve_movements (GdgScriptRunner *self);
void gdg_machine_wipe_movements (GdgScriptRunner *self);

/* Each move has its own limit on steps. */
static inline void
gdg_machine_begin_move (GdgScriptRunner *self)
{
  self->steps = 0;
  self->fuel = GDG_STEPS_PER_POLL;
}

static inline gboolean
gdg_machine_spend (GdgScriptRunner *self, guint steps)
{
  return G_LIKELY ((self->fuel -= steps) > 0) || gdg_machine_refuel (self);
}

static inline GdgWord *
gdg_machine_plane (const GdgScriptRunner *self, guint plane)
{
  return self->planes + (gsize) plane * self->shape.plane_words;
}

static inline void
gdg_machine_enliven (GdgScriptRunner *self, guint plane)
{
  if (!self->is_live[plane] && plane >= self->n_objects)
    self->live_movements[self->n_live_movements++] = plane;
  self->is_live[plane] = TRUE;
}
