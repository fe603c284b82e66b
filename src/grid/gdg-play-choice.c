/* Which kind of play a grid gets. Both kinds call gdg-play.c, so this stands above them. */
#include "grid/gdg-board.h"
#include "grid/gdg-play-class.h"

GdgPlay *
gdg_play_new (const GdgGrid *grid, gboolean as_level, GdgRun *run, GError **error)
{
  if (grid->script != NULL)
    return gdg_scripted_play_new (grid, as_level, run, error);
  return run == NULL || gdg_board_check_size (grid, run, error)
             ? gdg_board_play_new (grid, as_level)
             : NULL;
}
