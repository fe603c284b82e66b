/* A gadget shows only traversals, so it misses a win after which the agent cannot come out. An
 * item's ending is its gadget with one more port, at which the agent can leave wherever the item is
 * finished; see gdg-ending.h. Endings are worked out from the parts up, as gadgets are.
 *
 * Post-selection is sound only if no broken state leads to a win. So each state that it would
 * remove is looked at in the ending, for an entry that leads to such a win: a trap. */
#include "verify/audit/gdg-audit-endings.h"

#include "engine/gdg-ending.h"
#include "engine/gdg-system.h"
#include "grid/script/gdg-script-scope.h"
#include "verify/kinds/gdg-unit-class.h"

#include <glib/gi18n.h>

#define MAX_SHOWN_TRAVERSALS 12

struct GdgEndings
{
  const GdgEvaluation *evaluation;
  GHashTable *behaviours; /* by unit; the gadget of each is the ending */
  GHashTable *errors;     /* by unit */
};

typedef struct
{
  const GdgEndings *endings;
  const GdgUnit *unit;
} Job;

/* NULL without an error if it was not asked for. */
static const GdgSynthesis *
look_up (const GdgEndings *self, const GdgUnit *unit, GError **error)
{
  const GdgBehaviour *behaviour = g_hash_table_lookup (self->behaviours, unit);
  const GError *cause = g_hash_table_lookup (self->errors, unit);

  if (cause != NULL)
    g_propagate_error (error, g_error_copy (cause));
  return behaviour != NULL ? &behaviour->synthesis : NULL;
}

/* One more hallway joins the extra ports of the parts to that of the system. */
GdgAutomaton *
gdg_endings_find_for_system (const GdgEndings *self, const GdgUnit *unit, GdgAlphabet *alphabet,
                             GdgRun *run, GError **error)
{
  const GdgWiring *old = gdg_unit_get_wiring (unit);
  g_autofree GdgConstruction **parts = g_new0 (GdgConstruction *, unit->n_parts + 1);
  g_autoptr (GArray) hallways = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < unit->n_parts; i++)
    {
      const GdgUnit *part = unit->parts[i];
      const GdgSynthesis *ending = look_up (self, part, error);

      if (part->can_be_unfinished && ending == NULL)
        return NULL;
      parts[i] = ending != NULL ? ending->as_part
                                : gdg_behaviour_as_part (gdg_evaluation_get (self->evaluation, part,
                                                                             GDG_NEED_PART, NULL));
      for (guint end = old->first_end[i]; end < old->first_end[i + 1]; end++)
        g_array_append_val (hallways, old->ends[end].hallway);
      if (ending != NULL)
        g_array_append_val (hallways, old->n_hallways);
    }
  for (guint end = old->first_end[unit->n_parts]; end < old->n_ends; end++)
    g_array_append_val (hallways, old->ends[end].hallway);
  g_array_append_val (hallways, old->n_hallways);

  g_autoptr (GdgWiring) wiring = gdg_system_wire_within (
      alphabet, parts, unit->n_parts, (const guint *) (gconstpointer) hallways->data);
  g_autoptr (GdgNest) nest = gdg_evaluation_peek (self->evaluation, unit)->nest != NULL
                                 ? gdg_nest_new (wiring, parts, 1, TRUE, run, error)
                                 : gdg_nest_new_flat (wiring, parts, 1, error);
  return nest != NULL ? gdg_ending_synthesize (gdg_nest_get_top (nest), alphabet, run, error)
                      : NULL;
}

/* Applies the post-selection @unit to the ending of its item. */
static gboolean
select_states (GdgPostselection *selection, const GdgEndings *self, const GdgUnit *unit,
               GdgRun *run, GError **error)
{
  const GdgSynthesis *whole = look_up (self, unit->parts[0], error);

  return whole != NULL
         && gdg_postselect_by_sequence (selection, whole->gadget, gdg_unit_get_sequence (unit),
                                        unit->alphabet, run, error);
}

GdgAutomaton *
gdg_endings_find_for_postselection (const GdgEndings *self, const GdgUnit *unit,
                                    GdgAlphabet *alphabet, GdgRun *run, GError **error)
{
  g_auto (GdgPostselection) selection = { 0 };
  g_autoptr (GdgConstruction) kept =
      select_states (&selection, self, unit, run, error)
          ? gdg_ending_make_part (selection.whole, alphabet, selection.marks, run, error)
          : NULL;

  return kept != NULL ? gdg_ending_synthesize (kept, alphabet, run, error) : NULL;
}

static GdgBehaviour *
compute_ending (gconstpointer data, GdgRun *run, GError **error)
{
  const GdgEndings *self = ((const Job *) data)->endings;
  const GdgUnit *unit = ((const Job *) data)->unit;
  g_autoptr (GdgAlphabet) alphabet = gdg_ending_make_alphabet (unit->alphabet);
  g_autoptr (GdgBehaviour) behaviour = gdg_behaviour_new ();
  GdgSynthesis *result = &behaviour->synthesis;

  if (gdg_unit_get_class (unit)->find_ending != NULL)
    result->gadget = gdg_unit_get_class (unit)->find_ending (self, unit, alphabet, run, error);
  else
    result->gadget = gdg_ending_synthesize (
        gdg_evaluation_peek (self->evaluation, unit)->construction, alphabet, run, error);
  if (result->gadget != NULL)
    result->as_part = gdg_ending_make_part (result->gadget, alphabet, NULL, run, error);
  return result->as_part != NULL ? g_steal_pointer (&behaviour) : NULL;
}

GdgEndings *
gdg_endings_new (const GdgUnit *const *units, guint n_units, const GdgEvaluation *evaluation,
                 GdgCache *cache, GdgRun *run)
{
  GdgEndings *self = g_new0 (GdgEndings, 1);
  g_autoptr (GPtrArray) closure = gdg_units_closure (units, n_units);

  self->evaluation = evaluation;
  self->behaviours = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) gdg_behaviour_unref);
  self->errors = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_error_free);
  for (guint i = 0; i < closure->len; i++)
    {
      const GdgUnit *unit = closure->pdata[i];

      if (!unit->can_be_unfinished)
        continue;

      g_autoptr (GdgRun) branch = gdg_run_branch (run, 0);
      g_autofree char *key = g_strconcat ("ending ", unit->behaviour_key, NULL);
      GError *error = NULL;
      GdgBehaviour *behaviour =
          gdg_cache_get (cache, key, compute_ending, &(Job){ self, unit }, branch, &error);
      if (behaviour != NULL)
        g_hash_table_insert (self->behaviours, (gpointer) unit, behaviour);
      else
        g_hash_table_insert (self->errors, (gpointer) unit, error);
    }
  return self;
}

void
gdg_endings_free (GdgEndings *self)
{
  g_hash_table_unref (self->behaviours);
  g_hash_table_unref (self->errors);
  g_free (self);
}

/* How to get into the first trap that is met from a state with @mark; NULL if there is none. */
static char *
describe_trap (const GdgPostselection *selection, GdgStateMark mark)
{
  const GdgAutomaton *ending = selection->whole;

  for (guint32 state = 0; state < ending->n_states; state++)
    {
      guint entry =
          selection->marks[state] == mark ? gdg_ending_find_trap (ending, state) : GDG_NONE;

      if (entry == GDG_NONE)
        continue;

      const char *name = ending->alphabet->terminals[entry].name;
      g_autoptr (GArray) path = gdg_automaton_find_path (ending, state);
      if (path->len == 0)
        return g_strdup_printf (_ ("at the start, by going in at %s"), name);

      gboolean is_long = path->len > MAX_SHOWN_TRAVERSALS;
      g_autofree char *way = gdg_alphabet_describe_sequence (
          ending->alphabet, g_array_set_size (path, MIN (path->len, MAX_SHOWN_TRAVERSALS)));
      return g_strdup_printf (_ ("after %s%s, by going in at %s"), way, is_long ? ", …" : "", name);
    }
  return NULL;
}

static gboolean
report_broken_trap (GdgAudit *self, const GdgUnit *unit, const GdgPostselection *selection)
{
  g_autofree char *how = describe_trap (selection, GDG_STATE_BROKEN);

  if (how != NULL)
    gdg_problems_add (self->problems, GDG_PROBLEM_WON_INSIDE, unit,
                      _ ("It can be finished from a state that counts as broken: %s. The agent is "
                         "then shut in, but the game may be won."),
                      how);
  return how != NULL;
}

/* A trap in a state that is not broken does no harm to the item alone. Whether it does in a level
 * is found out when that is audited as a system, so only @is_whole need own up to it. */
static gboolean
audit_unit (GdgAudit *self, const GdgUnit *unit, gboolean is_whole, const GdgEndings *endings,
            GdgRun *run, GError **error)
{
  const GdgSynthesis *ending = look_up (endings, unit, error);
  g_auto (GdgPostselection) selection = { 0 };
  g_auto (GdgPostselection) own = { 0 };

  if (ending == NULL
      || (gdg_unit_get_sequence (unit) != NULL
          && !select_states (&selection, endings, unit, run, error)))
    return FALSE;
  if (gdg_unit_has_check (unit) ? !gdg_postselect_by_path (&own, ending->gadget, unit->check_entry,
                                                           unit->check_exit, run, error)
                                : !gdg_postselect_by_finishing (&own, ending->gadget, run, error))
    return FALSE;
  if ((gdg_unit_get_sequence (unit) != NULL && report_broken_trap (self, unit, &selection))
      || report_broken_trap (self, unit, &own) || !is_whole)
    return TRUE;

  g_autofree char *how = describe_trap (&own, GDG_STATE_PLAIN);
  if (how != NULL)
    gdg_problems_add (self->trusted, GDG_PROBLEM_WON_INSIDE, unit,
                      _ ("It takes on trust that no level is won with the agent shut in “%s”, "
                         "which can be finished that way: %s."),
                      unit->item->name, how);
  return TRUE;
}

/* The agent must then go on to that spot. A room that has one is a problem in itself. */
static gboolean
is_won_on_a_spot (const GPtrArray *closure)
{
  for (guint i = 0; i < closure->len; i++)
    {
      const GdgCompiled *game = gdg_unit_get_compiled (((const GdgUnit *) closure->pdata[i])->game);

      if (game != NULL && gdg_script_is_won_on_a_spot (game->script))
        return TRUE;
    }
  return FALSE;
}

void
gdg_audit_endings (GdgAudit *self, const GPtrArray *closure, const GdgEndings *endings, GdgRun *run)
{
  if (is_won_on_a_spot (closure))
    return;

  /* A trap that is reported would show up again in all that is made of it. */
  g_autoptr (GHashTable) trapped = g_hash_table_new (NULL, NULL);
  for (guint i = 0; i < closure->len; i++)
    {
      const GdgUnit *unit = closure->pdata[i];
      guint n_problems = self->problems->len;
      gboolean inherits = FALSE;

      for (guint part = 0; part < unit->n_parts; part++)
        inherits |= g_hash_table_contains (trapped, unit->parts[part]);
      if (unit->can_be_unfinished && !inherits
          && !audit_unit (self, unit, i + 1 == closure->len, endings, run,
                          self->error == NULL ? &self->error : NULL))
        return;
      if (inherits || self->problems->len > n_problems)
        g_hash_table_add (trapped, (gpointer) unit);
    }
}
