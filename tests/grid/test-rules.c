/* Small cases worked out by hand. */
#include "formats/gdg-export.h"
#include "grid/gdg-grid-edit.h"
#include "grid/gdg-terrain.h"
#include "grid/solver/gdg-solver-private.h"
#include "support/naive.h"
#include "support/support.h"

/* Plays @moves in a corridor, each a direction and maybe a number to pull, and gives the corridor
 * afterwards with the agent as @. A refused move changes nothing. */
static char *
play_corridor (const char *rules, const char *corridor, const char *moves)
{
  g_autofree char *wall = g_strnfill (strlen (corridor) + 2, '#');
  g_autofree char *rows = g_strdup_printf ("%s #%s# %s", wall, corridor, wall);
  g_autoptr (GdgGrid) grid = test_grid (rules, rows);
  g_autoptr (GdgPlay) play = gdg_play_new (grid, TRUE, NULL, NULL);

  for (; *moves != '\0'; moves++)
    if (!g_ascii_isdigit (*moves))
      gdg_play_step (play, (GdgStep){ *moves == 'R' ? GDG_RIGHT : GDG_LEFT,
                                      (guint) MAX (g_ascii_digit_value (moves[1]), 0) });

  g_autoptr (GdgGrid) after = gdg_play_get_grid (play, play->moments->len - 1);
  after->tiles[gdg_play_now (play)->agent] = '@';
  return g_strndup (after->tiles + after->width + 1, strlen (corridor));
}

static void
test_steps (void)
{
  static const char *const cases[][4] = {
    { "push-1f", "@$..", "RRR", "..@$" },       { "push-1f", "@$$.", "R", "@$$." },
    { "push-2f", "@$$..", "R", ".@$$." },       { "push-2f", "@$$$.", "R", "@$$$." },
    { "push-*f", "@$$$.", "RR", ".@$$$" },      { "push-1", "@#..", "R", ".@$." },
    { "push-1f", "@#..", "R", "@#.." },         { "pushpush-1f", "@$...", "R", ".@..$" },
    { "pushpush-1f", "@$..$.", "R", ".@.$$." }, { "pushpush-2f", "@$$...", "R", ".@..$$" },
    { "pushpush-1f", "@$$..", "R", "@$$.." },   { "pushpush-1", "@#..", "R", ".@.$" },
    { "pull?-1f", "$@..", "R", "$.@." },        { "pull?-1f", "$@..", "R1", ".$@." },
    { "pull?-2f", "$$@.", "R1", "$.$@" },       { "pull?-2f", "$$@.", "R2", ".$$@" },
    { "pull?-1f", "@$..", "R", "@$.." },        { "pull?-1", "#@.", "R1", ".$@" },
    { "pull!-1f", "$@..", "RR", "..$@" },       { "pull!-1f", "$$@.", "R", "$.$@" },
    { "pull!-*f", "$$$@.", "R", ".$$$@" },      { "pull!-1f", "#@.", "R", "#.@" },
    { "pathology", "@o.", "R", "@o." },         { "pathology", "@$o.", "RRR", "...@" },
    { "pathology", "@>..", "R", ".@>." },       { "pathology", "@<..", "R", "@<.." },
    { "pathology", "@$oo", "RRR", "..@o" },     { "pathology", ".i@", "L", "i@." },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *after = play_corridor (cases[i][0], cases[i][1], cases[i][2]);

      g_assert_cmpstr (after, ==, cases[i][3]);
    }
}

static void
test_gadgets (void)
{
  static const char *const cases[][3] = {
    /* From A the block is pushed past B's turning, or slides past it, and then the way is open. */
    { "push-1f", "###### A..$.# ###.## ###B##", "0 A A 1, 0 A B 1, 1 A B 1, 1 B A 1" },
    { "pushpush-1f", "####### A.$...# ##.#### ##B####", "0 A A 1, 0 A B 1, 1 A B 1, 1 B A 1" },
    /* Two blocks need strength 2. */
    { "push-1f", "####### A.$$..# ##.#### ##B####", "" },
    { "push-2f", "####### A.$$..# ##.#### ##B####", "0 A A 1, 0 A B 1, 1 A B 1, 1 B A 1" },
    /* A pulled block follows the agent down the corridor, so it is always in the way. */
    { "pull?-1f", "####### A..$..B #######", "" },
    /* The only block fills the hole, and only from A. */
    { "pathology", "###### A.$o.B ######", "0 A A 1, 0 A B 1, 1 A B 1, 1 B A 1" },
    /* Walking down from the block drags it into the hallway, unless the agent may leave it. */
    { "pull?-1f", "##### ##$## A...B ##.## ##C##",
      "0 A B 0, 0 A C 0, 0 B A 0, 0 B C 0, 0 C A 0, 0 C B 0" },
    { "pull!-1f", "##### ##$## A...B ##.## ##C##",
      "0 A B 0, 0 A C 1, 0 B A 0, 0 B C 1, 0 C A 0, 0 C B 0, 1 A B 1, 1 B A 1" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GdgGrid) grid = test_grid (cases[i][0], cases[i][1]);
      g_autoptr (GdgModel) model = test_model_of_grid (grid);
      g_autoptr (GdgAutomaton) gadget = test_synthesize (model, "grid");
      g_autofree char *found = test_describe (gadget);

      g_test_message ("%s %s", cases[i][0], cases[i][1]);
      g_assert_cmpstr (found, ==, cases[i][2]);
      g_assert_true (naive_assert_gadget (grid, gadget, NULL));
    }
}

static void
test_names (void)
{
  GdgRules rules;

  for (const char *const *name = (const char *[]){ "push-1", "push-12f", "push-*", "pushpush-*f",
                                                   "pull?-2", "pull!-1f", "pathology", NULL };
       *name != NULL; name++)
    {
      g_autofree char *shouted = g_ascii_strup (*name, -1);

      g_assert_true (gdg_rules_parse (&rules, shouted, NULL));

      g_autofree char *written = gdg_rules_to_string (&rules);
      g_assert_cmpstr (written, ==, *name);
    }
  for (const char *const *name =
           (const char *[]){ "", "push", "push-", "push-0", "push-f", "push--1", "pull-1",
                             "pathology-1", "push-1ff", NULL };
       *name != NULL; name++)
    g_assert_false (gdg_rules_parse (&rules, *name, NULL));
}

static void
test_refuses_blocks (void)
{
  for (const char *const *rules =
           (const char *[]){ "push-2", "pushpush-1", "pull?-1f", "pull!-1", "pathology", NULL };
       *rules != NULL; rules++)
    {
      g_autoptr (GdgGrid) grid = test_grid (*rules, "#### A..B ####");
      g_autoptr (GError) error = NULL;

      grid->blocks[0] = GDG_CARGO_OUT;
      g_assert_false (gdg_grid_validate (grid, &error));
      g_assert_nonnull (strstr (error->message, "cannot pass blocks"));
    }
}

static void
test_loose_walls (void)
{
  static const struct
  {
    const char *rules, *rows;
    guint count;
  } cases[] = {
    { "push-1", "###### #....# #.##.# #.##.# #....# ######", 0 },
    { "push-2", "###### #....# #.##.# #.##.# #....# ######", 4 },
    { "push-2f", "###### #....# #.##.# #.##.# #....# ######", 0 },
    { "push-1", "##### #.#.# #...# #####", 1 },
    /* The ring between two ports is one block thick. */
    { "push-1", "#A#B# #...# #####", 1 },
    { "push-1", "#A##B# #....# ######", 0 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GdgGrid) grid = test_grid (cases[i].rules, cases[i].rows);
      g_autofree guint8 *loose = gdg_terrain_find_loose_walls (grid);
      guint count = 0;

      for (guint cell = 0; cell < gdg_grid_size (grid); cell++)
        count += loose[cell];
      g_assert_cmpuint (count, ==, cases[i].count);
    }
}

static void
test_resize (void)
{
  g_autoptr (GdgGrid) grid = test_grid ("push-1", "###### A..$.# ###.## ###B##");
  g_autoptr (GdgGrid) wider = gdg_grid_resize (grid, GDG_LEFT, 2, NULL);
  g_autoptr (GdgGrid) again = gdg_grid_resize (wider, GDG_LEFT, -2, NULL);
  g_autofree char *text = gdg_text_grid_write (wider);
  g_autoptr (GError) error = NULL;

  g_assert_cmpstr (text, ==, "########\nA....$.#\n#####.##\n#####B##\n");
  g_assert_cmpmem (again->tiles, gdg_grid_size (again), grid->tiles, gdg_grid_size (grid));
  g_assert_null (gdg_grid_resize (grid, GDG_RIGHT, -2, &error));
  g_assert_nonnull (strstr (error->message, "Port B"));
}

/* The solver lets A* go first, which finishes most small levels, so try the learner alone. */
static void
test_learner (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (7);
  guint n_detours = 0;

  for (guint round = 0; round < 400; round++)
    {
      g_autoptr (GdgGrid) grid =
          test_random_grid (random, round % 2 == 0 ? "push-1f" : "push-1", 7, 1);

      for (guint i = 0; i < gdg_grid_size (grid) / 5; i++)
        gdg_grid_paint (grid, gdg_grid_cell (grid, test_pick (random, gdg_grid_size (grid))),
                        GDG_TILE_BLOCK);
      gdg_grid_mark (grid, (GdgCell){ 1, 1 }, GDG_MARK_START, TRUE);
      /* Along a wall, where a block in the way forces a detour. */
      gdg_grid_mark (grid, (GdgCell){ grid->width - 2, 1 }, GDG_MARK_GOAL, TRUE);

      int fewest = naive_solve (grid);
      g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
      g_auto (GdgLevel) level = { 0 };
      gdg_level_init (&level, grid, run);

      g_autoptr (GdgLearner) learner = gdg_learner_new (&level);
      g_autoptr (GArray) steps = g_array_new (FALSE, FALSE, sizeof (GdgStep));
      GdgSearchOutcome outcome = gdg_learner_run (learner, fewest >= 0 ? G_MAXSIZE : 3000, steps);
      if (fewest == -1)
        g_assert_cmpint (outcome, !=, GDG_SEARCH_SOLVED);
      if (fewest < 0)
        continue;
      g_assert_cmpint (outcome, ==, GDG_SEARCH_SOLVED);
      g_assert_cmpint (steps->len, ==, fewest);
      n_detours += fewest > level.distance[level.start] ? 1 : 0;
    }
  g_assert_cmpuint (n_detours, >, 20);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/rules/steps", test_steps);
  g_test_add_func ("/rules/gadgets", test_gadgets);
  g_test_add_func ("/rules/names", test_names);
  g_test_add_func ("/rules/refuses-blocks", test_refuses_blocks);
  g_test_add_func ("/rules/loose-walls", test_loose_walls);
  g_test_add_func ("/rules/resize", test_resize);
  g_test_add_func ("/rules/learner", test_learner);
  return g_test_run ();
}
