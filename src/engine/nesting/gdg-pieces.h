/* The pieces of a system while they are being merged. The first are its parts, and each merge adds
 * one that stands for some earlier ones. */
#pragma once

#include "engine/gdg-wiring.h"
#include "engine/nesting/gdg-recipe.h"

#define GDG_MAX_MERGED 12

typedef struct
{
  guint hallway;
  GdgCargo cargo; /* what really passes there */
} GdgPieceEnd;

typedef struct
{
  guint members[GDG_MAX_MERGED]; /* pieces, in the recipe's order */
  guint n_members;
  GdgRecipe *recipe;
} GdgMerge;

typedef struct
{
  GdgPieceKind *kind;
  guint first_end;
  gboolean is_free; /* it matters, and is not yet in another */
  GdgMerge origin;  /* with no recipe for a part */
} GdgPiece;

typedef struct GdgPieces
{
  GdgCookbook *cookbook;
  GArray *pieces, *ends;
  guint n_hallways, n_free;
  guint8 *is_outer; /* by hallway */

  /* The free pieces on each hallway, once for each end; as of the last gdg_pieces_index(). */
  guint *first_member, *members;
  guint *local; /* scratch, by hallway */
} GdgPieces;

void gdg_pieces_init (GdgPieces *self, const GdgWiring *wiring, GdgConstruction *const *parts,
                      guint n_escapes);
void gdg_pieces_clear (GdgPieces *self);

void gdg_pieces_index (GdgPieces *self);
/* Puts the members in order and finds their recipe. Merges of other pieces since the last index
 * can only make it show more ports than it need. */
void gdg_pieces_plan (GdgPieces *self, GdgMerge *merge);
/* The recipe must have its result. Does nothing if a member is no longer free. */
void gdg_pieces_merge (GdgPieces *self, const GdgMerge *merge);

GDG_DEFINE_ELEMENT (gdg_pieces_at, GdgPieces, pieces, GdgPiece)

static inline guint
gdg_piece_count_ports (const GdgPiece *self)
{
  return self->kind->construction->alphabet->n_ports;
}

static inline const GdgPieceEnd *
gdg_pieces_get_end (const GdgPieces *self, const GdgPiece *piece, guint port)
{
  return &g_array_index (self->ends, GdgPieceEnd, piece->first_end + port);
}
