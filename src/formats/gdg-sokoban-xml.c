/* The .slc format: a Level element for each level, and in it an L element for each row. */
#include "formats/gdg-sokoban-set.h"

#include "base/gdg-error.h"

#include <glib/gi18n.h>

#define ROOT_PATTERN "(?:^|>)\\h*+<(?:[\\w.-]++:)?(?:SokobanLevels|LevelCollection)[\\s/>]"
/* Comments and CDATA are matched only to be passed over. */
#define ENTITY_PATTERN                                                                             \
  "<!--.*?(?:-->|\\z)|<!\\[CDATA\\[.*?(?:\\]\\]>|\\z)"                                             \
  "|<!ENTITY\\s++([\\w.:-]++)\\s++(?|\"([^\"]*+)\"|'([^']*+)')\\s*+>|&(?:(#?[\\w.:-]++);)?"

typedef struct
{
  GdgSokobanSet *set;
  GHashTable *entities;
  GdgSokobanLevel *level;
  GString *text; /* since the last tag */
} Reading;

gboolean
gdg_sokoban_is_xml (const GdgSource *source)
{
  return g_regex_match_simple (ROOT_PATTERN, source->text, G_REGEX_CASELESS | G_REGEX_MULTILINE, 0);
}

static gboolean replace_entity (const GMatchInfo *match, GString *result, gpointer data);

static void
declare_entity (Reading *self, const GMatchInfo *match, const char *name)
{
  g_autofree char *value = g_match_info_fetch (match, 2);
  char *expanded = strchr (value, '<') != NULL
                       ? NULL
                       : g_regex_replace_eval (g_match_info_get_regex (match), value, -1, 0, 0,
                                               replace_entity, self, NULL);

  g_hash_table_insert (self->entities, g_strdup (name), expanded);
}

/* GMarkup knows only XML's five entities. Those that the file declares are filled in, and any other
 * ampersand stands for itself, as it does in many a title. Nothing outside the file is read. */
static gboolean
replace_entity (const GMatchInfo *match, GString *result, gpointer data)
{
  static const char *const known[] = { "amp", "lt", "gt", "quot", "apos", NULL };
  Reading *self = data;
  g_autofree char *whole = g_match_info_fetch (match, 0);
  g_autofree char *declared = g_match_info_fetch (match, 1), *name = g_match_info_fetch (match, 3);
  const char *value = name != NULL ? g_hash_table_lookup (self->entities, name) : NULL;

  if (declared != NULL && *declared != '\0')
    {
      declare_entity (self, match, declared);
      for (const char *at = strchr (whole, '\n'); at != NULL; at = strchr (at + 1, '\n'))
        g_string_append_c (result, '\n');
    }
  else if (*whole != '&' || (name != NULL && (*name == '#' || g_strv_contains (known, name))))
    g_string_append (result, whole);
  else if (value != NULL && strlen (value) <= self->set->n_spare)
    {
      self->set->n_spare -= strlen (value);
      g_string_append (result, value);
    }
  else
    g_string_append (g_string_append (result, "&amp;"), whole + 1);
  return FALSE;
}

/* Whatever its namespace and its case. */
static gboolean
is_called (const char *name, const char *wanted)
{
  const char *colon = strchr (name, ':');

  return g_ascii_strcasecmp (colon != NULL ? colon + 1 : name, wanted) == 0;
}

static const char *
find_attribute (const char **names, const char **values, const char *wanted)
{
  for (; *names != NULL; names++, values++)
    if (is_called (*names, wanted))
      return *values;
  return "";
}

static guint
get_line (GMarkupParseContext *context)
{
  int line;

  g_markup_parse_context_get_position (context, &line, NULL);
  return (guint) line;
}

static void
start_element (GMarkupParseContext *context, const char *name, const char **names,
               const char **values, gpointer data, GError **error)
{
  Reading *self = data;
  const char *author = find_attribute (names, values, "Copyright");
  const GSList *outer = g_markup_parse_context_get_element_stack (context)->next;

  g_string_truncate (self->text, 0);
  if (outer != NULL && is_called (outer->data, "L"))
    gdg_fail (error, _ ("line %u has an element within a row"), get_line (context));
  else if (is_called (name, "Level"))
    {
      self->level = gdg_sokoban_set_add_level (self->set, get_line (context));
      gdg_sokoban_add_note (self->level->note, find_attribute (names, values, "Id"));
      gdg_sokoban_add_note (self->level->note, author);
    }
  else if (is_called (name, "LevelCollection") && self->set->author == NULL && *author != '\0')
    self->set->author = g_strdup (author);
}

static void
end_element (GMarkupParseContext *context, const char *name, gpointer data, GError **error)
{
  Reading *self = data;
  char *text = g_strchomp (self->text->str);

  if (is_called (name, "Level"))
    self->level = NULL;
  else if (self->level != NULL && is_called (name, "L"))
    gdg_sokoban_set_add_rows (self->set, self->level, *text != '\0' ? text : " ",
                              get_line (context));
  else if (self->level == NULL && self->set->title == NULL && is_called (name, "Title"))
    self->set->title = *text != '\0' ? g_strdup (g_strchug (text)) : NULL;
  else if (is_called (name, "Description") || is_called (name, "Email") || is_called (name, "Url"))
    gdg_sokoban_add_note (self->level != NULL ? self->level->note : self->set->note, text);
  g_string_truncate (self->text, 0);
}

static void
add_text (GMarkupParseContext *context, const char *text, gsize length, gpointer data,
          GError **error)
{
  g_string_append_len (((Reading *) data)->text, text, (gssize) length);
}

gboolean
gdg_sokoban_read_xml (GdgSokobanSet *self, const GdgSource *source, GdgImport *import,
                      GError **error)
{
  static const GMarkupParser parser = { start_element, end_element, add_text };
  g_autoptr (GHashTable) entities = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GError) cause = NULL;
  Reading reading = { self, entities, NULL, text };
  g_autoptr (GRegex) pattern = g_regex_new (ENTITY_PATTERN, G_REGEX_DOTALL | G_REGEX_RAW, 0, NULL);
  g_autofree char *document = gdg_import_unwrap (import, source, "<");
  g_autoptr (GMarkupParseContext) context =
      g_markup_parse_context_new (&parser, G_MARKUP_TREAT_CDATA_AS_TEXT, &reading, NULL);

  g_hash_table_insert (entities, g_strdup ("nbsp"), g_strdup ("&#160;"));

  g_autofree char *plain =
      g_regex_replace_eval (pattern, document, -1, 0, 0, replace_entity, &reading, &cause);
  if (plain != NULL && g_markup_parse_context_parse (context, plain, -1, &cause)
      && g_markup_parse_context_end_parse (context, &cause))
    return TRUE;

  /* GMarkup may quote half a character. */
  g_autofree char *message = g_utf8_make_valid (cause->message, -1);
  return gdg_fail (error, "%s%s", _ ("its XML is faulty: "), message);
}
