#pragma once

#include "grid/script/gdg-script.h"

#define GDG_SCRIPT_DEFAULT_PALETTE 3

/* @word is a palette's name, or its number from 1. */
gboolean gdg_script_parse_palette (const char *word, guint *palette);
/* @word is a colour's name, or #RGB or #RRGGBB, with or without an alpha. */
gboolean gdg_script_parse_color (const char *word, guint palette, GdgScriptColor *color);
