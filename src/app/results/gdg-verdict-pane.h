#pragma once

#include "app/widgets/gdg-pane.h"

#define GDG_TYPE_VERDICT_PANE (gdg_verdict_pane_get_type ())
G_DECLARE_FINAL_TYPE (GdgVerdictPane, gdg_verdict_pane, GDG, VERDICT_PANE, GdgPane)
