/* Finds the boards in an .xsb or .sok text, and shares out the words between them. */
#include "formats/gdg-sokoban-set.h"

#define FLOORS GDG_SOKOBAN_FLOORS
#define SIGNS GDG_SOKOBAN_SIGNS GDG_SOKOBAN_SHORTHAND
#define COUNTS "0123456789()|"
#define SHORTEST_WORD 3

typedef enum
{
  WORDS,
  INNER_ROW, /* an empty or faulty one, which counts only between two others */
  ROW
} LineKind;

/* Lines of the source, by index. */
typedef struct
{
  guint first, end;
} Lines;

typedef struct
{
  GdgSokobanSet *set;
  const GdgSource *source;
  gboolean may_be_chat;
  guint spacing;  /* between lines that have no blank line between them */
  GArray *boards; /* Lines */
} Reading;

static const char *
get_text (const Reading *self, guint index)
{
  return gdg_source_line (self->source, index)->text;
}

/* What follows @key, or NULL if @text does not begin with that. */
static const char *
get_value (const char *text, const char *key)
{
  text += strspn (text, "; ");
  return g_ascii_strncasecmp (text, key, strlen (key)) == 0
             ? text + strlen (key) + strspn (text + strlen (key), " \t")
             : NULL;
}

static gboolean
ends_comment (const char *text)
{
  return get_value (text, "comment-end") != NULL || get_value (text, "comment_end") != NULL;
}

static gboolean
is_property (const char *text)
{
  static const char *const keys[] = { "title:", "author:", "collection:", "comment:", "date" };

  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    if (get_value (text, keys[i]) != NULL && strchr (text, ':') != NULL)
      return TRUE;
  return ends_comment (text);
}

static gboolean
is_moves (const char *text)
{
  return text[strspn (text, "lurdLURD0123456789()[]{}* ")] == '\0'
         && strpbrk (text, "lurdLURD") != NULL;
}

static gboolean
has_word (const char *text)
{
  guint length = 0;

  for (; *text != '\0' && length < SHORTEST_WORD; text = g_utf8_next_char (text))
    length = g_unichar_isalpha (g_utf8_get_char (text)) ? length + 1 : 0;
  return length == SHORTEST_WORD;
}

/* The line with its leading floor, and without a chat's words or quoting. */
static char *
get_row (const Reading *self, guint index)
{
  const char *raw = gdg_source_line (self->source, index)->raw;
  const char *colon = strrchr (raw, ':'), *from = raw + strspn (raw, " >`");

  if (colon != NULL && self->may_be_chat && *from != ';' && !is_property (from)
      && strchr (colon, '#') != NULL)
    from = colon + (colon[1] == ' ' ? 2 : 1);
  else
    while (from > raw && from[-1] == ' ')
      from--;

  char *row = g_strchomp (g_strdelimit (g_strdup (from), "`\t", ' '));
  /* Before rows that are parted by bars and have dashes for floor, spaces are only an indent. */
  return strchr (row, '|') != NULL && (*from == '\t' || strpbrk (row, "-_") != NULL)
                 && strchr (row + strspn (row, " "), ' ') == NULL
             ? g_strchug (row)
             : row;
}

/* Shorthand is much like words, so it must begin and end as the format demands of a row. */
static LineKind
classify (const char *row)
{
  const char *first = row + strspn (row, FLOORS COUNTS), *end = row + strlen (row);

  if (row[strspn (row, SIGNS)] != '\0')
    return *first == '#' && !has_word (row) ? INNER_ROW : WORDS;
  if (strpbrk (row, GDG_SOKOBAN_SHORTHAND) == NULL)
    return *first == '*' || strchr (row, '#') != NULL ? ROW : INNER_ROW;
  if (*first == '\0' || g_ascii_isdigit (end[-1]))
    return *first == '#' || strpbrk (row, "-_") != NULL ? INNER_ROW : WORDS;
  while (strchr (FLOORS COUNTS, end[-1]) != NULL)
    end--;
  if (strchr (row, '|') != NULL && strchr (row, '#') != NULL)
    return ROW;
  return strchr ("#*B", *first) != NULL && strchr ("#*B", end[-1]) != NULL
                 && strlen (row + strspn (row, " ")) > 1
             ? ROW
             : INNER_ROW;
}

/* Blank lines part levels, unless every line has as many after it. */
static guint
find_line_spacing (const GdgSource *source)
{
  guint spacing = G_MAXUINT;

  for (guint i = 1; i < source->lines->len; i++)
    spacing = MIN (spacing,
                   gdg_source_line (source, i)->number - gdg_source_line (source, i - 1)->number);
  return spacing;
}

static gboolean
follows_blank (const Reading *self, guint index)
{
  return index == 0
         || gdg_source_line (self->source, index)->number
                    - gdg_source_line (self->source, index - 1)->number
                > self->spacing;
}

static void
add_rows (const Reading *self, GdgSokobanLevel *level, Lines lines)
{
  for (guint i = lines.first; i < lines.end; i++)
    {
      g_autofree char *row = get_row (self, i);

      gdg_sokoban_set_add_rows (self->set, level, row, gdg_source_line (self->source, i)->number);
    }
}

static Lines *
get_board (const Reading *self, guint index)
{
  return &g_array_index (self->boards, Lines, index);
}

static void
keep_boards (Reading *self, guint count)
{
  g_array_set_size (self->boards, count);
  g_ptr_array_set_size (self->set->levels, (int) count);
}

static gboolean
stands_alone (const GdgSokobanLevel *level)
{
  return level->n_agents > 0
         || (level->rows->len >= GDG_SOKOBAN_MIN_ROWS && level->n_blocks > 0
             && level->n_blocks == level->n_targets);
}

/* Rows that have only inner rows between them and the last board go on with it, unless both are
 * levels: a line of dashes may be an empty row, or a rule between two levels. */
static void
add_board (Reading *self, Lines lines, gboolean may_go_on)
{
  guint count = self->boards->len;
  GdgSokobanLevel *level =
      gdg_sokoban_set_add_level (self->set, gdg_source_line (self->source, lines.first)->number);

  g_array_append_val (self->boards, lines);
  add_rows (self, level, lines);
  if (!may_go_on)
    return;

  GdgSokobanLevel *last = self->set->levels->pdata[count - 1];
  Lines *board = get_board (self, count - 1);
  gboolean has_broken_row =
      board->end < lines.first && strchr (get_text (self, board->end), '#') != NULL;
  if (has_broken_row ? last->n_agents > 0 && level->n_agents > 0
                     : stands_alone (last) && stands_alone (level))
    return;
  add_rows (self, last, (Lines){ board->end, lines.end });
  board->end = lines.end;
  keep_boards (self, count);
}

static LineKind
classify_line (const Reading *self, guint index)
{
  g_autofree char *row = get_row (self, index);

  return classify (row);
}

/* A line with bars may be a whole level, so it makes a run of its own. */
static guint
find_end_of_run (const Reading *self, guint first)
{
  guint end = first + 1;

  while (end < self->source->lines->len && !follows_blank (self, end)
         && strchr (get_text (self, first), '|') == NULL
         && strchr (get_text (self, end), '|') == NULL && classify_line (self, end) == ROW)
    end++;
  return end;
}

/* Walls and placed blocks alone make a picture. */
static void
drop_picture (Reading *self)
{
  guint count = self->boards->len;
  const GdgSokobanLevel *last = count > 0 ? self->set->levels->pdata[count - 1] : NULL;

  if (last != NULL && last->n_agents + last->n_blocks + last->n_targets == 0
      && (last->fault == NULL
          || strchr (get_text (self, get_board (self, count - 1)->first), '|') == NULL))
    keep_boards (self, count - 1);
}

static void
find_boards (Reading *self)
{
  guint n_before_comment = G_MAXUINT;
  gboolean may_go_on = FALSE;

  for (guint i = 0, next; i < self->source->lines->len; i = next)
    {
      LineKind kind = classify_line (self, i);
      const char *comment = get_value (get_text (self, i), "comment:");

      may_go_on &= kind != WORDS && !follows_blank (self, i);
      if (!may_go_on)
        drop_picture (self);
      next = kind == ROW ? find_end_of_run (self, i) : i + 1;
      if (kind == ROW)
        {
          add_board (self, (Lines){ i, next }, may_go_on);
          may_go_on = TRUE;
        }
      else if (comment != NULL)
        n_before_comment = *comment == '\0' ? self->boards->len : G_MAXUINT;
      else if (ends_comment (get_text (self, i)))
        {
          /* A board within a comment only illustrates it. */
          keep_boards (self, MIN (n_before_comment, self->boards->len));
          n_before_comment = G_MAXUINT;
        }
    }
  drop_picture (self);
}

/* The lines before a board, or after the last. */
static Lines
get_gap (const Reading *self, guint index)
{
  return (Lines){ index > 0 ? get_board (self, index - 1)->end : 0,
                  index < self->boards->len ? get_board (self, index)->first
                                            : self->source->lines->len };
}

static const char *
find_value (const Reading *self, Lines lines, const char *key)
{
  const char *value = NULL;

  for (guint i = lines.first; i < lines.end && value == NULL; i++)
    value = get_value (get_text (self, i), key);
  return value;
}

static Lines
get_last_paragraph (const Reading *self, Lines gap)
{
  guint first = gap.end > gap.first ? gap.end - 1 : gap.end;

  while (first > gap.first && !follows_blank (self, first))
    first--;
  return (Lines){ first, gap.end };
}

/* Where the words that name a board stand. The first and the last board show it for the rest. */
typedef enum
{
  AS_SOK, /* a line of its own before it, or "Title:" after it */
  ALL_BEFORE,
  ALL_AFTER
} Habit;

static Habit
find_habit (const Reading *self)
{
  Lines head = get_gap (self, 0), tail = get_gap (self, self->boards->len);

  if (find_value (self, get_last_paragraph (self, head), "title:") != NULL
      && find_value (self, tail, "title:") == NULL)
    return ALL_BEFORE;
  return head.end == 0 && tail.first < tail.end && *get_text (self, tail.first) == ';' ? ALL_AFTER
                                                                                       : AS_SOK;
}

/* The first line of @gap that speaks of the board after it. */
static guint
find_heading (const Reading *self, Lines gap, Habit habit)
{
  Lines last = get_last_paragraph (self, gap);

  if (habit == ALL_AFTER || gap.first == gap.end)
    return gap.end;
  if (habit == ALL_BEFORE && find_value (self, last, "title:") != NULL)
    return last.first;

  const char *text = get_text (self, gap.end - 1);
  if (is_property (text) || g_str_has_prefix (text, "::")
      || (gap.first > 0 && is_moves (text) && !follows_blank (self, gap.end - 1)))
    return gap.end;
  if (follows_blank (self, last.first)
      && (last.first + 1 == last.end || *get_text (self, last.first) == ';'))
    return last.first;
  return gap.first + 1 == gap.end || *text == ';' ? gap.end - 1 : gap.end;
}

/* Leaves out comments for the eye only, pictures, and the properties named in @used. */
static void
add_notes (const Reading *self, GString *note, Lines lines, const char *const *used)
{
  for (guint i = lines.first; i < lines.end; i++)
    {
      const char *text = get_text (self, i), *comment = get_value (text, "comment:");
      gboolean is_left_out = g_str_has_prefix (text, "::") || ends_comment (text)
                             || text[strspn (text, GDG_SOKOBAN_SIGNS)] == '\0';

      for (const char *const *key = used; *key != NULL; key++)
        is_left_out |= get_value (text, *key) != NULL;
      if (!is_left_out)
        gdg_sokoban_add_note (note, comment != NULL ? comment : text + strspn (text, "; "));
    }
}

/* Solutions and saved games follow a level's notes, each perhaps under a title of its own. */
static guint
find_saved_games (const Reading *self, Lines notes)
{
  for (guint i = notes.first; i < notes.end; i++)
    if (is_moves (get_text (self, i)))
      return i > notes.first && !is_property (get_text (self, i - 1))
                     && (i - 1 == notes.first || follows_blank (self, i - 1))
                 ? i - 1
                 : i;
  return notes.end;
}

static void
describe_level (const Reading *self, GdgSokobanLevel *level, Lines heading, Lines notes)
{
  static const char *const used[] = { "title:", NULL };
  const char *title = find_value (self, heading, *used);

  if (title == NULL)
    title = find_value (self, notes, *used);
  if (title != NULL)
    gdg_sokoban_add_note (level->note, title);
  /* A heading beside a title is most often the level's number again. */
  if (title == NULL || heading.end > heading.first + 1)
    add_notes (self, level->note, heading, used);
  add_notes (self, level->note, (Lines){ notes.first, find_saved_games (self, notes) }, used);
}

static void
describe_set (const Reading *self, Lines head)
{
  const char *title_key = find_value (self, head, "collection:") != NULL ? "collection:" : "title:";

  self->set->title = g_strdup (find_value (self, head, title_key));
  self->set->author = g_strdup (find_value (self, head, "author:"));
  add_notes (self, self->set->note, head, (const char *const[]){ title_key, "author:", NULL });
}

void
gdg_sokoban_read_text (GdgSokobanSet *self, const GdgSource *source, gboolean may_be_chat)
{
  g_autoptr (GArray) boards = g_array_new (FALSE, FALSE, sizeof (Lines));
  Reading reading = { self, source, may_be_chat, find_line_spacing (source), boards };

  find_boards (&reading);
  if (boards->len == 0)
    return;

  Habit habit = find_habit (&reading);
  guint heading = find_heading (&reading, get_gap (&reading, 0), habit);
  describe_set (&reading, (Lines){ 0, heading });
  for (guint i = 0; i < boards->len; i++)
    {
      Lines after = get_gap (&reading, i + 1);
      guint next = i + 1 < boards->len ? find_heading (&reading, after, habit) : after.end;

      describe_level (&reading, self->levels->pdata[i],
                      (Lines){ heading, get_board (&reading, i)->first },
                      (Lines){ after.first, next });
      heading = next;
    }
}
