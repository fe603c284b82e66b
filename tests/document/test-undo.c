/* Random edits of every kind, then undo to the first bytes and redo to the last. */
#include "base/gdg-files.h"
#include "base/gdg-names.h"
#include "document/gdg-edit.h"
#include "document/gdg-history.h"
#include "document/gdg-port-edit.h"
#include "document/gdg-system-edit.h"
#include "document/kinds/gdg-grid-item.h"
#include "grid/gdg-grid-edit.h"
#include "support/support.h"
#include "verify/gdg-library.h"

#define N_EDITS 300

static const char *
any_of (GRand *random, GStrv names)
{
  return names[0] != NULL ? names[test_pick (random, g_strv_length (names))] : NULL;
}

static void
edit_grid (GRand *random, GdgItem *item, const GdgGrid *original)
{
  g_autoptr (GdgGrid) grid = gdg_grid_copy (original);
  g_autoptr (GdgGrid) reshaped = NULL;
  GdgCell cell = gdg_grid_cell (grid, test_pick (random, gdg_grid_size (grid)));

  switch (test_pick (random, 5))
    {
    case 0:
      reshaped =
          gdg_grid_resize (grid, test_pick (random, 4), g_rand_boolean (random) ? 1 : -1, NULL);
      break;
    case 1:
      reshaped = gdg_grid_transform (grid, 1 + test_pick (random, GDG_N_POSES - 1));
      break;
    case 2:
      gdg_grid_paste (grid, original, cell);
      break;
    case 3:
      gdg_grid_mark (grid, cell, g_rand_boolean (random) ? GDG_MARK_START : GDG_MARK_GOAL, TRUE);
      break;
    default:
      gdg_grid_paint (grid, cell, "#.$AQ"[test_pick (random, 5)]);
    }
  gdg_item_set_grid (item, reshaped != NULL ? reshaped : grid);
}

static void
edit_system (GRand *random, GdgItem *item, const GdgUnit *unit, const char *other)
{
  g_auto (GStrv) ends = gdg_unit_list_ends (unit);
  const char *part = unit->n_parts > 0
                         ? gdg_item_part (unit->item, test_pick (random, unit->n_parts))->name
                         : NULL;
  guint choice = test_pick (random, 7);

  if (part == NULL || ends[0] == NULL || choice == 0)
    gdg_system_edit_add_part (item, other)->is_placed = TRUE;
  else if (choice == 1)
    gdg_system_edit_remove_part (item, part);
  else if (choice == 2)
    gdg_system_edit_rename_part (item, part, other, NULL);
  else if (choice == 3)
    gdg_system_edit_connect (item, any_of (random, ends), any_of (random, ends));
  else if (choice == 4)
    gdg_system_edit_disconnect (item, any_of (random, ends));
  else if (choice == 5 || item->ports[0] == NULL)
    gdg_system_edit_add_port (item);
  else
    gdg_system_edit_remove_port (item, any_of (random, unit->item->ports));
}

static void
edit_tree (GRand *random, GdgProject *project, const GdgUnit *unit, const char *other)
{
  g_auto (GStrv) folders = gdg_project_list_folders (project);
  g_autofree char *fresh = g_strdup_printf ("name %u", test_pick (random, 1000));
  const char *name = unit->item->name, *folder = any_of (random, folders);

  switch (test_pick (random, 10))
    {
    case 0:
      gdg_edit_add_item (project, test_pick (random, GDG_ITEM_UNKNOWN), fresh, folder);
      break;
    case 1:
      gdg_edit_duplicate_item (project, name);
      break;
    case 2:
      gdg_edit_delete_item (project, name);
      break;
    case 3:
      gdg_edit_rename_item (project, name, fresh, NULL);
      break;
    case 4:
      gdg_edit_move_item (project, name, folder, other);
      break;
    case 5:
      g_free (gdg_edit_add_folder (project, folder, fresh));
      break;
    case 6:
      if (folder != NULL)
        g_free (gdg_edit_move_folder (project, folder, any_of (random, folders), fresh, NULL));
      break;
    case 7:
      if (folder != NULL)
        gdg_edit_delete_folder (project, folder);
      break;
    case 8:
      g_free (gdg_edit_import (project, gdg_library_get ()->project,
                               (const char *[]){ "diode", NULL }, folder));
      break;
    default:
      if (unit->alphabet->n_ports > 0)
        gdg_edit_rename_port (project, name, any_of (random, unit->alphabet->ports), "Z", NULL);
    }
}

static GdgProject *
edit_at_random (GRand *random, GdgProject *original)
{
  g_autoptr (GdgModel) model = gdg_model_new (original);
  GdgProject *project = gdg_project_copy (original);
  const GdgUnit *unit = &model->units[test_pick (random, model->n_units)];
  const char *other = model->names[test_pick (random, model->n_units)];

  if (gdg_unit_get_grid (unit) != NULL && g_rand_boolean (random))
    edit_grid (random, gdg_project_edit_item (project, unit->item->name), gdg_unit_get_grid (unit));
  else if (gdg_unit_get_wiring (unit) != NULL && g_rand_boolean (random))
    edit_system (random, gdg_project_edit_item (project, unit->item->name), unit, other);
  else
    edit_tree (random, project, unit, other);
  return project;
}

static void
assert_saves_as (GdgHistory *history, const char *expected)
{
  g_autofree char *text = gdg_project_to_text (gdg_history_get_project (history));

  g_assert_cmpstr (text, ==, expected);
}

/* However broken the edits leave it, it must open again as it was. */
static void
assert_reopens (const char *text)
{
  g_auto (GdgImport) import = { 0 };
  g_autoptr (GdgProject) project = gdg_import_text (&import, text, NULL);
  g_autofree char *again = gdg_project_to_text (project);

  g_assert_cmpstr (again, ==, text);
}

static void
test_undo (gconstpointer seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (GPOINTER_TO_UINT (seed));
  g_autofree char *path = test_path ("data/examples/push1-proof.json");
  g_autoptr (GdgModel) model = test_load ("data/examples/push1-proof.json");
  g_autoptr (GdgHistory) history = gdg_history_new (model->project);
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);

  g_ptr_array_add (texts, gdg_text_read_file (path, NULL));
  for (guint i = 0; i < N_EDITS; i++)
    {
      g_autoptr (GdgProject) project = edit_at_random (random, gdg_history_get_project (history));

      if (gdg_history_push (history, project, 0, NULL, NULL))
        g_ptr_array_add (texts, gdg_project_to_text (project));
      assert_reopens (texts->pdata[texts->len - 1]);
    }
  g_assert_cmpuint (texts->len, >, N_EDITS / 2);

  for (guint i = texts->len - 1; i > 0; i--)
    {
      gdg_history_undo (history);
      assert_saves_as (history, texts->pdata[i - 1]);
    }
  g_assert_false (gdg_history_can_undo (history));
  while (gdg_history_can_redo (history))
    gdg_history_redo (history);
  assert_saves_as (history, texts->pdata[texts->len - 1]);
}

static void
test_gestures (void)
{
  g_autoptr (GdgProject) empty = gdg_project_new ();
  g_autoptr (GdgHistory) history = gdg_history_new (empty);

  for (const char *const *title = (const char *[]){ "a", "ab", "abc", NULL }; *title != NULL;
       title++)
    {
      g_autoptr (GdgProject) project = gdg_project_copy (empty);

      project->title = g_strdup (*title);
      g_assert_true (gdg_history_push (history, project, 1, "before", "after"));
      g_assert_false (gdg_history_push (history, project, 0, NULL, NULL));
    }
  g_assert_cmpstr (gdg_history_undo (history), ==, "before");
  g_assert_true (gdg_history_get_project (history) == empty);
  g_assert_cmpstr (gdg_history_redo (history), ==, "after");
  g_assert_cmpstr (gdg_history_get_project (history)->title, ==, "abc");
}

static void
test_references_follow (void)
{
  g_autoptr (GdgModel) model = test_load ("data/examples/classics.json");
  g_autoptr (GdgProject) project = gdg_project_copy (model->project);

  for (guint i = 0; i < model->n_units; i++)
    {
      g_autofree char *name = g_strconcat ("new ", model->names[i], NULL);

      g_assert_true (gdg_edit_rename_item (project, model->names[i], name, NULL));
    }
  g_assert_true (gdg_edit_rename_port (project, "new proto-precursor", "E", "Q", NULL));
  g_assert_true (gdg_system_edit_rename_part (gdg_project_edit_item (project, "new checkable door"),
                                              "key", "lock.pick", NULL));

  /* Importing the result twice, with a room changed in between, gives two doors that stand on their
   * own parts. */
  g_autoptr (GdgProject) twice = gdg_project_new ();
  g_free (gdg_edit_import (twice, project, (const char *[]){ "new door", NULL }, NULL));
  gdg_set_string (&gdg_grid_item (gdg_project_edit_item (twice, "new proto-precursor"))->rules,
                  "push-2");

  g_autofree char *second =
      gdg_edit_import (twice, project, (const char *[]){ "new door", NULL }, NULL);
  g_autoptr (GdgModel) renamed = gdg_model_new (twice);
  g_autoptr (GdgVerdict) verdict = test_verify (renamed, second);
  g_assert_cmpstr (second, ==, "new door 2");
  g_assert_cmpint (verdict->holds, ==, GDG_ANSWER_YES);
  g_assert_null (gdg_model_find (renamed, "new slider"));
}

static void
test_large_grid (void)
{
  g_autoptr (GdgGrid) grid = gdg_grid_new (50, 50);
  g_autoptr (GdgModel) model = test_model_of_grid (grid);
  g_autoptr (GdgHistory) history = gdg_history_new (model->project);

  for (int y = 1; y <= 2; y++)
    {
      g_autoptr (GdgProject) project = gdg_project_copy (gdg_history_get_project (history));

      gdg_grid_paint (grid, (GdgCell){ 1, y }, '$');
      gdg_item_set_grid (gdg_project_edit_item (project, "grid"), grid);
      g_assert_true (gdg_history_push (history, project, 0, NULL, NULL));
    }

  GStrv later = gdg_grid_item (gdg_project_item (gdg_history_get_project (history), 0))->rows;
  gdg_history_undo (history);

  GStrv earlier = gdg_grid_item (gdg_project_item (gdg_history_get_project (history), 0))->rows;
  for (int y = 0; y < grid->height; y++)
    g_assert_cmpint (earlier[y] == later[y], ==, y != 2);
  g_assert_true (g_str_has_prefix (earlier[2], "#.") && g_str_has_prefix (later[2], "#$"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint seed = 1; seed <= 4; seed++)
    {
      g_autofree char *path = g_strdup_printf ("/undo/random/%u", seed);

      g_test_add_data_func (path, GUINT_TO_POINTER (seed), test_undo);
    }
  g_test_add_func ("/undo/large-grid", test_large_grid);
  g_test_add_func ("/undo/gestures", test_gestures);
  g_test_add_func ("/undo/references-follow", test_references_follow);
  return g_test_run ();
}
