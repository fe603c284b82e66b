#include "app/editors/gdg-editors.h"
#include "app/kinds/gdg-item-ui.h"

#include <glib/gi18n.h>

const GdgItemUi gdg_system_ui = {
  .icon_name = "gadgetry-system-symbolic",
  .new_name = N_ ("system"),
  .get_editor_type = gdg_system_editor_get_type,
  .is_buildable = TRUE,
};
