#pragma once

#include "app/widgets/gdg-pane.h"

#define GDG_TYPE_ITEM_BAR (gdg_item_bar_get_type ())
G_DECLARE_FINAL_TYPE (GdgItemBar, gdg_item_bar, GDG, ITEM_BAR, GdgPane)
