#include "verify/gdg-state-names.h"

#include "engine/gdg-showing.h"

#define MAX_NAMED_STATES 64
#define MAX_OUTCOMES 16
#define MAX_NAMES_A_STATE 2
/* For working out the table from another start, which only a name depends on. */
#define TRIAL_BUDGET 5000

typedef struct
{
  const GdgUnit *table;
  const GdgConstruction *construction;
  GHashTable *gadgets; /* by the table's state: its gadget from there, or NULL if too large */
  GdgRun *run;
} Namer;

static const GdgAutomaton *
get_gadget_from (const Namer *self, GdgWord state)
{
  g_autoptr (GdgRun) trial = gdg_run_branch (self->run, TRIAL_BUDGET);

  if (!g_hash_table_contains (self->gadgets, GUINT_TO_POINTER (state)))
    g_hash_table_insert (self->gadgets, GUINT_TO_POINTER (state),
                         gdg_synthesize_from (self->construction, &state, 1, TRUE, trial));
  return g_hash_table_lookup (self->gadgets, GUINT_TO_POINTER (state));
}

/* Whether @large allows every sequence that @small does. FALSE if either is unknown. */
static gboolean
allows_all (const GdgAutomaton *large, const GdgAutomaton *small)
{
  if (large == NULL || small == NULL)
    return FALSE;

  g_autofree guint8 *is_seen = g_new0 (guint8, (gsize) large->n_states * small->n_states);
  g_autoptr (GArray) pairs = g_array_set_size (g_array_new (FALSE, TRUE, sizeof (gsize)), 1);
  for (guint next = 0; next < pairs->len; next++)
    {
      gsize pair = g_array_index (pairs, gsize, next), state = pair % small->n_states;

      for (guint32 i = small->first[state]; i < small->first[state + 1]; i++)
        {
          guint32 target = gdg_automaton_step (large, (guint32) (pair / small->n_states),
                                               small->transitions[i].traversal);
          gsize reached = (gsize) target * small->n_states + small->transitions[i].target;

          if (target == GDG_NONE)
            return FALSE;
          if (!is_seen[reached])
            g_array_append_val (pairs, reached);
          is_seen[reached] = TRUE;
        }
    }
  return TRUE;
}

/* The agent may pass a button without pressing it, so a path can end in several states. One that
 * allows nothing more than another is no part of the name. */
static void
drop_lesser_states (const Namer *self, GArray *states)
{
  for (guint i = states->len; i-- > 0;)
    for (guint other = 0; other < states->len; other++)
      if (other != i
          && allows_all (get_gadget_from (self, g_array_index (states, GdgWord, other)),
                         get_gadget_from (self, g_array_index (states, GdgWord, i))))
        {
          g_array_remove_index (states, i);
          break;
        }
}

/* The names of the states of the table that @path can end in, if they are few. */
static char *
name_outcomes (const Namer *self, const GArray *path, const GdgAlphabet *alphabet)
{
  g_autoptr (GArray) translated = gdg_sequence_translate (path, alphabet, self->table->alphabet);
  GString *name = g_string_new (NULL);
  guint total = 0;

  for (guint i = 0; i < translated->len; i++)
    {
      GdgTraversal traversal = g_array_index (translated, GdgTraversal, i);

      if (MAX (traversal.entry, traversal.exit) >= self->table->alphabet->n_terminals)
        return g_string_free (name, FALSE);
    }

  g_autoptr (GArray) states = gdg_witness_list_outcomes (self->construction, translated,
                                                         MAX_OUTCOMES, &total, self->run, NULL);
  if (states == NULL || total > MAX_OUTCOMES)
    return g_string_free (name, FALSE);
  drop_lesser_states (self, states);
  for (guint i = 0; states->len <= MAX_NAMES_A_STATE && i < states->len; i++)
    g_string_append_printf (name, "%s%s", i > 0 ? " / " : "",
                            (const char *) gdg_unit_get_table (self->table)
                                ->state_names->pdata[g_array_index (states, GdgWord, i)]);
  return g_string_free (name, FALSE);
}

static void
gadget_free (gpointer gadget)
{
  if (gadget != NULL)
    gdg_automaton_unref (gadget);
}

/* Names that are bare numbers would be taken for state numbers, and repeated ones mislead. */
void
gdg_state_names_find (GdgVerdict *verdict, const GdgUnit *table,
                      const GdgConstruction *construction, GdgRun *run)
{
  g_autoptr (GHashTable) gadgets = g_hash_table_new_full (NULL, NULL, NULL, gadget_free);
  Namer namer = { table, construction, gadgets, run };

  for (GdgView view = 0; view < GDG_N_VIEWS && verdict->gadgets[view]->n_states <= MAX_NAMED_STATES;
       view++)
    {
      const GdgAutomaton *gadget = verdict->gadgets[view];
      GStrv names = verdict->names[view] = g_new0 (char *, gadget->n_states + 1);

      for (guint32 state = 0; state < gadget->n_states; state++)
        {
          g_autoptr (GArray) path = gdg_automaton_find_path (gadget, state);
          char *name = name_outcomes (&namer, path, gadget->alphabet);

          if (name[strspn (name, "0123456789 /")] == '\0'
              || g_strv_contains ((const char *const *) names, name)
              || (table != verdict->unit
                  && gdg_verdict_get_mark (verdict, view, state) != GDG_STATE_PLAIN))
            *name = '\0';
          names[state] = name;
        }
    }
}
