#include "cli/gdg-cli.h"
#include "operations/gdg-export-request.h"

#include <glib/gi18n.h>

static char *output;

static const GOptionEntry entries[] = {
  GDG_OUTPUT (output, N_ ("Where to write the certificate")),
  G_OPTION_ENTRY_NULL,
};

static GdgExit
run_certify (GdgCommand *self)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GdgExportRequest) request =
      gdg_export_request_new (gdg_export_view_find (NULL, "certificate"), self->model, self->cache);

  if (output == NULL)
    gdg_fail (&error, _ ("certify needs a file to write, given with -o"));
  if (error != NULL || !gdg_command_check_output (self, FALSE, &error))
    return gdg_command_fail (self, error);

  request->unit = gdg_command_require_unit (self);
  if (request->unit == NULL)
    return GDG_EXIT_BAD_INPUT;
  gdg_watchdog_start (self);
  if (!gdg_export_request_check (request, &error)
      || !gdg_export_request_run (request, self->run, &error))
    {
      GdgExit status = gdg_command_fail_on (self, request->unit, error);

      return g_error_matches (error, GDG_ERROR, GDG_ERROR_NOT_ALLOWED) ? GDG_EXIT_FAILS : status;
    }
  if (!gdg_figure_save (g_bytes_ref (request->bytes), output, &error))
    {
      gdg_cli_complain ("%s", error->message);
      return GDG_EXIT_BAD_INPUT;
    }
  gdg_command_warn (self, request->warnings);
  return GDG_EXIT_DONE;
}

const GdgVerb gdg_verb_certify = { "certify", N_ ("Write a proof of a claim for gadgetry-check"),
                                   entries, run_certify, .output = &output };
