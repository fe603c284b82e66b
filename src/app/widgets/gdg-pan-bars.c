#include "app/widgets/gdg-pan-bars.h"

#define MARGIN 20.0
/* The corner that the zoom buttons take. */
#define CORNER_WIDTH 112
#define CORNER_HEIGHT 40

typedef struct
{
  GtkWidget *widget;
  GtkAdjustment *adjustment;
  double value; /* that the view has been told of */
} Bar;

struct GdgPanBars
{
  Bar bars[2]; /* by GtkOrientation */
  GdgBox content, viewport;
  guint idle;
  void (*pan) (gpointer owner, GdgPoint offset);
  gpointer owner;
};

static void
value_changed (GdgPanBars *self)
{
  double moved[2];

  for (int axis = 0; axis < 2; axis++)
    {
      double value = gtk_adjustment_get_value (self->bars[axis].adjustment);

      moved[axis] = self->bars[axis].value - value;
      self->bars[axis].value = value;
    }
  self->content.x += moved[0];
  self->content.y += moved[1];
  self->pan (self->owner, (GdgPoint){ moved[0], moved[1] });
}

GdgPanBars *
gdg_pan_bars_new (GtkOverlay *overlay, void (*pan) (gpointer owner, GdgPoint offset),
                  gpointer owner)
{
  GdgPanBars *self = g_new0 (GdgPanBars, 1);

  self->pan = pan;
  self->owner = owner;
  for (GtkOrientation axis = 0; axis < 2; axis++)
    {
      Bar *bar = &self->bars[axis];
      gboolean lies = axis == GTK_ORIENTATION_HORIZONTAL;

      bar->adjustment = g_object_ref_sink (gtk_adjustment_new (0, 0, 0, 0, 0, 0));
      bar->widget =
          g_object_new (GTK_TYPE_SCROLLBAR, "orientation", axis, "adjustment", bar->adjustment,
                        lies ? "valign" : "halign", GTK_ALIGN_END,
                        lies ? "margin-end" : "margin-bottom", lies ? CORNER_WIDTH : CORNER_HEIGHT,
                        "name", lies ? "pan-across" : "pan-down", "visible", FALSE, NULL);
      gtk_overlay_add_overlay (overlay, bar->widget);
      gtk_overlay_set_clip_overlay (overlay, bar->widget, TRUE);
      g_signal_connect_swapped (bar->adjustment, "value-changed", G_CALLBACK (value_changed), self);
    }
  return self;
}

void
gdg_pan_bars_free (GdgPanBars *self)
{
  g_clear_handle_id (&self->idle, g_source_remove);
  for (int axis = 0; axis < 2; axis++)
    {
      g_signal_handlers_disconnect_by_data (self->bars[axis].adjustment, self);
      g_object_unref (self->bars[axis].adjustment);
    }
  g_free (self);
}

/* Values count from the start of the content. */
static void
update_bar (GdgPanBars *self, Bar *bar, double start, double length, double room)
{
  bar->value = -start;
  g_signal_handlers_block_by_func (bar->adjustment, value_changed, self);
  gtk_adjustment_configure (bar->adjustment, bar->value, MIN (-MARGIN, bar->value),
                            MAX (length + 2 * MARGIN, bar->value + room), room / 10, 0.9 * room,
                            room);
  g_signal_handlers_unblock_by_func (bar->adjustment, value_changed, self);
  gtk_widget_set_visible (bar->widget, start < -1 || start + length > room + 1);
}

static gboolean
update (gpointer data)
{
  GdgPanBars *self = data;

  self->idle = 0;
  update_bar (self, &self->bars[0], self->content.x, self->content.width, self->viewport.width);
  update_bar (self, &self->bars[1], self->content.y, self->content.height, self->viewport.height);
  return G_SOURCE_REMOVE;
}

void
gdg_pan_bars_show (GdgPanBars *self, GdgBox content, GdgBox viewport)
{
  self->content = content;
  self->viewport = viewport;
  if (self->idle == 0)
    self->idle = g_idle_add_full (G_PRIORITY_HIGH_IDLE, update, self, NULL);
}

void
gdg_pan_bars_scroll (GdgPanBars *self, GdgPoint distance)
{
  double by[] = { distance.x, distance.y };

  if (!gtk_widget_get_visible (self->bars[1].widget))
    by[0] += by[1];
  for (int axis = 0; axis < 2; axis++)
    if (gtk_widget_get_visible (self->bars[axis].widget))
      gtk_adjustment_set_value (self->bars[axis].adjustment, self->bars[axis].value + by[axis]);
}
