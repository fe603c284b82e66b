/* Win conditions: reading them, and testing them on a board. */
#include "config.h"

#include "grid/script/gdg-script-board.h"
#include "grid/script/gdg-script-compiler.h"

#include <glib/gi18n.h>

static gboolean
names_player (const GdgScript *script, const GdgScriptName *name)
{
  for (guint i = 0; name != NULL && i < name->set.n_objects; i++)
    if (gdg_script_set_has (&script->player->set, name->set.objects[i]))
      return TRUE;
  return FALSE;
}

static gboolean
parse_quantifier (const char *word, GdgQuantifier *quantifier)
{
  if (gdg_word_is (word, "all"))
    *quantifier = GDG_QUANTIFIER_ALL;
  else if (gdg_word_is (word, "no"))
    *quantifier = GDG_QUANTIFIER_NO;
  else if (gdg_word_is (word, "some") || gdg_word_is (word, "any"))
    *quantifier = GDG_QUANTIFIER_SOME;
  else
    return FALSE;
  return TRUE;
}

static void
read_condition (GdgCompiler *self, const GdgScriptLine *line)
{
  GdgScript *script = self->script;
  g_auto (GStrv) words = gdg_script_split (line->text, " ");
  guint n_words = g_strv_length (words);
  GdgWinCondition condition = { 0 };

  if (n_words == 3 && gdg_word_is (words[2], "on"))
    gdg_compiler_pass_over (self, line->number, words[--n_words]);
  if (!parse_quantifier (words[0], &condition.quantifier)
      || (n_words != 2 && (n_words != 4 || !gdg_word_is (words[2], "on"))))
    {
      gdg_compiler_error (self, line->number,
                          _ ("A win condition is “All”, “No” or “Some”, then “A” or “A on B”"));
      return;
    }
  condition.subject = gdg_compiler_resolve (self, line->number, words[1], GDG_USE_IN_RULE);
  if (n_words == 4)
    condition.place = gdg_compiler_resolve (self, line->number, words[3], GDG_USE_IN_RULE);
  condition.tells_finished = condition.quantifier != GDG_QUANTIFIER_SOME
                             && !names_player (script, condition.subject)
                             && !names_player (script, condition.place);
  script->facts.can_be_finished |= condition.tells_finished;
  g_array_append_val (script->conditions, condition);
}

void
gdg_compiler_read_conditions (GdgCompiler *self)
{
  const GdgScriptLine *line;

  for (guint i = 0; (line = gdg_compiler_get_line (self, GDG_SECTION_CONDITIONS, i)) != NULL; i++)
    if (line->text[0] != '\0')
      read_condition (self, line);
}

static gboolean
holds (const GdgWinCondition *condition, const GdgScriptShape *shape, const GdgWord *board)
{
  for (guint word = 0; word < shape->plane_words; word++)
    {
      GdgWord subjects =
          gdg_script_name_cells (condition->subject, board, shape->plane_words, word);
      GdgWord places = G_MAXUINT64;

      if (condition->place != NULL)
        places = gdg_script_name_cells (condition->place, board, shape->plane_words, word);
      if ((subjects & (condition->quantifier == GDG_QUANTIFIER_ALL ? ~places : places)) != 0)
        return condition->quantifier == GDG_QUANTIFIER_SOME;
    }
  return condition->quantifier != GDG_QUANTIFIER_SOME;
}

gboolean
gdg_script_board_is_won (const GdgScript *script, const GdgScriptShape *shape, const guint64 *board)
{
  for (guint i = 0; i < script->conditions->len; i++)
    if (!holds (&g_array_index (script->conditions, GdgWinCondition, i), shape, board))
      return FALSE;
  return script->conditions->len > 0;
}

gboolean
gdg_script_board_is_finished (const GdgScript *script, const GdgScriptShape *shape,
                              const guint64 *board)
{
  for (guint i = 0; i < script->conditions->len; i++)
    {
      const GdgWinCondition *condition = &g_array_index (script->conditions, GdgWinCondition, i);

      if (condition->tells_finished && !holds (condition, shape, board))
        return FALSE;
    }
  return TRUE;
}
