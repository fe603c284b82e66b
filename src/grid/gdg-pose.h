/* The eight ways to turn and mirror something that is made of cells. */
#pragma once

#include "grid/gdg-cell.h"

/* Mirrored left to right or not, and after that turned clockwise. */
typedef enum
{
  GDG_UPRIGHT,
  GDG_TURN_RIGHT,
  GDG_TURN_LEFT = 3,
  GDG_FLIP_SIDEWAYS,
  GDG_FLIP_UPSIDE_DOWN = 6,
  GDG_N_POSES = 8
} GdgPose;

/* Where a rectangle stands: (x, y) is its top left cell once it is posed. */
typedef struct
{
  int x, y;
  GdgPose pose;
} GdgPlace;

static inline GdgPose
gdg_pose_make (guint turns, gboolean mirrored)
{
  return turns % GDG_N_DIRECTIONS + (mirrored ? GDG_FLIP_SIDEWAYS : 0);
}

static inline guint
gdg_pose_turns (GdgPose self)
{
  return self % GDG_N_DIRECTIONS;
}

static inline gboolean
gdg_pose_is_mirrored (GdgPose self)
{
  return self >= GDG_FLIP_SIDEWAYS;
}

static inline GdgDirection
gdg_pose_direction (GdgPose self, GdgDirection way)
{
  return gdg_direction_turn (gdg_pose_is_mirrored (self) ? GDG_N_DIRECTIONS - way : way, self);
}

/* The pose that takes the direction @from to @to. */
static inline GdgPose
gdg_pose_aim (GdgDirection from, GdgDirection to, gboolean mirrored)
{
  return gdg_pose_make (mirrored ? to + from : to + GDG_N_DIRECTIONS - from, mirrored);
}

static inline GdgPose
gdg_pose_compose (GdgPose first, GdgPose second)
{
  return gdg_pose_make (gdg_pose_direction (second, gdg_pose_turns (first)),
                        gdg_pose_is_mirrored (first) != gdg_pose_is_mirrored (second));
}

static inline GdgPose
gdg_pose_invert (GdgPose self)
{
  return gdg_pose_aim (gdg_pose_turns (self), GDG_UP, gdg_pose_is_mirrored (self));
}

/* About the cell (0, 0). */
static inline GdgCell
gdg_pose_cell (GdgPose self, GdgCell cell)
{
  cell.x = gdg_pose_is_mirrored (self) ? -cell.x : cell.x;
  cell = self & 1 ? (GdgCell){ -cell.y, cell.x } : cell;
  return self & 2 ? (GdgCell){ -cell.x, -cell.y } : cell;
}

/* What a rectangle covers that is @width by @height when upright. */
static inline GdgArea
gdg_place_area (GdgPlace self, int width, int height)
{
  return self.pose & 1 ? (GdgArea){ self.x, self.y, height, width }
                       : (GdgArea){ self.x, self.y, width, height };
}

/* Where one of its cells goes. */
static inline GdgCell
gdg_place_cell (GdgPlace self, int width, int height, GdgCell cell)
{
  GdgCell far = gdg_pose_cell (self.pose, (GdgCell){ width - 1, height - 1 });

  cell = gdg_pose_cell (self.pose, cell);
  return (GdgCell){ self.x + cell.x - MIN (far.x, 0), self.y + cell.y - MIN (far.y, 0) };
}
