/* A copy of unsaved work, kept where it outlives a crash. Its owner holds a lock on it, so a copy
 * that nobody has locked was left by a process that died. */
#pragma once

#include "document/gdg-project.h"

typedef struct GdgRecovery GdgRecovery;

GdgRecovery *gdg_recovery_new (void);
GdgRecovery *gdg_recovery_ref (GdgRecovery *self);
/* Leaves any copy on disk. */
void gdg_recovery_unref (GdgRecovery *self);

/* Says what the copy should be: @project, or none for NULL. @origin is the file that it belongs
 * in, and @checksum is of that file as the project's author last knew it; both may be NULL. This
 * only takes note; it does not touch the disk. */
void gdg_recovery_set (GdgRecovery *self, GdgProject *project, const char *origin,
                       const char *checksum);
/* Brings the disk up to date. Any thread may call this. */
gboolean gdg_recovery_flush (GdgRecovery *self, GError **error);

/* Takes over each abandoned copy. An array of GdgRecovery. */
GPtrArray *gdg_recovery_adopt_all (void);
/* The work in an adopted copy, and in *@origin its file or NULL. */
GdgProject *gdg_recovery_read (GdgRecovery *self, char **origin, GError **error);
/* The checksum that was set with an adopted copy, or NULL. */
char *gdg_recovery_read_checksum (const GdgRecovery *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgRecovery, gdg_recovery_unref)
