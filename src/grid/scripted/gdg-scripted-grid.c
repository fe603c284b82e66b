#include "grid/scripted/gdg-scripted-grid.h"

#include "grid/scripted/gdg-legend.h"

#include <math.h>

GdgGrid *
gdg_scripted_grid_new (GdgScript *script, int width, int height)
{
  GdgGrid *self = gdg_grid_new (width, height);
  gunichar ground = gdg_legend_get_floor (script), wall = gdg_legend_get_wall (script);

  self->script = gdg_script_ref (script);
  self->glyphs = g_new0 (gunichar, gdg_grid_size (self));
  for (guint i = 0; i < gdg_grid_size (self); i++)
    self->glyphs[i] = self->tiles[i] == GDG_TILE_WALL ? wall : ground;
  return self;
}

static gboolean
check_size (gint64 width, gint64 height, GError **error)
{
  return gdg_grid_check_size (width, height, error)
         && (width * height <= GDG_SCRIPT_MAX_CELLS
             || gdg_fail (error, _ ("the grid is %ld by %ld; under a game the limit is %d cells"),
                          (long) width, (long) height, GDG_SCRIPT_MAX_CELLS));
}

GdgGrid *
gdg_scripted_grid_parse (GdgScript *script, const char *const *rows, GError **error)
{
  guint height = g_strv_length ((GStrv) rows);
  glong width = height > 0 ? g_utf8_strlen (rows[0], -1) : 0;

  if (!check_size (width, height, error))
    return NULL;

  g_autoptr (GdgGrid) self = gdg_scripted_grid_new (script, (int) width, (int) height);
  for (guint y = 0; y < height; y++)
    {
      glong length;
      g_autofree gunichar *glyphs = g_utf8_to_ucs4_fast (rows[y], -1, &length);

      if (length != width)
        {
          g_autofree char *where = g_strdup_printf (_ ("row %u"), y + 1);

          gdg_fail (
              error,
              _ ("%s has %lu cells, but the first row has %lu; all rows must be the same length"),
              where, (gulong) length, (gulong) width);
          return NULL;
        }
      memcpy (self->glyphs + y * width, glyphs, (gsize) width * sizeof (gunichar));
    }
  return g_steal_pointer (&self);
}

static gboolean
check_forms (const GdgGrid *self, GError **error)
{
  g_auto (GStrv) names = gdg_players_list_agent_states (self->script);

  if (g_strv_length (names) >= GDG_MAX_PLAYER_FORMS)
    return gdg_fail (error, _ ("the player has %u forms; with ports the limit is %d"),
                     g_strv_length (names) + 1, GDG_MAX_PLAYER_FORMS);
  return !g_strv_contains ((const char *const *) names, "push")
         || gdg_fail (error, _ ("a form of the player cannot be called “push”, as that agent "
                                "state is built in"));
}

static gboolean
check_cell (const GdgGrid *self, guint index, GError **error)
{
  const GdgScriptGlyph *glyph = gdg_script_find_glyph (self->script, self->glyphs[index]);
  GdgCell cell = gdg_grid_cell (self, index);
  char written[8] = { 0 };

  g_unichar_to_utf8 (self->glyphs[index], written);
  if (glyph == NULL)
    return gdg_fail (error, _ ("“%s” at row %d, column %d is not in the game’s legend"), written,
                     cell.y + 1, cell.x + 1);

  guint obstacle = gdg_tile_is_port (self->tiles[index])
                       ? gdg_legend_find_obstacle (self->script, self->glyphs[index])
                       : GDG_NONE;
  return obstacle == GDG_NONE
         || gdg_fail (error, _ ("port %s has %s on it, which leaves no room for the player"),
                      gdg_grid_get_port_name (self, self->tiles[index]),
                      gdg_script_get_object (self->script, obstacle)->name);
}

gboolean
gdg_scripted_grid_validate (const GdgGrid *self, GError **error)
{
  GdgCell ports[GDG_N_LETTERS];

  if (!check_size (self->width, self->height, error))
    return FALSE;
  for (guint i = 0; i < gdg_grid_size (self); i++)
    if (!check_cell (self, i, error))
      return FALSE;
  return gdg_scripted_grid_list_ports (self, ports) == 0 || check_forms (self, error);
}

static gboolean
uses_letter (const GdgGrid *self, char letter)
{
  return memchr (self->tiles, letter, gdg_grid_size (self)) != NULL;
}

/* The last, as ports that are named by a letter mostly take the first ones. */
static char
find_spare_letter (const GdgGrid *self)
{
  char letter = 'Z';

  while (letter >= 'A' && uses_letter (self, letter))
    letter--;
  return letter;
}

gboolean
gdg_scripted_grid_add_port (GdgGrid *self, const char *name, GdgCell cell, GError **error)
{
  char letter = find_spare_letter (self);

  if (*name == '\0' || strchr (name, ':') != NULL)
    return gdg_fail (error, _ ("a port’s name cannot be empty or have a colon in it"));
  if (!gdg_grid_contains (self, cell))
    return gdg_fail (error, _ ("port %s, at [%d, %d], lies outside the grid"), name, cell.y,
                     cell.x);
  if (gdg_tile_is_port (gdg_grid_tile (self, cell)))
    return gdg_fail (error, _ ("the ports %s and %s are on the same cell"),
                     gdg_grid_get_port_name (self, gdg_grid_tile (self, cell)), name);
  if (!gdg_tile_is_port (letter))
    return gdg_fail (error, _ ("it has more ports than the limit of %d"), GDG_N_LETTERS);

  if (name[1] != '\0' || !gdg_tile_is_port (name[0]))
    self->port_names[letter - 'A'] = g_intern_string (name);
  else
    {
      /* A port that has borrowed this letter gets the spare one. */
      char *borrower = memchr (self->tiles, name[0], gdg_grid_size (self));

      if (borrower != NULL)
        {
          *borrower = letter;
          self->port_names[letter - 'A'] = g_steal_pointer (&self->port_names[name[0] - 'A']);
        }
      letter = name[0];
    }
  self->tiles[gdg_grid_index (self, cell)] = letter;
  return TRUE;
}

char
gdg_scripted_grid_find_port (const GdgGrid *self, const char *name)
{
  for (int letter = 'A'; letter <= 'Z'; letter++)
    if (g_str_equal (gdg_grid_get_port_name (self, (char) letter), name)
        && uses_letter (self, (char) letter))
      return (char) letter;
  return '\0';
}

gboolean
gdg_scripted_grid_has_inner_port (const GdgGrid *self)
{
  for (guint i = 0; i < gdg_grid_size (self); i++)
    if (gdg_tile_is_port (self->tiles[i])
        && gdg_grid_count_edges (self, gdg_grid_cell (self, i)) == 0)
      return TRUE;
  return FALSE;
}

static gboolean
is_walled (const GdgGrid *grid, guint cell)
{
  const GdgScriptSet *contents =
      &gdg_script_find_glyph (grid->script, grid->glyphs[cell])->contents;

  for (guint i = 0; i < contents->n_objects; i++)
    if (gdg_script_get_object (grid->script, contents->objects[i])->is_wall)
      return TRUE;
  return FALSE;
}

guint
gdg_scripted_grid_find_open_edge (const GdgGrid *self)
{
  for (guint i = 0; i < gdg_grid_size (self); i++)
    if (gdg_grid_count_edges (self, gdg_grid_cell (self, i)) > 0
        && !gdg_tile_is_port (self->tiles[i]) && !is_walled (self, i))
      return i;
  return GDG_NONE;
}

static gboolean
order_is_given (const GdgGrid *self)
{
  for (guint i = 0; i < gdg_grid_size (self); i++)
    if (gdg_tile_is_port (self->tiles[i]) && strchr (self->port_order, self->tiles[i]) == NULL)
      return FALSE;
  return TRUE;
}

gboolean
gdg_scripted_grid_order_is_known (const GdgGrid *self)
{
  return !gdg_scripted_grid_has_inner_port (self) || order_is_given (self);
}

static double
measure_along_ring (const GdgGrid *self, GdgCell cell)
{
  if (cell.y == 0 || cell.x == self->width - 1)
    return cell.x + cell.y;
  return 2 * (self->width + self->height) - cell.x - cell.y;
}

/* Clockwise from the top left corner, with the grid squeezed into a square. */
static double
measure_round_centre (const GdgGrid *self, GdgCell cell)
{
  double x = (cell.x + 0.5) / self->width - 0.5, y = (cell.y + 0.5) / self->height - 0.5;
  double angle = atan2 (x - y, -x - y);

  return angle < 0 ? angle + 2 * G_PI : angle;
}

static double
measure_in_order (const GdgGrid *self, GdgCell cell)
{
  return (double) (strchr (self->port_order, gdg_grid_tile (self, cell)) - self->port_order);
}

guint
gdg_scripted_grid_list_ports (const GdgGrid *self, GdgCell cells[GDG_N_LETTERS])
{
  double (*measure) (const GdgGrid *, GdgCell) = measure_along_ring;
  guint count = 0;

  if (gdg_scripted_grid_has_inner_port (self))
    measure = order_is_given (self) ? measure_in_order : measure_round_centre;
  for (guint i = 0; i < gdg_grid_size (self) && count < GDG_N_LETTERS; i++)
    if (gdg_tile_is_port (self->tiles[i]))
      {
        GdgCell cell = gdg_grid_cell (self, i);
        guint at = count++;

        for (; at > 0 && measure (self, cells[at - 1]) > measure (self, cell); at--)
          cells[at] = cells[at - 1];
        cells[at] = cell;
      }
  return count;
}

GdgScriptShape
gdg_scripted_grid_get_shape (const GdgGrid *self)
{
  guint plane_words = gdg_words_for (gdg_grid_size (self));

  return (GdgScriptShape){ (guint) self->width, (guint) self->height, plane_words,
                           plane_words * gdg_script_get_n_objects (self->script) };
}

GdgWord *
gdg_scripted_grid_make_board (const GdgGrid *self)
{
  GdgScriptShape shape = gdg_scripted_grid_get_shape (self);

  if (self->objects != NULL)
    return g_memdup2 (self->objects, shape.n_words * sizeof (GdgWord));

  g_autoptr (GdgGrid) known = gdg_grid_copy (self);
  gunichar ground = gdg_legend_get_floor (self->script);
  for (guint i = 0; i < gdg_grid_size (self); i++)
    if (gdg_script_find_glyph (self->script, self->glyphs[i]) == NULL)
      known->glyphs[i] = ground;

  g_auto (GStrv) rows = gdg_grid_to_rows (known);
  GdgWord *board = gdg_script_board_new (self->script, (const char *const *) rows, &shape, NULL);
  return board != NULL ? board : g_new0 (GdgWord, gdg_scripted_grid_get_shape (self).n_words);
}

gboolean
gdg_scripted_grid_has_player (const GdgGrid *self)
{
  g_autofree GdgWord *board = gdg_scripted_grid_make_board (self);
  GdgScriptShape shape = gdg_scripted_grid_get_shape (self);
  GdgCell ports[GDG_N_LETTERS];

  return gdg_script_board_find_players (self->script, &shape, board, NULL) > 0
         || (gdg_script_makes_player (self->script) && gdg_grid_list_ports (self, ports) == 0);
}

GdgGrid *
gdg_scripted_grid_show (const GdgGrid *self, const GdgWord *board)
{
  GdgGrid *copy = gdg_grid_copy (self);

  g_free (copy->objects);
  copy->objects = g_memdup2 (board, gdg_scripted_grid_get_shape (self).n_words * sizeof (GdgWord));
  return copy;
}

/* Zero if the cell lacks one of the glyph's objects. Those in front count for more. */
static double
rate_glyph (const GdgGrid *self, guint cell, const GdgScriptGlyph *glyph)
{
  GdgScriptShape shape = gdg_scripted_grid_get_shape (self);
  double rating = 0;

  for (guint i = 0; i < glyph->contents.n_objects; i++)
    {
      guint object = glyph->contents.objects[i];

      if (!gdg_script_board_has (&shape, self->objects, cell, object))
        return 0;
      rating += ldexp (1, (int) gdg_script_get_object (self->script, object)->layer);
    }
  return rating;
}

void
gdg_scripted_grid_spell_objects (GdgGrid *self)
{
  for (guint cell = 0; cell < gdg_grid_size (self); cell++)
    {
      double best = 0;

      self->glyphs[cell] = '?';
      for (guint i = 0; i < gdg_script_get_n_glyphs (self->script); i++)
        {
          const GdgScriptGlyph *glyph = gdg_script_get_glyph (self->script, i);
          double rating = rate_glyph (self, cell, glyph);

          if (rating > best)
            self->glyphs[cell] = glyph->character;
          best = MAX (best, rating);
        }
    }
}

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return strcmp (*(const char *const *) a, *(const char *const *) b);
}

char *
gdg_scripted_grid_describe_cell (const GdgGrid *self, const GdgWord *board, guint cell)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  GdgScriptShape shape = gdg_scripted_grid_get_shape (self);

  for (guint object = 0; object < gdg_script_get_n_objects (self->script); object++)
    if (gdg_script_board_has (&shape, board, cell, object))
      g_ptr_array_add (names,
                       g_utf8_strdown (gdg_script_get_object (self->script, object)->name, -1));
  g_ptr_array_sort (names, compare_names);
  return g_strjoinv (" ", (GStrv) names->pdata);
}
