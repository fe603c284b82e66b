#include "app/widgets/gdg-canvas.h"

#include "app/widgets/gdg-pan-bars.h"
#include "app/widgets/gdg-widget-helpers.h"
#include "draw/output/gdg-paint.h"
#include "draw/scene/gdg-fit.h"
#include "draw/scene/gdg-zoomable.h"

#define FIT_MARGIN 20.0
#define MAX_FIT_SCALE 1.6
#define MIN_SCALE 0.02
#define MIN_FIT_SCALE 1e-4
#define MAX_SCALE 8.0
#define FOLLOWING_SCALE 0.6
#define ZOOM_STEP 1.25
#define PAN_STEP 60.0
#define DRAG_THRESHOLD 4.0

struct _GdgCanvas
{
  AdwBin parent;
  GtkWidget *area, *zoom_buttons;
  GPtrArray *popovers;
  GdgPanBars *bars;

  const GdgCanvasDelegate *delegate;
  gpointer owner;
  GdgScene *scene;
  GdgTag lifted;
  gboolean dimmed, is_fitted;
  gboolean is_steady, needs_fit;
  gboolean fits_whole; /* at the user's wish, even if text is lost */
  gboolean overflows;  /* the fit stopped short to keep text legible, so the wheel scrolls */
  gboolean is_following;
  GdgPoint followed;
  double scale, least_scale;
  GdgPoint origin; /* where the scene's origin is in the widget */

  GdgPoint pointer, pressed_at, origin_at_press;
  gboolean is_pressed, delegate_drags, has_moved;
  guint32 last_click_time;
  GdgPoint last_click;
};

G_DEFINE_FINAL_TYPE (GdgCanvas, gdg_canvas, ADW_TYPE_BIN)

static gboolean
is_dark (void)
{
  return adw_style_manager_get_dark (adw_style_manager_get_default ());
}

static GdgBox
get_viewport (GdgCanvas *self)
{
  return (GdgBox){ 0, 0, gtk_widget_get_width (self->area), gtk_widget_get_height (self->area) };
}

static double
fit_scale (GdgBox bounds, GdgBox room, double most)
{
  return CLAMP (MIN (room.width / MAX (bounds.width, 1), room.height / MAX (bounds.height, 1)),
                MIN_FIT_SCALE, most);
}

static gboolean
shows_all (GdgCanvas *self)
{
  GdgBox bounds = gdg_scene_get_screen_bounds (self->scene);

  return gdg_box_contains (
             get_viewport (self),
             gdg_point_add (self->origin, (GdgPoint){ bounds.x, bounds.y }, self->scale))
         && gdg_box_contains (
             get_viewport (self),
             gdg_point_add (self->origin,
                            (GdgPoint){ bounds.x + bounds.width, bounds.y + bounds.height },
                            self->scale));
}

/* Along one axis: the scene in the middle if it fits, or else @interest as near it as can be. */
static double
fit_origin (double room_start, double room_length, double start, double length, double interest)
{
  if (length <= room_length)
    return round (room_start + (room_length - length) / 2 - start);
  return round (CLAMP (room_start + room_length / 2 - interest,
                       room_start + room_length - length - start, room_start - start));
}

/* The view holds still under a drag. */
static void
update_fit (GdgCanvas *self)
{
  GdgBox room = gdg_box_grow (get_viewport (self), -FIT_MARGIN);

  if (!self->is_fitted || self->scene == NULL || self->is_pressed)
    return;
  room.height -= FIT_MARGIN;
  double scale = fit_scale (gdg_scene_get_screen_bounds (self->scene), room,
                            self->is_steady ? 1 : MAX_FIT_SCALE);
  self->overflows = !self->fits_whole && scale < self->least_scale;
  scale = self->overflows ? self->least_scale : scale;
  if (self->is_steady && !self->needs_fit && self->scale > 0.75 * scale
      && (shows_all (self) || (self->overflows && self->scale == scale)))
    return;
  self->needs_fit = FALSE;
  self->scale = scale;

  GdgBox bounds = gdg_scene_get_screen_bounds (self->scene);
  GdgPoint interest =
      self->scene->has_interest ? self->scene->interest : (GdgPoint){ bounds.x, bounds.y };
  self->origin = (GdgPoint){
    fit_origin (room.x, room.width, scale * bounds.x, scale * bounds.width, scale * interest.x),
    fit_origin (room.y, room.height, scale * bounds.y, scale * bounds.height, scale * interest.y)
  };
}

/* Where the scene is in the widget. */
static GdgBox
get_extent (GdgCanvas *self)
{
  GdgBox bounds = self->scene != NULL ? gdg_scene_get_screen_bounds (self->scene) : (GdgBox){ 0 };

  return (GdgBox){ self->origin.x + self->scale * bounds.x, self->origin.y + self->scale * bounds.y,
                   self->scale * bounds.width, self->scale * bounds.height };
}

GdgPoint
gdg_canvas_to_scene (GdgCanvas *self, double x, double y)
{
  update_fit (self);
  return (GdgPoint){ (x - self->origin.x) / self->scale, (y - self->origin.y) / self->scale };
}

GdgPoint
gdg_canvas_from_scene (GdgCanvas *self, GdgPoint point)
{
  update_fit (self);
  return gdg_point_add (self->origin, point, self->scale);
}

GdgBox
gdg_canvas_get_visible (GdgCanvas *self)
{
  GdgBox all = get_viewport (self);

  return gdg_box_between (gdg_canvas_to_scene (self, 0, 0),
                          gdg_canvas_to_scene (self, all.width, all.height));
}

double
gdg_canvas_get_scale (GdgCanvas *self)
{
  update_fit (self);
  return self->scale;
}

static void
paint (cairo_t *cr, const GdgScene *scene, GdgTag lifted)
{
  if (scene->zoomable != NULL)
    scene->zoomable->paint (scene->zoomable, cr, is_dark ());
  else
    gdg_paint_scene (cr, scene, is_dark (), lifted);
}

static const GdgPoint *
get_focus (const GdgScene *scene)
{
  return scene != NULL && scene->zoomable != NULL && scene->zoomable->has_focus
             ? &scene->zoomable->focus
             : NULL;
}

/* The view closes in on a focus when it first comes, and then keeps it near the middle. */
static void
follow_focus (GdgCanvas *self)
{
  const GdgPoint *focus = get_focus (self->scene);
  GdgBox all = get_viewport (self);
  GdgBox middle = gdg_box_around (gdg_box_centre (all), all.width / 4, all.height / 4);

  if (focus == NULL || self->is_pressed
      || (self->is_following && gdg_point_distance (*focus, self->followed) == 0))
    return;
  if (!self->is_following && self->is_fitted && self->scale < FOLLOWING_SCALE)
    {
      self->is_fitted = FALSE;
      self->scale = FOLLOWING_SCALE;
    }
  self->is_following = TRUE;
  self->followed = *focus;
  if (self->is_fitted)
    return;

  GdgPoint at = gdg_point_add (self->origin, *focus, self->scale);
  self->origin.x += round (CLAMP (at.x, middle.x, middle.x + middle.width) - at.x);
  self->origin.y += round (CLAMP (at.y, middle.y, middle.y + middle.height) - at.y);
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  GdgCanvas *self = data;
  g_autoptr (GdgScene) overlay = gdg_scene_new (NULL);

  gdg_paint_set_ink (cr, GDG_INK_PAPER, is_dark (), 1);
  cairo_paint (cr);
  update_fit (self);
  follow_focus (self);
  gdg_pan_bars_show (self->bars, self->scene != NULL ? get_extent (self) : get_viewport (self),
                     get_viewport (self));
  if (self->scene == NULL)
    return;
  cairo_translate (cr, self->origin.x, self->origin.y);
  cairo_scale (cr, self->scale, self->scale);
  paint (cr, self->scene, self->lifted);
  if (self->dimmed)
    {
      gdg_paint_set_ink (cr, GDG_INK_PAPER, is_dark (), 0.7);
      cairo_paint (cr);
    }
  if (self->delegate->decorate != NULL)
    self->delegate->decorate (self->owner, overlay);
  gdg_paint_scene (cr, overlay, is_dark (), (GdgTag){ GDG_TAG_NONE });
}

void
gdg_canvas_redraw (GdgCanvas *self)
{
  gtk_widget_queue_draw (self->area);
}

static void
move_view (GdgCanvas *self, GdgPoint origin)
{
  self->is_fitted = FALSE;
  self->origin = origin;
  gdg_canvas_redraw (self);
}

static void
pan (gpointer data, GdgPoint offset)
{
  GdgCanvas *self = data;

  move_view (self, gdg_point_add (self->origin, offset, 1));
}

static void
zoom (GdgCanvas *self, double factor, GdgPoint about)
{
  GdgPoint fixed = gdg_canvas_to_scene (self, about.x, about.y);
  double least = self->scene != NULL ? fit_scale (gdg_scene_get_screen_bounds (self->scene),
                                                  get_viewport (self), 2 * MIN_SCALE)
                                           / 2
                                     : MIN_SCALE;

  self->overflows = FALSE;
  self->scale = CLAMP (self->scale * factor, least, MAX_SCALE);
  move_view (self, gdg_point_add (about, fixed, -self->scale));
}

void
gdg_canvas_fit (GdgCanvas *self)
{
  self->is_fitted = self->needs_fit = TRUE;
  self->fits_whole = FALSE;
  gdg_canvas_redraw (self);
}

void
gdg_canvas_make_steady (GdgCanvas *self)
{
  self->is_steady = TRUE;
}

static void
resized (GdgCanvas *self)
{
  self->needs_fit = TRUE;
  if (self->delegate->resized != NULL)
    self->delegate->resized (self->owner);
}

void
gdg_canvas_reveal (GdgCanvas *self, GdgBox box)
{
  GdgBox room = gdg_box_grow (get_viewport (self), -FIT_MARGIN);
  GdgPoint low = gdg_canvas_from_scene (self, (GdgPoint){ box.x, box.y }),
           high = gdg_canvas_from_scene (self, (GdgPoint){ box.x + box.width, box.y + box.height });

  if (!self->is_fitted
      || (self->overflows && !(gdg_box_contains (room, low) && gdg_box_contains (room, high))))
    move_view (self,
               (GdgPoint){
                   self->origin.x + MAX (room.x - low.x, MIN (0, room.x + room.width - high.x)),
                   self->origin.y + MAX (room.y - low.y, MIN (0, room.y + room.height - high.y)) });
}

static void
zoom_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  GdgCanvas *self = GDG_CANVAS (widget);

  if (g_str_equal (name, "canvas.fit"))
    {
      gdg_canvas_fit (self);
      self->fits_whole = TRUE;
    }
  else
    zoom (self, g_str_equal (name, "canvas.zoom-in") ? ZOOM_STEP : 1 / ZOOM_STEP,
          gdg_box_centre (get_viewport (self)));
}

static void
drag_began (GdgCanvas *self, double x, double y, GtkGestureSingle *gesture)
{
  GdgPoint point = gdg_canvas_to_scene (self, x, y);
  guint button = gtk_gesture_single_get_current_button (gesture);

  gtk_widget_grab_focus (self->area);
  self->is_pressed = TRUE;
  self->has_moved = FALSE;
  self->pressed_at = (GdgPoint){ x, y };
  self->origin_at_press = self->origin;
  self->delegate_drags = button != GDK_BUTTON_MIDDLE && self->scene != NULL
                         && self->delegate->press != NULL
                         && self->delegate->press (self->owner, point, button);
}

static void
drag_moved (GdgCanvas *self, double dx, double dy)
{
  self->has_moved |= hypot (dx, dy) > DRAG_THRESHOLD;
  if (!self->has_moved)
    return;
  if (!self->delegate_drags)
    move_view (self, gdg_point_add (self->origin_at_press, (GdgPoint){ dx, dy }, 1));
  else if (self->delegate->drag != NULL)
    self->delegate->drag (
        self->owner, gdg_canvas_to_scene (self, self->pressed_at.x + dx, self->pressed_at.y + dy));
}

/* It goes by the times of the events, as answering the first click may take long. */
static int
count_clicks (GdgCanvas *self, GtkEventController *gesture)
{
  guint32 now = gtk_event_controller_get_current_event_time (gesture);
  int milliseconds;

  g_object_get (gtk_widget_get_settings (self->area), "gtk-double-click-time", &milliseconds, NULL);

  gboolean is_double = now - self->last_click_time < (guint32) milliseconds
                       && gdg_point_distance (self->pressed_at, self->last_click) <= DRAG_THRESHOLD;
  self->last_click_time = is_double ? 0 : now;
  self->last_click = self->pressed_at;
  return is_double ? 2 : 1;
}

static void
drag_ended (GdgCanvas *self, double dx, double dy, GtkGestureSingle *gesture)
{
  GdgPoint point = gdg_canvas_to_scene (self, self->pressed_at.x + dx, self->pressed_at.y + dy);

  self->is_pressed = FALSE;
  if (self->delegate_drags && self->delegate->release != NULL)
    self->delegate->release (self->owner, point);
  if (!self->has_moved && self->scene != NULL && self->delegate->click != NULL)
    self->delegate->click (self->owner, point, gtk_gesture_single_get_current_button (gesture),
                           count_clicks (self, GTK_EVENT_CONTROLLER (gesture)));
  gdg_canvas_redraw (self);
}

static void
pointer_moved (GdgCanvas *self, double x, double y)
{
  GdgPoint point = gdg_canvas_to_scene (self, x, y);

  self->pointer = (GdgPoint){ x, y };
  if (self->scene != NULL && self->delegate->hover != NULL)
    self->delegate->hover (self->owner, &point);
}

static void
pointer_left (GdgCanvas *self)
{
  if (self->delegate->hover != NULL)
    self->delegate->hover (self->owner, NULL);
}

/* Two fingers pan, and so does a wheel where the fit left something out. Otherwise, or with Ctrl,
 * they zoom. */
static gboolean
scrolled (GdgCanvas *self, double dx, double dy, GtkEventControllerScroll *controller)
{
  gboolean is_wheel = gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_WHEEL;
  GdkModifierType modifiers =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (controller));

  if (is_wheel && self->overflows && (modifiers & GDK_CONTROL_MASK) == 0)
    gdg_pan_bars_scroll (self->bars, (modifiers & GDK_SHIFT_MASK) != 0
                                         ? (GdgPoint){ PAN_STEP * dy, PAN_STEP * dx }
                                         : (GdgPoint){ PAN_STEP * dx, PAN_STEP * dy });
  else if (is_wheel || (modifiers & GDK_CONTROL_MASK) != 0)
    zoom (self, pow (ZOOM_STEP, is_wheel ? -dy : -dy / 30), self->pointer);
  else
    move_view (self, gdg_point_add (self->origin, (GdgPoint){ dx, dy }, -1));
  return TRUE;
}

static gboolean
key_pressed (GdgCanvas *self, guint keyval, guint keycode, GdkModifierType modifiers)
{
  GdgDirection direction;

  modifiers &= GDK_SHIFT_MASK | GDK_CONTROL_MASK | GDK_ALT_MASK;
  if (self->delegate->key != NULL && self->delegate->key (self->owner, keyval, modifiers))
    return TRUE;
  if (!gdg_key_get_direction (keyval, &direction) || modifiers != 0)
    return FALSE;
  move_view (self, gdg_point_add (gdg_canvas_from_scene (self, (GdgPoint){ 0, 0 }),
                                  gdg_direction_heading (direction), -PAN_STEP));
  return TRUE;
}

gboolean
gdg_key_get_direction (guint keyval, GdgDirection *direction)
{
  static const guint keys[][2] = { { GDK_KEY_Up, GDK_KEY_KP_Up },
                                   { GDK_KEY_Right, GDK_KEY_KP_Right },
                                   { GDK_KEY_Down, GDK_KEY_KP_Down },
                                   { GDK_KEY_Left, GDK_KEY_KP_Left } };

  for (*direction = 0; *direction < GDG_N_DIRECTIONS; ++*direction)
    if (keyval == keys[*direction][0] || keyval == keys[*direction][1])
      return TRUE;
  return FALSE;
}

void
gdg_canvas_set_delegate (GdgCanvas *self, const GdgCanvasDelegate *delegate, gpointer owner,
                         const char *accessible_name)
{
  self->delegate = delegate;
  self->owner = owner;
  gdg_widget_set_accessible_name (self->area, accessible_name);
}

void
gdg_canvas_take_scene (GdgCanvas *self, GdgScene *scene)
{
  g_clear_pointer (&self->scene, gdg_scene_unref);
  self->scene = scene;
  self->is_following &= get_focus (scene) != NULL;
  self->least_scale = scene != NULL && scene->zoomable == NULL
                          ? MIN (1, gdg_fit_get_least_scale (scene, GDG_LEGIBLE_PIXELS))
                          : 0;
  self->lifted = (GdgTag){ GDG_TAG_NONE };
  gtk_widget_set_visible (self->zoom_buttons, scene != NULL);
  gdg_canvas_set_dimmed (self, FALSE);
}

GdgScene *
gdg_canvas_get_scene (GdgCanvas *self)
{
  return self->scene;
}

void
gdg_canvas_set_dimmed (GdgCanvas *self, gboolean dimmed)
{
  self->dimmed = dimmed;
  gdg_canvas_redraw (self);
}

void
gdg_canvas_set_lifted (GdgCanvas *self, GdgTag tag)
{
  if (tag.kind != self->lifted.kind || tag.first != self->lifted.first)
    gdg_canvas_redraw (self);
  self->lifted = tag;
}

void
gdg_canvas_pop_up (GdgCanvas *self, GtkPopover *popover, GdgPoint point)
{
  GdgPoint at = gdg_canvas_from_scene (self, point);

  if (gtk_widget_get_parent (GTK_WIDGET (popover)) == NULL)
    {
      gtk_widget_set_parent (GTK_WIDGET (popover), GTK_WIDGET (self));
      g_ptr_array_add (self->popovers, popover);
    }
  gtk_popover_set_pointing_to (popover, &(GdkRectangle){ (int) at.x, (int) at.y, 1, 1 });
  gtk_popover_popup (popover);
}

static gboolean
gdg_canvas_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GDG_CANVAS (widget)->area);
}

static void
gdg_canvas_dispose (GObject *object)
{
  GdgCanvas *self = GDG_CANVAS (object);

  g_clear_pointer (&self->bars, gdg_pan_bars_free);
  g_clear_pointer (&self->popovers, g_ptr_array_unref);
  g_clear_pointer (&self->scene, gdg_scene_unref);
  G_OBJECT_CLASS (gdg_canvas_parent_class)->dispose (object);
}

static void
gdg_canvas_class_init (GdgCanvasClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gdg_canvas_dispose;
  widget_class->grab_focus = gdg_canvas_grab_focus;
  GDG_USE_TEMPLATE (widget_class, "gdg-canvas.ui", GdgCanvas, area, zoom_buttons);
  GDG_BIND_CALLBACKS (widget_class, drag_began, drag_moved, drag_ended, pointer_moved, pointer_left,
                      scrolled, resized, key_pressed, gdg_canvas_redraw);
  gtk_widget_class_install_action (widget_class, "canvas.zoom-in", NULL, zoom_action);
  gtk_widget_class_install_action (widget_class, "canvas.zoom-out", NULL, zoom_action);
  gtk_widget_class_install_action (widget_class, "canvas.fit", NULL, zoom_action);
  gdg_widget_class_bind_key (widget_class, "plus|equal|KP_Add|<Control>plus|<Control>equal",
                             "canvas.zoom-in");
  gdg_widget_class_bind_key (widget_class, "minus|KP_Subtract|<Control>minus", "canvas.zoom-out");
  gdg_widget_class_bind_key (widget_class, "0|<Control>0", "canvas.fit");
}

static void
gdg_canvas_init (GdgCanvas *self)
{
  static const GdgCanvasDelegate nobody = { NULL };

  self->delegate = &nobody;
  self->scale = 1;

  self->is_fitted = TRUE;
  self->popovers = g_ptr_array_new_with_free_func ((GDestroyNotify) gtk_widget_unparent);
  gtk_widget_init_template (GTK_WIDGET (self));
  self->bars = gdg_pan_bars_new (GTK_OVERLAY (gtk_widget_get_parent (self->area)), pan, self);
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->area), draw, self, NULL);
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                           G_CALLBACK (gdg_canvas_redraw), self, G_CONNECT_SWAPPED);
}

void
gdg_paint_fitted (cairo_t *cr, const GdgScene *scene, GdgBox room, double max_scale)
{
  double scale = fit_scale (gdg_scene_get_screen_bounds (scene), room, max_scale);
  GdgPoint origin = gdg_point_add (gdg_box_centre (room),
                                   gdg_box_centre (gdg_scene_get_screen_bounds (scene)), -scale);

  cairo_translate (cr, origin.x, origin.y);
  cairo_scale (cr, scale, scale);
  paint (cr, scene, (GdgTag){ GDG_TAG_NONE });
}

GdgPoint
gdg_fitted_to_scene (const GdgScene *scene, GdgBox room, double max_scale, GdgPoint point)
{
  return gdg_point_add (gdg_box_centre (gdg_scene_get_screen_bounds (scene)),
                        gdg_point_add (point, gdg_box_centre (room), -1),
                        1 / fit_scale (gdg_scene_get_screen_bounds (scene), room, max_scale));
}

static void
draw_thumbnail (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer scene)
{
  gdg_paint_fitted (cr, scene, (GdgBox){ 0, 0, width, height }, 1);
}

GtkWidget *
gdg_thumbnail_new (GdgScene *scene, int width, int height)
{
  GtkWidget *area = g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", width, "content-height",
                                  height, "accessible-role", GTK_ACCESSIBLE_ROLE_IMG, NULL);

  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (area), draw_thumbnail, scene,
                                  (GDestroyNotify) gdg_scene_unref);
  gdg_widget_set_accessible_name (area, scene->title);
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                           G_CALLBACK (gtk_widget_queue_draw), area, G_CONNECT_SWAPPED);
  return area;
}
