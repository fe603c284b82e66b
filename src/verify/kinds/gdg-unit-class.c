#include "verify/kinds/gdg-unit-class.h"

#include "base/gdg-messages.h"
#include "verify/kinds/gdg-unit-checks.h"

#include <glib/gi18n.h>

static void
resolve_unknown (GdgUnit *self)
{
  const char *kinds[GDG_ITEM_UNKNOWN + 1];

  for (GdgItemKind kind = 0; kind <= GDG_ITEM_UNKNOWN; kind++)
    kinds[kind] = gdg_item_kind_name (kind);

  g_autofree char *hint = gdg_text_suggest (self->item->unknown_kind, kinds);
  gdg_unit_complain (self, _ ("unknown kind “%s”%s"), self->item->unknown_kind, hint);
}

const GdgUnitClass *
gdg_unit_get_class (const GdgUnit *unit)
{
  static const GdgUnitClass unknown = { .resolve = resolve_unknown };
  static const GdgUnitClass *const classes[] = {
    [GDG_ITEM_GRID] = &gdg_grid_unit_class,
    [GDG_ITEM_TABLE] = &gdg_table_unit_class,
    [GDG_ITEM_SYSTEM] = &gdg_system_unit_class,
    [GDG_ITEM_POSTSELECTION] = &gdg_postselection_unit_class,
    [GDG_ITEM_GAME] = &gdg_game_unit_class,
    [GDG_ITEM_UNKNOWN] = &unknown,
  };

  return classes[unit->item->kind];
}
