#include "app/editors/gdg-editors.h"
#include "app/kinds/gdg-item-ui.h"

#include <glib/gi18n.h>

const GdgItemUi gdg_game_ui = {
  .icon_name = "gadgetry-game-symbolic",
  .new_name = N_ ("game"),
  .get_editor_type = gdg_game_editor_get_type,
  .is_no_gadget = TRUE,
};
