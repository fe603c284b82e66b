#include "verify/model/gdg-model-private.h"

#include "verify/kinds/gdg-unit-checks.h"
#include "verify/kinds/gdg-unit-class.h"

#include <glib/gi18n.h>

static const char *const no_names[] = { NULL };

static void
resolve_check (GdgUnit *self)
{
  GStrv check = self->item->check;
  guint entry = gdg_alphabet_find_port (self->alphabet, check[0]),
        exit = gdg_alphabet_find_port (self->alphabet, check[1]);

  if (entry == GDG_NONE || exit == GDG_NONE)
    gdg_unit_complain_of_port (self, "check", check[entry == GDG_NONE ? 0 : 1], self->alphabet);
  else if (entry == exit)
    gdg_unit_complain (self, _ ("the check must run between two different ports"));
  else
    {
      self->check_entry = entry;
      self->check_exit = exit;
    }
}

void
gdg_unit_resolve (GdgUnit *self)
{
  self->has_unknown_order = gdg_item_lacks_order (self->item);
  gdg_unit_get_class (self)->resolve (self);
  if (self->alphabet == NULL)
    self->alphabet = gdg_alphabet_new (no_names, NULL);
  for (guint t = 1; t < self->alphabet->n_terminals; t++)
    if (g_str_equal (self->alphabet->terminals[t - 1].name, self->alphabet->terminals[t].name))
      gdg_unit_complain (self, _ ("“%s” names two places"), self->alphabet->terminals[t].name);
  if (self->item->check != NULL)
    resolve_check (self);
}
