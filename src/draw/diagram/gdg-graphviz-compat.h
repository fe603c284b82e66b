/* Graphviz, with the calls that differ between its versions. */
#pragma once

#include "config.h"

#include <gvc.h>

/* Graphviz 13 keeps HTML apart from plain strings, and has setters of its own for it. */
static inline void
gdg_graphviz_set_html (void *object, const char *name, const char *html)
{
#ifdef HAVE_AGSAFESET_HTML
  /* Declared as text first, so that the default for other objects is not empty HTML. */
  agsafeset (object, (char *) name, "", "");
  agsafeset_html (object, (char *) name, html, "");
#else
  /* The graph frees the string when it is closed, which spares us the two forms of agstrfree(). */
  agsafeset (object, (char *) name, agstrdup_html (agraphof (object), (char *) html), (char *) "");
#endif
}
