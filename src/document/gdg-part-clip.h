/* A part as text for the clipboard: a small project with all that the part needs, so that it can be
 * pasted into another project too. */
#pragma once

#include "document/gdg-project.h"

char *gdg_part_clip_write (const GdgProject *project, const GdgPart *part);
/* NULL if @text is anything else. */
GdgProject *gdg_part_clip_read (const char *text);
const GdgPart *gdg_part_clip_get_part (const GdgProject *clip);
