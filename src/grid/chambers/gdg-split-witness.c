/* A witness of a split room: the steps of each visit to a chamber, and walks between them. */
#include "engine/nesting/gdg-pieces.h"
#include "grid/chambers/gdg-split.h"
#include "grid/gdg-room.h"

typedef struct
{
  const GdgSplit *split;
  const GdgBoard *board;
  GArray *steps;
  guint traversal, agent;

  GPtrArray *witnesses;      /* by chamber, on its shared board */
  guint *n_visits, *n_taken; /* by chamber */
  guint8 *way_on;            /* by cell, while walking: a direction, plus one */
  GArray *queue;
} Walker;

static void
add_step (Walker *self, GdgStep step)
{
  GdgWitnessStep added = { self->traversal, gdg_room_make_action (self->agent, step) };

  g_array_append_val (self->steps, added);
  self->agent = gdg_board_next (self->board, self->agent, step.direction);
}

/* Along the hallway that the agent is in, by a search from the far end. */
static void
walk_to (Walker *self, guint goal)
{
  const guint *area_at = self->split->chambers.area_at;

  g_array_append_val (g_array_set_size (self->queue, 0), goal);
  for (guint done = 0; self->agent != goal && self->way_on[self->agent] == 0; done++)
    for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
      {
        g_assert (done < self->queue->len);

        guint next = gdg_board_next (self->board, g_array_index (self->queue, guint, done), way);
        if (next != GDG_NONE && area_at[next] == area_at[goal] && self->way_on[next] == 0)
          {
            self->way_on[next] = (guint8) (gdg_direction_opposite (way) + 1);
            g_array_append_val (self->queue, next);
          }
      }
  while (self->agent != goal)
    add_step (self, (GdgStep){ self->way_on[self->agent] - 1U, 0 });
  for (guint i = 0; i < self->queue->len; i++)
    self->way_on[g_array_index (self->queue, guint, i)] = 0;
}

/* The ports on the two sides of a seam lie on each other's cells, so both chambers have a step
 * across it. The one that counts is the step in, which may push. */
static void
take_step (Walker *self, const GdgLikeness *likeness, GdgAction action)
{
  const GdgChambers *chambers = &self->split->chambers;
  GdgStep step;

  if (!gdg_room_read_action (action, &step))
    return;
  step.direction = likeness->ways[step.direction];

  guint from = likeness->cells[action.from],
        to = gdg_board_next (self->board, from, step.direction);
  gboolean crosses_seam = gdg_chambers_contain (chambers, from)
                          && gdg_chambers_contain (chambers, to)
                          && chambers->area_at[from] != chambers->area_at[to];
  if (crosses_seam && (action.from < likeness->n_cells || self->agent == to))
    return;
  walk_to (self, from);
  add_step (self, step);
}

static void
take_visit (Walker *self, guint chamber)
{
  const GArray *witness = self->witnesses->pdata[chamber];
  guint visit = self->n_visits[chamber]++, *at = &self->n_taken[chamber];

  for (; *at < witness->len && g_array_index (witness, GdgWitnessStep, *at).traversal == visit;
       ++*at)
    take_step (self, &self->split->likenesses[chamber],
               g_array_index (witness, GdgWitnessStep, *at).action);
}

static gboolean
find_witnesses (Walker *self, const GdgHops *found, GdgRun *run, GError **error)
{
  for (guint chamber = 0; chamber < self->split->chambers.n_chambers; chamber++)
    {
      g_autoptr (GArray) share = gdg_hops_select (found->hops, chamber);
      GdgWitnessRequest own = gdg_hops_make_request (found, chamber, share);

      own.gadget =
          gdg_pieces_at (gdg_nest_get_pieces (self->split->nest), chamber)->kind->construction;

      GArray *witness =
          share->len > 0
              ? gdg_showing_find_witness (self->split->shared_rooms[chamber], &own, run, error)
              : g_array_new (FALSE, FALSE, sizeof (GdgWitnessStep));

      if (witness == NULL)
        return FALSE;
      g_ptr_array_add (self->witnesses, witness);
    }
  return TRUE;
}

static guint
cell_of_terminal (const Walker *self, guint terminal)
{
  return self->board->ports[self->split->room->alphabet->terminals[terminal].port].cell;
}

GArray *
gdg_split_find_witness (const GdgSplit *self, const GdgWitnessRequest *request, GdgRun *run,
                        GError **error)
{
  const GdgBoard *board = gdg_room_get_board (self->room);
  const GArray *sequence = request->sequence;
  guint attempt = request->attempt;
  g_autoptr (GdgHops) found = gdg_nest_find_hops (self->nest, request, run, error);
  g_autoptr (GArray) steps = g_array_new (FALSE, FALSE, sizeof (GdgWitnessStep));
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GPtrArray) witnesses = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autofree guint *counts = g_new0 (guint, 2 * (gsize) self->chambers.n_chambers);
  g_autofree guint8 *way_on = g_new0 (guint8, gdg_grid_size (board->grid));
  Walker walker = { self,   board,     steps,  0,
                    0,      witnesses, counts, counts + self->chambers.n_chambers,
                    way_on, queue };

  if (found == NULL || !find_witnesses (&walker, found, run, error))
    return NULL;

  const GArray *hops = found->hops;
  for (guint at = 0; walker.traversal < sequence->len + (attempt != GDG_NONE ? 1 : 0);
       walker.traversal++)
    {
      const GdgTraversal *traversal =
          walker.traversal < sequence->len
              ? &g_array_index (sequence, GdgTraversal, walker.traversal)
              : NULL;

      walker.agent = cell_of_terminal (&walker, traversal != NULL ? traversal->entry : attempt);
      for (; at < hops->len && g_array_index (hops, GdgHop, at).traversal == walker.traversal; at++)
        take_visit (&walker, g_array_index (hops, GdgHop, at).part);
      if (traversal != NULL && !gdg_alphabet_is_push (self->room->alphabet, traversal->exit))
        walk_to (&walker, cell_of_terminal (&walker, traversal->exit));
    }
  return g_steal_pointer (&steps);
}
