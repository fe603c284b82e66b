#include "cli/gdg-cli.h"
#include "operations/gdg-build-request.h"

#include <glib/gi18n.h>

static struct
{
  char *output, *name, *seed, *from, *to;
} given;

static const GOptionEntry entries[] = {
  GDG_OUTPUT (given.output, N_ ("Where to write the project with the new grid")),
  GDG_VALUE ("name", given.name, N_ ("What to call the new grid"), N_ ("NAME")),
  GDG_VALUE ("seed", given.seed, N_ ("Another number gives another layout"), "N"),
  GDG_VALUE ("from", given.from, N_ ("Make a level that starts at this port"), N_ ("PORT")),
  GDG_VALUE ("to", given.to, N_ ("The port of that level’s goal"), N_ ("PORT")),
  G_OPTION_ENTRY_NULL,
};

static gboolean
read_options (GdgBuildOptions *options, GError **error)
{
  guint64 seed = 0;

  if (given.output == NULL)
    return gdg_fail (error, _ ("build needs a file to write, given with -o"));
  if (given.name != NULL && !g_utf8_validate (given.name, -1, NULL))
    return gdg_fail (error, _ ("--name must be text in UTF-8"));
  if (!gdg_cli_parse_number ("--seed", given.seed, 0, G_MAXUINT32, &seed, error))
    return FALSE;
  options->name = given.name;
  options->seed = (guint32) seed;
  options->from = given.from;
  options->to = given.to;
  return TRUE;
}

static GdgExit
run_build (GdgCommand *self)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GdgBuildRequest) request = gdg_build_request_new (self->model, self->cache);

  if (!read_options (&request->options, &error) || !gdg_command_check_output (self, TRUE, &error))
    return gdg_command_fail (self, error);

  request->unit = gdg_command_require_unit (self);
  if (request->unit == NULL)
    return GDG_EXIT_BAD_INPUT;
  gdg_watchdog_start (self);

  g_autoptr (GdgItem) item = gdg_build_request_run (request, self->run, &error);
  if (item == NULL)
    {
      GdgExit status = gdg_command_fail_on (self, request->unit, error);

      return g_error_matches (error, GDG_ERROR, GDG_ERROR_NOT_ALLOWED) ? GDG_EXIT_FAILS : status;
    }

  g_autoptr (GdgItem) saved = gdg_command_save_item (self, item, request->unit);
  if (saved == NULL)
    return GDG_EXIT_BAD_INPUT;

  g_autofree char *summary = gdg_build_summarize (saved);
  gdg_cli_print_line (self->out, "", summary);
  return GDG_EXIT_DONE;
}

const GdgVerb gdg_verb_build = { "build",
                                 N_ ("Lay a system out as one grid"),
                                 entries,
                                 run_build,
                                 .output = &given.output,
                                 .names = { &given.name, &given.from, &given.to } };
