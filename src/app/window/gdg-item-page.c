/* One item: its editor, or play on it, beside its diagram and verdict. */
#include "app/window/gdg-item-page.h"

#include "app/kinds/gdg-item-ui.h"
#include "app/playback/gdg-playback.h"
#include "app/results/gdg-results.h"
#include "app/workspace/gdg-wholes.h"

#include <glib/gi18n.h>

struct _GdgItemPage
{
  GdgPane parent;
  GtkStack *editors, *results, *details;
  GtkWidget *editor_frame, *diagram_frame, *details_frame;
  GSimpleActionGroup *actions;

  GdgPlayPane *play_pane;
  GdgWitnessPane *witness;
  GdgDiagramPane *diagram_pane;
  GdgModel *played_model; /* play ends when the item is no longer as it is here */
  const GdgUnit *played;
};

G_DEFINE_FINAL_TYPE (GdgItemPage, gdg_item_page, GDG_TYPE_PANE)

static gboolean
is_filled_by (GdgItemPage *self, const char *pane)
{
  g_autoptr (GVariant) state =
      g_action_group_get_action_state (G_ACTION_GROUP (self->actions), "fill");

  return g_str_equal (g_variant_get_string (state, NULL), pane);
}

static void
fill_with (GdgItemPage *self, const char *pane)
{
  g_action_group_change_action_state (G_ACTION_GROUP (self->actions), "fill",
                                      g_variant_new_string (pane));
}

/* A game or a level without ports is no gadget, so its diagram and verdict would say nothing. */
static gboolean
has_results (const GdgUnit *unit)
{
  if (unit != NULL && gdg_item_ui_get (unit->item->kind)->is_no_gadget)
    return gdg_item_has_claim (unit->item);
  return unit == NULL || !unit->is_level || unit->alphabet->n_ports > 0 || unit->error != NULL
         || gdg_item_has_claim (unit->item);
}

static void
arrange (GdgItemPage *self)
{
  gboolean shows_all = is_filled_by (self, "none"),
           can_show_results = has_results (gdg_pane_unit (self));

  gtk_widget_set_visible (self->editor_frame,
                          shows_all || is_filled_by (self, "editor") || !can_show_results);
  gtk_widget_set_visible (GTK_WIDGET (self->results),
                          can_show_results && !is_filled_by (self, "editor"));
  gtk_widget_set_visible (self->diagram_frame, !is_filled_by (self, "verdict"));
  gtk_widget_set_visible (self->details_frame, !is_filled_by (self, "diagram"));
}

static void
show_editor (GdgItemPage *self)
{
  const GdgUnit *unit = gdg_pane_unit (self);
  const GdgItemUi *ui = gdg_item_ui_get (unit != NULL ? unit->item->kind : GDG_ITEM_UNKNOWN);
  GtkWidget *before = gtk_stack_get_visible_child (self->editors);
  gboolean had_focus = gdg_widget_holds_focus (self->editors);

  if (self->played != NULL)
    {
      self->played = NULL;
      g_clear_pointer (&self->played_model, gdg_model_unref);
      gdg_witness_pane_stop (self->witness);
      gdg_workspace_follow (gdg_pane_workspace (self), NULL);
    }
  gtk_stack_set_visible_child_name (self->editors, ui->get_editor_type != NULL
                                                       ? g_type_name (ui->get_editor_type ())
                                                       : "unknown");
  if (had_focus && before != gtk_stack_get_visible_child (self->editors))
    gdg_item_page_focus_editor (self);
}

void
gdg_item_page_focus_editor (GdgItemPage *self)
{
  if (!gtk_widget_get_visible (self->editor_frame))
    fill_with (self, "editor");
  gtk_widget_grab_focus (gtk_stack_get_visible_child (self->editors));
}

GActionGroup *
gdg_item_page_get_actions (GdgItemPage *self)
{
  return G_ACTION_GROUP (self->actions);
}

void
gdg_item_page_list_panes (GdgItemPage *self, GPtrArray *panes)
{
  g_ptr_array_add (panes, gtk_stack_get_visible_child (self->editors));
  g_ptr_array_add (panes, self->diagram_pane);
  g_ptr_array_add (panes, self->details);
  g_ptr_array_add (panes, gtk_stack_get_child_by_name (self->results, "inside"));
}

static void
begin_playing (GdgItemPage *self, gpointer page)
{
  g_clear_pointer (&self->played_model, gdg_model_unref);
  self->played_model = gdg_model_ref (gdg_workspace_get_model (gdg_pane_workspace (self)));
  self->played = gdg_pane_unit (self);
  gtk_stack_set_visible_child (self->editors, page);
  gdg_item_page_focus_editor (self);
}

static void
watch (GdgPane *pane, GdgCue *cue)
{
  begin_playing (GDG_ITEM_PAGE (pane), GDG_ITEM_PAGE (pane)->witness);
}

static void
inspect (GdgPane *pane)
{
  GdgItemPage *self = GDG_ITEM_PAGE (pane);
  gboolean has_state = gdg_workspace_get_picked_state (gdg_pane_workspace (self)) != GDG_NONE;

  gtk_stack_set_visible_child_name (self->details, has_state ? "state" : "verdict");
}

static gboolean
plays_the_same (const GdgUnit *one, const GdgUnit *other)
{
  return one != NULL && other != NULL && g_str_equal (one->verdict_key, other->verdict_key)
         && gdg_unit_marks_match (one, other);
}

/* After an edit, what was shown stays until the part has shown whether it is small. */
static void
choose_results (GdgPane *pane)
{
  GdgItemPage *self = GDG_ITEM_PAGE (pane);
  GdgVerifier *verifier = gdg_workspace_get_verifier (gdg_pane_workspace (self));
  const GdgUnit *unit = gdg_pane_unit (self);
  gboolean is_new = gdg_pane_take_new_selection (self);

  if (unit != NULL && gdg_verifier_get_state (verifier, unit) == GDG_VERIFIER_SKIPPED)
    gtk_stack_set_visible_child_name (self->results, "inside");
  else if (is_new || unit == NULL || !gdg_verifier_may_skip (verifier, unit))
    gtk_stack_set_visible_child_name (self->results, "own");
}

static void
changed (GdgPane *pane)
{
  GdgItemPage *self = GDG_ITEM_PAGE (pane);

  if (!plays_the_same (self->played, gdg_pane_unit (self)))
    show_editor (self);
  if (gdg_workspace_get_picked_state (gdg_pane_workspace (self)) == GDG_NONE)
    inspect (pane);
  choose_results (pane);
  arrange (self);
}

static void
play_activated (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GdgItemPage *self = data;
  const GdgUnit *unit = gdg_pane_unit (self);

  if (unit == NULL || !gdg_item_ui_get (unit->item->kind)->is_playable)
    {
      gdg_workspace_tell (gdg_pane_workspace (self), _ ("Select a grid to play or solve it."));
      return;
    }
  if (unit->error != NULL)
    {
      g_autofree char *fault = gdg_explain_fault (unit->error);

      gdg_workspace_tell (gdg_pane_workspace (self), fault);
    }
  else if (g_str_equal (g_action_get_name (G_ACTION (action)), "play"))
    {
      g_autoptr (GError) error = NULL;

      gdg_witness_pane_stop (self->witness);
      if (gdg_play_pane_start (self->play_pane, &error))
        begin_playing (self, self->play_pane);
      else
        gdg_workspace_tell (gdg_pane_workspace (self), error->message);
    }
  else if (unit->is_level)
    gdg_workspace_watch (gdg_pane_workspace (self), gdg_cue_new_for_solution (unit));
  else
    gdg_workspace_tell (gdg_pane_workspace (self),
                        unit->game != NULL
                            ? _ ("Only a grid with a player in it can be solved.")
                            : _ ("Only a grid with a start and a goal can be solved."));
}

/* That of the selected item, or else of the nearest system that is made of it and fails. */
static void
watch_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  GdgWorkspace *workspace = gdg_pane_workspace (self);
  g_autoptr (GPtrArray) units = gdg_workspace_list_wholes (workspace);

  g_ptr_array_insert (units, 0, (gpointer) gdg_pane_unit (self));
  for (guint i = 0; i < units->len; i++)
    {
      const GdgVerdict *verdict =
          gdg_verifier_get_verdict (gdg_workspace_get_verifier (workspace), units->pdata[i]);

      if (verdict != NULL && verdict->holds == GDG_ANSWER_NO
          && gdg_verdict_get_counterexample (verdict) != NULL)
        {
          gdg_workspace_watch_evidence (workspace, verdict,
                                        gdg_verdict_get_counterexample (verdict));
          return;
        }
    }
  gdg_workspace_tell (workspace, _ ("There is no counterexample to watch here."));
}

static void
edit_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  if (gdg_pane_unit (self) == NULL)
    return;
  show_editor (self);
  gdg_item_page_focus_editor (self);
}

static void
done_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gdg_workspace_return_from_watching (gdg_pane_workspace (self));
  edit_activated (action, parameter, self);
}

/* Ends play if there is any, then a pane's filling the window. */
static void
escape_activated (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GdgItemPage *self = data;

  if (self->played == NULL)
    fill_with (self, "none");
  if (self->played != NULL)
    done_activated (action, parameter, self);
  else
    edit_activated (action, parameter, self);
}

static void
fill_changed (GSimpleAction *action, GVariant *pane, gpointer data)
{
  GdgItemPage *self = data;

  g_simple_action_set_state (action, pane);
  arrange (self);
  if (is_filled_by (self, "editor"))
    gdg_item_page_focus_editor (self);
  else if (!is_filled_by (self, "none"))
    gdg_widget_give_focus (is_filled_by (self, "diagram") ? self->diagram_frame
                                                          : self->details_frame);
}

static void
toggle_fill_activated (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GdgItemPage *self = data;

  if (!is_filled_by (self, "none") || gdg_pane_unit (self) == NULL)
    fill_with (self, "none");
  else if (gdg_widget_holds_focus (self->results))
    fill_with (self, gdg_widget_holds_focus (self->diagram_frame) ? "diagram" : "verdict");
  else
    fill_with (self, "editor");
}

GdgShown
gdg_item_page_get_shown (GdgItemPage *self)
{
  gboolean is_playing = gtk_stack_get_visible_child (self->editors) == GTK_WIDGET (self->play_pane);

  return (GdgShown){ gdg_diagram_pane_get_figure (self->diagram_pane),
                     is_playing ? gdg_play_pane_get_scene (self->play_pane)
                                : gdg_witness_pane_get_scene (self->witness),
                     gdg_witness_pane_get_film (self->witness) };
}

static void
detach (GdgPane *pane)
{
  g_clear_pointer (&GDG_ITEM_PAGE (pane)->played_model, gdg_model_unref);
}

static void
gdg_item_page_finalize (GObject *object)
{
  g_object_unref (GDG_ITEM_PAGE (object)->actions);
  G_OBJECT_CLASS (gdg_item_page_parent_class)->finalize (object);
}

static void
gdg_item_page_class_init (GdgItemPageClass *klass)
{
  GDG_PANE_CLASS (klass)->changed = changed;
  G_OBJECT_CLASS (klass)->finalize = gdg_item_page_finalize;
  GDG_PANE_CLASS (klass)->verdicts_updated = choose_results;
  GDG_PANE_CLASS (klass)->watch = watch;
  GDG_PANE_CLASS (klass)->inspect = inspect;
  GDG_PANE_CLASS (klass)->detach = detach;
  GDG_USE_TEMPLATE (klass, "gdg-item-page.ui", GdgItemPage, editors, details, play_pane, witness,
                    diagram_pane, results, editor_frame, diagram_frame, details_frame);
}

static void
gdg_item_page_init (GdgItemPage *self)
{
  static const GActionEntry entries[] = {
    { "play", play_activated },
    { "solve", play_activated },
    { "watch", watch_activated },
    { "edit", edit_activated },
    { "done", done_activated },
    { "escape", escape_activated },
    { "fill", NULL, "s", "'none'", fill_changed },
    { "toggle-fill", toggle_fill_activated },
  };

  self->actions = g_simple_action_group_new ();
  g_action_map_add_action_entries (G_ACTION_MAP (self->actions), entries, G_N_ELEMENTS (entries),
                                   self);
  gtk_widget_init_template (GTK_WIDGET (self));
  for (GdgItemKind kind = 0; kind < GDG_ITEM_UNKNOWN; kind++)
    {
      if (gdg_item_ui_get (kind)->get_editor_type == NULL)
        continue;

      GType editor = gdg_item_ui_get (kind)->get_editor_type ();
      if (gtk_stack_get_child_by_name (self->editors, g_type_name (editor)) == NULL)
        gtk_stack_add_named (self->editors, g_object_new (editor, NULL), g_type_name (editor));
    }
}
