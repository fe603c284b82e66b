/* Which kind of play a grid gets. Both kinds call gdg-play.c, so this stands above them. */
#include "grid/gdg-play-class.h"

GdgPlay *
gdg_play_new (const GdgGrid *grid, gboolean as_level, GdgRun *run, GError **error)
{
  return grid->script != NULL ? gdg_scripted_play_new (grid, as_level, run, error)
                              : gdg_board_play_new (grid, as_level);
}
