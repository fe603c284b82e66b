/* Each way that a claim or the audit can fail, and the limits. */
#include "document/gdg-edit.h"
#include "support/support.h"
#include "verify/gdg-explain.h"
#include "verify/gdg-library.h"
#include "verify/gdg-survey.h"
#include "verify/traces/gdg-cue.h"
#include "verify/traces/gdg-outcomes.h"

static void
assert_evidence (const GdgVerdict *verdict, const char *expected)
{
  const GdgEvidence *evidence = gdg_verdict_get_counterexample (verdict);
  g_autofree char *found =
      gdg_alphabet_describe_sequence (evidence->unit->alphabet, evidence->sequence);
  g_autoptr (GdgCue) cue = gdg_cue_new_for_evidence (verdict, evidence);
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  g_autoptr (GdgTrace) trace = gdg_cue_trace (cue, verdict->model, NULL, run, NULL);

  g_assert_cmpstr (found, ==, expected);
  g_assert_nonnull (trace);
}

static GdgVerdict *
verify_checked (const char *transitions)
{
  g_autofree char *items =
      g_strdup_printf ("{'name': 'g', 'kind': 'gadget', 'ports': ['A', 'B', 'I', 'O'], 'start': "
                       "'0', 'check': ['I', 'O'], 'transitions': [%s]}",
                       transitions);
  g_autoptr (GdgModel) model = test_model (items);

  return test_verify (model, "g");
}

static void
test_check_flaws (void)
{
  static const struct
  {
    const char *transitions;
    GdgFlaw flaw;
    const char *evidence;
  } cases[] = {
    { "['0','A','B','0']", GDG_FLAW_START_BROKEN, "I → O" },
    { "['0','A','B','1'], ['1','I','O','2']", GDG_FLAW_CHECK_NOT_OFFERED, "I → O" },
    { "['0','I','O','1'], ['0','A','O','1']", GDG_FLAW_STRAY_EXIT, "A → O" },
    { "['0','I','O','1'], ['1','A','B','2']", GDG_FLAW_GOES_ON, "I → O, A → B" },
    { "['0','I','O','1'], ['0','I','A','0']", GDG_FLAW_CHECK_PORT_USED, "I → A" },
    { "['0','I','O','1'], ['0','A','B','2'], ['2','I','O','1'], ['2','O','A','2']",
      GDG_FLAW_CHECK_PORT_USED, "A → B, O → A" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GdgVerdict) verdict = verify_checked (cases[i].transitions);

      g_assert_cmpint (verdict->holds, ==, GDG_ANSWER_NO);
      g_assert_cmpint (verdict->checkable, ==, GDG_ANSWER_NO);
      g_assert_cmpint (verdict->flaw, ==, cases[i].flaw);
      assert_evidence (verdict, cases[i].evidence);
    }
}

static void
test_dead_states_apart (void)
{
  g_autoptr (GdgVerdict) verdict = verify_checked ("['0','A','B','dead'], ['0','I','O','dead']");
  g_autofree char *whole = test_describe (verdict->gadgets[GDG_VIEW_WHOLE]);

  g_assert_cmpstr (whole, ==, "0 A B 1, 0 I O 2");
  g_assert_cmpint (verdict->marks[1], ==, GDG_STATE_BROKEN);
  g_assert_cmpint (verdict->marks[2], ==, GDG_STATE_CHECKED);
  g_assert_cmpuint (gdg_automaton_count_transitions (verdict->gadgets[GDG_VIEW_POSTSELECTED]), ==,
                    0);
  g_assert_cmpint (verdict->holds, ==, GDG_ANSWER_YES);
}

static void
test_postselection_flaws (void)
{
  g_autoptr (GdgModel) model =
      test_model ("{'name': 'toggle', 'kind': 'gadget', 'ports': ['A', 'B'], 'start': '0', "
                  "'transitions': [['0','A','B','1'], ['1','B','A','0']]},"
                  "{'name': 'mended', 'kind': 'postselection', 'of': 'toggle', 'sequence': "
                  "[['A','B']], 'ports': ['A', 'B']},"
                  "{'name': 'stillborn', 'kind': 'postselection', 'of': 'toggle', 'sequence': "
                  "[['B','A']], 'ports': ['A']},"
                  "{'name': 'sound', 'kind': 'postselection', 'of': 'toggle', 'sequence': "
                  "[['A','B']], 'ports': ['A']}");
  g_autoptr (GdgVerdict) mended = test_verify (model, "mended");
  g_autoptr (GdgVerdict) stillborn = test_verify (model, "stillborn");
  g_autoptr (GdgVerdict) sound = test_verify (model, "sound");

  assert_evidence (mended, "A → B, B → A");
  assert_evidence (stillborn, "B → A");
  g_assert_cmpint (sound->holds, ==, GDG_ANSWER_YES);
  g_assert_cmpuint (sound->audit.assumptions->len, ==, 1);
}

static gboolean
has_problem (GdgModel *model, const char *name, GdgProblemKind kind)
{
  g_autoptr (GdgVerdict) verdict = test_verify (model, name);

  return test_has_problem (verdict, kind);
}

static void
test_escapes_in_context (void)
{
  g_autoptr (GdgModel) model = test_model (
      "{'name': 'leaky', 'kind': 'grid', 'rules': 'push-1f', 'rows': ['#####', 'A.$.B', '#.###', "
      "'#C###']},"
      "{'name': 'ejector', 'kind': 'grid', 'rules': 'push-1f', 'rows': ['#A###', '#.$.B', "
      "'#####'], 'blocks': {'B': 'out'}},"
      "{'name': 'unvisited', 'kind': 'system', 'ports': ['X'], 'parts': {'p': 'leaky'}, 'wires': "
      "[]},"
      "{'name': 'visited', 'kind': 'system', 'ports': ['X'], 'parts': {'p': 'leaky'}, 'wires': "
      "[['X', 'p.A']]},"
      "{'name': 'nested', 'kind': 'system', 'ports': [], 'parts': {'p': 'visited'}, 'wires': []},"
      "{'name': 'passed on', 'kind': 'system', 'ports': ['X', 'Y'], 'parts': {'p': 'ejector'}, "
      "'wires': [['X', 'p.A'], ['p.B', 'Y']]},"
      "{'name': 'narrowed', 'kind': 'system', 'ports': ['X', 'Y'], 'parts': {'p': 'ejector'}, "
      "'wires': [['X', 'p.A'], ['p.B', 'Y']], 'blocks': {'Y': 'in'}},"
      "{'name': 'dead end', 'kind': 'system', 'ports': ['X'], 'parts': {'p': 'ejector'}, 'wires': "
      "[['X', 'p.A']]},"
      "{'name': 'junction', 'kind': 'system', 'ports': ['X', 'Y', 'Z'], 'parts': {'p': 'ejector'}, "
      "'wires': [['X', 'p.A'], ['p.B', 'Y'], ['Y', 'Z']]}");

  for (const char *const *name =
           (const char *[]){ "leaky", "visited", "narrowed", "dead end", "junction", NULL };
       *name != NULL; name++)
    g_assert_true (has_problem (model, *name, GDG_PROBLEM_ESCAPE));
  for (const char *const *name =
           (const char *[]){ "ejector", "unvisited", "nested", "passed on", NULL };
       *name != NULL; name++)
    g_assert_false (has_problem (model, *name, GDG_PROBLEM_ESCAPE));
}

static void
test_recognition (void)
{
  static const char *const cases[][3] = {
    { "'A', 'B'", "['0','B','A','1'], ['1','A','B','0']",
      "This is a 1-toggle, with A and B swapped." },
    { "'X', 'Y'", "['0','X','Y','0']", "This is a diode, with X as A, Y as B." },
    { "'A', 'B', 'C'", "['0','C','C','1'], ['1','A','B','0']",
      "This is a self-closing door, starting in its state “closed”." },
    { "'A', 'B', 'C', 'D'",
      "['0','A','B','0'], ['0','B','A','0'], ['0','C','D','0'], ['0','D','C','0']",
      "This is a pair of hallways." },
    { "'A', 'C', 'B', 'D'",
      "['0','A','B','0'], ['0','B','A','0'], ['0','C','D','0'], ['0','D','C','0']",
      "This is a crossover." },
    { "'A', 'B'", "['0','A','B','1'], ['1','A','B','2']", NULL },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *items = g_strdup_printf (
          "{'name': 'g', 'kind': 'gadget', 'ports': [%s], 'start': '0', 'transitions': [%s]}",
          cases[i][0], cases[i][1]);
      g_autoptr (GdgModel) model = test_model (items);
      g_autoptr (GdgAutomaton) gadget = test_synthesize (model, "g");
      g_autofree char *sentence = gdg_library_recognise (gadget, &model->units[0]);

      g_assert_cmpstr (sentence, ==, cases[i][2]);
    }
}

static void
test_library_knows_itself (void)
{
  GdgModel *library = (GdgModel *) gdg_library_get ();

  g_assert_cmpuint (library->n_units, >=, 18);
  for (guint i = 0; i < library->n_units; i++)
    {
      g_autoptr (GdgAutomaton) gadget = test_synthesize (library, library->names[i]);
      g_autofree char *sentence = gdg_library_recognise (gadget, &library->units[i]);
      g_autofree char *ending = g_strconcat (" ", library->names[i], ".", NULL);

      g_assert_true (g_str_has_suffix (sentence, ending));
      g_assert_nonnull (library->units[i].item->note);
      g_assert_cmpuint (library->units[i].item->symbol->len, >, 0);
    }
}

/* An edit is worked out again only for what depends on it, and renaming costs nothing. */
static void
test_cache (void)
{
  g_autoptr (GdgModel) model = test_load ("data/examples/push1-proof.json");
  g_autoptr (GdgCache) cache = gdg_cache_new ();
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  g_autoptr (GdgSurvey) survey = gdg_survey_new_complete (model, cache, run);
  const GdgVerdict *before = gdg_survey_get (survey, gdg_model_find (model, "self-closing door"));
  g_autoptr (GdgProject) edited = gdg_project_copy (model->project);
  guint misses = gdg_cache_count_misses (cache);

  gdg_grid_item (gdg_project_edit_item (edited, "diode room"))->rows[4][3] = GDG_TILE_FLOOR;
  g_assert_true (gdg_edit_rename_item (edited, "precursor", "latch", NULL));

  g_autoptr (GdgModel) later = gdg_model_new (edited);
  g_autoptr (GdgVerdict) after =
      gdg_verify_one (later, gdg_model_find (later, "self-closing door"), cache, run);
  g_assert_cmpint (before->holds, ==, GDG_ANSWER_YES);
  g_assert_cmpint (after->holds, ==, GDG_ANSWER_NO);
  g_assert_cmpuint (gdg_cache_count_misses (cache) - misses, ==, 3);
}

static void
test_outcomes (void)
{
  g_autoptr (GdgModel) model = test_load ("data/examples/classics.json");
  const GdgUnit *slider = gdg_model_find (model, "slider");
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  g_autoptr (GArray) visit = gdg_sequence_new ();
  guint b = gdg_alphabet_find_terminal (slider->alphabet, "B");

  /* From B the block can stay, or go one, two or three cells to the left. */
  gdg_sequence_add (visit, b, b);

  g_autoptr (GdgOutcomes) outcomes = gdg_outcomes_new (slider, visit, 3, NULL, run, NULL);
  g_assert_cmpuint (outcomes->total, ==, 4);
  g_assert_cmpuint (outcomes->grids->len, ==, 3);
}

/* Whatever phase a limit strikes in, the answer is the right one or unknown. */
static void
test_memory_limits (void)
{
  g_autoptr (GdgModel) model = test_load ("data/examples/push1-proof.json");
  guint counts[3] = { 0 };

  for (gsize limit = 64; limit < 32 * GDG_MEBIBYTE; limit += limit / 8)
    {
      g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ .max_memory = limit }, NULL);
      g_autoptr (GdgVerdict) verdict =
          gdg_verify_one (model, gdg_model_find (model, "diode"), NULL, run);

      counts[verdict->holds]++;
      if (verdict->holds != GDG_ANSWER_UNKNOWN)
        continue;
      g_assert_error (verdict->error, GDG_ERROR, GDG_ERROR_LIMIT);
      g_assert_cmpint (verdict->buildable, ==, GDG_ANSWER_UNKNOWN);
    }
  g_assert_cmpuint (counts[GDG_ANSWER_NO], ==, 0);
  g_assert_cmpuint (counts[GDG_ANSWER_YES], >, 0);
  g_assert_cmpuint (counts[GDG_ANSWER_UNKNOWN], >, 0);
}

static gpointer
cancel_soon (gpointer cancellable)
{
  g_usleep (100 * G_TIME_SPAN_MILLISECOND);
  g_cancellable_cancel (cancellable);
  return NULL;
}

static void
test_stopping (void)
{
  g_autoptr (GdgModel) model = test_load ("data/examples/push1-proof.json");
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GdgRun) cancelled = gdg_run_new (NULL, cancellable);
  GThread *thread = g_thread_new ("cancel", cancel_soon, cancellable);
  g_autoptr (GdgVerdict) first =
      gdg_verify_one (model, gdg_model_find (model, "toggle room"), NULL, cancelled);
  g_autoptr (GdgRun) timed = gdg_run_new (&(GdgLimits){ .timeout_seconds = 0.1 }, NULL);
  g_autoptr (GdgVerdict) second =
      gdg_verify_one (model, gdg_model_find (model, "toggle room"), NULL, timed);
  g_autoptr (GPtrArray) sentences = gdg_explain (second);

  g_thread_join (thread);
  g_assert_error (first->error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_error (second->error, GDG_ERROR, GDG_ERROR_LIMIT);
  g_assert_cmpint (second->holds, ==, GDG_ANSWER_UNKNOWN);
  g_assert_nonnull (strstr (((GdgSentence *) sentences->pdata[1])->text, "inside its system"));
}

static void
test_threads_agree (void)
{
  g_autoptr (GdgModel) model = test_load ("data/examples/push1-proof.json");

  for (const char *const *name =
           (const char *[]){ "4-block ejector", "diode room", "1-toggle", NULL };
       *name != NULL; name++)
    {
      g_autoptr (GdgAutomaton) usual = test_synthesize (model, *name);

      for (guint threads = 1; threads <= 5; threads += 2)
        {
          g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ .threads = threads }, NULL);
          g_autoptr (GdgVerdict) verdict =
              gdg_verify_one (model, gdg_model_find (model, *name), NULL, run);

          test_assert_equivalent (usual, verdict->gadgets[0]);
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/verdicts/check-flaws", test_check_flaws);
  g_test_add_func ("/verdicts/dead-states-apart", test_dead_states_apart);
  g_test_add_func ("/verdicts/postselection-flaws", test_postselection_flaws);
  g_test_add_func ("/verdicts/escapes-in-context", test_escapes_in_context);
  g_test_add_func ("/verdicts/recognition", test_recognition);
  g_test_add_func ("/verdicts/library-knows-itself", test_library_knows_itself);
  g_test_add_func ("/verdicts/cache", test_cache);
  g_test_add_func ("/verdicts/outcomes", test_outcomes);
  g_test_add_func ("/verdicts/memory-limits", test_memory_limits);
  g_test_add_func ("/verdicts/stopping", test_stopping);
  g_test_add_func ("/verdicts/threads-agree", test_threads_agree);
  return g_test_run ();
}
