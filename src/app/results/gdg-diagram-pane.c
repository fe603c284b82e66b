#include "app/results/gdg-results.h"

#include "app/widgets/gdg-canvas.h"
#include "app/workspace/gdg-job.h"
#include "base/gdg-names.h"
#include "document/gdg-state-style.h"
#include "draw/diagram/gdg-boxes.h"
#include "draw/diagram/gdg-diagram.h"

#include <glib/gi18n.h>

/* Boxes wrap to the pane's size, less a margin, in steps so that resizing redraws seldom. */
#define BOXES_MARGIN 40
#define BOXES_STEP 20

typedef struct
{
  GdgGadgetFigure figure;
  int width, height;
} Subject;

struct _GdgDiagramPane
{
  GdgPane parent;
  GtkStack *views;
  GdgCanvas *diagram_canvas, *boxes_canvas;
  GdgCanvas *canvas; /* whichever of those was chosen last */
  GtkWidget *postselect_box, *postselect, *placeholder;
  GtkPopover *menus[2]; /* by GdgDrawing */
  GMenuModel *menu_model;

  Subject wanted;
  GdgJob job;
  gboolean is_current; /* the scene shows what is wanted */
  GArray *followed;    /* the traversals played so far, or NULL */
  char *followed_key;  /* the verdict key of the item that they were played on */
  GdgTag held;         /* under the pointer when it was last pressed */
  GdgPoint held_at, drag_offset;
};

G_DEFINE_FINAL_TYPE (GdgDiagramPane, gdg_diagram_pane, GDG_TYPE_PANE)

static void
subject_clear (Subject *self)
{
  g_clear_pointer (&self->figure.verdict, gdg_verdict_unref);
  g_clear_pointer (&self->figure.item, gdg_item_unref);
}

static Subject
subject_share (Subject other)
{
  gdg_verdict_ref (other.figure.verdict);
  gdg_item_ref (other.figure.item);
  return other;
}

static void
subject_free (gpointer data)
{
  subject_clear (data);
  g_free (data);
}

static const GdgAutomaton *
get_gadget (GdgDiagramPane *self)
{
  return self->wanted.figure.verdict->gadgets[self->wanted.figure.view];
}

static GdgDrawing
get_drawing (GdgDiagramPane *self)
{
  return self->canvas == self->boxes_canvas ? GDG_DRAWING_BOXES : GDG_DRAWING_DIAGRAM;
}

static gboolean
can_move_states (GdgDiagramPane *self)
{
  return get_drawing (self) == GDG_DRAWING_DIAGRAM && gdg_diagram_fits_whole (get_gadget (self));
}

/* If they do not all go in at their full size, smaller ones make for longer rows. */
static GdgScene *
draw_boxes (const Subject *subject)
{
  static const double scales[] = { 1, 0.8, 0.62 };
  const GdgGadgetFigure *figure = &subject->figure;

  for (gsize i = 0;; i++)
    {
      g_autoptr (GdgScene) scene =
          gdg_boxes_draw (figure->verdict, figure->item, figure->view, figure->focus,
                          (GdgPoint){ subject->width / scales[i], INFINITY });

      if (i + 1 == G_N_ELEMENTS (scales) || scales[i] * scene->bounds.height <= subject->height)
        return g_steal_pointer (&scene);
    }
}

static gpointer
draw_in_thread (gpointer input, GdgRun *run, GError **error)
{
  const Subject *subject = input;
  const GdgGadgetFigure *figure = &subject->figure;

  return figure->drawing == GDG_DRAWING_BOXES
             ? draw_boxes (subject)
             : gdg_figure_gadget (figure, 0, gdg_run_get_cancellable (run));
}

static void
drawn (gpointer owner, gpointer input, gpointer scene, const GError *error)
{
  GdgDiagramPane *self = owner;

  self->is_current = TRUE;
  gdg_canvas_take_scene (self->canvas, gdg_scene_ref (scene));
}

/* GDG_NONE if nothing is being played, or play has left this view's states. */
static guint32
find_followed_state (GdgDiagramPane *self, const GdgVerdict *verdict, GdgView view)
{
  const GdgAutomaton *gadget = verdict->gadgets[view];

  if (self->followed == NULL || g_strcmp0 (self->followed_key, verdict->unit->verdict_key) != 0)
    return GDG_NONE;

  g_autoptr (GArray) sequence =
      gdg_sequence_translate (self->followed, verdict->unit->alphabet, gadget->alphabet);
  return gdg_automaton_follow (gadget, 0, sequence);
}

static guint32
choose_focus (GdgDiagramPane *self, const GdgVerdict *verdict, GdgView view)
{
  guint32 picked = gdg_workspace_get_picked_state (gdg_pane_workspace (self)),
          followed = find_followed_state (self, verdict, view);

  if (get_drawing (self) == GDG_DRAWING_BOXES ? gdg_boxes_fit_whole (verdict->gadgets[view])
                                              : gdg_diagram_fits_whole (verdict->gadgets[view]))
    return 0;
  if (followed != GDG_NONE)
    return followed;
  if (picked != GDG_NONE)
    return picked;
  return verdict == self->wanted.figure.verdict && view == self->wanted.figure.view
             ? self->wanted.figure.focus
             : 0;
}

static int
measure_room (int length)
{
  return (length - BOXES_MARGIN) / BOXES_STEP * BOXES_STEP;
}

static void
refresh (GdgPane *pane)
{
  static const GdgJobKind kind = { draw_in_thread, drawn, subject_free,
                                   (GDestroyNotify) gdg_scene_unref };
  GdgDiagramPane *self = GDG_DIAGRAM_PANE (pane);
  const GdgUnit *unit = gdg_pane_unit (self);
  GdgView view = gdg_workspace_get_view (gdg_pane_workspace (self));
  GdgVerdict *verdict = gdg_workspace_get_verdict (gdg_pane_workspace (self));
  gboolean has_gadget = unit != NULL && verdict != NULL && verdict->gadgets[view] != NULL;
  Subject subject = { .figure.drawing = get_drawing (self) };
  const GdgGadgetFigure *now = &subject.figure, *before = &self->wanted.figure;

  if (has_gadget)
    subject.figure = (GdgGadgetFigure){ verdict, (GdgItem *) unit->item, view,
                                        choose_focus (self, verdict, view), get_drawing (self) };
  if (now->drawing == GDG_DRAWING_BOXES)
    {
      subject.width = measure_room (gtk_widget_get_width (GTK_WIDGET (self->views)));
      subject.height = measure_room (gtk_widget_get_height (GTK_WIDGET (self->views)));
    }
  gtk_widget_set_visible (self->postselect_box, unit != NULL && gdg_unit_can_break (unit));
  gtk_widget_set_visible (self->placeholder, verdict != NULL && !has_gadget);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "diagram.tidy",
                                 now->drawing == GDG_DRAWING_DIAGRAM);
  gdg_canvas_redraw (self->canvas);
  if (gdg_pane_take_new_selection (self) || (verdict != NULL && !has_gadget)
      || now->drawing != before->drawing)
    {
      gdg_canvas_take_scene (self->canvas, NULL);
      gdg_canvas_fit (self->canvas);
    }
  if (now->verdict == before->verdict && now->item == before->item && now->view == before->view
      && now->focus == before->focus && now->drawing == before->drawing
      && subject.width == self->wanted.width && subject.height == self->wanted.height)
    return;

  if (has_gadget && (now->view != before->view || now->focus != before->focus))
    gdg_canvas_fit (self->canvas);
  gdg_canvas_set_dimmed (self->canvas, now->verdict != before->verdict || now->view != before->view
                                           || !self->is_current);
  gdg_job_cancel (&self->job);
  subject_clear (&self->wanted);
  self->is_current = FALSE;
  self->wanted = has_gadget ? subject_share (subject) : subject;
  g_signal_emit_by_name (gdg_pane_workspace (self), "shown");
  if (has_gadget)
    {
      Subject shared = subject_share (subject);

      gdg_job_start (&self->job, &kind, self, g_memdup2 (&shared, sizeof shared),
                     GDG_WINDOW_MEMORY);
    }
}

static void
follow (GdgPane *pane, const GArray *sequence)
{
  GdgDiagramPane *self = GDG_DIAGRAM_PANE (pane);

  g_clear_pointer (&self->followed, g_array_unref);
  self->followed = sequence != NULL ? g_array_copy ((GArray *) sequence) : NULL;
  gdg_set_string (&self->followed_key,
                  gdg_pane_unit (self) != NULL ? gdg_pane_unit (self)->verdict_key : NULL);
  refresh (pane);
}

static void
view_switched (GdgDiagramPane *self)
{
  GtkWidget *shown = gtk_stack_get_visible_child (self->views);

  if (self->canvas == NULL || !GDG_IS_CANVAS (shown) || gdg_pane_workspace (self) == NULL)
    return;
  self->canvas = GDG_CANVAS (shown);
  refresh (GDG_PANE (self));
}

static void
resized (gpointer owner)
{
  if (get_drawing (owner) == GDG_DRAWING_BOXES && gdg_pane_workspace (owner) != NULL)
    refresh (owner);
}

static void
postselect_toggled (GdgDiagramPane *self)
{
  gdg_workspace_inspect (gdg_pane_workspace (self),
                         gtk_switch_get_active (GTK_SWITCH (self->postselect))
                             ? GDG_VIEW_POSTSELECTED
                             : GDG_VIEW_WHOLE,
                         GDG_NONE);
}

static GdgTag
pick (GdgDiagramPane *self, GdgPoint point)
{
  return self->is_current ? gdg_scene_pick (gdg_canvas_get_scene (self->canvas), point)
                          : (GdgTag){ GDG_TAG_NONE };
}

static void
ring_state (GdgDiagramPane *self, GdgScene *overlay, guint32 state, GdgPoint offset, GdgPen pen)
{
  const GdgShape *shape = gdg_scene_find_state (gdg_canvas_get_scene (self->canvas), state);

  if (shape == NULL)
    return;

  GdgBox ring = gdg_box_around (gdg_point_add (gdg_box_centre (shape->box), offset, 1),
                                shape->box.width + 9, shape->box.height + 9);
  if (shape->kind == GDG_SHAPE_BOX)
    gdg_scene_box (overlay, "ring", gdg_box_grow (ring, -1.5), 8, pen);
  else
    gdg_scene_ellipse (overlay, "ring", ring, pen);
}

static void
decorate (gpointer owner, GdgScene *overlay)
{
  GdgDiagramPane *self = owner;

  if (!self->is_current)
    return;
  ring_state (self, overlay, gdg_workspace_get_picked_state (gdg_pane_workspace (self)),
              (GdgPoint){ 0, 0 }, GDG_STROKE (GDG_INK_MUTED, 1.5));
  ring_state (self, overlay,
              find_followed_state (self, self->wanted.figure.verdict, self->wanted.figure.view),
              (GdgPoint){ 0, 0 }, GDG_STROKE (GDG_INK_ACCENT, 4));
  if (self->drag_offset.x != 0 || self->drag_offset.y != 0)
    ring_state (self, overlay, self->held.first, self->drag_offset,
                (GdgPen){ GDG_INK_NONE, GDG_INK_ACCENT, 2, GDG_DASH_DASHED });
}

static void
hover (gpointer owner, const GdgPoint *point)
{
  GdgDiagramPane *self = owner;
  GdgTag tag = point != NULL ? pick (self, *point) : (GdgTag){ GDG_TAG_NONE };

  gdg_canvas_set_lifted (self->canvas,
                         tag.kind == GDG_TAG_STATE && get_drawing (self) == GDG_DRAWING_DIAGRAM
                             ? tag
                             : (GdgTag){ GDG_TAG_NONE });
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->canvas),
                                   tag.kind == GDG_TAG_STATE || tag.is_label ? "pointer" : NULL);
}

static gboolean
press (gpointer owner, GdgPoint point, guint button)
{
  GdgDiagramPane *self = owner;

  self->held = pick (self, point);
  self->held_at = point;
  return button == GDK_BUTTON_PRIMARY && self->held.kind == GDG_TAG_STATE && can_move_states (self);
}

static void
drag (gpointer owner, GdgPoint point)
{
  GdgDiagramPane *self = owner;

  self->drag_offset = gdg_point_add (point, self->held_at, -1);
  gdg_canvas_redraw (self->canvas);
}

/* Every state is pinned where it stands, so that the others do not jump. */
static void
move_state (GdgDiagramPane *self, guint32 moved, GdgPoint offset)
{
  g_autoptr (GdgProject) project = NULL;
  GdgItem *item = gdg_workspace_begin_item (gdg_pane_workspace (self), &project);
  GdgView view = self->wanted.figure.view;

  for (guint32 state = 0; state < get_gadget (self)->n_states; state++)
    {
      GdgPoint at = gdg_point_add (
          gdg_box_centre (gdg_scene_find_state (gdg_canvas_get_scene (self->canvas), state)->box),
          offset, state == moved ? 1 : 0);
      GdgStateStyle *style = gdg_style_for_state (item, get_gadget (self), state);

      style->is_placed[view] = TRUE;
      style->at[view][0] = gdg_round_position (at.x);
      style->at[view][1] = gdg_round_position (at.y);
    }
  gdg_pane_commit_unless (self, project, NULL);
}

static void
release (gpointer owner, GdgPoint point)
{
  GdgDiagramPane *self = owner;
  GdgPoint offset = self->drag_offset;

  self->drag_offset = (GdgPoint){ 0, 0 };
  if (self->is_current && (offset.x != 0 || offset.y != 0))
    move_state (self, self->held.first, offset);
}

static void
click (gpointer owner, GdgPoint point, guint button, int count)
{
  GdgDiagramPane *self = owner;
  GdgWorkspace *workspace = gdg_pane_workspace (self);
  GdgTag tag = pick (self, point);

  if (!self->is_current)
    return;
  if (button == GDK_BUTTON_SECONDARY)
    {
      GtkPopover **menu = &self->menus[get_drawing (self)];

      gtk_widget_action_set_enabled (GTK_WIDGET (self), "diagram.fold",
                                     tag.kind == GDG_TAG_EDGE
                                         && get_drawing (self) == GDG_DRAWING_DIAGRAM);
      if (*menu == NULL)
        *menu = GTK_POPOVER (gtk_popover_menu_new_from_model (self->menu_model));
      gdg_canvas_pop_up (self->canvas, *menu, point);
    }
  else if (tag.is_label)
    gdg_workspace_watch (workspace,
                         gdg_cue_new_for_transition (self->wanted.figure.verdict,
                                                     self->wanted.figure.view, tag.transition));
  else
    gdg_workspace_inspect (workspace, self->wanted.figure.view,
                           tag.kind == GDG_TAG_STATE ? tag.first : GDG_NONE);
}

static gboolean
key (gpointer owner, guint keyval, GdkModifierType modifiers)
{
  GdgDiagramPane *self = owner;
  guint32 picked = gdg_workspace_get_picked_state (gdg_pane_workspace (self));
  GdgDirection direction;

  if (!self->is_current)
    return FALSE;

  guint32 n_states = get_gadget (self)->n_states;
  if (keyval == GDK_KEY_n)
    {
      guint32 next = picked != GDG_NONE ? (picked + 1) % n_states : 0;
      const GdgShape *shape = gdg_scene_find_state (gdg_canvas_get_scene (self->canvas), next);

      if (shape != NULL)
        gdg_canvas_reveal (self->canvas, shape->box);
      gdg_workspace_inspect (gdg_pane_workspace (self), self->wanted.figure.view, next);
    }
  else if (modifiers == GDK_ALT_MASK && picked != GDG_NONE
           && gdg_key_get_direction (keyval, &direction) && can_move_states (self))
    move_state (self, picked,
                gdg_point_add ((GdgPoint){ 0, 0 }, gdg_direction_heading (direction), 15));
  else
    return FALSE;
  return TRUE;
}

static void
style_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  GdgDiagramPane *self = GDG_DIAGRAM_PANE (widget);
  g_autoptr (GdgProject) project = NULL;

  if (!self->is_current)
    return;

  GdgItem *item = gdg_workspace_begin_item (gdg_pane_workspace (self), &project);
  if (g_str_equal (name, "diagram.tidy"))
    gdg_style_forget_positions (item, self->wanted.figure.view);
  else if (self->held.kind == GDG_TAG_EDGE
           && MAX (self->held.first, self->held.second) < get_gadget (self)->n_states)
    gdg_style_toggle_fold (item, get_gadget (self), self->held.first, self->held.second);
  gdg_pane_commit_unless (self, project, NULL);
}

const GdgGadgetFigure *
gdg_diagram_pane_get_figure (GdgDiagramPane *self)
{
  return self->wanted.figure.verdict != NULL ? &self->wanted.figure : NULL;
}

static void
detach (GdgPane *pane)
{
  GdgDiagramPane *self = GDG_DIAGRAM_PANE (pane);

  self->is_current = FALSE;
  gdg_job_cancel (&self->job);
  subject_clear (&self->wanted);
  g_clear_pointer (&self->followed, g_array_unref);
  g_clear_pointer (&self->followed_key, g_free);
}

static void
gdg_diagram_pane_class_init (GdgDiagramPaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);
  GdgPaneClass *pane_class = GDG_PANE_CLASS (klass);

  pane_class->changed = pane_class->verdicts_updated = pane_class->inspect = refresh;
  pane_class->follow = follow;
  pane_class->detach = detach;
  GDG_USE_TEMPLATE (widget_class, "gdg-diagram-pane.ui", GdgDiagramPane, views, diagram_canvas,
                    boxes_canvas, postselect_box, postselect, placeholder, menu_model);
  GDG_BIND_CALLBACKS (widget_class, postselect_toggled, view_switched);
  gtk_widget_class_install_action (widget_class, "diagram.fold", NULL, style_action);
  gtk_widget_class_install_action (widget_class, "diagram.tidy", NULL, style_action);
}

static void
gdg_diagram_pane_init (GdgDiagramPane *self)
{
  static const GdgCanvasDelegate delegate = { press, drag, release,  click,
                                              hover, key,  decorate, resized };

  gtk_widget_init_template (GTK_WIDGET (self));
  self->canvas = self->diagram_canvas;
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "diagram.fold", FALSE);
  gdg_canvas_set_delegate (self->diagram_canvas, &delegate, self, _ ("State diagram"));
  gdg_canvas_set_delegate (self->boxes_canvas, &delegate, self, _ ("A box for each state"));
}
