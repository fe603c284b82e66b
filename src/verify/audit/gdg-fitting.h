/* Finds how to stand rooms so that all the ports that must face each other do. A wire that joins
 * two rooms fixes everything but whether one is mirrored against the other. */
#pragma once

#include "verify/audit/gdg-assembly.h"

typedef struct
{
  gboolean fits;
  GdgPlace *places; /* if so, by leaf, each among the rooms that it is joined to */

  /* If not, an end of a wire at fault. With no misfit, the rooms fit only when they are mirrored
   * in a way that makes other wires cross. */
  guint end;
  GdgMisfit misfit;
} GdgFitting;

/* @roles is by end; each joined one must be a room's, on a wire to another room. Returns FALSE if
 * the run stopped or the rooms are too large. */
gboolean gdg_fitting_init (GdgFitting *self, const GdgFlat *flat, const GdgPortRole *roles,
                           GdgRules rules, GdgRun *run, GError **error);
void gdg_fitting_clear (GdgFitting *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgFitting, gdg_fitting_clear)
