/* The settings that every export from a window follows, and the dialog for them. */
#include "app/widgets/gdg-dialogs.h"
#include "app/window/gdg-window-private.h"
#include "draw/scene/gdg-fit.h"

#include <glib/gi18n.h>

/* The form's fields are its own children, so it needs no references to them. */
static const char *const fields[] = { "fits", "width", "legend", "picture_only", "paper" };

static gpointer
get_field (GtkWidget *form, const char *id)
{
  return g_object_get_data (G_OBJECT (form), id);
}

static void
accepted (GtkWindow *window, GtkWidget *form)
{
  GdgWindow *self = GDG_WINDOW (window);

  gtk_spin_button_update (get_field (form, "width"));

  double millimetres = gtk_check_button_get_active (get_field (form, "fits"))
                           ? gtk_spin_button_get_value (get_field (form, "width"))
                           : 0;
  self->figure_options.width = millimetres * GDG_POINTS_PER_MM;
  self->figure_options.hides_legend = !gtk_check_button_get_active (get_field (form, "legend"));
  self->figure_options.picture_only =
      gtk_check_button_get_active (get_field (form, "picture_only"));
  self->paper = gtk_drop_down_get_selected (get_field (form, "paper"));
  if (self->settings == NULL)
    return;
  g_settings_set_double (self->settings, "figure-width", millimetres);
  g_settings_set_boolean (self->settings, "figure-legend", !self->figure_options.hides_legend);
  g_settings_set_boolean (self->settings, "tikz-picture-only", self->figure_options.picture_only);
  g_settings_set_string (self->settings, "paper",
                         self->paper == GDG_PAPER_LETTER ? "letter" : "a4");
}

void
gdg_window_load_figure_settings (GdgWindow *self)
{
  g_autofree char *paper =
      self->settings != NULL ? g_settings_get_string (self->settings, "paper") : NULL;

  if (self->settings == NULL)
    return;
  self->figure_options.width =
      g_settings_get_double (self->settings, "figure-width") * GDG_POINTS_PER_MM;
  self->figure_options.hides_legend = !g_settings_get_boolean (self->settings, "figure-legend");
  self->figure_options.picture_only = g_settings_get_boolean (self->settings, "tikz-picture-only");
  self->paper = g_str_equal (paper, "letter") ? GDG_PAPER_LETTER : GDG_PAPER_A4;
}

void
gdg_window_ask_for_figure_settings (GdgWindow *self)
{
  g_autoptr (GtkBuilder) builder =
      gtk_builder_new_from_resource (GDG_UI_PATH "gdg-figure-settings.ui");
  GtkWidget *form = GTK_WIDGET (gtk_builder_get_object (builder, "form"));
  const GdgFigureOptions *options = &self->figure_options;

  gdg_window_load_figure_settings (self);
  for (gsize i = 0; i < G_N_ELEMENTS (fields); i++)
    g_object_set_data (G_OBJECT (form), fields[i], gtk_builder_get_object (builder, fields[i]));
  gtk_check_button_set_active (get_field (form, "fits"), options->width > 0);
  gtk_spin_button_set_range (get_field (form, "width"), GDG_MIN_FIGURE_MM, GDG_MAX_FIGURE_MM);
  if (options->width > 0)
    gtk_spin_button_set_value (get_field (form, "width"), options->width / GDG_POINTS_PER_MM);
  gtk_check_button_set_active (get_field (form, "legend"), !options->hides_legend);
  gtk_check_button_set_active (get_field (form, "picture_only"), options->picture_only);
  gtk_drop_down_set_selected (get_field (form, "paper"), self->paper);
  gdg_ask_with (GTK_WINDOW (self), _ ("Figure Settings"),
                _ ("These apply to every export and copy."), form, _ ("_Apply"), accepted);
}
