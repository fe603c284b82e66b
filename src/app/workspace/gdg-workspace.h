/* What the widgets of one window share: the project with its history, the selected item and the
 * verdicts. They talk to each other only through its signals:
 *
 *   "changed"                the model or the selection has changed
 *   "message" (const char *) something to tell the user in passing
 *   "watch" (GdgCue *)       play this
 *   "follow" (GArray *)      play has got this far on the selected item; NULL when it ends
 *   "inspect"                a state was picked, or the view has changed
 *   "shown"                  there is another gadget or film to export
 */
#pragma once

#include "app/workspace/gdg-storage.h"
#include "app/workspace/gdg-verifier.h"
#include "verify/traces/gdg-cue.h"

#define GDG_TYPE_WORKSPACE (gdg_workspace_get_type ())
G_DECLARE_FINAL_TYPE (GdgWorkspace, gdg_workspace, GDG, WORKSPACE, GObject)

GdgWorkspace *gdg_workspace_new (void);
/* Replaces the project and forgets its history. With @recovery it counts as unsaved. */
void gdg_workspace_load (GdgWorkspace *self, GdgProject *project, const char *path,
                         GdgRecovery *recovery);

GdgModel *gdg_workspace_get_model (GdgWorkspace *self);
GdgVerifier *gdg_workspace_get_verifier (GdgWorkspace *self);
GdgStorage *gdg_workspace_get_storage (GdgWorkspace *self);

/* Connects @callback, with @object first, for as long as @object lives. "updated" is the
 * verifier's.
 */
void gdg_workspace_listen (GdgWorkspace *self, const char *signal, GCallback callback,
                           gpointer object);

/* The selected item, or NULL for the overview; and its verdict, if that is in. */
const GdgUnit *gdg_workspace_get_unit (GdgWorkspace *self);
GdgVerdict *gdg_workspace_get_verdict (GdgWorkspace *self);
/* The selected item if it is of @kind. */
const GdgUnit *gdg_workspace_get_unit_of_kind (GdgWorkspace *self, GdgItemKind kind);
void gdg_workspace_select (GdgWorkspace *self, const char *name);

/* Going into a part leaves a trail of the items outside it. */
void gdg_workspace_enter (GdgWorkspace *self, const char *name);
void gdg_workspace_go_back (GdgWorkspace *self, guint n_steps);
const GPtrArray *gdg_workspace_get_trail (GdgWorkspace *self);

/* An edit is made on a copy of the project, which is then committed or dropped. */
GdgProject *gdg_workspace_begin (GdgWorkspace *self);
/* The same, and the selected item in it, ready to be changed. */
GdgItem *gdg_workspace_begin_item (GdgWorkspace *self, GdgProject **project);
/* Commits in a row with the same nonzero @gesture undo as one. */
void gdg_workspace_commit (GdgWorkspace *self, GdgProject *project, guint gesture);
void gdg_workspace_commit_and_select (GdgWorkspace *self, GdgProject *project, const char *name);
guint gdg_workspace_new_gesture (GdgWorkspace *self);

gboolean gdg_workspace_can_undo (GdgWorkspace *self);
gboolean gdg_workspace_can_redo (GdgWorkspace *self);
void gdg_workspace_undo (GdgWorkspace *self);
void gdg_workspace_redo (GdgWorkspace *self);

/* Which gadget of the selected item is shown, and which of its states is picked, or GDG_NONE. */
GdgView gdg_workspace_get_view (GdgWorkspace *self);
guint32 gdg_workspace_get_picked_state (GdgWorkspace *self);
void gdg_workspace_inspect (GdgWorkspace *self, GdgView view, guint32 state);

void gdg_workspace_tell (GdgWorkspace *self, const char *message);
/* Takes @cue. */
void gdg_workspace_watch (GdgWorkspace *self, GdgCue *cue);
/* It selects the verdict's item first. */
void gdg_workspace_watch_evidence (GdgWorkspace *self, const GdgVerdict *verdict,
                                   const GdgEvidence *evidence);
/* Goes back to the item that watching left, unless the user has moved on or edited since. */
void gdg_workspace_return_from_watching (GdgWorkspace *self);
void gdg_workspace_follow (GdgWorkspace *self, const GArray *sequence);
