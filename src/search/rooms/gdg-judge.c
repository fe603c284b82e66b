/* Asks the quick judge first, whose faults are real, and synthesizes if that leaves a doubt. Scores
 * are remembered by a hash, so a complete search goes round the memory. */
#include "search/rooms/gdg-judge.h"

#include "search/gdg-search-private.h"
#include "search/rooms/gdg-full-judge.h"

#define MEMORY_LENGTH (1 << 15)

typedef struct
{
  guint64 signature;
  GdgScore score;
} Memo;

void
gdg_judge_init (GdgJudge *self, GdgSearch *search, const GdgRoomSpace *space, guint max_size)
{
  g_auto (GdgTarget) target = { 0 };

  *self = (GdgJudge){ search, space, max_size, .memory = GDG_VECTOR (search->run, Memo) };
  self->has_floors = gdg_floor_init (&self->floor, space);
  if (self->has_floors && (space->item->check == NULL || search->view == GDG_VIEW_WHOLE)
      && gdg_target_init (&target, search->wanted))
    self->quick = gdg_quick_judge_new (&target, search->wanted->alphabet->ports, search->run,
                                       &self->quick_memory);
  /* Where one sequence leads to each state, a traversal shown in that state is shown after it. */
  self->is_quick_exact = target.n_arcs + 1 == target.n_states;
  self->is_going =
      gdg_vector_fill (&self->memory, MEMORY_LENGTH, 0) != NULL && gdg_run_poll (search->run);
}

void
gdg_judge_clear (GdgJudge *self)
{
  if (self->search != NULL)
    gdg_search_count (self->search, self->n_unreported);
  gdg_vector_clear (&self->quick_memory);
  gdg_vector_clear (&self->memory);
}

void
gdg_judge_spend (GdgJudge *self, guint64 effort)
{
  self->effort += effort;
  if (self->effort < self->next_report)
    return;
  self->is_going &= gdg_search_count (self->search, self->n_unreported);
  self->n_unreported = 0;
  self->next_report = self->effort + JUDGE_REPORT_INTERVAL;
}

static guint64
hash_cells (const GdgDraft *draft)
{
  GdgWord words[2] = { (GdgWord) draft->width };

  for (guint cell = 0; cell < gdg_draft_area (draft); cell += sizeof (GdgWord))
    {
      words[1] = 0;
      memcpy (&words[1], draft->cells + cell,
              MIN (sizeof (GdgWord), gdg_draft_area (draft) - cell));
      words[0] = gdg_words_hash (words, 2);
    }
  return words[0];
}

static void
take_up (GdgJudge *self, const GdgDraft *draft)
{
  self->n_unreported++;
  gdg_judge_spend (self, gdg_draft_area (draft) / CELLS_PER_EFFORT + 1);
  self->is_laid = self->has_floors && gdg_floor_lay (&self->floor, draft, 0, NULL);
}

gboolean
gdg_judge_recall (GdgJudge *self, const GdgDraft *draft, guint max_distance, GdgScore *score)
{
  take_up (self, draft);
  self->signature = self->is_laid ? self->floor.signature : hash_cells (draft);

  const Memo *memo = &gdg_vector_at (&self->memory, Memo, self->signature % MEMORY_LENGTH);
  *score = memo->score;
  return memo->signature == self->signature && (score->kind != 0 || score->distance > max_distance);
}

static GdgScore
synthesize (GdgJudge *self, const GdgDraft *draft, guint max_size)
{
  g_autoptr (GdgGrid) grid = gdg_room_space_make_grid (self->space, draft);

  guint64 n_live = self->is_laid ? self->floor.n_live : MIN (gdg_draft_area (draft) / 3, 200);

  /* A rough fit to the time that it takes. */
  gdg_judge_spend (self, (guint64) gdg_draft_area (draft)
                                 * (grid->klass->has_tiles ? SYNTHESIS_EFFORT : SCRIPTED_EFFORT)
                             + n_live * n_live * n_live / 2);

  guint64 budget = (guint64) max_size * NODES_PER_POSITION;
  GdgScore score = gdg_full_judge_score (self->search, grid, self->space->item->check, budget);
  if (score.distance == GDG_TOO_LARGE)
    gdg_judge_spend (self, MIN (budget, MAX_WASTED_EFFORT));
  return score;
}

static GdgScore
judge (GdgJudge *self, const GdgDraft *draft, guint max_size, guint max_distance)
{
  if (self->quick == NULL || !self->is_laid || self->floor.n_vertices > GDG_PLAYABLE_VERTICES)
    return synthesize (self, draft, max_size);

  GdgScore quick = gdg_quick_judge_score (self->quick, &self->floor, max_size, max_distance);
  gdg_judge_spend (self, quick.size);
  if (quick.distance == 0 ? self->is_quick_exact
                          : quick.distance != GDG_TOO_LARGE || quick.size > max_size)
    return quick;

  GdgScore full = synthesize (self, draft, max_size);
  full.size = quick.size;
  return full;
}

GdgScore
gdg_judge_work_out (GdgJudge *self, const GdgDraft *draft, guint max_distance)
{
  GdgScore score = judge (self, draft, self->max_size, max_distance);

  gdg_vector_at (&self->memory, Memo, self->signature % MEMORY_LENGTH) =
      (Memo){ self->signature, score };
  return score;
}

guint
gdg_judge_score_surely (GdgJudge *self, const GdgDraft *draft)
{
  take_up (self, draft);
  return judge (self, draft, G_MAXUINT, 0).distance;
}
