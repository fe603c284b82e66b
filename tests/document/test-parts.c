/* Replacing a part, and importing what it needs. */
#include "base/gdg-names.h"
#include "document/gdg-edit.h"
#include "document/gdg-system-edit.h"
#include "support/support.h"

static void
test_replace (void)
{
  static const char *const cases[][3] = {
    { "C, B, A, I", "X new.A, new.B new.C Y", "" },
    { "P, Q, R", "X new.P, new.Q new.R Y", "" },
    { "C, P, Q", "X new.P, new.Q new.C Y", "" },
    { "A, C", "X new.A, new.C Y", "B" },
  };
  g_autoptr (GdgModel) model = test_model (
      "{'name': 's', 'kind': 'system', 'ports': ['X', 'Y'], 'parts': {'old 2': 'old'}, 'starts': "
      "{'old 2': 'open'}, 'wires': [['X', 'old 2.A'], ['old 2.B', 'old 2.C', 'Y']]}");

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GdgItem) system = gdg_item_copy (model->units[0].item);
      g_auto (GStrv) ports = gdg_names_split ("A, B, C"), new_ports = gdg_names_split (cases[i][0]);
      g_auto (GStrv) lost =
          gdg_system_edit_replace_part (system, gdg_item_part (system, 0), "new", ports, new_ports);
      g_autofree char *first = g_strjoinv (" ", gdg_system_item (system)->wires->pdata[0]),
                      *second = g_strjoinv (" ", gdg_system_item (system)->wires->pdata[1]);
      g_autofree char *wires = g_strjoin (", ", first, second, NULL),
                      *lost_ports = g_strjoinv (" ", lost);

      g_assert_cmpstr (wires, ==, cases[i][1]);
      g_assert_cmpstr (lost_ports, ==, cases[i][2]);
      g_assert_cmpstr (gdg_item_part (system, 0)->item, ==, "new");
      g_assert_null (gdg_item_part (system, 0)->start);
    }
}

static guint
count_added (GdgProject *project, const GdgProject *other, const char *name, const char *expected)
{
  guint before = project->items->len;
  g_autofree char *imported =
      gdg_edit_import (project, other, (const char *[]){ name, NULL }, NULL);

  g_assert_cmpstr (imported, ==, expected);
  return project->items->len - before;
}

static void
test_import_reuses (void)
{
  g_autoptr (GdgModel) proof = test_load ("data/examples/push1-proof.json");
  g_autoptr (GdgProject) project = gdg_project_copy (proof->project);

  g_assert_cmpuint (count_added (project, proof->project, "diode", "diode"), ==, 0);

  /* A system with the same text is another system once a part of it has changed. */
  gdg_grid_item (gdg_project_edit_item (project, "diode room"))->rows[4][3] = GDG_TILE_FLOOR;
  g_assert_cmpuint (count_added (project, proof->project, "diode", "diode 2"), ==, 2);
  g_assert_cmpuint (count_added (project, proof->project, "diode", "diode 2"), ==, 0);

  g_autoptr (GdgModel) model = gdg_model_new (project);
  g_assert_cmpstr (gdg_model_find (model, "diode 2")->behaviour_key, ==,
                   gdg_model_find (proof, "diode")->behaviour_key);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/parts/replace", test_replace);
  g_test_add_func ("/parts/import-reuses", test_import_reuses);
  return g_test_run ();
}
