/* A collection of Sokoban levels as it is written, whether in plain text or in XML. */
#pragma once

#include "formats/gdg-format.h"

#define GDG_SOKOBAN_FLOORS " -_\xc2\xa0" /* the last is a no-break space */
#define GDG_SOKOBAN_SIGNS "#@+$*." GDG_SOKOBAN_FLOORS
/* What the .sok format adds: letters, run lengths, groups and bars between rows. */
#define GDG_SOKOBAN_SHORTHAND "pPbB0123456789()|"
#define GDG_SOKOBAN_MIN_ROWS 3

typedef struct
{
  guint line;
  GPtrArray *rows; /* in the plain signs, with a space for floor */
  GString *note;
  GError *fault;                       /* that of the first row that could not be read */
  guint n_agents, n_blocks, n_targets; /* a block on a target counts as neither */
  guint n_placed;
  gboolean is_no_grid;  /* it has a sign or a shape that no text grid has */
  gboolean has_letters; /* that a text grid would have for ports or blocks */
} GdgSokobanLevel;

typedef struct
{
  GPtrArray *levels; /* GdgSokobanLevel */
  char *title, *author;
  GString *note;
  gsize n_spare; /* how many more signs run lengths may add */
} GdgSokobanSet;

void gdg_sokoban_set_init (GdgSokobanSet *self, const GdgSource *source);
void gdg_sokoban_set_clear (GdgSokobanSet *self);
GdgSokobanLevel *gdg_sokoban_set_add_level (GdgSokobanSet *self, guint line);

/* Adds the row, or the rows, that @text spells on @line; or else sets the level's fault. */
void gdg_sokoban_set_add_rows (GdgSokobanSet *self, GdgSokobanLevel *level, const char *text,
                               guint line);
/* Adds @text as a line, unless it is blank. */
void gdg_sokoban_add_note (GString *note, const char *text);

/* A level that is faulty is left out with a warning, and the others keep their numbers. */
GdgProject *gdg_sokoban_set_make_project (const GdgSokobanSet *self, GdgImport *import,
                                          GError **error);

/* The levels and notes of a plain text. With @may_be_chat, a row may follow words and a colon. */
void gdg_sokoban_read_text (GdgSokobanSet *self, const GdgSource *source, gboolean may_be_chat);

gboolean gdg_sokoban_is_xml (const GdgSource *source);
gboolean gdg_sokoban_read_xml (GdgSokobanSet *self, const GdgSource *source, GdgImport *import,
                               GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgSokobanSet, gdg_sokoban_set_clear)
