#include "app/gdg-application.h"

#include "app/window/gdg-window.h"
#include "app/workspace/gdg-job.h"
#include "config.h"
#include "gdg-ui-resources.h"

#include <glib/gi18n.h>

struct _GdgApplication
{
  AdwApplication parent;
};

G_DEFINE_FINAL_TYPE (GdgApplication, gdg_application, ADW_TYPE_APPLICATION)

static const struct
{
  const char *action, *keys[3];
} accelerators[] = {
  { "app.quit", { "<Control>q" } },
  { "window.close", { "<Control>w" } },
  { "win.new", { "<Control>n" } },
  { "win.open", { "<Control>o" } },
  { "win.import", { "<Control>i" } },
  { "win.save", { "<Control>s" } },
  { "win.save-as", { "<Control><Shift>s" } },
  { "win.undo", { "<Control>z" } },
  { "win.redo", { "<Control><Shift>z", "<Control>y" } },
  { "win.add::grid", { "<Control>1" } },
  { "win.add::system", { "<Control>2" } },
  { "win.add::gadget", { "<Control>3" } },
  { "win.add::postselection", { "<Control>4" } },
  { "win.duplicate", { "<Control>d" } },
  { "win.build", { "<Control>b" } },
  { "win.find", { "<Control>f" } },
  { "win.shrink", { "<Control>k" } },
  { "win.rename", { "F2" } },
  { "win.back(uint32 1)", { "<Alt>Page_Up" } },
  { "win.export-gadget::svg", { "<Control>e" } },
  { "win.present", { "F5" } },
  { "win.present-here", { "<Shift>F5" } },
  { "win.help", { "F1" } },
  { "win.next-pane", { "F6" } },
  { "win.sidebar", { "F9" } },
  { "page.play", { "F4" } },
  { "page.solve", { "F7" } },
  { "page.watch", { "F8" } },
  { "page.toggle-fill", { "<Control>m" } },
};

static GdgWindow *
present_window (GApplication *application)
{
  GdgWindow *window = gdg_window_new (GTK_APPLICATION (application));

  gtk_window_present (GTK_WINDOW (window));
  return window;
}

static void
recover_all (GApplication *application)
{
  g_autoptr (GPtrArray) abandoned = gdg_recovery_adopt_all ();

  for (guint i = 0; i < abandoned->len; i++)
    gdg_window_recover (present_window (application), abandoned->pdata[i]);
}

static void
gdg_application_activate (GApplication *application)
{
  recover_all (application);
  if (gtk_application_get_windows (GTK_APPLICATION (application)) == NULL)
    gdg_window_open_example (present_window (application), "push1-proof.json");
}

static gboolean
is_open (GApplication *application, const char *path)
{
  for (GList *link = gtk_application_get_windows (GTK_APPLICATION (application)); link != NULL;
       link = link->next)
    if (GDG_IS_WINDOW (link->data)
        && g_strcmp0 (gdg_storage_get_path (
                          gdg_workspace_get_storage (gdg_window_get_workspace (link->data))),
                      path)
               == 0)
      return TRUE;
  return FALSE;
}

static void
gdg_application_open (GApplication *application, GFile **files, int n_files, const char *hint)
{
  recover_all (application);
  for (int i = 0; i < n_files; i++)
    {
      g_autofree char *path = g_file_peek_path (files[i]) != NULL ? g_file_get_path (files[i])
                                                                  : g_file_get_uri (files[i]);

      if (!is_open (application, path))
        gdg_window_open (present_window (application), path);
    }
}

/* Each window asks about its own unsaved work. */
static void
quit_activated (GSimpleAction *action, GVariant *parameter, gpointer application)
{
  g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (application));

  for (GList *link = windows; link != NULL; link = link->next)
    gtk_window_close (link->data);
}

static void
about_activated (GSimpleAction *action, GVariant *parameter, gpointer application)
{
  adw_show_about_window (gtk_application_get_active_window (application), "application-name",
                         "Gadgetry", "application-icon", APP_ID, "version", PACKAGE_VERSION,
                         "comments", _ ("Design, verify and present motion-planning gadgets"),
                         "license-type", GTK_LICENSE_MIT_X11,
                         /* Translators: say here how the translation was made. */
                         "translator-credits", _ ("translator-credits"), NULL);
}

static void
gdg_application_startup (GApplication *application)
{
  static const GActionEntry entries[] = { { "quit", quit_activated },
                                          { "about", about_activated } };

  G_APPLICATION_CLASS (gdg_application_parent_class)->startup (application);
  gtk_window_set_default_icon_name (APP_ID);
  g_action_map_add_action_entries (G_ACTION_MAP (application), entries, G_N_ELEMENTS (entries),
                                   application);
  for (gsize i = 0; i < G_N_ELEMENTS (accelerators); i++)
    gtk_application_set_accels_for_action (GTK_APPLICATION (application), accelerators[i].action,
                                           accelerators[i].keys);
}

static void
gdg_application_shutdown (GApplication *application)
{
  gdg_job_drain ();
  g_settings_sync ();
  G_APPLICATION_CLASS (gdg_application_parent_class)->shutdown (application);
}

static int
gdg_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  if (!g_variant_dict_contains (options, "version"))
    return -1;
  g_print ("gadgetry %s\n", PACKAGE_VERSION);
  return 0;
}

static void
gdg_application_class_init (GdgApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  g_resources_register (gdg_ui_get_resource ());
  application_class->startup = gdg_application_startup;
  application_class->shutdown = gdg_application_shutdown;
  application_class->activate = gdg_application_activate;
  application_class->open = gdg_application_open;
  application_class->handle_local_options = gdg_application_handle_local_options;
}

static void
gdg_application_init (GdgApplication *self)
{
  g_application_add_main_option (G_APPLICATION (self), "version", 0, 0, G_OPTION_ARG_NONE,
                                 _ ("Print the version"), NULL);
  g_application_set_option_context_parameter_string (G_APPLICATION (self), _ ("[FILE…]"));
}

/* Each launch is its own process, so one that runs out of memory takes no other project with it. */
GdgApplication *
gdg_application_new (void)
{
  return g_object_new (GDG_TYPE_APPLICATION, "application-id", APP_ID, "flags",
                       G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE, NULL);
}
