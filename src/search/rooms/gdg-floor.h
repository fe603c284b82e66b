/* A draft under a plain game of pushing or pulling, as a graph. The first vertices are the live
 * cells, which a block may reach, and each of the others is a whole stretch of hallway. Drafts that
 * differ only in the course of their hallways have the same graph. Nothing here allocates. */
#pragma once

#include "search/rooms/gdg-bitboard.h"
#include "search/rooms/gdg-room-space.h"

#define GDG_MAX_FLOOR_SIDE 62
#define GDG_MAX_FLOOR_VERTICES 254
#define GDG_NO_VERTEX G_MAXUINT8

/* A set of vertices. Only a floor whose vertices fit in one can be played. */
#ifdef __SIZEOF_INT128__
typedef unsigned __int128 GdgVertices;
#else
typedef guint64 GdgVertices;
#endif
#define GDG_PLAYABLE_VERTICES (8 * (guint) sizeof (GdgVertices))

G_STATIC_ASSERT (GDG_MAX_FLOOR_SIDE + 2 <= GDG_WORD_BITS && GDG_MAX_FLOOR_VERTICES < GDG_NO_VERTEX);

static inline guint
gdg_vertices_pop (GdgVertices *set)
{
  guint64 low = (guint64) *set, high = (guint64) (*set >> 32 >> 32);

  *set &= *set - 1;
  return low != 0 ? (guint) __builtin_ctzll (low) : GDG_WORD_BITS + (guint) __builtin_ctzll (high);
}

/* A floor as a bitboard. */
typedef struct
{
  guint stride;
  GdgWord open, blocks;
  /* By letter, from A: the cell before each port, and the way from there to the port. */
  GdgWord doors[GDG_N_LETTERS];
  GdgDirection sides[GDG_N_LETTERS];
} GdgBitboard;

typedef struct
{
  const GdgRoomSpace *space;
  GdgMechanic mechanic;
  gboolean pulls;
  guint strength;

  guint n_live, n_vertices, n_loose_walls;
  guint8 next[GDG_MAX_FLOOR_VERTICES][GDG_N_DIRECTIONS]; /* by live cell */
  guint8 doors[GDG_N_LETTERS], insides[GDG_N_LETTERS];   /* by letter, from A */
  guint8 is_filled[GDG_MAX_FLOOR_VERTICES];              /* by live cell */
  guint64 signature;                                     /* equal for equal graphs */

  /* A small room of Push-1 is quicker to play as a bitboard. */
  gboolean has_board;
  GdgBitboard board;

  /* If it has none, and can be played. */
  GdgVertices blocks;
  GdgVertices around[GDG_NO_VERTEX + 1];
  GdgVertices only[GDG_NO_VERTEX + 1]; /* the set of each vertex; empty for GDG_NO_VERTEX */
} GdgFloor;

/* With fixed walls or without. */
static inline gboolean
gdg_floor_is_push_1 (const GdgFloor *self)
{
  return self->mechanic == GDG_MECHANIC_PUSH && self->strength == 1;
}

/* FALSE if the rooms of @space need the general engine. */
gboolean gdg_floor_init (GdgFloor *self, const GdgRoomSpace *space);
/* FALSE if @draft is too large. With @vertices the floor is not to be played: they are set to the
 * vertex of each cell, or GDG_NO_VERTEX, and unless @reach is 0, cells more steps than that from
 * every block count as hallway. */
gboolean gdg_floor_lay (GdgFloor *self, const GdgDraft *draft, guint reach, guint8 *vertices);

/* A hash of the graph that stays the same when chambers are moved, turned and mirrored. */
guint64 gdg_floor_hash_shape (const GdgFloor *self);
