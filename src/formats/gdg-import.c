#include "formats/gdg-import.h"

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
    {
      gdg_fail (error, _ ("it is empty"));
      return NULL;
    }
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

GdgProject *
gdg_import_file (GdgImport *self, const char *path, GError **error)
{
  g_autofree char *shown = g_filename_display_name (path);
  g_autofree char *stem = g_filename_display_basename (path);
  g_autofree char *text = gdg_text_read_file (path, error);
  char *dot = strrchr (stem, '.');

  if (dot != NULL && dot != stem)
    {
      *dot = '\0';
      self->extension = dot + 1;
    }
  self->name = stem;

  GdgProject *project = text != NULL ? gdg_import_text (self, text, error) : NULL;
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
