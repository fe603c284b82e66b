/* One export, as a snapshot for any thread, and the table of all that can be exported. */
#pragma once

#include "draw/film/gdg-film.h"
#include "draw/gdg-export-all.h"
#include "draw/gdg-figure.h"

/* What a view is made from. The command line works it out; the window takes what is on show. */
typedef enum
{
  GDG_NEEDS_NOTHING,
  GDG_NEEDS_SURVEY, /* every verdict, which the request finds unless it is given them */
  GDG_NEEDS_ITEM,   /* as do all that follow */
  GDG_NEEDS_CLAIM,  /* which the request judges */
  GDG_NEEDS_MOMENT, /* the scene of one in a play, or with none the item as it starts */
  GDG_NEEDS_GADGET,
  GDG_NEEDS_FILM
} GdgExportNeed;

typedef struct GdgExportRequest GdgExportRequest;

typedef struct
{
  const char *option, *name; /* as on the command line; the option may be NULL */
  GdgExportNeed needs;
  guint types;           /* a bit for each GdgFileType that it writes */
  const char *extension; /* of a text format, which has no types */
  /* NULL for the view that fills a folder. */
  GBytes *(*encode) (const GdgExportRequest *request, GdgRun *run, GError **error);
  /* Optional and quick: whether it is for such an item, and whether `encode` is bound to refuse. */
  gboolean (*check) (const GdgExportRequest *request, GError **error);
  gboolean (*is_ruled_out) (const GdgExportRequest *request);
} GdgExportView;

/* It ends with a row that has no name. */
extern const GdgExportView gdg_export_views[];

const GdgExportView *gdg_export_view_find (const char *option, const char *name);
gboolean gdg_export_view_writes (const GdgExportView *self, GdgFileType type);

/* It owns all that it points to, but for the view and the unit. */
struct GdgExportRequest
{
  const GdgExportView *view;
  GdgModel *model;
  GdgCache *cache;
  GdgFigureOptions options;
  GdgPaper paper;
  char *path;   /* NULL to get only the bytes */
  GStrv spared; /* the files of projects, which no figure in a folder may replace */

  const GdgUnit *unit;
  gboolean enters_part; /* the moment is of one of its parts */
  GdgSurvey *survey;
  GdgGadgetFigure gadget;
  GdgFilm *film;
  GdgScene *scene; /* a moment or a slide, which is written in place of the whole view */

  GBytes *bytes;
  GPtrArray *warnings;
};

GdgExportRequest *gdg_export_request_new (const GdgExportView *view, GdgModel *model,
                                          GdgCache *cache);
void gdg_export_request_free (GdgExportRequest *self);

/* Fails if the view is not for such an item. */
gboolean gdg_export_request_check (const GdgExportRequest *self, GError **error);
/* Whether it has what its view needs, and nothing known so far stands in the way. */
gboolean gdg_export_request_is_ready (const GdgExportRequest *self);
/* Sets `bytes`, and writes them to `path`. A folder must be prepared, and gets no `bytes`. */
gboolean gdg_export_request_run (GdgExportRequest *self, GdgRun *run, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgExportRequest, gdg_export_request_free)
