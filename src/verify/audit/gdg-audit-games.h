/* The part of the audit that concerns rooms under scripted games. */
#pragma once

#include "verify/audit/gdg-audit.h"

/* @closure is that of @unit. It comes last, as it builds on the rules and the crossings found. */
void gdg_audit_games (GdgAudit *self, const GdgUnit *unit, const GPtrArray *closure,
                      const GdgEvaluation *evaluation);
