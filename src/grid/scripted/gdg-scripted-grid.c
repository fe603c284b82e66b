#include "grid/scripted/gdg-scripted-grid.h"

#include "base/gdg-names.h"
#include "grid/gdg-play-class.h"
#include "grid/scripted/gdg-legend.h"
#include "grid/scripted/gdg-scripted-room.h"
#include "grid/scripted/gdg-scripted-solver.h"

#include <math.h>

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
          gdg_grid_refuse_row (y, (gsize) length, (gsize) width, error);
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

static gboolean
validate (const GdgGrid *self, GError **error)
{
  GdgCell ports[GDG_N_LETTERS];

  if (!check_size (self->width, self->height, error))
    return FALSE;
  for (guint i = 0; i < gdg_grid_size (self); i++)
    if (!check_cell (self, i, error))
      return FALSE;
  return gdg_grid_list_ports (self, ports) == 0 || check_forms (self, error);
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

/* Without ports, a player that a rule may make counts too. */
static gboolean
has_agent (const GdgGrid *self)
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

char *
gdg_scripted_grid_describe_cell (const GdgGrid *self, const GdgWord *board, guint cell)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  GdgScriptShape shape = gdg_scripted_grid_get_shape (self);

  for (guint object = 0; object < gdg_script_get_n_objects (self->script); object++)
    if (gdg_script_board_has (&shape, board, cell, object))
      g_ptr_array_add (names,
                       g_utf8_strdown (gdg_script_get_object (self->script, object)->name, -1));
  g_ptr_array_sort (names, gdg_names_compare);
  return g_strjoinv (" ", (GStrv) names->pdata);
}

static GdgGrid *
make_blank (const GdgGrid *like, int width, int height)
{
  return gdg_scripted_grid_new (like->script, width, height);
}

static gunichar
get_wall (const GdgGrid *grid)
{
  return gdg_legend_get_wall (grid->script);
}

static gunichar
get_floor (const GdgGrid *grid)
{
  return gdg_legend_get_floor (grid->script);
}

static gboolean
admit (GdgGrid *grid, GdgCell cell, char tile)
{
  gunichar *glyph = &grid->glyphs[gdg_grid_index (grid, cell)];

  if (gdg_tile_is_port (tile) && gdg_legend_find_obstacle (grid->script, *glyph) != GDG_NONE)
    *glyph = get_floor (grid);
  return TRUE;
}

static gboolean
allows_pose (const GdgGrid *grid, GdgPose pose)
{
  static const GdgScriptSymmetry needed[GDG_N_POSES] = {
    0,
    GDG_SCRIPT_QUARTER_TURN,
    GDG_SCRIPT_HALF_TURN,
    GDG_SCRIPT_QUARTER_TURN,
    GDG_SCRIPT_MIRROR_LEFT_RIGHT,
    GDG_SCRIPT_MIRROR_ANTIDIAGONAL,
    GDG_SCRIPT_MIRROR_UP_DOWN,
    GDG_SCRIPT_MIRROR_DIAGONAL,
  };

  return (gdg_script_get_facts (grid->script)->symmetries & needed[pose]) == needed[pose];
}

static guint
get_wall_thickness (const GdgGrid *grid)
{
  return gdg_legend_find_wall (grid->script) != GDG_NONE ? 1 : GDG_ANY_NUMBER;
}

static GStrv
list_agent_states (const GdgGrid *grid)
{
  return gdg_players_list_agent_states (grid->script);
}

GdgGrid *
gdg_scripted_grid_new (GdgScript *script, int width, int height)
{
  static const GdgGridClass klass = {
    .make_blank = make_blank,
    .get_wall = get_wall,
    .get_floor = get_floor,
    .admit = admit,
    .allows_pose = allows_pose,
    .get_wall_thickness = get_wall_thickness,
    .validate = validate,
    .list_agent_states = list_agent_states,
    .has_agent = has_agent,
    .can_be_unfinished = gdg_scripted_room_can_be_unfinished,
    .make_room = gdg_scripted_room_new,
    .show_state = gdg_scripted_room_to_grid,
    .play = gdg_scripted_play_new,
    .solve = gdg_scripted_solve,
  };
  GdgGrid *self = gdg_grid_allocate (&klass, width, height);
  gunichar ground = gdg_legend_get_floor (script), wall = gdg_legend_get_wall (script);

  self->script = gdg_script_ref (script);
  self->glyphs = g_new0 (gunichar, gdg_grid_size (self));
  for (guint i = 0; i < gdg_grid_size (self); i++)
    self->glyphs[i] = self->tiles[i] == GDG_TILE_WALL ? wall : ground;
  return self;
}
