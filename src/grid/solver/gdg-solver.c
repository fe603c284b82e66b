/* The learner is far quicker on hard levels, but only A* is sure to finish when there is no
 * solution, so they take turns. Turns are counted in nodes, so the answer is always the same. */
#include "grid/solver/gdg-solver.h"

#include "grid/solver/gdg-solver-private.h"

#define FIRST_TURN 20000
#define ASTAR_SHARE 3

/* A distance too great to hold is cut short, which leaves it a lower bound. */
static guint16 *
measure_distances (const GdgBoard *board)
{
  guint size = gdg_grid_size (board->grid), n_waiting = 0;
  guint16 *distance = g_new0 (guint16, size);
  g_autofree guint *waiting = g_new0 (guint, size);

  if (!gdg_rules_allow (&board->grid->rules,
                        GDG_SHORTCUT_SINGLE_STEPS | GDG_SHORTCUT_GOAL_DISTANCE))
    return distance;
  for (guint cell = 0; cell < size; cell++)
    if ((board->grid->marks[cell] & GDG_MARK_GOAL) != 0 && !board->squares[cell].is_wall)
      waiting[n_waiting++] = cell;
    else
      distance[cell] = GDG_OUT_OF_REACH;
  for (guint done = 0; done < n_waiting; done++)
    for (GdgDirection direction = 0; direction < GDG_N_DIRECTIONS; direction++)
      {
        guint next = gdg_board_next (board, waiting[done], direction);

        if (next != GDG_NONE && distance[next] == GDG_OUT_OF_REACH)
          {
            distance[next] = (guint16) MIN (distance[waiting[done]] + 1, GDG_OUT_OF_REACH - 1);
            waiting[n_waiting++] = next;
          }
      }
  return distance;
}

void
gdg_level_init (GdgLevel *self, const GdgGrid *grid, GdgRun *run)
{
  GdgBoard *board = gdg_board_new (grid);
  GdgCell start = { 0, 0 };

  gdg_grid_find_mark (grid, GDG_MARK_START, &start);
  *self = (GdgLevel){ board, run, gdg_grid_index (grid, start), measure_distances (board) };
}

void
gdg_level_clear (GdgLevel *self)
{
  g_clear_pointer (&self->board, gdg_board_free);
  g_clear_pointer (&self->distance, g_free);
}

gboolean
gdg_board_solve (const GdgGrid *grid, GArray **steps, GdgRun *run, GError **error)
{
  *steps = NULL;
  if (!gdg_board_check_size (grid, run, error))
    return FALSE;

  g_autoptr (GArray) found = g_array_new (FALSE, FALSE, sizeof (GdgStep));
  GdgSearchOutcome outcome = GDG_SEARCH_UNFINISHED;
  g_auto (GdgLevel) level = { 0 };

  gdg_level_init (&level, grid, run);
  g_autoptr (GdgAstar) astar = gdg_astar_new (&level);
  g_autoptr (GdgLearner) learner = gdg_learner_new (&level);
  for (gsize turn = FIRST_TURN; outcome == GDG_SEARCH_UNFINISHED; turn += turn / 2)
    {
      outcome = gdg_astar_run (astar, turn / ASTAR_SHARE, found);
      if (outcome == GDG_SEARCH_UNFINISHED && learner != NULL)
        outcome = gdg_learner_run (learner, turn, found);
    }

  *steps = outcome == GDG_SEARCH_SOLVED ? g_steal_pointer (&found) : NULL;
  if (outcome == GDG_SEARCH_STOPPED)
    gdg_run_check (run, error);
  return outcome != GDG_SEARCH_STOPPED;
}
