/* A board is a plain array of words, to copy, compare and hash as memory. It has one plane of bits
 * for each object, in which cell number row * width + column is that bit. Spare bits are zero. */
#pragma once

#include "grid/script/gdg-script.h"

#define GDG_SCRIPT_MAX_CELLS 65536

typedef struct
{
  guint width;
  guint height;
  guint plane_words; /* the plane of an object starts at word object * plane_words */
  guint n_words;     /* of the whole board */
} GdgScriptShape;

/* Reads @rows of glyphs, which end with NULL, and gives every cell a background. It runs no rules.
 * Rows of unequal length and unknown glyphs are errors. Free the result with g_free(). */
guint64 *gdg_script_board_new (const GdgScript *script, const char *const *rows,
                               GdgScriptShape *shape, GError **error);

static inline gboolean
gdg_script_board_has (const GdgScriptShape *shape, const guint64 *board, guint cell, guint object)
{
  return board[object * shape->plane_words + cell / 64] >> cell % 64 & 1;
}

static inline void
gdg_script_board_remove (const GdgScriptShape *shape, guint64 *board, guint cell, guint object)
{
  board[object * shape->plane_words + cell / 64] &= ~((guint64) 1 << cell % 64);
}

/* Puts @object in @cell in place of whatever was on its layer there. */
void gdg_script_board_put (const GdgScript *script, const GdgScriptShape *shape, guint64 *board,
                           guint cell, guint object);

/* The number of cells with a player. @cell, if given, is set to the first of them. */
guint gdg_script_board_find_players (const GdgScript *script, const GdgScriptShape *shape,
                                     const guint64 *board, guint *cell);

/* Whether there are win conditions and all of them hold. */
gboolean gdg_script_board_is_won (const GdgScript *script, const GdgScriptShape *shape,
                                  const guint64 *board);
/* Whether the All and No conditions that do not name the player hold. TRUE if there are none. */
gboolean gdg_script_board_is_finished (const GdgScript *script, const GdgScriptShape *shape,
                                       const guint64 *board);
