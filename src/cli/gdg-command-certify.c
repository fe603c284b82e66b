#include "base/gdg-files.h"
#include "cli/gdg-cli.h"
#include "verify/certificate/gdg-certificate.h"

#include <glib/gi18n.h>

static char *
certify (const GdgCommand *self, const GdgUnit *unit, GPtrArray *warnings, GError **error)
{
  if (!gdg_certificate_can_cover (unit, error))
    return NULL;

  g_autoptr (GdgVerdict) verdict = gdg_verify_one (self->model, unit, self->cache, self->run);
  return gdg_certify (verdict, warnings, self->cache, self->run, error);
}

GdgExit
gdg_command_certify (GdgCommand *self)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);

  if (self->options->output == NULL)
    gdg_fail (&error, _ ("certify needs a file to write, given with -o"));
  if (error != NULL || !gdg_command_check_output (self, self->options->output, FALSE, &error))
    return gdg_command_fail (self, error);

  const GdgUnit *unit = gdg_command_require_unit (self);
  if (unit == NULL)
    return GDG_EXIT_BAD_INPUT;
  gdg_watchdog_start (self);

  g_autofree char *text = certify (self, unit, warnings, &error);
  if (text == NULL)
    {
      GdgExit status = gdg_command_fail_on (self, unit, error);

      return g_error_matches (error, GDG_ERROR, GDG_ERROR_NOT_ALLOWED) ? GDG_EXIT_FAILS : status;
    }
  if (!gdg_text_write_file (self->options->output, text, strlen (text), &error))
    {
      gdg_cli_complain ("%s", error->message);
      return GDG_EXIT_BAD_INPUT;
    }
  for (guint i = 0; i < warnings->len; i++)
    gdg_cli_complain (_ ("%s: warning: %s"), self->file_name, (const char *) warnings->pdata[i]);
  return GDG_EXIT_DONE;
}
