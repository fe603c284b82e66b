#include "cli/gdg-cli.h"
#include "verify/gdg-explain.h"
#include "verify/traces/gdg-trace.h"

#include <glib/gi18n.h>

static struct
{
  gboolean buildable, json;
} given;

static const GOptionEntry entries[] = {
  GDG_FLAG ("buildable", given.buildable, N_ ("Also fail if an item is not buildable")),
  GDG_FLAG ("json", given.json, N_ ("Print JSON")),
  G_OPTION_ENTRY_NULL,
};

/* The moves for each traversal of the evidence that can be played. NULL at a limit. */
static GStrv
find_moves (const GdgCommand *self, const GdgEvidence *evidence)
{
  g_autoptr (GdgRun) run = gdg_run_branch (self->run, 0);
  g_autoptr (GArray) sequence = gdg_evidence_get_playable (evidence);
  g_autoptr (GdgTrace) trace =
      gdg_trace_new (self->model, evidence->unit, sequence, self->cache, run, NULL);

  if (trace == NULL)
    return NULL;

  g_auto (GStrv) moves = g_new0 (char *, evidence->n_allowed + 1);
  for (guint i = 0; i < evidence->n_allowed; i++)
    {
      if (!gdg_run_tick (run, i + 1))
        return NULL;
      moves[i] = gdg_trace_describe (trace, i);
    }
  return g_steal_pointer (&moves);
}

static void
put_answer (GString *out, const char *key, GdgAnswer answer)
{
  if (answer == GDG_ANSWER_UNKNOWN)
    gdg_json_put_string (out, key, NULL);
  else
    gdg_json_put_boolean (out, key, answer == GDG_ANSWER_YES);
}

static void
put_names (GString *out, const char *key, const GPtrArray *units)
{
  gdg_json_open (out, key, '[');
  for (guint i = 0; i < units->len; i++)
    gdg_json_put_string (out, NULL, ((const GdgUnit *) units->pdata[i])->item->name);
  gdg_json_close (out, ']');
}

static void
put_counterexample (const GdgCommand *self, const GdgEvidence *evidence)
{
  const GdgTerminal *terminals = evidence->unit->alphabet->terminals;
  g_auto (GStrv) moves = find_moves (self, evidence);

  gdg_json_open (self->out, "counterexample", '[');
  for (guint i = 0; i < evidence->sequence->len; i++)
    {
      GdgTraversal traversal = g_array_index (evidence->sequence, GdgTraversal, i);
      char *ends[] = { terminals[traversal.entry].name, terminals[traversal.exit].name, NULL };

      gdg_json_put_strings (self->out, NULL, ends);
    }
  gdg_json_close (self->out, ']');
  if (moves != NULL)
    gdg_json_put_strings (self->out, "moves", moves);
}

static void
put_problems (GString *out, const char *key, const GPtrArray *problems)
{
  gdg_json_open (out, key, '[');
  for (guint i = 0; i < problems->len; i++)
    {
      const GdgProblem *problem = problems->pdata[i];

      gdg_json_open (out, NULL, '{');
      gdg_json_put_string (out, "kind", gdg_problem_kind_name (problem->kind));
      gdg_json_put_string (out, "item", problem->unit->item->name);
      gdg_json_put_string (out, "message", problem->message);
      gdg_json_close (out, '}');
    }
  gdg_json_close (out, ']');
}

static void
put_verdict (const GdgCommand *self, const GdgVerdict *verdict)
{
  GString *out = self->out;

  gdg_json_open (out, NULL, '{');
  gdg_json_put_string (out, "name", verdict->unit->item->name);
  put_answer (out, "holds", verdict->holds);
  if (gdg_verdict_get_obstacle (verdict) != NULL)
    gdg_json_put_string (out, "reason", gdg_verdict_get_obstacle (verdict)->message);
  if (verdict->unit->item->check != NULL || gdg_unit_get_sequence (verdict->unit) != NULL)
    put_answer (out, "checkable", verdict->error == NULL ? verdict->checkable : GDG_ANSWER_UNKNOWN);
  if (verdict->holds == GDG_ANSWER_NO)
    put_counterexample (self, gdg_verdict_get_counterexample (verdict));
  put_answer (out, "buildable", verdict->buildable);

  put_problems (out, "problems", verdict->audit.problems);
  put_problems (out, "trusts", verdict->audit.trusted);
  put_names (out, "assumes", verdict->audit.assumptions);
  put_names (out, "postselections", verdict->audit.selections);
  put_names (out, "unknown_orders", verdict->audit.unknown_orders);
  put_names (out, "levels", verdict->audit.levels);
  put_names (out, "failing_parts", verdict->culprits);
  gdg_json_put_string (out, "rules", verdict->audit.rules);
  gdg_json_close (out, '}');
}

static void
print_json (const GdgCommand *self, const GPtrArray *verdicts)
{
  gdg_json_open (self->out, NULL, '{');
  gdg_json_open (self->out, "items", '[');

  guint column = (guint) self->out->len;
  for (guint i = 0; i < verdicts->len; i++)
    {
      if (i > 0)
        gdg_json_break_line (self->out, column);
      put_verdict (self, verdicts->pdata[i]);
    }
  gdg_json_close (self->out, ']');
  gdg_json_close (self->out, '}');
}

static void
print_details (const GdgCommand *self, const GdgVerdict *verdict)
{
  g_autoptr (GPtrArray) sentences = gdg_explain (verdict);
  gboolean has_heading = FALSE;

  for (guint i = 0; i < sentences->len; i++)
    {
      const GdgSentence *sentence = sentences->pdata[i];

      if (sentence->tone == GDG_TONE_GOOD
          || (sentence->tone == GDG_TONE_NEUTRAL && verdict->error == NULL
              && !sentence->is_proviso))
        continue;
      if (!has_heading)
        gdg_cli_print_line (self->out, "\n", verdict->unit->item->name);
      has_heading = TRUE;
      gdg_cli_print_line (self->out, "  ", sentence->text);

      g_auto (GStrv) moves =
          sentence->evidence != NULL ? find_moves (self, sentence->evidence) : NULL;
      for (guint t = 0; moves != NULL && moves[t] != NULL; t++)
        {
          g_autofree char *traversal =
              gdg_alphabet_describe (sentence->evidence->unit->alphabet,
                                     g_array_index (sentence->evidence->sequence, GdgTraversal, t));

          gdg_cli_append_cell (g_string_append (self->out, "    "), traversal, 0);
          gdg_cli_print_line (self->out, ":  ", moves[t]);
        }
    }
}

static void
print_row (GString *out, const char *const cells[5], guint name_width)
{
  gdg_cli_append_cell (out, cells[0], name_width + 2);
  gdg_cli_append_cell (out, cells[1], 18);
  gdg_cli_append_cell (out, cells[2], 10);
  gdg_cli_append_cell (out, cells[3], 12);
  gdg_cli_print_line (out, "", cells[4]);
}

static void
print_table (const GdgCommand *self, const GPtrArray *verdicts)
{
  const char *answers[] = { _ ("unknown"), _ ("no"), _ ("yes") };
  GStrv cites = self->model->project->cites;
  guint width = gdg_cli_measure (_ ("Item"));

  if (verdicts->len == 0)
    {
      gdg_cli_print_line (self->out, "", _ ("Nothing is claimed. Name an item to audit it."));
      return;
    }
  for (guint i = 0; i < verdicts->len; i++)
    width =
        MAX (width, gdg_cli_measure (((const GdgVerdict *) verdicts->pdata[i])->unit->item->name));
  print_row (
      self->out,
      (const char *[]){ _ ("Item"), _ ("Verdict"), _ ("States"), _ ("Buildable"), _ ("Rules") },
      width);
  for (guint i = 0; i < verdicts->len; i++)
    {
      const GdgVerdict *verdict = verdicts->pdata[i];
      g_autofree char *states = verdict->gadgets[0] != NULL
                                    ? g_strdup_printf ("%u", verdict->gadgets[0]->n_states)
                                    : g_strdup ("-");

      print_row (self->out,
                 (const char *[]){ verdict->unit->item->name, gdg_explain_status (verdict, NULL),
                                   states, answers[verdict->buildable],
                                   verdict->audit.rules != NULL ? verdict->audit.rules : "-" },
                 width);
    }
  for (guint i = 0; i < verdicts->len; i++)
    print_details (self, verdicts->pdata[i]);

  if (cites == NULL || *cites == NULL)
    return;
  gdg_cli_print_line (self->out, "\n", _ ("Cited, not checked"));
  for (; *cites != NULL; cites++)
    gdg_cli_print_line (self->out, "  ", *cites);
}

static GPtrArray *
choose_units (const GdgCommand *self, GError **error)
{
  g_autoptr (GPtrArray) units = g_ptr_array_new ();
  GStrv names = self->arguments + 1;
  const GdgUnit *only = gdg_command_find_only_unit (self);

  for (guint i = 0; *names == NULL && i < self->model->n_units; i++)
    if (&self->model->units[i] == only || gdg_item_has_claim (self->model->units[i].item))
      g_ptr_array_add (units, &self->model->units[i]);
  for (; *names != NULL; names++)
    {
      const GdgUnit *unit = gdg_model_require (self->model, *names, error);

      if (unit == NULL)
        return NULL;
      g_ptr_array_add (units, (gpointer) unit);
    }
  return g_steal_pointer (&units);
}

static GdgExit
run_verify (GdgCommand *self)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) chosen = choose_units (self, &error);
  gboolean fails = FALSE, is_unknown = FALSE;

  if (chosen == NULL)
    return gdg_command_fail (self, error);

  const GdgUnit *const *units = (const GdgUnit *const *) chosen->pdata;
  if (!gdg_command_check_units (self, self->arguments[1] != NULL ? units : NULL,
                                self->arguments[1] != NULL ? chosen->len : 0, TRUE))
    return GDG_EXIT_BAD_INPUT;

  g_autoptr (GPtrArray) verdicts =
      gdg_verify (self->model, units, chosen->len, self->cache, self->run);
  for (guint i = 0; i < verdicts->len; i++)
    {
      const GdgVerdict *verdict = verdicts->pdata[i];

      fails |= verdict->holds == GDG_ANSWER_NO
               || (given.buildable && verdict->buildable == GDG_ANSWER_NO);
      if (verdict->error != NULL
          && gdg_command_fail_on (self, verdict->unit, verdict->error) != GDG_EXIT_LIMIT)
        return GDG_EXIT_BAD_INPUT;
      is_unknown |=
          verdict->error != NULL || (given.buildable && verdict->buildable == GDG_ANSWER_UNKNOWN);
    }
  if (given.json)
    print_json (self, verdicts);
  else
    print_table (self, verdicts);
  if (fails)
    return GDG_EXIT_FAILS;
  return is_unknown ? GDG_EXIT_LIMIT : GDG_EXIT_DONE;
}

const GdgVerb gdg_verb_verify = { "verify", N_ ("Judge the claims of some items, or of all"),
                                  entries, run_verify };
