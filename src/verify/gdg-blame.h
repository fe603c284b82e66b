/* Where in a system to look when it fails or cannot be built. */
#pragma once

#include "verify/audit/gdg-problem.h"

/* From the least to the worst. */
typedef enum
{
  GDG_BLAME_NONE,
  GDG_BLAME_SUSPECT, /* the system fails, and this part claims nothing, unlike others */
  GDG_BLAME_UNBUILDABLE,
  GDG_BLAME_FAILS, /* its own claim fails, or that of something inside it */
} GdgBlame;

/* A GdgBlame for each part of @system. @culprits has the GdgUnit items whose claims fail. */
guint8 *gdg_blame_parts (const GdgUnit *system, gboolean fails, const GPtrArray *culprits,
                         const GPtrArray *problems);
/* A flag for each hallway of @system that has a problem. */
guint8 *gdg_blame_hallways (const GdgUnit *system, const GPtrArray *problems);
