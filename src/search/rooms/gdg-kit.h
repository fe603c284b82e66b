/* What the rooms of one search have in common: their game, their ports and their pieces. */
#pragma once

#include "engine/gdg-automaton.h"
#include "search/rooms/gdg-draft.h"
#include "verify/model/gdg-model.h"

/* A draft has a built-in tile as itself. Glyphs other than wall and floor, and tiles with a goal on
 * them, are numbered from here. */
#define GDG_FIRST_EXTRA_PIECE 128

typedef struct
{
  gunichar symbol;
  gboolean is_goal;
} GdgKitPiece;

typedef struct
{
  GdgGrid *pattern;                   /* for all but its cells */
  GdgItem *item;                      /* likewise */
  GdgKitPiece pieces[G_MAXUINT8 + 1]; /* by what a draft has */
  guint n_extras;
  guint8 choices[G_MAXUINT8 + 1]; /* the pieces that a search may put down */
  guint n_choices;
  guint n_likely_choices; /* the first so many are worth trying at random */

  char order[GDG_N_LETTERS + 1]; /* the letters on the ring, clockwise */
  gboolean may_mirror;

  GdgDraft *start; /* the grid that it was taken from, or walls of the largest size */
  guint8 *is_free; /* by cell of a sketch; NULL if all may change, and the size too */
} GdgKit;

/* For new rooms with the ports of @wanted, under @game or else @rules. */
gboolean gdg_kit_init (GdgKit *self, const GdgAutomaton *wanted, const GdgRules *rules,
                       const GdgUnit *game, int width, int height, GError **error);
/* For rooms like @unit, which must be a sound grid. */
gboolean gdg_kit_init_from_grid (GdgKit *self, const GdgUnit *unit, GError **error);
void gdg_kit_clear (GdgKit *self);

/* Free walls that could move are drawn as blocks, and free blocks that never can as walls. */
GdgGrid *gdg_kit_make_grid (const GdgKit *self, const GdgDraft *draft);
GdgItem *gdg_kit_make_item (const GdgKit *self, const GdgDraft *draft);

static inline gboolean
gdg_kit_is_free (const GdgKit *self, guint cell)
{
  return self->is_free == NULL || self->is_free[cell];
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgKit, gdg_kit_clear)
