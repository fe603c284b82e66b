#include "verify/certificate/gdg-certificate-parts.h"

#include "engine/gdg-table.h"
#include "engine/nesting/gdg-pieces.h"
#include "grid/gdg-room.h"

typedef struct
{
  GString *automata, *steps;
  GHashTable *numbers; /* of the tables written so far, each of which it keeps */
  GdgMoves moves;
} Writer;

static void
write_moves (Writer *self, const GdgConstruction *table, GdgWord state, guint entry)
{
  gboolean has_escaped = FALSE;

  gdg_construction_list (table, table->klass->step, &state, entry, &self->moves);
  for (guint i = 0; i < self->moves.length; i++)
    {
      gboolean escapes = self->moves.moves[i].kind == GDG_MOVE_ESCAPE;

      /* The checker does not tell one escape from another. */
      if (escapes && has_escaped)
        continue;
      has_escaped |= escapes;
      g_string_append_printf (self->automata, "%s %u", escapes ? "escape" : "move", (guint) state);
      gdg_certificate_write_terminal (self->automata, table->alphabet, entry);
      if (!escapes)
        {
          gdg_certificate_write_terminal (self->automata, table->alphabet,
                                          self->moves.moves[i].target);
          g_string_append_printf (self->automata, " %u",
                                  (guint) *gdg_moves_state (&self->moves, i));
        }
      g_string_append_c (self->automata, '\n');
    }
}

static void
write_automaton (Writer *self, const GdgConstruction *table, guint number)
{
  const GdgAlphabet *alphabet = table->alphabet;
  g_autoptr (GString) unfinished = g_string_new (NULL);
  guint n_states = gdg_table_count_states (table);

  g_string_append_printf (self->automata, "\nautomaton A%u\n", number);
  gdg_certificate_write_list (self->automata, "ports", (const char *const *) alphabet->ports, TRUE);
  gdg_certificate_write_list (self->automata, "knows", (const char *const *) alphabet->agent_states,
                              FALSE);
  g_string_append (self->automata, "start 0\n");
  for (GdgWord state = 0; state < n_states; state++)
    if (!gdg_construction_is_finished (table, &state))
      g_string_append_printf (unfinished, " %u", (guint) state);
  if (unfinished->len > 0)
    g_string_append_printf (self->automata, "unfinished%s\n", unfinished->str);
  for (GdgWord state = 0; state < n_states; state++)
    for (guint entry = 0; entry < alphabet->n_terminals; entry++)
      write_moves (self, table, state, entry);
}

/* @table is a synthesized gadget as a part. */
static void
begin_step (Writer *self, const char *keyword, GdgConstruction *table)
{
  guint number = GPOINTER_TO_UINT (g_hash_table_lookup (self->numbers, table));

  if (number == 0)
    {
      number = g_hash_table_size (self->numbers) + 1;
      g_hash_table_insert (self->numbers, gdg_construction_ref (table), GUINT_TO_POINTER (number));
      write_automaton (self, table, number);
    }
  g_string_append_printf (self->steps, "%s A%u", keyword, number);
}

static void
write_port_on (GString *out, const GdgPieces *pieces, const GdgMerge *merge, guint hallway)
{
  for (guint i = 0; i < merge->n_members; i++)
    {
      const GdgPiece *member = gdg_pieces_at (pieces, merge->members[i]);

      for (guint port = 0; port < gdg_piece_count_ports (member); port++)
        if (gdg_pieces_get_end (pieces, member, port)->hallway == hallway)
          {
            g_string_append_printf (out, " %u.%u", i, port);
            return;
          }
    }
  g_assert_not_reached ();
}

static void
write_merges (Writer *self, const GdgPieces *pieces)
{
  for (guint i = 0; i < pieces->pieces->len; i++)
    {
      const GdgPiece *piece = gdg_pieces_at (pieces, i);

      if (piece->origin.recipe == NULL)
        continue;
      begin_step (self, "merge", piece->kind->construction);
      for (guint member = 0; member < piece->origin.n_members; member++)
        g_string_append_printf (self->steps, " %u", piece->origin.members[member]);
      g_string_append (self->steps, " ports");
      for (guint port = 0; port < gdg_piece_count_ports (piece); port++)
        write_port_on (self->steps, pieces, &piece->origin,
                       gdg_pieces_get_end (pieces, piece, port)->hallway);
      g_string_append_c (self->steps, '\n');
    }
}

static void
write_rooms (Writer *self, const GdgSplit *split)
{
  const GdgGrid *grid = gdg_room_get_board (split->room)->grid;
  const GdgPieces *pieces = gdg_nest_get_pieces (split->nest);

  for (guint i = 0; i < split->chambers.n_chambers; i++)
    {
      const GdgLikeness *likeness = &split->likenesses[i];

      g_string_append (self->steps, "room ");
      for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
        g_string_append_c (self->steps, "NESW"[likeness->ways[way]]);
      for (guint at = 0; at < likeness->n_cells; at++)
        g_string_append_printf (self->steps, " %d,%d", gdg_grid_cell (grid, likeness->cells[at]).y,
                                gdg_grid_cell (grid, likeness->cells[at]).x);
      g_string_append_c (self->steps, '\n');
    }
  for (guint i = 0; i < split->chambers.n_chambers; i++)
    if (gdg_pieces_at (pieces, i)->kind->n_states > 0)
      {
        begin_step (self, "piece", gdg_pieces_at (pieces, i)->kind->construction);
        g_string_append_printf (self->steps, " %u\n", i);
      }
  write_merges (self, pieces);
}

static gboolean
write_proof (Writer *self, const GdgUnit *unit, const GdgBehaviour *behaviour, GdgRun *run,
             GError **error)
{
  g_autoptr (GError) cause = NULL;
  g_autoptr (GdgSplit) split = behaviour->split != NULL ? gdg_split_ref (behaviour->split) : NULL;

  /* A small room does not keep its split. */
  if (behaviour->is_searched_whole)
    split = gdg_split_new (behaviour->construction, FALSE, run, &cause);
  if (cause != NULL)
    {
      g_propagate_error (error, g_steal_pointer (&cause));
      return FALSE;
    }

  gdg_certificate_write_item (g_string_append (self->steps, "\nprove"), unit);
  g_string_append_c (self->steps, '\n');
  if (split != NULL)
    write_rooms (self, split);
  if (behaviour->nest != NULL)
    write_merges (self, gdg_nest_get_pieces (behaviour->nest));
  begin_step (self, "whole", behaviour->synthesis.as_part);
  g_string_append_c (self->steps, '\n');
  return gdg_run_check (run, error);
}

gboolean
gdg_certificate_write_proofs (GString *out, const GPtrArray *items, const GdgEvaluation *evaluation,
                              GdgRun *run, GError **error)
{
  g_autoptr (GString) steps = g_string_new (NULL);
  g_autoptr (GHashTable) numbers =
      g_hash_table_new_full (NULL, NULL, (GDestroyNotify) gdg_construction_unref, NULL);
  Writer writer = { out, steps, numbers };
  gboolean going = TRUE;

  for (guint i = 0; going && i < items->len; i++)
    {
      const GdgBehaviour *behaviour = gdg_evaluation_peek (evaluation, items->pdata[i]);

      /* The checker makes a post-selection itself. */
      if (behaviour->construction != NULL && behaviour->synthesis.as_part != NULL)
        going = write_proof (&writer, items->pdata[i], behaviour, run, error);
    }
  gdg_moves_clear (&writer.moves);
  g_string_append_len (out, steps->str, (gssize) steps->len);
  return going;
}
