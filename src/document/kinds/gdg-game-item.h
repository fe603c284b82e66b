/* A game written in PuzzleScript. */
#pragma once

#include "document/gdg-item.h"

/* The text has a line break after each line. */
char *gdg_item_get_source (const GdgItem *self);
void gdg_item_set_source (GdgItem *self, const char *text);
