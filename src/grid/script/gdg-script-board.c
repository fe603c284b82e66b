#include "config.h"

#include "grid/script/gdg-script-board.h"
#include "grid/script/gdg-script-private.h"

#include <glib/gi18n.h>

static gboolean
measure (const GdgScript *script, const char *const *rows, GdgScriptShape *shape, GError **error)
{
  guint64 width = rows[0] != NULL ? g_utf8_strlen (rows[0], -1) : 0;
  guint height = 0;

  for (; rows[height] != NULL; height++)
    if ((guint64) g_utf8_strlen (rows[height], -1) != width)
      return gdg_fail (error, _ ("Row %u is not as long as the first row"), height + 1);
  if (width == 0)
    return gdg_fail (error, _ ("The level has no cells"));
  if (width * height > GDG_SCRIPT_MAX_CELLS)
    return gdg_fail (error, _ ("A level may have at most %u cells"), GDG_SCRIPT_MAX_CELLS);

  guint plane_words = gdg_words_for (width * height);
  *shape = (GdgScriptShape){ width, height, plane_words, plane_words * script->objects->len };
  return TRUE;
}

static guint
find_background (const GdgScript *script, const GdgScriptShape *shape, const guint64 *board,
                 guint cell)
{
  const guint *start = &script->layer_starts[script->background->layer];

  for (guint object = start[0]; object < start[1]; object++)
    if (gdg_script_board_has (shape, board, cell, object))
      return object;
  return GDG_NONE;
}

/* Bare cells get the first background that the level has, column by column. */
static void
fill_background (const GdgScript *script, const GdgScriptShape *shape, guint64 *board)
{
  guint n_cells = shape->width * shape->height;
  guint usual = GDG_NONE;

  for (guint column = 0; column < shape->width; column++)
    for (guint row = 0; row < shape->height && usual == GDG_NONE; row++)
      usual = find_background (script, shape, board, row * shape->width + column);
  if (usual == GDG_NONE)
    usual = script->background->set.objects[0];
  for (guint cell = 0; cell < n_cells; cell++)
    if (find_background (script, shape, board, cell) == GDG_NONE)
      gdg_script_board_put (script, shape, board, cell, usual);
}

guint64 *
gdg_script_board_new (const GdgScript *script, const char *const *rows, GdgScriptShape *shape,
                      GError **error)
{
  if (!measure (script, rows, shape, error))
    return NULL;

  g_autofree guint64 *board = g_new0 (guint64, shape->n_words);
  guint cell = 0;
  for (guint row = 0; row < shape->height; row++)
    for (const char *at = rows[row]; *at != '\0'; at = g_utf8_next_char (at), cell++)
      {
        const GdgScriptGlyph *glyph = gdg_script_find_glyph (script, g_utf8_get_char (at));

        if (glyph == NULL)
          {
            g_autofree char *text = g_utf8_substring (at, 0, 1);

            gdg_fail (error, _ ("“%s” in row %u is not in the game’s legend"), text, row + 1);
            return NULL;
          }
        for (guint i = 0; i < glyph->contents.n_objects; i++)
          gdg_script_board_put (script, shape, board, cell, glyph->contents.objects[i]);
      }
  fill_background (script, shape, board);
  return g_steal_pointer (&board);
}

void
gdg_script_board_put (const GdgScript *script, const GdgScriptShape *shape, guint64 *board,
                      guint cell, guint object)
{
  const guint *start = &script->layer_starts[gdg_script_object (script, object)->layer];

  for (guint other = start[0]; other < start[1]; other++)
    gdg_script_board_remove (shape, board, cell, other);
  gdg_bit_set (board + (gsize) object * shape->plane_words, cell);
}

guint
gdg_script_board_find_players (const GdgScript *script, const GdgScriptShape *shape,
                               const guint64 *board, guint *cell)
{
  guint count = 0;

  for (guint word = 0; word < shape->plane_words; word++)
    for (GdgWord cells = gdg_script_name_cells (script->player, board, shape->plane_words, word);
         cells != 0;)
      {
        guint bit = gdg_word_pop (&cells);

        if (count++ == 0 && cell != NULL)
          *cell = word * GDG_WORD_BITS + bit;
      }
  return count;
}
