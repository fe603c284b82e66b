#include "app/editors/gdg-grid-editor.h"
#include "app/kinds/gdg-item-ui.h"

#include <glib/gi18n.h>

const GdgItemUi gdg_grid_ui = {
  .icon_name = "gadgetry-grid-symbolic",
  .new_name = N_ ("grid"),
  .get_editor_type = gdg_grid_editor_get_type,
  .is_playable = TRUE,
};
