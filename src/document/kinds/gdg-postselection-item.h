/* Another item, kept to the states that allow a sequence of traversals. */
#pragma once

#include "document/gdg-item.h"

typedef struct
{
  GdgItem item;
  char *of;            /* the item that it selects from */
  GPtrArray *sequence; /* GStrv: entry, exit; a state is kept if it allows them all in turn */
} GdgPostselectionItem;

GDG_DEFINE_ITEM_CAST (GdgPostselectionItem, gdg_postselection_item, GDG_ITEM_POSTSELECTION)
