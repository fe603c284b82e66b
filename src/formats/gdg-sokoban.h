#pragma once

#include "formats/gdg-source.h"

/* Whether the text has a level with an agent and as many blocks as targets. A text grid can be one
 * by chance. */
gboolean gdg_sokoban_could_be (const GdgSource *source);
