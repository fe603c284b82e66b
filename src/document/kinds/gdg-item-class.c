#include "document/kinds/gdg-item-class.h"

const GdgItemClass *
gdg_item_class_get (GdgItemKind kind)
{
  static const GdgItemClass unknown = { .size = sizeof (GdgItem) };
  static const GdgItemClass *const classes[] = {
    [GDG_ITEM_GRID] = &gdg_grid_item_class,
    [GDG_ITEM_TABLE] = &gdg_table_item_class,
    [GDG_ITEM_SYSTEM] = &gdg_system_item_class,
    [GDG_ITEM_POSTSELECTION] = &gdg_postselection_item_class,
    [GDG_ITEM_GAME] = &gdg_game_item_class,
    [GDG_ITEM_UNKNOWN] = &unknown,
  };

  return classes[kind];
}

const char *
gdg_item_kind_name (GdgItemKind kind)
{
  return gdg_item_class_get (kind)->name;
}

GdgItemKind
gdg_item_kind_parse (const char *name)
{
  GdgItemKind kind = 0;

  while (kind < GDG_ITEM_UNKNOWN
         && (name == NULL || g_ascii_strcasecmp (name, gdg_item_kind_name (kind)) != 0))
    kind++;
  return kind;
}
