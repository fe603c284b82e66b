#pragma once

#include "app/widgets/gdg-pane.h"

#define GDG_TYPE_OVERVIEW (gdg_overview_get_type ())
G_DECLARE_FINAL_TYPE (GdgOverview, gdg_overview, GDG, OVERVIEW, GdgPane)
