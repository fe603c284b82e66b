#pragma once

#include "engine/gdg-automaton.h"
#include "engine/gdg-construction.h"

/* Nesting multiplies the spots where cargo can escape, so a part tells only so many apart. */
#define GDG_MAX_PART_ESCAPES 32

typedef struct
{
  GdgAutomaton *gadget;
  /* The gadget with an exit past its terminals for each escape of `as_part`. It may be larger, as
   * it also knows when an escape can happen. */
  GdgAutomaton *with_escapes;
  /* That as a construction, to use as a part. */
  GdgConstruction *as_part;
  /* For each escape of the construction, whether it can happen. */
  guint8 *escapes;
  /* The construction's number for each escape of `as_part`; GDG_NONE if it stands for several. */
  guint32 origins[GDG_MAX_PART_ESCAPES];
} GdgSynthesis;

gboolean gdg_synthesize (GdgSynthesis *self, const GdgConstruction *construction, GdgRun *run,
                         GError **error);
/* The same gadget, often far sooner for a roomy construction. If that left configurations out,
 * where there might be escapes, it shows none and sets *@may_hide_escapes. */
gboolean gdg_synthesize_lazily (GdgSynthesis *self, const GdgConstruction *construction,
                                gboolean *may_hide_escapes, GdgRun *run, GError **error);
void gdg_synthesis_clear (GdgSynthesis *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgSynthesis, gdg_synthesis_clear)
