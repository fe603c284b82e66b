/* What can stand on a cell. Each game lists its tiles; ports are letters in all of them. */
#pragma once

#include "grid/gdg-cell.h"

/* Every game has these three. */
#define GDG_TILE_WALL '#'
#define GDG_TILE_FLOOR '.'
#define GDG_TILE_BLOCK '$'

#define GDG_ALL_WAYS ((1U << GDG_N_DIRECTIONS) - 1)

/* How a tile is drawn, and which of the editor's tools paints it. */
typedef enum
{
  GDG_LOOK_WALL,
  GDG_LOOK_FLOOR,
  GDG_LOOK_BLOCK,
  GDG_LOOK_ONE_WAY_BLOCK,
  GDG_LOOK_HOLE,
} GdgLook;

/* A symbol means the same in every game that has it. A list of tiles ends with a zero symbol. */
typedef struct
{
  char symbol;
  GdgLook look;
  guint freedom; /* the directions that it can be moved in, as bits */
} GdgTile;

#define GDG_PLAIN_TILES                                                                            \
  { GDG_TILE_WALL, GDG_LOOK_WALL }, { GDG_TILE_FLOOR, GDG_LOOK_FLOOR },                            \
  {                                                                                                \
    GDG_TILE_BLOCK, GDG_LOOK_BLOCK, GDG_ALL_WAYS                                                   \
  }

/* Just those. */
extern const GdgTile gdg_plain_tiles[];

/* NULL if there is none. */
const GdgTile *gdg_tiles_find (const GdgTile *tiles, char symbol);
/* The next with @look after @symbol, going round; NULL if there is none. */
const GdgTile *gdg_tiles_find_next (const GdgTile *tiles, GdgLook look, char symbol);

static inline gboolean
gdg_tile_is_port (char symbol)
{
  return symbol >= 'A' && symbol <= 'Z';
}
