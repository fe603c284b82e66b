#include "draw/film/gdg-itinerary-draw.h"

#include "draw/grid/gdg-grid-draw.h"
#include "draw/grid/gdg-motion.h"
#include "draw/grid/gdg-trail.h"
#include "draw/schematic/gdg-part-placement.h"
#include "draw/schematic/gdg-schematic-draw.h"

#define AGENT_RADIUS 7.5
#define OUTER_PORT_RADIUS 12.0

typedef struct
{
  GdgPoint at, facing;
  gboolean has_block;
} Agent;

static const GdgPlay *
play_of (const GdgItinerary *self, const GdgLeg *step)
{
  return self->rooms[step->part]->play;
}

static double
time_in_room (const GdgItinerary *self, const GdgLeg *step, double progress)
{
  return gdg_play_get_moment (play_of (self, step), step->moment)->is_step
             ? step->moment - 1 + progress
             : step->moment;
}

static Agent
find_in_room (const GdgItinerary *self, const GdgSchematic *schematic, const GdgLeg *step,
              double progress)
{
  GdgMotion motion =
      gdg_motion_at (play_of (self, step), time_in_room (self, step, progress), (GdgArea){ 0 });
  GdgPoint at = gdg_schematic_locate_in_room (schematic, step->part, motion.agent),
           ahead = gdg_schematic_locate_in_room (schematic, step->part,
                                                 gdg_point_add (motion.agent, motion.facing, 1));

  return (Agent){ at, gdg_point_heading (at, ahead), motion.has_block };
}

static GArray *
find_way (const GdgItinerary *self, const GdgSchematic *schematic, guint index)
{
  const GdgLeg *leg = gdg_itinerary_leg (self, index);

  if (leg->kind == GDG_LEG_SYMBOL)
    {
      GdgPoint points[] = { gdg_lattice_point (schematic->pins[leg->from].at),
                            gdg_box_centre (gdg_lattice_box (schematic->parts[leg->part].body)),
                            gdg_lattice_point (schematic->pins[leg->to].at) };

      return g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (GdgPoint)), points,
                                  G_N_ELEMENTS (points));
    }

  GArray *way = gdg_schematic_find_way (schematic, leg->from, leg->to);
  /* When a block reaches a room's port, the agent is still one cell inside. */
  if (leg->carries_block && index > 0 && leg[-1].kind == GDG_LEG_STEP)
    {
      GdgPoint inside = find_in_room (self, schematic, leg - 1, 1).at;

      g_array_prepend_val (way, inside);
    }
  return way;
}

static Agent
find_agent (const GdgItinerary *self, const GdgSchematic *schematic, guint index, double progress)
{
  const GdgLeg *leg = gdg_itinerary_leg (self, index);

  if (leg->kind == GDG_LEG_STEP)
    return find_in_room (self, schematic, leg, progress);

  g_autoptr (GArray) way = find_way (self, schematic, index);
  double along = progress * (way->len - 1);
  guint piece = MIN ((guint) along, way->len - 2);
  const GdgPoint *from = &g_array_index (way, GdgPoint, piece);

  return (Agent){ gdg_point_mix (from[0], from[1], along - piece),
                  gdg_point_heading (from[0], from[1]), leg->carries_block };
}

/* Fills in the parts as they are @progress of the way through leg @index. */
static void
find_looks (const GdgItinerary *self, const GdgPartStates *states, guint index, double progress,
            GdgPartLook *looks)
{
  const GdgLeg *now = gdg_itinerary_leg (self, index);

  gdg_part_states_get (
      states, now->kind == GDG_LEG_SYMBOL && progress < 0.5 ? now->hop : now->n_hops, looks);
  for (guint part = 0; part < self->n_parts; part++)
    if (self->rooms[part] != NULL)
      looks[part].play = self->rooms[part]->play;
  for (const GdgLeg *leg = gdg_itinerary_leg (self, 0); leg <= now; leg++)
    if (leg->kind == GDG_LEG_STEP)
      looks[leg->part].time = time_in_room (self, leg, leg == now ? progress : 1);
}

/* The legs from @first up to @end. It breaks off inside a symbol, which has lines of its own, and
 * where the agent leaves the system. */
static void
draw_trail (const GdgItinerary *self, const GdgSchematic *schematic, GdgScene *scene, guint first,
            guint end)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (GdgPoint));

  for (guint i = first; i < end; i++)
    {
      const GdgLeg *leg = gdg_itinerary_leg (self, i);

      if (leg->kind == GDG_LEG_SYMBOL
          || (i > first && leg[-1].n_done > (i > 1 ? leg[-2].n_done : 0)))
        {
          gdg_trail_draw (scene, points, 0);
          g_array_set_size (points, 0);
        }
      if (leg->kind == GDG_LEG_STEP)
        g_array_append_vals (points,
                             (GdgPoint[]){ find_in_room (self, schematic, leg, 0).at,
                                           find_in_room (self, schematic, leg, 1).at },
                             2);
      else if (leg->kind == GDG_LEG_WIRE)
        {
          g_autoptr (GArray) way = find_way (self, schematic, i);
          GdgPoint *start = &g_array_index (way, GdgPoint, 0);

          if (gdg_unit_get_wiring (schematic->unit)->ends[leg->from].part == GDG_OUTER
              && way->len > 1)
            *start =
                gdg_point_add (*start, gdg_point_heading (start[0], start[1]), OUTER_PORT_RADIUS);
          g_array_append_vals (points, way->data, way->len);
        }
    }
  gdg_trail_draw (scene, points, AGENT_RADIUS);
}

GdgScene *
gdg_itinerary_draw (const GdgItinerary *self, const GdgSchematic *schematic,
                    const GdgPartStates *states, guint since, double time)
{
  g_autofree GdgPartLook *looks = g_new0 (GdgPartLook, self->n_parts + 1);
  GdgSchematicFocus focus = { .part = GDG_NONE, .hallway = GDG_NONE, .looks = looks };

  if (self->legs->len == 0)
    {
      gdg_part_states_get (states, 0, looks);
      return gdg_schematic_draw (schematic, focus);
    }

  guint index = (guint) MAX (ceil (time), 1) - 1;
  const GdgLeg *leg = gdg_itinerary_leg (self, index);
  Agent agent = find_agent (self, schematic, index, time - index);

  find_looks (self, states, index, time - index, looks);
  if (leg->kind != GDG_LEG_WIRE)
    focus.part = leg->part;
  else if (since == GDG_NONE)
    focus.hallway = gdg_unit_get_wiring (schematic->unit)->ends[leg->from].hallway;

  GdgScene *scene = gdg_schematic_draw (schematic, focus);
  GdgBox bounds = scene->bounds;
  if (since != GDG_NONE)
    draw_trail (self, schematic, scene, since, (guint) time);
  if (agent.has_block)
    gdg_draw_block (scene, gdg_point_add (agent.at, agent.facing, GDG_LATTICE), GDG_TILE_BLOCK,
                    GDG_LATTICE);
  gdg_draw_agent (scene, agent.at, agent.facing, AGENT_RADIUS);
  /* The picture must not shift as the agent nears its edge. */
  scene->bounds = bounds;
  return scene;
}
