#include "draw/grid/gdg-motion.h"

GdgPoint
gdg_motion_find_agent (const GdgPlay *play, guint moment)
{
  const GdgMoment *now = gdg_play_get_moment (play, moment);

  if (now->agent != GDG_NONE)
    return gdg_cell_centre (play->grid, now->agent);
  return gdg_point_add (gdg_cell_centre (play->grid, now[-1].agent),
                        gdg_direction_heading (now->step.direction),
                        now->is_step ? GDG_CELL_SIZE : 0);
}

/* Where exactly one cell empties and one fills, a block is seen to slide between them. */
static gboolean
find_slide (const GdgPlay *play, guint moment, GdgArea area, guint *from, guint *to)
{
  g_autofree char *before = gdg_play_get_tiles (play, moment - 1, area);
  g_autofree char *after = gdg_play_get_tiles (play, moment, area);
  guint n_changed = 0;

  *from = *to = GDG_NONE;
  for (int i = 0; i < area.width * area.height; i++)
    if (before[i] != after[i])
      {
        guint cell = gdg_grid_index (play->grid,
                                     (GdgCell){ area.x + i % area.width, area.y + i / area.width });

        n_changed++;
        if (after[i] == GDG_TILE_FLOOR)
          *from = cell;
        else if (gdg_tile_freedom (after[i]) != 0)
          *to = cell;
      }
  return n_changed == 2 && *from != GDG_NONE && *to != GDG_NONE;
}

GdgMotion
gdg_motion_at (const GdgPlay *play, double time, GdgArea area)
{
  const GdgGrid *grid = play->grid;
  guint last = MIN ((guint) ceil (time), play->moments->len - 1), from, to;
  const GdgMoment *now = gdg_play_get_moment (play, last);
  double part = MIN (time + 1 - last, 1);
  gboolean pushes_out = now->is_step && now->agent == GDG_NONE;
  GdgMotion motion = { .moment = last,
                       .has_agent = now->agent != GDG_NONE || pushes_out,
                       .has_block = pushes_out,
                       .has_left = pushes_out && part == 1,
                       .facing = gdg_direction_heading (now->step.direction),
                       .landing = GDG_NONE };

  if (motion.has_agent)
    motion.agent = gdg_point_mix (gdg_motion_find_agent (play, now->is_step ? last - 1 : last),
                                  gdg_motion_find_agent (play, last), part);
  if (pushes_out)
    motion.block = gdg_point_add (motion.agent, motion.facing, GDG_CELL_SIZE);
  else if (now->shifted && part < 1 && find_slide (play, last, area, &from, &to))
    {
      motion.has_block = TRUE;
      motion.block = gdg_point_mix (gdg_cell_centre (grid, from), gdg_cell_centre (grid, to), part);
      motion.landing = to;
    }
  return motion;
}
