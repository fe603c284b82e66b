/* Unlimited undo and redo, as a list of snapshots. */
#pragma once

#include "document/gdg-project.h"

typedef struct GdgHistory GdgHistory;

GdgHistory *gdg_history_new (GdgProject *project);
void gdg_history_free (GdgHistory *self);

GdgProject *gdg_history_get_project (const GdgHistory *self);

/* Makes @project the present. Edits in a row with the same nonzero @gesture undo as one.
 * @before and @after name the item that the user was on, and may be NULL. Returns FALSE, having
 * done nothing, if @project is no different. */
gboolean gdg_history_push (GdgHistory *self, GdgProject *project, guint gesture, const char *before,
                           const char *after);

gboolean gdg_history_can_undo (const GdgHistory *self);
gboolean gdg_history_can_redo (const GdgHistory *self);
/* These return the item to go to, or NULL. */
const char *gdg_history_undo (GdgHistory *self);
const char *gdg_history_redo (GdgHistory *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgHistory, gdg_history_free)
