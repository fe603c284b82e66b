/* One node and its neighbours as a list, which stays narrow however many they are. */
#pragma once

#include "draw/diagram/gdg-network.h"

/* Each of the first @n_links links joins node 0 to itself or to a node of its own. Those that
 * arrive go above it and those that leave go below. A link after them is the start arrow. */
void gdg_network_arrange_fan (GdgNetwork *self, guint n_links);
