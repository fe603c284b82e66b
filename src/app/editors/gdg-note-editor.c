#include "app/editors/gdg-note-editor.h"

#include "base/gdg-names.h"

#include <glib/gi18n.h>

struct _GdgNoteEditor
{
  GdgPane parent;
  GtkTextView *view;
  GtkLabel *stand_in;
  const char *hint;
  GdgTextField field;
  char *item;
  guint gesture;
  gboolean is_busy;
};

G_DEFINE_FINAL_TYPE (GdgNoteEditor, gdg_note_editor, GDG_TYPE_PANE)

static const GdgItem *
find_item (GdgNoteEditor *self, const GdgProject *project)
{
  const GdgUnit *unit = gdg_pane_unit (self);

  return gdg_project_find (project, self->field == GDG_TEXT_SELECTED_NOTE && unit != NULL
                                        ? unit->item->name
                                        : self->item);
}

static char **
find_project_text (GdgNoteEditor *self, GdgProject *project)
{
  if (self->field == GDG_TEXT_PROJECT_NOTE)
    return &project->note;
  return self->field == GDG_TEXT_CONCLUSION ? &project->conclusion : &project->credit;
}

static char *
read_field (GdgNoteEditor *self, GdgProject *project)
{
  if (self->field == GDG_TEXT_CITES)
    return project->cites != NULL ? g_strjoinv ("\n", project->cites) : NULL;
  if (self->field > GDG_TEXT_ITEM_NOTE)
    return g_strdup (*find_project_text (self, project));
  return find_item (self, project) != NULL ? g_strdup (find_item (self, project)->note) : NULL;
}

static void
write_field (GdgNoteEditor *self, GdgProject *project, const char *text)
{
  if (self->field == GDG_TEXT_CITES)
    {
      g_strfreev (project->cites);
      project->cites = g_strsplit (text, "\n", -1);
      gdg_names_remove (project->cites, "");
    }
  else if (self->field > GDG_TEXT_ITEM_NOTE)
    gdg_set_string (find_project_text (self, project), *text != '\0' ? text : NULL);
  else if (find_item (self, project) != NULL)
    gdg_set_string (&gdg_project_edit_item (project, find_item (self, project)->name)->note,
                    *text != '\0' ? text : NULL);
}

static void
changed (GdgPane *pane)
{
  GdgNoteEditor *self = GDG_NOTE_EDITOR (pane);

  if (self->is_busy || gdg_pane_workspace (self) == NULL)
    return;

  g_autofree char *text =
      read_field (self, gdg_workspace_get_model (gdg_pane_workspace (self))->project);
  self->is_busy = TRUE;
  self->gesture = gdg_workspace_new_gesture (gdg_pane_workspace (self));
  gtk_text_buffer_set_text (gtk_text_view_get_buffer (self->view), text != NULL ? text : "", -1);
  self->is_busy = FALSE;
}

/* A text view cannot say how high it is for a width, so an unseen label with the same text asks for
 * the room. While there is no text, it shows the hint. */
static void
update_stand_in (GdgNoteEditor *self)
{
  g_autofree char *text = NULL;

  g_object_get (gtk_text_view_get_buffer (self->view), "text", &text, NULL);

  /* A label limits its lines paragraph by paragraph. */
  g_autoptr (GString) paragraph = g_string_new (text);
  g_string_replace (paragraph, "\n", "\u2028", 0);
  gtk_label_set_text (self->stand_in, *text != '\0' ? paragraph->str : self->hint);
  gtk_widget_set_opacity (GTK_WIDGET (self->stand_in), *text != '\0' ? 0 : 1);
}

static void
typed (GdgNoteEditor *self, GtkTextBuffer *buffer)
{
  g_autofree char *text = NULL;

  g_object_get (buffer, "text", &text, NULL);
  update_stand_in (self);
  if (self->is_busy || gdg_pane_workspace (self) == NULL)
    return;

  g_autoptr (GdgProject) project = gdg_workspace_begin (gdg_pane_workspace (self));
  write_field (self, project, text);
  self->is_busy = TRUE;
  gdg_workspace_commit (gdg_pane_workspace (self), project, self->gesture);
  self->is_busy = FALSE;
}

void
gdg_note_editor_set_field (GdgNoteEditor *self, GdgTextField field, const char *item)
{
  const char *hints[] = { _ ("Add a note"),
                          _ ("Add a note"),
                          _ ("Say what the project shows"),
                          _ ("What follows if every claim holds"),
                          _ ("Results that are cited and not checked, one a line"),
                          _ ("Whose work this builds on") };

  self->field = field;
  gdg_set_string (&self->item, item);
  self->hint = hints[field];
  update_stand_in (self);
  gdg_widget_set_accessible_name (self->view, hints[field]);
  changed (GDG_PANE (self));
}

static void
detach (GdgPane *pane)
{
  g_clear_pointer (&GDG_NOTE_EDITOR (pane)->item, g_free);
}

static void
gdg_note_editor_class_init (GdgNoteEditorClass *klass)
{
  GDG_PANE_CLASS (klass)->changed = changed;
  GDG_PANE_CLASS (klass)->detach = detach;
  GDG_USE_TEMPLATE (klass, "gdg-note-editor.ui", GdgNoteEditor, view, stand_in);
}

static void
gdg_note_editor_init (GdgNoteEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_text_buffer_set_enable_undo (gtk_text_view_get_buffer (self->view), FALSE);
  g_signal_connect_object (gtk_text_view_get_buffer (self->view), "changed", G_CALLBACK (typed),
                           self, G_CONNECT_SWAPPED);
  gdg_note_editor_set_field (self, GDG_TEXT_SELECTED_NOTE, NULL);
}
