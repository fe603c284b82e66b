/* A sole player is not in the state but in the place: past the terminals, there is one for each
 * cell in each form. The last place is for none or several, which the state then holds. */
#include "grid/scripted/gdg-scripted-room.h"

#include "grid/gdg-room.h"
#include "grid/gdg-step-text.h"
#include "grid/script/gdg-script-scope.h"
#include "grid/scripted/gdg-packing.h"
#include "grid/scripted/gdg-referee.h"
#include "grid/scripted/gdg-surroundings.h"

typedef struct
{
  GdgConstruction parent;
  GdgStage *stage;
  GdgPacking packing;
  guint crowd;
} Room;

/* One thread's. */
typedef struct
{
  GdgScriptRunner *runner;
  GdgSurroundings *surroundings;
  GdgReferee *referee;
  GdgWord *before, *after, *emptied;
} Scratch;

static void
scratch_free (gpointer data)
{
  Scratch *self = data;

  gdg_script_runner_free (self->runner);
  gdg_surroundings_free (self->surroundings);
  gdg_referee_free (self->referee);
  g_free (self->before);
  g_free (self);
}

static Scratch *
get_scratch (const Room *self, GdgMoves *out)
{
  gsize n_words = self->stage->shape.n_words;

  if (out->scratch == NULL)
    {
      Scratch *scratch = out->scratch = g_new0 (Scratch, 1);

      g_assert (out->run != NULL);
      out->free_scratch = scratch_free;
      scratch->runner = gdg_stage_make_runner (self->stage, out->run);
      scratch->surroundings = gdg_surroundings_new (self->stage, out->run);
      scratch->referee = gdg_referee_new (self->stage, out->run);
      scratch->before = g_new0 (GdgWord, 3 * n_words);
      scratch->after = scratch->before + n_words;
      scratch->emptied = scratch->after + n_words;
    }
  return out->scratch;
}

static GdgAgent
agent_at (const Room *self, guint place)
{
  guint n_terminals = self->parent.alphabet->n_terminals, n_forms = self->stage->players.n_forms;

  if (place < n_terminals)
    return gdg_stage_get_agent (self->stage, place);
  return (GdgAgent){ (place - n_terminals) / n_forms, (place - n_terminals) % n_forms };
}

static guint
place_of (const Room *self, GdgAgent agent)
{
  guint terminal = gdg_stage_get_terminal (self->stage, agent);

  return terminal != GDG_NONE ? terminal
                              : self->parent.alphabet->n_terminals
                                    + agent.cell * self->stage->players.n_forms + agent.form;
}

guint
gdg_leak_get_escape (GdgLeak leak, guint index, guint n_ports)
{
  return MIN (leak, GDG_LEAK_RING) * n_ports + (leak == GDG_LEAK_CONDITION ? 1 : 0) + index;
}

GdgLeak
gdg_leak_from_escape (guint escape, guint n_ports, guint *index)
{
  GdgLeak leak = GDG_LEAK_CONDITION;

  while (gdg_leak_get_escape (leak, 0, n_ports) > escape)
    leak--;
  *index = escape - gdg_leak_get_escape (leak, 0, n_ports);
  return leak;
}

/* Does nothing if @index is GDG_NONE. */
static void
add_leak (const Room *self, GdgLeak leak, guint index, const GdgWord *state, GdgAction action,
          GdgMoves *out)
{
  if (index != GDG_NONE)
    gdg_moves_add (out, GDG_MOVE_ESCAPE,
                   gdg_leak_get_escape (leak, index, self->parent.alphabet->n_ports), action,
                   state);
}

/* Plays @move from @place into `after`. Returns the new place, or GDG_NONE if the run fails. */
static guint
play (const Room *self, Scratch *scratch, guint place, GdgRoomMove *move, GdgRun *run)
{
  const GdgStage *stage = self->stage;
  GError *error = NULL;

  gdg_agent_join (stage, move->from, scratch->before, scratch->after);

  GdgScriptOutcome outcome = gdg_script_runner_move (scratch->runner, scratch->after, move->move);
  if (!gdg_stage_check_outcome (stage, scratch->runner, outcome, run, &error))
    {
      gdg_run_fail (run, error);
      return GDG_NONE;
    }
  if ((outcome & GDG_SCRIPT_CHANGED) == 0)
    {
      move->to = move->from;
      move->after = scratch->before;
      return place;
    }
  move->after = scratch->after;
  if (gdg_players_count (&stage->players, scratch->after, &move->to) != 1)
    {
      move->to = agent_at (self, self->crowd);
      return self->crowd;
    }
  gdg_players_remove_all (&stage->players, scratch->after);
  return place_of (self, move->to);
}

static guint32
find_escapes (const Room *self, Scratch *scratch, guint target)
{
  if (target != self->crowd)
    return gdg_stage_find_escapes (self->stage, scratch->after);
  gdg_words_copy (scratch->emptied, scratch->after, self->stage->shape.n_words);
  gdg_players_remove_all (&self->stage->players, scratch->emptied);
  return gdg_stage_find_escapes (self->stage, scratch->emptied);
}

static void
compare_with_level (const Room *self, const GdgWord *state, guint place, guint target,
                    const GdgRoomMove *move, GdgMoves *out)
{
  const GdgAlphabet *alphabet = self->parent.alphabet;
  guint terminal = place < alphabet->n_terminals ? place : target;
  guint port = terminal < alphabet->n_terminals ? alphabet->terminals[terminal].port : GDG_NONE;
  Scratch *scratch = get_scratch (self, out);

  if (!gdg_surroundings_agree (scratch->surroundings, port, move))
    add_leak (self, port != GDG_NONE ? GDG_LEAK_HALLWAY : GDG_LEAK_RING,
              port != GDG_NONE ? port : 0, state, (GdgAction){ 0 }, out);
  add_leak (self, GDG_LEAK_CONDITION, gdg_referee_judge_move (scratch->referee, move), state,
            (GdgAction){ 0 }, out);
}

static void
add_moves (const Room *self, const GdgWord *state, guint place, gboolean audits, GdgMoves *out)
{
  Scratch *scratch = get_scratch (self, out);
  GdgRoomMove move = { .before = scratch->before, .from = agent_at (self, place) };

  gdg_packing_unpack (&self->packing, state, scratch->before);
  for (const char *letter = gdg_script_get_moves (self->stage->grid->script); *letter != '\0';
       letter++)
    {
      move.move = (GdgScriptMove) *letter;

      guint target = play (self, scratch, place, &move, out->run);
      if (target == GDG_NONE)
        return;

      GdgAction action = gdg_room_make_action (move.from.cell, gdg_step_from_letter (*letter));
      gboolean is_taken = move.after != move.before;
      GdgWord escapes = is_taken ? find_escapes (self, scratch, target) : 0;
      if (escapes == 0 && is_taken)
        gdg_packing_update (&self->packing, gdg_moves_add (out, GDG_MOVE_GO, target, action, state),
                            move.before, move.after);
      if (escapes == 0 && audits)
        compare_with_level (self, state, place, target, &move, out);
      while (escapes != 0)
        add_leak (self, GDG_LEAK_ESCAPE, gdg_word_pop (&escapes), state, action, out);
    }
}

static void
room_step (const GdgConstruction *construction, const GdgWord *state, guint place, GdgMoves *out)
{
  add_moves ((const Room *) construction, state, place, FALSE, out);
}

static void
room_expand (const GdgConstruction *construction, const GdgWord *state, guint place, GdgMoves *out)
{
  const Room *self = (const Room *) construction;

  add_moves (self, state, place, TRUE, out);
  if (gdg_construction_is_exit (construction, place))
    {
      Scratch *scratch = get_scratch (self, out);

      gdg_moves_add (out, GDG_MOVE_LINK, place, (GdgAction){ 0 }, state);
      add_leak (self, GDG_LEAK_CONDITION,
                gdg_referee_judge_room (scratch->referee, scratch->before), state, (GdgAction){ 0 },
                out);
      if (!gdg_surroundings_can_pass_by (scratch->surroundings, scratch->before,
                                         agent_at (self, place).form))
        add_leak (self, GDG_LEAK_RING, 0, state, (GdgAction){ 0 }, out);
    }
  for (guint port = 0; place == self->crowd && port < construction->alphabet->n_ports; port++)
    if (gdg_players_stand_on (&self->stage->players, get_scratch (self, out)->before,
                              self->stage->port_cells[port]))
      add_leak (self, GDG_LEAK_CROWD, port, state, (GdgAction){ 0 }, out);
}

static gboolean
room_is_finished (const GdgConstruction *construction, const GdgWord *state)
{
  const Room *self = (const Room *) construction;
  g_autofree GdgWord *board = g_new (GdgWord, self->stage->shape.n_words);

  gdg_packing_unpack (&self->packing, state, board);
  return gdg_script_board_is_finished (self->stage->grid->script, &self->stage->shape, board);
}

static gboolean
room_finishes_in_passing (const GdgConstruction *construction, const GdgWord *state, guint place,
                          GdgMoves *out)
{
  const Room *self = (const Room *) construction;
  Scratch *scratch = get_scratch (self, out);

  gdg_packing_unpack (&self->packing, state, scratch->before);
  return gdg_referee_finishes_in_passing (scratch->referee, scratch->before,
                                          agent_at (self, place));
}

static void
room_clear (GdgConstruction *construction)
{
  Room *self = (Room *) construction;

  gdg_packing_clear (&self->packing);
  gdg_stage_free (self->stage);
}

gboolean
gdg_scripted_room_can_be_unfinished (const GdgGrid *grid)
{
  GdgCell ports[GDG_N_LETTERS];

  return gdg_script_get_facts (grid->script)->can_be_finished
         && gdg_grid_list_ports (grid, ports) > 0;
}

GdgConstruction *
gdg_scripted_room_new (const GdgGrid *grid, GdgRun *run, GError **error)
{
  static const GdgConstructionClass klass = { .expand = room_expand,
                                              .step = room_step,
                                              .is_finished = room_is_finished,
                                              .finishes_in_passing = room_finishes_in_passing,
                                              .clear = room_clear };
  GdgStage *stage = gdg_stage_new (grid, FALSE, run, error);
  GdgPacking packing;

  if (stage == NULL)
    return NULL;
  gdg_packing_init (&packing, stage);

  Room *self = gdg_construction_new (&klass, sizeof (Room), stage->alphabet, packing.n_bits);
  self->stage = stage;
  self->packing = packing;
  self->crowd = stage->alphabet->n_terminals + gdg_grid_size (grid) * stage->players.n_forms;
  self->parent.n_places = self->crowd + 1;
  self->parent.n_escapes = gdg_leak_get_escape (
      GDG_LEAK_CONDITION, gdg_script_count_conditions (grid->script), stage->alphabet->n_ports);
  self->parent.can_be_unfinished = gdg_scripted_room_can_be_unfinished (grid);
  return &self->parent;
}

GdgGrid *
gdg_scripted_room_to_grid (const GdgConstruction *room, const GdgWord *state)
{
  const Room *self = (const Room *) room;
  g_autofree GdgWord *board = g_new (GdgWord, self->stage->shape.n_words);

  gdg_packing_unpack (&self->packing, state, board);
  return gdg_scripted_grid_show (self->stage->grid, board);
}

gboolean
gdg_scripted_room_starts_neutral (const GdgConstruction *room)
{
  const GdgStage *stage = ((const Room *) room)->stage;
  GdgReferee *referee = gdg_referee_new (stage, NULL);
  guint condition = gdg_referee_judge_room (referee, stage->start);

  gdg_referee_free (referee);
  return condition == GDG_NONE && room_is_finished (room, room->start);
}
