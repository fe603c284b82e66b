/* Feeds the checksum that makes a unit's key. Each value marks its own end, and may be NULL. */
#pragma once

#include <glib.h>

void gdg_key_add_text (GChecksum *sum, const char *text);
void gdg_key_add_number (GChecksum *sum, guint number);
void gdg_key_add_array (GChecksum *sum, GArray *array);
