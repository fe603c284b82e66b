#include "grid/scripted/gdg-surroundings.h"

#include "grid/gdg-step-text.h"
#include "grid/scripted/gdg-legend.h"

#define MARGIN 2

struct GdgSurroundings
{
  const GdgStage *stage;
  GdgScriptShape shape;
  GdgPlayers players;
  GdgScriptRunner *runner;
  GdgWord *start, *real, *expected;
  GdgWord *room_plane;
};

static guint
number_cell (const GdgSurroundings *self, GdgCell cell)
{
  return (guint) (cell.y + MARGIN) * self->shape.width + (guint) (cell.x + MARGIN);
}

static guint
widen (const GdgSurroundings *self, guint room_cell)
{
  return number_cell (self, gdg_grid_cell (self->stage->grid, room_cell));
}

static void
copy_cell (GdgSurroundings *self, guint cell, guint room_cell)
{
  const GdgStage *stage = self->stage;

  for (guint object = 0; object < gdg_script_get_n_objects (stage->grid->script); object++)
    if (gdg_script_board_has (&stage->shape, stage->start, room_cell, object))
      gdg_bit_set (self->start + (gsize) object * self->shape.plane_words, cell);
    else
      gdg_script_board_remove (&self->shape, self->start, cell, object);
}

static void
build_walls (GdgSurroundings *self)
{
  const GdgScript *script = self->stage->grid->script;
  guint wall = gdg_legend_find_wall (script);

  for (guint cell = 0; cell < self->shape.width * self->shape.height; cell++)
    {
      gdg_script_board_put (script, &self->shape, self->start, cell,
                            gdg_script_get_backgrounds (script)->objects[0]);
      if (wall != GDG_NONE)
        gdg_script_board_put (script, &self->shape, self->start, cell, wall);
    }
}

/* A hallway is plain floor. */
static void
dig_hallway (GdgSurroundings *self, GdgCell port)
{
  const GdgGrid *grid = self->stage->grid;
  guint wall = gdg_legend_find_wall (grid->script);

  for (int far = 1; wall != GDG_NONE && gdg_grid_count_edges (grid, port) > 0 && far <= MARGIN;
       far++)
    gdg_script_board_remove (
        &self->shape, self->start,
        number_cell (self, gdg_cell_move (port, gdg_grid_inward (grid, port), -far)), wall);
}

GdgSurroundings *
gdg_surroundings_new (const GdgStage *stage, GdgRun *run)
{
  GdgSurroundings *self = g_new0 (GdgSurroundings, 1);
  GdgScript *script = stage->grid->script;
  guint width = stage->shape.width + 2 * MARGIN, height = stage->shape.height + 2 * MARGIN;
  guint plane_words = gdg_words_for (width * height);

  self->stage = stage;
  self->shape = (GdgScriptShape){ width, height, plane_words,
                                  plane_words * gdg_script_get_n_objects (script) };
  self->players = gdg_players_make (script, self->shape);
  self->runner = gdg_script_runner_new (script, &self->shape, run);
  gdg_script_runner_ignore_win_conditions (self->runner);
  self->start = g_new0 (GdgWord, self->shape.n_words);
  self->real = g_new0 (GdgWord, self->shape.n_words);
  self->expected = g_new0 (GdgWord, self->shape.n_words);
  self->room_plane = g_new0 (GdgWord, plane_words);

  build_walls (self);
  for (guint cell = 0; cell < gdg_grid_size (stage->grid); cell++)
    {
      copy_cell (self, widen (self, cell), cell);
      gdg_bit_set (self->room_plane, widen (self, cell));
    }
  for (guint port = 0; port < stage->alphabet->n_ports; port++)
    dig_hallway (self, gdg_grid_cell (stage->grid, stage->port_cells[port]));
  return self;
}

void
gdg_surroundings_free (GdgSurroundings *self)
{
  gdg_script_runner_free (self->runner);
  g_free (self->start);
  g_free (self->real);
  g_free (self->expected);
  g_free (self->room_plane);
  g_free (self);
}

static void
surround (const GdgSurroundings *self, const GdgWord *room, GdgWord *board)
{
  const GdgStage *stage = self->stage;

  gdg_words_copy (board, self->start, self->shape.n_words);
  for (guint at = 0; at < stage->shape.n_words; at++)
    for (GdgWord changed = room[at] ^ stage->start[at]; changed != 0;)
      {
        guint cell =
            widen (self, at % stage->shape.plane_words * GDG_WORD_BITS + gdg_word_pop (&changed));

        board[at / stage->shape.plane_words * self->shape.plane_words + cell / GDG_WORD_BITS] ^=
            (GdgWord) 1 << cell % GDG_WORD_BITS;
      }
}

/* Whether the room ends as @move says. Its agents are numbered as in the surroundings. */
static gboolean
replay (GdgSurroundings *self, const GdgRoomMove *move, gboolean follows_agent)
{
  GdgAgent agent;

  surround (self, move->before, self->real);
  gdg_players_put (&self->players, self->real, move->from);
  if ((gdg_script_runner_move (self->runner, self->real, move->move)
       & (GDG_SCRIPT_WIN_COMMAND | GDG_SCRIPT_TOO_LONG))
      != 0)
    return FALSE;
  if (follows_agent
      && (gdg_players_count (&self->players, self->real, &agent) != 1 || agent.cell != move->to.cell
          || agent.form != move->to.form))
    return FALSE;
  gdg_players_remove_all (&self->players, self->real);
  surround (self, move->after, self->expected);
  for (guint plane = 0; plane < self->shape.n_words; plane += self->shape.plane_words)
    for (guint word = 0; word < self->shape.plane_words; word++)
      if (((self->real[plane + word] ^ self->expected[plane + word]) & self->room_plane[word]) != 0)
        return FALSE;
  return TRUE;
}

static GdgScriptMove
move_towards (GdgDirection direction)
{
  return (GdgScriptMove) gdg_step_get_letter ((GdgStep){ direction, 0 });
}

gboolean
gdg_surroundings_agree (GdgSurroundings *self, guint port, const GdgRoomMove *move)
{
  const GdgStage *stage = self->stage;
  GdgCell cell = gdg_grid_cell (stage->grid, stage->port_cells[port]);
  GdgDirection inward = gdg_grid_inward (stage->grid, cell);
  GdgRoomMove real = *move;
  /* Where the rules act on a player who only walks, what becomes of it is taken on trust, and the
   * verdict says so. */
  gboolean follows_agent = gdg_script_get_facts (stage->grid->script)->player_line == 0;

  if (gdg_grid_count_edges (stage->grid, cell) == 0)
    return TRUE;
  real.from.cell = widen (self, move->from.cell);
  real.to.cell = widen (self, move->to.cell);
  if (move->from.cell != stage->port_cells[port]
      || move->move != move_towards (gdg_direction_opposite (inward)))
    return replay (self, &real, follows_agent);

  real.to = (GdgAgent){ number_cell (self, gdg_cell_move (cell, inward, -1)), move->from.form };
  if (!gdg_words_equal (move->before, move->after, stage->shape.n_words)
      || !replay (self, &real, follows_agent))
    return FALSE;
  for (const char *letter = gdg_script_get_moves (stage->grid->script); *letter != '\0'; letter++)
    {
      GdgRoomMove next = { move->before, move->before, real.to, real.from,
                           (GdgScriptMove) *letter };

      if (!replay (self, &next, follows_agent && next.move == move_towards (inward)))
        return FALSE;
    }
  return TRUE;
}
