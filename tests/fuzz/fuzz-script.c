/* A libFuzzer target for PuzzleScript. Whatever compiles is played, and must keep its promises. */
#include "base/gdg-encoding.h"
#include "grid/script/gdg-script-runner.h"
#include "support/script-start.h"

#include <stdint.h>

/* NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name */
int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);

static void
check_move (const GdgScript *script, const GdgScriptShape *shape, const guint64 *before,
            const guint64 *after, GdgScriptOutcome outcome)
{
  gboolean has_changed = memcmp (before, after, shape->n_words * sizeof *after) != 0;

  g_assert_true (has_changed == ((outcome & GDG_SCRIPT_CHANGED) != 0));
  for (guint cell = 0; cell < shape->plane_words * 64; cell++)
    for (guint i = 0, taken_layer = G_MAXUINT; i < gdg_script_get_n_objects (script); i++)
      {
        const GdgScriptObject *object = gdg_script_get_object (script, i);
        gboolean is_there = gdg_script_board_has (shape, after, cell, i);

        g_assert_true (!object->is_fixed
                       || is_there == gdg_script_board_has (shape, before, cell, i));
        if (!is_there)
          continue;
        g_assert_true (cell < shape->width * shape->height && object->layer != taken_layer);
        taken_layer = object->layer;
      }
}

static void
play (GdgScript *script, GdgRun *run)
{
  GdgScriptShape shape;
  g_autofree guint64 *board =
      gdg_script_board_new (script, gdg_script_get_level (script, 0)->rows, &shape, NULL);

  g_assert_nonnull (board);

  g_autoptr (GdgScriptRunner) runner = gdg_script_runner_new (script, &shape, run);
  start_board (runner, &shape, board);
  for (const char *move = "RRDXLU."; *move != '\0'; move++)
    {
      g_autofree guint64 *before = g_memdup2 (board, shape.n_words * sizeof *board);

      check_move (script, &shape, before, board,
                  gdg_script_runner_move (runner, board, (GdgScriptMove) *move));
    }
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autofree char *text = gdg_text_decode ((const char *) data, size, NULL);

  g_log_set_always_fatal (G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
  if (text == NULL)
    return 0;

  g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ .threads = 1, .timeout_seconds = 1 }, NULL);
  g_autoptr (GPtrArray) problems = NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (GdgScript) script = gdg_script_compile (text, run, &problems, &error);

  g_assert_true ((script == NULL) == (error != NULL));
  for (guint i = 0; i < problems->len; i++)
    g_assert_true (g_utf8_validate (((GdgScriptProblem *) problems->pdata[i])->message, -1, NULL));
  if (script != NULL && gdg_script_get_n_levels (script) > 0)
    play (script, run);
  return 0;
}
