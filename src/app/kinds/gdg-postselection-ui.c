#include "app/editors/gdg-editors.h"
#include "app/kinds/gdg-item-ui.h"
#include "base/gdg-names.h"

#include <glib/gi18n.h>

static void
derive (GdgItem *item, const GdgUnit *selected)
{
  gdg_set_string (&gdg_postselection_item (item)->of, selected->item->name);
  for (GStrv port = selected->alphabet->ports; *port != NULL; port++)
    gdg_names_add (&item->ports, *port);
}

const GdgItemUi gdg_postselection_ui = {
  .icon_name = "gadgetry-postselection-symbolic",
  .new_name = N_ ("post-selection"),
  .get_editor_type = gdg_table_editor_get_type,
  .derive = derive,
};
