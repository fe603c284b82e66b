/* What the readers of grids share. */
#pragma once

#include "formats/gdg-rows.h"

#define GDG_PATHOLOGY_RULES ((GdgRules){ &gdg_game_pathology, 1, TRUE })

/* What a sign stands for. A list of them ends with a zero sign. */
typedef struct
{
  char sign, tile;
  guint8 marks;
} GdgMeaning;

/* Floor of this size, with a ring of wall round it. NULL if that is too large. */
GdgGrid *gdg_level_new (gint64 width, gint64 height, GError **error);
/* @cell counts from 0 inside the ring. */
guint gdg_level_index (const GdgGrid *level, GdgCell cell);

/* The meaning of @sign, which is the tile of that name if @meanings lacks it. */
GdgMeaning gdg_meaning_find (const GdgMeaning *meanings, char sign);

/* A grid item under the rules that the user gave, if any. */
GdgItem *gdg_level_make_item (GdgGrid *grid, const GdgImport *import, GError **error);
/* Takes @grid, which may be NULL after an error. @rows gives the title, the note and warnings. */
GdgProject *gdg_level_make_project (GdgGrid *grid, const GdgRows *rows, GdgImport *import,
                                    GError **error);
