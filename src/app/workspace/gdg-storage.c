#include "app/workspace/gdg-storage.h"

#include "app/workspace/gdg-job.h"
#include "base/gdg-files.h"
#include "base/gdg-names.h"

#include <glib/gi18n.h>

struct _GdgStorage
{
  GObject parent;
  char *path;
  GdgProject *project, *saved;
  char *known_contents; /* a checksum; NULL if the file could not be read */
  gboolean has_conflict, has_warned;
  GStrv watched; /* the path, and all that it links to */
  GPtrArray *monitors;
  GdgRecovery *recovery;
  GdgJob flush;
  gboolean needs_flush;
};

G_DEFINE_FINAL_TYPE (GdgStorage, gdg_storage, G_TYPE_OBJECT)

static void start_flush (GdgStorage *self);

static gpointer
flush_in_thread (gpointer recovery, GdgRun *run, GError **error)
{
  gdg_recovery_flush (recovery, error);
  return NULL;
}

static void
flushed (gpointer owner, gpointer input, gpointer result, const GError *error)
{
  GdgStorage *self = owner;

  if (error != NULL && !self->has_warned)
    {
      g_autofree char *message =
          g_strdup_printf (_ ("Unsaved work cannot be kept safe from a crash. %s"), error->message);

      g_signal_emit_by_name (self, "trouble", message);
    }
  self->has_warned = error != NULL;
  if (self->needs_flush)
    start_flush (self);
}

static void
start_flush (GdgStorage *self)
{
  static const GdgJobKind kind = { flush_in_thread, flushed, (GDestroyNotify) gdg_recovery_unref,
                                   NULL };

  self->needs_flush = gdg_job_is_running (&self->flush);
  if (!self->needs_flush)
    gdg_job_start (&self->flush, &kind, self, gdg_recovery_ref (self->recovery), 0);
}

static void
update (GdgStorage *self)
{
  gdg_recovery_set (self->recovery, gdg_storage_is_modified (self) ? self->project : NULL,
                    self->path, self->known_contents);
  start_flush (self);
  g_signal_emit_by_name (self, "changed");
}

static void
hold (GdgProject **field, GdgProject *project)
{
  GdgProject *held = project != NULL ? gdg_project_ref (project) : NULL;

  g_clear_pointer (field, gdg_project_unref);
  *field = held;
}

/* Takes @checksum. */
static void
remember_disk (GdgStorage *self, char *checksum)
{
  g_free (self->known_contents);
  self->known_contents = checksum;
  self->has_conflict = FALSE;
}

static void watch (GdgStorage *self);

static void
file_touched (GdgStorage *self, GFile *file, GFile *other, GFileMonitorEvent event)
{
  if (event != G_FILE_MONITOR_EVENT_CHANGES_DONE_HINT && event != G_FILE_MONITOR_EVENT_DELETED)
    return;
  watch (self);
  gdg_storage_check_disk (self);
}

static void
stop_monitor (gpointer monitor)
{
  g_file_monitor_cancel (monitor);
  g_object_unref (monitor);
}

/* A monitor sees only the link itself, so each step on the way to the file needs its own. */
static void
watch (GdgStorage *self)
{
  g_auto (GStrv) chain = self->path != NULL ? gdg_path_list_links (self->path) : g_new0 (char *, 1);

  if (self->watched != NULL
      && g_strv_equal ((const char *const *) chain, (const char *const *) self->watched))
    return;
  g_ptr_array_set_size (self->monitors, 0);
  for (GStrv path = chain; *path != NULL; path++)
    {
      g_autoptr (GFile) file = g_file_new_for_path (*path);
      GFileMonitor *monitor = g_file_monitor_file (file, G_FILE_MONITOR_NONE, NULL, NULL);

      if (monitor == NULL)
        continue;
      g_signal_connect_object (monitor, "changed", G_CALLBACK (file_touched), self,
                               G_CONNECT_SWAPPED);
      g_ptr_array_add (self->monitors, monitor);
    }
  g_strfreev (self->watched);
  self->watched = g_steal_pointer (&chain);
}

/* Takes @checksum. */
static void
settle (GdgStorage *self, GdgProject *saved, const char *path, char *checksum)
{
  g_autoptr (GFile) file = path != NULL ? g_file_new_for_path (path) : NULL;

  hold (&self->saved, saved);
  gdg_set_string (&self->path, file != NULL ? g_file_peek_path (file) : NULL);
  remember_disk (self, checksum);
  g_clear_pointer (&self->watched, g_strfreev);
  watch (self);
  update (self);
}

void
gdg_storage_reset (GdgStorage *self, GdgProject *project, const char *path)
{
  hold (&self->project, project);
  settle (self, project, path, gdg_file_checksum (path));
}

void
gdg_storage_recover (GdgStorage *self, GdgProject *project, const char *path, GdgRecovery *recovery)
{
  gdg_recovery_unref (self->recovery);
  self->recovery = gdg_recovery_ref (recovery);
  hold (&self->project, project);
  settle (self, NULL, path, gdg_recovery_read_checksum (recovery));
  gdg_storage_check_disk (self);
}

void
gdg_storage_set_project (GdgStorage *self, GdgProject *project)
{
  hold (&self->project, project);
  update (self);
}

const char *
gdg_storage_get_path (GdgStorage *self)
{
  return self->path;
}

gboolean
gdg_storage_is_modified (GdgStorage *self)
{
  return self->project != self->saved;
}

gboolean
gdg_storage_save (GdgStorage *self, const char *path, GError **error)
{
  if (!gdg_project_save (self->project, path, error))
    return FALSE;
  settle (self, self->project, path, gdg_file_checksum (path));
  return TRUE;
}

void
gdg_storage_discard (GdgStorage *self)
{
  hold (&self->saved, self->project);
  update (self);
}

gboolean
gdg_storage_check_disk (GdgStorage *self)
{
  g_autofree char *contents = gdg_file_checksum (self->path);

  self->has_conflict = g_strcmp0 (contents, self->known_contents) != 0;
  /* If the file is gone, this window holds the only copy. */
  if (self->has_conflict && contents == NULL)
    hold (&self->saved, NULL);
  update (self);
  return self->has_conflict && contents != NULL;
}

gboolean
gdg_storage_has_conflict (GdgStorage *self)
{
  return self->has_conflict;
}

void
gdg_storage_overrule_disk (GdgStorage *self)
{
  remember_disk (self, gdg_file_checksum (self->path));
  hold (&self->saved, NULL);
  update (self);
}

static void
gdg_storage_finalize (GObject *object)
{
  GdgStorage *self = GDG_STORAGE (object);

  gdg_job_cancel (&self->flush);
  gdg_recovery_flush (self->recovery, NULL);
  gdg_recovery_unref (self->recovery);
  g_ptr_array_unref (self->monitors);
  g_strfreev (self->watched);
  hold (&self->project, NULL);
  hold (&self->saved, NULL);
  g_free (self->path);
  g_free (self->known_contents);
  G_OBJECT_CLASS (gdg_storage_parent_class)->finalize (object);
}

static void
gdg_storage_class_init (GdgStorageClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = gdg_storage_finalize;
  g_signal_new ("changed", GDG_TYPE_STORAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
  g_signal_new ("trouble", GDG_TYPE_STORAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_STRING);
}

static void
gdg_storage_init (GdgStorage *self)
{
  self->recovery = gdg_recovery_new ();
  self->monitors = g_ptr_array_new_with_free_func (stop_monitor);
}

GdgStorage *
gdg_storage_new (void)
{
  return g_object_new (GDG_TYPE_STORAGE, NULL);
}
