#pragma once

#include "app/widgets/gdg-pane.h"

/* The ports of a grid or of a system. */
#define GDG_TYPE_PORTS_EDITOR (gdg_ports_editor_get_type ())
G_DECLARE_FINAL_TYPE (GdgPortsEditor, gdg_ports_editor, GDG, PORTS_EDITOR, GdgPane)
