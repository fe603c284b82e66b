#include "grid/gdg-tile.h"

const GdgTile gdg_plain_tiles[] = { GDG_PLAIN_TILES, { 0 } };

const GdgTile *
gdg_tiles_find (const GdgTile *tiles, char symbol)
{
  for (; tiles->symbol != '\0'; tiles++)
    if (tiles->symbol == symbol)
      return tiles;
  return NULL;
}

static const GdgTile *
find_look (const GdgTile *tiles, GdgLook look)
{
  for (; tiles->symbol != '\0'; tiles++)
    if (tiles->look == look)
      return tiles;
  return NULL;
}

const GdgTile *
gdg_tiles_find_next (const GdgTile *tiles, GdgLook look, char symbol)
{
  const GdgTile *old = gdg_tiles_find (tiles, symbol);
  const GdgTile *next = old != NULL && old->look == look ? find_look (old + 1, look) : NULL;

  return next != NULL ? next : find_look (tiles, look);
}
