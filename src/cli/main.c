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

static const GdgVerb *const verbs[] = { &gdg_verb_synth,   &gdg_verb_verify, &gdg_verb_export,
                                        &gdg_verb_solve,   &gdg_verb_play,   &gdg_verb_build,
                                        &gdg_verb_certify, &gdg_verb_search, &gdg_verb_shrink };

static struct
{
  char *rules, *threads, *timeout, *max_memory, *input_format;
  GStrv arguments;
} given;

static const GOptionEntry common_entries[] = {
  GDG_VALUE ("rules", given.rules, N_ ("The rules for a bare grid, such as push-1f"), N_ ("NAME")),
  GDG_VALUE ("threads", given.threads, N_ ("How many threads to use"), "N"),
  GDG_VALUE ("timeout", given.timeout, N_ ("Stop after this long"), N_ ("SECONDS")),
  GDG_VALUE ("max-memory", given.max_memory,
             N_ ("Stop at this much memory; by default half the machine’s"), "MIB"),
  GDG_VALUE ("input-format", given.input_format,
             N_ ("Read the file as project, grid, pathology, titled-pathology, gadgetify, "
                 "puzzlescript, psychopath, pp2, puuush, thinky, bosboom, spreadsheet or sokoban"),
             N_ ("NAME")),
  { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &given.arguments, NULL, NULL },
  G_OPTION_ENTRY_NULL,
};

static void
print_usage (FILE *stream)
{
  (void) fprintf (stream, "%s\n\n", _ ("Usage: gadgetry-cli COMMAND FILE [ITEM…] [OPTION…]"));
  for (gsize i = 0; i < G_N_ELEMENTS (verbs); i++)
    (void) fprintf (stream, "  %-8s%s\n", verbs[i]->name, _ (verbs[i]->summary));
  (void) fprintf (stream, "\n%s\n",
                  _ ("Run “gadgetry-cli COMMAND --help” for its options.\nExit status: 0 done, 1 a "
                     "verdict fails or there is no solution, 2 bad input, 3 stopped at a limit."));
}

static gboolean
read_limits (GdgLimits *limits, GError **error)
{
  guint64 threads = 0, mebibytes = 0;
  char *end = NULL;

  if (!gdg_cli_parse_number ("--threads", given.threads, 1, GDG_MAX_THREADS, &threads, error)
      || !gdg_cli_parse_number ("--max-memory", given.max_memory, 1, G_MAXINT32, &mebibytes, error))
    return FALSE;
  *limits = (GdgLimits){ (guint) threads,
                         given.timeout != NULL ? g_ascii_strtod (given.timeout, &end) : 0,
                         mebibytes * GDG_MEBIBYTE };
  return end == NULL
         || (*end == '\0' && limits->timeout_seconds > 0 && isfinite (limits->timeout_seconds))
         || gdg_fail (error,
                      _ ("--timeout takes a number of seconds above zero, such as 2.5, not “%s”"),
                      given.timeout);
}

static gboolean
read_input_format (GdgFormat *format, GError **error)
{
  for (*format = 0; *format < GDG_N_FORMATS; ++*format)
    if (given.input_format == NULL
        || g_ascii_strcasecmp (given.input_format, gdg_format_name (*format)) == 0)
      return TRUE;

  g_autofree char *names = gdg_format_list (gdg_format_name);
  return gdg_fail (error, _ ("unknown input format “%s”; the formats are: %s"), given.input_format,
                   names);
}

static void
normalize_names (const GdgVerb *verb)
{
  gdg_names_normalize (given.arguments + 1);
  gdg_names_normalize (verb->name_list != NULL ? *verb->name_list : NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (verb->names) && verb->names[i] != NULL; i++)
    gdg_name_normalize_in_place (verb->names[i]);
}

static GdgProject *
load (const GdgVerb *verb, GError **error)
{
  gboolean takes_rules = verb->takes_rules != NULL && *verb->takes_rules != NULL;
  g_auto (GdgImport) import = { .rules = takes_rules ? NULL : given.rules };
  GdgRules rules;

  if (!read_input_format (&import.format, error)
      || (given.rules != NULL && !gdg_rules_parse (&rules, given.rules, error)))
    return NULL;

  g_autofree char *shown = g_filename_display_name (given.arguments[0]);
  GdgProject *project = gdg_import_file (&import, given.arguments[0], error);
  for (guint i = 0; import.warnings != NULL && i < MIN (import.warnings->len, MAX_WARNINGS); i++)
    gdg_cli_complain (_ ("%s: warning: %s"), shown, (const char *) import.warnings->pdata[i]);
  if (import.has_normal_names)
    normalize_names (verb);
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
run_verb (const GdgVerb *verb, GError **error)
{
  GdgLimits limits;

  if (given.arguments == NULL)
    gdg_fail (error, _ ("%s needs a file"), verb->name);
  if (given.arguments == NULL || !read_limits (&limits, error))
    return GDG_EXIT_BAD_INPUT;

  gint64 began = g_get_monotonic_time ();
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GdgRun) run = gdg_run_new (&limits, cancellable);
  const char *output = verb->output != NULL ? *verb->output : NULL;
  g_autofree char *checksum = gdg_file_checksum (output);
  g_autoptr (GdgProject) project = load (verb, error);
  if (project == NULL)
    return GDG_EXIT_BAD_INPUT;

  g_autofree char *file_name = g_filename_display_name (given.arguments[0]);
  g_autoptr (GdgModel) model = gdg_model_new (project);
  g_autoptr (GdgCache) cache = gdg_cache_new ();
  g_autoptr (GString) out = g_string_new (NULL);
  gdg_stage_set_warn_func (gdg_cli_complain);
  gdg_progress_start (run);

  GdgCommand command = { given.arguments, given.rules, output, checksum, file_name, model,
                         cache,           run,         out,    limits,   began };
  GdgExit status = verb->run (&command);
  gdg_watchdog_stop ();
  gdg_progress_stop ();
  /* The writer of JSON leaves its last line open. */
  if (out->len > 0 && out->str[out->len - 1] != '\n')
    g_string_append_c (out, '\n');
  if (fwrite (out->str, 1, out->len, stdout) == out->len && fflush (stdout) == 0)
    return status;
  gdg_fail (error, _ ("the output could not be written"));
  return GDG_EXIT_BAD_INPUT;
}

static GdgExit
parse_and_run (const GdgVerb *verb, int argc, char **argv)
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
      if (g_str_equal (word, verbs[i]->name))
        return parse_and_run (verbs[i], argc - 1, argv + 1);
      names[i] = verbs[i]->name;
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
