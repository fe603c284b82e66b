/* NAME.json is an ordinary project file. NAME.lock holds the lock, and the origin's path and
 * checksum with a NUL between. */
#include "document/gdg-recovery.h"

#include "base/gdg-error.h"
#include "base/gdg-files.h"
#include "document/gdg-normalize.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>

struct GdgRecovery
{
  char *copy_path, *lock_path;

  GMutex wish_lock;
  gboolean is_pending;
  GdgProject *project;
  GString *label; /* for the lock file */

  GMutex disk_lock;
  int lock_file;
};

static char *
get_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "gadgetry", "recovery", NULL);
}

static GdgRecovery *
recovery_new (const char *name)
{
  GdgRecovery *self = g_atomic_rc_box_new0 (GdgRecovery);
  g_autofree char *folder = get_folder ();

  self->copy_path = g_strconcat (folder, G_DIR_SEPARATOR_S, name, ".json", NULL);
  self->lock_path = g_strconcat (folder, G_DIR_SEPARATOR_S, name, ".lock", NULL);
  self->lock_file = -1;
  self->label = g_string_new (NULL);
  g_mutex_init (&self->wish_lock);
  g_mutex_init (&self->disk_lock);
  return self;
}

GdgRecovery *
gdg_recovery_new (void)
{
  g_autofree char *name = g_uuid_string_random ();

  return recovery_new (name);
}

static void
unlock (GdgRecovery *self)
{
  if (self->lock_file >= 0)
    close (self->lock_file);
  self->lock_file = -1;
}

static void
recovery_clear (gpointer data)
{
  GdgRecovery *self = data;

  unlock (self);
  g_clear_pointer (&self->project, gdg_project_unref);
  g_string_free (self->label, TRUE);
  g_free (self->copy_path);
  g_free (self->lock_path);
  g_mutex_clear (&self->wish_lock);
  g_mutex_clear (&self->disk_lock);
}

GDG_DEFINE_SHARED (GdgRecovery, gdg_recovery, recovery_clear)

void
gdg_recovery_set (GdgRecovery *self, GdgProject *project, const char *origin, const char *checksum)
{
  g_mutex_lock (&self->wish_lock);
  g_clear_pointer (&self->project, gdg_project_unref);
  self->project = project != NULL ? gdg_project_ref (project) : NULL;
  g_string_append_c (g_string_assign (self->label, origin != NULL ? origin : ""), '\0');
  g_string_append (self->label, checksum != NULL ? checksum : "");
  self->is_pending = TRUE;
  g_mutex_unlock (&self->wish_lock);
}

static gboolean
lock (GdgRecovery *self)
{
  if (self->lock_file < 0)
    self->lock_file = g_open (self->lock_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  return self->lock_file >= 0 && flock (self->lock_file, LOCK_EX | LOCK_NB) == 0;
}

static gboolean
write_copy (GdgRecovery *self, const GdgProject *project, const GString *label, GError **error)
{
  g_autofree char *folder = get_folder ();

  if (g_mkdir_with_parents (folder, 0700) != 0 || !lock (self)
      || pwrite (self->lock_file, label->str, label->len, 0) < 0
      || ftruncate (self->lock_file, (off_t) label->len) != 0)
    return gdg_fail (error, "%s: %s", folder, g_strerror (errno));
  return gdg_project_save (project, self->copy_path, error);
}

gboolean
gdg_recovery_flush (GdgRecovery *self, GError **error)
{
  gboolean written = TRUE;

  g_mutex_lock (&self->disk_lock);
  g_mutex_lock (&self->wish_lock);

  gboolean is_pending = self->is_pending;
  g_autoptr (GdgProject) project = g_steal_pointer (&self->project);
  g_autoptr (GString) label = g_string_new_len (self->label->str, (gssize) self->label->len);
  self->is_pending = FALSE;
  g_mutex_unlock (&self->wish_lock);

  if (project != NULL)
    written = write_copy (self, project, label, error);
  else if (is_pending && self->lock_file >= 0)
    {
      g_unlink (self->copy_path);
      g_unlink (self->lock_path);
      unlock (self);
    }
  g_mutex_unlock (&self->disk_lock);
  return written;
}

GPtrArray *
gdg_recovery_adopt_all (void)
{
  GPtrArray *adopted = g_ptr_array_new_with_free_func ((GDestroyNotify) gdg_recovery_unref);
  g_autofree char *path = get_folder ();
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);

  for (const char *file = folder != NULL ? g_dir_read_name (folder) : NULL; file != NULL;
       file = g_dir_read_name (folder))
    {
      g_autofree char *name = g_str_has_suffix (file, ".json")
                                  ? g_strndup (file, strlen (file) - strlen (".json"))
                                  : NULL;
      g_autoptr (GdgRecovery) recovery = name != NULL ? recovery_new (name) : NULL;

      if (recovery != NULL && lock (recovery))
        g_ptr_array_add (adopted, g_steal_pointer (&recovery));
    }
  return adopted;
}

GdgProject *
gdg_recovery_read (GdgRecovery *self, char **origin, GError **error)
{
  g_autofree char *shown = g_filename_display_name (self->copy_path);
  g_autofree char *text = gdg_text_read_file (self->copy_path, error);
  g_autoptr (JsonObject) object = text != NULL ? gdg_json_parse (text, error) : NULL;
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  GdgProject *project = object != NULL ? gdg_project_from_json (object, warnings, error) : NULL;

  if (project != NULL)
    gdg_project_normalize (project, warnings);
  else
    g_prefix_error (error, "%s: ", shown);
  *origin = NULL;
  if (g_file_get_contents (self->lock_path, origin, NULL, NULL) && **origin == '\0')
    g_clear_pointer (origin, g_free);
  return project;
}

char *
gdg_recovery_read_checksum (const GdgRecovery *self)
{
  g_autofree char *label = NULL;
  gsize length = 0;

  return g_file_get_contents (self->lock_path, &label, &length, NULL) && strlen (label) + 1 < length
             ? g_strdup (label + strlen (label) + 1)
             : NULL;
}
