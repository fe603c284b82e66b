/* Solid ground out of which rooms and corridors are dug. It knows whose each open cell is, so it
 * can tell where two of them run together. */
#pragma once

#include "grid/gdg-area.h"
#include "grid/gdg-grid.h"

/* Where a port's letter lies. */
typedef struct
{
  GdgCell at;
  GdgDirection out;
  guint end;
} GdgMouth;

typedef struct
{
  guint32 owner;    /* of an open cell */
  guint8 passages;  /* by direction, as bits: another's cell may be open there */
  guint8 is_inside; /* some room's ring */
} GdgPlot;

typedef struct
{
  GdgGrid *grid;
  GdgPlot *plots;
} GdgSite;

GdgGrid *gdg_grid_new_solid (int width, int height, GdgRules rules);

void gdg_site_init (GdgSite *self, int width, int height, GdgRules rules);
void gdg_site_clear (GdgSite *self);

/* Gives a cell inside a room its tile. FALSE if another room has it, unless both want a wall. */
gboolean gdg_site_claim (GdgSite *self, GdgCell cell, char tile, guint room);
gboolean gdg_site_is_claimed (const GdgSite *self, GdgCell cell);
/* Lets the letter's cell open on the one inside it. */
void gdg_site_allow_passage (GdgSite *self, GdgMouth mouth);

/* Whether two open cells touch that should not. */
gboolean gdg_site_has_breach (const GdgSite *self);
gboolean gdg_site_has_loose_wall (const GdgSite *self);

/* Digs from each GdgMouth to the edge, with no breach or loose wall. Returns GDG_NONE, or if it
 * finds no way to, the end of a mouth that is to blame. */
guint gdg_site_dig_corridors (GdgSite *self, const GArray *mouths);
/* A GdgMouth for each corridor where it meets the edge, clockwise from the top left. */
GArray *gdg_site_list_exits (const GdgSite *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgSite, gdg_site_clear)
