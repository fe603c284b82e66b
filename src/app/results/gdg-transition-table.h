#pragma once

#include "app/widgets/gdg-pane.h"

#define GDG_TYPE_TRANSITION_TABLE (gdg_transition_table_get_type ())
G_DECLARE_FINAL_TYPE (GdgTransitionTable, gdg_transition_table, GDG, TRANSITION_TABLE, GdgPane)
