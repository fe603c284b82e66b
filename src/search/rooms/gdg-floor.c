/* Finds the blocks that never move and the cells that the others may reach, a row at a time. Both
 * err towards live. On any other cell the agent only walks, so a stretch of them is one vertex. */
#include "search/rooms/gdg-floor.h"

#include "search/gdg-tuning.h"

/* A set of cells is a word for each row. Both are numbered from 1, so there is a margin. */
#define N_ROWS (GDG_MAX_FLOOR_SIDE + 3)

typedef struct
{
  int height;
  GdgWord inside; /* the columns within the ring */
  GdgWord *walls, *filled, *solid, *open, *live;
  GdgWord *unnumbered; /* cells of hallway */
  guint n_ports;
  GdgCell ports[GDG_N_LETTERS];
  guint8 vertices[N_ROWS][GDG_WORD_BITS]; /* set for numbered cells only */
} Plan;

gboolean
gdg_floor_init (GdgFloor *self, const GdgRoomSpace *space)
{
  const GdgRules *rules = &space->pattern->rules;
  GdgMechanic mechanic = rules->game->mechanic;
  gboolean pulls = mechanic == GDG_MECHANIC_MAY_PULL || mechanic == GDG_MECHANIC_MUST_PULL;

  *self = (GdgFloor){ space, mechanic, pulls, rules->strength };
  for (guint vertex = 0; vertex < GDG_PLAYABLE_VERTICES; vertex++)
    self->only[vertex] = (GdgVertices) 1 << vertex;
  for (guint i = 0; i < space->n_choices; i++)
    if (gdg_tiles_find (gdg_plain_tiles, (char) space->choices[i]) == NULL)
      return FALSE;
  for (guint letter = 0; letter < GDG_N_LETTERS; letter++)
    if (space->pattern->blocks[letter] != GDG_CARGO_NONE)
      return FALSE;
  return space->pattern->klass->has_tiles && mechanic != GDG_MECHANIC_OTHER
         && (rules->fixed_walls || (!pulls && rules->strength == 1));
}

static void
read_cells (Plan *plan, const GdgDraft *draft)
{
  const guint8 *cell = draft->cells;

  for (int y = 1; y <= draft->height; y++)
    {
      GdgWord walls = 0, blocks = 0, floor = 0;

      for (int x = 1; x <= draft->width; x++, cell++)
        {
          walls |= (GdgWord) (*cell == GDG_TILE_WALL) << x;
          blocks |= (GdgWord) (*cell == GDG_TILE_BLOCK) << x;
          floor |= (GdgWord) (*cell == GDG_TILE_FLOOR) << x;
        }
      plan->walls[y] = walls;
      plan->filled[y] = walls | blocks;
      for (GdgWord letters = gdg_low_bits ((guint) draft->width) << 1 & ~(walls | blocks | floor);
           letters != 0;)
        plan->ports[plan->n_ports++] = (GdgCell){ (int) gdg_word_pop (&letters), y };
    }
}

/* Against one push, a block stands if something stands beside it both ways. */
static void
find_solid (const GdgFloor *self, Plan *plan)
{
  gboolean has_fixed_walls = self->space->pattern->rules.fixed_walls;
  gboolean changed = !self->pulls && self->strength == 1;

  for (int y = 1; y <= plan->height; y++)
    plan->solid[y] = changed ? plan->filled[y] : plan->walls[y];
  while (changed)
    {
      changed = FALSE;
      for (int y = 2; y < plan->height; y++)
        {
          GdgWord row = plan->solid[y], fixed = has_fixed_walls ? plan->walls[y] : ~plan->inside;

          plan->solid[y] &=
              ((row << 1 | row >> 1) & (plan->solid[y - 1] | plan->solid[y + 1])) | fixed;
          changed |= plan->solid[y] != row;
        }
    }
}

/* Those between two ports, and those that a sketch says must be walls. */
static guint
count_loose_walls (const GdgFloor *self, const Plan *plan, const GdgDraft *draft)
{
  guint count = 0;

  if (self->space->pattern->rules.fixed_walls)
    return 0;
  for (const GdgCell *a = plan->ports; a < plan->ports + plan->n_ports; a++)
    for (const GdgCell *b = plan->ports; b < a; b++)
      count += (a->y == b->y && a->x == b->x + 2 && (a->y == 1 || a->y == plan->height))
               || (a->x == b->x && a->y == b->y + 2 && (a->x == 1 || a->x == draft->width));
  for (int y = 2; y < plan->height && self->space->is_free != NULL; y++)
    for (GdgWord loose = plan->walls[y] & ~plan->solid[y]; loose != 0;)
      {
        guint cell = (guint) ((y - 1) * draft->width) + gdg_word_pop (&loose) - 1;

        count += self->space->is_free[cell] ? 0 : 1;
      }
  return count;
}

static void
find_live (const GdgFloor *self, Plan *plan)
{
  const GdgWord *open = plan->open;
  GdgWord *live = plan->live;

  for (gboolean changed = TRUE; changed;)
    {
      changed = FALSE;
      for (int y = 2; y < plan->height; y++)
        {
          GdgWord row = live[y], reached;

          if (!self->pulls)
            reached = (row << 1 & open[y] << 2) | (row >> 1 & open[y] >> 2)
                      | (live[y - 1] & open[y - 2]) | (live[y + 1] & open[y + 2]);
          else
            reached = (row << 1 & open[y] >> 1) | (row >> 1 & open[y] << 1)
                      | (live[y - 1] & open[y + 1]) | (live[y + 1] & open[y - 1]);
          live[y] |= reached & open[y] & plan->inside;
          changed |= live[y] != row;
        }
    }
}

/* Keeps only the live cells within @reach steps of a block. */
static void
trim_live (Plan *plan, guint reach)
{
  GdgWord near[N_ROWS] = { 0 };

  for (int y = 2; y < plan->height; y++)
    near[y] = plan->live[y] & plan->filled[y];
  for (; reach > 0; reach--)
    for (GdgWord y = 2, above = 0; y < (guint) plan->height; y++)
      {
        GdgWord row = near[y];

        near[y] |= (row << 1 | row >> 1 | above | near[y + 1]) & plan->live[y];
        above = row;
      }
  memcpy (plan->live, near, (gsize) plan->height * sizeof (GdgWord));
}

static void
number_hallway (Plan *plan, int y, GdgWord seeds, guint8 vertex)
{
  GdgWord run = seeds & plan->unnumbered[y];

  if (run == 0)
    return;
  for (GdgWord before = 0; run != before;)
    {
      before = run;
      run |= (run << 1 | run >> 1) & plan->unnumbered[y];
    }
  plan->unnumbered[y] &= ~run;
  for (GdgWord cells = run; cells != 0;)
    plan->vertices[y][gdg_word_pop (&cells)] = vertex;
  number_hallway (plan, y - 1, run, vertex);
  number_hallway (plan, y + 1, run, vertex);
}

static inline guint8
find_vertex (GdgFloor *self, Plan *plan, int x, int y)
{
  if ((plan->unnumbered[y] >> x & 1) != 0)
    number_hallway (plan, y, (GdgWord) 1 << x, (guint8) self->n_vertices++);
  return (plan->open[y] >> x & 1) != 0 ? plan->vertices[y][x] : GDG_NO_VERTEX;
}

static inline guint64
stir (guint64 hash, guint64 value)
{
  hash = (hash ^ value) * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15);
  return hash ^ hash >> 32;
}

static void
link_cell (GdgFloor *self, Plan *plan, int x, int y)
{
  guint vertex = plan->vertices[y][x];
  guint64 word = plan->filled[y] >> x & 1;
  guint8 *next = self->next[vertex];

  self->is_filled[vertex] = (guint8) word;
  self->blocks |= self->only[vertex] & -(GdgVertices) word;
  next[GDG_UP] = find_vertex (self, plan, x, y - 1);
  next[GDG_RIGHT] = find_vertex (self, plan, x + 1, y);
  next[GDG_DOWN] = find_vertex (self, plan, x, y + 1);
  next[GDG_LEFT] = find_vertex (self, plan, x - 1, y);
  for (GdgDirection direction = 0; direction < GDG_N_DIRECTIONS; direction++)
    word = word << 8 | next[direction];
  self->signature = stir (self->signature, word);
}

static inline guint
get_letter (const GdgDraft *draft, GdgCell port)
{
  return draft->cells[(port.y - 1) * draft->width + port.x - 1] - (guint) 'A';
}

static inline GdgCell
find_inside (const GdgDraft *draft, GdgCell port)
{
  return (GdgCell){ CLAMP (port.x, 2, draft->width - 1), CLAMP (port.y, 2, draft->height - 1) };
}

static void
link_ports (GdgFloor *self, Plan *plan, const GdgDraft *draft)
{
  guint64 sum = 0;

  for (const GdgCell *port = plan->ports; port < plan->ports + plan->n_ports; port++)
    {
      guint letter = get_letter (draft, *port);
      GdgCell cell = find_inside (draft, *port);
      guint8 inside = find_vertex (self, plan, cell.x, cell.y);

      self->doors[letter] = find_vertex (self, plan, port->x, port->y);
      self->insides[letter] = inside < self->n_live ? inside : GDG_NO_VERTEX;
      sum += stir (letter + 1, (guint64) self->doors[letter] << 16 | self->insides[letter] << 8);
    }
  self->signature = stir (self->signature, sum);
}

static void
make_sets (GdgFloor *self)
{
  memset (self->around + self->n_live, 0, (self->n_vertices - self->n_live) * sizeof (GdgVertices));
  for (guint vertex = 0; vertex < self->n_live; vertex++)
    {
      GdgVertices around = 0;

      for (GdgDirection direction = 0; direction < GDG_N_DIRECTIONS; direction++)
        {
          guint other = self->next[vertex][direction];

          around |= self->only[other];
          self->around[other] |= self->only[vertex];
        }
      self->around[vertex] = around;
    }
}

static gboolean
suits_bitboard (const GdgFloor *self, const GdgDraft *draft)
{
  return gdg_floor_is_push_1 (self) && gdg_bitboard_fits (draft->width, draft->height);
}

static void
make_bitboard (GdgBitboard *board, const Plan *plan, const GdgDraft *draft)
{
  int stride = draft->width - 1;

  board->stride = (guint) stride;
  board->open = board->blocks = 0;
  for (int y = 2; y < draft->height; y++)
    {
      GdgWord open = plan->open[y] & plan->inside;

      board->open |= open >> 2 << (y - 2) * stride;
      board->blocks |= (open & plan->filled[y]) >> 2 << (y - 2) * stride;
    }
  for (const GdgCell *port = plan->ports; port < plan->ports + plan->n_ports; port++)
    {
      guint letter = get_letter (draft, *port);
      GdgCell door = find_inside (draft, *port);

      board->doors[letter] = gdg_bitboard_bit (door.x - 1, door.y - 1, board->stride);
      board->sides[letter] = port->y != door.y ? (port->y < door.y ? GDG_UP : GDG_DOWN)
                                               : (port->x < door.x ? GDG_LEFT : GDG_RIGHT);
    }
}

static void
write_map (const Plan *plan, const GdgDraft *draft, guint8 *vertices)
{
  memset (vertices, GDG_NO_VERTEX, gdg_draft_area (draft));
  for (int y = 1; y <= draft->height; y++, vertices += draft->width)
    for (GdgWord cells = plan->open[y] & ~plan->unnumbered[y]; cells != 0;)
      {
        guint x = gdg_word_pop (&cells);

        vertices[x - 1] = plan->vertices[y][x];
      }
}

gboolean
gdg_floor_lay (GdgFloor *self, const GdgDraft *draft, guint reach, guint8 *vertices)
{
  GdgWord rows[6 * N_ROWS];
  gsize count = (gsize) draft->height + 3;
  Plan plan;

  if (draft->width > GDG_MAX_FLOOR_SIDE || draft->height > GDG_MAX_FLOOR_SIDE)
    return FALSE;

  plan.height = draft->height;
  plan.inside = gdg_low_bits ((guint) draft->width - 2) << 2;
  plan.walls = memset (rows, 0, 6 * count * sizeof (GdgWord));
  plan.filled = rows + count;
  plan.solid = rows + 2 * count;
  plan.open = rows + 3 * count;
  plan.live = rows + 4 * count;
  plan.unnumbered = rows + 5 * count;
  plan.n_ports = 0;
  read_cells (&plan, draft);
  find_solid (self, &plan);
  self->n_loose_walls = count_loose_walls (self, &plan, draft);
  for (int y = 1; y <= draft->height; y++)
    {
      plan.open[y] = gdg_low_bits ((guint) draft->width) << 1 & ~plan.solid[y];
      plan.live[y] = plan.filled[y] & ~plan.solid[y];
    }
  find_live (self, &plan);
  if (reach > 0)
    trim_live (&plan, reach);

  self->n_live = 0;
  for (int y = 1; y <= draft->height; y++)
    {
      plan.unnumbered[y] = plan.open[y] & ~plan.live[y];
      for (GdgWord cells = plan.live[y]; cells != 0;)
        plan.vertices[y][gdg_word_pop (&cells)] = (guint8) self->n_live++;
    }
  if (self->n_live > GDG_MAX_FLOOR_VERTICES)
    return FALSE;

  self->n_vertices = self->n_live;
  self->signature = stir (self->n_loose_walls, G_MAXUINT32);
  self->blocks = 0;
  for (int y = 2; y < draft->height; y++)
    for (GdgWord cells = plan.live[y]; cells != 0;)
      link_cell (self, &plan, (int) gdg_word_pop (&cells), y);
  link_ports (self, &plan, draft);
  self->has_board = vertices == NULL && suits_bitboard (self, draft);
  if (vertices != NULL)
    write_map (&plan, draft, vertices);
  else if (self->has_board)
    make_bitboard (&self->board, &plan, draft);
  else if (self->n_vertices <= GDG_PLAYABLE_VERTICES)
    make_sets (self);
  return self->n_vertices <= GDG_MAX_FLOOR_VERTICES;
}

/* Each vertex takes in its neighbours' colours, as in the Weisfeiler-Leman test. Play depends
 * only on which neighbours are opposite each other. */
guint64
gdg_floor_hash_shape (const GdgFloor *self)
{
  guint64 colours[2][GDG_NO_VERTEX + 1] = { 0 }, sum = self->n_loose_walls;

  for (guint vertex = 0; vertex < self->n_live; vertex++)
    colours[0][vertex] = stir (1, 2 + 2 * self->is_filled[vertex]);
  for (guint vertex = self->n_live; vertex < self->n_vertices; vertex++)
    colours[0][vertex] = stir (1, 6);
  for (const char *letter = self->space->order; *letter != '\0'; letter++)
    {
      colours[0][self->doors[*letter - 'A']] += stir (0, (guint8) *letter);
      if (self->insides[*letter - 'A'] != GDG_NO_VERTEX)
        colours[0][self->insides[*letter - 'A']] += stir (0, (guint) *letter << 8);
    }
  for (guint round = 0; round < SHAPE_ROUNDS; round++)
    {
      const guint64 *old = colours[round % 2];
      guint64 *new = memcpy (colours[1 - round % 2], old, self->n_vertices * sizeof (guint64));

      for (guint vertex = 0; vertex < self->n_live; vertex++)
        {
          const guint8 *next = self->next[vertex];
          guint64 axes[2] = { stir (1, old[next[GDG_UP]] + old[next[GDG_DOWN]]),
                              stir (1, old[next[GDG_RIGHT]] + old[next[GDG_LEFT]]) };

          new[vertex] = stir (old[vertex], axes[0] + axes[1]);
          for (GdgDirection direction = 0; direction < GDG_N_DIRECTIONS; direction++)
            if (next[direction] >= self->n_live && next[direction] != GDG_NO_VERTEX)
              new[next[direction]] += stir (old[vertex], axes[direction % 2]);
        }
    }
  for (guint vertex = 0; vertex < self->n_vertices; vertex++)
    sum += stir (1, colours[SHAPE_ROUNDS % 2][vertex]);
  return sum;
}
