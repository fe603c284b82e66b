#include "builder/gdg-build.h"
#include "cli/gdg-cli.h"

#include <glib/gi18n.h>

static gboolean
read_options (const GdgOptions *given, GdgBuildOptions *options, GError **error)
{
  guint64 seed = 0;

  if (given->output == NULL)
    return gdg_fail (error, _ ("build needs a file to write, given with -o"));
  if (given->name != NULL && !g_utf8_validate (given->name, -1, NULL))
    return gdg_fail (error, _ ("--name must be text in UTF-8"));
  if (!gdg_cli_parse_number ("--seed", given->seed, 0, G_MAXUINT32, &seed, error))
    return FALSE;
  options->name = given->name;
  options->seed = (guint32) seed;
  options->from = given->from;
  options->to = given->to;
  return TRUE;
}

GdgExit
gdg_command_build (GdgCommand *self)
{
  g_autoptr (GError) error = NULL;
  GdgBuildOptions options = GDG_DEFAULT_BUILD_OPTIONS;

  if (!read_options (self->options, &options, &error)
      || !gdg_command_check_output (self, self->options->output, TRUE, &error))
    return gdg_command_fail (self, error);

  const GdgUnit *unit = gdg_command_require_unit (self);
  if (unit == NULL)
    return GDG_EXIT_BAD_INPUT;
  gdg_watchdog_start (self);

  g_autoptr (GdgItem) item =
      gdg_build (self->model, unit, &options, self->cache, self->run, &error);
  if (item == NULL)
    {
      GdgExit status = gdg_command_fail_on (self, unit, error);

      return g_error_matches (error, GDG_ERROR, GDG_ERROR_NOT_ALLOWED) ? GDG_EXIT_FAILS : status;
    }

  g_autoptr (GdgItem) saved = gdg_command_save_item (self, item, unit);
  if (saved == NULL)
    return GDG_EXIT_BAD_INPUT;

  g_autofree char *summary = gdg_build_summarize (saved);
  gdg_cli_append_cell (self->out, summary, 0);
  g_string_append_c (self->out, '\n');
  return GDG_EXIT_DONE;
}
