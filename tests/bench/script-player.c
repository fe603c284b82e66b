/* Plays PuzzleScript games for recordings.py. Each line of standard input is a job,
 *   {"source": "...", "level": 1, "moves": "UDLR"}
 * and is answered by a line with the moves that were taken, whether they won, and the objects in
 * each cell. Play ends at a win, or before a move that is not taken. */
#include "grid/script/gdg-script-runner.h"

#include <json-glib/json-glib.h>
#include <stdio.h>

#define NOT_TAKEN (GDG_SCRIPT_RESTARTED | GDG_SCRIPT_UNSETTLED | GDG_SCRIPT_TOO_LONG)

static JsonArray *
list_cells (const GdgScript *script, const GdgScriptShape *shape, const guint64 *board)
{
  JsonArray *cells = json_array_new ();

  for (guint cell = 0; cell < shape->width * shape->height; cell++)
    {
      g_autoptr (GString) names = g_string_new (NULL);

      for (guint object = 0; object < gdg_script_get_n_objects (script); object++)
        if (gdg_script_board_has (shape, board, cell, object))
          g_string_append_printf (names, "%s ", gdg_script_get_object (script, object)->name);
      json_array_add_string_element (cells, names->str);
    }
  return cells;
}

static gboolean
play (JsonObject *job, JsonObject *answer, GError **error)
{
  g_autoptr (GdgScript) script =
      gdg_script_compile (json_object_get_string_member (job, "source"), NULL, NULL, error);
  gint64 level = json_object_get_int_member (job, "level");
  GdgScriptShape shape;

  if (script == NULL)
    return FALSE;
  if (level < 1 || level > gdg_script_get_n_levels (script))
    return gdg_fail (error, "There is no such level");

  g_autofree guint64 *board =
      gdg_script_board_new (script, gdg_script_get_level (script, level - 1)->rows, &shape, error);
  if (board == NULL)
    return FALSE;

  g_autoptr (GdgScriptRunner) runner = gdg_script_runner_new (script, &shape, NULL);
  g_autoptr (GString) played = g_string_new (NULL);
  GdgScriptOutcome outcome = gdg_script_runner_start (runner, board);
  for (const char *move = json_object_get_string_member (job, "moves");
       *move != '\0' && (outcome & (NOT_TAKEN | GDG_SCRIPT_WON)) == 0; move++)
    if (strchr (gdg_script_get_moves (script), *move) != NULL)
      {
        outcome = gdg_script_runner_move (runner, board, (GdgScriptMove) *move);
        if ((outcome & NOT_TAKEN) == 0)
          g_string_append_c (played, *move);
      }
  if ((outcome & GDG_SCRIPT_TOO_LONG) != 0)
    {
      g_autofree char *limit = gdg_script_runner_describe_limit (runner);

      json_object_set_string_member (answer, "limit", limit);
    }
  json_object_set_string_member (answer, "moves", played->str);
  json_object_set_boolean_member (answer, "won", (outcome & GDG_SCRIPT_WON) != 0);
  json_object_set_array_member (answer, "cells", list_cells (script, &shape, board));
  return TRUE;
}

int
main (void)
{
  g_autofree char *line = NULL;
  size_t size = 0;

  while (getline (&line, &size, stdin) > 1)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (JsonNode) job = json_from_string (line, &error);
      g_autoptr (JsonObject) answer = json_object_new ();
      g_autoptr (JsonNode) node = json_node_init_object (json_node_alloc (), answer);

      if (job == NULL || !play (json_node_get_object (job), answer, &error))
        json_object_set_string_member (answer, "error", error->message);

      g_autofree char *text = json_to_string (node, FALSE);
      puts (text);
    }
  return 0;
}
