/* A system laid out on a lattice: parts as boxes with pins, outer ports on a frame round them,
 * and wires along the lattice's lines. */
#pragma once

#include "draw/scene/gdg-scene.h"
#include "grid/gdg-grid-edit.h"
#include "verify/gdg-verdict.h"
#include "verify/model/gdg-planarity.h"

#define GDG_LATTICE 14.0
#define GDG_CAPTION_FONT 13.0
#define GDG_SUBCAPTION_FONT 11.0

typedef struct
{
  GdgCell at;
  GdgDirection out; /* the way that its wire leaves */
} GdgPin;

/* Areas count lattice points, so one of width 7 spans 6 units. */
typedef struct
{
  GdgPose pose;
  GdgArea body, caption;
  GdgAlign caption_align;
  gboolean shows_grid;
} GdgPlacedPart;

/* From an end's pin to the pin of its hallway's first end. Only the first `n_own` points are
 * new; the rest lie on wires that were there before. */
typedef struct
{
  GArray *points; /* GdgCell; NULL for an end on no wire */
  guint n_own;
  gboolean is_lost; /* no way was found, so it is a straight line */
} GdgRoute;

typedef struct
{
  GdgModel *model;
  const GdgUnit *unit;
  GdgPlacedPart *parts;
  GdgPin *pins;     /* by end */
  GdgRoute *routes; /* by end */
  GdgArea frame;
  guint8 *blamed; /* by hallway */
  guint n_crossings, cost;
} GdgSchematic;

/* Keeps saved positions, but for turning and sliding a part to face its block wire, and finds the
 * others. NULL if it is cancelled or too large to draw. */
GdgSchematic *gdg_schematic_new (GdgModel *model, const GdgUnit *unit, GCancellable *cancellable,
                                 GError **error);
GdgSchematic *gdg_schematic_ref (GdgSchematic *self);
void gdg_schematic_unref (GdgSchematic *self);

/* What to emphasise. Parts and hallways may be GDG_NONE. */
typedef struct
{
  guint part, hallway;
  const GdgVerdict *verdict; /* on this system, to mark what it blames; may be NULL */
} GdgSchematicFocus;

#define GDG_NO_FOCUS ((GdgSchematicFocus){ GDG_NONE, GDG_NONE, NULL })

GdgScene *gdg_schematic_draw (const GdgSchematic *self, GdgSchematicFocus focus);

/* The symbol of an item on its own, with its ports named. */
GdgScene *gdg_symbol_draw (const GdgUnit *unit);

/* GdgPoint items along the wires from one end to another of the same hallway. */
GArray *gdg_schematic_find_way (const GdgSchematic *self, guint from, guint to);

/* Each gives GDG_NONE if there is nothing at @point. */
guint gdg_schematic_pick_end (const GdgSchematic *self, GdgPoint point);
guint gdg_schematic_pick_part (const GdgSchematic *self, GdgPoint point);
/* The end whose stretch of wire is there. */
guint gdg_schematic_pick_wire (const GdgSchematic *self, GdgPoint point);

static inline GdgPoint
gdg_lattice_point (GdgCell cell)
{
  return (GdgPoint){ cell.x * GDG_LATTICE, cell.y * GDG_LATTICE };
}

static inline GdgBox
gdg_lattice_box (GdgArea area)
{
  return (GdgBox){ area.x * GDG_LATTICE, area.y * GDG_LATTICE, (area.width - 1) * GDG_LATTICE,
                   (area.height - 1) * GDG_LATTICE };
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgSchematic, gdg_schematic_unref)
