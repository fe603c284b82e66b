/* What goes where in a gadget's boxes. The ports stand at sites, which run clockwise: up the left
 * side and down the right. Each end of an arrow has a slot of its own at its site, so that heads
 * and labels never meet. The sites are alike in all boxes, to let the eye compare them. */
#pragma once

#include "draw/scene/gdg-geometry.h"
#include "engine/gdg-automaton.h"

#define GDG_BOX_SLOT 17.0
#define GDG_BOX_MAX_ARROWS 64

typedef struct
{
  guint port;
  gboolean is_left;
  guint n_slots; /* the most that any box uses */
  double y;      /* of its middle */
} GdgBoxSite;

/* Index 0 is the entry and 1 the exit. */
typedef struct
{
  guint32 transition;
  gboolean goes_both_ways;
  guint sites[2];
  double y[2];
} GdgBoxArrow;

typedef struct
{
  guint32 state;
  GArray *arrows; /* GdgBoxArrow */
  guint n_hidden_arrows;
} GdgStateBox;

typedef struct
{
  const GdgAutomaton *gadget;
  /* If not, each port has two sites: on the left to enter by, and on the right to leave by. */
  gboolean order_is_known;
  GdgBoxSite *sites;
  guint n_sites, n_left;
  GdgStateBox *boxes;
  guint n_boxes;
  double height;
} GdgBoxPlan;

/* @states are guint32. */
void gdg_box_plan_init (GdgBoxPlan *self, const GdgAutomaton *gadget, const GArray *states,
                        gboolean order_is_known);
void gdg_box_plan_clear (GdgBoxPlan *self);

GDG_DEFINE_ELEMENT (gdg_state_box_arrow, GdgStateBox, arrows, GdgBoxArrow)
