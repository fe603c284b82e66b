/* The panes round an item's editor and results, and the page for no item. */
#pragma once

#include "app/widgets/gdg-pane.h"

#define GDG_TYPE_ITEM_BAR (gdg_item_bar_get_type ())
G_DECLARE_FINAL_TYPE (GdgItemBar, gdg_item_bar, GDG, ITEM_BAR, GdgPane)

/* Says whether the selected level is solvable. Hidden for any other item. */
#define GDG_TYPE_LEVEL_BAR (gdg_level_bar_get_type ())
G_DECLARE_FINAL_TYPE (GdgLevelBar, gdg_level_bar, GDG, LEVEL_BAR, GdgPane)

/* The verdicts of the systems that the selected item is a part of. Hidden if there are none. */
#define GDG_TYPE_WHOLE_BAR (gdg_whole_bar_get_type ())
G_DECLARE_FINAL_TYPE (GdgWholeBar, gdg_whole_bar, GDG, WHOLE_BAR, GdgPane)

/* Stands in for the diagram and verdict of a part that is too large alone: its system's verdict. */
#define GDG_TYPE_INSIDE_PANE (gdg_inside_pane_get_type ())
G_DECLARE_FINAL_TYPE (GdgInsidePane, gdg_inside_pane, GDG, INSIDE_PANE, GdgPane)

#define GDG_TYPE_OVERVIEW (gdg_overview_get_type ())
G_DECLARE_FINAL_TYPE (GdgOverview, gdg_overview, GDG, OVERVIEW, GdgPane)
