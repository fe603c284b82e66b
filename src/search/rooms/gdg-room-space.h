/* The search space: the game, the ports and the pieces that the rooms of one search share. */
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
} GdgRoomPiece;

typedef struct
{
  GdgGrid *pattern;                    /* for all but its cells */
  GdgItem *item;                       /* likewise */
  GdgRoomPiece pieces[G_MAXUINT8 + 1]; /* by what a draft has */
  guint n_extras;
  guint8 choices[G_MAXUINT8 + 1]; /* the pieces that a search may put down */
  guint n_choices;
  guint n_likely_choices; /* the first so many are worth trying at random */

  char order[GDG_N_LETTERS + 1]; /* the letters on the ring, clockwise */
  gboolean may_mirror;

  GdgDraft *start; /* the grid that it was taken from, or walls of the largest size */
  guint8 *is_free; /* by cell of a sketch; NULL if all may change, and the size too */
} GdgRoomSpace;

/* For new rooms with the ports of @wanted, under @game or else @rules. */
gboolean gdg_room_space_init (GdgRoomSpace *self, const GdgAutomaton *wanted, const GdgRules *rules,
                              const GdgUnit *game, int width, int height, GError **error);
/* For rooms like @unit, which must be a sound grid. */
gboolean gdg_room_space_init_from_grid (GdgRoomSpace *self, const GdgUnit *unit, GError **error);
void gdg_room_space_clear (GdgRoomSpace *self);

/* Free walls that could move are drawn as blocks, and free blocks that never can as walls. */
GdgGrid *gdg_room_space_make_grid (const GdgRoomSpace *self, const GdgDraft *draft);
GdgItem *gdg_room_space_make_item (const GdgRoomSpace *self, const GdgDraft *draft);

static inline gboolean
gdg_room_space_is_free (const GdgRoomSpace *self, guint cell)
{
  return self->is_free == NULL || self->is_free[cell];
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgRoomSpace, gdg_room_space_clear)
