/* Finding the program's own files, whether it is installed or runs from a build directory. */
#pragma once

#include <glib.h>

/* The folder `share/@installed` beside the program's `bin`, or else the build directory's
 * @built. NULL if neither is there. */
char *gdg_app_data_find (const char *installed, const char *built);

/* Takes the user's locale and sets up translations. */
void gdg_app_data_init_locale (void);
