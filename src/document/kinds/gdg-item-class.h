/* What the document needs to know about one kind of item. */
#pragma once

#include "document/gdg-item-fields.h"

typedef struct
{
  const char *name;        /* in a file */
  gsize size;              /* of its type */
  gboolean is_no_gadget;   /* it has no behaviour of its own */
  gboolean is_claim;       /* an item claims something by being of this kind */
  GdgCargo default_blocks; /* how a port passes blocks if `blocks` does not list it */

  /* The fields that only this kind has. */
  void (*clear) (GdgItem *item);
  void (*read) (GdgItem *item, GdgFields *fields);
  void (*write) (const GdgItem *item, JsonObject *object);

  /* The rest are optional. */
  void (*init) (GdgItem *item);
  /* Makes a new, empty item ready to work on. */
  void (*furnish) (GdgItem *item);
  void (*list_names) (const GdgItem *item, GdgNameList *list);
  /* A quicker way than by the file format. */
  GdgItem *(*copy) (const GdgItem *item);
  gboolean (*lacks_order) (const GdgItem *item);
  /* The oldest format version that can hold the item, if not always 1. */
  int (*get_version) (const GdgItem *item);
  gboolean (*check_port_name) (const GdgItem *item, const char *name, GError **error);
} GdgItemClass;

extern const GdgItemClass gdg_grid_item_class, gdg_table_item_class, gdg_system_item_class,
    gdg_postselection_item_class, gdg_game_item_class;

/* That of GDG_ITEM_UNKNOWN has no name and no functions. */
const GdgItemClass *gdg_item_class_get (GdgItemKind kind);
