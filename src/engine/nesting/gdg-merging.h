/* The order in which to merge pieces, so that all stay small. */
#pragma once

#include "engine/nesting/gdg-pieces.h"

/* Merges until few pieces are left, or no merge is small enough to be worth having. Unless
 * @is_thorough, it gives up as soon as the cheap ones run out. Returns FALSE at a limit. */
gboolean gdg_merge_pieces (GdgPieces *pieces, gboolean is_thorough, GdgRun *run, GError **error);
