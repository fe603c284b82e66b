/* The slides, full screen. Figures are made on a thread; a slide is put together from them at
 * each frame, so that an animation can take the construction's place. */
#include "app/playback/gdg-playback.h"

#include "app/playback/gdg-projector.h"
#include "app/widgets/gdg-canvas.h"
#include "draw/gdg-figure.h"
#include "draw/output/gdg-paint.h"
#include "draw/slides/gdg-deck.h"
#include "draw/slides/gdg-fixed-slides.h"
#include "draw/slides/gdg-item-slide.h"
#include "draw/slides/gdg-project-slides.h"
#include "draw/slides/gdg-slide-order.h"

#include <glib/gi18n.h>

/* For the opening and the conclusion `unit` is NULL, and `pages` are whole slides. */
typedef struct
{
  GdgSurvey *survey;
  const GdgUnit *unit;
  GdgView view;
  gboolean is_conclusion;
  char *footer; /* of the primer */

  GdgScene *construction, *diagram;
  char *caption;
  GPtrArray *pages;
} Figures;

struct _GdgPresentation
{
  GdgPane parent;
  GtkWidget *area, *hints;
  GdgModel *model;
  GPtrArray *units; /* those that have slides */
  guint position;   /* the opening slides, then the units, then the pages of the conclusion */
  GPtrArray *parts; /* units stepped into while nothing plays */
  GdgView view;
  gboolean is_touring; /* the projector has one of the unit's traversals */
  const char *remark;  /* why a key had nothing to play */
  gboolean is_blank;

  GdgJob job;
  const GdgUnit *wanted_unit;
  Figures *figures;
  GdgProjector projector;
  GdgScene *scene;
};

G_DEFINE_FINAL_TYPE (GdgPresentation, gdg_presentation, GDG_TYPE_PANE)

static void
figures_clear (gpointer data)
{
  Figures *figures = data;

  gdg_survey_free (figures->survey);
  g_clear_pointer (&figures->construction, gdg_scene_unref);
  g_clear_pointer (&figures->diagram, gdg_scene_unref);
  g_clear_pointer (&figures->pages, g_ptr_array_unref);
  g_free (figures->caption);
  g_free (figures->footer);
}

static void
figures_unref (gpointer figures)
{
  g_atomic_rc_box_release_full (figures, figures_clear);
}

static gpointer
draw_in_thread (gpointer input, GdgRun *run, GError **error)
{
  Figures *figures = input;

  if (figures->unit != NULL)
    {
      figures->construction = gdg_figure_construction (
          figures->survey->model, figures->unit, gdg_survey_get (figures->survey, figures->unit),
          gdg_run_get_cancellable (run), NULL);
      figures->diagram =
          gdg_deck_draw_diagram (figures->survey, figures->unit, figures->view, &figures->caption);
    }
  else if (figures->is_conclusion)
    figures->pages = gdg_slide_draw_conclusion (figures->survey);
  else
    {
      g_autoptr (GdgScene) map = gdg_project_map_draw (figures->survey);

      figures->pages = g_ptr_array_new_with_free_func ((GDestroyNotify) gdg_scene_unref);
      g_ptr_array_add (figures->pages, gdg_slide_draw_opening (figures->survey, map, NULL));
      g_ptr_array_add (figures->pages, gdg_slide_draw_primer (figures->footer));
    }
  return NULL;
}

static guint
find_conclusion (GdgPresentation *self)
{
  return GDG_N_OPENING_SLIDES + self->units->len;
}

static const GdgUnit *
get_unit (GdgPresentation *self)
{
  if (gdg_projector_get_depth (&self->projector) > 1)
    return gdg_projector_get_reel (&self->projector)->film->trace->unit;
  if (self->parts->len > 0)
    return self->parts->pdata[self->parts->len - 1];
  return self->position >= GDG_N_OPENING_SLIDES && self->position < find_conclusion (self)
             ? self->units->pdata[self->position - GDG_N_OPENING_SLIDES]
             : NULL;
}

static char *
write_footer (GdgPresentation *self, guint position)
{
  return g_strdup_printf ("%u / %u", position + 1, find_conclusion (self) + 1);
}

static guint32
find_current_state (GdgPresentation *self, const GdgVerdict *verdict)
{
  const GdgReel *reel = gdg_projector_get_reel (&self->projector);

  if (reel == NULL || verdict == NULL || verdict->gadgets[self->figures->view] == NULL)
    return GDG_NONE;

  const GdgAutomaton *gadget = verdict->gadgets[self->figures->view];
  g_autoptr (GArray) done = gdg_sequence_translate (
      reel->film->trace->sequence, reel->film->trace->unit->alphabet, gadget->alphabet);
  return gdg_automaton_follow (
      gadget, 0, g_array_set_size (done, gdg_film_count_done (reel->film, (guint) reel->time)));
}

static GdgScene *
compose_item (GdgPresentation *self)
{
  const Figures *figures = self->figures;

  g_assert (figures->unit != NULL);

  const GdgReel *reel = gdg_projector_get_reel (&self->projector);
  g_autoptr (GdgScene) frame = reel != NULL ? gdg_film_draw (reel->film, reel->time) : NULL;
  g_autofree char *footer = write_footer (self, self->position);
  GdgSlide slide = {
    .title = figures->unit->item->name,
    .note = figures->unit->item->note,
    .construction = frame != NULL ? frame : figures->construction,
    .diagram = figures->diagram,
    .diagram_caption = figures->caption,
    .verdict = gdg_survey_get (figures->survey, figures->unit),
    .passes_blocks = gdg_slide_needs_block_legend (figures->unit),
    .footer = footer,
  };
  g_autofree char *caption = self->projector.cue != NULL
                                 ? gdg_projector_describe (&self->projector, &slide.caption_tone)
                                 : NULL;

  slide.construction_caption = caption != NULL ? caption : self->remark;
  slide.current_state = find_current_state (self, slide.verdict);
  slide.status = gdg_survey_get_status (figures->survey, figures->unit, &slide.tone);
  return gdg_slide_draw_item (&slide);
}

static void
compose (GdgPresentation *self)
{
  const GPtrArray *pages = self->figures->pages;

  g_clear_pointer (&self->scene, gdg_scene_unref);
  if (pages == NULL)
    self->scene = compose_item (self);
  else
    {
      guint first = self->figures->is_conclusion ? find_conclusion (self) : 0;

      self->position = CLAMP (self->position, first, first + pages->len - 1);
      self->scene = gdg_scene_ref (pages->pdata[self->position - first]);
    }
  gdg_widget_set_accessible_name (self->area, self->scene->title);
  gtk_widget_queue_draw (self->area);
}

/* Only the keys that do something on this slide are offered. */
static void
offer_keys (GdgPresentation *self)
{
  const GdgUnit *unit = self->figures->unit;
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  g_strv_builder_add (builder, _ ("← → slides"));
  if (unit != NULL)
    {
      const GdgVerdict *verdict = gdg_survey_get (self->figures->survey, unit);
      g_autoptr (GPtrArray) traversals = gdg_repertoire_list_traversals (unit, verdict, self->view);
      g_autoptr (GdgCue) failure = gdg_repertoire_find_failure (verdict);

      if (traversals->len > 0)
        g_strv_builder_add (builder, unit->is_level ? _ ("T solve it") : _ ("T traversal"));
      if (failure != NULL)
        g_strv_builder_add (builder, _ ("X break it"));
      if (traversals->len > 0 || failure != NULL)
        g_strv_builder_add (builder, _ ("K pause"));
      if (gdg_unit_has_check (unit))
        g_strv_builder_add (builder, _ ("P post-select"));
      if (unit->n_parts > 0)
        g_strv_builder_add (builder, _ ("I or 1–9 into a part"));
      if (self->parts->len > 0 || gdg_projector_get_depth (&self->projector) > 1)
        g_strv_builder_add (builder, _ ("O out"));
    }
  g_strv_builder_add (builder, _ ("B blank · H hide this · Esc end"));

  g_auto (GStrv) keys = g_strv_builder_end (builder);
  g_autofree char *line = g_strjoinv (" · ", keys);
  gtk_label_set_text (GTK_LABEL (self->hints), line);
}

static void
drawn (gpointer owner, gpointer figures, gpointer result, const GError *error)
{
  GdgPresentation *self = owner;

  g_clear_pointer (&self->figures, figures_unref);
  self->figures = g_atomic_rc_box_acquire (figures);
  offer_keys (self);
  compose (self);
}

static void
refresh (GdgPane *pane)
{
  static const GdgJobKind kind = { draw_in_thread, drawn, figures_unref, NULL };
  GdgPresentation *self = GDG_PRESENTATION (pane);
  Figures figures = {
    gdg_verifier_take_survey (gdg_workspace_get_verifier (gdg_pane_workspace (self))),
    get_unit (self), self->view, self->position >= GDG_N_OPENING_SLIDES, write_footer (self, 1)
  };

  self->wanted_unit = figures.unit;
  gdg_job_start (&self->job, &kind, self, g_atomic_rc_box_dup (sizeof figures, &figures),
                 GDG_WINDOW_MEMORY);
}

static void
projected (gpointer widget)
{
  GdgPresentation *self = widget;

  if (get_unit (self) != self->wanted_unit)
    refresh (widget);
  else if (self->figures != NULL && self->figures->unit == self->wanted_unit)
    compose (self);
}

static void
start_afresh (GdgPresentation *self)
{
  gdg_projector_clear (&self->projector);
  self->view = GDG_VIEW_WHOLE;
  self->remark = NULL;
  self->is_touring = self->is_blank = FALSE;
  refresh (GDG_PANE (self));
}

static void
go_to (GdgPresentation *self, guint position)
{
  self->position = position;
  g_ptr_array_set_size (self->parts, 0);
  start_afresh (self);
}

static void
changed (GdgPane *pane)
{
  GdgPresentation *self = GDG_PRESENTATION (pane);
  GdgModel *model = gdg_workspace_get_model (gdg_pane_workspace (self));

  if (model == self->model)
    return;
  g_clear_pointer (&self->model, gdg_model_unref);
  g_clear_pointer (&self->units, g_ptr_array_unref);
  self->model = gdg_model_ref (model);
  self->units = gdg_slide_order_list (model, FALSE);
  if (self->parts == NULL)
    self->parts = g_ptr_array_new ();
  go_to (self, MIN (self->position, find_conclusion (self)));
}

/* Returns the unit to play on. One that was reached in mid-film stays on the slide. */
static const GdgUnit *
settle (GdgPresentation *self)
{
  const GdgUnit *unit = get_unit (self);

  if (gdg_projector_get_depth (&self->projector) > 1)
    {
      g_ptr_array_add (self->parts, (gpointer) unit);
      self->is_touring = FALSE;
    }
  return unit;
}

static void
remark (GdgPresentation *self, const char *text)
{
  self->remark = text;
  gdg_projector_clear (&self->projector);
  projected (self);
}

static void
play_traversal (GdgPresentation *self)
{
  GdgWorkspace *workspace = gdg_pane_workspace (self);
  const GdgUnit *unit = settle (self);

  if (unit == NULL)
    return;

  g_autoptr (GPtrArray) cues = gdg_repertoire_list_traversals (
      unit, gdg_verifier_get_verdict (gdg_workspace_get_verifier (workspace), unit), self->view);
  if (cues->len == 0)
    remark (self, _ ("It has no traversal to play."));
  else
    gdg_projector_start_any (&self->projector, workspace, cues,
                             self->is_touring ? (self->projector.chosen + 1) % cues->len : 0);
  self->is_touring = TRUE;
}

static void
play_failure (GdgPresentation *self)
{
  GdgWorkspace *workspace = gdg_pane_workspace (self);
  const GdgUnit *unit = settle (self);

  if (unit == NULL)
    return;

  const GdgVerdict *verdict =
      gdg_verifier_get_verdict (gdg_workspace_get_verifier (workspace), unit);
  g_autoptr (GdgCue) cue = gdg_repertoire_find_failure (verdict);
  self->is_touring = FALSE;
  if (cue != NULL)
    gdg_projector_start (&self->projector, workspace, cue);
  else if (gdg_item_has_claim (unit->item) && (verdict == NULL || verdict->error != NULL))
    remark (self, _ ("It has no verdict, so no way to break it is known."));
  else
    remark (self, gdg_unit_has_check (unit) ? _ ("Nothing breaks it.")
                                            : _ ("It has no check, so no state counts as broken."));
}

/* While a film of the system is on, the part is shown doing its share. */
static void
step_in (GdgPresentation *self, guint part)
{
  const GdgUnit *unit = get_unit (self);

  if (gdg_projector_shows_system (&self->projector))
    gdg_projector_step_into (&self->projector, part);
  else if (unit != NULL && part < unit->n_parts && unit->parts[part] != NULL)
    {
      g_ptr_array_add (self->parts, (gpointer) unit->parts[part]);
      start_afresh (self);
    }
}

static void
step_out (GdgPresentation *self)
{
  if (gdg_projector_get_depth (&self->projector) > 1)
    {
      gdg_projector_step_out (&self->projector);
      return;
    }
  if (self->projector.cue == NULL && self->parts->len > 0)
    g_ptr_array_set_size (self->parts, (int) self->parts->len - 1);
  start_afresh (self);
}

static gboolean
navigate (GdgPresentation *self, guint keyval)
{
  switch (keyval)
    {
    case GDK_KEY_Right:
    case GDK_KEY_Down:
    case GDK_KEY_Page_Down:
    case GDK_KEY_space:
      go_to (self, self->position + 1);
      break;
    case GDK_KEY_Left:
    case GDK_KEY_Up:
    case GDK_KEY_Page_Up:
      go_to (self, MAX (self->position, 1) - 1);
      break;
    case GDK_KEY_Home:
      go_to (self, 0);
      break;
    case GDK_KEY_End:
      go_to (self, find_conclusion (self));
      break;
    case GDK_KEY_Escape:
      gtk_window_close (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))));
      break;
    default:
      return FALSE;
    }
  return TRUE;
}

static gboolean
key_pressed (GdgPresentation *self, guint keyval)
{
  switch (gdk_keyval_to_lower (keyval))
    {
    case GDK_KEY_t:
    case GDK_KEY_Return:
      play_traversal (self);
      break;
    case GDK_KEY_x:
      play_failure (self);
      break;
    case GDK_KEY_k:
      gdg_projector_set_playing (&self->projector, self->projector.tick == 0);
      break;
    case GDK_KEY_p:
      self->view = self->view == GDG_VIEW_WHOLE ? GDG_VIEW_POSTSELECTED : GDG_VIEW_WHOLE;
      self->is_touring = FALSE;
      refresh (GDG_PANE (self));
      break;
    case GDK_KEY_i:
      if (gdg_projector_can_step_in (&self->projector))
        gdg_projector_step_in (&self->projector);
      else
        step_in (self, 0);
      break;
    case GDK_KEY_o:
    case GDK_KEY_BackSpace:
      step_out (self);
      break;
    case GDK_KEY_h:
    case GDK_KEY_question:
      gtk_widget_set_visible (self->hints, !gtk_widget_get_visible (self->hints));
      break;
    /* Clickers send one of these two to blank the screen. */
    case GDK_KEY_b:
    case GDK_KEY_period:
      self->is_blank = !self->is_blank;
      gtk_widget_queue_draw (self->area);
      break;
    default:
      if (keyval < GDK_KEY_1 || keyval > GDK_KEY_9)
        return navigate (self, keyval);
      step_in (self, keyval - GDK_KEY_1);
    }
  return TRUE;
}

static GdgBox
get_room (GdgPresentation *self)
{
  return (GdgBox){ 0, 0, gtk_widget_get_width (self->area), gtk_widget_get_height (self->area) };
}

/* A click on a part steps into it, and one on the map goes to that item. */
static void
clicked (GdgPresentation *self, int count, double x, double y)
{
  GdgTag tag =
      self->scene != NULL
          ? gdg_scene_pick (self->scene, gdg_fitted_to_scene (self->scene, get_room (self),
                                                              G_MAXDOUBLE, (GdgPoint){ x, y }))
          : (GdgTag){ GDG_TAG_NONE };
  guint index;

  if (tag.kind == GDG_TAG_PART)
    {
      /* A post-selection is drawn as its item. */
      while (self->projector.cue == NULL && get_unit (self) != NULL
             && gdg_unit_get_sequence (get_unit (self)) != NULL
             && get_unit (self)->parts[0] != NULL)
        step_in (self, 0);
      step_in (self, tag.first);
    }
  else if (tag.kind == GDG_TAG_ITEM && tag.first < self->model->n_units
           && g_ptr_array_find (self->units, &self->model->units[tag.first], &index))
    go_to (self, GDG_N_OPENING_SLIDES + index);
  else
    go_to (self, self->position + 1);
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  GdgPresentation *self = data;

  gdg_paint_set_ink (cr, self->is_blank ? GDG_INK_NONE : GDG_INK_PAPER,
                     adw_style_manager_get_dark (adw_style_manager_get_default ()), 1);
  cairo_paint (cr);
  if (self->scene != NULL && !self->is_blank)
    gdg_paint_fitted (cr, self->scene, get_room (self), G_MAXDOUBLE);
}

void
gdg_presentation_go_to_selection (GdgPresentation *self)
{
  const GdgUnit *unit = gdg_pane_unit (self);
  guint index;

  changed (GDG_PANE (self));
  if (g_ptr_array_find (self->units, unit, &index))
    go_to (self, GDG_N_OPENING_SLIDES + index);
  else if (unit != NULL)
    {
      g_ptr_array_add (self->parts, (gpointer) unit);
      start_afresh (self);
    }
}

GdgScene *
gdg_presentation_get_scene (GdgPresentation *self)
{
  return self->scene;
}

static void
detach (GdgPane *pane)
{
  GdgPresentation *self = GDG_PRESENTATION (pane);

  gdg_job_cancel (&self->job);
  gdg_projector_clear (&self->projector);
  g_clear_pointer (&self->figures, figures_unref);
  g_clear_pointer (&self->scene, gdg_scene_unref);
  g_clear_pointer (&self->units, g_ptr_array_unref);
  g_clear_pointer (&self->parts, g_ptr_array_unref);
  g_clear_pointer (&self->model, gdg_model_unref);
}

static void
gdg_presentation_class_init (GdgPresentationClass *klass)
{
  GDG_PANE_CLASS (klass)->changed = changed;
  GDG_PANE_CLASS (klass)->verdicts_updated = refresh;
  GDG_PANE_CLASS (klass)->detach = detach;
  GDG_PANE_CLASS (klass)->focus_child = "area";
  GDG_USE_TEMPLATE (klass, "gdg-presentation.ui", GdgPresentation, area, hints);
  GDG_BIND_CALLBACKS (klass, key_pressed, clicked);
}

static void
gdg_presentation_init (GdgPresentation *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->projector = (GdgProjector){ .widget = GTK_WIDGET (self), .changed = projected };
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->area), draw, self, NULL);
}
