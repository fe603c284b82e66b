#pragma once

#include "app/widgets/gdg-pane.h"

#define GDG_TYPE_STATE_PANE (gdg_state_pane_get_type ())
G_DECLARE_FINAL_TYPE (GdgStatePane, gdg_state_pane, GDG, STATE_PANE, GdgPane)
