/* Where a command may write, and how a new item gets there without undoing anyone's work. */
#include "base/gdg-files.h"
#include "builder/gdg-build.h"
#include "cli/gdg-cli.h"
#include "document/gdg-edit.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#define LOCK_TRIES 500
#define LOCK_PAUSE (10 * G_TIME_SPAN_MILLISECOND)

/* NULL if the file is in another format, whose comments and the like a project would not keep. */
static GdgProject *
read_project (const char *path)
{
  g_auto (GdgImport) import = { .format = GDG_FORMAT_PROJECT };

  return gdg_import_file (&import, path, NULL);
}

gboolean
gdg_command_check_output (const GdgCommand *self, gboolean is_project, GError **error)
{
  const char *path = self->output;

  if (!gdg_file_check_writable (path, error))
    return FALSE;
  if (!gdg_path_is_same_file (path, self->arguments[0]))
    return TRUE;
  if (!is_project)
    return gdg_fail (error, _ ("the output would replace the file itself"));

  g_autoptr (GdgProject) project = read_project (path);
  return project != NULL
         || gdg_fail (error, _ ("the output would replace the file itself, which is not a project; "
                                "give -o another name"));
}

/* The shards of a search end together, and take turns here. Returns a descriptor to close, or -1.
 * Not every file system has locks, so it goes on without one. */
static int
lock_folder_of (const char *path)
{
  g_autofree char *target = gdg_path_follow_links (path);
  g_autofree char *name = g_path_get_dirname (target);
  int folder = g_open (name, O_RDONLY | O_CLOEXEC, 0);

  for (guint i = 0; folder >= 0 && i < LOCK_TRIES && flock (folder, LOCK_EX | LOCK_NB) != 0
                    && errno == EWOULDBLOCK;
       i++)
    g_usleep (LOCK_PAUSE);
  return folder;
}

/* Importing brings along, under new names, whatever @item rests on that has changed or gone. */
static gboolean
add_to_changed_file (const char *path, const GdgProject *source, GdgItem *item, GError **error)
{
  g_autoptr (GdgProject) project = read_project (path);
  g_autofree char *shown = g_filename_display_name (path);

  if (project == NULL)
    return gdg_fail (error, _ ("“%s” has changed meanwhile, and is not a project."), shown);

  g_autofree char *name =
      gdg_edit_import (project, source, (const char *[]){ item->name, NULL }, item->folder);
  if (!gdg_project_save (project, path, error))
    return FALSE;
  gdg_cli_complain (_ ("“%s” has changed meanwhile, so “%s” was added to it as it is now."), shown,
                    name);
  g_free (item->name);
  item->name = g_steal_pointer (&name);
  return TRUE;
}

static gboolean
save_in_place (const GdgCommand *self, const GdgProject *project, GdgItem *item, GError **error)
{
  const char *path = self->output;
  int lock = lock_folder_of (path);
  g_autofree char *checksum = gdg_file_checksum (path);
  gboolean is_saved = checksum == NULL || g_strcmp0 (checksum, self->output_checksum) == 0
                          ? gdg_project_save (project, path, error)
                          : add_to_changed_file (path, project, item, error);

  if (lock >= 0)
    close (lock);
  return is_saved;
}

/* Returns the new file's name, or NULL. */
static char *
save_elsewhere (const GdgProject *project, const char *wanted)
{
  g_autofree char *beside = g_path_get_dirname (wanted);
  const char *folders[] = { beside, ".", g_get_tmp_dir () };

  for (gsize i = 0; i < G_N_ELEMENTS (folders); i++)
    {
      g_autofree char *path = g_build_filename (folders[i], "rescued-XXXXXX.gadgetry", NULL);
      g_autoptr (GError) error = NULL;
      int file = g_mkstemp (path);

      if (file < 0)
        continue;
      close (file);
      if (gdg_project_save (project, path, &error))
        return g_filename_display_name (path);
      g_unlink (path);
      /* Another disk is no help to a project that is too large. */
      if (error->domain != G_FILE_ERROR)
        break;
    }
  return NULL;
}

GdgItem *
gdg_command_save_item (const GdgCommand *self, GdgItem *item, const GdgUnit *after)
{
  g_autoptr (GdgProject) project = gdg_project_copy (self->model->project);
  g_autoptr (GdgItem) saved = gdg_item_copy (item);
  g_autoptr (GError) error = NULL;

  gdg_project_insert_built (project, item, after->item->name);
  if (save_in_place (self, project, saved, &error))
    return g_steal_pointer (&saved);

  g_autofree char *elsewhere = save_elsewhere (project, self->output);
  gdg_cli_complain ("%s", error->message);
  if (elsewhere != NULL)
    gdg_cli_complain (_ ("The project with “%s” was written to “%s” instead."), item->name,
                      elsewhere);
  return NULL;
}
