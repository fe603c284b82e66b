#include "base/gdg-files.h"
#include "cli/gdg-cli.h"
#include "verify/certificate/gdg-certificate.h"

#include <glib/gi18n.h>

static char *
certify (const GdgCommand *self, const GdgUnit *unit, char **warning, GError **error)
{
  if (!gdg_certificate_can_cover (unit, error))
    return NULL;

  g_autoptr (GdgVerdict) verdict = gdg_verify_one (self->model, unit, self->cache, self->run);
  char *text = gdg_certify (verdict, self->cache, self->run, error);
  if (text != NULL)
    *warning = gdg_certificate_get_warning (verdict);
  return text;
}

GdgExit
gdg_command_certify (GdgCommand *self)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *warning = NULL;

  if (self->options->output == NULL)
    {
      gdg_fail (&error, _ ("certify needs a file to write, given with -o"));
      return gdg_command_fail (self, error);
    }

  const GdgUnit *unit = gdg_command_require_unit (self);
  if (unit == NULL)
    return GDG_EXIT_BAD_INPUT;

  g_autofree char *text = certify (self, unit, &warning, &error);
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
  if (warning != NULL)
    gdg_cli_complain (_ ("%s: warning: %s"), self->file_name, warning);
  return GDG_EXIT_DONE;
}
