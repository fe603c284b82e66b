/* The audit of escapes. Each part is judged by what can happen to it in the whole item. */
#pragma once

#include "verify/audit/gdg-problem.h"
#include "verify/gdg-evaluation.h"

/* Whether a port of its check lets blocks out. */
gboolean gdg_escapes_by_check (const GdgUnit *unit);
/* Whether @part has a port that lets blocks out, where nothing in @unit takes them. */
gboolean gdg_escapes_from_part (const GdgUnit *unit, guint part);

/* Whether @unit has a post-selection in it, and something that might let a block escape. Its
 * escapes must then be read from an unselected evaluation. */
gboolean gdg_escapes_need_unselected (const GdgUnit *unit, const GdgEvaluation *evaluation);

/* Looks for the escapes of a room whose gadget @evaluation has. Returns a flag for each, which may
 * miss some if one is set, or NULL if that settles nothing. */
guint8 *gdg_escapes_hunt (const GdgUnit *unit, const GdgEvaluation *evaluation, GdgRun *run);

/* @evaluation must have been asked for the whole of @unit. Returns FALSE if that failed. It may
 * hide escapes only if they were @hunted. */
gboolean gdg_audit_escapes (GPtrArray *problems, const GdgUnit *unit,
                            const GdgEvaluation *evaluation, const guint8 *hunted, GError **error);

/* For GdgUnitClass.describe_escape. */
typedef struct GdgDescent GdgDescent;
typedef char *GdgEscapeDescriber (GdgDescent *self, const GdgUnit *unit,
                                  const GdgBehaviour *behaviour, guint escape);
GdgEscapeDescriber gdg_escapes_describe_in_grid, gdg_escapes_describe_in_system,
    gdg_escapes_describe_in_postselection;
