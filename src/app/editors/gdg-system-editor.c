#include "app/editors/gdg-system-editor-private.h"
#include "base/gdg-names.h"
#include "draw/schematic/gdg-schematic-draw.h"
#include "draw/schematic/gdg-schematic-layout.h"
#include "draw/schematic/gdg-schematic.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE (GdgSystemEditor, gdg_system_editor, GDG_TYPE_PANE)

typedef struct
{
  GdgModel *model;
  const GdgUnit *unit;
} Request;

static guint
find_selected_end (GdgSystemEditor *self)
{
  g_auto (GStrv) ends =
      self->selected_end != NULL ? gdg_unit_list_ends (self->schematic->unit) : NULL;

  return gdg_names_find ((const char *const *) ends, self->selected_end);
}

/* While a new layout is on its way, the verdict is not about the one that is shown. */
static const GdgVerdict *
get_shown_verdict (GdgSystemEditor *self)
{
  const GdgVerdict *verdict = gdg_workspace_get_verdict (gdg_pane_workspace (self));

  return verdict != NULL
                 && g_str_equal (verdict->unit->verdict_key, self->schematic->unit->verdict_key)
             ? verdict
             : NULL;
}

static void
show_schematic (GdgSystemEditor *self)
{
  const GdgUnit *unit = self->schematic->unit;
  guint end = find_selected_end (self);
  GdgSchematicFocus focus = { gdg_item_find_part (unit->item, self->selected_part),
                              end != GDG_NONE ? gdg_unit_get_wiring (unit)->ends[end].hallway
                                              : GDG_NONE,
                              get_shown_verdict (self) };
  g_autofree char *wire =
      end != GDG_NONE ? g_strdup_printf (_ ("Delete takes %s off its wire."), self->selected_end)
                      : NULL;
  const char *hint = unit->n_parts > 0 ? _ ("Drag from port to port to wire them.")
                                       : _ ("Use Add Part, or drag items in from the sidebar.");

  gboolean can_untangle =
      self->schematic->n_crossings > 0
      && memchr (self->schematic->blamed, TRUE, gdg_unit_get_wiring (unit)->n_hallways) == NULL;
  self->shows_verdict = focus.verdict != NULL;
  gtk_widget_set_visible (self->untangle, can_untangle);
  gdg_canvas_take_scene (self->canvas, gdg_schematic_draw (self->schematic, focus));
  gtk_label_set_text (self->status, wire != NULL ? wire : hint);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "system.delete",
                                 focus.part != GDG_NONE || end != GDG_NONE);
  for (const char *const *action = (const char *[]){ "system.rotate", "system.mirror",
                                                     "system.enter", "system.rename", NULL };
       *action != NULL; action++)
    gtk_widget_action_set_enabled (GTK_WIDGET (self), *action, focus.part != GDG_NONE);
}

void
gdg_system_editor_select (GdgSystemEditor *self, const char *part, const char *end)
{
  gdg_set_string (&self->selected_part, part);
  gdg_set_string (&self->selected_end, end);
  if (self->schematic != NULL)
    show_schematic (self);
  gdg_system_editor_update_part_commands (self);
}

static void
select_numbered (GdgSystemEditor *self, guint part, guint end)
{
  g_autofree char *end_name =
      end != GDG_NONE ? gdg_unit_name_end (self->schematic->unit, end) : NULL;

  gdg_system_editor_select (
      self, part != GDG_NONE ? gdg_item_part (self->schematic->unit->item, part)->name : NULL,
      end_name);
}

static void
request_free (gpointer data)
{
  gdg_model_unref (((Request *) data)->model);
  g_free (data);
}

static gpointer
lay_out_in_thread (gpointer input, GdgRun *run, GError **error)
{
  return gdg_schematic_lay_out (((Request *) input)->model, ((Request *) input)->unit,
                                gdg_run_get_cancellable (run), error);
}

static void
set_schematic (GdgSystemEditor *self, GdgSchematic *schematic)
{
  g_clear_pointer (&self->schematic, gdg_schematic_unref);
  self->schematic = schematic != NULL ? gdg_schematic_ref (schematic) : NULL;
  self->held_end = self->held_part = self->hovered_end = GDG_NONE;
  if (schematic != NULL)
    show_schematic (self);
  else
    gdg_canvas_take_scene (self->canvas, NULL);
}

static void
laid_out (gpointer owner, gpointer input, gpointer schematic, const GError *error)
{
  set_schematic (owner, schematic);
  if (error != NULL)
    gtk_label_set_text (((GdgSystemEditor *) owner)->status, error->message);
}

static void
changed (GdgPane *pane)
{
  static const GdgJobKind kind = { lay_out_in_thread, laid_out, request_free,
                                   (GDestroyNotify) gdg_schematic_unref };
  GdgSystemEditor *self = GDG_SYSTEM_EDITOR (pane);
  GdgModel *model = gdg_workspace_get_model (gdg_pane_workspace (self));
  const GdgUnit *unit = gdg_workspace_get_unit_of_kind (gdg_pane_workspace (self), GDG_ITEM_SYSTEM);

  if (gdg_pane_take_new_selection (self) || unit == NULL)
    {
      self->wanted = NULL;
      set_schematic (self, NULL);
      gdg_system_editor_select (self, NULL, NULL);
      gtk_label_set_text (self->status, _ ("Laying out…"));
      gdg_canvas_fit (self->canvas);
    }
  else if (model == self->wanted_model)
    return;

  gdg_job_cancel (&self->job);
  g_clear_pointer (&self->wanted_model, gdg_model_unref);
  self->wanted = unit;
  if (unit == NULL)
    return;
  self->wanted_model = gdg_model_ref (model);
  gdg_system_editor_update_part_commands (self);
  gtk_widget_set_visible (self->mend, ((const GdgSystemUnit *) unit->own)->has_loose_wires);
  gdg_job_start (&self->job, &kind, self,
                 g_memdup2 (&(Request){ gdg_model_ref (model), unit }, sizeof (Request)),
                 GDG_WINDOW_MEMORY);
}

static void
verdicts_updated (GdgPane *pane)
{
  GdgSystemEditor *self = GDG_SYSTEM_EDITOR (pane);

  if (self->schematic != NULL && self->shows_verdict != (get_shown_verdict (self) != NULL))
    show_schematic (self);
}

static gboolean
press (gpointer owner, GdgPoint point, guint button)
{
  GdgSystemEditor *self = owner;

  self->held_at = point;
  self->held_end = gdg_schematic_pick_end (self->schematic, point);
  self->held_part =
      self->held_end == GDG_NONE ? gdg_schematic_pick_part (self->schematic, point) : GDG_NONE;
  select_numbered (self, self->held_part,
                   self->held_end == GDG_NONE && self->held_part == GDG_NONE
                       ? gdg_schematic_pick_wire (self->schematic, point)
                       : self->held_end);
  return button == GDK_BUTTON_PRIMARY
         && (self->held_end != GDG_NONE || self->held_part != GDG_NONE);
}

static void
hover (gpointer owner, const GdgPoint *point)
{
  GdgSystemEditor *self = owner;
  guint end = point != NULL ? gdg_schematic_pick_end (self->schematic, *point) : GDG_NONE;

  if (end != self->hovered_end)
    gdg_canvas_redraw (self->canvas);
  self->hovered_end = end;
}

static void
drag (gpointer owner, GdgPoint point)
{
  GdgSystemEditor *self = owner;

  self->is_dragging = TRUE;
  self->dragged_to = point;
  gdg_canvas_reveal (self->canvas, gdg_box_between (point, point));
  gdg_canvas_redraw (self->canvas);
}

static GdgCell
get_drag_offset (GdgSystemEditor *self)
{
  return (GdgCell){ (int) lround ((self->dragged_to.x - self->held_at.x) / GDG_LATTICE),
                    (int) lround ((self->dragged_to.y - self->held_at.y) / GDG_LATTICE) };
}

/* A wire can end on a port, on another wire, or outside the frame, where it makes a new port. */
static void
finish_wire (GdgSystemEditor *self, GdgPoint point)
{
  const GdgSchematic *schematic = self->schematic;
  guint target = gdg_schematic_pick_end (schematic, point) != GDG_NONE
                     ? gdg_schematic_pick_end (schematic, point)
                     : gdg_schematic_pick_wire (schematic, point);
  g_autofree char *from = gdg_unit_name_end (schematic->unit, self->held_end);
  g_autofree char *to = target != GDG_NONE ? gdg_unit_name_end (schematic->unit, target) : NULL;

  if (to != NULL || !gdg_box_contains (gdg_lattice_box (schematic->frame), point))
    gdg_system_editor_connect (self, from, to);
}

static void
release (gpointer owner, GdgPoint point)
{
  GdgSystemEditor *self = owner;

  if (self->is_dragging && self->held_end != GDG_NONE)
    finish_wire (self, point);
  else if (self->is_dragging && self->held_part != GDG_NONE)
    gdg_system_editor_move_part (self, get_drag_offset (self));
  self->is_dragging = FALSE;
}

static void
click (gpointer owner, GdgPoint point, guint button, int count)
{
  GdgSystemEditor *self = owner;

  if (button == GDK_BUTTON_SECONDARY)
    {
      if (self->menu == NULL)
        self->menu = GTK_POPOVER (gtk_popover_menu_new_from_model (self->menu_model));
      gdg_canvas_pop_up (self->canvas, self->menu, point);
    }
  else if (count == 2)
    gtk_widget_activate_action (GTK_WIDGET (self), "system.enter", NULL);
}

/* What the keyboard selects may lie outside a small canvas. */
static void
reveal_selection (GdgSystemEditor *self)
{
  guint part = gdg_item_find_part (self->schematic->unit->item, self->selected_part),
        end = find_selected_end (self);

  if (part != GDG_NONE)
    gdg_canvas_reveal (self->canvas, gdg_lattice_box (self->schematic->parts[part].body));
  else if (end != GDG_NONE)
    {
      GdgPoint pin = gdg_lattice_point (self->schematic->pins[end].at);

      gdg_canvas_reveal (self->canvas, gdg_box_between (pin, pin));
    }
}

static gboolean
key (gpointer owner, guint keyval, GdkModifierType modifiers)
{
  GdgSystemEditor *self = owner;
  GdgDirection direction;

  if (self->schematic == NULL || modifiers != 0)
    return FALSE;

  /* GDG_NONE + 1 is the first. */
  const GdgUnit *unit = self->schematic->unit;
  if (keyval == GDK_KEY_n && unit->n_parts > 0)
    select_numbered (
        self, (gdg_item_find_part (unit->item, self->selected_part) + 1) % unit->n_parts, GDG_NONE);
  else if (keyval == GDK_KEY_p && gdg_unit_get_wiring (unit)->n_ends > 0)
    select_numbered (self, GDG_NONE,
                     (find_selected_end (self) + 1) % gdg_unit_get_wiring (unit)->n_ends);
  else if (self->selected_part != NULL && gdg_key_get_direction (keyval, &direction))
    gdg_system_editor_move_part (self, gdg_cell_move ((GdgCell){ 0, 0 }, direction, 1));
  else
    return FALSE;
  reveal_selection (self);
  return TRUE;
}

static void
decorate (gpointer owner, GdgScene *overlay)
{
  GdgSystemEditor *self = owner;
  const GdgSchematic *schematic = self->schematic;
  GdgPen dashes = { GDG_INK_NONE, GDG_INK_ACCENT, 2, GDG_DASH_DASHED };
  guint ringed[] = { self->hovered_end, find_selected_end (self) };

  for (gsize i = 0; i < G_N_ELEMENTS (ringed); i++)
    if (ringed[i] != GDG_NONE)
      gdg_scene_disc (overlay, "port", gdg_lattice_point (schematic->pins[ringed[i]].at), 13,
                      GDG_STROKE (GDG_INK_ACCENT, 2));
  if (self->is_dragging && self->held_end != GDG_NONE)
    gdg_scene_segment (overlay, "wire", gdg_lattice_point (schematic->pins[self->held_end].at),
                       self->dragged_to, dashes);
  else if (self->is_dragging && self->held_part != GDG_NONE)
    {
      GdgArea body = schematic->parts[self->held_part].body;

      gdg_scene_box (
          overlay, "part",
          gdg_lattice_box ((GdgArea){ body.x + get_drag_offset (self).x,
                                      body.y + get_drag_offset (self).y, body.width, body.height }),
          6, dashes);
    }
}

static gboolean
dropped (GdgSystemEditor *self, const GValue *value, double x, double y)
{
  GdgPoint at = gdg_canvas_to_scene (self->canvas, x, y);

  gdg_system_editor_add_part (self, g_value_get_object (value),
                              self->schematic != NULL ? &at : NULL);
  return TRUE;
}

static void
detach (GdgPane *pane)
{
  GdgSystemEditor *self = GDG_SYSTEM_EDITOR (pane);

  gdg_job_cancel (&self->job);
  set_schematic (self, NULL);
  gdg_system_editor_select (self, NULL, NULL);
  g_clear_pointer (&self->wanted_model, gdg_model_unref);
  self->wanted = NULL;
}

static void
gdg_system_editor_class_init (GdgSystemEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  GDG_PANE_CLASS (klass)->changed = changed;
  GDG_PANE_CLASS (klass)->verdicts_updated = verdicts_updated;
  GDG_PANE_CLASS (klass)->detach = detach;
  GDG_PANE_CLASS (klass)->focus_child = "canvas";
  GDG_USE_TEMPLATE (widget_class, "gdg-system-editor.ui", GdgSystemEditor, canvas, status, mend,
                    untangle, wire_picker, menu_model);
  GDG_BIND_CALLBACKS (widget_class, gtk_widget_grab_focus);
  gdg_system_editor_install_commands (widget_class);
  gdg_system_editor_install_part_commands (widget_class);
}

static void
gdg_system_editor_init (GdgSystemEditor *self)
{
  static const GdgCanvasDelegate delegate = { press, drag, release, click, hover, key, decorate };

  gtk_widget_init_template (GTK_WIDGET (self));
  gdg_canvas_set_delegate (self->canvas, &delegate, self, _ ("System"));
  gdg_canvas_make_steady (self->canvas);
  gdg_pair_picker_set_labels (self->wire_picker, _ ("Join two ports with a wire."), _ ("Connect"));
  gdg_widget_accept_nodes (GTK_WIDGET (self->canvas), G_CALLBACK (dropped), self);
}
