#include "formats/gdg-rows.h"

#include "base/gdg-error.h"

#include <glib/gi18n.h>

/* With fewer rows than this, the words round them can be no more than a title and a link. */
#define MANY_ROWS 2
#define MAX_WORD_LINES 12
#define MAX_WORD_LINES_BY_FAULTY_ROWS 3

static void
row_clear (gpointer row)
{
  g_free (((GdgRow *) row)->cells);
}

void
gdg_rows_init (GdgRows *self, const GdgSigns *signs)
{
  *self = (GdgRows){ .signs = signs,
                     .rows = g_array_new (FALSE, FALSE, sizeof (GdgRow)),
                     .words = g_string_new (NULL),
                     .warnings = g_ptr_array_new_with_free_func (g_free) };
  g_array_set_clear_func (self->rows, row_clear);
}

void
gdg_rows_clear (GdgRows *self)
{
  g_clear_pointer (&self->rows, g_array_unref);
  g_clear_pointer (&self->title, g_free);
  g_clear_pointer (&self->warnings, g_ptr_array_unref);
  if (self->words != NULL)
    g_string_free (g_steal_pointer (&self->words), TRUE);
}

void
gdg_rows_add (GdgRows *self, const GdgLine *line, const char *cells, guint column)
{
  GdgRow row = { line, g_strdup (cells), column };

  g_array_append_val (self->rows, row);
}

void
gdg_rows_add_words (GdgRows *self, const char *words)
{
  g_string_append_printf (self->words, "%s%s", self->words->len > 0 ? "\n" : "", words);
}

const GdgRow *
gdg_rows_find_sign (const GArray *rows, const char *signs)
{
  for (guint i = 0; i < rows->len; i++)
    if (strpbrk (gdg_rows_get (rows, i)->cells, signs) != NULL)
      return gdg_rows_get (rows, i);
  return NULL;
}

static gboolean
check_row (const GdgRows *self, const GdgRow *row, GError **error)
{
  gsize valid = strspn (row->cells, self->signs->all);

  if (row->cells[valid] != '\0')
    {
      g_autofree char *sign = g_utf8_substring (row->cells + valid, 0, 1);

      return gdg_fail (error, _ ("line %u, column %lu: unknown tile “%s”; %s"), row->line->number,
                       (gulong) (row->column + valid + 1), sign, _ (self->signs->hint));
    }
  return valid == self->width || self->signs->may_be_ragged
         || gdg_fail (
             error,
             _ ("line %u has %lu cells where %lu are expected; all rows must be the same length"),
             row->line->number, (gulong) valid, (gulong) self->width);
}

gboolean
gdg_rows_check (const GdgRows *self, const char *starts, GError **error)
{
  guint n_starts = 0;

  if (self->rows->len == 0)
    return gdg_fail (error, _ ("it has no rows of tiles; %s"), _ (self->signs->hint));
  for (guint i = 0; i < self->rows->len; i++)
    if (!check_row (self, gdg_rows_get (self->rows, i), error))
      return FALSE;
  for (guint i = 0; i < self->rows->len; i++)
    for (const char *at = strpbrk (gdg_rows_get (self->rows, i)->cells, starts); at != NULL;
         at = strpbrk (at + 1, starts))
      if (++n_starts > 1)
        return gdg_fail (error, _ ("line %u has a second start; a level has one"),
                         gdg_rows_get (self->rows, i)->line->number);
  return gdg_grid_check_size ((gint64) self->width, self->rows->len, error);
}

GdgFit
gdg_rows_rate (const GdgRows *self, gboolean is_read)
{
  guint n_sound = 0, n_near = 0;

  for (guint i = 0; i < self->rows->len; i++)
    {
      const char *cells = gdg_rows_get (self->rows, i)->cells;
      gsize n_known = 0;

      for (const char *at = cells; *at != '\0'; at++)
        n_known += strchr (self->signs->telling, *at) != NULL ? 1 : 0;
      n_sound += cells[strspn (cells, self->signs->all)] == '\0' ? 1 : 0;
      n_near += is_read || 2 * n_known >= strlen (cells) ? 1 : 0;
    }

  /* A number in a letter, or above another format's rows, is no level. */
  guint n_others = self->n_word_lines + self->rows->len - n_near;
  gboolean has_many = n_near >= MANY_ROWS;
  if (n_near == 0 || self->n_foreign_rows >= MAX (n_near, MANY_ROWS)
      || (!self->has_clear_row && !has_many))
    return GDG_FIT_NONE;
  if (is_read)
    return n_others <= 3 * n_near + (has_many ? MAX_WORD_LINES : 0) ? GDG_FIT_GOOD : GDG_FIT_NONE;
  if (n_others > n_near + (has_many ? MAX_WORD_LINES_BY_FAULTY_ROWS : 0))
    return GDG_FIT_NONE;
  return n_sound == self->rows->len ? GDG_FIT_LIKELY : GDG_FIT_FAINT;
}
