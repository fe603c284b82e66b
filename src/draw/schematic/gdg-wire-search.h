/* What occupies each point inside a schematic's frame, and A* for one more wire among them. */
#pragma once

#include "draw/schematic/gdg-schematic.h"

#define GDG_LATTICE_FREE GDG_NONE
#define GDG_LATTICE_BLOCKED (GDG_NONE - 1)

typedef struct
{
  guint32 owner;                   /* a hallway, or free or blocked */
  guint32 wires[GDG_N_DIRECTIONS]; /* the hallway that leaves each way, or free */
  guint32 laid_by, index;          /* an end whose route has this point, and where */
  guint32 stamp;                   /* the search that the fields below belong to */
  guint32 cost[GDG_N_DIRECTIONS];
  guint8 came_facing[GDG_N_DIRECTIONS];
  guint8 open_sides; /* the sides from which the search may end here */
} GdgLatticePoint;

typedef struct
{
  GdgSchematic *schematic;
  const GdgWiring *wiring;
  GdgRun *run;
  int clearance;

  /* Preparing sets the rest. */
  GdgLatticePoint *points;
  guint8 *nearness; /* by point: how far it lies within the clearance of something */

  guint32 stamp;
  GdgCell low, high; /* round the points where the search may end */
} GdgLattice;

GdgLatticePoint *gdg_lattice_at (const GdgLattice *self, GdgCell cell);
void gdg_lattice_lay (GdgLattice *self, guint hallway, GdgCell from, GdgDirection way);
void gdg_lattice_prepare (GdgLattice *self);
void gdg_lattice_clear (GdgLattice *self);
/* Forgets the last search and where it could end. */
void gdg_lattice_begin_search (GdgLattice *self);
/* Lets the search end on the tree, clockwise from the pin of @end to the next pin. */
void gdg_lattice_open_stretch (GdgLattice *self, guint end);
/* Returns the point and direction at which the search met the tree, or GDG_NONE. */
guint gdg_lattice_search (GdgLattice *self, guint end);
void gdg_lattice_trace_back (GdgLattice *self, GdgRoute *route, guint arrival);
