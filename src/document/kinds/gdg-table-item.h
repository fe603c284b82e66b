/* A gadget written by hand, as a table of transitions. */
#pragma once

#include "document/gdg-item.h"

/* Its states are whatever its transitions name. */
typedef struct
{
  GdgItem item;
  char *start;            /* the state that it begins in */
  GPtrArray *transitions; /* GStrv: state, entry, exit, next state */
  GStrv internal;         /* places, other than ports, where the agent can pause inside */
  GStrv agent_states;     /* what may follow the colon in a terminal such as A:push */
  GStrv unfinished;       /* the states in which a level cannot end */
  gboolean order_unknown; /* nobody has said in which order the ports go round */
} GdgTableItem;

GDG_DEFINE_ITEM_CAST (GdgTableItem, gdg_table_item, GDG_ITEM_TABLE)

/* A copy that starts in @state. It claims nothing, as a claim is about a gadget's own start. */
GdgItem *gdg_table_item_restart (const GdgItem *item, const char *state);
