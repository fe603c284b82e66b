/* The table of formats that can be read. */
#pragma once

#include "formats/gdg-import.h"
#include "formats/gdg-source.h"

/* How well a text fits a format. The best fit is read, even if only to say what is wrong. */
typedef enum
{
  GDG_FIT_NONE,
  GDG_FIT_FAINT,  /* it has the shape, with signs that do not belong */
  GDG_FIT_LIKELY, /* it has the signs, but something is amiss */
  GDG_FIT_GOOD,   /* it can be read; of two such formats the user must choose */
  GDG_FIT_SURE    /* it bears a mark of the format */
} GdgFit;

typedef struct
{
  const char *name;
  const char *description;                                          /* untranslated */
  GdgFit (*recognise) (GdgSource *source, const GdgImport *import); /* optional if it claims */
  GdgProject *(*read) (GdgSource *source, GdgImport *import, GError **error);
  gboolean may_be_json;
  gboolean is_refused; /* known only so that it is not taken for another */
  /* Optional, and asked before any fit: a format that holds free text may hold another's rows. */
  gboolean (*claims) (const GdgSource *source, const GdgImport *import);
} GdgReader;

extern const GdgReader gdg_reader_project, gdg_reader_grid, gdg_reader_pathology,
    gdg_reader_titled_pathology, gdg_reader_gadgetify, gdg_reader_psychopath, gdg_reader_pp2,
    gdg_reader_puuush, gdg_reader_thinky, gdg_reader_bosboom, gdg_reader_spreadsheet,
    gdg_reader_sokoban, gdg_reader_dot, gdg_reader_puzzlescript;

/* The best fit among @formats, one bit for each. Only a good fit leaves more than one of them. */
GdgFit gdg_format_recognise (GdgSource *source, const GdgImport *import, guint *formats);
/* Reads the one of @formats that is left, or fails with GDG_ERROR_AMBIGUOUS. */
GdgProject *gdg_format_read (GdgSource *source, GdgImport *import, guint formats, GError **error);

/* What readers share. */
void gdg_import_warn (GdgImport *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* gdg_source_unwrap(), with a warning if words are left out. */
char *gdg_import_unwrap (GdgImport *self, const GdgSource *source, const char *start);
/* For an item that the text does not name. */
const char *gdg_import_get_name (const GdgImport *self);
/* Takes @item, and numbers its name if that is among @taken, a table that the caller keeps. */
gboolean gdg_import_add_item (GdgProject *project, GHashTable *taken, GdgItem *item,
                              GError **error);
