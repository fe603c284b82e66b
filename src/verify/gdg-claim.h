/* Helps an author to claim that one item implements another, whatever their ports are called. */
#pragma once

#include "engine/gdg-automaton.h"
#include "verify/model/gdg-model.h"

/* Why @unit cannot implement @spec under any names, in a few words; NULL if it might. */
char *gdg_claim_find_obstacle (const GdgUnit *unit, const GdgUnit *spec);

typedef struct
{
  GStrv ports, spec_ports; /* each port of the item plays that of the specification beside it */
  gboolean behaves_alike;  /* the gadgets are known, and equivalent when they are matched so */
} GdgPortMatch;

/* Keeps the names if they will do. Otherwise turns and mirrors @spec until it behaves as @unit does
 * or, failing that, until the most names agree. There must be no obstacle. The gadgets are the
 * post-selected ones, and are NULL if they are not known. */
void gdg_port_match_init (GdgPortMatch *self, const GdgUnit *unit, const GdgAutomaton *gadget,
                          const GdgUnit *spec, const GdgAutomaton *spec_gadget);
void gdg_port_match_clear (GdgPortMatch *self);
/* Such as "B as A, A as B"; empty if no name changes. */
char *gdg_port_match_describe (const GdgPortMatch *self);

typedef enum
{
  GDG_CLAIM_NAMES_KEPT,
  GDG_CLAIM_ITEM_RENAMED,
  GDG_CLAIM_SPEC_COPIED
} GdgClaimNaming;

/* Makes the claim in @project, where the specification is called @spec. The item's ports take its
 * names; where they cannot, the claim is about a copy of it that has the item's. */
GdgClaimNaming gdg_claim_make (GdgProject *project, const GdgUnit *unit, const char *spec,
                               const GdgPortMatch *match);

/* Whether @ports, a permutation, is a turn or a mirroring. */
gboolean gdg_ports_go_round_alike (const guint *ports, guint n_ports);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgPortMatch, gdg_port_match_clear)
