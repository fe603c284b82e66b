#include "project/gdg-import.h"

#include "project/gdg-formats.h"
#include "project/gdg-text.h"

#include <glib/gi18n.h>

/* More than this cannot be a grid, even with a blank line after every row. */
#define MAX_LINES (4 * GDG_MAX_GRID_SIDE)

/* The text's lines that are not blank, trimmed. */
typedef struct
{
  GStrv all;
  GPtrArray *lines;
  guint first_line, second_line;
} Lines;

const char *
gdg_format_name (GdgFormat format)
{
  static const char *const names[] = { "auto",      "project",          "grid",
                                       "pathology", "titled-pathology", "gadgetify" };

  return names[format];
}

const char *
gdg_format_title (GdgFormat format)
{
  static const char *const titles[] = {
    NULL,
    N_ ("Gadgetry project"),
    N_ ("Text grid"),
    N_ ("Pathology level"),
    N_ ("Pathology level under a title line"),
    N_ ("Gadgetify gadget"),
  };

  return _ (titles[format]);
}

/* Chat programs turn spaces into no-break ones, so trim every kind. */
static char *
trim (char *line)
{
  char *end = line + strlen (line);

  while (g_unichar_isspace (g_utf8_get_char (line)))
    line = g_utf8_next_char (line);
  while (end > line && g_unichar_isspace (g_utf8_get_char (g_utf8_prev_char (end))))
    end = g_utf8_prev_char (end);
  *end = '\0';
  return line;
}

static void
lines_clear (Lines *self)
{
  g_strfreev (self->all);
  g_clear_pointer (&self->lines, g_ptr_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Lines, lines_clear)

static gboolean
lines_init (Lines *self, const char *text, GPtrArray *warnings, GError **error)
{
  guint last = 0, gap = 0;

  self->all = g_strsplit (text, "\n", MAX_LINES + 1);
  self->lines = g_ptr_array_new ();
  if (g_strv_length (self->all) > MAX_LINES)
    return gdg_fail (error, _ ("the text has too many lines to be a grid; the limit is %d rows"),
                     GDG_MAX_GRID_SIDE);

  for (guint number = 1; self->all[number - 1] != NULL; number++)
    {
      char *line = trim (self->all[number - 1]);

      if (*line == '\0')
        continue;
      if (self->lines->len == 0)
        self->first_line = number;
      else if (self->lines->len == 1)
        self->second_line = number;
      else if (gap == 0 && number > last + 1)
        gap = last + 1;
      g_ptr_array_add (self->lines, line);
      last = number;
    }
  if (gap > 0)
    g_ptr_array_add (
        warnings,
        g_strdup_printf (_ ("line %u is blank; the rows before and after it are read as one grid"),
                         gap));
  g_ptr_array_add (self->lines, NULL);
  return last > 0 || gdg_fail (error, _ ("it is empty"));
}

static gboolean
has_digit (const char *line)
{
  return strpbrk (line, "0123456789") != NULL;
}

/* Grids and levels have a digit or a wall in nearly every row, and the other sign in none. */
static guint
list_candidates (const char *const *lines)
{
  guint n_lines = g_strv_length ((GStrv) lines), n_digit_rows = 0, n_grid_rows = 0;

  for (guint i = n_lines > 1 ? 1 : 0; i < n_lines; i++)
    {
      n_grid_rows += strpbrk (lines[i], "#.$") != NULL ? 1 : 0;
      n_digit_rows += has_digit (lines[i]) ? 1 : 0;
    }
  if (n_grid_rows > 0 && n_grid_rows >= n_digit_rows)
    return 1U << GDG_FORMAT_GRID;
  if (n_digit_rows == 0 && !has_digit (lines[0]))
    return 1U << GDG_FORMAT_GRID
           | (gdg_pathology_is_row (lines[0]) ? 1U << GDG_FORMAT_PATHOLOGY : 0);
  if (n_lines == 1)
    return 1U << GDG_FORMAT_PATHOLOGY;

  /* A first line made of Pathology's signs may still be a title, such as LEVEL1 or 2024. */
  gboolean fits = strlen (lines[0]) == strlen (lines[1]);
  gsize n_digits = 0;
  for (const char *at = lines[0]; *at != '\0'; at++)
    n_digits += g_ascii_isdigit (*at) ? 1 : 0;

  if (!gdg_pathology_is_row (lines[0]))
    return 1U << (fits && 2 * n_digits > strlen (lines[0]) ? GDG_FORMAT_PATHOLOGY
                                                           : GDG_FORMAT_TITLED_PATHOLOGY);
  if (!fits && n_digits == 0)
    return 1U << GDG_FORMAT_TITLED_PATHOLOGY;
  return 1U << GDG_FORMAT_PATHOLOGY
         | (fits && n_digits > 0 ? 0 : 1U << GDG_FORMAT_TITLED_PATHOLOGY);
}

static gboolean
choose_format (GdgImport *self, guint candidates, GError **error)
{
  GdgFormat first = (GdgFormat) g_bit_nth_lsf (candidates, -1),
            last = (GdgFormat) g_bit_nth_msf (candidates, -1);

  if (self->format != GDG_FORMAT_DETECT)
    return TRUE;
  if (first == last)
    {
      self->format = first;
      return TRUE;
    }
  self->candidates = candidates;
  g_set_error (error, GDG_ERROR, GDG_ERROR_AMBIGUOUS,
               _ ("it can be read in two ways, as “%s” or as “%s”"), gdg_format_title (first),
               gdg_format_title (last));
  return FALSE;
}

/* Takes @item. */
static GdgProject *
project_of (GdgItem *item, const char *title)
{
  GdgProject *project = gdg_project_new ();

  project->title = g_strdup (title);
  g_ptr_array_add (project->items, item);
  return project;
}

static const char *
item_name (const GdgImport *self)
{
  return self->name != NULL && *self->name != '\0' ? self->name : _ ("imported");
}

/* A first line is a row, if perhaps a mistyped one, when it is mostly walls, floor and blocks. */
static gboolean
is_grid_title (const char *const *lines)
{
  gsize n_tiles = 0, n_others = 0;

  for (const char *at = lines[0]; *at != '\0'; at++)
    if (strchr ("#.$@*%&", *at) != NULL)
      n_tiles++;
    else if (!gdg_tile_is_port (*at))
      n_others++;
  return lines[1] != NULL && (n_tiles == 0 || n_others > n_tiles);
}

static GdgProject *
read_lines (GdgImport *self, const char *text, GError **error)
{
  g_auto (Lines) split = { 0 };

  if (!lines_init (&split, text, self->warnings, error))
    return NULL;

  const char *const *lines = (const char *const *) split.lines->pdata;
  if (!choose_format (self, list_candidates (lines), error))
    return NULL;

  gboolean titled = self->format == GDG_FORMAT_GRID ? is_grid_title (lines)
                                                    : self->format == GDG_FORMAT_TITLED_PATHOLOGY;
  g_autoptr (GdgGrid) grid =
      (self->format == GDG_FORMAT_GRID ? gdg_text_grid_read : gdg_pathology_read) (
          titled ? lines + 1 : lines, titled ? split.second_line : split.first_line, error);
  if (grid == NULL || (self->rules != NULL && !gdg_rules_parse (&grid->rules, self->rules, error)))
    return NULL;

  GdgItem *item = gdg_item_new (GDG_ITEM_GRID, item_name (self));
  gdg_item_set_grid (item, grid);
  return project_of (item, titled ? lines[0] : NULL);
}

static GdgProject *
read_json (GdgImport *self, const char *text, GError **error)
{
  g_autoptr (JsonObject) object = gdg_json_parse (text, error);

  if (object == NULL)
    return NULL;

  gboolean is_foreign = json_object_has_member (object, "locations")
                        || json_object_has_member (object, "acceptingStates");
  gboolean is_own = json_object_has_member (object, "format");
  if (!choose_format (
          self, 1U << (is_foreign && !is_own ? GDG_FORMAT_GADGETIFY : GDG_FORMAT_PROJECT), error))
    return NULL;
  if (self->rules != NULL)
    g_ptr_array_add (self->warnings,
                     g_strdup (_ ("the rules given have no effect, as this is not a bare grid")));
  if (self->format == GDG_FORMAT_PROJECT)
    return gdg_project_from_json (object, self->warnings, error);

  GdgItem *item = gdg_gadgetify_read (object, item_name (self), self->warnings, error);
  return item != NULL ? project_of (item, NULL) : NULL;
}

/* A title may begin with a bracket, but then no JSON value follows it. No row has a brace, so
 * JSON under a stray first line gets a message about JSON too. */
static gboolean
looks_like_json (const char *text)
{
  text += strspn (text, " \t\n");

  const char *second = text + strcspn (text, "\n");
  return *text == '{' || second[strspn (second, " \t\n")] == '{'
         || (*text == '[' && strchr ("[{\"]", text[1 + strspn (text + 1, " \t\n")]) != NULL);
}

/* Text from a chat comes between lines of backticks. They become blank, so lines keep their
 * numbers. */
static char *
remove_fences (const char *text)
{
  char *copy = g_strdup (text);

  for (char *line = copy; *line != '\0'; line += strspn (line, " \t\n"))
    {
      gsize length = strcspn (line, "\n");

      if (strncmp (line, "```", 3) == 0)
        memset (line, ' ', length);
      line += length;
    }
  return copy;
}

GdgProject *
gdg_import_text (GdgImport *self, const char *text, GError **error)
{
  g_autofree char *bare = remove_fences (text);
  gboolean is_json =
      self->format == GDG_FORMAT_DETECT
          ? looks_like_json (bare)
          : self->format == GDG_FORMAT_PROJECT || self->format == GDG_FORMAT_GADGETIFY;

  if (self->warnings == NULL)
    self->warnings = g_ptr_array_new_with_free_func (g_free);
  return is_json ? read_json (self, bare, error) : read_lines (self, bare, error);
}

GdgProject *
gdg_import_file (GdgImport *self, const char *path, GError **error)
{
  g_autofree char *shown = g_filename_display_name (path);
  g_autofree char *stem = g_filename_display_basename (path);
  g_autofree char *text = gdg_text_read_file (path, error);
  char *dot = strrchr (stem, '.');

  if (dot != NULL && dot != stem)
    *dot = '\0';
  self->name = stem;

  GdgProject *project = text != NULL ? gdg_import_text (self, text, error) : NULL;
  self->name = NULL;
  if (project == NULL)
    g_prefix_error (error, "%s: ", shown);
  return project;
}

void
gdg_import_clear (GdgImport *self)
{
  g_clear_pointer (&self->warnings, g_ptr_array_unref);
}
