/* Makes a netlist with many pieces into one with few, by laying out groups of them. */
#pragma once

#include "builder/gdg-netlist.h"

/* It has the outer ports of @netlist. NULL if a group does not fit in a grid, or if @run stopped.
 */
GdgNetlist *gdg_condense (const GdgNetlist *netlist, guint32 seed, double effort, GdgRun *run);
