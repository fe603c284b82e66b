/* The agent's way through a system, leg by leg: along wires, through symbols, and step by step
 * through the rooms on show. */
#pragma once

#include "draw/schematic/gdg-schematic.h"
#include "verify/traces/gdg-trace.h"

typedef enum
{
  GDG_LEG_WIRE,
  GDG_LEG_SYMBOL,
  GDG_LEG_STEP
} GdgLegKind;

typedef struct
{
  GdgLegKind kind;
  guint from, to;       /* ends */
  guint part;           /* that it is in or leads to, or GDG_NONE */
  guint hop;            /* likewise; a try at a room has none */
  guint moment;         /* a step's, in the room's play */
  guint n_hops, n_done; /* hops and traversals complete at its end */
  gboolean carries_block;
} GdgLeg;

typedef struct
{
  GArray *legs;
  GdgTrace **rooms; /* by part; NULL unless it is shown as a room, and visited */
  guint n_parts;
} GdgItinerary;

/* A hand-written gadget has no @schematic, and one leg for each traversal. @cache may be NULL. */
GdgItinerary *gdg_itinerary_new (const GdgTrace *trace, const GdgSchematic *schematic,
                                 GdgCache *cache, GdgRun *run, GError **error);
void gdg_itinerary_free (GdgItinerary *self);

GDG_DEFINE_ELEMENT (gdg_itinerary_leg, GdgItinerary, legs, const GdgLeg)

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgItinerary, gdg_itinerary_free)
