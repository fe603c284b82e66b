/* Any supported text as a project, with its format recognised from the content. */
#pragma once

#include "document/gdg-project.h"

typedef enum
{
  GDG_FORMAT_DETECT,
  GDG_FORMAT_PROJECT,
  GDG_FORMAT_GRID,
  GDG_FORMAT_PATHOLOGY,
  GDG_FORMAT_TITLED_PATHOLOGY,
  GDG_FORMAT_GADGETIFY, /* the last that can be written too */
  GDG_FORMAT_PUZZLESCRIPT,
  GDG_FORMAT_PSYCHOPATH,
  GDG_FORMAT_PP2,
  GDG_FORMAT_PUUUSH,
  GDG_FORMAT_THINKY,
  GDG_FORMAT_BOSBOOM,
  GDG_FORMAT_SPREADSHEET,
  GDG_FORMAT_SOKOBAN,
  GDG_FORMAT_DOT,
  GDG_N_FORMATS,
} GdgFormat;

/* As on the command line, and in words. */
const char *gdg_format_name (GdgFormat format);
const char *gdg_format_title (GdgFormat format);
/* One of those for each format that can be opened, with commas between. */
char *gdg_format_list (const char *(*describe) (GdgFormat));

typedef struct
{
  /* Set by the caller, all optional. */
  GdgFormat format;      /* afterwards, the format that was read */
  const char *name;      /* for the item, if the text is a single one */
  const char *rules;     /* for a bare grid */
  const char *extension; /* of the file, without the dot */
  gboolean is_piece;     /* rows of tiles may be a piece of a grid, and get no ring */

  GPtrArray *warnings;
  guint candidates;          /* after GDG_ERROR_AMBIGUOUS, one bit for each format that would fit */
  gboolean has_normal_names; /* see gdg_project_normalize() */
} GdgImport;

/* @text is as gdg_text_decode() gives it. */
GdgProject *gdg_import_text (GdgImport *self, const char *text, GError **error);
/* Errors begin with the file's name. */
GdgProject *gdg_import_file (GdgImport *self, const char *path, GError **error);
void gdg_import_clear (GdgImport *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgImport, gdg_import_clear)
