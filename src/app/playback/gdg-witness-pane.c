#include "app/playback/gdg-playback.h"

#include "app/playback/gdg-projector.h"
#include "app/widgets/gdg-canvas.h"
#include "draw/grid/gdg-map.h"
#include "draw/schematic/gdg-schematic.h"

#include <glib/gi18n.h>

#define PROGRESS_MILLISECONDS 200

struct _GdgWitnessPane
{
  GdgPane parent;
  GdgCanvas *canvas;
  GtkWidget *caption, *controls, *play, *step_in, *step_out, *spinner;
  GtkLabel *position, *place;
  GtkRange *scrubber;
  GdgProjector projector;
  guint n_followed, timer;
};

G_DEFINE_FINAL_TYPE (GdgWitnessPane, gdg_witness_pane, GDG_TYPE_PANE)

static void
show_place (GdgWitnessPane *self)
{
  g_autoptr (GString) place = g_string_new (NULL);

  for (guint i = 0; i < gdg_projector_get_depth (&self->projector); i++)
    g_string_append_printf (
        place, "%s%s", i > 0 ? " › " : "",
        g_array_index (self->projector.reels, GdgReel, i).film->trace->unit->item->name);
  gtk_label_set_text (self->place, place->str);
}

static void
show_reel (GdgWitnessPane *self, const GdgReel *reel)
{
  guint length = gdg_film_get_length (reel->film);
  g_autofree char *position = g_strdup_printf ("%u / %u", (guint) ceil (reel->time), length);

  gdg_canvas_take_scene (self->canvas, gdg_film_draw (reel->film, reel->time));
  gtk_range_set_range (self->scrubber, 0, MAX (length, 1));
  gtk_range_set_value (self->scrubber, reel->time);
  gtk_label_set_text (self->position, position);
  show_place (self);
}

static void
show_no_reel (GdgWitnessPane *self)
{
  gtk_range_set_range (self->scrubber, 0, 1);
  gtk_range_set_value (self->scrubber, 0);
  gtk_label_set_text (self->position, "");
  show_place (self);
}

static void
follow_progress (GdgWitnessPane *self)
{
  const GdgCue *cue = self->projector.cue;
  g_autoptr (GArray) progress = gdg_projector_get_progress (&self->projector);

  if (progress->len != self->n_followed && cue->kind == GDG_CUE_SEQUENCE
      && g_str_equal (cue->item, gdg_pane_unit (self)->item->name))
    gdg_workspace_follow (gdg_pane_workspace (self), progress);
  self->n_followed = progress->len;
}

static gboolean
show_search (gpointer data)
{
  GdgWitnessPane *self = data;
  g_autofree char *progress = gdg_job_describe (&self->projector.job);

  gtk_label_set_text (self->place, progress);
  return G_SOURCE_CONTINUE;
}

static void
projected (gpointer widget)
{
  GdgWitnessPane *self = widget;
  const GdgReel *reel = gdg_projector_get_reel (&self->projector);
  gboolean is_searching = gdg_job_is_running (&self->projector.job);
  gboolean had_reel = gtk_widget_get_sensitive (self->controls);
  GdgTone tone;
  g_autofree char *caption = gdg_projector_describe (&self->projector, &tone);

  g_clear_handle_id (&self->timer, g_source_remove);
  if (is_searching)
    self->timer = g_timeout_add (PROGRESS_MILLISECONDS, show_search, self);
  if (reel != NULL)
    show_reel (self, reel);
  else
    show_no_reel (self);
  gtk_label_set_text (GTK_LABEL (self->caption), caption);
  gdg_widget_set_tone (self->caption, tone);
  gtk_widget_remove_css_class (self->caption, "dim-label");
  g_object_set (self->spinner, "visible", is_searching, "spinning", is_searching, NULL);
  gtk_widget_set_sensitive (self->controls, reel != NULL);
  if (self->projector.tick == 0 || !had_reel)
    g_signal_emit_by_name (gdg_pane_workspace (self), "shown");
  gtk_widget_set_visible (self->step_in, gdg_projector_can_step_in (&self->projector));
  gtk_widget_set_visible (self->step_out, gdg_projector_get_depth (&self->projector) > 1);
  gtk_button_set_icon_name (GTK_BUTTON (self->play), self->projector.tick != 0
                                                         ? "media-playback-pause-symbolic"
                                                         : "media-playback-start-symbolic");
  follow_progress (self);
}

static void
watch (GdgPane *pane, GdgCue *cue)
{
  GdgWitnessPane *self = GDG_WITNESS_PANE (pane);
  const GdgGrid *grid = gdg_unit_get_grid (gdg_pane_unit (self));

  self->n_followed = GDG_NONE;
  gdg_canvas_take_scene (self->canvas,
                         grid != NULL ? gdg_map_draw_for_screen (
                             grid, gdg_grid_item (gdg_pane_unit (self)->item)->regions, NULL, NULL)
                                      : NULL);
  gdg_canvas_fit (self->canvas);
  gdg_projector_start (&self->projector, gdg_pane_workspace (self), cue);
}

static void
control_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  GdgWitnessPane *self = GDG_WITNESS_PANE (widget);
  GdgProjector *projector = &self->projector;

  if (gdg_projector_get_reel (projector) == NULL)
    return;
  if (g_str_equal (name, "witness.toggle"))
    gdg_projector_set_playing (projector, projector->tick == 0);
  else if (g_str_equal (name, "witness.back") || g_str_equal (name, "witness.forward"))
    gdg_projector_step (projector, g_str_equal (name, "witness.back") ? -1 : 1);
  else
    {
      if (g_str_equal (name, "witness.step-in"))
        gdg_projector_step_in (projector);
      else
        gdg_projector_step_out (projector);
      gdg_canvas_fit (self->canvas);
      gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
    }
}

static gboolean
scrubbed (GdgWitnessPane *self, GtkScrollType kind, double value)
{
  gdg_projector_seek (&self->projector, round (value));
  return TRUE;
}

static gboolean
key (gpointer owner, guint keyval, GdkModifierType modifiers)
{
  static const char *const actions[GDG_N_DIRECTIONS] = { "witness.step-out", "witness.forward",
                                                         "witness.step-in", "witness.back" };
  GdgDirection direction;

  if (keyval == GDK_KEY_Page_Down || keyval == GDK_KEY_Page_Up)
    {
      if (modifiers == 0)
        gdg_projector_skip (&GDG_WITNESS_PANE (owner)->projector,
                            keyval == GDK_KEY_Page_Down ? 1 : -1);
      return modifiers == 0;
    }
  if (keyval == GDK_KEY_Home || keyval == GDK_KEY_End)
    {
      gdg_projector_seek (&GDG_WITNESS_PANE (owner)->projector,
                          keyval == GDK_KEY_End ? G_MAXUINT : 0);
      return TRUE;
    }
  if (keyval != GDK_KEY_space && !gdg_key_get_direction (keyval, &direction))
    return FALSE;
  control_action (owner, keyval == GDK_KEY_space ? "witness.toggle" : actions[direction], NULL);
  return TRUE;
}

static guint
pick_part (GdgWitnessPane *self, const GdgPoint *point)
{
  return point != NULL && gdg_projector_shows_system (&self->projector) ? gdg_schematic_pick_part (
             gdg_projector_get_reel (&self->projector)->film->schematic, *point)
                                                                        : GDG_NONE;
}

static void
hover (gpointer owner, const GdgPoint *point)
{
  GdgWitnessPane *self = owner;

  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->canvas),
                                   pick_part (self, point) != GDG_NONE ? "pointer" : NULL);
}

static void
click (gpointer owner, GdgPoint point, guint button, int count)
{
  GdgWitnessPane *self = owner;

  if (button != GDK_BUTTON_PRIMARY || pick_part (self, &point) == GDG_NONE)
    return;
  gdg_projector_step_into (&self->projector, pick_part (self, &point));
  gdg_canvas_fit (self->canvas);
  hover (self, NULL);
}

static void
detach (GdgPane *pane)
{
  g_clear_handle_id (&GDG_WITNESS_PANE (pane)->timer, g_source_remove);
  gdg_projector_clear (&GDG_WITNESS_PANE (pane)->projector);
}

void
gdg_witness_pane_stop (GdgWitnessPane *self)
{
  detach (GDG_PANE (self));
  g_signal_emit_by_name (gdg_pane_workspace (self), "shown");
}

GdgFilm *
gdg_witness_pane_get_film (GdgWitnessPane *self)
{
  return gdg_projector_get_reel (&self->projector) != NULL
             ? gdg_projector_get_reel (&self->projector)->film
             : NULL;
}

GdgScene *
gdg_witness_pane_get_scene (GdgWitnessPane *self)
{
  return gdg_witness_pane_get_film (self) != NULL ? gdg_canvas_get_scene (self->canvas) : NULL;
}

static void
gdg_witness_pane_class_init (GdgWitnessPaneClass *klass)
{
  static const char *const actions[] = { "witness.toggle", "witness.back", "witness.forward",
                                         "witness.step-in", "witness.step-out" };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  GDG_PANE_CLASS (klass)->watch = watch;
  GDG_PANE_CLASS (klass)->detach = detach;
  GDG_PANE_CLASS (klass)->focus_child = "canvas";
  GDG_USE_TEMPLATE (widget_class, "gdg-witness-pane.ui", GdgWitnessPane, canvas, caption, controls,
                    play, step_in, step_out, spinner, position, place, scrubber);
  GDG_BIND_CALLBACKS (widget_class, scrubbed);
  for (gsize i = 0; i < G_N_ELEMENTS (actions); i++)
    gtk_widget_class_install_action (widget_class, actions[i], NULL, control_action);
}

static void
gdg_witness_pane_init (GdgWitnessPane *self)
{
  static const GdgCanvasDelegate delegate = { .click = click, .hover = hover, .key = key };

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_range_set_increments (self->scrubber, 1, 10);
  self->projector = (GdgProjector){ .widget = GTK_WIDGET (self), .changed = projected };
  gdg_canvas_set_delegate (self->canvas, &delegate, self, _ ("Playback"));
}
