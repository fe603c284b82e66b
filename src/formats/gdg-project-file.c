/* Gadgetry's own JSON. */
#include "formats/gdg-format.h"

#include <glib/gi18n.h>

static GdgFit
recognise (GdgSource *source, const GdgImport *import)
{
  if (gdg_source_has_member (source, "format"))
    return GDG_FIT_SURE;
  /* Whatever broken JSON was meant to be, reading it says where it breaks. */
  return gdg_source_has_member (source, "items")
                 || (source->is_json && source->json == NULL
                     && *gdg_source_line (source, 0)->text != '[')
             ? GDG_FIT_LIKELY
             : GDG_FIT_NONE;
}

static GdgProject *
read_project (GdgSource *source, GdgImport *import, GError **error)
{
  g_autoptr (JsonObject) object = gdg_source_get_json (source, error);

  return object != NULL ? gdg_project_from_json (object, import->warnings, error) : NULL;
}

const GdgReader gdg_reader_project = { "project", N_ ("Gadgetry project"), recognise, read_project,
                                       .may_be_json = TRUE };
