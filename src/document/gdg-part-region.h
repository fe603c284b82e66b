/* Which part of a system lies where in the grid that was built from it. This is for display only:
 * no verdict reads it, and a file may say anything here. */
#pragma once

#include "base/json/gdg-json.h"
#include "grid/gdg-grid-edit.h"

/* A list has each region just before those inside it. Rectangles of neighbours may overlap. */
typedef struct
{
  guint depth; /* 0 for a part of the system itself, and at most one more than the one before */
  char *part, *item;
  GdgArea area;
} GdgPartRegion;

/* An empty array of GdgPartRegion that owns their names. */
GArray *gdg_part_regions_new (void);
void gdg_part_regions_add (GArray *regions, guint depth, const char *part, const char *item,
                           GdgArea area);

/* The parts that @cell lies in, from the outermost, or NULL if there is none. */
char *gdg_part_regions_describe (const GArray *regions, GdgCell cell);

void gdg_part_regions_read (GArray *regions, GdgFields *fields);
void gdg_part_regions_write (const GArray *regions, JsonObject *object);

/* Whether the regions of @rows still describe @grid: it has their size and nearly all their
 * tiles. */
gboolean gdg_part_regions_outlast_edit (GStrv rows, const GdgGrid *grid);
