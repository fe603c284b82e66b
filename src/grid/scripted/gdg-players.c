#include "grid/scripted/gdg-players.h"

static guint
count_forms (const GdgScript *script)
{
  return gdg_script_player_is_aggregate (script) ? 1 : gdg_script_get_players (script)->n_objects;
}

GdgPlayers
gdg_players_make (const GdgScript *script, GdgScriptShape shape)
{
  return (GdgPlayers){ script, shape, *gdg_script_get_players (script), count_forms (script) };
}

/* The objects of a form are those from its own number up to this. */
static inline guint
end_of_form (const GdgPlayers *self, guint form)
{
  return self->n_forms == 1 ? self->objects.n_objects : form + 1;
}

static inline guint
plane_of (const GdgPlayers *self, guint index)
{
  return self->objects.objects[index] * self->shape.plane_words;
}

static inline GdgWord
find_in_word (const GdgPlayers *self, const GdgWord *board, guint form, guint word)
{
  GdgWord cells = G_MAXUINT64;

  for (guint i = form; i < end_of_form (self, form); i++)
    cells &= board[plane_of (self, i) + word];
  return cells;
}

guint
gdg_players_count (const GdgPlayers *self, const GdgWord *board, GdgAgent *agent)
{
  guint count = 0;

  for (guint form = 0; form < self->n_forms; form++)
    for (guint word = 0; word < self->shape.plane_words; word++)
      for (GdgWord cells = find_in_word (self, board, form, word); cells != 0;)
        {
          if (++count > 1)
            return count;
          *agent = (GdgAgent){ word * GDG_WORD_BITS + gdg_word_pop (&cells), form };
        }
  return count;
}

gboolean
gdg_players_stand_on (const GdgPlayers *self, const GdgWord *board, guint cell)
{
  for (guint form = 0; form < self->n_forms; form++)
    if ((find_in_word (self, board, form, cell / GDG_WORD_BITS) >> cell % GDG_WORD_BITS & 1) != 0)
      return TRUE;
  return FALSE;
}

void
gdg_players_put (const GdgPlayers *self, GdgWord *board, GdgAgent agent)
{
  for (guint i = agent.form; i < end_of_form (self, agent.form); i++)
    gdg_bit_set (board + plane_of (self, i), agent.cell);
}

void
gdg_players_remove_all (const GdgPlayers *self, GdgWord *board)
{
  for (guint form = 0; form < self->n_forms; form++)
    for (guint word = 0; word < self->shape.plane_words; word++)
      {
        GdgWord cells = find_in_word (self, board, form, word);

        for (guint i = form; i < end_of_form (self, form); i++)
          board[plane_of (self, i) + word] &= ~cells;
      }
}

gboolean
gdg_players_collide_with (const GdgScript *script, guint object)
{
  const GdgScriptSet *players = gdg_script_get_players (script);

  for (guint i = 0; i < players->n_objects; i++)
    if (gdg_script_get_object (script, players->objects[i])->layer
        == gdg_script_get_object (script, object)->layer)
      return TRUE;
  return FALSE;
}

GStrv
gdg_players_list_agent_states (const GdgScript *script)
{
  GStrv names = g_new0 (char *, count_forms (script) + 1);

  for (guint form = 1; form < count_forms (script); form++)
    names[form - 1] = g_utf8_strdown (
        gdg_script_get_object (script, gdg_script_get_players (script)->objects[form])->name, -1);
  return names;
}
