#include "engine/nesting/gdg-pieces.h"

/* A merge as its recipe sees it. */
typedef struct
{
  GdgIngredient ingredients[GDG_MAX_MERGED];
  guint *hallway_at; /* by end of the members */
  guint *exposures, *n_inside;
  GdgPieceEnd *ends; /* by hallway */
  guint n_ends, n_hallways;
} Outline;

static GdgCargo
find_cargo (const GdgWiring *wiring, guint end)
{
  guint opposite = gdg_wiring_find_opposite (wiring, end);

  return (gdg_wiring_find_receiver (wiring, end) != GDG_NONE ? GDG_CARGO_OUT : 0)
         | (opposite != GDG_NONE && gdg_wiring_find_receiver (wiring, opposite) == end
                ? GDG_CARGO_IN
                : 0);
}

static void
add_piece (GdgPieces *self, GdgPiece piece)
{
  piece.is_free = gdg_piece_count_ports (&piece) > 0 || piece.kind->construction->can_be_unfinished;
  self->n_free += piece.is_free ? 1 : 0;
  g_array_append_val (self->pieces, piece);
}

void
gdg_pieces_init (GdgPieces *self, const GdgWiring *wiring, GdgConstruction *const *parts,
                 guint n_escapes)
{
  *self = (GdgPieces){ .cookbook = gdg_cookbook_new (n_escapes),
                       .pieces = g_array_new (FALSE, FALSE, sizeof (GdgPiece)),
                       .ends = g_array_new (FALSE, FALSE, sizeof (GdgPieceEnd)),
                       .n_hallways = wiring->n_hallways,
                       .is_outer = g_new0 (guint8, wiring->n_hallways + 1),
                       .first_member = g_new0 (guint, wiring->n_hallways + 2),
                       .members = g_new0 (guint, wiring->n_ends + 1),
                       .local = g_new0 (guint, wiring->n_hallways + 1) };
  for (guint end = 0; end < wiring->n_ends; end++)
    {
      GdgPieceEnd at = { wiring->ends[end].hallway, find_cargo (wiring, end) };

      g_array_append_val (self->ends, at);
      self->is_outer[at.hallway] |= wiring->ends[end].part == GDG_OUTER;
    }
  for (guint part = 0; part < wiring->n_parts; part++)
    add_piece (self, (GdgPiece){ gdg_cookbook_get_kind (self->cookbook, parts[part]),
                                 wiring->first_end[part] });
}

void
gdg_pieces_clear (GdgPieces *self)
{
  gdg_cookbook_free (self->cookbook);
  g_array_unref (self->pieces);
  g_array_unref (self->ends);
  g_free (self->is_outer);
  g_free (self->first_member);
  g_free (self->members);
  g_free (self->local);
}

void
gdg_pieces_index (GdgPieces *self)
{
  memset (self->first_member, 0, (self->n_hallways + 2) * sizeof (guint));
  for (int is_filling = FALSE; is_filling <= TRUE; is_filling++)
    {
      for (guint i = 0; i < self->pieces->len; i++)
        {
          const GdgPiece *piece = gdg_pieces_at (self, i);

          for (guint port = 0; piece->is_free && port < gdg_piece_count_ports (piece); port++)
            {
              guint hallway = gdg_pieces_get_end (self, piece, port)->hallway;

              if (is_filling)
                self->members[self->first_member[hallway + 1]++] = i;
              else
                self->first_member[hallway + 2]++;
            }
        }
      for (guint hallway = 0; !is_filling && hallway < self->n_hallways; hallway++)
        self->first_member[hallway + 2] += self->first_member[hallway + 1];
    }
}

static void
outline_clear (Outline *self)
{
  g_free (self->hallway_at);
  g_free (self->ends);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Outline, outline_clear)

static void
outline_init (Outline *self, const GdgPieces *pieces, const GdgMerge *merge)
{
  gsize size = 1;

  for (guint i = 0; i < merge->n_members; i++)
    size += gdg_piece_count_ports (gdg_pieces_at (pieces, merge->members[i]));
  *self = (Outline){ .hallway_at = g_new0 (guint, 3 * size), .ends = g_new0 (GdgPieceEnd, size) };
  self->exposures = self->hallway_at + size;
  self->n_inside = self->exposures + size;

  for (guint i = 0; i < merge->n_members; i++)
    {
      const GdgPiece *piece = gdg_pieces_at (pieces, merge->members[i]);

      self->ingredients[i] = (GdgIngredient){ piece->kind, self->hallway_at + self->n_ends };
      for (guint port = 0; port < gdg_piece_count_ports (piece); port++)
        {
          const GdgPieceEnd *end = gdg_pieces_get_end (pieces, piece, port);
          guint *local = &pieces->local[end->hallway];

          if (*local >= self->n_hallways || self->ends[*local].hallway != end->hallway)
            self->ends[ *local = self->n_hallways++] = *end;
          self->n_inside[*local]++;
          self->hallway_at[self->n_ends++] = *local;
        }
    }
  for (guint i = 0; i < self->n_hallways; i++)
    {
      guint hallway = self->ends[i].hallway;
      gboolean is_shared =
          pieces->is_outer[hallway]
          || self->n_inside[i] < pieces->first_member[hallway + 1] - pieces->first_member[hallway];

      self->exposures[i] = is_shared ? self->ends[i].cargo : GDG_HIDDEN;
    }
}

static int
compare_members (gconstpointer a, gconstpointer b, gpointer pieces)
{
  guint left = gdg_pieces_at (pieces, *(const guint *) a)->kind->number,
        right = gdg_pieces_at (pieces, *(const guint *) b)->kind->number;

  return (left > right) - (left < right);
}

static GdgRecipe *
find_recipe (GdgPieces *self, const GdgMerge *merge)
{
  g_auto (Outline) outline = { 0 };

  outline_init (&outline, self, merge);
  return gdg_cookbook_get_recipe (self->cookbook, outline.ingredients, merge->n_members,
                                  outline.exposures, outline.n_hallways);
}

void
gdg_pieces_plan (GdgPieces *self, GdgMerge *merge)
{
  g_qsort_with_data (merge->members, (int) merge->n_members, sizeof (guint), compare_members, self);
  merge->recipe = find_recipe (self, merge);
  if (merge->n_members != 2 || compare_members (&merge->members[0], &merge->members[1], self) != 0)
    return;

  /* Twins have a recipe either way round, and must always take the same one. */
  GdgMerge swapped = { { merge->members[1], merge->members[0] }, 2 };
  swapped.recipe = find_recipe (self, &swapped);
  if (swapped.recipe->number < merge->recipe->number)
    *merge = swapped;
}

void
gdg_pieces_merge (GdgPieces *self, const GdgMerge *merge)
{
  g_auto (Outline) outline = { 0 };
  guint first_end = self->ends->len;

  for (guint i = 0; i < merge->n_members; i++)
    if (!gdg_pieces_at (self, merge->members[i])->is_free)
      return;
  outline_init (&outline, self, merge);
  for (guint i = 0; i < outline.n_hallways; i++)
    if (outline.exposures[i] != GDG_HIDDEN)
      g_array_append_val (self->ends, outline.ends[i]);
  for (guint i = 0; i < merge->n_members; i++)
    gdg_pieces_at (self, merge->members[i])->is_free = FALSE;
  self->n_free -= merge->n_members;
  add_piece (self, (GdgPiece){ gdg_cookbook_adopt (self->cookbook, merge->recipe), first_end,
                               .origin = *merge });
}
