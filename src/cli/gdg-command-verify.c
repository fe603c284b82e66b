#include "cli/gdg-cli.h"
#include "verify/gdg-explain.h"
#include "verify/traces/gdg-trace.h"

#include <glib/gi18n.h>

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
append_answer (GString *out, const char *key, GdgAnswer answer)
{
  static const char *const words[] = { "null", "false", "true" };

  g_string_append_printf (out, ", \"%s\": %s", key, words[answer]);
}

static void
append_names (GString *out, const char *key, const GPtrArray *units)
{
  g_string_append_printf (out, ", \"%s\": [", key);
  for (guint i = 0; i < units->len; i++)
    gdg_json_append_string (g_string_append (out, i > 0 ? ", " : ""),
                            ((const GdgUnit *) units->pdata[i])->item->name);
  g_string_append_c (out, ']');
}

static void
append_counterexample (const GdgCommand *self, const GdgEvidence *evidence)
{
  const GdgTerminal *terminals = evidence->unit->alphabet->terminals;
  g_auto (GStrv) moves = find_moves (self, evidence);
  GString *out = g_string_append (self->out, ", \"counterexample\": [");

  for (guint i = 0; i < evidence->sequence->len; i++)
    {
      GdgTraversal traversal = g_array_index (evidence->sequence, GdgTraversal, i);

      gdg_json_append_string (g_string_append (out, i > 0 ? ", [" : "["),
                              terminals[traversal.entry].name);
      gdg_json_append_string (g_string_append (out, ", "), terminals[traversal.exit].name);
      g_string_append_c (out, ']');
    }
  g_string_append (out, moves != NULL ? "], \"moves\": [" : "");
  for (guint i = 0; moves != NULL && moves[i] != NULL; i++)
    gdg_json_append_string (g_string_append (out, i > 0 ? ", " : ""), moves[i]);
  g_string_append_c (out, ']');
}

static void
append_problems (GString *out, const char *key, const GPtrArray *problems)
{
  g_string_append_printf (out, ", \"%s\": [", key);
  for (guint i = 0; i < problems->len; i++)
    {
      const GdgProblem *problem = problems->pdata[i];

      g_string_append_printf (out, "%s{\"kind\": \"%s\", \"item\": ", i > 0 ? ", " : "",
                              gdg_problem_kind_name (problem->kind));
      gdg_json_append_string (out, problem->unit->item->name);
      gdg_json_append_string (g_string_append (out, ", \"message\": "), problem->message);
      g_string_append_c (out, '}');
    }
  g_string_append_c (out, ']');
}

static void
append_verdict (const GdgCommand *self, const GdgVerdict *verdict)
{
  GString *out = self->out;

  gdg_json_append_string (g_string_append (out, "{\"name\": "), verdict->unit->item->name);
  append_answer (out, "holds", verdict->holds);
  if (gdg_verdict_get_obstacle (verdict) != NULL)
    gdg_json_append_string (g_string_append (out, ", \"reason\": "),
                            gdg_verdict_get_obstacle (verdict)->message);
  if (verdict->unit->item->check != NULL || verdict->unit->sequence != NULL)
    append_answer (out, "checkable",
                   verdict->error == NULL ? verdict->checkable : GDG_ANSWER_UNKNOWN);
  if (verdict->holds == GDG_ANSWER_NO)
    append_counterexample (self, gdg_verdict_get_counterexample (verdict));
  append_answer (out, "buildable", verdict->buildable);

  append_problems (out, "problems", verdict->audit.problems);
  append_problems (out, "trusts", verdict->audit.trusted);
  append_names (out, "assumes", verdict->audit.assumptions);
  append_names (out, "postselections", verdict->audit.selections);
  append_names (out, "unknown_orders", verdict->audit.unknown_orders);
  append_names (out, "levels", verdict->audit.levels);
  append_names (out, "failing_parts", verdict->culprits);
  if (verdict->audit.rules != NULL)
    gdg_json_append_string (g_string_append (out, ", \"rules\": "), verdict->audit.rules);
  else
    g_string_append (out, ", \"rules\": null");
  g_string_append_c (out, '}');
}

static void
print_json (const GdgCommand *self, const GPtrArray *verdicts)
{
  g_string_append (self->out, "{\"items\": [");
  for (guint i = 0; i < verdicts->len; i++)
    {
      g_string_append (self->out, i > 0 ? ",\n           " : "");
      append_verdict (self, verdicts->pdata[i]);
    }
  g_string_append (self->out, "]}\n");
}

static void
print_line (GString *out, const char *indent, const char *text)
{
  gdg_cli_append_cell (g_string_append (out, indent), text, 0);
  g_string_append_c (out, '\n');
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
        print_line (self->out, "\n", verdict->unit->item->name);
      has_heading = TRUE;
      print_line (self->out, "  ", sentence->text);

      g_auto (GStrv) moves =
          sentence->evidence != NULL ? find_moves (self, sentence->evidence) : NULL;
      for (guint t = 0; moves != NULL && moves[t] != NULL; t++)
        {
          g_autofree char *traversal =
              gdg_alphabet_describe (sentence->evidence->unit->alphabet,
                                     g_array_index (sentence->evidence->sequence, GdgTraversal, t));

          gdg_cli_append_cell (g_string_append (self->out, "    "), traversal, 0);
          print_line (self->out, ":  ", moves[t]);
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
  print_line (out, "", cells[4]);
}

static void
print_table (const GdgCommand *self, const GPtrArray *verdicts)
{
  const char *answers[] = { _ ("unknown"), _ ("no"), _ ("yes") };
  GStrv cites = self->model->project->cites;
  guint width = gdg_cli_measure (_ ("Item"));

  if (verdicts->len == 0)
    {
      print_line (self->out, "", _ ("Nothing is claimed. Name an item to audit it."));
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
  print_line (self->out, "\n", _ ("Cited, not checked"));
  for (; *cites != NULL; cites++)
    print_line (self->out, "  ", *cites);
}

static GPtrArray *
choose_units (const GdgCommand *self, GError **error)
{
  g_autoptr (GPtrArray) units = g_ptr_array_new ();
  GStrv names = self->options->arguments + 1;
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

GdgExit
gdg_command_verify (GdgCommand *self)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) chosen = choose_units (self, &error);
  gboolean fails = FALSE, is_unknown = FALSE;

  if (chosen == NULL)
    return gdg_command_fail (self, error);

  const GdgUnit *const *units = (const GdgUnit *const *) chosen->pdata;
  if (!gdg_command_check_units (self, self->options->arguments[1] != NULL ? units : NULL,
                                self->options->arguments[1] != NULL ? chosen->len : 0, TRUE))
    return GDG_EXIT_BAD_INPUT;

  g_autoptr (GPtrArray) verdicts =
      gdg_verify (self->model, units, chosen->len, self->cache, self->run);
  for (guint i = 0; i < verdicts->len; i++)
    {
      const GdgVerdict *verdict = verdicts->pdata[i];

      fails |= verdict->holds == GDG_ANSWER_NO
               || (self->options->buildable && verdict->buildable == GDG_ANSWER_NO);
      if (verdict->error != NULL
          && gdg_command_fail_on (self, verdict->unit, verdict->error) != GDG_EXIT_LIMIT)
        return GDG_EXIT_BAD_INPUT;
      is_unknown |= verdict->error != NULL
                    || (self->options->buildable && verdict->buildable == GDG_ANSWER_UNKNOWN);
    }
  (self->options->json ? print_json : print_table) (self, verdicts);
  if (fails)
    return GDG_EXIT_FAILS;
  return is_unknown ? GDG_EXIT_LIMIT : GDG_EXIT_DONE;
}
