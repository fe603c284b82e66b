/* What verification needs to know about one kind of item. */
#pragma once

#include "verify/traces/gdg-outcomes.h"
#include "verify/traces/gdg-trace.h"

typedef struct
{
  /* The model. Optional: the names of the items that it is made of, which stay the item's. */
  void (*list_parts) (const GdgItem *item, GPtrArray *names);
  /* Fills in the kind's fields and the alphabet, or complains. The parts are done already. */
  void (*resolve) (GdgUnit *unit);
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
} GdgUnitClass;

extern const GdgUnitClass gdg_grid_unit_class, gdg_table_unit_class, gdg_system_unit_class,
    gdg_postselection_unit_class, gdg_game_unit_class, gdg_scripted_grid_unit_class;

const GdgUnitClass *gdg_unit_get_class (const GdgUnit *unit);
