/* A rectangle of tiles with its rules. A grid can hold a half-finished design; only one that
 * gdg_grid_validate() accepts can be played. */
#pragma once

#include "engine/gdg-alphabet.h"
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

typedef struct
{
  int width, height;
  char *tiles;   /* row by row */
  guint8 *marks; /* GdgCellMark flags, likewise */
  GdgRules rules;
  GdgCargo blocks[GDG_N_LETTERS];

  /* Under a scripted game the tiles only place the ports, which may be anywhere, and the marks,
   * rules and blocks mean nothing. See gdg-scripted-grid.h. */
  GdgScript *script;
  gunichar *glyphs;                      /* row by row */
  GdgWord *objects;                      /* in play, the board that is shown in their place */
  const char *port_names[GDG_N_LETTERS]; /* interned; NULL where the letter is the name */
  char port_order[GDG_N_LETTERS + 1];    /* letters, as the author says that they go round */
} GdgGrid;

/* Floor inside a ring of wall. */
GdgGrid *gdg_grid_new (int width, int height);
/* Refuses ragged rows, unknown tiles and too great a size. */
GdgGrid *gdg_grid_parse (const char *const *rows, GError **error);
GdgGrid *gdg_grid_copy (const GdgGrid *self);
void gdg_grid_free (GdgGrid *self);

gboolean gdg_grid_check_size (gint64 width, gint64 height, GError **error);
gboolean gdg_grid_validate (const GdgGrid *self, GError **error);
GStrv gdg_grid_to_rows (const GdgGrid *self);

/* Fills @cells with the ports' cells, clockwise from the top left, and returns their number. */
guint gdg_grid_list_ports (const GdgGrid *self, GdgCell cells[GDG_N_LETTERS]);
const char *gdg_grid_get_port_name (const GdgGrid *self, char letter);
GdgAlphabet *gdg_grid_make_alphabet (const GdgGrid *self);

/* The way into the grid from a cell of its ring. */
GdgDirection gdg_grid_inward (const GdgGrid *self, GdgCell cell);
/* Finds the first cell with @mark. @cell may be NULL. */
gboolean gdg_grid_find_mark (const GdgGrid *self, GdgCellMark mark, GdgCell *cell);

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
