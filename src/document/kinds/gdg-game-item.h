/* A game written in PuzzleScript. */
#pragma once

#include "document/gdg-item.h"

typedef struct
{
  GdgItem item;
  GStrv source; /* its lines of PuzzleScript */
} GdgGameItem;

GDG_DEFINE_ITEM_CAST (GdgGameItem, gdg_game_item, GDG_ITEM_GAME)

/* The text has a line break after each line. */
char *gdg_item_get_source (const GdgItem *self);
void gdg_item_set_source (GdgItem *self, const char *text);
/* The line, from 1, that heads the section @name; or 0. */
guint gdg_item_find_section (const GdgItem *self, const char *name);
/* The lines under "rules" or "winconditions" as written, without blank ones and underlines. */
GStrv gdg_item_quote_section (const GdgItem *self, const char *name);
