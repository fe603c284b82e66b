/* Plain text as TeX, in the fonts that every installation of pdfLaTeX has. */
#pragma once

#include <glib.h>

void gdg_tex_append_text (GString *out, const char *text);

/* The definitions that such text needs. */
const char *gdg_tex_get_macros (void);
