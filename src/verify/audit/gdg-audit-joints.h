/* The audit of ports that can have no hallway: those that touch, and those on a block wire. */
#pragma once

#include "base/gdg-run.h"
#include "verify/audit/gdg-problem.h"

/* @closure has an item last, and before it all that it is made of. The rooms are put together
 * under @rules. Returns FALSE if it could not finish. */
gboolean gdg_audit_joints (GPtrArray *problems, const GPtrArray *closure, GdgRules rules,
                           GdgRun *run, GError **error);
