/* Where a project lives on disk: its file, whether that is up to date, and the copy for a crash.
 *
 * Signals: "changed", when any of that has; "trouble" (const char *message). */
#pragma once

#include "document/gdg-recovery.h"

#define GDG_TYPE_STORAGE (gdg_storage_get_type ())
G_DECLARE_FINAL_TYPE (GdgStorage, gdg_storage, GDG, STORAGE, GObject)

GdgStorage *gdg_storage_new (void);

/* Starts afresh with @project as saved in @path, which is NULL if it has no file of its own. */
void gdg_storage_reset (GdgStorage *self, GdgProject *project, const char *path);
/* Starts with unsaved work, and takes over its copy. */
void gdg_storage_recover (GdgStorage *self, GdgProject *project, const char *path,
                          GdgRecovery *recovery);
void gdg_storage_set_project (GdgStorage *self, GdgProject *project);

const char *gdg_storage_get_path (GdgStorage *self);
gboolean gdg_storage_is_modified (GdgStorage *self);
gboolean gdg_storage_save (GdgStorage *self, const char *path, GError **error);
/* The user has chosen to lose the changes. */
void gdg_storage_discard (GdgStorage *self);

/* Looks at the file now. TRUE if something else has changed it since it was read or saved. */
gboolean gdg_storage_check_disk (GdgStorage *self);
gboolean gdg_storage_has_conflict (GdgStorage *self);
/* The user has seen the change, and keeps their own version. */
void gdg_storage_overrule_disk (GdgStorage *self);
