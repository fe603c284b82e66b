#include "draw/diagram/gdg-boxes.h"

#include "base/gdg-messages.h"
#include "draw/diagram/gdg-box-plan.h"
#include "draw/diagram/gdg-labels.h"
#include "draw/diagram/gdg-marks.h"
#include "draw/scene/gdg-font.h"

#include <glib/gi18n.h>

#define MAX_BOXES 100
#define MAX_TRANSITIONS 2000
#define MAX_NEAR_BOXES 12
#define FONT 13.0
#define LABEL_FONT 12.5
#define MAX_NAME_WIDTH 64.0
#define HEAD 9.0
#define BLOCK 8.0
#define NAME_GAP 6.0
#define BOX_GAP 20.0
#define MIN_NOTE_WIDTH 260.0
#define WANTED_ASPECT 1.8

typedef struct
{
  const GdgVerdict *verdict;
  GdgView view;
  GdgBoxPlan plan;
  GStrv names;
  gboolean uses_numbers; /* on the arrows, as the names are too long */
  gboolean has_blocks;
  double stub;  /* the straight end of an arrow, which holds its head and its label */
  double width; /* of a box */
} Drawing;

gboolean
gdg_boxes_fit_whole (const GdgAutomaton *gadget)
{
  return gadget->n_states <= MAX_BOXES
         && gdg_automaton_count_transitions (gadget) <= MAX_TRANSITIONS;
}

static GArray *
choose_states (const GdgAutomaton *gadget, guint32 focus, guint most_near)
{
  GArray *states = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_autofree guint8 *is_chosen = g_new0 (guint8, gadget->n_states);

  if (gdg_boxes_fit_whole (gadget))
    {
      for (guint32 state = 0; state < gadget->n_states; state++)
        g_array_append_val (states, state);
      return states;
    }
  g_array_append_val (states, focus);
  is_chosen[focus] = TRUE;
  for (guint next = 0; next < states->len; next++)
    {
      guint32 state = g_array_index (states, guint32, next);

      for (guint32 i = gadget->first[state];
           i < gadget->first[state + 1] && states->len < most_near; i++)
        if (!is_chosen[gadget->transitions[i].target])
          {
            is_chosen[gadget->transitions[i].target] = TRUE;
            g_array_append_val (states, gadget->transitions[i].target);
          }
    }
  return states;
}

static const GdgTransition *
transition_of (const Drawing *self, const GdgBoxArrow *arrow)
{
  return &self->plan.gadget->transitions[arrow->transition];
}

static const GdgTerminal *
terminal_at (const Drawing *self, const GdgBoxArrow *arrow, int end)
{
  GdgTraversal traversal = transition_of (self, arrow)->traversal;

  return &self->plan.gadget->alphabet->terminals[end == 0 ? traversal.entry : traversal.exit];
}

static gboolean
has_head (const GdgBoxArrow *arrow, int end)
{
  return end == 1 || arrow->goes_both_ways;
}

/* The next state at a head, and the agent's own state at either end. May be empty. */
static char *
label_end (const Drawing *self, const GdgBoxArrow *arrow, int end)
{
  guint32 target = transition_of (self, arrow)->target;
  guint mode = terminal_at (self, arrow, end)->mode;
  g_autoptr (GString) label = g_string_new (NULL);

  if (has_head (arrow, end) && self->uses_numbers)
    g_string_append_printf (label, "%u", target);
  else if (has_head (arrow, end))
    g_string_append (label, self->names[target]);
  if (mode >= GDG_MODE_FIRST_AGENT_STATE)
    g_string_append_printf (
        label, label->len > 0 ? " :%s" : ":%s",
        self->plan.gadget->alphabet->agent_states[mode - GDG_MODE_FIRST_AGENT_STATE]);
  return gdg_text_printable (label->str);
}

static void
measure (Drawing *self)
{
  const GdgBoxPlan *plan = &self->plan;
  double widest = 0, longest_span = 0;

  for (guint b = 0; b < plan->n_boxes; b++)
    for (guint i = 0; i < plan->boxes[b].arrows->len; i++)
      {
        const GdgBoxArrow *arrow = gdg_state_box_arrow (&plan->boxes[b], i);

        longest_span = MAX (longest_span, fabs (arrow->y[0] - arrow->y[1]));
        self->uses_numbers |=
            gdg_font_measure (self->names[transition_of (self, arrow)->target], LABEL_FONT, FALSE)
            > MAX_NAME_WIDTH;
      }
  for (guint b = 0; b < plan->n_boxes; b++)
    for (guint i = 0; i < plan->boxes[b].arrows->len; i++)
      for (int end = 0; end < 2; end++)
        {
          const GdgBoxArrow *arrow = gdg_state_box_arrow (&plan->boxes[b], i);
          g_autofree char *label = label_end (self, arrow, end);

          widest = MAX (widest, gdg_font_measure (label, LABEL_FONT, FALSE));
          self->has_blocks |= terminal_at (self, arrow, end)->mode == GDG_MODE_PUSH;
        }
  self->stub = HEAD + widest + 10 + (self->has_blocks ? BLOCK + 3 : 0);
  self->width = 2 * self->stub + 22 + 0.4 * longest_span;
}

/* The point of an arrow's end that is @depth inside the box. */
static GdgPoint
end_point (const Drawing *self, const GdgBoxArrow *arrow, int end, double depth)
{
  return (GdgPoint){ self->plan.sites[arrow->sites[end]].is_left ? depth : self->width - depth,
                     arrow->y[end] };
}

static void
draw_block (GdgScene *scene, GdgPoint centre)
{
  gdg_scene_box (scene, "block", gdg_box_around (centre, BLOCK, BLOCK), 0,
                 GDG_OUTLINE (GDG_INK_BLOCK_EDGE, GDG_INK_BLOCK_EDGE, 1));
}

/* The line breaks off for the label. */
static void
draw_end (const Drawing *self, GdgScene *scene, const GdgBoxArrow *arrow, int end, GdgPen pen)
{
  g_autofree char *label = label_end (self, arrow, end);
  gboolean pushes = terminal_at (self, arrow, end)->mode == GDG_MODE_PUSH;
  double tip = pushes ? BLOCK + 4 : 2, width = gdg_font_measure (label, LABEL_FONT, FALSE);
  double gap_start = tip + HEAD + 2, gap_end = gap_start + (width > 0 ? width + 5 : 0);

  gdg_scene_move (scene, end_point (self, arrow, end, has_head (arrow, end) ? tip + HEAD : 0));
  gdg_scene_line (scene, end_point (self, arrow, end, gap_start));
  gdg_scene_move (scene, end_point (self, arrow, end, gap_end));
  gdg_scene_line (scene, end_point (self, arrow, end, self->stub));
  gdg_scene_draw (scene, "line", (GdgPen){ .stroke = pen.stroke, .width = pen.width });
  if (has_head (arrow, end))
    gdg_scene_arrowhead (scene, end_point (self, arrow, end, tip + HEAD),
                         end_point (self, arrow, end, tip), GDG_FILL (pen.stroke));
  if (pushes)
    draw_block (scene, end_point (self, arrow, end, 3 + BLOCK / 2));
  if (width > 0)
    gdg_scene_text (scene, "label", end_point (self, arrow, end, (gap_start + gap_end) / 2), label,
                    (GdgTextStyle){ LABEL_FONT, pen.stroke, GDG_ALIGN_CENTRE, FALSE });
}

static void
draw_arrow (const Drawing *self, GdgScene *scene, guint32 state, const GdgBoxArrow *arrow)
{
  guint32 target = transition_of (self, arrow)->target;
  const GdgMarkLook *look = gdg_mark_get_look (
      gdg_standing_for_edges (gdg_standing_find (self->verdict, self->view, target)));
  GdgPen pen = { GDG_INK_NONE, look->ink, look->line_width, look->dash };
  double middle = self->width - 2 * self->stub;
  /* One that turns back keeps to its own half, and goes round any that span less. */
  double reach =
      self->plan.sites[arrow->sites[0]].is_left == self->plan.sites[arrow->sites[1]].is_left
          ? 8 + 0.25 * fabs (arrow->y[0] - arrow->y[1])
          : 0.6 * middle;

  scene->tag = (GdgTag){ GDG_TAG_EDGE, state, target, TRUE, arrow->transition };
  gdg_scene_begin (scene, look->edge_role);
  gdg_scene_move (scene, end_point (self, arrow, 0, self->stub));
  gdg_scene_curve (scene, (GdgPoint[]){ end_point (self, arrow, 0, self->stub + reach),
                                        end_point (self, arrow, 1, self->stub + reach),
                                        end_point (self, arrow, 1, self->stub) });
  gdg_scene_draw (scene, "line", pen);
  for (int end = 0; end < 2; end++)
    draw_end (self, scene, arrow, end, pen);
  gdg_scene_end (scene);
}

static void
draw_site (const Drawing *self, GdgScene *scene, const GdgBoxSite *site)
{
  g_autofree char *name = gdg_text_printable (self->plan.gadget->alphabet->ports[site->port]);
  double x = site->is_left ? 0 : self->width;

  gdg_scene_box (
      scene, "port",
      gdg_box_around ((GdgPoint){ x, site->y }, 4, GDG_BOX_SLOT * MAX (site->n_slots, 1) - 7), 1.9,
      GDG_FILL (GDG_INK_TEXT));
  gdg_scene_text (scene, "port-name",
                  (GdgPoint){ x + (site->is_left ? -NAME_GAP : NAME_GAP), site->y }, name,
                  (GdgTextStyle){ FONT, GDG_INK_TEXT,
                                  site->is_left ? GDG_ALIGN_RIGHT : GDG_ALIGN_LEFT, FALSE });
}

static void
draw_captions (const Drawing *self, GdgScene *scene, const GdgStateBox *box, GdgInk ink)
{
  g_autofree char *number = g_strdup_printf ("%u", box->state);
  const char *name = self->names[box->state];
  g_autofree char *full = self->uses_numbers && !g_str_equal (name, number)
                              ? g_strconcat (number, ": ", name, NULL)
                              : g_strdup (name);
  g_autofree char *heading =
      box->state == 0 ? g_strdup_printf (_ ("%s (start)"), full) : g_strdup (full);
  g_autofree char *more = g_strdup_printf (
      ngettext ("and %u more", "and %u more", box->n_hidden_arrows), box->n_hidden_arrows);
  double width = MAX (scene->bounds.width, 100);
  GdgPoint at = { self->width / 2, self->plan.height + 4 };

  at.y += gdg_scene_paragraph (scene, "state-name", at, width, heading,
                               (GdgTextStyle){ FONT, ink, GDG_ALIGN_CENTRE, TRUE });
  if (box->n_hidden_arrows > 0)
    gdg_scene_paragraph (scene, "caption", at, width, more,
                         (GdgTextStyle){ LABEL_FONT, GDG_INK_MUTED, GDG_ALIGN_CENTRE, FALSE });
}

static GdgScene *
draw_box (const Drawing *self, const GdgStateBox *box)
{
  GdgScene *scene = gdg_scene_new (NULL);
  GdgStanding mark = gdg_standing_find (self->verdict, self->view, box->state);

  scene->tag = (GdgTag){ .kind = GDG_TAG_STATE, .first = box->state };
  gdg_scene_begin (scene, gdg_mark_get_look (mark)->state_role);
  gdg_mark_draw_outline (scene, (GdgBox){ 0, 0, self->width, self->plan.height }, mark, TRUE);
  for (int side = 0; !self->plan.order_is_known && side < 2; side++)
    gdg_scene_text (scene, "side", (GdgPoint){ side * self->width, -9 },
                    side == 0 ? _ ("from") : _ ("to"),
                    (GdgTextStyle){ LABEL_FONT, GDG_INK_MUTED, GDG_ALIGN_CENTRE, FALSE });
  for (guint site = 0; site < self->plan.n_sites; site++)
    draw_site (self, scene, &self->plan.sites[site]);
  draw_captions (self, scene, box, gdg_mark_get_look (mark)->ink);
  for (guint i = 0; i < box->arrows->len; i++)
    draw_arrow (self, scene, box->state, gdg_state_box_arrow (box, i));
  gdg_scene_end (scene);
  return scene;
}

static void
arrange (GdgScene *scene, const GPtrArray *boxes, double width)
{
  GdgBox cell = ((const GdgScene *) boxes->pdata[0])->bounds;

  for (guint i = 1; i < boxes->len; i++)
    cell = gdg_box_union (cell, ((const GdgScene *) boxes->pdata[i])->bounds);
  cell = gdg_box_grow (cell, BOX_GAP / 2);
  width = isinf (width)
              ? MAX (sqrt (WANTED_ASPECT * boxes->len * cell.width * cell.height), 3 * cell.width)
              : width;

  guint columns = (guint) CLAMP (floor ((width + BOX_GAP) / cell.width), 1, boxes->len);
  guint rows = (boxes->len + columns - 1) / columns;
  columns = (boxes->len + rows - 1) / rows;
  for (guint i = 0; i < boxes->len; i++)
    {
      guint row = i / columns;

      gdg_scene_append (scene, boxes->pdata[i],
                        (GdgPoint){ i % columns * cell.width, row * cell.height }, 1);
    }
}

static void
add_note (GdgScene *scene, const char *text, double indent, double width)
{
  gdg_scene_paragraph (
      scene, "caption",
      (GdgPoint){ scene->bounds.x + indent, scene->bounds.y + scene->bounds.height + 10 },
      MAX (scene->bounds.width, MIN (width, MIN_NOTE_WIDTH)) - indent, text,
      (GdgTextStyle){ GDG_LEGEND_FONT, GDG_INK_MUTED, GDG_ALIGN_LEFT, FALSE });
}

static void
draw_notes (const Drawing *self, GdgScene *scene, double width)
{
  const GdgBoxPlan *plan = &self->plan;
  g_autofree char *share =
      g_strdup_printf (_ ("%u of %u states: state %s and the nearest that follow it."),
                       plan->n_boxes, plan->gadget->n_states, self->names[plan->boxes[0].state]);
  guint marks = 0;

  scene->is_partial = plan->n_boxes < plan->gadget->n_states;
  if (scene->is_partial)
    add_note (scene, share, 0, width);
  if (!plan->order_is_known)
    add_note (scene,
              _ ("The order of the ports is unknown, so each is listed on both sides. "
                 "Where arrows cross, it means nothing."),
              0, width);
  for (guint b = 0; b < plan->n_boxes; b++)
    {
      marks |= 1U << gdg_standing_find (self->verdict, self->view, plan->boxes[b].state);
      scene->is_partial |= plan->boxes[b].n_hidden_arrows > 0;
    }
  gdg_mark_draw_legend (scene, marks, TRUE);
  if (self->has_blocks)
    {
      GdgPoint sample = { scene->bounds.x + 8, scene->bounds.y + scene->bounds.height + 18 };

      gdg_scene_begin (scene, "legend");
      add_note (scene, _ ("pushing a block through the port"), 21, width);
      draw_block (scene, sample);
      gdg_scene_end (scene);
    }
}

static GdgScene *
draw_states (const GdgVerdict *verdict, const GdgItem *item, GdgView view, const GArray *states,
             double width)
{
  const GdgAutomaton *gadget = verdict->gadgets[view];
  g_auto (GStrv) names = gdg_diagram_name_states (verdict, item, view);
  g_autoptr (GPtrArray) boxes = g_ptr_array_new_with_free_func ((GDestroyNotify) gdg_scene_unref);
  Drawing drawing = { .verdict = verdict, .view = view, .names = names };
  GdgScene *scene = gdg_scene_new (item->name);

  gdg_box_plan_init (&drawing.plan, gadget, states,
                     !gdg_unit_order_is_unknown (verdict->unit)
                         || gadget->alphabet->n_ports < GDG_MIN_ORDERED_PORTS);
  measure (&drawing);
  for (guint b = 0; b < states->len; b++)
    g_ptr_array_add (boxes, draw_box (&drawing, &drawing.plan.boxes[b]));
  arrange (scene, boxes, width);
  draw_notes (&drawing, scene, width);
  gdg_box_plan_clear (&drawing.plan);
  return scene;
}

GdgScene *
gdg_boxes_draw (const GdgVerdict *verdict, const GdgItem *item, GdgView view, guint32 focus,
                GdgPoint room)
{
  const GdgAutomaton *gadget = verdict->gadgets[view];

  for (guint most = MAX_NEAR_BOXES;; most = 3 * most / 4)
    {
      g_autoptr (GArray) states = choose_states (gadget, MIN (focus, gadget->n_states - 1), most);
      g_autoptr (GdgScene) scene = draw_states (verdict, item, view, states, room.x);

      if (most == 1 || scene->bounds.height <= room.y || gdg_boxes_fit_whole (gadget))
        return g_steal_pointer (&scene);
    }
}
