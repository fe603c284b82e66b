/* Lays a system out as one grid. Each distinct subsystem is built once, from the bottom up. */
#pragma once

#include "verify/gdg-verdict.h"

typedef struct
{
  const char *name; /* of the new item; NULL for an unused one after the system's */
  guint32 seed;
  double effort; /* how long to search for a small grid: 1 is usual, and 0 is not at all */
  /* The ports of a level's start and goal, or NULL. A game won by covering goals takes no @to. */
  const char *from, *to;
} GdgBuildOptions;

#define GDG_DEFAULT_BUILD_OPTIONS ((GdgBuildOptions){ .effort = 1 })

/* Whether @unit is a system of grids with a grid's port names. This takes no search. */
gboolean gdg_build_check_unit (const GdgUnit *unit, GError **error);

/* A grid item with the ports, claim and check of @unit, which is audited first. The error is
 * GDG_ERROR_NOT_ALLOWED if it is not buildable. Messages are sentences. @cache may be NULL. */
GdgItem *gdg_build (GdgModel *model, const GdgUnit *unit, const GdgBuildOptions *options,
                    GdgCache *cache, GdgRun *run, GError **error);

/* A sentence on an item that has just been built. */
char *gdg_build_summarize (const GdgItem *item);

/* Puts @item, which it refs, just after the item @after, or last if there is none of that name. */
void gdg_project_insert_built (GdgProject *project, GdgItem *item, const char *after);
