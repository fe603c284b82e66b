/* A circuit explored in step with the target: for what it allows and should not, and for what it
 * should allow and does not. Nothing here allocates. */
#pragma once

#include "search/gdg-target.h"
#include "search/systems/gdg-reach.h"

#define GDG_MAX_COUNTEREXAMPLE 64
#define GDG_MAX_OUTCOMES 512

/* A sequence that the target allows and the circuit does not, so far. */
typedef struct
{
  guint length;
  guint8 entries[GDG_MAX_COUNTEREXAMPLE], exits[GDG_MAX_COUNTEREXAMPLE];
  guint n_passed;                   /* how many traversals were found in order before it */
  guint first_tag, first_situation; /* in `progress` */
} GdgCounterexample;

/* The configurations that some sequence can leave, and the target's state after it. */
typedef struct
{
  guint state, first, count;
  guint parent, length;
  guint8 entry, exit;
} GdgOutcomeSet;

typedef struct
{
  const GdgTarget *target;
  GdgCircuit circuit;
  GdgReach everything; /* tagged by the target's state and the entry */
  GdgReach progress;   /* tagged by how much of a counterexample is done */
  GdgReach scratch;
  GdgOutcomeSet outcomes[GDG_MAX_OUTCOMES];
  GdgWord configurations[GDG_MAX_SITUATIONS];
  gboolean has_overflowed;
} GdgLockstep;

typedef enum
{
  GDG_LACKS_NOTHING,
  GDG_LACKS_SEQUENCE,
  GDG_LACKS_UNKNOWN, /* it is too large to tell */
} GdgLack;

/* @self must be all zeros. The circuit has no parts. */
void gdg_lockstep_init (GdgLockstep *self, const GdgTarget *target);

/* Works through the gains of `everything` from @first_gain on. FALSE at the first wrong traversal,
 * which no further wire or part could take away. */
gboolean gdg_lockstep_is_safe (GdgLockstep *self, guint first_gain);

/* Looks for a shortest sequence that the circuit lacks. */
GdgLack gdg_lockstep_find_lack (GdgLockstep *self, GdgCounterexample *counterexample);

/* Puts the agent at the start of @counterexample. Its tags must be above those of counterexamples
 * begun before. */
void gdg_lockstep_begin_counterexample (GdgLockstep *self, GdgCounterexample *counterexample,
                                        guint first_tag);
/* Works through the gains of `progress` from @first_gain on, and returns whether it is done. */
gboolean gdg_lockstep_run_counterexample (GdgLockstep *self,
                                          const GdgCounterexample *counterexample,
                                          guint first_gain);

static inline gboolean
gdg_lockstep_has_overflowed (const GdgLockstep *self)
{
  return self->has_overflowed || self->everything.has_overflowed || self->progress.has_overflowed;
}
