/* Learned lower bounds: "from this cell, with at least these blocks on the board, every solution
 * takes at least so many steps". Each cell has a trie of its patterns, nearest blocks first. */
#pragma once

#include "base/gdg-vector.h"
#include "grid/gdg-board.h"

#define GDG_MAX_PATTERN_SLOTS 1024

typedef struct
{
  const GdgBoard *board;
  GdgVector nodes;
  GdgCell cell_at[GDG_MAX_PATTERN_SLOTS]; /* by slot */
} GdgPatterns;

/* Both return FALSE if the run stopped. */
gboolean gdg_patterns_init (GdgPatterns *self, const GdgBoard *board, GdgRun *run);
gboolean gdg_patterns_add (GdgPatterns *self, guint cell, const GdgWord *pattern, guint bound);
void gdg_patterns_clear (GdgPatterns *self);

/* A bound of at least @needed from a pattern within @blocks, or 0. The pattern is added to
 * @reason, which may be NULL. */
guint gdg_patterns_find (GdgPatterns *self, guint cell, const GdgWord *blocks, guint needed,
                         GdgWord *reason);
