/* What verification needs to know about one kind of item. */
#pragma once

#include "verify/audit/gdg-audit-endings.h"
#include "verify/audit/gdg-audit-escapes.h"
#include "verify/certificate/gdg-certificate-parts.h"
#include "verify/model/gdg-flat.h"
#include "verify/model/gdg-handedness.h"
#include "verify/traces/gdg-outcomes.h"
#include "verify/traces/gdg-trace.h"

typedef struct
{
  /* The model. Fills in `own` and the alphabet, or complains. The parts are done already. */
  void (*resolve) (GdgUnit *unit);
  GDestroyNotify free_own;
  /* Optional. Adds all that the behaviour depends on, besides the alphabet and the parts. What is
   * left out here lets the cache give one item the gadget of another. */
  void (*add_to_key) (const GdgUnit *unit, GChecksum *sum);

  /* The evaluation; none of the rest is used on a unit with an error. */
  GdgNeed need_of_parts;
  /* A part that takes blocks in can be huge alone and small in its system. It is synthesized only
   * if that takes no more nodes than this. Zero if it is never explored in place. */
  guint part_budget;
  /* Makes the construction, which is then synthesized if need be; or else the gadget itself. */
  gboolean (*build) (const GdgUnit *unit, const GdgEvaluation *evaluation, GdgBehaviour *behaviour,
                     GdgNeed need, GdgRun *run, GError **error);

  /* Witnesses. A post-selection has none of these, as it is played on its item. */
  gboolean (*trace) (GdgTrace *trace, const GdgBehaviour *behaviour,
                     const GdgWitnessRequest *request, GdgRun *run, GError **error);
  /* Only if the trace has hops. */
  char *(*describe_hop) (const GdgUnit *unit, const GdgHop *hop);
  void (*add_outcome) (GdgOutcomeListing *listing, const GdgUnit *unit,
                       const GdgConstruction *construction, const GdgWord *state);

  /* Flattening. Only for what is made of parts: lays those out in its place. */
  GdgUnitOpener *open;
  /* Likewise: finds the one port of a part that @port leads straight to, or returns FALSE. */
  gboolean (*find_inner_port) (const GdgUnit *unit, guint port, guint *part, guint *inner);

  /* The audit; all are optional. */
  gboolean is_assumed; /* nothing shows that it can be built */
  /* Adds the problems that only this kind can have. */
  void (*audit) (GdgAudit *audit, const GdgUnit *unit);
  /* Needed if its construction has escapes: where one leads, or NULL if it is none after all. */
  GdgEscapeDescriber *describe_escape;
  /* Which way round its ports can go, given that of each part, if no room may be mirrored. */
  GdgHand (*find_hand) (const GdgUnit *unit, const GdgHand *parts, gboolean *is_unsure);
  /* Its ending, if that is not simply the ending of its construction. */
  GdgEndingFinder *find_ending;

  /* Certificates. A kind with no keyword has no place in one. */
  const char *keyword;
  GdgDefiner *define; /* from after its name */
} GdgUnitClass;

extern const GdgUnitClass gdg_grid_unit_class, gdg_table_unit_class, gdg_system_unit_class,
    gdg_postselection_unit_class, gdg_game_unit_class;

const GdgUnitClass *gdg_unit_get_class (const GdgUnit *unit);
