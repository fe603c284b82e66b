/* Other items as parts, joined by wires. */
#pragma once

#include "document/gdg-item.h"

typedef struct
{
  char *name;  /* within its system */
  char *item;  /* the name of what it is a copy of */
  char *start; /* the state that a hand-written gadget begins in here, or NULL for its own */
  gboolean is_placed;
  GdgPlace place; /* on the canvas */
} GdgPart;

typedef struct
{
  GdgItem item;
  GPtrArray *parts; /* GdgPart */
  GPtrArray *wires; /* GStrv: the ends that it joins, each an outer port or "part.port" */
} GdgSystemItem;

GDG_DEFINE_ITEM_CAST (GdgSystemItem, gdg_system_item, GDG_ITEM_SYSTEM)

/* @self is a system in all of these, but any other item can be counted, and has no parts. */
guint gdg_item_count_parts (const GdgItem *self);
GdgPart *gdg_item_add_part (GdgItem *self, const char *name, const char *item);
/* GDG_NONE if there is none. */
guint gdg_item_find_part (const GdgItem *self, const char *name);

static inline GdgPart *
gdg_item_part (const GdgItem *self, guint index)
{
  return gdg_system_item (self)->parts->pdata[index];
}
