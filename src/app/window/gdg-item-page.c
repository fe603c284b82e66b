/* One item: its editor, or play on it, beside its diagram and verdict. */
#include "app/window/gdg-item-page.h"

#include "app/playback/gdg-play-pane.h"
#include "app/playback/gdg-witness-pane.h"
#include "app/results/gdg-diagram-pane.h"

struct _GdgItemPage
{
  GdgPane parent;
  GtkStack *editors, *details;

  GdgPlayPane *play_pane;
  GdgWitnessPane *witness;
  GdgDiagramPane *diagram_pane;
  GdgModel *played_model; /* play ends when the item is no longer as it is here */
  const GdgUnit *played;
};

G_DEFINE_FINAL_TYPE (GdgItemPage, gdg_item_page, GDG_TYPE_PANE)

static void
show_editor (GdgItemPage *self)
{
  static const char *const pages[] = { "grid", "table", "system", "table", "unknown", "unknown", "unknown" };
  const GdgUnit *unit = gdg_pane_unit (self);

  if (self->played != NULL)
    {
      self->played = NULL;
      g_clear_pointer (&self->played_model, gdg_model_unref);
      gdg_witness_pane_stop (self->witness);
      gdg_workspace_follow (gdg_pane_workspace (self), NULL);
    }
  gtk_stack_set_visible_child_name (self->editors,
                                    pages[unit != NULL ? unit->item->kind : GDG_ITEM_UNKNOWN]);
}

void
gdg_item_page_focus_editor (GdgItemPage *self)
{
  gtk_widget_grab_focus (gtk_stack_get_visible_child (self->editors));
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
         && (one->grid == NULL
             || memcmp (one->grid->marks, other->grid->marks, gdg_grid_size (one->grid)) == 0);
}

static void
changed (GdgPane *pane)
{
  GdgItemPage *self = GDG_ITEM_PAGE (pane);

  if (!plays_the_same (self->played, gdg_pane_unit (self)))
    show_editor (self);
  if (gdg_workspace_get_picked_state (gdg_pane_workspace (self)) == GDG_NONE)
    inspect (pane);
}

static void
play_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  GdgItemPage *self = GDG_ITEM_PAGE (widget);
  const GdgUnit *unit = gdg_pane_unit (self);

  if (unit == NULL || unit->item->kind != GDG_ITEM_GRID)
    return;
  if (unit->error != NULL)
    {
      g_autofree char *fault = gdg_explain_fault (unit->error);

      gdg_workspace_tell (gdg_pane_workspace (self), fault);
    }
  else if (g_str_equal (name, "page.play"))
    {
      gdg_witness_pane_stop (self->witness);
      gdg_play_pane_start (self->play_pane);
      begin_playing (self, self->play_pane);
    }
  else if (gdg_unit_is_level (unit))
    gdg_workspace_watch (gdg_pane_workspace (self), gdg_cue_new_for_solution (unit));
}

static void
edit_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  show_editor (GDG_ITEM_PAGE (widget));
  gdg_item_page_focus_editor (GDG_ITEM_PAGE (widget));
}

GdgShown
gdg_item_page_get_shown (GdgItemPage *self)
{
  gboolean is_playing = gtk_stack_get_visible_child (self->editors) == GTK_WIDGET (self->play_pane);

  return (GdgShown){ gdg_diagram_pane_get_scene (self->diagram_pane),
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
gdg_item_page_class_init (GdgItemPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  GDG_PANE_CLASS (klass)->changed = changed;
  GDG_PANE_CLASS (klass)->watch = watch;
  GDG_PANE_CLASS (klass)->inspect = inspect;
  GDG_PANE_CLASS (klass)->detach = detach;
  gtk_widget_class_set_template_from_resource (widget_class, GDG_UI_PATH "gdg-item-page.ui");
  gtk_widget_class_bind_template_child (widget_class, GdgItemPage, editors);
  gtk_widget_class_bind_template_child (widget_class, GdgItemPage, details);
  gtk_widget_class_bind_template_child (widget_class, GdgItemPage, play_pane);
  gtk_widget_class_bind_template_child (widget_class, GdgItemPage, witness);
  gtk_widget_class_bind_template_child (widget_class, GdgItemPage, diagram_pane);
  gtk_widget_class_install_action (widget_class, "page.play", NULL, play_action);
  gtk_widget_class_install_action (widget_class, "page.solve", NULL, play_action);
  gtk_widget_class_install_action (widget_class, "page.edit", NULL, edit_action);
  gdg_widget_class_bind_key (widget_class, "F4", "page.play");
  gdg_widget_class_bind_key (widget_class, "F7", "page.solve");
  gdg_widget_class_bind_key (widget_class, "Escape", "page.edit");
}

static void
gdg_item_page_init (GdgItemPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
