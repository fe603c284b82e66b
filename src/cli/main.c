#include "base/gdg-app-data.h"
#include "base/gdg-files.h"
#include "base/gdg-messages.h"
#include "base/gdg-names.h"
#include "cli/gdg-cli.h"
#include "config.h"
#include "grid/scripted/gdg-stage.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_WARNINGS 20

static GdgOptions options;

/* File names and not strings, so that names in any script get through in any locale. */
#define VALUE(name, letter, field, help, sample)                                                   \
  {                                                                                                \
    name, letter, 0, G_OPTION_ARG_FILENAME, &options.field, help, sample                           \
  }
#define FLAG(name, field, help)                                                                    \
  {                                                                                                \
    name, 0, 0, G_OPTION_ARG_NONE, &options.field, help, NULL                                      \
  }

static const GOptionEntry common_entries[] = {
  VALUE ("rules", 0, rules, N_ ("The rules for a bare grid, such as push-1f"), N_ ("NAME")),
  VALUE ("threads", 0, threads, N_ ("How many threads to use"), "N"),
  VALUE ("timeout", 0, timeout, N_ ("Stop after this long"), N_ ("SECONDS")),
  VALUE ("max-memory", 0, max_memory,
         N_ ("Stop at this much memory; by default half the machine’s"), "MIB"),
  VALUE ("input-format", 0, input_format,
         N_ ("Read the file as project, grid, pathology, titled-pathology, gadgetify, "
             "puzzlescript, psychopath, pp2, puuush, thinky, bosboom, spreadsheet or sokoban"),
         N_ ("NAME")),
  { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options.arguments, NULL, NULL },
  G_OPTION_ENTRY_NULL,
};

static const GOptionEntry synth_entries[] = {
  FLAG ("postselect", postselect, N_ ("Give the post-selected gadget")),
  FLAG ("json", json, N_ ("Print JSON")),
  G_OPTION_ENTRY_NULL,
};

static const GOptionEntry verify_entries[] = {
  FLAG ("buildable", buildable, N_ ("Also fail if an item is not buildable")),
  FLAG ("json", json, N_ ("Print JSON")),
  G_OPTION_ENTRY_NULL,
};

static const GOptionEntry export_entries[] = {
  VALUE ("output", 'o', output, N_ ("Where to write; the extension gives the format"), N_ ("FILE")),
  VALUE ("view", 0, view,
         N_ ("What to draw: gadget, boxes, grid, system, witness, map, proof, report or all"),
         N_ ("NAME")),
  VALUE ("format", 0, format,
         N_ ("One of svg, pdf, png, tex, dot, project, grid, pathology and gadgetify"),
         N_ ("NAME")),
  FLAG ("postselect", postselect, N_ ("Give the post-selected gadget")),
  VALUE ("state", 0, state, N_ ("The state to centre on, in a gadget too large to draw whole"),
         "N"),
  VALUE ("sequence", 0, sequence, N_ ("The traversals to play, such as “A->B,B->A”"),
         N_ ("TRAVERSALS")),
  { "part", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options.parts,
    N_ ("Follow the witness into this part; repeat to go deeper"), N_ ("NAME") },
  VALUE ("step", 0, step, N_ ("Draw the grid after this many moments of the witness"), "N"),
  VALUE ("slide", 0, slide, N_ ("Draw only this slide of the proof"), "N"),
  VALUE ("width", 0, width, N_ ("Fit the figure to a column, such as 140mm"), N_ ("LENGTH")),
  FLAG ("no-legend", no_legend, N_ ("Leave out the legend")),
  FLAG ("picture-only", picture_only, N_ ("Write TikZ with no document round it, for \\input")),
  VALUE ("preamble", 0, preamble, N_ ("Also write the preamble that all TikZ figures share"),
         N_ ("FILE")),
  VALUE ("paper", 0, paper, N_ ("The report’s paper: a4 or letter"), N_ ("NAME")),
  G_OPTION_ENTRY_NULL,
};

static const GOptionEntry solve_entries[] = {
  VALUE ("from", 0, from, N_ ("The port to enter by"), N_ ("PORT")),
  VALUE ("to", 0, to, N_ ("The port to reach"), N_ ("PORT")),
  FLAG ("json", json, N_ ("Print JSON")),
  G_OPTION_ENTRY_NULL,
};

static const GOptionEntry play_entries[] = {
  VALUE ("moves", 0, moves, N_ ("The moves to play, such as RRDL"), N_ ("MOVES")),
  VALUE ("from", 0, from, N_ ("The port to enter by"), N_ ("PORT")),
  FLAG ("json", json, N_ ("Print JSON")),
  G_OPTION_ENTRY_NULL,
};

static const GOptionEntry build_entries[] = {
  VALUE ("output", 'o', output, N_ ("Where to write the project with the new grid"), N_ ("FILE")),
  VALUE ("name", 0, name, N_ ("What to call the new grid"), N_ ("NAME")),
  VALUE ("seed", 0, seed, N_ ("Another number gives another layout"), "N"),
  VALUE ("from", 0, from, N_ ("Make a level that starts at this port"), N_ ("PORT")),
  VALUE ("to", 0, to, N_ ("The port of that level’s goal"), N_ ("PORT")),
  G_OPTION_ENTRY_NULL,
};

static const GOptionEntry certify_entries[] = {
  VALUE ("output", 'o', output, N_ ("Where to write the certificate"), N_ ("FILE")),
  G_OPTION_ENTRY_NULL,
};

#define SEARCH_ENTRIES                                                                             \
  VALUE ("output", 'o', output, N_ ("Where to write the project with the new item"), N_ ("FILE")), \
      VALUE ("name", 0, name, N_ ("What to call the new item"), N_ ("NAME")),                      \
      VALUE ("seed", 0, seed, N_ ("Another number gives another search"), "N"),                    \
      VALUE ("shard", 0, shard, N_ ("Do only the Ith of N shares of the search"), "I/N"),          \
      FLAG ("json", json, N_ ("Print JSON"))

static const GOptionEntry search_entries[] = {
  { "part", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options.parts,
    N_ ("Find a system with copies of this item; repeat for more"), N_ ("ITEM") },
  VALUE ("max-parts", 0, max_parts, N_ ("The most copies in all"), "N"),
  VALUE ("grid", 0, grid, N_ ("Find a room of at most this size, under --rules or --game"),
         N_ ("WIDTHxHEIGHT")),
  VALUE ("game", 0, game, N_ ("The project’s game that the room is under"), N_ ("ITEM")),
  VALUE ("sketch", 0, sketch, N_ ("Find a room by changing this grid"), N_ ("ITEM")),
  { "free", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options.free,
    N_ ("Cells of the sketch that may change, such as 2,3-4,6; repeat for more"), N_ ("CELLS") },
  SEARCH_ENTRIES,
  G_OPTION_ENTRY_NULL,
};

static const GOptionEntry shrink_entries[] = {
  SEARCH_ENTRIES,
  G_OPTION_ENTRY_NULL,
};

typedef struct
{
  const char *name, *summary;
  const GOptionEntry *entries;
  GdgExit (*run) (GdgCommand *);
} Verb;

static const Verb verbs[] = {
  { "synth", N_ ("Work out the minimal gadget of an item"), synth_entries, gdg_command_synth },
  { "verify", N_ ("Judge the claims of some items, or of all"), verify_entries,
    gdg_command_verify },
  { "export", N_ ("Write a figure, a report or another program’s file"), export_entries,
    gdg_command_export },
  { "solve", N_ ("Solve a level, or find a way between two ports"), solve_entries,
    gdg_command_solve },
  { "play", N_ ("Replay moves on a grid"), play_entries, gdg_command_play },
  { "build", N_ ("Lay a system out as one grid"), build_entries, gdg_command_build },
  { "certify", N_ ("Write a proof of a claim for gadgetry-check"), certify_entries,
    gdg_command_certify },
  { "search", N_ ("Find a system or a room that implements an item"), search_entries,
    gdg_command_search },
  { "shrink", N_ ("Make a grid smaller, with the same behaviour"), shrink_entries,
    gdg_command_shrink },
};

static void
print_usage (FILE *stream)
{
  (void) fprintf (stream, "%s\n\n", _ ("Usage: gadgetry-cli COMMAND FILE [ITEM…] [OPTION…]"));
  for (gsize i = 0; i < G_N_ELEMENTS (verbs); i++)
    (void) fprintf (stream, "  %-8s%s\n", verbs[i].name, _ (verbs[i].summary));
  (void) fprintf (stream, "\n%s\n",
                  _ ("Run “gadgetry-cli COMMAND --help” for its options.\nExit status: 0 done, 1 a "
                     "verdict fails or there is no solution, 2 bad input, 3 stopped at a limit."));
}

static gboolean
read_limits (GdgLimits *limits, GError **error)
{
  guint64 threads = 0, mebibytes = 0;
  char *end = NULL;

  if (!gdg_cli_parse_number ("--threads", options.threads, 1, GDG_MAX_THREADS, &threads, error)
      || !gdg_cli_parse_number ("--max-memory", options.max_memory, 1, G_MAXINT32, &mebibytes,
                                error))
    return FALSE;
  *limits = (GdgLimits){ (guint) threads,
                         options.timeout != NULL ? g_ascii_strtod (options.timeout, &end) : 0,
                         mebibytes * GDG_MEBIBYTE };
  return end == NULL
         || (*end == '\0' && limits->timeout_seconds > 0 && isfinite (limits->timeout_seconds))
         || gdg_fail (error,
                      _ ("--timeout takes a number of seconds above zero, such as 2.5, not “%s”"),
                      options.timeout);
}

static gboolean
read_input_format (GdgFormat *format, GError **error)
{
  for (*format = 0; *format < GDG_N_FORMATS; ++*format)
    if (options.input_format == NULL
        || g_ascii_strcasecmp (options.input_format, gdg_format_name (*format)) == 0)
      return TRUE;

  g_autofree char *names = gdg_format_list (gdg_format_name);
  return gdg_fail (error, _ ("unknown input format “%s”; the formats are: %s"),
                   options.input_format, names);
}

static void
normalize_names (void)
{
  gdg_names_normalize (options.arguments + 1);
  gdg_names_normalize (options.parts);
  gdg_name_normalize_in_place (&options.sequence);
  gdg_name_normalize_in_place (&options.from);
  gdg_name_normalize_in_place (&options.to);
  gdg_name_normalize_in_place (&options.name);
  gdg_name_normalize_in_place (&options.game);
  gdg_name_normalize_in_place (&options.sketch);
}

static GdgProject *
load (GError **error)
{
  /* With --grid, the rules are those of the room to be found. */
  g_auto (GdgImport) import = { .rules = options.grid == NULL ? options.rules : NULL };
  GdgRules rules;

  if (!read_input_format (&import.format, error)
      || (options.rules != NULL && !gdg_rules_parse (&rules, options.rules, error)))
    return NULL;

  g_autofree char *shown = g_filename_display_name (options.arguments[0]);
  GdgProject *project = gdg_import_file (&import, options.arguments[0], error);
  for (guint i = 0; import.warnings != NULL && i < MIN (import.warnings->len, MAX_WARNINGS); i++)
    gdg_cli_complain (_ ("%s: warning: %s"), shown, (const char *) import.warnings->pdata[i]);
  if (import.has_normal_names)
    normalize_names ();
  if (import.candidates != 0)
    {
      g_autoptr (GError) cause = g_steal_pointer (error);

      gdg_fail (error, _ ("%s; choose with --input-format %s or --input-format %s"), cause->message,
                gdg_format_name ((GdgFormat) g_bit_nth_lsf (import.candidates, -1)),
                gdg_format_name ((GdgFormat) g_bit_nth_msf (import.candidates, -1)));
    }
  return project;
}

static GdgExit
run_verb (const Verb *verb, GError **error)
{
  GdgLimits limits;

  if (options.arguments == NULL)
    gdg_fail (error, _ ("%s needs a file"), verb->name);
  if (options.arguments == NULL || !read_limits (&limits, error))
    return GDG_EXIT_BAD_INPUT;

  gint64 began = g_get_monotonic_time ();
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GdgRun) run = gdg_run_new (&limits, cancellable);
  g_autofree char *checksum = gdg_file_checksum (options.output);
  g_autoptr (GdgProject) project = load (error);
  if (project == NULL)
    return GDG_EXIT_BAD_INPUT;

  g_autofree char *file_name = g_filename_display_name (options.arguments[0]);
  g_autoptr (GdgModel) model = gdg_model_new (project);
  g_autoptr (GdgCache) cache = gdg_cache_new ();
  g_autoptr (GString) out = g_string_new (NULL);
  gdg_stage_set_warn_func (gdg_cli_complain);
  gdg_progress_start (run);

  GdgExit status = verb->run (
      &(GdgCommand){ &options, file_name, model, cache, run, out, checksum, limits, began });
  gdg_watchdog_stop ();
  gdg_progress_stop ();
  if (fwrite (out->str, 1, out->len, stdout) == out->len && fflush (stdout) == 0)
    return status;
  gdg_fail (error, _ ("the output could not be written"));
  return GDG_EXIT_BAD_INPUT;
}

static GdgExit
parse_and_run (const Verb *verb, int argc, char **argv)
{
  g_autofree char *name = g_strconcat ("gadgetry-cli ", verb->name, NULL);
  g_autoptr (GOptionContext) context = g_option_context_new (_ ("FILE [ITEM…]"));
  g_autoptr (GError) error = NULL;

  g_set_prgname (name);
  g_option_context_set_summary (context, _ (verb->summary));
  g_option_context_add_main_entries (context, verb->entries, GETTEXT_PACKAGE);
  g_option_context_add_main_entries (context, common_entries, GETTEXT_PACKAGE);

  GdgExit status = g_option_context_parse (context, &argc, &argv, &error) ? run_verb (verb, &error)
                                                                          : GDG_EXIT_BAD_INPUT;
  if (error != NULL)
    gdg_cli_complain ("%s", error->message);
  return status;
}

int
main (int argc, char **argv)
{
  const char *names[G_N_ELEMENTS (verbs) + 1] = { NULL };
  const char *word = argc > 1 ? argv[1] : "";

  gdg_app_data_init_locale ();
  for (gsize i = 0; i < G_N_ELEMENTS (verbs); i++)
    {
      if (g_str_equal (word, verbs[i].name))
        return parse_and_run (&verbs[i], argc - 1, argv + 1);
      names[i] = verbs[i].name;
    }
  if (g_str_equal (word, "--version"))
    return puts ("gadgetry-cli " PACKAGE_VERSION) < 0 ? GDG_EXIT_BAD_INPUT : GDG_EXIT_DONE;

  gboolean wants_help =
      g_str_equal (word, "--help") || g_str_equal (word, "-h") || g_str_equal (word, "help");
  if (!wants_help && argc > 1)
    {
      g_autofree char *hint = gdg_text_suggest (word, names);

      gdg_cli_complain (_ ("unknown command “%s”%s"), word, hint);
    }
  print_usage (wants_help ? stdout : stderr);
  return wants_help ? GDG_EXIT_DONE : GDG_EXIT_BAD_INPUT;
}
