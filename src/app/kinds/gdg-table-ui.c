#include "app/editors/gdg-editors.h"
#include "app/kinds/gdg-item-ui.h"

#include <glib/gi18n.h>

const GdgItemUi gdg_table_ui = {
  .icon_name = "gadgetry-gadget-symbolic",
  .new_name = N_ ("gadget"),
  .get_editor_type = gdg_table_editor_get_type,
  .is_specification = TRUE,
};
