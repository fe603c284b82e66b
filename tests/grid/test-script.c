/* PuzzleScript, feature by feature, on games that differ only in their rules. */
#include "grid/script/gdg-script-runner.h"
#include "support/script-start.h"

/* Layers, from the back: the floor; t and u; p, a, b, c and #. */
#define GAME                                                                                       \
  "%s\nOBJECTS\nBackground .\nblack\nPlayer p\nred\na\nred\nb\nred\nc\nred\nt\nred\nu\nred\n"      \
  "Wall #\nred\nLEGEND\n%s"                                                                        \
  "COLLISIONLAYERS\nBackground\nt u\nPlayer, a, b, c, Wall\nRULES\n%s\n"
#define LEGEND "ab = a or b\nat = a or t\n@ = a and t\n"
#define PUSH "[ > p | ab ] -> [ > p | > ab ]\n"
#define FIRST_RULE 28 /* its line */

typedef struct
{
  const char *rules; /* and any sections after them */
  const char *before;
  const char *moves;
  const char *after;
  GdgScriptOutcome outcome; /* of the last move, but for GDG_SCRIPT_CHANGED */
  const char *prelude;
} Play;

static char *
write_game (const char *prelude, const char *rules)
{
  return g_strdup_printf (GAME, prelude != NULL ? prelude : "", LEGEND, rules);
}

static GdgScript *
compile (const char *source)
{
  g_autoptr (GError) error = NULL;
  GdgScript *script = gdg_script_compile (source, NULL, NULL, &error);

  g_assert_no_error (error);
  return script;
}

static GdgScript *
compile_rules (const char *prelude, const char *rules)
{
  g_autofree char *source = write_game (prelude, rules);

  return compile (source);
}

/* Rows are separated by spaces. */
static guint64 *
read_board (const GdgScript *script, const char *text, GdgScriptShape *shape)
{
  g_auto (GStrv) rows = g_strsplit (text, " ", 0);
  g_autoptr (GError) error = NULL;
  guint64 *board = gdg_script_board_new (script, (const char *const *) rows, shape, &error);

  g_assert_no_error (error);
  return board;
}

/* Each cell shows its front object, in upper case if that covers t or u. */
static char *
show_board (const GdgScript *script, const GdgScriptShape *shape, const guint64 *board)
{
  GString *text = g_string_new (NULL);

  for (guint cell = 0; cell < shape->width * shape->height; cell++)
    {
      char shown = '.';

      for (guint object = 1; object < gdg_script_get_n_objects (script); object++)
        if (gdg_script_board_has (shape, board, cell, object))
          {
            char initial = gdg_script_get_object (script, object)->name[0];

            shown = initial == 'W' ? '#'
                    : shown == '.' ? g_ascii_tolower (initial)
                                   : g_ascii_toupper (initial);
          }
      if (cell > 0 && cell % shape->width == 0)
        g_string_append_c (text, ' ');
      g_string_append_c (text, shown);
    }
  return g_string_free (text, FALSE);
}

static void
check_play (const Play *play)
{
  g_autoptr (GdgScript) script = compile_rules (play->prelude, play->rules);
  GdgScriptShape shape;
  g_autofree guint64 *board = read_board (script, play->before, &shape);
  g_autoptr (GdgScriptRunner) runner = gdg_script_runner_new (script, &shape, NULL);
  GdgScriptOutcome outcome = start_board (runner, &shape, board);
  gsize size = shape.n_words * sizeof *board;

  g_test_message ("%s on %s", play->rules, play->before);
  for (const char *move = play->moves; *move != '\0'; move++)
    {
      g_autofree guint64 *before = g_memdup2 (board, size);

      outcome = gdg_script_runner_move (runner, board, (GdgScriptMove) *move);
      g_assert_cmpint ((outcome & GDG_SCRIPT_CHANGED) != 0, ==, memcmp (before, board, size) != 0);
    }

  g_autofree char *after = show_board (script, &shape, board);
  g_assert_cmpstr (after, ==, play->after);
  g_assert_cmphex (outcome & ~GDG_SCRIPT_CHANGED, ==, play->outcome);
}

static void
test_plays (gconstpointer plays)
{
  for (const Play *play = plays; play->rules != NULL; play++)
    check_play (play);
}

static const Play movement[] = {
  { "", "p.. ...", "RDRR", "... ..p" },
  { "", "p#", "RUL", "p#" },
  { "", "pp.t", "RR", "..pP" },
  { PUSH, "pa.b", "RR", ".pab" },
  { PUSH, ". a p", "U", "a p ." },
  { PUSH "+ [ > ab | ab ] -> [ > ab | > ab ]", "paba.", "R", ".paba" },
  { "[ < p | a ] -> [ < p | < a ]", ".pa", "L", "pa." },
  /* Of two that want one cell, the first column wins, then the first row. */
  { "[ a ] -> [ right a ]\n[ b ] -> [ down b ]", ".b a.", "X", ".b .a" },
  { "[ a ] -> [ left a ]\n[ b ] -> [ up b ]", ".a b.", "X", "ba .." },
  { "[ a ] -> [ right a ]\n[ b ] -> [ left b ]", "ab", "X", "ab" },
  { 0 },
};

static const Play modifiers[] = {
  { "right [ a | b ] -> [ c | c ]", "abba", "X", "ccba" },
  { "vertical [ a | b ] -> [ c | c ]", "ab b.", "X", "cb c." },
  { "right [ a ] -> [ ^ a ]\nright [ b ] -> [ v b ]", ".. ab ..", "X", "a. .. .b" },
  { "up [ a ] -> [ ^ a ]", ".a.", "X", "a.." },
  { "[ action p | a ] -> [ action p | b ]", "apa", "X", "bpb" },
  { "[ action p | a ] -> [ action p | b ]", "apa", "X", "apa", 0, "noaction" },
  { "[ moving p ] [ a ] -> [ moving p ] [ moving a ]", "p.a.", "R", ".p.a" },
  { "[ moving p ] -> [ c ]", "p", "X", "c" },
  { "[ orthogonal p ] -> [ c ]", "p", "X", "p" },
  { "[ horizontal p ] [ a ] -> [ horizontal p ] [ horizontal a ]", "p.a. ....", "RD", "...a .p.." },
  { "[ perpendicular p | a ] -> [ perpendicular p | perpendicular a ]", "pa ..", "D", ".. pa" },
  { "[ parallel p | a ] -> [ parallel p | parallel a ]", ".pa", "L", "pa." },
  { "[ stationary p ] -> [ c ]", "p.", "R", ".p" },
  { "[ stationary p ] -> [ c ]", "p.", ".", "c.", 0, "realtime_interval 1" },
  { "[ > p ] -> [ p ]", "p.", "R", "p." },
  { "[ p ] -> [ stationary p ]", "p.", "R", "p." },
  { "[ p ] -> [ a ]", "p.", "R", ".a" },
  { "right [ t | ] -> [ t | a ]", "tp.", "R", "ta." },
  { "[ p | no ab ] -> [ p | c ]", "ap.", "X", "apc" },
  { "[ p | ] -> [ p | no at ]", "@pb", "X", ".pb" },
  { 0 },
};

static const Play properties[] = {
  { "[ ab ] -> [ ]", "abc", "X", "..c" },
  { "right [ ab | c ] -> [ c | ab ]", "ac.bc", "X", "ca.cb" },
  { "[ > p | at ] -> [ > p | > at ]", "p@.", "R", ".pA" },
  { "[ @ ] -> [ b u ]", "@at", "X", "Bat" },
  { "[ c ] -> [ @ ]", "c", "X", "A" },
  { "right [ ab | ab ] -> [ ab t | ab ]", "ab", "X", "Ab" },
  { 0 },
};

static const Play ellipses[] = {
  { "[ > p | ... | a ] -> [ p | ... | b ]", "a.p.#a", "R", "a.p.#b" },
  { "[ > p | ... | a ] -> [ p | ... | b ]", "a.apa", "L", "a.bpa" },
  { "[ > p | ... | a | ... | b ] -> [ p | ... | c | ... | c ]", "pb.a.bb", "R", "pb.c.cb" },
  { "right [ a | ... | b ] -> [ c | ... | c ]", ".a b.", "X", ".a b." },
  { "[ a ] [ b ] -> [ c ] [ b t ]", "a.b", "X", "c.B" },
  { "[ a ] [ b ] -> [ c ] [ c ]", "aab", "X", "cac" },
  /* Both brackets match the same cell, and the later one has the last word. */
  { "[ a no t ] [ a ] -> [ b t ] [ a ]", "a", "X", "A" },
  { 0 },
};

static const Play order[] = {
  { "[ b ] -> [ c ]\n[ a ] -> [ b ]", "a", "X", "b" },
  { "[ b ] -> [ c ]\n+ [ a ] -> [ b ]", "a", "X", "c" },
  { "startloop\n[ b ] -> [ c ]\n[ a ] -> [ b ]\nendloop\n[ c ] -> [ c t ]", "a", "X", "C" },
  { "startloop\nlate [ b ] -> [ c ]\nlate [ a ] -> [ b ]\nendloop", "a", "X", "c" },
  { "left [ a | b ] -> [ a | a ]", "bbba", "X", "aaaa" },
  { "late [ p t ] -> [ c ]", "pt", "R", ".c" },
  { "[ p t ] -> [ c ]", "pt", "R", ".P" },
  { "[ p ] [ a ] -> [ c ] [ b ]", "pa a.", "X", "ca b." },
  { "right [ p | ] [ a ] -> [ c | ] [ b ]", "pa a.", "X", "cb a." },
  { 0 },
};

#define SLAB(rigid)                                                                                \
  rigid " [ > p | a ] -> [ > p | > a ]\n+ " rigid " [ moving a | a ] -> [ moving a | moving a ]"

static const Play rigid[] = {
  { SLAB (""), "pa. .a#", "R", ".pa .a#" },
  { SLAB ("rigid"), "pa. .a#", "R", "pa. .a#" },
  { SLAB ("rigid"), "pa. .a.", "R", ".pa ..a" },
  { SLAB ("rigid") "\nlate [ p ] -> [ p t ]", "pa#", "R", "Pa#" },
  { SLAB ("rigid") " win", "pa#", "R", "pa#" },
  { SLAB ("rigid"), "pa# ...", "RDRU", ".a# .p." },
  { 0 },
};

#define WON_BY_COMMAND (GDG_SCRIPT_WON | GDG_SCRIPT_WIN_COMMAND)
#define FALL "right [ a | no ab no Wall ] -> [ > a | ] again\n"

static const Play commands[] = {
  { FALL, "a...#", "X", "...a#" },
  { "[ p ] -> again", "p", "X", "p" },
  { FALL "late [ a t ] -> cancel", "a..t", "X", "..at" },
  { FALL "late [ a t ] -> restart", "a..t", "X", "a..t", GDG_SCRIPT_RESTARTED },
  { FALL "late [ a t ] -> win", "a.t.", "X", "..A.", WON_BY_COMMAND },
  { FALL "WINCONDITIONS\nSome a on t", "a.t.", "X", "..A.", GDG_SCRIPT_WON },
  { "[ p t ] -> restart\nlate [ p t ] -> again\nWINCONDITIONS\nAll p on t", "pt", "R", ".P",
    GDG_SCRIPT_WON },
  { "late [ p t ] -> restart cancel win", "pt", "R", "pt", GDG_SCRIPT_CANCELLED },
  { "[ a ] -> [ b ] checkpoint sfx3 message (unclosed\n[ b ] -> [ c ]", "a", "X", "c",
    GDG_SCRIPT_SAVED },
  { "[ a ] -> [ b ]", "pa", "L", "pa", GDG_SCRIPT_CANCELLED, "require_player_movement" },
  { "[ a ] -> [ b ]", "p.a", "R", ".pb", 0, "require_player_movement" },
  { FALL, "a..#", "", "..a#", 0, "run_rules_on_level_start" },
  { FALL, "a..#", "", "a..#" },
  { 0 },
};

#define AT_START "run_rules_on_level_start"

static const Play starts[] = {
  { "[ a ] -> [ b ] restart", "a", "", "b", 0, AT_START },
  { "[ a ] -> [ b ] win\nWINCONDITIONS\nNo a", "a", "", "b", 0, AT_START },
  { "[ a ] -> [ b ] again\nWINCONDITIONS\nNo a", "a", "", "b", 0, AT_START },
  { FALL "WINCONDITIONS\nSome a on t", "a.t.", "", "..A.", GDG_SCRIPT_WON, AT_START },
  /* Only the commands of the first rule that restarts are heard. */
  { "[ b ] -> [ c ]\n[ a ] -> [ b ] restart again", "a", "", "c", 0, AT_START },
  { "[ b ] -> [ c ]\n[ a ] -> [ b ] again\n[ b ] -> restart", "a", "", "b", 0, AT_START },
  { "[ b ] -> restart\n[ a ] -> [ b ] again", "a", "", "a", GDG_SCRIPT_UNSETTLED, AT_START },
  { "[ b ] -> [ c ] restart\n[ a ] -> [ b ] again checkpoint", "a", "", "c", 0, AT_START },
  { 0 },
};

static const Play conditions[] = {
  { PUSH "WINCONDITIONS\nAll t on ab", "pat@", "R", ".pAA", GDG_SCRIPT_WON },
  { PUSH "WINCONDITIONS\nAll t on ab", "patt", "R", ".pAt" },
  { PUSH "WINCONDITIONS\nSome a on t\nNo b", "patt", "R", ".pAt", GDG_SCRIPT_WON },
  { PUSH "WINCONDITIONS\nSome a on t\nNo b", "patb", "R", ".pAb" },
  { PUSH "WINCONDITIONS\nNo @", "p@.", "R", ".Pa", GDG_SCRIPT_WON },
  { 0 },
};

static const Play endless[] = {
  { "[ a ] -> [ c ]\n[ b ] -> [ a ]\n[ c ] -> [ b ] again\n[ a ] -> again", "a", "X", "a",
    GDG_SCRIPT_UNSETTLED },
  { "[ a ] -> [ b ]\n+ [ b ] -> [ a ]\n[ a ] -> [ c ]", "a", "X", "c", GDG_SCRIPT_CUT_SHORT },
  /* A loop that is cut short takes the rules after it along. */
  { "startloop\n[ a ] -> [ b ]\n[ b ] -> [ a ]\nendloop\n[ a ] -> [ c ]", "a", "X", "a",
    GDG_SCRIPT_CUT_SHORT },
  { 0 },
};

/* Each loop walks for 130 passes, and the second gets only the 70 that are left. */
static void
test_loops_share_their_passes (void)
{
  g_autofree char *floor = g_strnfill (130, '.');
  g_autofree char *before = g_strconcat ("a", floor, NULL);
  g_autofree char *after = g_strdup_printf ("%.59sa%.71s", floor, floor);

  check_play (&(Play){ "startloop\nright [ a | ] -> [ | b ]\n[ b ] -> [ a ]\nendloop\n"
                       "startloop\nleft [ a | ] -> [ | b ]\n[ b ] -> [ a ]\nendloop",
                       before, "X", after, GDG_SCRIPT_CUT_SHORT });
}

/* Patterns match across the ends of words, but not across the ends of rows. */
static void
test_wide_boards (void)
{
  for (guint width = 61; width < 68; width++)
    {
      g_autofree char *gap = g_strnfill (width - 2, '.');
      g_autofree char *before = g_strdup_printf ("%s.a b%sa .%sb", gap, gap, gap);
      g_autofree char *across = g_strdup_printf ("%s.a b%sc .%sc", gap, gap, gap);

      check_play (&(Play){ "[ a | b ] -> [ c | c ]", before, "X", across });
      check_play (&(Play){ "right [ a | ... | b ] -> [ c | ... | c ]", before, "X", before });
    }
}

static void
check_limit (const char *rules, const char *rows, const char *limit)
{
  g_autoptr (GdgScript) script = compile_rules (NULL, rules);
  GdgScriptShape shape;
  g_autofree guint64 *board = read_board (script, rows, &shape);
  g_autofree guint64 *before = g_memdup2 (board, shape.n_words * sizeof *board);
  g_autoptr (GdgScriptRunner) runner = gdg_script_runner_new (script, &shape, NULL);

  g_assert_cmphex (gdg_script_runner_move (runner, board, GDG_SCRIPT_ACTION), ==,
                   GDG_SCRIPT_TOO_LONG);
  g_assert_cmpmem (board, shape.n_words * sizeof *board, before, shape.n_words * sizeof *board);

  g_autofree char *reason = gdg_script_runner_describe_limit (runner);
  g_assert_nonnull (strstr (reason, limit));
}

static void
test_limits (void)
{
  g_autofree char *floor = g_strnfill (400, '.');

  /* A binary counter, which would take 2^20 turns to fill up. */
  check_limit ("right [ p | ] -> [ p | t ] again\n"
               "right [ a t | ] -> [ b | t ]\n[ b t ] -> [ a ]",
               "pbbbbbbbbbbbbbbbbbbbb", "10000 times");
  check_limit ("right [ | ... | | ... | ] -> win", floor, "4000000 places");
}

static void
test_cancelling (void)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GdgRun) run = gdg_run_new (NULL, cancellable);
  g_autofree char *source =
      write_game (NULL, "[ action p ] [ ] [ ] [ ] [ ] [ ] -> [ action p ] [ t ] [ ] [ ] [ ] [ ]");
  g_autoptr (GdgScript) script = compile (source);
  g_autofree char *floor = g_strdup_printf ("p%0200d", 0);
  GdgScriptShape shape;
  g_autofree guint64 *board = read_board (script, g_strdelimit (floor, "0", '.'), &shape);
  g_autoptr (GdgScriptRunner) runner = gdg_script_runner_new (script, &shape, run);
  g_autoptr (GError) error = NULL;

  g_cancellable_cancel (cancellable);
  g_assert_cmphex (gdg_script_runner_move (runner, board, GDG_SCRIPT_ACTION), ==,
                   GDG_SCRIPT_STOPPED);
  g_assert_null (gdg_script_compile (source, run, NULL, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);

  /* Nothing of the abandoned move is left behind. */
  g_assert_cmphex (gdg_script_runner_move (runner, board, GDG_SCRIPT_LEFT), ==, 0);
}

static void
check_problem (const char *source, gboolean is_error, guint line, const char *cause)
{
  g_autoptr (GPtrArray) problems = NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (GdgScript) script = gdg_script_compile (source, NULL, &problems, &error);
  g_autofree char *prefix = g_strdup_printf ("line %u: ", line);

  g_test_message ("%s", cause);
  g_assert_cmpuint (problems->len, ==, 1);

  const GdgScriptProblem *problem = problems->pdata[0];
  g_test_message ("%s", problem->message);
  g_assert_cmpuint (problem->line, ==, line);
  g_assert_nonnull (strstr (problem->message, cause));
  g_assert_cmpint (problem->is_error, ==, is_error);
  g_assert_cmpint (script == NULL, ==, is_error);
  g_assert_true (!is_error || g_str_has_prefix (error->message, prefix));
}

static void
test_faulty_rules (void)
{
  static const struct
  {
    const char *rules;
    const char *cause;
    guint offset; /* of the line from the first rule */
    gboolean is_warning;
  } cases[] = {
    { "random [ a ] -> [ b ]", "chance" },
    { "[ a ] -> [ Random ab ]", "chance" },
    { "[ a ] -> [ randomDir a ]", "chance" },
    { "(one\ntwo)\n[ Ghost ] -> [ ]", "“Ghost”", 2 },
    { "[ a | b ] -> [ a ]", "same brackets" },
    { "[ a ] [ b ] -> [ a | b ] [ ]", "same brackets" },
    { "[ a | ... | b ] -> [ a | | b ]", "same brackets" },
    { "[ a | ... ] -> [ a | ... ]", "each side" },
    { "[ a [ b ] -> [ b ]", "not closed" },
    { "[ a | b", "not closed" },
    { "[ a (the crate) ] -> [ b ]", "comment" },
    { "[ a ] [ b ]", "“->”" },
    { "[ a ] -> [ b ] jump", "not a command" },
    { "[ a ] -> [ ab ]", "which “ab”" },
    { "[ ab | ab | ] -> [ | | ab ]", "which “ab”" },
    { "[ a ] -> [ moving a ]", "which way" },
    { "[ a b ] -> [ ]", "share a layer" },
    { "[ at ] -> [ at b ]", "share a layer" },
    { "[ no @ ] -> [ a ]", "cannot follow" },
    { "[ a > ] -> [ a ]", "followed by an object" },
    { "late [ > a ] -> [ a ]", "late rule" },
    { "+ [ a ] -> [ b ]", "rule above" },
    { "startloop\n[ a ] -> [ b ]", "no “endloop”" },
    { "endloop", "no “startloop”" },
    { "[moving a|moving a|moving a|moving a|moving a|moving a|moving a|moving a] -> win",
      "100000" },
    { "WINCONDITIONS\nEvery a on t", "win condition", 1 },
    { "LEVELS\np.\n.z", "“z”", 2 },
    { "LEVELS\nRULES", "already", 1 },
    { "[ a ] up [ b ] -> [ c ] [ c ]", "out of place", 0, TRUE },
    { "[ a ] -> [ b ] (then) again", "comment ends", 0, TRUE },
    { "[ a ] [ b ] -> [ a | b ]", "rule is ignored", 0, TRUE },
    { "[ a ] -> [ b ] ]", "rule is ignored", 0, TRUE },
    { "[ a ] -> [ b ] [ c", "not closed", 0, TRUE },
    { "(one))", "closes no comment", 0, TRUE },
    { "\n(one", "never closed", 1, TRUE },
    { "LEVELS\np..\n.", "first row", 2, TRUE },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *source = write_game (NULL, cases[i].rules);

      check_problem (source, !cases[i].is_warning, FIRST_RULE + cases[i].offset, cases[i].cause);
    }
}

static void
test_faulty_definitions (void)
{
  static const struct
  {
    const char *right;
    const char *wrong;
    guint line;
    const char *cause;
  } cases[] = {
    { "title T", "titel T", 1, "“titel”" },
    { "OBJECTS", "OBJECTS\nx\nmauve\n", 4, "“mauve”" },
    { "OBJECTS", "OBJECTS\nx\n\n", 3, "needs a colour" },
    { "OBJECTS", "OBJECTS\nx\nred", 3, "no collision layer" },
    { "OBJECTS", "(OBJECTS", 2, "never closed" },
    { "Player", "Hero", 2, "“Player”" },
    { "ab = a or b", "ab = a or b and c", 20, "all with" },
    { "ab = a or b", "ab = a and b", 20, "shares a layer" },
    { "ab = a or b", "ab a", 20, "A = B" },
    { "@ = a and t", "@ = ab and t", 22, "mixes" },
    { "t u", "t u x", 25, "“x”" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *sound = write_game ("title T", "");
      g_autoptr (GString) source = g_string_new (sound);

      g_string_replace (source, cases[i].right, cases[i].wrong, 0);
      check_problem (source->str, TRUE, cases[i].line, cases[i].cause);
    }
  check_problem ("", TRUE, 1, "OBJECTS");
}

/* Each has a warning, unless it is no slip, and plays as in PuzzleScript. */
static void
test_slips (void)
{
  static const struct
  {
    const char *right;
    const char *wrong;
    const char *rules;
    const char *after;   /* one move on “abx”, where x is an a */
    const char *warning; /* the first, or NULL */
  } cases[] = {
    { "", "", "[ a ] -> c ] win", "aba", "out of place" },
    { "", "", "[ a ] -> [ c", "aba", "not closed" },
    { "", "", "[ a ] -> [ c message ]", "aba", "belongs after" },
    { "", "", "[ a ] [ -> [ c ]", "aba", "out of place" },
    { "", "", "[ a -> ] -> [ -> c ]", "cbc", "out of place" },
    { "", "", "[ a | [ b ] -> [ [ a | c ]", "aca", "out of place" },
    { "", "", "[ a ] ... [ b ] -> [ a ] ... [ c ]", "aca", "out of place" },
    { "", "", "[ b ] -> [ c ]\n[ t ] ->\n+ [ a ] -> [ b ]", "ccc", "rule is ignored" },
    { "", "", "WINCONDITIONS\nNo t on", "aba", "out of place" },
    { "x = a", "x = a\n[ = b", "[ a ] -> [ c ]", "cbc" },
    { "x = a", "x = a\nX = a", "[ x ] -> [ c ]", "cbc", "already defined" },
    { "x = a", "x = a\nx = b", "[ x ] -> [ c ]", "aca", "another meaning" },
    { "x = a", "x = b and t\nx = a", "", "aba", "another meaning" },
    { "x = a", "x = b or c\nx = a", "", "aba", "another meaning" },
    { "x = a", "x = a\nb = c", "", "aba", "another meaning" },
    { "x = a", "x = a\nab = b or c", "[ ab ] -> [ ]", "a.a", "another meaning" },
    { "x = a", "x = a\nx = b\nxc = x or c", "[ xc ] -> [ ]", ".b.", "another meaning" },
    { "Wall #\nred", "Wall #\nred\nwall\nblue", "", "aba", "already defined" },
    { "Wall #", "Wall#", "[ b ] -> [ # ]", "a#a" },
    { "black", "blackred#fffred\n00123\n.....\n.....\n.....\n.....", "", "aba" },
    { "black", "black, red", "", "aba", "not a colour" },
    { "black", "black\n00100\n.....\n.....\n.....\n.....", "", "aba", "colour number 1" },
    { "black", "black\n00000\n00000\n00000\n00000\n00000\n.....", "", "aba", "out of place" },
    { "black", "black\n\n-----", "", "aba", "out of place" },
    { "Wall #", "-----\nRedWall Wall #", "", "aba", "out of place" },
    { "title T", "title: T", "", "aba" },
    { "title T", "title", "", "aba", "needs a value" },
    { "title T", "noaction,", "[ a ] -> [ c ]", "aba", "out of place" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GString) source = g_string_new (NULL);
      g_autoptr (GPtrArray) problems = NULL;
      g_autoptr (GError) error = NULL;
      GdgScriptShape shape;

      g_test_message ("%s %s", cases[i].wrong, cases[i].rules);
      g_string_printf (source, GAME, "title T", LEGEND "x = a\n", cases[i].rules);
      g_assert_cmpuint (g_string_replace (source, cases[i].right, cases[i].wrong, 1), ==, 1);

      g_autoptr (GdgScript) script = gdg_script_compile (source->str, NULL, &problems, &error);
      g_assert_no_error (error);
      g_assert_cmpint (problems->len > 0, ==, cases[i].warning != NULL);
      if (problems->len > 0)
        g_assert_nonnull (
            strstr (((GdgScriptProblem *) problems->pdata[0])->message, cases[i].warning));

      g_autofree guint64 *board = read_board (script, "abx", &shape);
      g_autoptr (GdgScriptRunner) runner = gdg_script_runner_new (script, &shape, NULL);
      g_assert_false (gdg_script_runner_move (runner, board, GDG_SCRIPT_ACTION)
                      & GDG_SCRIPT_WIN_COMMAND);

      g_autofree char *after = show_board (script, &shape, board);
      g_assert_cmpstr (after, ==, cases[i].after);
    }
}

static void
test_unclear_slips (void)
{
  static const char *const cases[][3] = {
    { LEGEND "ab = c\n", "[ ab ] -> [ ]", "“ab” gets a second meaning on line 23" },
    { LEGEND "Player = a\n", "", "“Player” gets a second meaning" },
    { LEGEND, "[ [ a ] ] -> win", "nested" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *source = g_strdup_printf (GAME, "", cases[i][0], cases[i][1]);
      g_autoptr (GError) error = NULL;

      g_assert_null (gdg_script_compile (source, NULL, NULL, &error));
      g_assert_nonnull (strstr (error->message, cases[i][2]));
    }
}

static const char described_game[] =
    "\xef\xbb\xbftitle Two Ways (a (nested) comment)\nbackground_color #123\nnoaction\n"
    "realtime_interval 0.5\n=======\nOBJECTS\n=======\n\n"
    "Keyed\nRed #00FF00\n.0.1.\n.....\n.....\n.....\n11111\n\n"
    "Empty É\ntransparent\nGrass\ngreen\nSand\nyellow\n\n"
    "LEGEND\nPlayer = Empty or Keyed\nBackground = Grass or Sand\n, = Sand\nk=Keyed\n"
    "SOUNDS\nPlayer move 123\nCOLLISIONLAYERS\nBackground\nPlayer\nRULES\nWINCONDITIONS\n"
    "======\nLEVELS\n======\nmessage Hello :(\nék,\n(between rows)\n===\n,\nmessage Again\nK\n";

static void
check_description (const char *source)
{
  g_autoptr (GdgScript) script = compile (source);
  const GdgScriptSet *players = gdg_script_get_players (script);
  const GdgScriptObject *keyed = gdg_script_get_object (script, players->objects[1]);

  g_assert_cmpint (g_ascii_strcasecmp (gdg_script_get_option (script, "title"), "Two Ways"), ==, 0);
  g_assert_cmpstr (gdg_script_get_moves (script), ==, "UDLR.");
  g_assert_cmphex (gdg_script_get_background_color (script), ==, 0x112233ff);
  g_assert_cmpuint (players->n_objects, ==, 2);
  g_assert_cmphex (gdg_script_get_object (script, players->objects[0])->color, ==, 0);
  g_assert_cmpuint (keyed->layer, ==, 1);
  g_assert_cmphex (keyed->sprite[0][0], ==, 0);
  g_assert_cmphex (keyed->sprite[0][1], ==, keyed->color);
  g_assert_cmphex (keyed->sprite[4][0], ==, 0x00ff00ff);
  g_assert_cmpuint (gdg_script_get_n_glyphs (script), ==, 3);
  g_assert_cmpuint (gdg_script_get_n_levels (script), ==, 2);
  g_assert_cmpstr (gdg_script_get_level (script, 0)->rows[1], ==, ",,,");

  /* A bare cell gets the level's own background if it has one, and else the first. */
  for (guint level = 0; level < 2; level++)
    {
      GdgScriptShape shape;
      g_autofree guint64 *board =
          gdg_script_board_new (script, gdg_script_get_level (script, level)->rows, &shape, NULL);
      guint floor = gdg_script_find_name (script, level == 0 ? "SAND" : "grass")->objects[0];

      g_assert_true (gdg_script_board_has (&shape, board, 0, floor));
      g_assert_cmpuint (gdg_script_board_find_players (script, &shape, board, NULL), ==, 2 - level);
    }
}

static void
test_description (void)
{
  static const char *const line_ends[] = { "\n", "\r\n", "\r", " \t\n" };

  for (guint i = 0; i < G_N_ELEMENTS (line_ends); i++)
    {
      g_autofree char *cased =
          i % 2 ? g_utf8_strup (described_game, -1) : g_strdup (described_game);
      g_autoptr (GString) source = g_string_new (cased);

      g_string_replace (source, "\n", line_ends[i], 0);
      check_description (source->str);
    }
}

static void
test_palettes (void)
{
  g_autoptr (GdgScript) plain = compile_rules (NULL, "");
  g_autoptr (GdgScript) named = compile_rules ("color_palette EGA", "");
  g_autoptr (GdgScript) numbered = compile_rules ("color_palette 8", "");

  g_assert_cmphex (gdg_script_get_object (plain, 1)->color, ==, 0xbe2633ff);
  g_assert_cmphex (gdg_script_get_object (named, 1)->color, ==, 0xaa0055ff);
  g_assert_cmphex (gdg_script_get_object (numbered, 1)->color, ==, 0xaa0055ff);
}

static void
test_finished (void)
{
  g_autoptr (GdgScript) script =
      compile_rules (NULL, "WINCONDITIONS\nAll t on a\nNo b\nSome c\nAll u on p");
  g_autoptr (GdgScript) walk = compile_rules (NULL, "WINCONDITIONS\nAll p on t\nSome c");
  static const char *const rows[] = { "@u", "@t", "@b" };

  g_assert_true (gdg_script_get_facts (script)->can_be_finished);
  g_assert_false (gdg_script_get_facts (walk)->can_be_finished);
  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    {
      GdgScriptShape shape;
      g_autofree guint64 *board = read_board (script, rows[i], &shape);

      g_assert_cmpint (gdg_script_board_is_finished (script, &shape, board), ==, i == 0);
      g_assert_false (gdg_script_board_is_won (script, &shape, board));
    }
}

static void
test_facts (void)
{
  enum
  {
    MIRRORS = GDG_SCRIPT_MIRROR_LEFT_RIGHT | GDG_SCRIPT_MIRROR_UP_DOWN,
    TURNS = GDG_SCRIPT_QUARTER_TURN | GDG_SCRIPT_HALF_TURN,
    ALL = TURNS | MIRRORS | GDG_SCRIPT_MIRROR_DIAGONAL | GDG_SCRIPT_MIRROR_ANTIDIAGONAL,
  };

  static const struct
  {
    const char *rule;
    const char *doubts; /* distant, unattended, player, win */
    const char *changing;
    guint symmetries;
  } cases[] = {
    { "[ > p | a ] -> [ > p | > a ]", "", "Pa", ALL },
    { "[ > ab | ab ] -> [ > ab | > ab ]", "", "Pab", ALL },
    { "[ > p | ... | a ] -> [ p | ... | b ]", "d", "Pab", ALL },
    { "[ p t ] [ u ] -> win", "dw", "P", ALL },
    { "[ a ] [ b ] -> sfx0", "", "P", ALL },
    { "down [ a | no ab ] -> [ > a | ]", "u", "Pa", GDG_SCRIPT_MIRROR_LEFT_RIGHT },
    { "[ stationary p ] -> [ down p ]", "p", "P", GDG_SCRIPT_MIRROR_LEFT_RIGHT },
    { "horizontal [ > p | t ] -> [ > p | u ]", "", "tuP", MIRRORS | GDG_SCRIPT_HALF_TURN },
    { "[ > p | a ] -> [ > p | ^ a ]", "", "Pa", TURNS },
    { "[ > p | Wall ] -> cancel", "", "P", ALL },
    { "late [ p | Wall ] -> [ p t | Wall ]", "p", "tuP", ALL },
    { "[ > p | ] -> [ | p ]", "p", "PabcW", ALL },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GdgScript) script = compile_rules (NULL, cases[i].rule);
      const GdgScriptFacts *facts = gdg_script_get_facts (script);
      const guint lines[] = { facts->distant_line, facts->unattended_line, facts->player_line,
                              facts->win_line };
      g_autoptr (GString) changing = g_string_new (NULL);

      g_test_message ("%s", cases[i].rule);
      for (guint j = 0; j < G_N_ELEMENTS (lines); j++)
        g_assert_cmpuint (lines[j], ==, strchr (cases[i].doubts, "dupw"[j]) ? FIRST_RULE : 0);
      for (guint j = 0; j < gdg_script_get_n_objects (script); j++)
        if (!gdg_script_get_object (script, j)->is_fixed)
          g_string_append_c (changing, gdg_script_get_object (script, j)->name[0]);
      g_assert_cmpstr (changing->str, ==, cases[i].changing);
      g_assert_cmphex (facts->symmetries, ==, cases[i].symmetries);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/script/movement", movement, test_plays);
  g_test_add_data_func ("/script/modifiers", modifiers, test_plays);
  g_test_add_data_func ("/script/properties", properties, test_plays);
  g_test_add_data_func ("/script/ellipses", ellipses, test_plays);
  g_test_add_data_func ("/script/order", order, test_plays);
  g_test_add_data_func ("/script/rigid", rigid, test_plays);
  g_test_add_data_func ("/script/commands", commands, test_plays);
  g_test_add_data_func ("/script/starts", starts, test_plays);
  g_test_add_data_func ("/script/conditions", conditions, test_plays);
  g_test_add_data_func ("/script/endless", endless, test_plays);
  g_test_add_func ("/script/shared-passes", test_loops_share_their_passes);
  g_test_add_func ("/script/wide-boards", test_wide_boards);
  g_test_add_func ("/script/limits", test_limits);
  g_test_add_func ("/script/cancelling", test_cancelling);
  g_test_add_func ("/script/faulty-rules", test_faulty_rules);
  g_test_add_func ("/script/faulty-definitions", test_faulty_definitions);
  g_test_add_func ("/script/slips", test_slips);
  g_test_add_func ("/script/unclear-slips", test_unclear_slips);
  g_test_add_func ("/script/description", test_description);
  g_test_add_func ("/script/palettes", test_palettes);
  g_test_add_func ("/script/finished", test_finished);
  g_test_add_func ("/script/facts", test_facts);
  return g_test_run ();
}
