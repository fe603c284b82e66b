/* Cells, ports, and a table of what their game can do. A grid can hold a half-finished design; only
 * one that gdg_grid_validate() accepts can be played. */
#pragma once

#include "engine/gdg-construction.h"
#include "grid/gdg-pose.h"
#include "grid/gdg-rules.h"

#define GDG_MAX_GRID_SIDE 4096
#define GDG_MAX_GRID_CELLS (1 << 24)
#define GDG_N_LETTERS 26

typedef enum
{
  GDG_MARK_START = 1,
  GDG_MARK_GOAL = 2
} GdgCellMark;

typedef struct GdgScript GdgScript;
typedef struct GdgPlay GdgPlay;
typedef struct GdgGridClass GdgGridClass;

typedef struct
{
  const GdgGridClass *klass;
  int width, height;
  char *tiles;   /* row by row; a capital letter is a port */
  guint8 *marks; /* GdgCellMark flags, likewise */
  /* Row by row, what the game writes on each cell. NULL if it writes the tiles; otherwise those
   * only place the ports. */
  gunichar *glyphs;
  const char *port_names[GDG_N_LETTERS]; /* interned; NULL where the letter is the name */
  char port_order[GDG_N_LETTERS + 1];    /* letters, as the author says that they go round */

  /* A built-in game's. */
  GdgRules rules;
  GdgCargo blocks[GDG_N_LETTERS];

  /* A scripted game's. */
  GdgScript *script;
  GdgWord *objects; /* in play, the board that is shown in place of the glyphs */
} GdgGrid;

/* What the game of a grid can do. From `make_room` on, the grid must be valid. */
struct GdgGridClass
{
  /* Its cells are tiles, in a solid ring, under `rules`. Proofs about walls, joints and chambers
   * need that, and so do the builder and certificates. */
  gboolean has_tiles;

  /* Floor inside a ring of wall, under the game of @like. */
  GdgGrid *(*make_blank) (const GdgGrid *like, int width, int height);
  gunichar (*get_wall) (const GdgGrid *grid);
  gunichar (*get_floor) (const GdgGrid *grid);
  /* Whether @tile may go on @cell. If so, it makes room for it. */
  gboolean (*admit) (GdgGrid *grid, GdgCell cell, char tile);
  /* Whether a room behaves alike in @pose. */
  gboolean (*allows_pose) (const GdgGrid *grid, GdgPose pose);
  /* How many walls side by side the agent cannot move, or GDG_ANY_NUMBER if no number is enough. */
  guint (*get_wall_thickness) (const GdgGrid *grid);
  gboolean (*validate) (const GdgGrid *grid, GError **error);
  /* Optional: the states of the agent, besides the plain one. */
  GStrv (*list_agent_states) (const GdgGrid *grid);
  /* Whether the agent is in it to begin with, as in a level. */
  gboolean (*has_agent) (const GdgGrid *grid);
  /* Whether winning asks something of the state that it is left in. */
  gboolean (*can_be_unfinished) (const GdgGrid *grid);

  GdgConstruction *(*make_room) (const GdgGrid *grid, GdgRun *run, GError **error);
  /* The grid as it looks in a state of its room. */
  GdgGrid *(*show_state) (const GdgConstruction *room, const GdgWord *state);
  /* On a level the agent begins at the start; otherwise it is outside. @run may be NULL, and
   * otherwise must outlive the steps. */
  GdgPlay *(*play) (const GdgGrid *grid, gboolean as_level, GdgRun *run, GError **error);
  /* Sets *@steps to a shortest solution as GdgStep items, or to NULL if there is none. */
  gboolean (*solve) (const GdgGrid *grid, GArray **steps, GdgRun *run, GError **error);
};

/* Floor inside a ring of wall, with no glyphs. */
GdgGrid *gdg_grid_allocate (const GdgGridClass *klass, int width, int height);
/* The same under the default rules; see gdg-tile-grid.c. */
GdgGrid *gdg_grid_new (int width, int height);
/* Refuses ragged rows, unknown tiles and too great a size. */
GdgGrid *gdg_grid_parse (const char *const *rows, GError **error);
GdgGrid *gdg_grid_copy (const GdgGrid *self);
void gdg_grid_free (GdgGrid *self);

gboolean gdg_grid_check_size (gint64 width, gint64 height, GError **error);
/* Sets the error for a row, numbered from 0, that has @length cells and not @width. */
gboolean gdg_grid_refuse_row (guint row, gsize length, gsize width, GError **error);
GStrv gdg_grid_to_rows (const GdgGrid *self);

/* Fills @cells with the ports' cells, and returns their number. They go clockwise from the top
 * left, unless some are off the ring and the author has given an order. */
guint gdg_grid_list_ports (const GdgGrid *self, GdgCell cells[GDG_N_LETTERS]);
gboolean gdg_grid_has_inner_port (const GdgGrid *self);
gboolean gdg_grid_order_is_known (const GdgGrid *self);
const char *gdg_grid_get_port_name (const GdgGrid *self, char letter);
GdgAlphabet *gdg_grid_make_alphabet (const GdgGrid *self);

/* The way into the grid from a cell of its ring. */
GdgDirection gdg_grid_inward (const GdgGrid *self, GdgCell cell);
/* Finds the first cell with @mark. @cell may be NULL. */
gboolean gdg_grid_find_mark (const GdgGrid *self, GdgCellMark mark, GdgCell *cell);

static inline gboolean
gdg_grid_validate (const GdgGrid *self, GError **error)
{
  return self->klass->validate (self, error);
}

/* What the game writes on the cell at @index. */
static inline gunichar
gdg_grid_symbol (const GdgGrid *self, guint index)
{
  return self->glyphs != NULL ? self->glyphs[index] : (guchar) self->tiles[index];
}

static inline guint
gdg_grid_size (const GdgGrid *self)
{
  return (guint) (self->width * self->height);
}

static inline guint
gdg_grid_index (const GdgGrid *self, GdgCell cell)
{
  return (guint) (cell.y * self->width + cell.x);
}

static inline GdgCell
gdg_grid_cell (const GdgGrid *self, guint index)
{
  return (GdgCell){ (int) index % self->width, (int) index / self->width };
}

static inline char
gdg_grid_tile (const GdgGrid *self, GdgCell cell)
{
  return self->tiles[gdg_grid_index (self, cell)];
}

static inline gboolean
gdg_grid_contains (const GdgGrid *self, GdgCell cell)
{
  return cell.x >= 0 && cell.y >= 0 && cell.x < self->width && cell.y < self->height;
}

/* 0 inside, 1 on the ring, 2 in a corner. */
static inline int
gdg_grid_count_edges (const GdgGrid *self, GdgCell cell)
{
  return (cell.x == 0 || cell.x == self->width - 1) + (cell.y == 0 || cell.y == self->height - 1);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgGrid, gdg_grid_free)
