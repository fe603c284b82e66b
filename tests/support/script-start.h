#pragma once

#include "base/gdg-store.h"
#include "grid/script/gdg-script-runner.h"

/* Applies run_rules_on_level_start, if the prelude sets it, to a board just read. */
static inline GdgScriptOutcome
start_board (GdgScriptRunner *self, const GdgScriptShape *shape, guint64 *board)
{
  guint n_words = shape->n_words;
  g_autofree GdgWord *position = g_new (GdgWord, gdg_script_count_position_words (shape));

  gdg_words_copy (position, board, n_words);

  GdgScriptOutcome outcome = gdg_script_runner_load (self, position) & ~GDG_SCRIPT_CHANGED;
  if (gdg_words_equal (board, position, n_words))
    return outcome;
  gdg_words_copy (board, position, n_words);
  return outcome | GDG_SCRIPT_CHANGED;
}
