/* The audit of ports that can have no hallway: those that touch, and those on a block wire. */
#pragma once

#include "verify/audit/gdg-fitting.h"
#include "verify/audit/gdg-problem.h"

/* @closure has an item last, and before it all that it is made of. The rooms are put together
 * under @rules. Returns FALSE if it could not finish. */
gboolean gdg_audit_joints (GPtrArray *problems, const GPtrArray *closure, GdgRules rules,
                           GdgRun *run, GError **error);

/* A system, opened as far as such ports lead, with its rooms stood face to face. */
typedef struct
{
  GdgFlat *flat;
  GdgPortRole *roles; /* by end */
  GdgFitting fitting;
} GdgJoints;

/* For a system that has passed the audit, or a part of it with no such port. An outer port that
 * passes blocks must also lie on the edge of its rooms, and this fails if it cannot. */
gboolean gdg_joints_init (GdgJoints *self, const GdgUnit *unit, GdgRules rules, GdgRun *run,
                          GError **error);
void gdg_joints_clear (GdgJoints *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgJoints, gdg_joints_clear)
