/* Parts that start in another of their states. */
#include "support/support.h"
#include "verify/gdg-survey.h"

#define TOGGLE                                                                                     \
  "{'name': 'toggle', 'kind': 'gadget', 'ports': ['A', 'B'], 'start': 'on', 'transitions': "       \
  "[['on', 'A', 'B', 'off'], ['off', 'B', 'A', 'on']], 'symbol': [['A', 'B', 'toggle']]}, "
#define SYSTEM(name, starts)                                                                       \
  "{'name': '" name "', 'kind': 'system', 'ports': ['A', 'B'], 'parts': {'p': 'toggle', 'q': "     \
  "'toggle'}, 'starts': {" starts                                                                  \
  "}, 'wires': [['A', 'p.A'], ['p.B', 'q.A'], ['q.B', 'B']], 'implements': 'toggle'}"
#define THREE_SYSTEMS                                                                              \
  TOGGLE SYSTEM ("plain", "'p': 'on'") ", " SYSTEM (                                               \
      "reversed", "'p': 'off', 'q': 'off'") ", " SYSTEM ("jammed", "'p': 'off'")

/* The three differ only in their starts, and share one cache. */
static void
test_behaviour (void)
{
  static const char *const expected[][2] = { { "plain", "0 A B 1, 1 B A 0" },
                                             { "reversed", "0 B A 1, 1 A B 0" },
                                             { "jammed", "" } };
  g_autoptr (GdgModel) model = test_model (THREE_SYSTEMS);
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  g_autoptr (GdgSurvey) survey = gdg_survey_new_complete (model, NULL, run);
  g_autoptr (GPtrArray) assumed = gdg_survey_list_parts (survey, GDG_ITEM_TABLE);

  for (gsize i = 0; i < G_N_ELEMENTS (expected); i++)
    {
      const GdgVerdict *verdict = gdg_survey_get (survey, gdg_model_find (model, expected[i][0]));
      g_autofree char *gadget = test_describe (verdict->gadgets[GDG_VIEW_WHOLE]);

      g_assert_cmpstr (gadget, ==, expected[i][1]);
      g_assert_cmpint (verdict->holds, ==, i == 0 ? GDG_ANSWER_YES : GDG_ANSWER_NO);
      g_assert_cmpuint (verdict->audit.assumptions->len, ==, 1);
      g_assert_true (gdg_unit_contains (verdict->unit, gdg_model_find (model, "toggle")));
    }
  g_assert_cmpuint (model->n_restarts, ==, 1);
  g_assert_cmpuint (assumed->len, ==, 1);
}

static void
test_witness_and_symbol (void)
{
  g_autoptr (GdgModel) model = test_model (THREE_SYSTEMS);
  const GdgUnit *unit = gdg_model_find (model, "reversed");
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  GdgTraversal back = { (guint16) gdg_alphabet_find_terminal (unit->alphabet, "B"),
                        (guint16) gdg_alphabet_find_terminal (unit->alphabet, "A") };
  g_autoptr (GdgTrace) trace = gdg_trace_new_route (model, unit, back, NULL, run, NULL);
  g_autoptr (GdgTrace) inside = gdg_trace_new_inside (trace, 0, NULL, NULL, run, NULL);
  g_autofree char *moves = gdg_trace_describe (inside, GDG_NONE);

  g_assert_cmpstr (moves, ==, "B → A (on)");
  g_assert_cmpstr (((GStrv) unit->parts[0]->item->symbol->pdata[0])[0], ==, "B");
}

static void
test_errors (void)
{
  static const char *const refused[] = { TOGGLE SYSTEM ("s", "'r': 'off'"),
                                         TOGGLE SYSTEM ("s", "'p': 1") };
  g_autoptr (GdgModel) misspelt = test_model (TOGGLE SYSTEM ("s", "'p': 'offf'"));
  g_autoptr (GdgModel) room =
      test_model ("{'name': 'toggle', 'kind': 'grid', 'rows': ['###', 'A.B', '###']}, " SYSTEM (
          "s", "'p': '0'"));

  g_assert_nonnull (
      strstr (gdg_model_find (misspelt, "s")->error, "“offf”, which is not a state of “toggle”"));
  g_assert_nonnull (strstr (gdg_model_find (room, "s")->error, "only a hand-written gadget"));
  for (gsize i = 0; i < G_N_ELEMENTS (refused); i++)
    {
      g_autofree char *text = test_project_text (refused[i]);
      g_autoptr (JsonObject) object = gdg_json_parse (text, NULL);
      g_autoptr (GError) error = NULL;

      g_assert_null (gdg_project_from_json (object, NULL, &error));
      g_assert_nonnull (strstr (error->message, "starts"));
    }
}

static void
test_version (void)
{
  g_autoptr (GdgModel) with = test_model (TOGGLE SYSTEM ("s", "'p': 'off'"));
  g_autoptr (GdgModel) without = test_model (TOGGLE SYSTEM ("s", ""));
  g_autofree char *new_text = gdg_project_to_text (with->project);
  g_autofree char *old_text = gdg_project_to_text (without->project);

  g_assert_nonnull (strstr (new_text, "\"version\": 2"));
  g_assert_nonnull (strstr (new_text, "\"p\": \"off\""));
  g_assert_nonnull (strstr (old_text, "\"version\": 1"));
  g_assert_null (strstr (old_text, "starts"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/starts/behaviour", test_behaviour);
  g_test_add_func ("/starts/witness-and-symbol", test_witness_and_symbol);
  g_test_add_func ("/starts/errors", test_errors);
  g_test_add_func ("/starts/version", test_version);
  return g_test_run ();
}
