#include "formats/gdg-import.h"

#include "base/gdg-encoding.h"
#include "base/gdg-error.h"
#include "base/gdg-files.h"
#include "document/gdg-normalize.h"
#include "formats/gdg-format.h"

#include <glib/gi18n.h>

GdgProject *
gdg_import_text (GdgImport *self, const char *text, GError **error)
{
  g_auto (GdgSource) source = { 0 };
  guint formats = self->format == GDG_FORMAT_DETECT ? G_MAXUINT : 1U << self->format;

  if (self->warnings == NULL)
    self->warnings = g_ptr_array_new_with_free_func (g_free);
  gdg_source_init (&source, text);
  if (source.lines->len == 0)
    return gdg_fail_null (error, _ ("it is empty"));
  if (self->format == GDG_FORMAT_DETECT)
    gdg_format_recognise (&source, self, &formats);

  GdgProject *project = gdg_format_read (&source, self, formats, error);
  if (project == NULL)
    return NULL;
  if (self->rules != NULL
      && (self->format == GDG_FORMAT_PROJECT || project->items->len == 0
          || gdg_project_item (project, 0)->kind != GDG_ITEM_GRID))
    gdg_import_warn (self, _ ("the rules given have no effect, as this is not a bare grid"));
  self->has_normal_names = gdg_project_normalize (project, self->warnings);
  return project;
}

/* Games and Sokoban collections are often older than UTF-8. Their letters only label things, so a
 * wrong guess at the code page misspells a word and changes no level. */
static GdgProject *
import_code_page (GdgImport *self, const char *bytes, gsize length)
{
  g_autofree char *text = gdg_text_decode_western (bytes, length);
  g_autoptr (GdgProject) project = text != NULL ? gdg_import_text (self, text, NULL) : NULL;
  if (project == NULL
      || (self->format != GDG_FORMAT_PUZZLESCRIPT && self->format != GDG_FORMAT_SOKOBAN))
    {
      if (self->warnings != NULL)
        g_ptr_array_set_size (self->warnings, 0);
      return NULL;
    }
  gdg_import_warn (self, _ ("it is not UTF-8, so it was read as Windows-1252; some letters may be "
                            "wrong"));
  return g_steal_pointer (&project);
}

static GdgProject *
import_bytes (GdgImport *self, GBytes *bytes, GError **error)
{
  gsize length;
  const char *data = g_bytes_get_data (bytes, &length);
  g_autoptr (GError) cause = NULL;
  g_autofree char *text = gdg_text_decode_as_declared (data, length);

  if (text == NULL)
    text = gdg_text_decode (data, length, &cause);
  if (text != NULL)
    return gdg_import_text (self, text, error);

  GdgProject *project = import_code_page (self, data, length);
  if (project == NULL)
    g_propagate_error (error, g_steal_pointer (&cause));
  return project;
}

GdgProject *
gdg_import_file (GdgImport *self, const char *path, GError **error)
{
  g_autofree char *shown = g_filename_display_name (path);
  g_autofree char *stem = g_filename_display_basename (path);
  g_autoptr (GBytes) bytes = gdg_file_read_bytes (path, error);
  char *dot = strrchr (stem, '.');

  if (dot != NULL && dot != stem)
    {
      *dot = '\0';
      self->extension = dot + 1;
    }
  self->name = stem;

  GdgProject *project = bytes != NULL ? import_bytes (self, bytes, error) : NULL;
  self->name = self->extension = NULL;
  if (project == NULL)
    g_prefix_error (error, "%s: ", shown);
  return project;
}

void
gdg_import_clear (GdgImport *self)
{
  g_clear_pointer (&self->warnings, g_ptr_array_unref);
}
