/* The source of a game. Every keystroke is an edit to the project, whose model compiles it. */
#include "app/editors/gdg-editors.h"

#include "app/widgets/gdg-script-view.h"
#include "base/gdg-names.h"
#include "document/kinds/gdg-game-item.h"
#include "formats/gdg-puzzlescript.h"

#include <glib/gi18n.h>

/* Typing undoes as one step until it pauses for this long. */
#define PAUSE (G_USEC_PER_SEC * 3 / 2)
#define MAX_LISTED 20

struct _GdgGameEditor
{
  GdgPane parent;
  GdgScriptView *view;
  GtkScrollbar *scrollbar;
  guint scrollbar_source;
  GtkBox *problems;
  GtkLabel *status;
  char *last_game; /* whose cursor is kept while other items are looked at */
  guint gesture;
  gint64 last_typed;
  gboolean is_busy;
};

G_DEFINE_FINAL_TYPE (GdgGameEditor, gdg_game_editor, GDG_TYPE_PANE)

static const GdgUnit *
get_game (GdgGameEditor *self)
{
  return gdg_pane_workspace (self) != NULL
             ? gdg_workspace_get_unit_of_kind (gdg_pane_workspace (self), GDG_ITEM_GAME)
             : NULL;
}

static void
list_problem (GdgGameEditor *self, const GdgScriptProblem *problem)
{
  g_autofree char *text = g_strdup_printf (_ ("Line %u: %s"), problem->line, problem->message);
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE,
                                   "wrap-mode", PANGO_WRAP_WORD_CHAR, "name", "problem", NULL);

  gdg_widget_set_tone (label, problem->is_error ? GDG_TONE_BAD : GDG_TONE_WARNING);
  gtk_box_append (self->problems,
                  g_object_new (GTK_TYPE_BUTTON, "child", label, "has-frame", FALSE,
                                "action-target", g_variant_new_uint32 (problem->line),
                                "action-name", "game.go-to-line", NULL));
}

static void
show_problems (GdgGameEditor *self, const GdgCompiled *compiled)
{
  guint n_listed = 0;

  gdg_script_view_mark_problems (self->view, compiled->problems);
  gdg_widget_remove_children (self->problems);
  for (int errors = TRUE; errors >= FALSE; errors--)
    for (guint i = 0; i < compiled->problems->len; i++)
      {
        const GdgScriptProblem *problem = compiled->problems->pdata[i];

        if (problem->is_error == errors && n_listed++ < MAX_LISTED)
          list_problem (self, problem);
      }
}

static void
show_status (GdgGameEditor *self, const GdgUnit *game)
{
  const GdgModel *model = gdg_workspace_get_model (gdg_pane_workspace (self));
  const GdgScript *script = gdg_unit_get_compiled (game)->script;
  guint n_grids = 0;

  for (guint i = 0; i < model->n_units; i++)
    n_grids += model->units[i].game == game;

  g_autofree char *text =
      g_strdup_printf (ngettext ("No errors. %u grid is under this game.",
                                 "No errors. %u grids are under this game.", n_grids),
                       n_grids);
  gtk_label_set_text (self->status, text);
  gtk_widget_set_visible (GTK_WIDGET (self->status), script != NULL);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "game.add-grid", script != NULL);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "game.add-levels",
                                 script != NULL && gdg_script_get_n_levels (script) > 0);
}

static void
changed (GdgPane *pane)
{
  GdgGameEditor *self = GDG_GAME_EDITOR (pane);
  const GdgUnit *game = get_game (self);

  if (game == NULL)
    return;
  if (!self->is_busy)
    {
      g_autofree char *text = g_strjoinv ("\n", gdg_game_item (game->item)->source);

      self->is_busy = TRUE;
      gdg_script_view_change_text (self->view, text);
      self->is_busy = FALSE;
      self->last_typed = 0;
    }
  show_problems (self, gdg_unit_get_compiled (game));
  show_status (self, game);
  if (g_strcmp0 (self->last_game, game->item->name) != 0)
    gdg_script_view_go_to_line (self->view, gdg_item_find_section (game->item, "rules"));
  gdg_set_string (&self->last_game, game->item->name);
}

static void
typed (GdgGameEditor *self, GtkTextBuffer *buffer)
{
  if (self->is_busy || get_game (self) == NULL)
    return;

  GdgWorkspace *workspace = gdg_pane_workspace (self);
  g_autoptr (GdgProject) project = NULL;
  g_autofree char *shown = NULL;

  g_object_get (buffer, "text", &shown, NULL);

  g_autofree char *text = g_strconcat (shown, "\n", NULL);
  gdg_item_set_source (gdg_workspace_begin_item (workspace, &project), text);
  if (g_get_monotonic_time () - self->last_typed > PAUSE)
    self->gesture = gdg_workspace_new_gesture (workspace);
  self->is_busy = TRUE;
  gdg_workspace_commit (workspace, project, self->gesture);
  self->is_busy = FALSE;
  self->last_typed = g_get_monotonic_time ();
}

static void
go_to_line_action (GtkWidget *widget, const char *name, GVariant *line)
{
  gdg_script_view_go_to_line (GDG_GAME_EDITOR (widget)->view, g_variant_get_uint32 (line));
  gtk_widget_grab_focus (widget);
}

static void
add_grid_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  gtk_widget_activate_action (widget, "win.add", "s", "grid");
}

static void
add_levels_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  GdgWorkspace *workspace = gdg_pane_workspace (widget);
  const GdgUnit *game = get_game (GDG_GAME_EDITOR (widget));
  g_autoptr (GdgProject) project = gdg_workspace_begin (workspace);
  g_autoptr (GError) error = NULL;
  guint n_before = project->items->len;

  if (!gdg_puzzlescript_add_levels (project, game->item, gdg_unit_get_compiled (game)->script, NULL,
                                    &error))
    gdg_workspace_tell (workspace, error->message);
  else if (project->items->len == n_before)
    gdg_workspace_tell (workspace, _ ("Every level of the source is a grid already."));
  else
    gdg_workspace_commit_and_select (workspace, project,
                                     gdg_project_item (project, n_before)->name);
}

static GtkAdjustment *
get_view_position (GdgGameEditor *self)
{
  return gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->view));
}

static gboolean
update_scrollbar (gpointer data)
{
  GdgGameEditor *self = data;
  GtkAdjustment *view = get_view_position (self);

  gtk_adjustment_configure (
      gtk_scrollbar_get_adjustment (self->scrollbar), gtk_adjustment_get_value (view), 0,
      gtk_adjustment_get_upper (view), gtk_adjustment_get_step_increment (view),
      gtk_adjustment_get_page_increment (view), gtk_adjustment_get_page_size (view));
  self->scrollbar_source = 0;
  return G_SOURCE_REMOVE;
}

/* The view can change its height while it is painted, which GTK 4.8's own scrollbar answers with
 * a warning and a gap. So this one follows between frames. */
static void
view_scrolled (GdgGameEditor *self)
{
  if (self->scrollbar_source == 0 && gdg_pane_workspace (self) != NULL)
    self->scrollbar_source = g_idle_add_full (G_PRIORITY_HIGH_IDLE, update_scrollbar, self, NULL);
}

static void
scrollbar_moved (GdgGameEditor *self, GtkAdjustment *position)
{
  if (self->scrollbar_source == 0)
    gtk_adjustment_set_value (get_view_position (self), gtk_adjustment_get_value (position));
}

static void
detach (GdgPane *pane)
{
  g_clear_handle_id (&GDG_GAME_EDITOR (pane)->scrollbar_source, g_source_remove);
  g_clear_pointer (&GDG_GAME_EDITOR (pane)->last_game, g_free);
}

static void
gdg_game_editor_class_init (GdgGameEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  GDG_PANE_CLASS (klass)->changed = changed;
  GDG_PANE_CLASS (klass)->detach = detach;
  GDG_PANE_CLASS (klass)->focus_child = "view";
  g_type_ensure (GDG_TYPE_SCRIPT_VIEW);
  GDG_USE_TEMPLATE (widget_class, "gdg-game-editor.ui", GdgGameEditor, view, scrollbar, problems,
                    status);
  gtk_widget_class_install_action (widget_class, "game.go-to-line", "u", go_to_line_action);
  gtk_widget_class_install_action (widget_class, "game.add-grid", NULL, add_grid_action);
  gtk_widget_class_install_action (widget_class, "game.add-levels", NULL, add_levels_action);
}

static void
gdg_game_editor_init (GdgGameEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  g_signal_connect_object (get_view_position (self), "changed", G_CALLBACK (view_scrolled), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (get_view_position (self), "value-changed", G_CALLBACK (view_scrolled),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_object (gtk_scrollbar_get_adjustment (self->scrollbar), "value-changed",
                           G_CALLBACK (scrollbar_moved), self, G_CONNECT_SWAPPED);
  /* After the view has done with the whole keystroke or paste, not between its parts. */
  g_signal_connect_object (gtk_text_view_get_buffer (GTK_TEXT_VIEW (self->view)), "end-user-action",
                           G_CALLBACK (typed), self, G_CONNECT_SWAPPED);
}
