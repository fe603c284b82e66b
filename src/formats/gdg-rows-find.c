/* The rows run from the first line that is plainly one to the last, and then outwards for as long
 * as the next line is, or holds, another. */
#include "formats/gdg-rows.h"

#include <glib/gi18n.h>

#define QUOTES "`\"',|*_"
#define SEPARATORS " \t`\"',;:()[]"
/* The telling signs of every format. */
#define ANY_TELLING "0123456789#.$"
/* No title has a number of this many digits. */
#define LONG_NUMBER 6
#define SHORTEST_RUN 3

typedef struct
{
  const char *start;
  gsize length;
} Span;

typedef struct
{
  gsize n_characters, n_telling, n_capitals, n_unknown, n_spaces;
} Census;

typedef enum
{
  ABOVE,
  BELOW
} Side;

static Census
take_census (const GdgSigns *signs, Span span)
{
  Census census = { 0 };

  for (const char *at = span.start; at < span.start + span.length; at = g_utf8_next_char (at))
    {
      gboolean is_known = strchr (signs->all, *at) != NULL;

      census.n_characters++;
      census.n_unknown += is_known ? 0 : 1;
      if (strchr (signs->telling, *at) != NULL)
        census.n_telling++;
      else if (g_unichar_isspace (g_utf8_get_char (at)))
        census.n_spaces++;
      else if (is_known && g_ascii_isupper (*at))
        census.n_capitals++;
    }
  return census;
}

/* Capitals speak neither way, as both rows and titles have them. */
static gboolean
is_telling (Census census)
{
  return census.n_telling > 0
         && 2 * census.n_telling + census.n_capitals + census.n_spaces >= census.n_characters;
}

static gboolean
is_plain_row (const GdgSigns *signs, Span span)
{
  Census census = take_census (signs, span);

  return census.n_unknown == 0 && is_telling (census);
}

static gboolean
is_quote (const GdgSigns *signs, char sign)
{
  return sign != '\0' && strchr (QUOTES, sign) != NULL && strchr (signs->all, sign) == NULL;
}

/* The line without the marks that quote it. */
static Span
unquote (const GdgSigns *signs, const GdgLine *line)
{
  const char *start = line->text;

  while (!signs->may_be_ragged && start[0] == '>' && start[1] == ' ')
    start += 1 + strspn (start + 1, " ");
  while (is_quote (signs, *start))
    start++;

  gsize length = strlen (start);
  while (length > 0 && is_quote (signs, start[length - 1]))
    length--;
  return (Span){ start, length };
}

/* The word after @word, which is empty at the end of the line. Links are passed over. */
static Span
next_word (Span word)
{
  const char *at = word.start + word.length;

  for (;; at += strcspn (at, " \t"))
    {
      at += strspn (at, SEPARATORS);

      gsize length = strcspn (at, SEPARATORS);
      if (strncmp (at + length, "://", 3) != 0 && strncmp (at, "www.", 4) != 0)
        return (Span){ at, length };
    }
}

static Span
first_word (const GdgLine *line)
{
  return next_word ((Span){ line->text, 0 });
}

static gboolean
is_among (Span word, const char *const *words)
{
  for (; *words != NULL; words++)
    if (strlen (*words) == word.length
        && g_ascii_strncasecmp (word.start, *words, word.length) == 0)
      return TRUE;
  return FALSE;
}

/* A word of a line that has the signs and the width of a row. */
typedef struct
{
  Span cells, before, after;
  guint n_earlier, n_alike;
} Find;

/* Or a backtick, which sets a row off as plainly. */
static gboolean
follows_colon (const Find *find)
{
  const char *gap = find->before.start + find->before.length;

  return memchr (gap, ':', (gsize) (find->cells.start - gap)) != NULL
         || memchr (gap, '`', (gsize) (find->cells.start - gap)) != NULL;
}

static Find
find_in_words (const GdgRows *self, const GdgLine *line)
{
  Find find = { 0 };
  Span before = { line->text, 0 };
  guint count = 0;

  for (Span word = first_word (line); word.length > 0;
       before = word, word = next_word (word), count++)
    {
      gboolean fits = word.length == self->width
                      || (self->signs->may_be_ragged && word.length >= SHORTEST_RUN
                          && follows_colon (&(Find){ word, before }));

      if (fits && is_plain_row (self->signs, word))
        find = (Find){ word, before, next_word (word), count, find.n_alike + 1 };
    }
  return find;
}

static gboolean
is_year (Span word)
{
  return word.length == strlen ("2024") && strspn (word.start, "0123456789") == word.length
         && (strncmp (word.start, "201", 3) == 0 || strncmp (word.start, "202", 3) == 0);
}

/* As in "Level 101", "120 steps" and "by me, 2021". */
static gboolean
is_a_number (const Find *find)
{
  static const char *const counted[] = { "steps", "moves", "pushes", "par", "year", "id", NULL };
  static const char *const numbered[] = { "level", "room", "puzzle", "stage", "part",
                                          "map",   "test", "no.",    NULL };

  return find->cells.length < LONG_NUMBER
         && ((is_year (find->cells) && find->n_earlier > 0 && !follows_colon (find))
             || is_among (find->before, counted) || is_among (find->after, counted)
             || (find->n_earlier == 1 && is_among (find->before, numbered)
                 && !follows_colon (find)));
}

static void
warn (GdgRows *self, char *message)
{
  g_ptr_array_add (self->warnings, message);
}

static void
add_row (GdgRows *self, const GdgLine *line, Span span, Side side)
{
  GdgRow row = { line, g_strndup (span.start, span.length),
                 line->indent + (guint) g_utf8_pointer_to_offset (line->text, span.start) };

  g_array_insert_val (self->rows, side == ABOVE ? 0 : self->rows->len, row);
}

static GdgBelonging
judge (const GdgRows *self, Span span)
{
  g_autofree char *cells = g_strndup (span.start, span.length);

  return self->signs->judge (self->rows, cells);
}

static void
add_found_row (GdgRows *self, const GdgLine *line, const Find *find, Side side)
{
  /* Of two rows on one line neither may be lost, so the whole line goes in, to be refused. */
  add_row (self, line, find->n_alike == 1 ? find->cells : unquote (self->signs, line), side);
  warn (self, g_strdup_printf (_ ("line %u: “%.*s” is read as a row, and the rest as words"),
                               line->number, (int) find->cells.length, find->cells.start));
}

static gboolean
take_from_words (GdgRows *self, const GdgLine *line, const Find *find, Side side,
                 gboolean *is_doubtful)
{
  GdgBelonging belonging = judge (self, find->cells);
  gboolean is_clear = belonging == GDG_BELONGS_YES || follows_colon (find)
                      || find->cells.length >= LONG_NUMBER || *find->cells.start == '0';
  gboolean is_in_place = side == ABOVE ? find->after.length == 0 : find->n_earlier == 0;

  if (belonging < GDG_BELONGS_MAYBE || (belonging == GDG_BELONGS_MAYBE && is_a_number (find))
      || (!is_clear && !is_in_place))
    return FALSE;
  *is_doubtful = !is_clear;
  add_found_row (self, line, find, side);
  return TRUE;
}

static gboolean
is_mistyped_row (const GdgRows *self, Span span)
{
  Census census = take_census (self->signs, span);
  gsize n_known = census.n_characters - census.n_unknown;

  if (2 * census.n_telling <= census.n_characters - census.n_spaces)
    return FALSE;
  return census.n_characters == self->width
         || (judge (self, span) != GDG_BELONGS_NEVER
             && (self->signs->may_be_ragged
                 || (n_known == self->width && census.n_unknown <= census.n_spaces + 1)));
}

/* Adds the row that @line is or holds, if there is one. */
static gboolean
take_neighbour (GdgRows *self, const GdgLine *line, Side side, gboolean *is_doubtful)
{
  Span span = unquote (self->signs, line);
  Census census = take_census (self->signs, span);
  Find find = find_in_words (self, line);

  *is_doubtful = FALSE;
  if (census.n_unknown > 0 && find.n_alike > 0)
    return take_from_words (self, line, &find, side, is_doubtful);
  if (census.n_unknown > 0
          ? !is_mistyped_row (self, span)
          : !is_telling (census)
                && (span.length != self->width || judge (self, span) < GDG_BELONGS_MAYBE))
    return FALSE;
  /* LEVEL and 2024 have the signs of a row. */
  *is_doubtful = census.n_unknown == 0 && !self->signs->may_be_ragged;
  if (census.n_unknown == 0 && !is_telling (census))
    warn (self, g_strdup_printf (_ ("line %u is read as a row, not as words"), line->number));
  add_row (self, line, span, side);
  return TRUE;
}

static gboolean
is_foreign_row (const GdgLine *line)
{
  static const GdgSigns any = { ANY_TELLING, ANY_TELLING };
  Census census = take_census (&any, (Span){ line->text, strlen (line->text) });

  return census.n_characters >= SHORTEST_RUN && 2 * census.n_telling >= census.n_characters;
}

static gboolean
may_hide_row (const GdgRows *self, const GdgLine *line)
{
  if (judge (self, unquote (self->signs, line)) == GDG_BELONGS_NEVER)
    return FALSE;
  for (Span word = first_word (line); word.length > 0; word = next_word (word))
    {
      Census census = take_census (self->signs, word);

      if (2 * census.n_telling >= self->width
          && (census.n_telling >= SHORTEST_RUN
              || (census.n_characters == self->width && is_telling (census))))
        return TRUE;
    }
  return is_foreign_row (line);
}

static void
keep_words (GdgRows *self, const GdgLine *line, gboolean is_title, gboolean is_beside_rows)
{
  if (unquote (self->signs, line).length == 0)
    return;
  self->n_word_lines++;
  self->n_foreign_rows += is_foreign_row (line) ? 1 : 0;
  if (is_title)
    self->title = g_strdup (line->text);
  else
    gdg_rows_add_words (self, line->text);
  if (is_beside_rows && may_hide_row (self, line))
    warn (self, g_strdup_printf (_ ("line %u is read as words, not as a row"), line->number));
}

/* The width that most plain rows have, and of equals the greatest. Zero if there are none. */
static gsize
find_usual_width (const GdgRows *self, const GdgSource *source, guint from)
{
  g_autoptr (GHashTable) counts = g_hash_table_new (NULL, NULL);
  gsize best = 0, most = 0;

  for (guint i = from; i < source->lines->len; i++)
    {
      Span span = unquote (self->signs, gdg_source_line (source, i));
      gpointer key = GSIZE_TO_POINTER (span.length);
      gsize count = GPOINTER_TO_SIZE (g_hash_table_lookup (counts, key)) + 1;

      if (!is_plain_row (self->signs, span))
        continue;
      g_hash_table_insert (counts, key, GSIZE_TO_POINTER (count));
      if (count > most || (count == most && span.length > best))
        {
          best = span.length;
          most = count;
        }
    }
  return best;
}

static void
take_plain_rows (GdgRows *self, const GdgSource *source, guint from)
{
  guint first = GDG_NONE, last = 0;

  for (guint i = from; i < source->lines->len; i++)
    {
      Span span = unquote (self->signs, gdg_source_line (source, i));

      if ((span.length == self->width || self->signs->may_be_ragged)
          && is_plain_row (self->signs, span))
        {
          first = MIN (first, i);
          last = i;
        }
    }
  for (guint i = first; i <= last; i++)
    add_row (self, gdg_source_line (source, i), unquote (self->signs, gdg_source_line (source, i)),
             BELOW);
}

/* With no plain row to go by, the longest thing like one must do. */
static void
take_best_guess (GdgRows *self, const GdgSource *source, guint from)
{
  const GdgLine *best_line = NULL;
  Span best = { 0 };

  for (guint i = from; i < source->lines->len; i++)
    {
      const GdgLine *line = gdg_source_line (source, i);
      Span whole = unquote (self->signs, line), longest = { 0 };
      Census census = take_census (self->signs, whole);

      for (Span word = first_word (line); word.length > 0; word = next_word (word))
        if (word.length >= MAX (longest.length + 1, SHORTEST_RUN)
            && is_plain_row (self->signs, word))
          longest = word;
      if (census.n_unknown == 0 || (longest.length == 0 && is_telling (census)))
        longest = whole;
      if (longest.length > best.length)
        {
          best = longest;
          best_line = line;
        }
    }
  if (best_line == NULL)
    return;
  self->width = take_census (self->signs, best).n_characters;

  Find find = find_in_words (self, best_line);
  gboolean is_whole = find.n_alike == 0 || best.length == unquote (self->signs, best_line).length;
  self->has_clear_row = is_whole || follows_colon (&find);
  if (is_whole)
    add_row (self, best_line, best, BELOW);
  else
    add_found_row (self, best_line, &find, BELOW);
}

static void
warn_of_gap (GdgRows *self)
{
  for (guint i = 1; i < self->rows->len; i++)
    {
      guint after = gdg_rows_get (self->rows, i - 1)->line->number + 1;

      if (gdg_rows_get (self->rows, i)->line->number > after)
        {
          warn (self, g_strdup_printf (
                          _ ("line %u is blank; the rows before and after it are read as one grid"),
                          after));
          return;
        }
    }
}

void
gdg_rows_find (GdgRows *self, const GdgSource *source, gboolean has_title)
{
  guint from = has_title ? 1 : 0;
  gboolean is_doubtful;

  self->width = find_usual_width (self, source, from);
  self->has_clear_row = self->width > 0;
  if (self->has_clear_row)
    take_plain_rows (self, source, from);
  else
    take_best_guess (self, source, from);
  if (self->rows->len == 0)
    return;

  guint first = (guint) (gdg_rows_get (self->rows, 0)->line - gdg_source_line (source, 0));
  guint end = first + self->rows->len;
  for (; first > from
         && take_neighbour (self, gdg_source_line (source, first - 1), ABOVE, &is_doubtful);
       first--)
    self->first_line_is_doubtful = is_doubtful && first == 1;
  while (end < source->lines->len
         && take_neighbour (self, gdg_source_line (source, end), BELOW, &is_doubtful))
    end++;

  for (guint i = 0; i < first; i++)
    keep_words (self, gdg_source_line (source, i), i == 0, i + 1 == first && i >= from);
  for (guint i = end; i < source->lines->len; i++)
    keep_words (self, gdg_source_line (source, i), FALSE, i == end);
  if (!self->signs->may_be_ragged)
    warn_of_gap (self);
}
