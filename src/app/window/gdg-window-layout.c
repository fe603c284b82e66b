/* The sidebar, and the way of the focus from pane to pane. In a narrow window the sidebar folds
 * away, and lies over the page while it is open. */
#include "app/window/gdg-window-private.h"

static gboolean
get_flap_flag (GdgWindow *self, const char *property)
{
  gboolean value;

  g_object_get (self->flap, property, &value, NULL);
  return value;
}

static void
focus_page (GdgWindow *self)
{
  if (gdg_workspace_get_unit (self->workspace) != NULL)
    gdg_item_page_focus_editor (self->item_page);
  else
    gdg_widget_give_focus (gtk_stack_get_visible_child (self->pages));
}

void
gdg_window_reset_focus (GdgWindow *self)
{
  if (gdg_workspace_get_unit (self->workspace) == NULL && get_flap_flag (self, "reveal-flap"))
    gdg_widget_give_focus (gtk_stack_get_visible_child (self->sidebar));
  else
    focus_page (self);
}

static void
sidebar_activated (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GdgWindow *self = data;
  gboolean opens = !get_flap_flag (self, "reveal-flap");

  g_object_set (self->flap, "reveal-flap", opens, NULL);
  if (opens)
    gdg_widget_give_focus (gtk_stack_get_visible_child (self->sidebar));
}

static void
sidebar_toggled (GdgWindow *self)
{
  gboolean is_open = get_flap_flag (self, "reveal-flap");

  g_simple_action_set_state (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), "sidebar")),
      g_variant_new_boolean (is_open));
  if (!is_open && gdg_widget_holds_focus (self->side))
    focus_page (self);
}

static void
focus_moved (GdgWindow *self)
{
  if (gtk_widget_get_mapped (GTK_WIDGET (self)) && get_flap_flag (self, "folded")
      && gdg_widget_holds_focus (self->pages))
    g_object_set (self->flap, "reveal-flap", FALSE, NULL);
}

static void
tree_pressed (GdgWindow *self)
{
  self->unit_before_click = gdg_workspace_get_unit (self->workspace);
}

static gboolean
uncover_page (GtkWidget *window, GdkFrameClock *clock, gpointer data)
{
  GdgWindow *self = GDG_WINDOW (window);

  if (self->unit_before_click != gdg_workspace_get_unit (self->workspace))
    focus_page (self);
  return G_SOURCE_REMOVE;
}

/* A click on an item means to see it. The tree has not yet had this click. */
static void
tree_released (GdgWindow *self)
{
  if (get_flap_flag (self, "folded"))
    gtk_widget_add_tick_callback (GTK_WIDGET (self), uncover_page, NULL, NULL);
}

static void
fill_changed (GdgWindow *self, const char *action, GVariant *pane)
{
  g_object_set (self->flap, "reveal-flap",
                g_str_equal (g_variant_get_string (pane, NULL), "none")
                    && !get_flap_flag (self, "folded"),
                NULL);
}

static void
next_pane_activated (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GdgWindow *self = data;
  g_autoptr (GPtrArray) panes = g_ptr_array_new ();
  guint next = 0;

  g_ptr_array_add (panes, gtk_stack_get_visible_child (self->sidebar));
  if (gdg_workspace_get_unit (self->workspace) != NULL)
    gdg_item_page_list_panes (self->item_page, panes);
  else
    g_ptr_array_add (panes, gtk_stack_get_visible_child (self->pages));
  for (guint i = 0; i < panes->len; i++)
    if (gdg_widget_holds_focus (panes->pdata[i]))
      next = i + 1;
  for (guint i = 0; i < panes->len; i++)
    {
      GtkWidget *pane = panes->pdata[(next + i) % panes->len];

      if (gtk_widget_get_mapped (pane) && gdg_widget_give_focus (pane))
        return;
    }
}

void
gdg_window_add_layout_actions (GdgWindow *self)
{
  static const GActionEntry entries[] = {
    { "sidebar", sidebar_activated, NULL, "true" },
    { "next-pane", next_pane_activated },
  };
  GActionGroup *page_actions = gdg_item_page_get_actions (self->item_page);
  GtkEventController *clicks = GTK_EVENT_CONTROLLER (gtk_gesture_click_new ());

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "page", page_actions);
  g_signal_connect_object (page_actions, "action-state-changed::fill", G_CALLBACK (fill_changed),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->flap, "notify::reveal-flap", G_CALLBACK (sidebar_toggled), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect (self, "notify::focus-widget", G_CALLBACK (focus_moved), NULL);

  gtk_event_controller_set_propagation_phase (clicks, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (clicks, "pressed", G_CALLBACK (tree_pressed), self);
  g_signal_connect_swapped (clicks, "released", G_CALLBACK (tree_released), self);
  gtk_widget_add_controller (GTK_WIDGET (self->tree), clicks);
}
