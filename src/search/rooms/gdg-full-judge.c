/* Walks a room's gadget and the target side by side. Both are deterministic, so they are equivalent
 * just if no pair of states that this reaches differs in what it offers. */
#include "search/rooms/gdg-full-judge.h"

#include "base/gdg-store.h"
#include "grid/gdg-room.h"
#include "grid/gdg-terrain.h"
#include "search/gdg-search-private.h"

typedef struct
{
  const GdgAutomaton *own, *wanted;
  GdgStore pairs; /* of states, in order of their depth */
  GdgStore shown; /* a state of the target, above a traversal that the room offers there */
  guint n_matched, n_wrong;
  guint32 kind;
  guint first_lack; /* the length of the shortest sequence that the room lacks, or 0 */
} Comparison;

static void
note (Comparison *self, guint32 state, GdgTraversal traversal, gboolean is_right)
{
  GdgWord key = gdg_pair (state, gdg_traversal_rank (traversal));
  guint32 count = self->shown.count;

  if (gdg_store_add (&self->shown, &key, 1) != count)
    return;
  if (is_right)
    self->n_matched++;
  else
    self->n_wrong++;
  self->kind += (guint32) gdg_words_hash (&key, 1);
}

static void
compare_states (Comparison *self, guint32 own, guint32 wanted, guint depth)
{
  if (gdg_automaton_is_finished (self->own, own)
      != gdg_automaton_is_finished (self->wanted, wanted))
    note (self, wanted, (GdgTraversal){ GDG_FINISH_ENTRY }, FALSE);
  for (guint32 i = self->own->first[own]; i < self->own->first[own + 1]; i++)
    {
      const GdgTransition *transition = &self->own->transitions[i];
      guint32 next = gdg_automaton_step (self->wanted, wanted, transition->traversal);

      if (next == GDG_NONE)
        note (self, wanted, transition->traversal, FALSE);
      else
        gdg_store_add (&self->pairs, &(GdgWord){ gdg_pair (transition->target, next) }, 1);
    }
  for (guint32 i = self->wanted->first[wanted]; i < self->wanted->first[wanted + 1]; i++)
    {
      const GdgTransition *transition = &self->wanted->transitions[i];
      guint32 next = gdg_automaton_step (self->own, own, transition->traversal);

      if (next == GDG_NONE)
        {
          self->first_lack = self->first_lack > 0 ? self->first_lack : depth + 1;
          continue;
        }
      note (self, wanted, transition->traversal, TRUE);
      gdg_store_add (&self->pairs, &(GdgWord){ gdg_pair (next, transition->target) }, 1);
    }
}

static GdgScore
compare (const GdgAutomaton *own, const GdgAutomaton *wanted, guint n_faults, GdgRun *run)
{
  Comparison self = { own, wanted, .n_wrong = n_faults, .kind = n_faults };

  gdg_store_init (&self.pairs, run, 1);
  gdg_store_init (&self.shown, run, 1);
  gdg_store_add (&self.pairs, &(GdgWord){ 0 }, 1);
  for (guint32 i = 0, depth = 0, deeper = 1; i < self.pairs.count && gdg_run_tick (run, i + 1); i++)
    {
      GdgWord pair = *gdg_store_get (&self.pairs, i, NULL);

      if (i == deeper)
        {
          depth++;
          deeper = self.pairs.count;
        }
      compare_states (&self, gdg_pair_high (pair), gdg_pair_low (pair), depth);
    }
  gdg_store_clear (&self.pairs);
  gdg_store_clear (&self.shown);

  guint64 distance =
      (guint64) (self.n_wrong + gdg_automaton_count_transitions (wanted) - self.n_matched)
      * GDG_FAULT;
  if (distance == 0 && self.first_lack > 0)
    distance = GDG_FAULT - MIN (self.first_lack, GDG_FAULT - 1);
  return (GdgScore){ 2 * (self.kind + (guint32) distance) + 1, MIN (distance, GDG_TOO_LARGE - 1),
                     MIN (own->n_states, G_MAXUINT16) };
}

static gboolean
synthesize (GdgSynthesis *synthesis, const GdgGrid *grid, GdgRun *run)
{
  g_autoptr (GdgConstruction) room = grid->klass->make_room (grid, run, NULL);
  g_autoptr (GdgSplit) split =
      room != NULL && grid->klass->has_tiles && gdg_room_get_board (room)->n_slots > MANY_LIVE_CELLS
          ? gdg_split_new (room, FALSE, run, NULL)
          : NULL;

  return room != NULL
         && gdg_synthesize (synthesis, split != NULL ? gdg_nest_get_top (split->nest) : room, run,
                            NULL);
}

static guint
count_loose_walls (const GdgGrid *grid)
{
  guint count = 0;

  if (!grid->klass->has_tiles || grid->rules.fixed_walls)
    return 0;

  g_autofree guint8 *loose = gdg_terrain_find_loose_walls (grid);
  for (guint cell = 0; cell < gdg_grid_size (grid); cell++)
    count += loose[cell];
  return count;
}

static gboolean
select_view (GdgPostselection *selection, GdgAutomaton *gadget, GStrv check, GdgRun *run)
{
  if (check != NULL)
    return gdg_postselect_by_path (selection, gadget,
                                   gdg_alphabet_find_port (gadget->alphabet, check[0]),
                                   gdg_alphabet_find_port (gadget->alphabet, check[1]), run, NULL);
  if (gadget->unfinished != NULL)
    return gdg_postselect_by_finishing (selection, gadget, run, NULL);
  selection->whole = gdg_automaton_ref (gadget);
  selection->selected = gdg_automaton_ref (gadget);
  return TRUE;
}

GdgScore
gdg_full_judge_score (GdgSearch *search, const GdgGrid *grid, GStrv check, guint64 budget)
{
  g_autoptr (GdgRun) run = gdg_run_branch (search->run, budget);
  g_auto (GdgSynthesis) synthesis = { 0 };
  g_auto (GdgPostselection) selection = { 0 };

  gdg_run_limit_subsets (run, budget / NODES_PER_SUBSET
                                  + (guint64) SUBSETS_PER_STATE * search->wanted->n_states);
  if (!synthesize (&synthesis, grid, run)
      || !select_view (&selection, synthesis.gadget, check, run))
    return (GdgScore){ .distance = GDG_TOO_LARGE };

  GdgScore score = compare (search->view == GDG_VIEW_WHOLE ? selection.whole : selection.selected,
                            search->wanted,
                            count_loose_walls (grid) + (synthesis.as_part->n_escapes > 0)
                                + (selection.flaw != GDG_FLAW_NONE),
                            run);
  return gdg_run_check (run, NULL) ? score : (GdgScore){ .distance = GDG_TOO_LARGE };
}
