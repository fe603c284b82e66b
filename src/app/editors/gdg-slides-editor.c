/* The order of the slides, which of them are hidden, and their texts. */
#include "app/editors/gdg-editors.h"

#include "app/editors/gdg-note-editor.h"
#include "base/gdg-names.h"
#include "draw/slides/gdg-slide-order.h"

#include <glib/gi18n.h>

#define FIELD_KEY "gdg-field"
#define NAME_KEY "gdg-item"

struct _GdgSlidesEditor
{
  GdgPane parent;
  GtkListBox *list;
  GdgNoteEditor *note;
  GStrv order;
  char *shape, *selected;
};

G_DEFINE_FINAL_TYPE (GdgSlidesEditor, gdg_slides_editor, GDG_TYPE_PANE)

static const char *
name_at (GtkWidget *control)
{
  return g_object_get_data (G_OBJECT (gtk_widget_get_ancestor (control, GTK_TYPE_LIST_BOX_ROW)),
                            NAME_KEY);
}

static void
shown_toggled (GdgSlidesEditor *self, GtkWidget *button)
{
  g_autoptr (GdgProject) project = gdg_workspace_begin (gdg_pane_workspace (self));

  gdg_names_remove (project->hidden_slides, name_at (button));
  if (!gtk_check_button_get_active (GTK_CHECK_BUTTON (button)))
    gdg_names_add (&project->hidden_slides, name_at (button));
  gdg_pane_commit_unless (self, project, NULL);
}

static void
move_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  GdgSlidesEditor *self = GDG_SLIDES_EDITOR (widget);
  guint from = self->selected != NULL
                   ? gdg_names_find ((const char *const *) self->order, self->selected)
                   : GDG_NONE;
  guint to = g_str_equal (name, "slides.earlier") ? from - 1 : from + 1;

  if (from == GDG_NONE || to >= g_strv_length (self->order))
    return;

  g_autoptr (GdgProject) project = gdg_workspace_begin (gdg_pane_workspace (self));
  g_strfreev (project->slide_order);
  project->slide_order = g_strdupv (self->order);
  gdg_set_string (&project->slide_order[from], self->order[to]);
  gdg_set_string (&project->slide_order[to], self->order[from]);
  gdg_pane_commit_unless (self, project, NULL);
}

static void
add_row (GdgSlidesEditor *self, const char *title, GdgTextField field, gboolean is_hidden)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6),
            *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);
  GtkWidget *shown =
      g_object_new (GTK_TYPE_CHECK_BUTTON, "active", !is_hidden, "sensitive",
                    field == GDG_TEXT_ITEM_NOTE, "tooltip-text", _ ("Show This Slide"), NULL);

  gdg_widget_set_accessible_name (shown, _ ("Show This Slide"));
  gtk_box_append (GTK_BOX (box), shown);
  gtk_box_append (GTK_BOX (box), g_object_new (GTK_TYPE_LABEL, "label", title, "ellipsize",
                                               PANGO_ELLIPSIZE_END, NULL));
  g_object_set_data (G_OBJECT (row), FIELD_KEY, GUINT_TO_POINTER (field));
  g_object_set_data_full (G_OBJECT (row), NAME_KEY,
                          field == GDG_TEXT_ITEM_NOTE ? g_strdup (title) : NULL, g_free);
  g_signal_connect_swapped (shown, "toggled", G_CALLBACK (shown_toggled), self);
  gtk_list_box_append (self->list, row);
  if (field == GDG_TEXT_ITEM_NOTE ? g_strcmp0 (title, self->selected) == 0
                                  : field == GDG_TEXT_PROJECT_NOTE && self->selected == NULL)
    gtk_list_box_select_row (self->list, GTK_LIST_BOX_ROW (row));
}

static void
changed (GdgPane *pane)
{
  GdgSlidesEditor *self = GDG_SLIDES_EDITOR (pane);
  const GdgModel *model = gdg_workspace_get_model (gdg_pane_workspace (self));
  g_autoptr (GPtrArray) units = gdg_slide_order_list (model, TRUE);

  g_strfreev (self->order);
  self->order = g_new0 (char *, units->len + 1);
  for (guint i = 0; i < units->len; i++)
    self->order[i] = g_strdup (((const GdgUnit *) units->pdata[i])->item->name);

  g_autofree char *shape = g_strjoinv ("\n", self->order);
  if (g_strcmp0 (shape, self->shape) == 0)
    return;
  gdg_set_string (&self->shape, shape);
  while (gtk_list_box_get_row_at_index (self->list, 0) != NULL)
    gtk_list_box_remove (self->list, GTK_WIDGET (gtk_list_box_get_row_at_index (self->list, 0)));
  add_row (self, _ ("Opening"), GDG_TEXT_PROJECT_NOTE, FALSE);
  for (GStrv name = self->order; *name != NULL; name++)
    add_row (self, *name, GDG_TEXT_ITEM_NOTE,
             gdg_names_contain (model->project->hidden_slides, *name));
  add_row (self, _ ("Conclusion"), GDG_TEXT_CONCLUSION, FALSE);
  add_row (self, _ ("Cited, not checked"), GDG_TEXT_CITES, FALSE);
  add_row (self, _ ("Credit"), GDG_TEXT_CREDIT, FALSE);
}

static void
row_selected (GdgSlidesEditor *self, GObject *row)
{
  if (row == NULL)
    return;
  gdg_set_string (&self->selected, g_object_get_data (row, NAME_KEY));
  gdg_note_editor_set_field (self->note, GPOINTER_TO_UINT (g_object_get_data (row, FIELD_KEY)),
                             self->selected);
}

static void
detach (GdgPane *pane)
{
  GdgSlidesEditor *self = GDG_SLIDES_EDITOR (pane);

  g_clear_pointer (&self->order, g_strfreev);
  g_clear_pointer (&self->shape, g_free);
  g_clear_pointer (&self->selected, g_free);
}

static void
gdg_slides_editor_class_init (GdgSlidesEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  GDG_PANE_CLASS (klass)->changed = changed;
  GDG_PANE_CLASS (klass)->detach = detach;
  GDG_USE_TEMPLATE (widget_class, "gdg-slides-editor.ui", GdgSlidesEditor, list, note);
  GDG_BIND_CALLBACKS (widget_class, row_selected);
  gtk_widget_class_install_action (widget_class, "slides.earlier", NULL, move_action);
  gtk_widget_class_install_action (widget_class, "slides.later", NULL, move_action);
  gdg_widget_class_bind_key (widget_class, "Escape", "window.close");
}

static void
gdg_slides_editor_init (GdgSlidesEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
