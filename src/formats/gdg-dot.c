/* Graphviz's language, which state diagrams are exported in and people then try to open. */
#include "formats/gdg-format.h"

#include "base/gdg-error.h"

#include <glib/gi18n.h>

#define GRAPH_PATTERN "^[ \\t]*+(?:strict\\s++)?(?:di)?graph\\b[^{\\n]*+\\s*+\\{"

static GdgFit
recognise (GdgSource *source, const GdgImport *import)
{
  return g_regex_match_simple (GRAPH_PATTERN, source->text, G_REGEX_CASELESS | G_REGEX_MULTILINE, 0)
             ? GDG_FIT_SURE
             : GDG_FIT_NONE;
}

static GdgProject *
refuse (GdgSource *source, GdgImport *import, GError **error)
{
  return gdg_fail_null (
      error, _ ("it is a drawing in Graphviz’s DOT, which Gadgetry writes but cannot read; "
                "open the project that it came from"));
}

const GdgReader gdg_reader_dot = { "dot",  N_ ("DOT graph"),    recognise,
                                   refuse, .may_be_json = TRUE, .is_refused = TRUE };
