#include "verify/gdg-explain.h"

#include "verify/gdg-library.h"

#include <glib/gi18n.h>

#define MAX_NAMED_PARTS 6

static void
sentence_free (gpointer data)
{
  g_free (((GdgSentence *) data)->text);
  g_free (data);
}

G_GNUC_PRINTF (3, 4)

static GdgSentence *
say (GPtrArray *sentences, GdgTone tone, const char *format, ...)
{
  GdgSentence *sentence = g_new0 (GdgSentence, 1);
  va_list arguments;

  va_start (arguments, format);
  *sentence = (GdgSentence){ tone, g_strdup_vprintf (format, arguments), NULL };
  va_end (arguments);
  g_ptr_array_add (sentences, sentence);
  return sentence;
}

char *
gdg_explain_fault (const char *text)
{
  GString *sentence =
      g_string_append_unichar (g_string_new (NULL), g_unichar_totitle (g_utf8_get_char (text)));

  g_string_append (sentence, g_utf8_next_char (text));
  if (!g_str_has_suffix (text, "?") && !g_str_has_suffix (text, "."))
    g_string_append_c (sentence, '.');
  return g_string_free (sentence, FALSE);
}

const char *
gdg_explain_status (const GdgVerdict *verdict, GdgTone *tone)
{
  GdgTone unused;

  tone = tone != NULL ? tone : &unused;
  *tone = GDG_TONE_BAD;
  if (gdg_unit_get_fault (verdict->unit) != NULL)
    return _ ("error");
  if (verdict->holds == GDG_ANSWER_NO)
    return _ ("fails");
  *tone = GDG_TONE_UNKNOWN;
  if (verdict->holds == GDG_ANSWER_UNKNOWN)
    return _ ("unknown");
  *tone = GDG_TONE_NEUTRAL;
  if (!gdg_item_has_claim (verdict->unit->item))
    return _ ("no claim");
  *tone = verdict->buildable == GDG_ANSWER_YES ? GDG_TONE_GOOD : GDG_TONE_WARNING;
  return _ ("holds");
}

static void
explain_error (GPtrArray *sentences, const GdgVerdict *verdict)
{
  const GdgUnit *unit = verdict->unit;

  if (gdg_unit_get_fault (unit) != NULL)
    {
      g_autofree char *fault = gdg_explain_fault (gdg_unit_get_fault (unit));

      say (sentences, GDG_TONE_BAD, "%s", fault);
      return;
    }
  say (sentences, GDG_TONE_UNKNOWN, _ ("The answer is unknown. %s"), verdict->error->message);
  if (verdict->error->domain == GDG_ERROR && gdg_alphabet_takes_cargo (unit->alphabet))
    say (sentences, GDG_TONE_NEUTRAL, "%s", gdg_explain_block_intake ());
}

static void
explain_equivalence (GPtrArray *sentences, const GdgVerdict *verdict)
{
  const GdgEvidence *evidence = &verdict->difference;
  const char *spec = verdict->unit->spec->item->name;

  if (verdict->equivalent == GDG_ANSWER_YES)
    {
      say (sentences, verdict->spec_flaw == GDG_FLAW_NONE ? GDG_TONE_GOOD : GDG_TONE_NEUTRAL,
           gdg_unit_can_break (verdict->unit)
               ? _ ("After post-selection it behaves exactly like “%s”.")
               : _ ("It behaves exactly like “%s”."),
           spec);
      return;
    }

  g_autofree char *sequence =
      gdg_alphabet_describe_sequence (evidence->unit->alphabet, evidence->sequence);
  if (verdict->differs_in_finishing && evidence->sequence->len == 0)
    say (sentences, GDG_TONE_BAD,
         verdict->difference_is_extra ? _ ("It is finished from the start, and “%s” is not.")
                                      : _ ("It is not finished at the start, and “%s” is."),
         spec);
  else if (verdict->differs_in_finishing)
    say (sentences, GDG_TONE_BAD,
         verdict->difference_is_extra ? _ ("After %s it is finished, and “%s” is not.")
                                      : _ ("After %s it is not finished, and “%s” is."),
         sequence, spec)
        ->evidence = evidence;
  else if (verdict->difference_is_extra)
    say (sentences, GDG_TONE_BAD, _ ("It allows %s, which “%s” does not."), sequence, spec)
        ->evidence = evidence;
  else if (evidence->n_allowed == evidence->sequence->len)
    say (sentences, GDG_TONE_BAD, _ ("It is broken after %s, which “%s” allows."), sequence, spec)
        ->evidence = evidence;
  else
    say (sentences, GDG_TONE_BAD, _ ("It does not allow %s, which “%s” does."), sequence, spec)
        ->evidence = evidence;
}

static char *
describe_flaw (GdgFlaw flaw, const char *sequence)
{
  switch (flaw)
    {
    case GDG_FLAW_START_BROKEN:
      return g_strdup_printf (
          _ ("It is not checkable: it is broken from the start, as %s is not allowed."), sequence);
    case GDG_FLAW_CHECK_NOT_OFFERED:
      return g_strdup_printf (
          _ ("It is not checkable: it is not broken, yet it refuses the check that ends %s."),
          sequence);
    case GDG_FLAW_STRAY_EXIT:
      return g_strdup_printf (
          _ ("It is not checkable: %s leaves by the check’s exit without being the check."),
          sequence);
    case GDG_FLAW_GOES_ON:
      return g_strdup_printf (
          _ ("It is not checkable: it can still be used after the check, as in %s."), sequence);
    case GDG_FLAW_CHECK_PORT_USED:
      return g_strdup_printf (
          _ ("It is not checkable: %s uses a port of the check and can still pass it."), sequence);
    default:
      return g_strdup_printf (
          _ ("It is not checkable: the last traversal of %s mends a broken state."), sequence);
    }
}

static void
explain_check (GPtrArray *sentences, const GdgVerdict *verdict)
{
  const GdgUnit *unit = verdict->unit;

  if (verdict->checkable == GDG_ANSWER_NO)
    {
      g_autofree char *sequence = gdg_alphabet_describe_sequence (
          verdict->flaw_evidence.unit->alphabet, verdict->flaw_evidence.sequence);
      g_autofree char *text = describe_flaw (verdict->flaw, sequence);

      say (sentences, GDG_TONE_BAD, "%s", text)->evidence = &verdict->flaw_evidence;
    }
  else if (gdg_unit_has_check (unit))
    say (sentences, GDG_TONE_GOOD, _ ("It is checkable: %s → %s works just when it is unbroken."),
         unit->item->check[0], unit->item->check[1]);
  else
    say (sentences, GDG_TONE_GOOD,
         _ ("It is checkable: it starts unbroken, and once broken it stays so."));
}

static void
explain_spec_flaw (GPtrArray *sentences, const GdgVerdict *verdict)
{
  const GdgEvidence *evidence = &verdict->spec_flaw_evidence;
  g_autofree char *sequence =
      gdg_alphabet_describe_sequence (evidence->unit->alphabet, evidence->sequence);
  g_autofree char *text = describe_flaw (verdict->spec_flaw, sequence);

  say (sentences, GDG_TONE_BAD, _ ("Its specification “%s” fails its own check. %s"),
       verdict->unit->spec->item->name, text)
      ->evidence = evidence;
}

char *
gdg_explain_names (const GPtrArray *units)
{
  GString *names = g_string_new (NULL);

  for (guint i = 0; i < units->len; i++)
    g_string_append_printf (names, "%s“%s”", i > 0 ? ", " : "",
                            ((const GdgUnit *) units->pdata[i])->item->name);
  return g_string_free (names, FALSE);
}

/* Those that have @blame and, unless it is NULL, are made of @culprit. */
static char *
name_parts (const GdgVerdict *verdict, GdgBlame blame, const GdgUnit *culprit, guint *count)
{
  const GdgUnit *unit = verdict->unit;
  GString *names = g_string_new (NULL);

  *count = 0;
  for (guint i = 0; verdict->part_blames != NULL && i < unit->n_parts && *count <= MAX_NAMED_PARTS;
       i++)
    {
      if (verdict->part_blames[i] != blame
          || (culprit != NULL && !gdg_unit_contains (unit->parts[i], culprit)))
        continue;
      if (++*count > MAX_NAMED_PARTS)
        g_string_append (names, ", …");
      else
        g_string_append_printf (names, "%s“%s”", *count > 1 ? ", " : "",
                                gdg_item_part (unit->item, i)->name);
    }
  return g_string_free (names, FALSE);
}

static void
explain_culprits (GPtrArray *sentences, const GdgVerdict *verdict)
{
  guint count;

  for (guint i = 0; i < verdict->culprits->len; i++)
    {
      const GdgUnit *culprit = verdict->culprits->pdata[i];
      g_autofree char *parts = name_parts (verdict, GDG_BLAME_FAILS, culprit, &count);

      if (count == 0)
        say (sentences, GDG_TONE_BAD, _ ("It is made of “%s”, which fails its own claim."),
             culprit->item->name);
      else
        say (sentences, GDG_TONE_BAD,
             ngettext ("Look at the part %s: “%s” fails its own claim.",
                       "Look at the parts %s: “%s” fails its own claim.", count),
             parts, culprit->item->name);
    }

  g_autofree char *suspects = name_parts (verdict, GDG_BLAME_SUSPECT, NULL, &count);
  if (count > 0)
    say (
        sentences, GDG_TONE_WARNING,
        ngettext (
            "No part fails a claim of its own. Look at the wires, and at %s, which claims nothing.",
            "No part fails a claim of its own. Look at the wires, and at %s, which claim nothing.",
            count),
        suspects);
}

static void
explain_audit (GPtrArray *sentences, const GdgVerdict *verdict)
{
  const GdgAudit *audit = &verdict->audit;

  for (guint i = 0; i < audit->problems->len; i++)
    {
      const GdgProblem *problem = audit->problems->pdata[i];

      if (problem->unit == verdict->unit)
        say (sentences, GDG_TONE_WARNING, _ ("Not buildable. %s"), problem->message);
      else
        say (sentences, GDG_TONE_WARNING, _ ("Not buildable, because of “%s”. %s"),
             problem->unit->item->name, problem->message);
    }
  if (verdict->error == NULL && verdict->buildable == GDG_ANSWER_UNKNOWN && audit->error != NULL)
    say (sentences, GDG_TONE_UNKNOWN, _ ("Whether it is buildable is unknown. %s"),
         audit->error->message);

  if (audit->rules != NULL && verdict->buildable == GDG_ANSWER_YES)
    say (sentences, GDG_TONE_GOOD, _ ("It is buildable under the rules %s."), audit->rules)
        ->is_proviso = TRUE;
  else if (audit->rules != NULL)
    say (sentences, GDG_TONE_NEUTRAL, _ ("The rules are %s."), audit->rules)->is_proviso = TRUE;
  else if (verdict->buildable == GDG_ANSWER_YES && gdg_unit_get_table (verdict->unit) == NULL)
    say (sentences, GDG_TONE_GOOD,
         _ ("It is buildable, and has no grid that ties it to any rules."))
        ->is_proviso = TRUE;
}

/* An unknown order is among the problems already. */
static void
explain_provisos (GPtrArray *sentences, const GdgAudit *audit)
{
  g_autofree char *assumed = gdg_explain_names (audit->assumptions);
  g_autofree char *selected = gdg_explain_names (audit->selections);
  g_autofree char *levels = gdg_explain_names (audit->levels);

  for (guint i = 0; i < audit->trusted->len; i++)
    say (sentences, GDG_TONE_WARNING, "%s",
         ((const GdgProblem *) audit->trusted->pdata[i])->message)
        ->is_proviso = TRUE;
  if (*assumed != '\0')
    say (sentences, GDG_TONE_WARNING, _ ("It assumes these hand-written gadgets: %s."), assumed)
        ->is_proviso = TRUE;
  if (*selected != '\0')
    say (sentences, GDG_TONE_NEUTRAL, _ ("It rests on these post-selections: %s."), selected)
        ->is_proviso = TRUE;
  if (*levels != '\0')
    say (sentences, GDG_TONE_NEUTRAL,
         _ ("It takes the start and the goals of %s to be plain floor."), levels)
        ->is_proviso = TRUE;
}

GPtrArray *
gdg_explain (const GdgVerdict *verdict)
{
  GPtrArray *sentences = g_ptr_array_new_with_free_func (sentence_free);
  const GdgAutomaton *gadget = verdict->gadgets[GDG_VIEW_POSTSELECTED];

  if (verdict->error == NULL && gdg_unit_get_compiled (verdict->unit) != NULL)
    {
      say (sentences, GDG_TONE_NEUTRAL, _ ("It is a game, which claims nothing itself."));
      return sentences;
    }
  if (verdict->error != NULL)
    explain_error (sentences, verdict);
  else
    {
      if (verdict->spec_flaw != GDG_FLAW_NONE)
        explain_spec_flaw (sentences, verdict);
      if (verdict->checkable == GDG_ANSWER_NO && verdict->equivalent != GDG_ANSWER_NO)
        explain_check (sentences, verdict);
      if (verdict->equivalent != GDG_ANSWER_UNKNOWN)
        explain_equivalence (sentences, verdict);
      if (verdict->checkable == GDG_ANSWER_YES
          || (verdict->checkable == GDG_ANSWER_NO && verdict->equivalent == GDG_ANSWER_NO))
        explain_check (sentences, verdict);
      explain_culprits (sentences, verdict);
    }

  g_autofree char *known = gadget != NULL && verdict->checkable != GDG_ANSWER_NO
                               ? gdg_library_recognise (gadget, verdict->unit)
                               : NULL;
  if (known != NULL)
    say (sentences, GDG_TONE_NEUTRAL,
         gdg_unit_can_break (verdict->unit) ? _ ("After post-selection: %s") : "%s", known);
  if (verdict->error == NULL && verdict->unit->alphabet->n_ports == 0 && !verdict->unit->is_level)
    say (sentences, GDG_TONE_NEUTRAL, _ ("It has no ports yet, so the agent cannot get in."));
  if (verdict->marks != NULL && !gdg_unit_has_check (verdict->unit)
      && verdict->marks[0] == GDG_STATE_BROKEN && verdict->audit.error == NULL
      && !gdg_audit_is_won_inside (&verdict->audit))
    say (sentences, GDG_TONE_WARNING,
         _ ("It can never be finished, so no level with it can be won."));
  if (verdict->unit->warning != NULL)
    {
      g_autofree char *warning = gdg_explain_fault (verdict->unit->warning);

      say (sentences, GDG_TONE_WARNING, "%s", warning);
    }
  explain_audit (sentences, verdict);
  explain_provisos (sentences, &verdict->audit);
  return sentences;
}

const char *
gdg_explain_block_intake (void)
{
  return _ ("On its own it can be fed any number of blocks. Look at it inside its system, where it "
            "gets only a few.");
}
