/* All that one search in the window needs, as a snapshot for its thread. */
#pragma once

#include "search/gdg-find-room.h"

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
  guint32 seed;
  GPtrArray *parts;
  guint max_parts;
  GdgRoomSpec room;
  guint8 *is_free; /* what `room` points to */
  GdgSearch *search;
} GdgSearchRequest;

GdgSearchRequest *gdg_search_request_new (GdgRequestKind kind, GdgModel *model);
GdgSearchRequest *gdg_search_request_ref (GdgSearchRequest *self);
void gdg_search_request_unref (GdgSearchRequest *self);

/* Once it has its search. */
GdgItem *gdg_search_request_run (GdgSearchRequest *self, GdgRun *run, GError **error);
/* Its project with @item in it. */
GdgProject *gdg_search_request_add (const GdgSearchRequest *self, GdgItem *item);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgSearchRequest, gdg_search_request_unref)
