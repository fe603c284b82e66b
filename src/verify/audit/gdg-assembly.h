/* Rooms that stand face to face, as one grid. Two ports face each other when each letter lies on
 * the cell inside the other, so the rooms' rings give way to each other's insides. Every other
 * port gets a corridor to the edge. */
#pragma once

#include "base/gdg-run.h"
#include "verify/audit/gdg-site.h"
#include "verify/model/gdg-flat.h"

typedef enum
{
  GDG_PORT_FREE,    /* it needs a hallway, unless it happens to face the other end of its wire */
  GDG_PORT_JOINED,  /* it must face the other end of its wire */
  GDG_PORT_PENDING, /* a larger system will say */
  GDG_PORT_FLUSH,   /* its letter must lie on the edge */
} GdgPortRole;

typedef enum
{
  GDG_MISFIT_NONE,
  GDG_MISFIT_OVERLAP,
  GDG_MISFIT_NOT_FACING,
  GDG_MISFIT_COVERED,
  GDG_MISFIT_OPENED,
  GDG_MISFIT_NO_CORRIDOR,
  GDG_MISFIT_NOT_FLUSH,
  GDG_MISFIT_LOOSE_WALL,
  GDG_MISFIT_TOO_LARGE,
} GdgMisfitKind;

typedef struct
{
  GdgMisfitKind kind;
  guint end; /* the port at fault, or GDG_NONE */
} GdgMisfit;

typedef struct
{
  const GdgFlat *flat;
  const GdgPortRole *roles; /* by end */
  const GdgPlace *places;   /* by leaf */
  const guint *rooms;       /* the leaves to assemble */
  guint n_rooms;
  gboolean is_complete; /* if not, a port that is wired to any other room is let be */
  GdgRules rules;
} GdgAssemblyPlan;

typedef struct
{
  GdgGrid *grid; /* with floor for its ports; NULL if the rooms do not fit */
  GdgMisfit misfit;
  GdgCell corner;  /* of the grid, among the places */
  GArray *letters; /* GdgMouth: where each corridor begins */
  GArray *exits;   /* GdgMouth: where each meets the edge, clockwise */
} GdgAssembly;

void gdg_assembly_init (GdgAssembly *self, const GdgAssemblyPlan *plan);
void gdg_assembly_clear (GdgAssembly *self);

/* The place in which the room at @end faces @other, whose room is at @other_place. */
GdgPlace gdg_assembly_place_facing (const GdgFlat *flat, guint end, gboolean mirrored, guint other,
                                    GdgPlace other_place);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgAssembly, gdg_assembly_clear)
