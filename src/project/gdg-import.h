/* Any supported text as a project, with its format recognised from the content. */
#pragma once

#include "project/gdg-project.h"

typedef enum
{
  GDG_FORMAT_DETECT,
  GDG_FORMAT_PROJECT,
  GDG_FORMAT_GRID,
  GDG_FORMAT_PATHOLOGY,
  GDG_FORMAT_TITLED_PATHOLOGY,
  GDG_FORMAT_GADGETIFY,
  GDG_N_FORMATS,
} GdgFormat;

/* As on the command line, and in words. */
const char *gdg_format_name (GdgFormat format);
const char *gdg_format_title (GdgFormat format);

typedef struct
{
  /* Set by the caller, all optional. */
  GdgFormat format;  /* afterwards, the format that was read */
  const char *name;  /* for the item, if the text is a single one */
  const char *rules; /* for a bare grid */

  GPtrArray *warnings;
  guint candidates; /* after GDG_ERROR_AMBIGUOUS, one bit for each format that would fit */
} GdgImport;

/* @text is as gdg_text_decode() gives it. */
GdgProject *gdg_import_text (GdgImport *self, const char *text, GError **error);
/* Errors begin with the file's name. */
GdgProject *gdg_import_file (GdgImport *self, const char *path, GError **error);
void gdg_import_clear (GdgImport *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgImport, gdg_import_clear)
