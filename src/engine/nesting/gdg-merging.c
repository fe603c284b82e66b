/* Each round takes the first of these that works within the present effort:
 *
 * 1. Merges of neighbours that add no ports, the smallest results first.
 * 2. A piece that is too large alone, with all its neighbours, which often hem it in.
 * 3. One merge that adds ports, as few as possible. A common one is preferred, as it is most likely
 *    to lie inside something that the author has used many times.
 *
 * If nothing works, the effort goes up. */
#include "engine/nesting/gdg-merging.h"

#define MAX_PORTS 12
#define FEW_PORTS 5
#define MAX_EFFORT 3
#define EFFORT_SHIFT 2
/* A merge that adds no ports and is wanted this often is worth more effort from the start. */
#define COMMON_USES 3
#define COMMON_EFFORT 2
/* On a hallway with more ends than this, a piece is paired only with the next few. */
#define MAX_PARTNERS 8

static const GdgBudget pair_budget = { 20000, 2500, 200 };
static const GdgBudget hemming_budget = { 600000, 2500, 1000 };

typedef struct
{
  GdgMerge merge;
  guint tier; /* 0 if it adds no ports, 1 for hemming in, else its ports */
} Candidate;

typedef struct
{
  GdgPieces *pieces;
  GdgRun *run;
  GArray *candidates;
  guint effort;

  /* The trials under way. */
  GPtrArray *recipes;
  GdgBudget budget;
  GError **errors;
} Merger;

enum
{
  TIER_FREE,
  TIER_HEMMING
};

static void
add_candidate (Merger *self, Candidate candidate)
{
  candidate.merge.recipe->n_uses = 0;
  g_array_append_val (self->candidates, candidate);
}

/* One piece alone is worth it only if that hides a port. */
static void
consider (Merger *self, GdgMerge merge)
{
  guint most = 0;

  for (guint i = 0; i < merge.n_members; i++)
    most = MAX (most, gdg_piece_count_ports (gdg_pieces_at (self->pieces, merge.members[i])));
  gdg_pieces_plan (self->pieces, &merge);

  guint n_ports = merge.recipe->n_ports;
  if (merge.n_members == 1 ? n_ports < most : n_ports <= MAX (most, MAX_PORTS))
    add_candidate (self, (Candidate){ merge, n_ports <= most ? TIER_FREE : n_ports });
}

static gboolean
is_member (const GdgMerge *merge, guint piece)
{
  for (guint i = 0; i < merge->n_members; i++)
    if (merge->members[i] == piece)
      return TRUE;
  return FALSE;
}

/* A failure is dear, so at first it is tried only where the neighbours look complete: they leave
 * few ports, and no way to feed it. */
static gboolean
looks_hemmed_in (const Merger *self, const GdgRecipe *recipe)
{
  return recipe->system != NULL && recipe->n_ports <= FEW_PORTS + 2 * self->effort
         && (self->effort > 0 || !gdg_alphabet_takes_cargo (recipe->system->alphabet));
}

/* Adds the neighbours of one member, or only those that pass it cargo. FALSE if they are too many.
 */
static gboolean
add_neighbours (const GdgPieces *pieces, GdgMerge *merge, guint member, gboolean by_cargo)
{
  const GdgPiece *piece = gdg_pieces_at (pieces, merge->members[member]);

  for (guint port = 0; port < gdg_piece_count_ports (piece); port++)
    {
      const GdgPieceEnd *end = gdg_pieces_get_end (pieces, piece, port);

      for (guint i = pieces->first_member[end->hallway]; i < pieces->first_member[end->hallway + 1];
           i++)
        {
          if (is_member (merge, pieces->members[i]) || (by_cargo && end->cargo == GDG_CARGO_NONE))
            continue;
          if (merge->n_members == GDG_MAX_MERGED)
            return FALSE;
          merge->members[merge->n_members++] = pieces->members[i];
        }
    }
  return TRUE;
}

/* A room may have been cut up, so the pieces that pass it cargo can be counted as part of it. */
static void
consider_hemming (Merger *self, guint index, gboolean with_linked)
{
  GdgMerge merge = { { index }, 1 };

  for (guint i = 0; with_linked && i < merge.n_members; i++)
    if (!add_neighbours (self->pieces, &merge, i, TRUE))
      return;
  for (guint i = 0, n_linked = merge.n_members; i < n_linked; i++)
    if (!add_neighbours (self->pieces, &merge, i, FALSE))
      return;
  gdg_pieces_plan (self->pieces, &merge);
  if (looks_hemmed_in (self, merge.recipe))
    add_candidate (self, (Candidate){ merge, TIER_HEMMING });
}

static void
list_candidates (Merger *self)
{
  GdgPieces *pieces = self->pieces;

  gdg_pieces_index (pieces);
  g_array_set_size (self->candidates, 0);
  for (guint hallway = 0; hallway < pieces->n_hallways; hallway++)
    {
      const guint *members = pieces->members + pieces->first_member[hallway];
      guint count = pieces->first_member[hallway + 1] - pieces->first_member[hallway];

      if (count == 1 && !pieces->is_outer[hallway])
        consider (self, (GdgMerge){ { members[0] }, 1 });
      for (guint i = 0; i < count; i++)
        for (guint j = i + 1; j < MIN (count, i + 1 + MAX_PARTNERS); j++)
          consider (self,
                    (GdgMerge){ { members[i], members[j] }, members[i] == members[j] ? 1 : 2 });
    }
  for (guint i = 0; i < pieces->pieces->len; i++)
    if (gdg_pieces_at (pieces, i)->is_free && gdg_pieces_at (pieces, i)->kind->n_states == 0)
      {
        consider_hemming (self, i, FALSE);
        consider_hemming (self, i, TRUE);
      }
  for (guint i = 0; i < self->candidates->len; i++)
    g_array_index (self->candidates, Candidate, i).merge.recipe->n_uses++;
}

static void
try_recipe (guint index, gpointer data)
{
  const Merger *self = data;

  gdg_recipe_try (self->recipes->pdata[index], self->budget, self->run, &self->errors[index]);
}

static gboolean
try_recipes (Merger *self, GError **error)
{
  g_autofree GError **errors = g_new0 (GError *, self->recipes->len + 1);
  gboolean going = TRUE;

  self->errors = errors;
  gdg_run_loop (self->run, self->recipes->len, try_recipe, self);
  self->errors = NULL;
  for (guint i = 0; i < self->recipes->len; i++)
    if (errors[i] != NULL && going)
      {
        g_propagate_error (error, errors[i]);
        going = FALSE;
      }
    else
      g_clear_error (&errors[i]);
  return going;
}

static gboolean
try_tier (Merger *self, guint tier, guint effort, GError **error)
{
  guint shift = effort * EFFORT_SHIFT;
  GdgBudget base = tier == TIER_HEMMING ? hemming_budget : pair_budget;

  self->budget = (GdgBudget){ base.nodes << shift, base.subsets << shift, base.states << shift };
  g_ptr_array_set_size (self->recipes, 0);
  for (guint i = 0; i < self->candidates->len; i++)
    {
      const Candidate *candidate = &g_array_index (self->candidates, Candidate, i);
      GdgRecipe *recipe = candidate->merge.recipe;

      if (candidate->tier == tier && recipe->result.construction == NULL
          && recipe->n_efforts <= effort
          && (effort == self->effort || recipe->n_uses >= COMMON_USES))
        {
          recipe->n_efforts = effort + 1;
          g_ptr_array_add (self->recipes, recipe);
        }
    }
  return try_recipes (self, error);
}

/* Those that have worked out come first, and the best of them first of all. */
static int
compare_candidates (gconstpointer a, gconstpointer b)
{
  const Candidate *one = a, *other = b;
  const GdgRecipe *left = one->merge.recipe, *right = other->merge.recipe;
  gboolean by_use = one->tier > TIER_HEMMING;
  const guint keys[][2] = {
    { left->result.construction == NULL, right->result.construction == NULL },
    { one->tier, other->tier },
    { by_use ? right->n_uses : 0, by_use ? left->n_uses : 0 },
    { left->result.n_states, right->result.n_states },
    { left->number, right->number },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (keys); i++)
    if (keys[i][0] != keys[i][1])
      return keys[i][0] < keys[i][1] ? -1 : 1;
  return 0;
}

static gboolean
has_result (const Merger *self, guint tier)
{
  for (guint i = 0; i < self->candidates->len; i++)
    {
      const Candidate *candidate = &g_array_index (self->candidates, Candidate, i);

      if (candidate->tier == tier && candidate->merge.recipe->result.construction != NULL)
        return TRUE;
    }
  return FALSE;
}

/* Free merges that are nearly as small as the best go along with it, to save rounds. */
static void
merge_best (Merger *self)
{
  g_array_sort (self->candidates, compare_candidates);

  const Candidate *best = &g_array_index (self->candidates, Candidate, 0);
  for (const Candidate *candidate = best; candidate < best + self->candidates->len; candidate++)
    {
      const GdgRecipe *recipe = candidate->merge.recipe;

      if (recipe != best->merge.recipe
          && (candidate->tier != TIER_FREE || recipe->result.construction == NULL
              || recipe->result.n_states > best->merge.recipe->result.n_states * 5 / 4))
        return;
      gdg_pieces_merge (self->pieces, &candidate->merge);
    }
}

gboolean
gdg_merge_pieces (GdgPieces *pieces, gboolean is_thorough, GdgRun *run, GError **error)
{
  g_autoptr (GArray) candidates = g_array_new (FALSE, FALSE, sizeof (Candidate));
  g_autoptr (GPtrArray) recipes = g_ptr_array_new ();
  Merger self = { .pieces = pieces, .run = run, .candidates = candidates, .recipes = recipes };

  while (pieces->n_free > 2 && self.effort <= (is_thorough ? MAX_EFFORT : 0))
    {
      gboolean found = FALSE;

      if (!gdg_run_report (run, GDG_PHASE_MERGING, pieces->pieces->len)
          && !gdg_run_check (run, error))
        return FALSE;
      list_candidates (&self);
      for (guint tier = 0; !found && tier <= MAX_PORTS; tier++)
        {
          guint most = MAX (self.effort, tier == TIER_FREE ? COMMON_EFFORT : 0);

          for (guint effort = self.effort; !found && effort <= most; effort++)
            {
              if (!try_tier (&self, tier, effort, error))
                return FALSE;
              found = has_result (&self, tier);
            }
        }
      if (found)
        merge_best (&self);
      self.effort = found ? 0 : self.effort + 1;
    }
  return TRUE;
}
