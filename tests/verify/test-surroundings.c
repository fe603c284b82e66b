/* Scripted rooms against what a level does to them: its walls, its hallways and its wins. */
#include "document/kinds/gdg-game-item.h"
#include "grid/scripted/gdg-scripted-grid.h"
#include "support/support.h"

#define MEMORY (4 * GDG_MEBIBYTE)
#define PUSH "[ > Player | Block ] -> [ > Player | > Block ]\n"
#define PICK(random, ...)                                                                          \
  ((const char *[]){                                                                               \
      __VA_ARGS__ })[test_pick (random, G_N_ELEMENTS (((const char *[]){ __VA_ARGS__ })))]

/* Gas and Mark have layers of their own, so a wall can carry them and does not stop them. */
static char *
write_game (const char *rules, const char *conditions)
{
  return g_strdup_printf (
      "OBJECTS\nBackground .\nred\n\nWall #\nred\n\nPlain @\nred\n\nOdd\nred\n\n"
      "Block $\nred\n\nGas g\nred\n\nMark m\nred\n\n"
      "LEGEND\nPlayer = Plain%s\nWeight = Player or Block\n"
      "w = Wall and Gas\nv = Wall and Mark\n* = Block and Mark\n"
      "COLLISIONLAYERS\nBackground\nMark\nPlain, Odd, Wall, Block\nGas\n"
      "RULES\n%s\nWINCONDITIONS\n%s\n",
      strstr (rules, "Odd") != NULL ? " or Odd" : "", rules, conditions);
}

/* The room is the first unit. */
static GdgModel *
make_model (const char *source, const GdgGrid *grid)
{
  g_autoptr (GdgProject) project = gdg_project_new ();
  GdgItem *game = gdg_item_new (GDG_ITEM_GAME, "game");
  GdgItem *room = gdg_item_new (GDG_ITEM_GRID, "room");

  gdg_item_set_source (game, source);
  gdg_item_set_grid (room, grid);
  gdg_grid_item (room)->game = g_strdup ("game");
  g_ptr_array_add (project->items, room);
  g_ptr_array_add (project->items, game);
  return gdg_model_new (project);
}

static GdgVerdict *
verify (const char *source, const GdgGrid *grid, gsize memory)
{
  g_autoptr (GdgModel) model = make_model (source, grid);
  g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ .threads = 1, .max_memory = memory }, NULL);

  return gdg_verify_one (model, model->units, NULL, run);
}

static void
put (GdgGrid *grid, GdgCell cell, char glyph, char port)
{
  grid->glyphs[gdg_grid_index (grid, cell)] = (gunichar) glyph;
  grid->tiles[gdg_grid_index (grid, cell)] = port != '\0' ? port : GDG_TILE_FLOOR;
}

static void
add_random_rule (GString *rules, GRand *random)
{
  gboolean is_late = test_pick (random, 5) == 0;
  const char *thing = PICK (random, "Block", "Gas", "Gas", "Mark");
  const char *actor = is_late ? PICK (random, "Player", "Player", "Player Mark")
                              : PICK (random, "> Player", "> Player", "> Player", "< Player",
                                      "^ Player", "action Player", "> Gas", "> Block", "> Plain");
  const char *beyond = PICK (random, "", "", "", "|", "| Wall", "| no Wall", "| Gas");
  const char *behind = *beyond == '\0' ? PICK (random, "", "", "", "Wall |", "no Wall |") : "";

  g_string_append_printf (rules, "%s%s [ %s %s | %s %s ] -> ", is_late ? "late " : "",
                          PICK (random, "", "", "right", "vertical"), behind, actor, thing, beyond);
  if (test_pick (random, 4) == 0)
    {
      g_string_append (rules, "cancel\n");
      return;
    }

  const char *motion = is_late ? "" : PICK (random, ">", ">", ">", "<", "^", "");
  g_string_append_printf (rules, "[ %s %s | %s %s %s ] %s\n", behind,
                          g_str_equal (actor, "> Plain") ? "> Odd" : actor, motion,
                          *motion != '\0' ? thing : PICK (random, "", "Gas", "Mark"),
                          g_str_equal (beyond, "|") ? PICK (random, "|", "| Gas") : beyond,
                          PICK (random, "", "", "", "again"));
}

/* It has a port on two or three of its sides. */
static GdgGrid *
make_random_room (GRand *random, GdgScript *script)
{
  GdgGrid *room = gdg_scripted_grid_new (script, g_rand_int_range (random, 3, 7),
                                         g_rand_int_range (random, 3, 6));
  const char *ring = PICK (random, "#", "########wv", "####wv");

  for (guint i = 0; i < gdg_grid_size (room); i++)
    {
      GdgCell cell = gdg_grid_cell (room, i);
      const char *glyphs = gdg_grid_count_edges (room, cell) > 0 ? ring : "........#$$$ggm";

      put (room, cell, glyphs[test_pick (random, strlen (glyphs))], '\0');
    }
  for (guint side = test_pick (random, 4), n_ports = 2 + test_pick (random, 2), port = 0;
       port < n_ports; port++, side = (side + 1) % 4)
    {
      int x = g_rand_int_range (random, 1, room->width - 1),
          y = g_rand_int_range (random, 1, room->height - 1);
      GdgCell cells[] = { { x, 0 }, { room->width - 1, y }, { x, room->height - 1 }, { 0, y } };

      put (room, cells[side], "......gm"[test_pick (random, 8)], (char) ('A' + port));
    }
  return room;
}

/* @room in the middle of a thick wall. Each hallway may step sideways on its way to the edge, even
 * at once, so that it runs along the room's own wall. */
static GdgGrid *
set_in_level (GRand *random, const GdgGrid *room)
{
  int margin = g_rand_int_range (random, 1, 6);
  GdgGrid *level =
      gdg_scripted_grid_new (room->script, room->width + 2 * margin, room->height + 2 * margin);
  GdgCell ports[GDG_N_LETTERS];

  for (guint i = 0; i < gdg_grid_size (level); i++)
    {
      GdgCell cell = gdg_grid_cell (level, i), inner = { cell.x - margin, cell.y - margin };

      put (level, cell,
           (char) (gdg_grid_contains (room, inner) ? room->glyphs[gdg_grid_index (room, inner)]
                                                   : '#'),
           '\0');
    }
  for (guint port = 0, n_ports = gdg_grid_list_ports (room, ports); port < n_ports; port++)
    {
      GdgDirection out = gdg_direction_opposite (gdg_grid_inward (room, ports[port]));
      GdgDirection along = (out + (g_rand_boolean (random) ? 1 : 3)) % GDG_N_DIRECTIONS;
      GdgCell at = { ports[port].x + margin, ports[port].y + margin };
      int bend = g_rand_int_range (random, 1, 4), length = g_rand_int_range (random, 0, 5);

      for (int far = 1; far <= margin; far++)
        {
          at = gdg_cell_move (at, out, 1);
          put (level, at, '.', far == margin ? gdg_grid_tile (room, ports[port]) : '\0');
          for (int i = 1; far == bend && far < margin && i <= length
                          && gdg_grid_contains (room, gdg_cell_move (ports[port], along, i));
               i++)
            put (level, at = gdg_cell_move (at, along, 1), '.', '\0');
        }
    }
  return level;
}

static void
log_case (const char *rules, const GdgGrid *level)
{
  g_auto (GStrv) rows = gdg_grid_to_rows (level);
  g_autofree char *picture = g_strjoinv ("\n", rows);

  g_test_message ("%s%s", rules, picture);
}

static void
test_buildable_rooms_keep_their_gadgets (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (20);
  guint n_rounds = test_count_rounds (1000), n_compared = 0, n_with_states = 0, n_refused = 0;

  for (guint round = 0; round < n_rounds; round++)
    {
      g_autoptr (GString) rules = g_string_new (
          PICK (random, "", PUSH, PUSH, "right [ > Player | Block ] -> [ > Player | ]\n"));

      for (guint count = 1 + test_pick (random, 3); count > 0; count--)
        add_random_rule (rules, random);

      g_autofree char *source =
          write_game (rules->str, PICK (random, "", "No Gas on Mark", "No Block on Mark"));
      g_autoptr (GdgCompiled) compiled = gdg_compiled_get (source);
      g_assert_nonnull (compiled->script);

      g_autoptr (GdgGrid) room = make_random_room (random, compiled->script);
      g_autoptr (GdgGrid) one = set_in_level (random, room), other = set_in_level (random, room);
      g_autoptr (GdgVerdict) alone = verify (source, room, MEMORY);
      if (alone->audit.trusted->len > 0)
        continue;
      n_refused += test_has_problem (alone, GDG_PROBLEM_HALLWAY);
      if (alone->buildable != GDG_ANSWER_YES)
        continue;

      for (guint i = 0; i < 2; i++)
        {
          g_autoptr (GdgVerdict) set = verify (source, i == 0 ? one : other, 16 * MEMORY);
          g_autofree char *ours = test_describe (alone->gadgets[GDG_VIEW_WHOLE]);
          g_autofree char *real =
              set->error == NULL ? test_describe (set->gadgets[GDG_VIEW_WHOLE]) : NULL;

          if (g_strcmp0 (ours, real) != 0 || test_has_problem (set, GDG_PROBLEM_ESCAPE))
            log_case (rules->str, i == 0 ? one : other);
          g_assert_no_error (set->error);
          g_assert_false (test_has_problem (set, GDG_PROBLEM_ESCAPE));
          test_assert_equivalent (alone->gadgets[GDG_VIEW_WHOLE], set->gadgets[GDG_VIEW_WHOLE]);
        }
      n_compared++;
      n_with_states += alone->gadgets[GDG_VIEW_WHOLE]->n_states > 1;
    }
  g_test_message ("%u compared, %u with states, %u refused", n_compared, n_with_states, n_refused);
  g_assert_cmpuint (n_compared, >, n_rounds / 5);
  g_assert_cmpuint (n_with_states, >, n_rounds / 100);
  g_assert_cmpuint (n_refused, >, n_rounds / 20);
}

/* The agent is carried to the right over gas, within one move. */
#define GLIDE                                                                                      \
  "right [ stationary Player Gas ] -> [ > Player Gas ] again\nright [ > Player | Gas ] -> again\n"

static void
test_cases (void)
{
  /* The ports are the two ends of the second row. */
  static const struct
  {
    const char *rules, *conditions, *rows, *problem;
  } cases[] = {
    { "[ > Player | Gas ] -> [ > Player | > Gas ]", "", "#w### ..... #####", "hallway" },
    { "[ > Player | Gas ] -> [ > Player | > Gas ]", "", "##### ..... ##### ##w##", "hallway" },
    { "[ > Player | Gas ] -> [ > Player | > Gas ]", "", "##### ..... ##w## #####", "hallway" },
    { "[ > Player | Gas ] -> [ > Player | Mark ]", "", "##### ..... ##w## #####", "" },
    { "[ < Player | Mark ] -> cancel", "", "##### m.... #####", "hallway" },
    { "[ ^ Player | Mark ] -> cancel", "", "##### m.... #####", "hallway" },
    { PUSH, "", "##v## m.... #####", "" },

    { PUSH, "All Mark on Weight", "##### ..... ##### ##m## #####", "win-condition" },
    { PUSH, "All Mark on Weight", "##### ..... ##### ##*## #####", "" },
    { PUSH, "All Mark on Weight", "##### ..... ##*## ##.## #####", "win-condition" },
    { PUSH, "Some Player on Mark", "##### ..m.. #####", "win-condition" },
    { PUSH, "All Player on Mark", "##### m.... #####", "win-condition" },
    { PUSH, "Some Player on Mark", "##### ..... ##### ##m## #####", "" },
    { PUSH, "No Player on Mark", "##### ..m.. #####", "win-condition" },
    { PUSH, "Some Block on Mark", "##### ..... ##$## ##m## #####", "win-condition" },
    { PUSH, "Some Block on Mark", "##### ..... ##$## ##.## #####", "" },
    { PUSH, "Some Block", "##### ..... ##### ##$## #####", "win-condition" },
    { "late [ Player Gas ] -> [ Gas ]", "All Player on Mark", "##### ..g.. #####",
      "win-condition" },
    { "late [ Player Gas ] -> [ Gas ]", "Some Player", "##### ..g.. #####", "" },
    { "late [ Plain Gas ] -> [ Odd Gas ]", "Some Odd", "##### ..g.. #####", "win-condition" },
    { GLIDE, "Some Player on Gas", "####### ...g... #######", "win-condition" },

    { "late [ Player Gas ] -> [ ]", "No Gas", "##### ..g.. #####", "won-inside" },
    { "late [ Player Gas ] -> [ Player ]", "No Gas", "##### ..g.. #####", "" },
    { "late [ Player Gas ] -> [ ]", "No Gas\nSome Player on Mark", "##### ..g.. #####", "" },
    { "[ stationary Player Mark ] -> [ Player Gas ]\n[ > Player | Gas ] -> [ > Player | Mark ] "
      "again",
      "No Gas", "####### ...g... #######", "won-inside" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *source = write_game (cases[i].rules, cases[i].conditions);
      g_autoptr (GdgCompiled) compiled = gdg_compiled_get (source);
      g_auto (GStrv) rows = g_strsplit (cases[i].rows, " ", -1);
      g_autoptr (GdgGrid) room =
          gdg_scripted_grid_parse (compiled->script, (const char *const *) rows, NULL);

      g_assert_true (gdg_scripted_grid_add_port (room, "A", (GdgCell){ 0, 1 }, NULL));
      g_assert_true (gdg_scripted_grid_add_port (room, "B", (GdgCell){ room->width - 1, 1 }, NULL));

      g_autoptr (GdgVerdict) verdict = verify (source, room, 0);
      const GPtrArray *problems = verdict->audit.problems;
      g_test_message ("%s %s %s", cases[i].rules, cases[i].conditions, cases[i].rows);
      g_assert_no_error (verdict->error);
      g_assert_cmpint (verdict->buildable == GDG_ANSWER_YES, ==, *cases[i].problem == '\0');
      for (guint p = 0; p < problems->len; p++)
        g_assert_cmpstr (gdg_problem_kind_name (((GdgProblem *) problems->pdata[p])->kind), ==,
                         cases[i].problem);
    }
}

/* The agent never gets into the part, and the level feels it all the same. */
static void
test_sealed_parts (void)
{
  static const char *const conditions[] = { "All Mark on Block", "All Mark on Weight",
                                            "Some Mark" };

  for (guint i = 0; i < 4 * G_N_ELEMENTS (conditions); i++)
    {
      gboolean has_mark = i % 2 == 1, has_port = i % 4 >= 2;
      g_autofree char *source = write_game (PUSH, conditions[i / 4]);
      g_autoptr (GdgCompiled) compiled = gdg_compiled_get (source);
      g_autoptr (GdgGrid) room = gdg_scripted_grid_new (compiled->script, 5, 3);
      g_autoptr (GdgModel) outline = test_model (
          "{'name': 'room', 'kind': 'grid', 'rows': ['###', '#.#', '###']}, {'name': 'level', "
          "'kind': 'system', 'ports': ['S'], 'parts': {'p': 'room'}, 'wires': []}");

      put (room, (GdgCell){ 2, 1 }, has_mark ? 'm' : '.', '\0');
      if (has_port)
        put (room, (GdgCell){ 0, 1 }, '.', 'A');

      g_autoptr (GdgModel) alone = make_model (source, room);
      g_autoptr (GdgProject) project = gdg_project_copy (alone->project);
      g_ptr_array_add (project->items, gdg_item_copy (outline->units[1].item));

      g_autoptr (GdgModel) model = gdg_model_new (project);
      g_autoptr (GdgVerdict) verdict = test_verify (model, "level");
      /* With a port, the gadget itself shows a condition that does not name the player. */
      gboolean is_shown = has_port && i / 4 == 0;
      g_assert_cmpint (test_has_problem (verdict, GDG_PROBLEM_WIN_CONDITION), ==,
                       has_mark && !is_shown);
      g_assert_cmpint (gdg_automaton_is_finished (verdict->gadgets[GDG_VIEW_WHOLE], 0), ==,
                       !has_mark || !is_shown);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/surroundings/cases", test_cases);
  g_test_add_func ("/surroundings/sealed-parts", test_sealed_parts);
  g_test_add_func ("/surroundings/random", test_buildable_rooms_keep_their_gadgets);
  return g_test_run ();
}
