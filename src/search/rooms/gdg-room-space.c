/* Lists the pieces, and turns drafts into grids. "There is none" covers just the rooms of these
 * choices, so they include every piece that could matter, however unlikely. */
#include "search/rooms/gdg-room-space.h"

#include "base/gdg-names.h"
#include "document/kinds/gdg-grid-item.h"
#include "grid/gdg-terrain.h"
#include "grid/scripted/gdg-scripted-grid.h"

/* What a draft has for a piece; 0 if there are too many kinds. */
static guint8
number_piece (GdgRoomSpace *self, gunichar symbol, gboolean is_goal)
{
  if (self->pattern->glyphs == NULL && !is_goal)
    return (guint8) symbol;
  for (guint number = 0; number < GDG_FIRST_EXTRA_PIECE + self->n_extras; number++)
    if (self->pieces[number].symbol == symbol && self->pieces[number].is_goal == is_goal
        && !gdg_tile_is_port ((char) number))
      return (guint8) number;
  if (GDG_FIRST_EXTRA_PIECE + self->n_extras == G_N_ELEMENTS (self->pieces))
    return 0;
  self->pieces[GDG_FIRST_EXTRA_PIECE + self->n_extras] = (GdgRoomPiece){ symbol, is_goal };
  return (guint8) (GDG_FIRST_EXTRA_PIECE + self->n_extras++);
}

static gboolean
add_choice (GdgRoomSpace *self, gunichar symbol, gboolean is_goal, GError **error)
{
  guint8 number = number_piece (self, symbol, is_goal);

  if (memchr (self->choices, number, self->n_choices) == NULL)
    self->choices[self->n_choices++] = number;
  return number != 0 || gdg_fail (error, _ ("The game’s legend is too long to search with."));
}

static gboolean
list_glyphs (GdgRoomSpace *self, GError **error)
{
  const GdgScript *script = self->pattern->script;

  self->pieces[GDG_TILE_WALL].symbol = self->pattern->klass->get_wall (self->pattern);
  self->pieces[GDG_TILE_FLOOR].symbol = self->pattern->klass->get_floor (self->pattern);
  for (int letter = 'A'; letter <= 'Z'; letter++)
    self->pieces[letter] = self->pieces[GDG_TILE_FLOOR];
  for (guint i = 0; i < gdg_script_get_n_glyphs (script); i++)
    {
      const GdgScriptGlyph *glyph = gdg_script_get_glyph (script, i);
      gboolean has_player = FALSE;

      for (guint j = 0; j < glyph->contents.n_objects; j++)
        has_player |=
            gdg_script_set_has (gdg_script_get_players (script), glyph->contents.objects[j]);
      if (!has_player && !add_choice (self, glyph->character, FALSE, error))
        return FALSE;
    }
  self->n_likely_choices = self->n_choices;
  return self->n_choices > 0
         || gdg_fail (error, _ ("The game’s legend has nothing but the player."));
}

static gboolean
list_choices (GdgRoomSpace *self, gboolean needs_goals, GError **error)
{
  const GdgRules *rules = &self->pattern->rules;

  if (!self->pattern->klass->has_tiles)
    return list_glyphs (self, error);
  for (guint number = 0; number < GDG_FIRST_EXTRA_PIECE; number++)
    self->pieces[number].symbol = number;

  /* Where walls are not fixed, a block is only a wall that can move. */
  for (const GdgTile *tile = rules->game->tiles; tile->symbol != '\0'; tile++)
    if (rules->fixed_walls || tile->symbol != GDG_TILE_BLOCK)
      add_choice (self, (gunichar) tile->symbol, FALSE, NULL);
  self->n_likely_choices = self->n_choices;

  /* Even a target that is always finished may need goals: they break the states that it lacks. */
  for (const GdgTile *tile = rules->game->tiles; tile->symbol != '\0'; tile++)
    if (rules->game->is_finished != NULL && tile->symbol != GDG_TILE_WALL)
      add_choice (self, (gunichar) tile->symbol, TRUE, NULL);
  if (needs_goals)
    self->n_likely_choices = self->n_choices;
  return TRUE;
}

static GdgCargo
find_cargo (const GdgAutomaton *gadget, guint port)
{
  guint terminal = gdg_alphabet_terminal (gadget->alphabet, port, GDG_MODE_PUSH);
  GdgCargo cargo = gadget->alphabet->cargo[port] & GDG_CARGO_IN;

  for (guint32 i = 0; i < gdg_automaton_count_transitions (gadget); i++)
    cargo |= gadget->transitions[i].traversal.exit == terminal ? GDG_CARGO_OUT : 0;
  return cargo;
}

static gboolean
name_ports (GdgRoomSpace *self, const GdgAutomaton *wanted, GError **error)
{
  if (wanted->alphabet->n_ports > GDG_N_LETTERS)
    return gdg_fail (error, _ ("A grid has at most %d ports."), GDG_N_LETTERS);
  for (guint port = 0; port < wanted->alphabet->n_ports; port++)
    {
      const char *name = wanted->alphabet->ports[port];

      if (!self->pattern->klass->has_tiles)
        {
          self->order[port] = (char) ('A' + port);
          self->pattern->port_names[port] = g_intern_string (name);
          continue;
        }
      if (!gdg_tile_is_port (name[0]) || name[1] != '\0')
        return gdg_fail (error,
                         _ ("A grid’s ports are capital letters, so none can be “%s”. Rename that "
                            "port."),
                         name);
      self->order[port] = name[0];
      self->pattern->blocks[name[0] - 'A'] = find_cargo (wanted, port);
    }
  return TRUE;
}

gboolean
gdg_room_space_init (GdgRoomSpace *self, const GdgAutomaton *wanted, const GdgRules *rules,
                     const GdgUnit *game, int width, int height, GError **error)
{
  *self = (GdgRoomSpace){ .may_mirror = TRUE, .start = gdg_draft_new (width, height, 0) };
  self->item = gdg_item_new (GDG_ITEM_GRID, "room");
  if (game != NULL)
    {
      self->pattern = gdg_scripted_grid_new (gdg_unit_get_compiled (game)->script, 3, 3);
      gdg_set_string (&gdg_grid_item (self->item)->game, game->item->name);
    }
  else
    {
      self->pattern = gdg_grid_new (3, 3);
      self->pattern->rules = *rules;
    }
  return name_ports (self, wanted, error) && list_choices (self, wanted->unfinished != NULL, error);
}

gboolean
gdg_room_space_init_from_grid (GdgRoomSpace *self, const GdgUnit *unit, GError **error)
{
  const GdgGrid *grid = gdg_unit_get_grid (unit);
  guint n_ports = 0;

  *self = (GdgRoomSpace){ gdg_grid_copy (grid), gdg_item_new (unit->item->kind, unit->item->name),
                          .start = gdg_draft_new (grid->width, grid->height, 0) };
  gdg_set_string (&gdg_grid_item (self->item)->game, gdg_grid_item (unit->item)->game);
  self->item->check = g_strdupv (unit->item->check);
  if (grid->width < 3 || grid->height < 3)
    return gdg_fail (error, _ ("“%s” has no cells inside its ring."), unit->item->name);
  if (!list_choices (self, unit->can_be_unfinished, error))
    return FALSE;

  for (guint cell = 0; cell < gdg_grid_size (grid); cell++)
    {
      guint8 tile = (guint8) grid->tiles[cell];
      gunichar symbol = gdg_grid_symbol (grid, cell);
      gboolean is_port = gdg_tile_is_port ((char) tile);
      gboolean is_goal = unit->can_be_unfinished && (grid->marks[cell] & GDG_MARK_GOAL) != 0;

      self->start->cells[cell] = is_port ? tile : number_piece (self, symbol, is_goal);
      if (is_port)
        self->pieces[tile].symbol = symbol;
      if (self->start->cells[cell] == 0)
        return gdg_fail (error, _ ("The game’s legend is too long to search with."));
    }
  for (guint position = 0; position < gdg_draft_ring_length (self->start); position++)
    {
      char tile = grid->tiles[gdg_draft_find_ring_cell (self->start, position)];

      if (gdg_tile_is_port (tile))
        self->order[n_ports++] = tile;
    }
  return TRUE;
}

void
gdg_room_space_clear (GdgRoomSpace *self)
{
  g_clear_pointer (&self->pattern, gdg_grid_free);
  g_clear_pointer (&self->item, gdg_item_unref);
  g_clear_pointer (&self->start, g_free);
  g_clear_pointer (&self->is_free, g_free);
}

static void
tell_walls_from_blocks (const GdgRoomSpace *self, GdgGrid *grid)
{
  g_autofree guint8 *immobile = gdg_terrain_find_immobile (grid);

  for (guint cell = 0; cell < gdg_grid_size (grid); cell++)
    if ((grid->tiles[cell] == GDG_TILE_WALL || grid->tiles[cell] == GDG_TILE_BLOCK)
        && grid->marks[cell] == 0 && gdg_room_space_is_free (self, cell))
      grid->tiles[cell] = immobile[cell] ? GDG_TILE_WALL : GDG_TILE_BLOCK;
}

GdgGrid *
gdg_room_space_make_grid (const GdgRoomSpace *self, const GdgDraft *draft)
{
  const GdgGrid *pattern = self->pattern;
  GdgGrid *grid = pattern->klass->make_blank (pattern, draft->width, draft->height);

  memcpy (grid->blocks, pattern->blocks, sizeof grid->blocks);
  memcpy (grid->port_names, pattern->port_names, sizeof grid->port_names);
  memcpy (grid->port_order, pattern->port_order, sizeof grid->port_order);
  for (guint cell = 0; cell < gdg_draft_area (draft); cell++)
    {
      const GdgRoomPiece *piece = &self->pieces[draft->cells[cell]];

      if (grid->glyphs != NULL)
        grid->glyphs[cell] = piece->symbol;
      else
        grid->tiles[cell] = (char) piece->symbol;
      if (gdg_tile_is_port ((char) draft->cells[cell]))
        grid->tiles[cell] = (char) draft->cells[cell];
      grid->marks[cell] = piece->is_goal ? GDG_MARK_GOAL : 0;
    }
  if (grid->klass->has_tiles)
    tell_walls_from_blocks (self, grid);
  return grid;
}

GdgItem *
gdg_room_space_make_item (const GdgRoomSpace *self, const GdgDraft *draft)
{
  g_autoptr (GdgGrid) grid = gdg_room_space_make_grid (self, draft);
  GdgItem *item = gdg_item_copy (self->item);

  gdg_item_set_grid (item, grid);
  return item;
}
