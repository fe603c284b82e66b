/* All that one search needs, as a snapshot for any thread. */
#pragma once

#include "search/gdg-find.h"

typedef enum
{
  GDG_REQUEST_SYSTEM,
  GDG_REQUEST_ROOM,
  GDG_REQUEST_SHRINK
} GdgRequestKind;

/* The units are those of `model`, which may have gadgets of the library that the project lacks. */
typedef struct
{
  GdgRequestKind kind;
  GdgModel *model;
  const GdgUnit *target;
  GPtrArray *parts;
  guint max_parts;
  GdgRoomSpec room;
  guint8 *is_free;        /* what `room` points to */
  gboolean uses_all_time; /* see gdg_shrink() */
  GdgSearch *search;
} GdgSearchRequest;

GdgSearchRequest *gdg_search_request_new (GdgModel *model, const GdgSearchOptions *options,
                                          GdgCache *cache);
GdgSearchRequest *gdg_search_request_ref (GdgSearchRequest *self);
void gdg_search_request_unref (GdgSearchRequest *self);

/* Fails unless the model has an item for each of @names. */
gboolean gdg_search_request_add_parts (GdgSearchRequest *self, GStrv names, GError **error);
GdgItem *gdg_search_request_run (GdgSearchRequest *self, GdgRun *run, GError **error);
/* Its project with @item in it. */
GdgProject *gdg_search_request_add (const GdgSearchRequest *self, GdgItem *item);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgSearchRequest, gdg_search_request_unref)
