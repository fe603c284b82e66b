/* A room or a level, drawn as rows of characters, under built-in rules or a game of the project. */
#pragma once

#include "document/gdg-item.h"

typedef struct
{
  GdgItem item;
  GStrv rows;           /* a character for each cell */
  gboolean shares_rows; /* they are GRefStrings, and must not be changed */
  GArray *regions;      /* GdgPartRegion; copies share it, so replace it and never change it */

  /* Under built-in rules, the rows have the ports. With a start cell and goals it is a level. */
  char *rules; /* their name, or NULL for the default */
  gboolean has_start_cell;
  GdgCell start_cell;
  GArray *goals; /* GdgCell */

  /* Under a game, the rows are in its legend. */
  char *game;         /* the name of the game's item, or NULL */
  GArray *port_cells; /* GdgCell, for each of the item's ports, which are then in no order */
  GStrv order;        /* how ports that are not all on the ring go round, or NULL */
} GdgGridItem;

GDG_DEFINE_ITEM_CAST (GdgGridItem, gdg_grid_item, GDG_ITEM_GRID)

/* The grid that the item describes, which may still be invalid. @script is that of its game, or
 * NULL if it has none. */
GdgGrid *gdg_item_to_grid (const GdgItem *item, GdgScript *script, GError **error);
/* The nearest grid to one that cannot be read: short rows are padded, unknown tiles become walls,
 * and ports that do not fit are dropped. */
GdgGrid *gdg_item_salvage_grid (const GdgItem *item, GdgScript *script);
/* Leaves the name of its game alone. */
void gdg_item_set_grid (GdgItem *item, const GdgGrid *grid);
