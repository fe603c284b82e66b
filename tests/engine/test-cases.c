/* The projects in tests/cases and the examples, against results from a separate implementation. */
#include "base/gdg-files.h"
#include "document/gdg-port-edit.h"
#include "support/support.h"

/* Follows the expected transitions from the start, matching their states with the gadget's. */
static guint32 *
match_states (const GdgAutomaton *gadget, JsonArray *transitions)
{
  guint32 *image = g_new0 (guint32, gadget->n_states);
  guint n_matched = 0;
  g_autofree guint8 *is_matched = g_new0 (guint8, json_array_get_length (transitions) + 1);

  for (guint32 state = 1; state < gadget->n_states; state++)
    image[state] = GDG_NONE;
  for (guint before = G_MAXUINT; before != n_matched;)
    {
      before = n_matched;
      for (guint i = 0; i < json_array_get_length (transitions); i++)
        {
          JsonArray *row = json_array_get_array_element (transitions, i);
          guint32 from = image[json_array_get_int_element (row, 0)],
                  *to = &image[json_array_get_int_element (row, 3)];

          if (is_matched[i] || from == GDG_NONE)
            continue;

          guint32 next = gdg_automaton_step (
              gadget, from,
              (GdgTraversal){ (guint16) gdg_alphabet_find_terminal (
                                  gadget->alphabet, json_array_get_string_element (row, 1)),
                              (guint16) gdg_alphabet_find_terminal (
                                  gadget->alphabet, json_array_get_string_element (row, 2)) });
          g_assert_cmpuint (next, !=, GDG_NONE);
          g_assert_true (*to == GDG_NONE || *to == next);
          *to = next;
          is_matched[i] = TRUE;
          n_matched++;
        }
    }
  g_assert_cmpuint (n_matched, ==, json_array_get_length (transitions));
  g_assert_cmpuint (n_matched, ==, gdg_automaton_count_transitions (gadget));
  return image;
}

static void
check_marks (const GdgVerdict *verdict, JsonObject *expected, const char *key, GdgStateMark mark,
             const guint32 *image)
{
  JsonArray *states =
      json_object_has_member (expected, key) ? json_object_get_array_member (expected, key) : NULL;
  guint count = 0;

  for (guint32 state = 0; state < verdict->gadgets[0]->n_states; state++)
    count += gdg_verdict_get_mark (verdict, GDG_VIEW_WHOLE, state) == mark ? 1 : 0;
  g_assert_cmpuint (count, ==, states != NULL ? json_array_get_length (states) : 0);
  for (guint i = 0; i < count; i++)
    g_assert_cmpint (verdict->marks[image[json_array_get_int_element (states, i)]], ==, mark);
}

static void
check_unfinished (const GdgAutomaton *gadget, JsonArray *states, const guint32 *image)
{
  guint count = 0;

  for (guint32 state = 0; state < gadget->n_states; state++)
    count += !gdg_automaton_is_finished (gadget, state);
  g_assert_cmpuint (count, ==, json_array_get_length (states));
  for (guint i = 0; i < count; i++)
    g_assert_false (
        gdg_automaton_is_finished (gadget, image[json_array_get_int_element (states, i)]));
}

static void
check_answer (JsonObject *expected, const char *key, GdgAnswer answer)
{
  if (json_object_has_member (expected, key))
    g_assert_cmpint (answer, ==,
                     json_object_get_boolean_member (expected, key) ? GDG_ANSWER_YES
                                                                    : GDG_ANSWER_NO);
}

static void
check_problems (const GdgVerdict *verdict, JsonArray *kinds)
{
  g_autoptr (GHashTable) found = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < verdict->audit.problems->len; i++)
    g_hash_table_add (found, (gpointer) gdg_problem_kind_name (
                                 ((GdgProblem *) verdict->audit.problems->pdata[i])->kind));
  g_assert_cmpuint (g_hash_table_size (found), ==, json_array_get_length (kinds));
  for (guint i = 0; i < json_array_get_length (kinds); i++)
    g_assert_true (g_hash_table_contains (found, json_array_get_string_element (kinds, i)));
}

static void
check_verdict (const GdgVerdict *verdict, JsonObject *expected)
{
  g_assert_no_error (verdict->error);
  g_assert_cmpint (verdict->gadgets[0]->n_states, ==,
                   json_object_get_int_member (expected, "states"));

  g_autofree guint32 *image =
      match_states (verdict->gadgets[0], json_object_get_array_member (expected, "transitions"));
  check_marks (verdict, expected, "broken", GDG_STATE_BROKEN, image);
  check_marks (verdict, expected, "checked", GDG_STATE_CHECKED, image);
  if (json_object_has_member (expected, "unfinished"))
    check_unfinished (verdict->gadgets[0], json_object_get_array_member (expected, "unfinished"),
                      image);
  if (json_object_has_member (expected, "escapes"))
    g_assert_cmpint (test_has_problem (verdict, GDG_PROBLEM_ESCAPE), ==,
                     json_object_get_boolean_member (expected, "escapes"));
  check_answer (expected, "holds", verdict->holds);
  check_answer (expected, "checkable", verdict->checkable);
  if (json_object_has_member (expected, "problems"))
    check_problems (verdict, json_object_get_array_member (expected, "problems"));
  if (json_object_has_member (expected, "counterexample"))
    g_assert_cmpuint (
        gdg_verdict_get_counterexample (verdict)->sequence->len, ==,
        json_array_get_length (json_object_get_array_member (expected, "counterexample")));
}

static void
test_case (gconstpointer data)
{
  g_autoptr (GdgModel) model = test_load (data);
  g_autofree char *name =
      g_strndup (strrchr (data, '/') + 1, strlen (strrchr (data, '/')) - strlen ("/.json"));
  g_autofree char *relative = g_strconcat ("tests/cases/", name, ".expected.json", NULL);
  g_autofree char *path = test_path (relative);
  g_autofree char *text = gdg_text_read_file (path, NULL);
  g_autoptr (JsonObject) expected = gdg_json_parse (text, NULL);
  g_autoptr (GList) names = json_object_get_members (expected);
  g_autoptr (GdgCache) cache = gdg_cache_new ();
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  g_assert_nonnull (names);
  for (GList *item = names; item != NULL; item = item->next)
    {
      g_autoptr (GdgVerdict) verdict =
          gdg_verify_one (model, gdg_model_find (model, item->data), cache, run);

      g_test_message ("%s", (const char *) item->data);
      check_verdict (verdict, json_object_get_object_member (expected, item->data));

      g_autoptr (GArray) sequence = test_random_sequence (random, verdict->gadgets[0], 4);
      test_assert_plays (model, verdict->unit, sequence, cache);
    }
}

/* Every transition of the door, its check among them, expands all the way down to steps. */
static void
test_door_witnesses (void)
{
  g_autoptr (GdgModel) model = test_load ("data/examples/push1-proof.json");
  g_autoptr (GdgAutomaton) door = test_synthesize (model, "self-closing door");
  g_autoptr (GdgCache) cache = gdg_cache_new ();

  for (guint32 i = 0; i < gdg_automaton_count_transitions (door); i++)
    {
      g_autoptr (GArray) sequence =
          gdg_automaton_find_path (door, gdg_automaton_find_source (door, i));

      test_assert_plays (model, gdg_model_find (model, "self-closing door"),
                         g_array_append_val (sequence, door->transitions[i].traversal), cache);
    }
}

/* The door's button does nothing unless the agent goes in and pushes, several systems down. */
static void
test_button_is_pressed (void)
{
  static const char *const way_down[] = { "latch", "room" };
  g_autoptr (GdgModel) model = test_load ("data/examples/push1-proof.json");
  g_autoptr (GdgCache) cache = gdg_cache_new ();
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  g_autoptr (GArray) sequence = gdg_sequence_new ();
  const GdgUnit *door = gdg_model_find (model, "closed door");
  guint button = gdg_alphabet_find_terminal (door->alphabet, "C");

  gdg_sequence_add (sequence, button, button);

  g_autoptr (GdgTrace) trace = gdg_trace_new (model, door, sequence, cache, run, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (way_down); i++)
    {
      g_autoptr (GdgTrace) whole = trace;

      trace = gdg_trace_new_inside (whole, gdg_item_find_part (whole->unit->item, way_down[i]),
                                    NULL, cache, run, NULL);
    }

  g_autoptr (GdgGrid) end = gdg_play_get_grid (trace->play, trace->play->moments->len - 1);
  g_assert_cmpmem (end->tiles, gdg_grid_size (end),
                   gdg_unit_get_grid (gdg_model_find (model, "precursor room"))->tiles,
                   gdg_grid_size (end));
}

static void
test_gadgetify_export (void)
{
  g_autoptr (GdgModel) imported = test_load ("tests/cases/gadgetify-export.json");
  g_autoptr (GdgModel) proof = test_load ("data/examples/push1-proof.json");
  g_autoptr (GdgProject) renamed = gdg_project_copy (imported->project);

  for (const char *const *pair = (const char *[]){ "0", "L", "1", "T", "2", "R", NULL };
       *pair != NULL; pair += 2)
    g_assert_true (gdg_edit_rename_port (renamed, "Level 1", pair[0], pair[1], NULL));

  g_autoptr (GdgModel) model = gdg_model_new (renamed);
  g_autoptr (GdgAutomaton) theirs = test_synthesize (model, "Level 1");
  g_autoptr (GdgAutomaton) ours = test_synthesize (proof, "weak merged closing");
  test_assert_equivalent (theirs, ours);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/cases/proof", "data/examples/push1-proof.json", test_case);
  g_test_add_data_func ("/cases/classics", "data/examples/classics.json", test_case);
  g_test_add_data_func ("/cases/flawed", "data/examples/flawed.json", test_case);
  g_test_add_data_func ("/cases/random", "tests/cases/random.json", test_case);
  g_test_add_data_func ("/cases/heavy", "tests/cases/heavy.json", test_case);
  g_test_add_data_func ("/cases/games", "tests/cases/games.json", test_case);
  g_test_add_func ("/cases/door-witnesses", test_door_witnesses);
  g_test_add_func ("/cases/button-is-pressed", test_button_is_pressed);
  g_test_add_func ("/cases/gadgetify-export", test_gadgetify_export);
  return g_test_run ();
}
