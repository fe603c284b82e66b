#include "draw/film/gdg-film.h"

#include "document/gdg-part-region.h"
#include "draw/diagram/gdg-diagram.h"
#include "draw/film/gdg-itinerary-draw.h"
#include "draw/grid/gdg-map.h"
#include "draw/schematic/gdg-schematic-layout.h"
#include "draw/schematic/gdg-symbol.h"

#include <glib/gi18n.h>

#define MAX_CALM_STEPS 30

static const GdgLeg *
leg_at (const GdgFilm *self, guint index)
{
  return gdg_itinerary_leg (self->itinerary, index);
}

GdgFilm *
gdg_film_new (GdgTrace *trace, GdgCache *cache, GdgRun *run, GError **error)
{
  g_autoptr (GdgFilm) self = g_atomic_rc_box_new0 (GdgFilm);

  self->trace = gdg_trace_ref (trace);
  if (trace->play != NULL)
    return g_steal_pointer (&self);
  if (gdg_unit_get_wiring (trace->unit) != NULL)
    {
      self->schematic =
          gdg_schematic_lay_out (trace->model, trace->unit, gdg_run_get_cancellable (run), error);
      if (self->schematic == NULL)
        return NULL;
      self->states = gdg_part_states_new (trace, self->schematic, cache, run);
    }
  self->itinerary = gdg_itinerary_new (trace, self->schematic, cache, run, error);
  return self->itinerary != NULL ? g_steal_pointer (&self) : NULL;
}

static void
film_clear (gpointer data)
{
  GdgFilm *self = data;

  g_clear_pointer (&self->itinerary, gdg_itinerary_free);
  g_clear_pointer (&self->states, gdg_part_states_free);
  g_clear_pointer (&self->schematic, gdg_schematic_unref);
  gdg_trace_unref (self->trace);
}

GDG_DEFINE_SHARED (GdgFilm, gdg_film, film_clear)

guint
gdg_film_get_length (const GdgFilm *self)
{
  return self->trace->play != NULL ? self->trace->play->moments->len - 1
                                   : self->itinerary->legs->len;
}

/* Hallways on a large grid are long, so the agent hurries where no block is about to move. */
static double
get_pace_on_map (const GdgPlay *play, guint time)
{
  guint calm = 0;

  while (calm < MAX_CALM_STEPS && calm < time && time + calm + 1 < play->moments->len
         && !gdg_play_get_moment (play, time - calm)->shifted
         && !gdg_play_get_moment (play, time + calm + 1)->shifted)
    calm++;
  return 14 + 5.0 * calm;
}

/* Units a second, in the unit that begins at @time. */
static double
get_pace (const GdgFilm *self, guint time)
{
  double length = gdg_film_get_length (self);

  if (self->trace->play != NULL && gdg_map_suits (self->trace->play->grid))
    return get_pace_on_map (self->trace->play, time);
  if (self->trace->play != NULL || leg_at (self, time)->kind == GDG_LEG_STEP)
    return CLAMP (length / 10, 6, 14);
  return self->schematic != NULL ? CLAMP (length / 15, 1.8, 4) : 1;
}

double
gdg_film_advance (const GdgFilm *self, double time, double seconds)
{
  for (guint unit = (guint) time; unit < gdg_film_get_length (self); unit++)
    {
      double pace = get_pace (self, unit), needed = (unit + 1 - time) / pace;

      if (seconds < needed)
        return time + seconds * pace;
      seconds -= needed;
      time = unit + 1;
    }
  return gdg_film_get_length (self);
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

static gboolean
ends_stage (const GdgFilm *self, guint time)
{
  return self->trace->play != NULL || time == gdg_film_get_length (self)
         || leg_at (self, time - 1)->kind != GDG_LEG_STEP
         || leg_at (self, time)->kind != GDG_LEG_STEP;
}

guint
gdg_film_count_stages (const GdgFilm *self)
{
  guint count = 0;

  for (guint time = 1; time <= gdg_film_get_length (self); time++)
    count += ends_stage (self, time) ? 1 : 0;
  return count;
}

guint
gdg_film_find_stage (const GdgFilm *self, guint count)
{
  guint time = 0;

  while (count > 0 && time < gdg_film_get_length (self))
    count -= ends_stage (self, ++time) ? 1 : 0;
  return time;
}

gboolean
gdg_film_is_key_frame (const GdgFilm *self, guint time)
{
  if (time == 0 || time == gdg_film_get_length (self))
    return TRUE;
  if (self->trace->play != NULL)
    return gdg_play_get_moment (self->trace->play, time)->shifted
           || gdg_play_get_moment (self->trace->play, time)->agent == GDG_NONE;

  const GdgLeg *leg = leg_at (self, time - 1);
  if (leg->kind != GDG_LEG_STEP)
    return leg->kind == GDG_LEG_SYMBOL;
  return ends_stage (self, time)
         || gdg_play_get_moment (self->itinerary->rooms[leg->part]->play, leg->moment)->shifted;
}

guint
gdg_film_get_part (const GdgFilm *self, guint time)
{
  guint part = GDG_NONE;

  for (guint i = 0;
       self->schematic != NULL && i < gdg_film_get_length (self) && (i < time || part == GDG_NONE);
       i++)
    if (leg_at (self, i)->part != GDG_NONE)
      part = leg_at (self, i)->part;
  return part;
}

guint
gdg_film_count_visits (const GdgFilm *self, guint part, guint time)
{
  guint n_hops = time > 1 ? leg_at (self, time - 2)->n_hops : 0, count = 0;

  for (guint i = 0; i < n_hops; i++)
    count += g_array_index (self->trace->hops, GdgHop, i).part == part ? 1 : 0;
  return count;
}

static char *
describe_hop (const GdgFilm *self, const GdgLeg *leg)
{
  const GdgUnit *system = self->trace->unit;
  const char *name = gdg_item_part (system->item, leg->part)->name;

  if (leg->hop == GDG_NONE)
    {
      const GdgTrace *tried = self->itinerary->rooms[leg->part];
      g_autofree char *entry =
          gdg_diagram_name_terminal (tried->unit->alphabet, tried->attempt.entry);

      return g_strconcat (name, ": ", entry, " → ?", NULL);
    }

  g_autofree char *through =
      gdg_diagram_label (system->parts[leg->part]->alphabet,
                         g_array_index (self->trace->hops, GdgHop, leg->hop).through, FALSE);
  return g_strconcat (name, ": ", through, NULL);
}

static char *
add_whereabouts (const GdgTrace *trace, guint time, const char *doing)
{
  guint agent = gdg_play_get_moment (trace->play, time)->agent;
  g_autofree char *path =
      agent != GDG_NONE ? gdg_part_regions_describe (gdg_grid_item (trace->unit->item)->regions,
                                                     gdg_grid_cell (trace->play->grid, agent))
                        : NULL;

  return g_strjoin (" · ", doing, path, NULL);
}

char *
gdg_film_describe (const GdgFilm *self, guint time)
{
  const GdgTrace *trace = self->trace;
  guint done = gdg_film_count_done (self, MAX (time, 1) - 1);

  gboolean is_attempt = done >= trace->sequence->len;
  if (is_attempt && !trace->has_attempt)
    return g_strdup ("");

  g_autofree char *traversal = gdg_diagram_label (
      trace->unit->alphabet,
      is_attempt ? trace->attempt : g_array_index (trace->sequence, GdgTraversal, done), FALSE);
  g_autofree char *counted =
      is_attempt ? g_strdup_printf (_ ("Trying %s"), traversal)
                 : g_strdup_printf (trace->sequence->len > 1 ? _ ("%s (%u of %u)") : "%s",
                                    traversal, done + 1, trace->sequence->len);
  if (trace->play != NULL)
    return add_whereabouts (trace, time, counted);
  if (time == 0 || leg_at (self, time - 1)->part == GDG_NONE)
    return g_steal_pointer (&counted);

  g_autofree char *hop = describe_hop (self, leg_at (self, time - 1));
  return g_strconcat (counted, " · ", hop, NULL);
}

GdgScene *
gdg_film_draw (const GdgFilm *self, double time)
{
  time = CLAMP (time, 0, gdg_film_get_length (self));
  if (self->trace->play != NULL)
    return gdg_map_draw_moment (self->trace->play, gdg_grid_item (self->trace->unit->item)->regions,
                                time);
  if (self->schematic == NULL)
    return gdg_symbol_draw (self->trace->unit);
  return gdg_itinerary_draw (self->itinerary, self->schematic, self->states, GDG_NONE, time);
}

GdgScene *
gdg_film_draw_frame (const GdgFilm *self, guint since, guint time)
{
  if (self->trace->play != NULL)
    return gdg_map_suits (self->trace->play->grid)
               ? gdg_film_draw (self, time)
               : gdg_grid_draw_frame (self->trace->play, since, time);
  if (self->schematic == NULL)
    return gdg_symbol_draw (self->trace->unit);
  return gdg_itinerary_draw (self->itinerary, self->schematic, self->states, since, time);
}
