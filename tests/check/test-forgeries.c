/* gadgetry-check against the engine and the naive reference, on seeded claims and forgeries. */
#include "document/gdg-edit.h"
#include "document/kinds/gdg-grid-item.h"
#include "grid/gdg-grid-edit.h"
#include "support/naive.h"
#include "support/support.h"
#include "verify/certificate/gdg-certificate-parts.h"
#include "verify/certificate/gdg-certificate.h"

#include <glib/gstdio.h>
#include <sys/wait.h>

#define SEED 20261221
#define MOST_STATES 60
#define MEMORY (64 * GDG_MEBIBYTE)
#define SMALL_MEMORY (2 * GDG_MEBIBYTE)

typedef struct
{
  guint n_true, n_false;
} Tally;

/* The two halves of a certificate, whether or not its claim is true. */
typedef struct
{
  char *statement, *proofs;
  gboolean is_true;
} Halves;

static void
halves_clear (Halves *self)
{
  g_free (self->statement);
  g_free (self->proofs);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Halves, halves_clear)

/* The report, or NULL if the checker rejects. */
static char *
check (const char *statement, const char *proofs)
{
  g_autofree char *text =
      g_strconcat ("gadgetry-certificate 1\n", statement, proofs, "conclude\n", NULL);
  g_autofree char *path = NULL;
  g_autofree char *output = NULL;
  int status = 0;

  g_close (g_file_open_tmp (NULL, &path, NULL), NULL);
  g_assert_true (g_file_set_contents_full (path, text, -1, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
  /* With descriptors left open GLib need not fork, which is slow under a sanitizer. */
  g_assert_true (g_spawn_sync (NULL, (char *[]){ (char *) g_getenv ("GADGETRY_CHECK"), path, NULL },
                               (char *[]){ "ASAN_OPTIONS=abort_on_error=1:detect_leaks=0",
                                           "UBSAN_OPTIONS=abort_on_error=1:halt_on_error=1", NULL },
                               G_SPAWN_STDERR_TO_DEV_NULL | G_SPAWN_LEAVE_DESCRIPTORS_OPEN, NULL,
                               NULL, &output, NULL, &status, NULL));
  g_unlink (path);
  if (!WIFEXITED (status) || WEXITSTATUS (status) > 1)
    g_error ("wait status %d for:\n%s\n%s", status, text, output);
  return WEXITSTATUS (status) == 0 ? g_steal_pointer (&output) : NULL;
}

static void
assert_verdict (const char *statement, const char *proofs, gboolean is_accepted)
{
  g_autofree char *report = check (statement, proofs);

  if ((report != NULL) != is_accepted)
    g_error ("the wrong verdict on a %s claim:\n%s%s", is_accepted ? "true" : "false", statement,
             proofs);
}

/* So the engine's word on a grid is the naive reference's too. */
static gboolean
confirm_naively (GdgModel *model, const GdgUnit *unit, GdgCache *cache, GdgRun *run)
{
  g_autoptr (GdgVerdict) verdict = gdg_verdict_new_gadget_only (model, unit, cache, run);
  g_autoptr (GdgEvaluation) evaluation = gdg_evaluation_new (&unit, 1, GDG_NEED_WHOLE, cache, run);
  const GdgBehaviour *behaviour = gdg_evaluation_get (evaluation, unit, GDG_NEED_WHOLE, NULL);

  return behaviour != NULL && behaviour->synthesis.gadget->n_states <= MOST_STATES
         && (unit->can_be_unfinished
             || naive_assert_gadget (gdg_unit_get_grid (unit), behaviour->synthesis.gadget,
                                     verdict->escapes));
}

/* FALSE if the project is faulty or too large. */
static gboolean
write_halves (Halves *self, GdgProject *project, const char *name, const char *grid_name)
{
  g_autoptr (GdgModel) model = gdg_model_new (project);
  g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ 1, 0, MEMORY }, NULL);
  g_autoptr (GdgCache) cache = gdg_cache_new ();
  const GdgUnit *unit = gdg_model_find (model, name), *grid = gdg_model_find (model, grid_name);

  if (!gdg_certificate_can_cover (unit, NULL)
      || (grid != NULL && gdg_unit_get_grid (grid) != NULL
          && !confirm_naively (model, grid, cache, run)))
    return FALSE;

  g_autoptr (GdgVerdict) verdict = gdg_verify_one (model, unit, cache, run);
  g_autoptr (GError) error = NULL;
  g_autofree char *certificate = gdg_certify (verdict, NULL, cache, run, &error);
  if (error != NULL && !g_error_matches (error, GDG_ERROR, GDG_ERROR_NOT_ALLOWED))
    return FALSE;

  const GdgUnit *sides[] = { unit, unit->spec != NULL ? unit->spec : unit };
  g_autoptr (GPtrArray) items = gdg_units_closure (sides, 2);
  g_autoptr (GdgEvaluation) evaluation = gdg_evaluation_new (sides, 2, GDG_NEED_WHOLE, cache, run);
  GString *statement = g_string_new (NULL), *proofs = g_string_new (NULL);
  gdg_certificate_write_statement (statement, unit, items);
  g_assert_true (gdg_certificate_write_proofs (proofs, items, evaluation, run, NULL));
  *self = (Halves){ g_string_free (statement, FALSE), g_string_free (proofs, FALSE),
                    certificate != NULL };
  return TRUE;
}

/* A false claim must fail with any proof: its own, the one that it was forged from, or none. */
static void
judge (const Halves *claim, const Halves *original, gboolean is_small, Tally *tally)
{
  assert_verdict (claim->statement, claim->proofs, claim->is_true);
  if (is_small)
    assert_verdict (claim->statement, "", claim->is_true);
  if (!claim->is_true && original != NULL)
    assert_verdict (claim->statement, original->proofs, FALSE);
  ++*(claim->is_true ? &tally->n_true : &tally->n_false);
}

static void
change_cell (GRand *random, GdgItem *item)
{
  GStrv rows = gdg_grid_item (item)->rows;

  int width = (int) strlen (rows[0]), height = (int) g_strv_length (rows);

  rows[g_rand_int_range (random, 1, height - 1)][g_rand_int_range (random, 1, width - 1)] =
      ".#$"[test_pick (random, 3)];
}

static GStrv
pick_row (GRand *random, const GPtrArray *rows)
{
  return rows->pdata[test_pick (random, rows->len)];
}

static void
swap (char **one, char **other)
{
  char *kept = *one;

  *one = *other;
  *other = kept;
}

/* Drops a row, or makes two of them trade a field. */
static void
change_row (GRand *random, GPtrArray *rows)
{
  GStrv one = pick_row (random, rows), other = pick_row (random, rows);
  guint field = test_pick (random, MIN (g_strv_length (one), g_strv_length (other)));

  if (one == other)
    g_ptr_array_remove (rows, one);
  else
    swap (&one[field], &other[field]);
}

static void
forge (GRand *random, GdgItem *item)
{
  if (item->check != NULL && test_pick (random, 8) == 0)
    swap (&item->check[0], &item->check[1]);
  else if (gdg_grid_item (item) != NULL)
    change_cell (random, item);
  else if (gdg_system_item (item) != NULL && gdg_system_item (item)->wires->len > 0)
    change_row (random, gdg_system_item (item)->wires);
  else if (gdg_table_item (item) != NULL && gdg_table_item (item)->transitions->len > 0)
    change_row (random, gdg_table_item (item)->transitions);
  else if (gdg_postselection_item (item) != NULL
           && gdg_postselection_item (item)->sequence->len > 0)
    change_row (random, gdg_postselection_item (item)->sequence);
}

static void
try_forgeries (GRand *random, GdgProject *project, const char *name, guint count, gboolean is_small,
               Tally *tally)
{
  g_auto (Halves) original = { 0 };

  if (!write_halves (&original, project, name, name))
    return;
  judge (&original, NULL, is_small, tally);

  g_autoptr (GdgModel) model = gdg_model_new (project);
  const GdgUnit *unit = gdg_model_find (model, name);
  g_autoptr (GPtrArray) items =
      gdg_units_closure ((const GdgUnit *[]){ unit, unit->spec }, unit->spec != NULL ? 2 : 1);
  for (guint i = 0; original.is_true && i < count; i++)
    {
      const GdgUnit *victim = items->pdata[test_pick (random, items->len)];
      g_autoptr (GdgProject) copy = gdg_project_copy (project);
      g_auto (Halves) forgery = { 0 };

      forge (random, gdg_project_edit_item (copy, victim->item->name));
      if (write_halves (&forgery, copy, name, victim->item->name))
        judge (&forgery, &original, is_small, tally);
    }
}

static GdgProject *
claim_own_behaviour (const GdgGrid *grid)
{
  g_autoptr (GdgModel) model = test_model_of_grid (grid);
  g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ 1, 0, SMALL_MEMORY }, NULL);
  g_autoptr (GdgVerdict) verdict = gdg_verdict_new_gadget_only (model, model->units, NULL, run);

  if (verdict->error != NULL || verdict->gadgets[GDG_VIEW_WHOLE]->n_states > MOST_STATES
      || verdict->gadgets[GDG_VIEW_WHOLE]->n_states < 2)
    return NULL;

  GdgProject *project = gdg_project_copy (model->project);
  gdg_edit_adopt_behaviour (project, "grid", verdict->gadgets[GDG_VIEW_POSTSELECTED]);
  return project;
}

static GdgGrid *
random_room (GRand *random, const char *rules)
{
  GdgGrid *grid = test_random_grid (random, rules, 4, 2 + test_pick (random, 2));
  guint cell = test_pick (random, gdg_grid_size (grid));

  if (gdg_rules_pass_blocks (&grid->rules))
    grid->blocks[0] = test_pick (random, 4);
  if (grid->rules.game->is_finished != NULL && strchr (".$", grid->tiles[cell]) != NULL)
    grid->marks[cell] = GDG_MARK_GOAL;
  return grid;
}

static void
test_grids (gconstpointer rules)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (SEED);
  guint wanted = test_count_rounds (8);
  Tally tally = { 0 };

  for (guint round = 0; MIN (tally.n_true, tally.n_false) < wanted; round++)
    {
      g_autoptr (GdgGrid) grid = random_room (random, rules);
      g_autoptr (GdgProject) project = claim_own_behaviour (grid);
      g_auto (Halves) claim = { 0 };

      g_assert_cmpuint (round, <, 5000 * wanted);
      /* Most random rooms leak, and a few of those are enough. */
      if (project != NULL && write_halves (&claim, project, "grid", NULL)
          && (claim.is_true || tally.n_false < wanted / 2 + tally.n_true))
        try_forgeries (random, project, "grid", 3, TRUE, &tally);
    }
}

/* Three states at A and B, most of which offer I to O, and now and then a stray move. */
static char *
random_moves (GRand *random)
{
  GString *moves = g_string_new ("['0','A','B','1'],['1','B','A','2']");

  for (guint state = 0; state < 3; state++)
    if (test_pick (random, 4) > 0)
      g_string_append_printf (moves, ",['%u','I','O','3']", state);
  for (guint count = test_pick (random, 4); count > 0; count--)
    {
      guint state = test_pick (random, 4), next = test_pick (random, 5);
      char entry = "AABBIO"[test_pick (random, 6)], exit = "AABBIO"[test_pick (random, 6)];

      g_string_append_printf (moves, ",['%u','%c','%c','%u']", state, entry, exit, next);
    }
  return g_string_free (moves, FALSE);
}

/* Both kinds of post-selection, each judged alone and against the other. */
static void
test_selections (void)
{
  static const char *const claims[] = { "path", "sequence", "both" };
  g_autoptr (GRand) random = g_rand_new_with_seed (SEED);
  Tally tallies[G_N_ELEMENTS (claims)] = { 0 };

  for (guint round = 0; round < test_count_rounds (60); round++)
    {
      g_autofree char *moves = random_moves (random);
      g_autofree char *items = g_strdup_printf (
          "{'name':'path','kind':'gadget','ports':['A','B','I','O'],'start':'0','check':['I','O'],"
          " 'transitions':[%s],'unfinished':[%s]},"
          "{'name':'sequence','kind':'postselection','of':'path','ports':['B','A'],"
          " 'sequence':[['I','O']]},"
          "{'name':'both','kind':'postselection','of':'path','ports':['A','B'],"
          " 'sequence':[['I','O']],'implements':'path'}",
          moves, test_pick (random, 4) == 0 ? "'1'" : "");
      g_autoptr (GdgModel) model = test_model (items);

      for (guint i = 0; i < G_N_ELEMENTS (claims); i++)
        {
          g_auto (Halves) claim = { 0 };

          g_assert_true (write_halves (&claim, model->project, claims[i], NULL));
          judge (&claim, NULL, i == 0, &tallies[i]);
        }
    }
  for (guint i = 0; i < G_N_ELEMENTS (claims); i++)
    g_assert_cmpuint (MIN (tallies[i].n_true, tallies[i].n_false), >=, 10);
}

#define N_ITEMS 5

static char
pick_port (GRand *random)
{
  return "AB"[test_pick (random, 2)];
}

static void
append_random_table (GRand *random, GString *items)
{
  const char *unfinished = test_pick (random, 3) > 0 ? "'1'" : "";

  g_string_append_printf (items,
                          "'kind':'gadget','agent_states':['big'],'start':'0','unfinished':[%s],"
                          "'transitions':[['0','A','B','1']",
                          unfinished);
  for (guint count = test_pick (random, 3); count > 0; count--)
    {
      guint state = test_pick (random, 2), next = test_pick (random, 2);
      char entry = pick_port (random), exit = pick_port (random);

      g_string_append_printf (items, ",['%u','%c','%c%s','%u']", state, entry, exit,
                              test_pick (random, 3) == 0 ? ":big" : "", next);
    }
  g_string_append_c (items, ']');
}

/* Each item has the ports A and B and may use those before it, so most are not used by the last. */
static GdgModel *
random_project (GRand *random)
{
  g_autoptr (GString) items = g_string_new (NULL);

  for (guint i = 0; i < N_ITEMS; i++)
    {
      guint part = test_pick (random, MAX (i, 1)), other = test_pick (random, MAX (i, 1));

      g_string_append_printf (items, "%s{'name':'%u','ports':%s,", i > 0 ? "," : "", i,
                              test_pick (random, 2) == 0 ? "['A','B']" : "['B','A']");
      if (i == N_ITEMS - 1 && test_pick (random, 2) == 0)
        g_string_append_printf (items, "'implements':'%u',", other);
      if (i == 0)
        append_random_table (random, items);
      else if (i == N_ITEMS - 1 || test_pick (random, 2) == 0)
        g_string_append_printf (items, "'kind':'postselection','of':'%u','sequence':[['A','%c']]",
                                part, i == N_ITEMS - 1 || test_pick (random, 4) == 0 ? 'B' : 'A');
      else
        g_string_append_printf (
            items, "'kind':'system','parts':{'p':'%u','q':'%u'},'wires':%s", part, other,
            test_pick (random, 2) == 0 ? "[['A','p.A'],['p.B','q.A'],['q.B','B']]"
                                       : "[['A','p.A'],['p.B','B']]");
      g_string_append_c (items, '}');
    }
  return test_model (items->str);
}

/* Puts a row after the header of the last automaton, which stands for the whole item. */
static void
invent_row (GRand *random, GString *automata)
{
  gssize place = g_strrstr (automata->str, "start 0\n") - automata->str;
  guint state = test_pick (random, 2), next = test_pick (random, 3);
  char entry = pick_port (random), exit = pick_port (random);
  g_autofree char *row = test_pick (random, 8) > 0
                             ? g_strdup_printf ("escape %u %c\n", state, entry)
                             : g_strdup_printf ("move %u %c %c %u\n", state, entry, exit, next);

  place += (gssize) strlen ("start 0\n");
  if (g_str_has_prefix (automata->str + place, "unfinished"))
    place += (gssize) strcspn (automata->str + place, "\n") + 1;
  g_string_insert (automata, place, row);
}

/* Honest proofs of any items, in any order and any number of times, some with invented rows. The
 * last is of what the claim selects from, where such a row would do most harm. */
static char *
random_proofs (GRand *random, const GPtrArray *items, const GdgUnit *claim,
               const GdgEvaluation *evaluation, GdgRun *run)
{
  g_autoptr (GRegex) numbered = g_regex_new (" A([0-9]+)", 0, 0, NULL);
  g_autoptr (GString) automata = g_string_new (NULL);
  g_autoptr (GString) steps = g_string_new (NULL);

  for (guint count = 2 + test_pick (random, 5); count > 0; count--)
    {
      g_autoptr (GPtrArray) one = g_ptr_array_new ();
      g_autoptr (GString) proof = g_string_new (NULL);
      g_autofree char *name = g_strdup_printf (" P%uA\\1", count);

      g_ptr_array_add (one, count == 1 ? (gpointer) claim->parts[0]
                                       : items->pdata[test_pick (random, items->len)]);
      g_assert_true (gdg_certificate_write_proofs (proof, one, evaluation, run, NULL));

      g_autofree char *text = g_regex_replace (numbered, proof->str, -1, 0, name, 0, NULL);
      const char *first_step = strstr (text, "\nprove");
      if (first_step == NULL)
        continue;
      g_string_append_len (automata, text, first_step - text);
      g_string_append (steps, first_step);
      if (test_pick (random, count == 1 ? 4 : 24) < 3)
        invent_row (random, automata);
    }
  return g_strconcat (automata->str, steps->str, NULL);
}

/* A proof only saves time: it can change neither a verdict for the better, nor the report. */
static void
test_proofs_add_nothing (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (SEED);
  Tally tally = { 0 };

  for (guint round = 0; round < test_count_rounds (150); round++)
    {
      g_autoptr (GdgModel) model = random_project (random);
      g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ 1, 0, MEMORY }, NULL);
      g_autoptr (GString) statement = g_string_new (NULL);
      const GdgUnit *units[N_ITEMS];

      for (guint i = 0; i < N_ITEMS; i++)
        units[i] = &model->units[i];

      g_autoptr (GPtrArray) items = gdg_units_closure (units, N_ITEMS);
      g_autoptr (GdgEvaluation) evaluation =
          gdg_evaluation_new (units, N_ITEMS, GDG_NEED_WHOLE, NULL, run);
      const GdgUnit *claim = units[N_ITEMS - 1];
      gdg_certificate_write_statement (statement, claim, items);

      g_autofree char *bare = check (statement->str, "");
      for (guint attempt = 0; attempt < (bare != NULL ? 2 : 10); attempt++)
        {
          g_autofree char *proofs = random_proofs (random, items, claim, evaluation, run);
          g_autofree char *report = check (statement->str, proofs);

          if (report != NULL && g_strcmp0 (report, bare) != 0)
            g_error ("the proofs change the answer:\n%s%s", statement->str, proofs);
          ++*(report != NULL ? &tally.n_true : &tally.n_false);
        }
    }
  g_assert_cmpuint (MIN (tally.n_true, tally.n_false), >, 30);
}

/* The small dicrumbler takes the checker seconds, in each forgery of all that is built on it. */
static void
use_quick_dicrumbler (GdgProject *project)
{
  GdgPart *part = gdg_item_part (gdg_project_edit_item (project, "small dicrumbler"), 0);

  g_free (part->item);
  part->item = g_strdup ("dicrumbler");
}

static void
test_small_dicrumbler (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (SEED);
  g_autoptr (GdgModel) model = test_load ("data/examples/push1-proof.json");
  Tally tally = { 0 };

  try_forgeries (random, model->project, "small dicrumbler", test_count_rounds (2), FALSE, &tally);
  g_assert_cmpuint (MIN (tally.n_true, tally.n_false), >, 0);
}

static void
test_examples (void)
{
  static const char *const claims[][2] = {
    { "big-and-small", "one-way street" },
    { "classics", "slider" },
    { "classics", "checked protodiode" },
    { "classics", "diode" },
    { "classics", "door" },
    { "push1-proof", "dicrumbler" },
    { "push1-proof", "single-use opening" },
    { "push1-proof", "hallway cutoff" },
  };
  g_autoptr (GRand) random = g_rand_new_with_seed (SEED);
  Tally tally = { 0 };

  for (guint i = 0; i < G_N_ELEMENTS (claims); i++)
    {
      g_autofree char *path = g_strdup_printf ("data/examples/%s.json", claims[i][0]);
      g_autoptr (GdgModel) model = test_load (path);
      g_autoptr (GdgProject) project = gdg_project_copy (model->project);

      if (gdg_model_find (model, "small dicrumbler") != NULL)
        use_quick_dicrumbler (project);
      try_forgeries (random, project, claims[i][1], test_count_rounds (8), FALSE, &tally);
    }
  g_assert_cmpuint (tally.n_true, >, G_N_ELEMENTS (claims));
  g_assert_cmpuint (tally.n_false, >, 20);
}

/* Claims that fail, or hold and leak, come with honest proofs of what their items do. */
static void
test_flawed (gconstpointer path)
{
  g_autoptr (GdgModel) model = test_load (path);
  Tally tally = { 0 };

  for (guint i = 0; i < model->n_units; i++)
    {
      g_auto (Halves) claim = { 0 };

      if (write_halves (&claim, model->project, model->names[i], NULL))
        judge (&claim, NULL, FALSE, &tally);
    }
  g_assert_cmpuint (tally.n_false, >, 0);
}

int
main (int argc, char **argv)
{
  static const char *const rules[] = {
    "push-1",   "push-1f",  "push-2f",  "push-*f",   "pushpush-1f", "pushpush-2f", "pull?-1f",
    "pull?-2f", "pull!-1f", "pull!-*f", "pathology", "sokoban",     "sokopath",
  };
  static const char *const flawed[] = {
    "data/examples/flawed.json",
    "tests/verify/traps/postselection-hides-escape.json",
    "tests/verify/traps/uncheckable-part.json",
  };

  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (rules); i++)
    {
      g_autofree char *name = g_strconcat ("/forgeries/grids/", rules[i], NULL);

      g_test_add_data_func (name, rules[i], test_grids);
    }
  for (guint i = 0; i < G_N_ELEMENTS (flawed); i++)
    {
      g_autofree char *name = g_strconcat ("/forgeries", strrchr (flawed[i], '/'), NULL);

      g_test_add_data_func (name, flawed[i], test_flawed);
    }
  g_test_add_func ("/forgeries/selections", test_selections);
  g_test_add_func ("/forgeries/proofs-add-nothing", test_proofs_add_nothing);
  g_test_add_func ("/forgeries/examples", test_examples);
  g_test_add_func ("/forgeries/small-dicrumbler", test_small_dicrumbler);
  return g_test_run ();
}
