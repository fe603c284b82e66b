#include "project/gdg-explain.h"

#include "project/gdg-library.h"

#include <glib/gi18n.h>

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
  *tone = verdict->buildable == GDG_ANSWER_NO ? GDG_TONE_WARNING : GDG_TONE_GOOD;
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
  if (verdict->error->domain == GDG_ERROR && gdg_alphabet_takes_blocks (unit->alphabet))
    say (sentences, GDG_TONE_NEUTRAL, "%s", gdg_explain_block_intake ());
}

static void
explain_equivalence (GPtrArray *sentences, const GdgVerdict *verdict)
{
  const GdgEvidence *evidence = &verdict->difference;
  const char *spec = verdict->unit->spec->item->name;

  if (verdict->equivalent == GDG_ANSWER_YES)
    {
      say (sentences, GDG_TONE_GOOD,
           gdg_unit_has_check (verdict->unit)
               ? _ ("After post-selection it behaves exactly like “%s”.")
               : _ ("It behaves exactly like “%s”."),
           spec);
      return;
    }

  g_autofree char *sequence =
      gdg_alphabet_describe_sequence (evidence->unit->alphabet, evidence->sequence);
  if (verdict->difference_is_extra)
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

static char *
join_names (const GPtrArray *units)
{
  GString *names = g_string_new (NULL);

  for (guint i = 0; i < units->len; i++)
    g_string_append_printf (names, "%s“%s”", i > 0 ? ", " : "",
                            ((const GdgUnit *) units->pdata[i])->item->name);
  return g_string_free (names, FALSE);
}

static void
explain_audit (GPtrArray *sentences, const GdgVerdict *verdict)
{
  g_autofree char *assumed = join_names (verdict->assumptions);
  g_autofree char *selected = join_names (verdict->selections);

  for (guint i = 0; i < verdict->problems->len; i++)
    {
      const GdgProblem *problem = verdict->problems->pdata[i];

      if (problem->unit == verdict->unit)
        say (sentences, GDG_TONE_WARNING, _ ("Not buildable. %s"), problem->message);
      else
        say (sentences, GDG_TONE_WARNING, _ ("Not buildable, because of “%s”. %s"),
             problem->unit->item->name, problem->message);
    }
  if (verdict->buildable == GDG_ANSWER_YES && verdict->unit->item->kind != GDG_ITEM_GADGET)
    say (sentences, GDG_TONE_GOOD, _ ("It is buildable: no loose wall, escape or crossing."));
  if (*assumed != '\0')
    say (sentences, GDG_TONE_WARNING, _ ("It assumes these hand-written gadgets: %s."), assumed);
  if (*selected != '\0')
    say (sentences, GDG_TONE_NEUTRAL,
         _ ("It uses these post-selections, each of which has its own verdict: %s."), selected);
}

GPtrArray *
gdg_explain (const GdgVerdict *verdict)
{
  GPtrArray *sentences = g_ptr_array_new_with_free_func (sentence_free);
  const GdgAutomaton *gadget = verdict->gadgets[GDG_VIEW_POSTSELECTED];

  if (verdict->error != NULL)
    explain_error (sentences, verdict);
  else
    {
      if (verdict->checkable == GDG_ANSWER_NO && verdict->equivalent != GDG_ANSWER_NO)
        explain_check (sentences, verdict);
      if (verdict->equivalent != GDG_ANSWER_UNKNOWN)
        explain_equivalence (sentences, verdict);
      if (verdict->checkable == GDG_ANSWER_YES
          || (verdict->checkable == GDG_ANSWER_NO && verdict->equivalent == GDG_ANSWER_NO))
        explain_check (sentences, verdict);
    }

  g_autofree char *known = gadget != NULL && verdict->checkable != GDG_ANSWER_NO
                               ? gdg_library_recognise (gadget, verdict->unit)
                               : NULL;
  if (known != NULL)
    say (sentences, GDG_TONE_NEUTRAL,
         gdg_unit_has_check (verdict->unit) ? _ ("After post-selection: %s") : "%s", known);
  if (verdict->error == NULL && verdict->unit->alphabet->n_ports == 0
      && !gdg_unit_is_level (verdict->unit))
    say (sentences, GDG_TONE_NEUTRAL, _ ("It has no ports yet, so the agent cannot get in."));
  if (verdict->unit->warning != NULL)
    {
      g_autofree char *warning = gdg_explain_fault (verdict->unit->warning);

      say (sentences, GDG_TONE_WARNING, "%s", warning);
    }
  explain_audit (sentences, verdict);
  return sentences;
}

const char *
gdg_explain_audit_limit (void)
{
  return _ ("The audit decides whether wires must cross, but it does not lay a system out as "
            "one grid.");
}

const char *
gdg_explain_block_intake (void)
{
  return _ ("On its own it can be fed any number of blocks. Look at it inside its system, where it "
            "gets only a few.");
}
