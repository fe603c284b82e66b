#include "app/widgets/gdg-dialogs.h"
#include "app/window/gdg-window-private.h"

#include <glib/gi18n.h>

static void save_as (GdgWindow *self);

static void
failure_answered (GtkWindow *window, const char *answer, const char *data)
{
  save_as (GDG_WINDOW (window));
}

static void
save_to (GtkWindow *window, const char *path, const char *data)
{
  GdgWindow *self = GDG_WINDOW (window);
  g_autoptr (GError) error = NULL;

  if (!gdg_storage_save (gdg_window_storage (self), path, &error))
    {
      g_autofree char *body = g_strdup_printf (
          _ ("%s\n\nThe file is as it was, and your work is still here."), error->message);

      gdg_ask (window, _ ("Could Not Save"), body,
               &(GdgResponse){ "elsewhere", _ ("Save _As…"), ADW_RESPONSE_SUGGESTED }, 1,
               failure_answered, NULL);
      return;
    }
  gdg_window_note_recent (self, path);
  if (self->closes_after_saving)
    gtk_window_close (window);
}

static void
save_as (GdgWindow *self)
{
  const char *path = gdg_storage_get_path (gdg_window_storage (self));
  g_autofree char *title = gdg_window_get_name (self);
  g_autofree char *name =
      path != NULL ? g_filename_display_basename (path) : g_strconcat (title, ".gadgetry", NULL);

  gdg_choose_file (GTK_WINDOW (self), GDG_CHOOSE_SAVE, _ ("Save As"), name, path, save_to, NULL);
}

static void
conflict_answered (GtkWindow *window, const char *answer, const char *path)
{
  if (g_str_equal (answer, "replace"))
    save_to (window, path, NULL);
  else
    save_as (GDG_WINDOW (window));
}

static void
save (GdgWindow *self)
{
  const GdgResponse responses[] = { { "replace", _ ("_Replace"), ADW_RESPONSE_DESTRUCTIVE },
                                    { "elsewhere", _ ("Save _As…"), ADW_RESPONSE_SUGGESTED } };
  g_autofree char *path = g_strdup (gdg_storage_get_path (gdg_window_storage (self)));

  if (path == NULL)
    save_as (self);
  else if (!gdg_storage_check_disk (gdg_window_storage (self)))
    save_to (GTK_WINDOW (self), path, NULL);
  else
    gdg_ask (
        GTK_WINDOW (self), _ ("The File Has Changed"),
        _ ("Another program has changed it since it was opened. Saving would lose those changes."),
        responses, G_N_ELEMENTS (responses), conflict_answered, path);
}

static void
close_answered (GtkWindow *window, const char *answer, const char *data)
{
  GdgWindow *self = GDG_WINDOW (window);

  self->closes_after_saving = g_str_equal (answer, "save");
  if (self->closes_after_saving)
    {
      save (self);
      return;
    }
  gdg_storage_discard (gdg_window_storage (self));
  gtk_window_close (window);
}

gboolean
gdg_window_confirm_close (GdgWindow *self)
{
  const GdgResponse responses[] = { { "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
                                    { "save", _ ("_Save"), ADW_RESPONSE_SUGGESTED } };
  g_autofree char *name = gdg_window_get_name (self);
  g_autofree char *body = g_strdup_printf (_ ("“%s” has unsaved changes."), name);

  if (!gdg_storage_is_modified (gdg_window_storage (self)))
    return FALSE;
  gdg_ask (GTK_WINDOW (self), _ ("Save Changes?"), body, responses, G_N_ELEMENTS (responses),
           close_answered, NULL);
  return TRUE;
}

static void
save_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  GDG_WINDOW (self)->closes_after_saving = FALSE;
  if (g_str_equal (g_action_get_name (G_ACTION (action)), "save"))
    save (self);
  else
    save_as (self);
}

static void
keep_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gdg_storage_overrule_disk (gdg_window_storage (self));
}

void
gdg_window_add_saving_actions (GdgWindow *self)
{
  static const GActionEntry entries[] = { { "save", save_activated },
                                          { "save-as", save_activated },
                                          { "keep-mine", keep_activated } };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
}
