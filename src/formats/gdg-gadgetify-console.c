/* Gadgetify's JSON, alone or as its console prints it: several gadgets, among lines of words. */
#include "base/gdg-messages.h"
#include "formats/gdg-export.h"
#include "formats/gdg-format.h"

#include <glib/gi18n.h>

static GdgFit
recognise (GdgSource *source, const GdgImport *import)
{
  if (source->json != NULL)
    return gdg_source_has_member (source, "locations")
                   || gdg_source_has_member (source, "acceptingStates")
               ? GDG_FIT_SURE
               : GDG_FIT_NONE;
  return strstr (source->text, "\"locations\"") != NULL
                 && strstr (source->text, "\"transitions\"") != NULL
                 && strstr (source->text, "\"format\"") == NULL
             ? GDG_FIT_SURE
             : GDG_FIT_NONE;
}

/* Just after the brace that closes the one at @at, or else the end of the text. */
static const char *
skip_object (const char *at)
{
  gboolean is_in_string = FALSE;

  for (gsize depth = 0; *at != '\0'; at++)
    if (is_in_string && *at == '\\' && at[1] != '\0')
      at++;
    else if (*at == '"')
      is_in_string = !is_in_string;
    else if (!is_in_string && *at == '{')
      depth++;
    else if (!is_in_string && *at == '}' && --depth == 0)
      return at + 1;
  return at;
}

static JsonObject *
parse_from_line (const char *text, guint line, GError **error)
{
  JsonObject *object = gdg_json_parse (text, NULL);

  if (object != NULL)
    return object;

  /* Once more in its place, so that the message has the file's line. */
  g_autofree char *above = g_strnfill (line - 1, '\n');
  g_autofree char *placed = g_strconcat (above, text, NULL);
  return gdg_json_parse (placed, error);
}

static GdgProject *
read_gadgets (GdgSource *source, GdgImport *import, GError **error)
{
  g_autoptr (GdgProject) project = gdg_project_new ();
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);
  const char *counted = source->text;
  guint line = 1;

  for (const char *at = strpbrk (counted, "{}"), *next; at != NULL; at = next)
    {
      /* A brace that closes nothing fails as JSON: some gadget has ended too early. */
      const char *end = *at == '{' ? skip_object (at) : at + 1;
      g_autofree char *text = g_strndup (at, (gsize) (end - at));
      g_autoptr (GError) fault = NULL;

      line += gdg_text_line_number (counted, at) - 1;
      counted = at;
      next = strpbrk (end, "{}");

      g_autoptr (JsonObject) object = parse_from_line (text, line, error);
      if (object == NULL)
        return NULL;

      GdgItem *item =
          gdg_gadgetify_read (object, gdg_import_get_name (import), import->warnings, &fault);
      if (item != NULL && !gdg_import_add_item (project, names, item, error))
        return NULL;
      if (item == NULL && next == NULL && project->items->len == 0)
        {
          g_propagate_error (error, g_steal_pointer (&fault));
          return NULL;
        }
      /* One level that cannot be won should not cost the others. */
      if (item == NULL)
        gdg_import_warn (import, _ ("the gadget at line %u is left out: %s"), line, fault->message);
    }
  if (project->items->len > 0)
    return g_steal_pointer (&project);
  return gdg_fail_null (error, _ ("the JSON must be an object, in braces"));
}

const GdgReader gdg_reader_gadgetify = { "gadgetify", N_ ("Gadgetify gadget"), recognise,
                                         read_gadgets, .may_be_json = TRUE };
