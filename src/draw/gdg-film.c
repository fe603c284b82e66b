#include "draw/gdg-film.h"

#include "draw/grid/gdg-grid-draw.h"
#include "draw/schematic/gdg-schematic-draw.h"
#include "draw/schematic/gdg-schematic-layout.h"
#include "draw/schematic/gdg-symbol.h"

#include <glib/gi18n.h>

/* Along a wire from end to end, or through a part if `hop` is set. */
typedef struct
{
  guint from, to;
  guint hop, next_hop;
  guint n_done; /* traversals complete at its end */
  gboolean carries_block;
} Leg;

static const Leg *
leg_at (const GdgFilm *self, guint index)
{
  return &g_array_index (self->legs, Leg, index);
}

static const GdgHop *
hop_at (const GdgFilm *self, guint index)
{
  return &g_array_index (self->trace->hops, GdgHop, index);
}

static guint
end_of (const GdgWiring *wiring, guint part, guint terminal)
{
  return gdg_wiring_end (
      wiring, part,
      (part == GDG_OUTER ? wiring->alphabet : wiring->parts[part])->terminals[terminal].port);
}

static void
add_leg (GdgFilm *self, Leg leg)
{
  g_array_append_val (self->legs, leg);
}

static void
list_legs (GdgFilm *self)
{
  const GdgTrace *trace = self->trace;
  const GdgWiring *wiring = trace->unit->wiring;

  for (guint done = 0, h = 0; done < trace->sequence->len + (trace->has_attempt ? 1 : 0); done++)
    {
      GdgTraversal outer = done < trace->sequence->len
                               ? g_array_index (trace->sequence, GdgTraversal, done)
                               : trace->attempt;
      guint at = wiring != NULL ? end_of (wiring, GDG_OUTER, outer.entry) : GDG_NONE;

      for (; wiring != NULL && h < trace->hops->len && hop_at (self, h)->traversal == done; h++)
        {
          const GdgHop *hop = hop_at (self, h);
          guint entry = end_of (wiring, hop->part, hop->through.entry);

          add_leg (self,
                   (Leg){ at, entry, GDG_NONE, h, done,
                          gdg_alphabet_is_push (wiring->parts[hop->part], hop->through.entry) });
          at = end_of (wiring, hop->part, hop->through.exit);
          add_leg (self, (Leg){ entry, at, h, h, done, FALSE });
        }
      if (done == trace->sequence->len)
        add_leg (self, (Leg){ at, at, GDG_NONE, GDG_NONE, done, FALSE });
      else
        add_leg (self,
                 (Leg){ at, wiring != NULL ? end_of (wiring, GDG_OUTER, outer.exit) : GDG_NONE,
                        GDG_NONE, GDG_NONE, done + 1,
                        gdg_alphabet_is_push (trace->unit->alphabet, outer.exit) });
    }
}

GdgFilm *
gdg_film_new (GdgTrace *trace, GCancellable *cancellable, GError **error)
{
  g_autoptr (GdgFilm) self = g_atomic_rc_box_new0 (GdgFilm);

  self->trace = gdg_trace_ref (trace);
  self->legs = g_array_new (FALSE, FALSE, sizeof (Leg));
  if (trace->hops != NULL)
    list_legs (self);
  if (trace->unit->wiring != NULL)
    self->schematic = gdg_schematic_lay_out (trace->model, trace->unit, cancellable, error);
  return trace->unit->wiring == NULL || self->schematic != NULL ? g_steal_pointer (&self) : NULL;
}

GdgFilm *
gdg_film_ref (GdgFilm *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
film_clear (gpointer data)
{
  GdgFilm *self = data;

  g_clear_pointer (&self->schematic, gdg_schematic_unref);
  g_array_unref (self->legs);
  gdg_trace_unref (self->trace);
}

void
gdg_film_unref (GdgFilm *self)
{
  g_atomic_rc_box_release_full (self, film_clear);
}

guint
gdg_film_get_length (const GdgFilm *self)
{
  return self->trace->play != NULL ? self->trace->play->moments->len - 1 : self->legs->len;
}

double
gdg_film_get_pace (const GdgFilm *self)
{
  if (self->trace->play != NULL)
    return CLAMP (gdg_film_get_length (self) / 10.0, 5, 14);
  return self->schematic != NULL ? CLAMP (gdg_film_get_length (self) / 15.0, 1.8, 4) : 1;
}

guint
gdg_film_count_done (const GdgFilm *self, guint time)
{
  if (self->trace->play != NULL)
    return gdg_play_get_moment (self->trace->play, time)->n_traversals;
  return time > 0 ? leg_at (self, time - 1)->n_done : 0;
}

guint
gdg_film_find_time (const GdgFilm *self, guint count)
{
  guint time = 0;

  while (time < gdg_film_get_length (self) && gdg_film_count_done (self, time) < count)
    time++;
  return time;
}

guint
gdg_film_get_part (const GdgFilm *self, guint time, guint *n_earlier)
{
  if (self->schematic == NULL || self->trace->hops->len == 0)
    return GDG_NONE;

  guint leg = MAX (time, 1) - 1;
  while (leg > 0 && leg_at (self, leg)->next_hop == GDG_NONE)
    leg--;

  guint hop = leg_at (self, leg)->next_hop != GDG_NONE ? leg_at (self, leg)->next_hop : 0;
  *n_earlier = 0;
  for (guint i = 0; i < hop; i++)
    *n_earlier += hop_at (self, i)->part == hop_at (self, hop)->part ? 1 : 0;
  return hop_at (self, hop)->part;
}

char *
gdg_film_describe (const GdgFilm *self, guint time)
{
  const GdgTrace *trace = self->trace;
  guint done = gdg_film_count_done (self, MAX (time, 1) - 1);

  gboolean is_attempt = done >= trace->sequence->len;
  if (is_attempt && !trace->has_attempt)
    return g_strdup ("");

  g_autofree char *traversal = gdg_alphabet_describe (
      trace->unit->alphabet,
      is_attempt ? trace->attempt : g_array_index (trace->sequence, GdgTraversal, done));
  g_autofree char *counted =
      is_attempt ? g_strdup_printf (_ ("Trying %s"), traversal)
                 : g_strdup_printf (trace->sequence->len > 1 ? _ ("%s (%u of %u)") : "%s",
                                    traversal, done + 1, trace->sequence->len);
  if (trace->play != NULL || time == 0 || leg_at (self, time - 1)->next_hop == GDG_NONE)
    return g_steal_pointer (&counted);

  g_autofree char *hop = gdg_trace_describe_hop (trace, leg_at (self, time - 1)->next_hop);
  return g_strconcat (counted, " · ", hop, NULL);
}

static GArray *
find_way (const GdgFilm *self, const Leg *leg)
{
  if (leg->hop == GDG_NONE)
    return gdg_schematic_find_way (self->schematic, leg->from, leg->to);

  GdgPoint points[] = { gdg_lattice_point (self->schematic->pins[leg->from].at),
                        gdg_box_centre (gdg_lattice_box (
                            self->schematic->parts[hop_at (self, leg->hop)->part].body)),
                        gdg_lattice_point (self->schematic->pins[leg->to].at) };
  return g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (GdgPoint)), points,
                              G_N_ELEMENTS (points));
}

static GdgScene *
draw_on_system (const GdgFilm *self, double time)
{
  guint index = (guint) MAX (ceil (time), 1) - 1;
  const Leg *leg = leg_at (self, index);
  GdgSchematicFocus focus = { leg->hop != GDG_NONE ? hop_at (self, leg->hop)->part : GDG_NONE,
                              leg->hop == GDG_NONE
                                  ? self->trace->unit->wiring->ends[leg->from].hallway
                                  : GDG_NONE };
  GdgScene *scene = gdg_schematic_draw (self->schematic, focus);
  GdgBox bounds = scene->bounds;
  g_autoptr (GArray) way = find_way (self, leg);
  double along = (time - index) * (way->len - 1);
  guint piece = MIN ((guint) along, way->len - 2);
  const GdgPoint *from = &g_array_index (way, GdgPoint, piece);
  GdgPoint at = gdg_point_mix (from[0], from[1], along - piece),
           facing = gdg_point_heading (from[0], from[1]);

  if (leg->carries_block)
    gdg_scene_box (scene, "block", gdg_box_around (gdg_point_add (at, facing, 16), 14, 14), 2,
                   GDG_OUTLINE (GDG_INK_BLOCK, GDG_INK_BLOCK_EDGE, 1.2));
  gdg_draw_agent (scene, at, facing, 9);
  /* The picture must not shift as the agent nears its edge. */
  scene->bounds = bounds;
  return scene;
}

GdgScene *
gdg_film_draw (const GdgFilm *self, double time)
{
  time = CLAMP (time, 0, gdg_film_get_length (self));
  if (self->trace->play != NULL)
    return gdg_grid_draw_moment (self->trace->play, time);
  if (self->schematic == NULL)
    return gdg_symbol_draw (self->trace->unit);
  return self->legs->len > 0 ? draw_on_system (self, time)
                             : gdg_schematic_draw (self->schematic, GDG_NO_FOCUS);
}

gboolean
gdg_film_ends_hop (const GdgFilm *self, guint time)
{
  return time > 0 && leg_at (self, time - 1)->hop != GDG_NONE;
}
