#pragma once

#include "engine/gdg-automaton.h"
#include "engine/gdg-construction.h"

typedef enum
{
  GDG_ESCAPES_SETTLED,  /* only say which escapes can happen */
  GDG_ESCAPES_DEFERRED, /* also keep when they can, for a system to judge */
} GdgEscapePolicy;

typedef struct
{
  GdgAutomaton *gadget;
  /* The same behaviour as a construction, to use as a part. */
  GdgConstruction *as_part;
  /* For each escape of the construction, whether it can happen. */
  guint8 *escapes;
} GdgSynthesis;

gboolean gdg_synthesize (GdgSynthesis *self, const GdgConstruction *construction,
                         GdgEscapePolicy policy, GdgRun *run, GError **error);
void gdg_synthesis_clear (GdgSynthesis *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgSynthesis, gdg_synthesis_clear)
