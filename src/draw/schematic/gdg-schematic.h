/* A system laid out on a lattice: parts as boxes with pins, outer ports on a frame round them,
 * and wires along the lattice's lines. */
#pragma once

#include "draw/scene/gdg-scene.h"
#include "draw/schematic/gdg-lattice.h"
#include "verify/model/gdg-model.h"
#include "verify/model/gdg-spanning-tree.h"

/* Areas count lattice points, so one of width 7 spans 6 units. */
typedef struct
{
  GdgPlace place;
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

/* With nothing placed or routed yet. */
GdgSchematic *gdg_schematic_new_blank (GdgModel *model, const GdgUnit *unit,
                                       const GdgEmbedding *embedding);
GdgSchematic *gdg_schematic_ref (GdgSchematic *self);
void gdg_schematic_unref (GdgSchematic *self);

/* GdgPoint items along the wires from one end to another of the same hallway. */
GArray *gdg_schematic_find_way (const GdgSchematic *self, guint from, guint to);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgSchematic, gdg_schematic_unref)

/* What lies under the pointer. Each gives GDG_NONE if there is nothing at @point. */
guint gdg_schematic_pick_end (const GdgSchematic *self, GdgPoint point);
guint gdg_schematic_pick_part (const GdgSchematic *self, GdgPoint point);
/* The end whose stretch of wire is there. */
guint gdg_schematic_pick_wire (const GdgSchematic *self, GdgPoint point);
