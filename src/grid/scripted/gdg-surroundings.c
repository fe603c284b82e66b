/* Unless the rules give cause for trust, each has one bracket, needs a player or a movement, and
 * can have bare floor or wall only at its ends. So a rule sees one cell beyond the ring, or two if
 * the agent is out there, and only past a cell of the ring that is not bare. */
#include "grid/scripted/gdg-surroundings.h"

#include "grid/gdg-step-text.h"
#include "grid/script/gdg-script-scope.h"
#include "grid/scripted/gdg-legend.h"

#define MARGIN 2

/* What lies round the room. */
typedef enum
{
  GROUND_SOLID, /* but for a straight hallway at each port */
  GROUND_MOAT,  /* a hallway all along the ring */
  GROUND_OPEN,
  N_GROUNDS
} Ground;

struct GdgSurroundings
{
  const GdgStage *stage;
  GdgScriptShape shape;
  GdgPlayers players;
  GdgScriptRunner *runner;
  guint wall;
  /* Where the rules act on a player who only walks, what becomes of it and of the hallway is taken
   * on trust, and the verdict says so. */
  gboolean follows_agent;
  gboolean is_strict; /* the rules give no cause for trust */
  gboolean has_exposed_wall;

  GdgWord *grounds[N_GROUNDS], *real, *expected;
  GdgWord *room_plane;
  /* These have the shape of the room. */
  GdgWord *bare; /* the start, with only its backgrounds and walls */
  GdgWord *ring_plane;
  GdgWord *watched_plane; /* from where a move could reach beyond the ring */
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

static gboolean
has_wall (const GdgStage *stage, guint cell)
{
  for (guint object = 0; object < gdg_script_get_n_objects (stage->grid->script); object++)
    if (gdg_script_get_object (stage->grid->script, object)->is_wall
        && gdg_script_board_has (&stage->shape, stage->start, cell, object))
      return TRUE;
  return FALSE;
}

/* A gap in the ring that is no port stays walled up. */
static gboolean
is_floor (const GdgSurroundings *self, Ground ground, GdgCell outside)
{
  const GdgGrid *grid = self->stage->grid;
  GdgCell ring = { CLAMP (outside.x, 0, grid->width - 1), CLAMP (outside.y, 0, grid->height - 1) };
  int far = MAX (ABS (outside.x - ring.x), ABS (outside.y - ring.y));
  gboolean is_in_line =
      gdg_bit_get (self->stage->port_plane, gdg_grid_index (grid, ring))
      && gdg_cell_equal (gdg_cell_move (outside, gdg_grid_inward (grid, ring), far), ring);

  if (self->wall == GDG_NONE)
    return TRUE;
  if (ground == GROUND_SOLID)
    return is_in_line;
  return far > 1 ? ground == GROUND_OPEN
                 : is_in_line || has_wall (self->stage, gdg_grid_index (grid, ring));
}

/* Flips in @board each bit that is set in @room, and not in @base if there is one, or vice versa.
 */
static void
overlay (const GdgSurroundings *self, const GdgWord *room, const GdgWord *base, GdgWord *board)
{
  const GdgScriptShape *shape = &self->stage->shape;

  for (guint at = 0; at < shape->n_words; at++)
    for (GdgWord changed = room[at] ^ (base != NULL ? base[at] : 0); changed != 0;)
      {
        guint cell =
            widen (self, at % shape->plane_words * GDG_WORD_BITS + gdg_word_pop (&changed));

        board[at / shape->plane_words * self->shape.plane_words + cell / GDG_WORD_BITS] ^=
            (GdgWord) 1 << cell % GDG_WORD_BITS;
      }
}

static GdgWord *
lay_ground (const GdgSurroundings *self, Ground ground)
{
  const GdgGrid *grid = self->stage->grid;
  GdgWord *board = g_new0 (GdgWord, self->shape.n_words);

  for (int y = -MARGIN; y < grid->height + MARGIN; y++)
    for (int x = -MARGIN; x < grid->width + MARGIN; x++)
      {
        GdgCell cell = { x, y };

        if (gdg_grid_contains (grid, cell))
          continue;
        gdg_script_board_put (grid->script, &self->shape, board, number_cell (self, cell),
                              gdg_script_get_backgrounds (grid->script)->objects[0]);
        if (!is_floor (self, ground, cell))
          gdg_script_board_put (grid->script, &self->shape, board, number_cell (self, cell),
                                self->wall);
      }
  overlay (self, self->stage->start, NULL, board);
  return board;
}

/* The cells of the ring, among the 64 of @word, that have more or less than is bare. */
static GdgWord
find_clutter (const GdgSurroundings *self, const GdgWord *room, guint word)
{
  GdgWord cells = 0;

  for (guint at = word; at < self->stage->shape.n_words; at += self->stage->shape.plane_words)
    cells |= room[at] ^ self->bare[at];
  return cells & self->ring_plane[word];
}

static gboolean
is_cluttered (const GdgSurroundings *self, const GdgWord *room)
{
  for (guint word = 0; word < self->stage->shape.plane_words; word++)
    if (find_clutter (self, room, word) != 0)
      return TRUE;
  return FALSE;
}

static void
find_bare_ring (GdgSurroundings *self)
{
  const GdgStage *stage = self->stage;
  const GdgScript *script = stage->grid->script;

  for (guint object = 0; object < gdg_script_get_n_objects (script); object++)
    if (!gdg_script_get_object (script, object)->is_wall
        && !gdg_script_set_has (gdg_script_get_backgrounds (script), object))
      memset (self->bare + (gsize) object * stage->shape.plane_words, 0,
              stage->shape.plane_words * sizeof (GdgWord));
  for (guint cell = 0; cell < gdg_grid_size (stage->grid); cell++)
    if (gdg_grid_count_edges (stage->grid, gdg_grid_cell (stage->grid, cell)) > 0)
      gdg_bit_set (self->ring_plane, cell);
}

static void
watch_round (GdgSurroundings *self, GdgCell centre, int distance)
{
  const GdgGrid *grid = self->stage->grid;

  for (int y = MAX (centre.y - distance, 0); y <= MIN (centre.y + distance, grid->height - 1); y++)
    for (int x = MAX (centre.x - distance, 0); x <= MIN (centre.x + distance, grid->width - 1); x++)
      if (ABS (x - centre.x) + ABS (y - centre.y) <= distance)
        gdg_bit_set (self->watched_plane, gdg_grid_index (grid, (GdgCell){ x, y }));
}

/* A cell of the ring is exposed unless it is a bare wall and must stay one. */
static void
find_watched_cells (GdgSurroundings *self)
{
  const GdgStage *stage = self->stage;
  GdgScriptReach reach = gdg_script_find_reach (stage->grid->script);

  for (guint cell = 0; cell < gdg_grid_size (stage->grid); cell++)
    {
      if (!gdg_bit_get (self->ring_plane, cell))
        continue;

      gboolean is_wall = has_wall (stage, cell);
      GdgWord clutter = find_clutter (self, stage->start, cell / GDG_WORD_BITS);
      if (is_wall && !reach.spreads && !gdg_bit_get (&clutter, cell % GDG_WORD_BITS))
        continue;
      self->has_exposed_wall |= is_wall;
      if (reach.distance != GDG_NONE)
        watch_round (self, gdg_grid_cell (stage->grid, cell), (int) reach.distance);
    }
  if (reach.distance == GDG_NONE && self->is_strict)
    memset (self->watched_plane, 0xff, stage->shape.plane_words * sizeof (GdgWord));
}

GdgSurroundings *
gdg_surroundings_new (const GdgStage *stage, GdgRun *run)
{
  GdgSurroundings *self = g_new0 (GdgSurroundings, 1);
  GdgScript *script = stage->grid->script;
  const GdgScriptFacts *facts = gdg_script_get_facts (script);
  guint width = stage->shape.width + 2 * MARGIN, height = stage->shape.height + 2 * MARGIN;
  guint plane_words = gdg_words_for (width * height);

  self->stage = stage;
  self->shape = (GdgScriptShape){ width, height, plane_words,
                                  plane_words * gdg_script_get_n_objects (script) };
  self->players = gdg_players_make (script, self->shape);
  self->runner = gdg_script_runner_new (script, &self->shape, run);
  gdg_script_runner_ignore_win_conditions (self->runner);
  self->wall = gdg_legend_find_wall (script);
  self->follows_agent = facts->player_line == 0;
  self->is_strict = self->follows_agent && facts->distant_line == 0 && facts->unattended_line == 0
                    && self->wall != GDG_NONE;
  self->real = g_new0 (GdgWord, self->shape.n_words);
  self->expected = g_new0 (GdgWord, self->shape.n_words);
  self->room_plane = g_new0 (GdgWord, plane_words);
  self->bare = gdg_stage_copy_board (stage, stage->start);
  self->ring_plane = g_new0 (GdgWord, stage->shape.plane_words);
  self->watched_plane = g_new0 (GdgWord, stage->shape.plane_words);

  for (guint cell = 0; cell < gdg_grid_size (stage->grid); cell++)
    gdg_bit_set (self->room_plane, widen (self, cell));
  find_bare_ring (self);
  find_watched_cells (self);
  return self;
}

void
gdg_surroundings_free (GdgSurroundings *self)
{
  gdg_script_runner_free (self->runner);
  for (Ground ground = 0; ground < N_GROUNDS; ground++)
    g_free (self->grounds[ground]);
  g_free (self->real);
  g_free (self->expected);
  g_free (self->room_plane);
  g_free (self->bare);
  g_free (self->ring_plane);
  g_free (self->watched_plane);
  g_free (self);
}

/* @agent is numbered as in the surroundings, and its cell is GDG_NONE if @room has the players. */
static void
surround (GdgSurroundings *self, Ground ground, const GdgWord *room, GdgAgent agent, GdgWord *board)
{
  if (self->grounds[ground] == NULL)
    self->grounds[ground] = lay_ground (self, ground);
  gdg_words_copy (board, self->grounds[ground], self->shape.n_words);
  overlay (self, room, self->stage->start, board);
  if (agent.cell != GDG_NONE)
    gdg_players_put (&self->players, board, agent);
}

/* Whether things end as @move says. Its agents are as for surround(). */
static gboolean
replay (GdgSurroundings *self, Ground ground, const GdgRoomMove *move)
{
  surround (self, ground, move->before, move->from, self->real);
  if ((gdg_script_runner_move (self->runner, self->real, move->move)
       & (GDG_SCRIPT_WIN_COMMAND | GDG_SCRIPT_TOO_LONG))
      != 0)
    return FALSE;
  surround (self, ground, move->after, move->to, self->expected);
  if (self->follows_agent)
    return gdg_words_equal (self->real, self->expected, self->shape.n_words);

  gdg_players_remove_all (&self->players, self->real);
  gdg_players_remove_all (&self->players, self->expected);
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

/* The agent in @form, outside @room, and the ground that it walks on. */
typedef struct
{
  Ground ground;
  const GdgWord *room;
  guint form;
} Stroll;

static gboolean
just_walks (GdgSurroundings *self, const Stroll *stroll, GdgCell from, GdgScriptMove move,
            GdgCell to)
{
  return replay (self, stroll->ground,
                 &(GdgRoomMove){ stroll->room,
                                 stroll->room,
                                 { number_cell (self, from), stroll->form },
                                 { number_cell (self, to), stroll->form },
                                 move });
}

/* Whether all moves from and to @cell, which is floor beside the ring, do what they would far from
 * any room. */
static gboolean
is_plain (GdgSurroundings *self, const Stroll *stroll, GdgCell cell)
{
  const GdgGrid *grid = self->stage->grid;

  for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
    {
      GdgCell next = gdg_cell_move (cell, way, 1);
      gboolean is_open = gdg_grid_contains (grid, next)
                             ? gdg_bit_get (self->stage->port_plane, gdg_grid_index (grid, next))
                             : is_floor (self, stroll->ground, next);

      if (!just_walks (self, stroll, cell, move_towards (way), is_open ? next : cell)
          || (is_open
              && !just_walks (self, stroll, next, move_towards (gdg_direction_opposite (way)),
                              cell)))
        return FALSE;
    }
  for (const char *letter = gdg_script_get_moves (grid->script) + GDG_N_DIRECTIONS; *letter != '\0';
       letter++)
    if (!just_walks (self, stroll, cell, (GdgScriptMove) *letter, cell))
      return FALSE;
  return TRUE;
}

static gboolean
is_near_ring (const GdgSurroundings *self, const GdgRoomMove *move)
{
  /* With no wall to hold the agent in, nothing can be tried, and the open edge is on trust. */
  if (self->wall == GDG_NONE)
    return FALSE;
  if (gdg_agent_is_sole (self->stage, move->from)
          ? gdg_bit_get (self->watched_plane, move->from.cell)
          : self->is_strict)
    return TRUE;
  return !self->is_strict
         && (is_cluttered (self, move->before) || is_cluttered (self, move->after));
}

static GdgAgent
widen_agent (const GdgSurroundings *self, GdgAgent agent)
{
  return (GdgAgent){ gdg_agent_is_sole (self->stage, agent) ? widen (self, agent.cell) : GDG_NONE,
                     agent.form };
}

gboolean
gdg_surroundings_agree (GdgSurroundings *self, guint port, const GdgRoomMove *move)
{
  const GdgStage *stage = self->stage;
  gboolean is_at_port = port != GDG_NONE && gdg_bit_get (self->ring_plane, stage->port_cells[port]);

  if (is_at_port && move->from.cell == stage->port_cells[port])
    {
      GdgCell cell = gdg_grid_cell (stage->grid, move->from.cell);
      GdgDirection out = gdg_direction_opposite (gdg_grid_inward (stage->grid, cell));

      if (move->move == move_towards (out))
        return gdg_words_equal (move->before, move->after, stage->shape.n_words)
               && (!self->follows_agent
                   || (move->to.cell == move->from.cell && move->to.form == move->from.form))
               && is_plain (self, &(Stroll){ GROUND_SOLID, move->before, move->from.form },
                            gdg_cell_move (cell, out, 1));
    }
  if (!is_at_port && !is_near_ring (self, move))
    return TRUE;

  GdgRoomMove real = { move->before, move->after, widen_agent (self, move->from),
                       widen_agent (self, move->to), move->move };
  return replay (self, GROUND_SOLID, &real)
         && (!self->is_strict || !self->has_exposed_wall || replay (self, GROUND_MOAT, &real));
}

gboolean
gdg_surroundings_can_pass_by (GdgSurroundings *self, const GdgWord *room, guint form)
{
  const GdgGrid *grid = self->stage->grid;

  for (guint word = 0; self->is_strict && word < self->stage->shape.plane_words; word++)
    for (GdgWord cells = find_clutter (self, room, word); cells != 0;)
      {
        GdgCell cell = gdg_grid_cell (grid, word * GDG_WORD_BITS + gdg_word_pop (&cells));

        for (Ground ground = GROUND_MOAT; ground < N_GROUNDS; ground++)
          for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
            {
              GdgCell beside = gdg_cell_move (cell, way, 1);

              if (!gdg_grid_contains (grid, beside) && is_floor (self, ground, beside)
                  && !is_plain (self, &(Stroll){ ground, room, form }, beside))
                return FALSE;
            }
      }
  return TRUE;
}
