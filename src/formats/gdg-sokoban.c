/* Sokoban's levels. Their signs are nearly those of a text grid, with other meanings, so they are
 * recognised in order to be refused. */
#include "formats/gdg-sokoban.h"

#include "base/gdg-error.h"
#include "formats/gdg-format.h"

#include <glib/gi18n.h>

#define FLOORS " -_\xc2\xa0"
#define MIN_ROWS 3

/* One run of rows. */
typedef struct
{
  guint n_rows, n_agents, n_blocks, n_targets, n_placed;
  gsize width;
  gboolean is_no_grid; /* it has a sign or a shape that no text grid has */
} Level;

/* The row on @line, which may follow a chat's words, or NULL. */
static const char *
find_row (const GdgLine *line)
{
  const char *colon = strrchr (line->text, ':'), *row = colon != NULL ? colon + 1 : line->text;

  row += strspn (row, FLOORS ">`");
  return (*row == '#' || *row == '*') && row[strspn (row, "#@+$*.`" FLOORS)] == '\0' ? row : NULL;
}

static void
add_row (Level *level, const char *row)
{
  gsize width = strcspn (row, "`");

  level->is_no_grid |=
      strpbrk (row, FLOORS "+") != NULL || (level->n_rows > 0 && width != level->width);
  level->width = width;
  level->n_rows++;
  for (const char *at = row; *at != '\0'; at++)
    {
      level->n_agents += *at == '@' || *at == '+' ? 1 : 0;
      level->n_blocks += *at == '$' ? 1 : 0;
      level->n_targets += *at == '.' || *at == '+' ? 1 : 0;
      level->n_placed += *at == '*' ? 1 : 0;
    }
}

static GdgFit
rate (const Level *level, gboolean is_named)
{
  if (level->n_rows < MIN_ROWS || level->n_agents == 0)
    return GDG_FIT_NONE;
  if (is_named)
    return GDG_FIT_SURE;
  if (level->n_blocks == 0 || level->n_blocks != level->n_targets)
    return GDG_FIT_NONE;
  /* As a text grid, one with no * would have no goal. */
  return level->is_no_grid || level->n_placed == 0 ? GDG_FIT_SURE : GDG_FIT_FAINT;
}

static GdgFit
rate_levels (const GdgSource *source, gboolean is_named)
{
  GdgFit best = GDG_FIT_NONE;
  Level level = { 0 };

  for (guint i = 0; i <= source->lines->len; i++)
    {
      const char *row = i < source->lines->len ? find_row (gdg_source_line (source, i)) : NULL;

      if (row != NULL)
        add_row (&level, row);
      else
        {
          best = MAX (best, rate (&level, is_named));
          level = (Level){ 0 };
        }
    }
  return best;
}

gboolean
gdg_sokoban_could_be (const GdgSource *source)
{
  return rate_levels (source, FALSE) != GDG_FIT_NONE;
}

static GdgFit
recognise (GdgSource *source, const GdgImport *import)
{
  gboolean is_named = import->extension != NULL
                      && (g_ascii_strcasecmp (import->extension, "xsb") == 0
                          || g_ascii_strcasecmp (import->extension, "sok") == 0);
  GdgFit fit = rate_levels (source, is_named);

  /* Such a file may be in a dialect, with run lengths or letters. */
  return is_named && fit == GDG_FIT_NONE && strchr (source->text, '#') != NULL ? GDG_FIT_SURE : fit;
}

static GdgProject *
refuse (GdgSource *source, GdgImport *import, GError **error)
{
  gdg_fail (error, _ ("it is a Sokoban level, won by putting a block on every target, and Gadgetry "
                      "cannot play that"));
  return NULL;
}

const GdgReader gdg_reader_sokoban = { "sokoban", N_ ("Sokoban level"), recognise, refuse,
                                       .is_refused = TRUE };
