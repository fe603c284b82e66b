/* Past the terminals, a place is a cell for single steps and a vertex of the region graph for
 * expansions. In a game without regions, expansions go by cells too. */
#include "grid/gdg-room.h"

#include "grid/gdg-regions.h"

#define PUSH_IN GDG_NONE

#define MAX_WORDS_ON_STACK 64

typedef struct
{
  GdgConstruction parent;
  GdgBoard *board;
  GdgRegions regions;
  guint port_vertices[GDG_N_LETTERS];
} Room;

static guint
terminal_at (const Room *self, guint port, guint mode)
{
  return gdg_alphabet_terminal (self->parent.alphabet, port, mode);
}

static guint
cell_of_place (const Room *self, guint place)
{
  const GdgAlphabet *alphabet = self->parent.alphabet;

  return place < alphabet->n_terminals ? self->board->ports[alphabet->terminals[place].port].cell
                                       : place - alphabet->n_terminals;
}

static guint
vertex_of_place (const Room *self, guint place)
{
  const GdgAlphabet *alphabet = self->parent.alphabet;

  return place < alphabet->n_terminals ? self->port_vertices[alphabet->terminals[place].port]
                                       : place - alphabet->n_terminals;
}

static inline guint
place_of_cell (const Room *self, guint cell, gboolean by_region)
{
  guint port = self->board->squares[cell].port;

  if (by_region)
    return self->parent.alphabet->n_terminals + self->regions.vertex_at[cell];
  return port != GDG_NONE ? terminal_at (self, port, GDG_MODE_WALK)
                          : self->parent.alphabet->n_terminals + cell;
}

static inline void
try_step (const Room *self, const GdgWord *state, guint from, GdgStep step, gboolean by_region,
          GdgMoves *out)
{
  GdgWord *next = gdg_moves_add (out, GDG_MOVE_GO, 0, gdg_room_make_action (from, step), state);
  GdgMove *move = &out->moves[out->length - 1];
  guint to;
  GdgStepOutcome outcome = gdg_board_step (self->board, next, from, step, &to);
  guint port = outcome == GDG_STEP_EXPELLED ? self->board->squares[to].port : GDG_NONE;

  if (outcome == GDG_STEP_REFUSED)
    out->length--;
  else if (outcome != GDG_STEP_EXPELLED)
    move->target = place_of_cell (self, to, by_region);
  else if (gdg_board_lets_out (self->board, port))
    *move = (GdgMove){ GDG_MOVE_PUSH_OUT, terminal_at (self, port, GDG_MODE_PUSH), move->action };
  else
    *move = (GdgMove){ GDG_MOVE_ESCAPE, self->board->ports[port].escape, move->action };
}

/* Returns whether @place is a :push terminal, from which nothing else can be done. */
static gboolean
try_push_in (const Room *self, const GdgWord *state, guint place, GdgMoves *out)
{
  const GdgAlphabet *alphabet = self->parent.alphabet;

  if (place >= alphabet->n_terminals || !gdg_alphabet_is_push (alphabet, place))
    return FALSE;

  guint port = alphabet->terminals[place].port;
  GdgAction action = { self->board->ports[port].cell, PUSH_IN };
  if (!gdg_board_push_in (
          self->board,
          gdg_moves_add (out, GDG_MOVE_GO, terminal_at (self, port, GDG_MODE_WALK), action, state),
          port))
    out->length--;
  return TRUE;
}

static inline void
link_port (const Room *self, const GdgWord *state, guint port, GdgMoves *out)
{
  gdg_moves_add (out, GDG_MOVE_LINK, terminal_at (self, port, GDG_MODE_WALK), (GdgAction){ 0 },
                 state);

  if (self->board->ports[port].escape != GDG_NONE && gdg_board_leaks_at (self->board, state, port))
    gdg_moves_add (out, GDG_MOVE_ESCAPE, self->board->ports[port].escape, (GdgAction){ 0 }, state);
}

static void
room_step (const GdgConstruction *construction, const GdgWord *state, guint place, GdgMoves *out)
{
  const Room *self = (const Room *) construction;
  guint cell = cell_of_place (self, place);

  if (try_push_in (self, state, place, out))
    return;
  for (GdgDirection direction = 0; direction < GDG_N_DIRECTIONS; direction++)
    for (guint choice = 0, most = gdg_board_count_choices (self->board, state, cell, direction);
         choice <= most; choice++)
      try_step (self, state, cell, (GdgStep){ direction, choice }, FALSE, out);
}

static void
room_expand_cell (const GdgConstruction *construction, const GdgWord *state, guint place,
                  GdgMoves *out)
{
  room_step (construction, state, place, out);
  if (gdg_construction_is_exit (construction, place))
    link_port ((const Room *) construction, state, construction->alphabet->terminals[place].port,
               out);
}

/* The first port in a region stands for it, or else its first vertex. */
static inline guint
home_of_region (const Room *self, const GdgWord *region)
{
  guint word = 0;

  for (guint port = 0; port < self->parent.alphabet->n_ports; port++)
    if (gdg_bit_get (region, self->port_vertices[port]))
      return terminal_at (self, port, GDG_MODE_WALK);
  while (region[word] == 0)
    word++;
  return self->parent.alphabet->n_terminals + word * GDG_WORD_BITS
         + (guint) __builtin_ctzll (region[word]);
}

static inline void
try_piece (const Room *self, const GdgWord *state, guint cell, const GdgWord *region, GdgMoves *out)
{
  for (GdgDirection side = 0; side < GDG_N_DIRECTIONS; side++)
    {
      guint beside = gdg_board_next (self->board, cell, side);

      if (beside == GDG_NONE || !gdg_bit_get (region, self->regions.vertex_at[beside]))
        continue;
      if (gdg_board_next (self->board, cell, gdg_direction_opposite (side)) != GDG_NONE)
        try_step (self, state, beside, (GdgStep){ gdg_direction_opposite (side), 0 }, TRUE, out);
      for (guint choice = gdg_board_count_choices (self->board, state, beside, side); choice > 0;
           choice--)
        try_step (self, state, beside, (GdgStep){ side, choice }, TRUE, out);
    }
}

/* Room for two sets of vertices, or NULL if they fit on the stack. */
static GdgWord *
allocate_large_sets (const Room *self)
{
  gsize n_words = self->regions.n_words;

  return n_words > MAX_WORDS_ON_STACK ? g_new (GdgWord, 2 * n_words) : NULL;
}

static void
room_expand_region (const GdgConstruction *construction, const GdgWord *state, guint place,
                    GdgMoves *out)
{
  const Room *self = (const Room *) construction;
  GdgWord few[2 * MAX_WORDS_ON_STACK];
  g_autofree GdgWord *many = allocate_large_sets (self);
  GdgWord *region = many != NULL ? many : few, *border = region + self->regions.n_words;

  if (try_push_in (self, state, place, out))
    return;
  gdg_regions_flood (&self->regions, state, vertex_of_place (self, place), region, border);
  out->home = home_of_region (self, region);

  for (guint port = 0; port < construction->alphabet->n_ports; port++)
    if (gdg_bit_get (region, self->port_vertices[port]))
      link_port (self, state, port, out);
  for (guint word = 0; word < self->regions.n_words; word++)
    while (border[word] != 0)
      try_piece (self, state,
                 self->regions.cell_at[word * GDG_WORD_BITS + gdg_word_pop (&border[word])], region,
                 out);
}

static guint
room_settle (const GdgConstruction *construction, const GdgWord *state, guint place)
{
  const Room *self = (const Room *) construction;
  GdgWord few[2 * MAX_WORDS_ON_STACK];
  g_autofree GdgWord *many = allocate_large_sets (self);
  GdgWord *region = many != NULL ? many : few;

  if (place < construction->alphabet->n_terminals
      && gdg_alphabet_is_push (construction->alphabet, place))
    return place;
  gdg_regions_flood (&self->regions, state, vertex_of_place (self, place), region,
                     region + self->regions.n_words);
  return home_of_region (self, region);
}

static gboolean
room_is_finished (const GdgConstruction *construction, const GdgWord *state)
{
  const GdgBoard *board = ((const Room *) construction)->board;

  return board->grid->rules.game->is_finished (board, state);
}

/* With every piece gone, only walls part the ports. */
static void
room_find_zones (const GdgConstruction *construction, guint *zones)
{
  const Room *self = (const Room *) construction;
  guint n_words = self->regions.n_words;
  g_autofree GdgWord *empty = g_new0 (GdgWord, construction->n_words + n_words);
  g_autofree GdgWord *region = g_new0 (GdgWord, 2 * (gsize) n_words);

  if (!gdg_rules_allow (&self->board->grid->rules, GDG_SHORTCUT_SINGLE_STEPS))
    return;
  for (guint port = 0; port < construction->alphabet->n_ports; port++)
    {
      gdg_regions_flood (&self->regions, empty, self->port_vertices[port], region,
                         region + n_words);
      while (!gdg_bit_get (region, self->port_vertices[zones[port]]))
        zones[port]++;
    }
}

static void
room_clear (GdgConstruction *construction)
{
  Room *self = (Room *) construction;

  gdg_regions_clear (&self->regions);
  gdg_board_free (self->board);
}

static const GdgConstructionClass region_class = { .expand = room_expand_region,
                                                   .settle = room_settle,
                                                   .step = room_step,
                                                   .is_finished = room_is_finished,
                                                   .find_zones = room_find_zones,
                                                   .clear = room_clear };

static const GdgConstructionClass cell_class = { .expand = room_expand_cell,
                                                 .step = room_step,
                                                 .is_finished = room_is_finished,
                                                 .find_zones = room_find_zones,
                                                 .clear = room_clear };

static GdgConstruction *
room_new (GdgBoard *board, GdgAlphabet *alphabet)
{
  gboolean by_region =
      gdg_rules_allow (&board->grid->rules, GDG_SHORTCUT_SINGLE_STEPS | GDG_SHORTCUT_REGIONS);
  Room *self = gdg_construction_new (by_region ? &region_class : &cell_class, sizeof (Room),
                                     alphabet, board->n_bits);

  self->board = board;
  gdg_regions_init (&self->regions, board);
  for (guint port = 0; port < alphabet->n_ports; port++)
    self->port_vertices[port] = self->regions.vertex_at[board->ports[port].cell];
  gdg_words_copy (self->parent.start, board->start, board->n_words);
  self->parent.n_places =
      alphabet->n_terminals + (by_region ? self->regions.n_vertices : gdg_grid_size (board->grid));
  self->parent.can_be_unfinished =
      board->grid->rules.game->is_finished != NULL && board->n_goals > 0;
  self->parent.n_escapes = board->n_escapes;
  return &self->parent;
}

GdgConstruction *
gdg_room_new (const GdgGrid *grid)
{
  g_autoptr (GdgAlphabet) alphabet = gdg_grid_make_alphabet (grid);

  return room_new (gdg_board_new (grid), alphabet);
}

GdgConstruction *
gdg_room_new_for_board (GdgBoard *board)
{
  g_auto (GStrv) names = g_new0 (char *, board->n_ports + 1);

  for (guint port = 0; port < board->n_ports; port++)
    names[port] = g_strdup_printf ("%c", 'a' + port);

  g_autoptr (GdgAlphabet) alphabet = gdg_alphabet_new ((const char *const *) names, NULL);
  for (guint port = 0; port < board->n_ports; port++)
    alphabet->cargo[port] = board->ports[port].cargo;
  return room_new (board, alphabet);
}

const GdgBoard *
gdg_room_get_board (const GdgConstruction *construction)
{
  return construction->klass->step == room_step ? ((const Room *) construction)->board : NULL;
}

gboolean
gdg_room_read_action (GdgAction action, GdgStep *step)
{
  *step = (GdgStep){ action.to % GDG_N_DIRECTIONS, action.to / GDG_N_DIRECTIONS };
  return action.to != PUSH_IN;
}
