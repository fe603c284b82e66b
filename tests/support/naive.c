#include "support/naive.h"

#define MAX_NODES 60000
/* A node has four digits for its cell. */
#define MAX_CELLS 10000

typedef enum
{
  REFUSED,
  MOVED,
  EXPELLED
} Result;

static const int dx[] = { 0, 1, 0, -1 }, dy[] = { -1, 0, 1, 0 };

/* Pathology's own description of its one-way blocks, as the ways that each moves. */
static gboolean
moves_that_way (char tile, int way)
{
  static const char *const blocks[] = { "<L",  "^U",  ">R",    "vD",   "aUL",  "bUR",
                                        "cDR", "dDL", "eURD",  "fRDL", "gUDL", "hURL",
                                        "iLR", "jUD", "$URDL", "#URDL" };

  for (gsize i = 0; i < G_N_ELEMENTS (blocks); i++)
    if (blocks[i][0] == tile)
      return strchr (blocks[i] + 1, "URDL"[way]) != NULL;
  return FALSE;
}

static gboolean
on_ring (const GdgGrid *grid, int cell)
{
  return cell % grid->width == 0 || cell % grid->width == grid->width - 1 || cell < grid->width
         || cell >= (grid->height - 1) * grid->width;
}

/* -1 outside the grid. */
static int
beside (const GdgGrid *grid, int cell, int way)
{
  int x = cell % grid->width + dx[way], y = cell / grid->width + dy[way];

  return x < 0 || y < 0 || x >= grid->width || y >= grid->height ? -1 : y * grid->width + x;
}

static gboolean
is_block (const GdgGrid *grid, const char *tiles, int cell)
{
  return cell >= 0 && !on_ring (grid, cell) && tiles[cell] != '.' && tiles[cell] != 'o'
         && (tiles[cell] != '#' || !grid->rules.fixed_walls);
}

static Result
push (const GdgGrid *grid, char *tiles, int first, int way, int *exit)
{
  int step = dy[way] * grid->width + dx[way], length = 0;

  while (is_block (grid, tiles, first + length * step))
    length++;
  if ((guint) length > grid->rules.strength || !moves_that_way (tiles[first], way))
    return REFUSED;

  for (gboolean has_moved = FALSE;; has_moved = TRUE, first += step)
    {
      int front = first + length * step;

      if (tiles[front] != '.' && tiles[front] != 'o' && !g_ascii_isupper (tiles[front]))
        return has_moved ? MOVED : REFUSED;
      if (tiles[front] == '.')
        tiles[front] = tiles[front - step];
      else if (tiles[front] == 'o')
        tiles[front] = '.';
      for (int cell = front - step; cell != first; cell -= step)
        tiles[cell] = tiles[cell - step];
      tiles[first] = '.';
      *exit = front;
      if (g_ascii_isupper (tiles[front]))
        return EXPELLED;
      if (!g_str_equal (grid->rules.game->name, "pushpush"))
        return MOVED;
    }
}

static Result
take_step (const GdgGrid *grid, char *tiles, int from, int way, guint pulled, int *exit)
{
  const char *game = grid->rules.game->name;
  int to = beside (grid, from, way);

  if (to < 0 || (on_ring (grid, from) && on_ring (grid, to)))
    return REFUSED;
  if (is_block (grid, tiles, to) && pulled == 0 && !g_str_has_prefix (game, "pull"))
    return push (grid, tiles, to, way, exit);
  if (tiles[to] != '.' && !g_ascii_isupper (tiles[to]))
    return REFUSED;

  guint most = g_str_equal (game, "pull!") ? grid->rules.strength : pulled, count = 0;
  if (pulled > 0 && (!g_str_equal (game, "pull?") || pulled > grid->rules.strength))
    return REFUSED;
  for (int cell = from; count < most && is_block (grid, tiles, beside (grid, cell, (way + 2) % 4));
       count++)
    {
      int behind = beside (grid, cell, (way + 2) % 4);

      tiles[cell] = tiles[behind];
      tiles[behind] = '.';
      cell = behind;
    }
  return count < pulled ? REFUSED : MOVED;
}

static char *
start_tiles (const GdgGrid *grid)
{
  char *tiles = g_strndup (grid->tiles, gdg_grid_size (grid));

  for (int cell = 0; tiles[cell] != '\0'; cell++)
    if (tiles[cell] == '#' && is_block (grid, tiles, cell))
      tiles[cell] = '$';
  return tiles;
}

static int
inside_port (const GdgGrid *grid, int port)
{
  for (int way = 0;; way++)
    if (beside (grid, port, way) >= 0 && !on_ring (grid, beside (grid, port, way)))
      return beside (grid, port, way);
}

/* A node is the agent's cell in four digits, then the tiles. */
typedef struct
{
  const GdgGrid *grid;
  GPtrArray *nodes;
  GHashTable *seen;
  GHashTable *exits; /* from a terminal's name to a set of tiles */
  guint escapes;     /* by letter */
  gsize effort;
} Search;

static GHashTable *
set_new (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
}

static void
begin (Search *self)
{
  self->nodes = g_ptr_array_new ();
  self->seen = set_new ();
  self->exits =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) g_hash_table_unref);
}

static void
end (Search *self)
{
  g_ptr_array_unref (self->nodes);
  g_hash_table_unref (self->seen);
  g_hash_table_unref (self->exits);
}

static void
reach (Search *self, int cell, const char *tiles)
{
  g_autofree char *node = g_strdup_printf ("%04d%s", cell, tiles);

  if (g_hash_table_contains (self->seen, node))
    return;
  g_ptr_array_add (self->nodes, node);
  g_hash_table_add (self->seen, g_steal_pointer (&node));
}

static void
leave (Search *self, char letter, const char *suffix, const char *tiles)
{
  g_autofree char *name = g_strdup_printf ("%c%s", letter, suffix);

  if (!g_hash_table_contains (self->exits, name))
    g_hash_table_insert (self->exits, g_strdup (name), set_new ());
  g_hash_table_add (g_hash_table_lookup (self->exits, name), g_strdup (tiles));
}

static int
cell_of (const char *node)
{
  return (node[0] - '0') * 1000 + (node[1] - '0') * 100 + (node[2] - '0') * 10 + node[3] - '0';
}

static void
expand (Search *self, const char *node)
{
  const GdgGrid *grid = self->grid;
  const char *tiles = node + 4;
  int cell = cell_of (node), exit = 0;

  self->effort++;
  if (g_ascii_isupper (tiles[cell]))
    {
      leave (self, tiles[cell], "", tiles);
      if (g_str_has_prefix (grid->rules.game->name, "pull")
          && is_block (grid, tiles, inside_port (grid, cell)))
        self->escapes |= 1U << (tiles[cell] - 'A');
    }
  for (int way = 0; way < 4; way++)
    for (guint pulled = 0; pulled <= (g_str_equal (grid->rules.game->name, "pull?") ? 6 : 0);
         pulled++)
      {
        g_autofree char *next = g_strdup (tiles);
        Result result = take_step (grid, next, cell, way, pulled, &exit);

        if (result == MOVED)
          reach (self, beside (grid, cell, way), next);
        else if (result == EXPELLED && (grid->blocks[next[exit] - 'A'] & GDG_CARGO_OUT) != 0)
          leave (self, next[exit], ":push", next);
        else if (result == EXPELLED)
          self->escapes |= 1U << (next[exit] - 'A');
      }
}

static void
enter (Search *self, GStrv configurations, const char *terminal)
{
  for (; *configurations != NULL; configurations++)
    {
      g_autofree char *tiles = g_strdup (*configurations);
      int port = (int) (strchr (tiles, terminal[0]) - tiles),
          inside = inside_port (self->grid, port);

      if (terminal[1] != '\0'
          && (tiles[inside] != '.' || (self->grid->blocks[terminal[0] - 'A'] & GDG_CARGO_IN) == 0))
        continue;
      if (terminal[1] != '\0')
        tiles[inside] = '$';
      reach (self, port, tiles);
    }
  for (guint i = 0; i < self->nodes->len && self->effort < MAX_NODES; i++)
    expand (self, self->nodes->pdata[i]);
}

static int
compare_strings (const void *a, const void *b)
{
  return strcmp (*(char *const *) a, *(char *const *) b);
}

static char *
name_subset (GHashTable *set)
{
  guint count;
  g_autofree gpointer *members = g_hash_table_get_keys_as_array (set, &count);

  qsort (members, count, sizeof (char *), compare_strings);
  return g_strjoinv (" ", (GStrv) members);
}

/* Two states differ if some traversal is allowed in one only, or leads to states that differ. */
static void
assert_minimal (const GdgAutomaton *gadget)
{
  guint n = gadget->n_states, n_terminals = gadget->alphabet->n_terminals, n_classes = 1;
  g_autofree guint *class = g_new0 (guint, n);

  for (guint before = 0; before != n_classes;)
    {
      g_autoptr (GHashTable) numbers = set_new ();
      g_autofree guint *old = g_memdup2 (class, n * sizeof (guint));

      before = n_classes;
      for (guint state = 0; state < n; state++)
        {
          g_autoptr (GString) signature = g_string_new (NULL);

          for (guint letter = 0; letter < n_terminals * n_terminals; letter++)
            {
              guint32 next =
                  gdg_automaton_step (gadget, state,
                                      (GdgTraversal){ (guint16) (letter / n_terminals),
                                                      (guint16) (letter % n_terminals) });

              g_string_append_printf (signature, "%u ", next == GDG_NONE ? 0 : old[next] + 1);
            }
          if (!g_hash_table_contains (numbers, signature->str))
            g_hash_table_insert (numbers, g_strdup (signature->str),
                                 GUINT_TO_POINTER (g_hash_table_size (numbers)));
          class[state] = GPOINTER_TO_UINT (g_hash_table_lookup (numbers, signature->str));
        }
      n_classes = g_hash_table_size (numbers);
    }
  g_assert_cmpuint (n_classes, ==, n);
}

gboolean
naive_assert_gadget (const GdgGrid *grid, const GdgAutomaton *gadget, const guint8 *escapes)
{
  const GdgAlphabet *alphabet = gadget->alphabet;
  g_autoptr (GHashTable) state_of = set_new ();
  g_autoptr (GPtrArray) subsets = g_ptr_array_new ();
  Search search = { .grid = grid };

  if (gdg_grid_size (grid) > MAX_CELLS)
    return FALSE;
  g_ptr_array_add (subsets, start_tiles (grid));
  g_hash_table_insert (state_of, subsets->pdata[0], NULL);
  for (guint i = 0; i < subsets->len; i++)
    for (guint entry = 0; entry < alphabet->n_terminals; entry++)
      {
        g_auto (GStrv) configurations = g_strsplit (subsets->pdata[i], " ", -1);

        begin (&search);
        enter (&search, configurations, alphabet->terminals[entry].name);
        for (guint exit = 0; exit < alphabet->n_terminals && search.effort < MAX_NODES; exit++)
          {
            GHashTable *targets =
                g_hash_table_lookup (search.exits, alphabet->terminals[exit].name);
            guint32 state = gdg_automaton_step (
                gadget, GPOINTER_TO_UINT (g_hash_table_lookup (state_of, subsets->pdata[i])),
                (GdgTraversal){ (guint16) entry, (guint16) exit });
            g_autofree char *subset = targets != NULL ? name_subset (targets) : NULL;

            g_assert_cmpint (targets != NULL, ==, state != GDG_NONE);
            if (subset != NULL && g_hash_table_contains (state_of, subset))
              g_assert_cmpuint (GPOINTER_TO_UINT (g_hash_table_lookup (state_of, subset)), ==,
                                state);
            else if (subset != NULL)
              {
                g_ptr_array_add (subsets, subset);
                g_hash_table_insert (state_of, g_steal_pointer (&subset), GUINT_TO_POINTER (state));
              }
          }
        end (&search);
        if (search.effort >= MAX_NODES)
          return FALSE;
      }

  for (guint port = 0; escapes != NULL && port < alphabet->n_ports; port++)
    g_assert_cmpint (escapes[port], ==, search.escapes >> (alphabet->ports[port][0] - 'A') & 1);
  assert_minimal (gadget);
  return TRUE;
}

static gboolean
is_won (const GdgGrid *grid, const char *node)
{
  if (!g_str_has_prefix (grid->rules.game->name, "soko"))
    return (grid->marks[cell_of (node)] & GDG_MARK_GOAL) != 0;
  for (int cell = 0; cell < grid->width * grid->height; cell++)
    if ((grid->marks[cell] & GDG_MARK_GOAL) != 0 && !is_block (grid, node + 4, cell))
      return FALSE;
  return TRUE;
}

int
naive_solve (const GdgGrid *grid)
{
  g_autofree char *tiles = start_tiles (grid);
  Search search = { .grid = grid };
  int found = -1;

  begin (&search);
  for (int cell = 0; tiles[cell] != '\0'; cell++)
    if ((grid->marks[cell] & GDG_MARK_START) != 0)
      reach (&search, cell, tiles);
  for (guint i = 0, level_end = 1, steps = 0; i < search.nodes->len && found == -1; i++)
    {
      if (i == level_end)
        {
          level_end = search.nodes->len;
          steps++;
        }
      if (is_won (grid, search.nodes->pdata[i]))
        found = (int) steps;
      else if (i >= MAX_NODES)
        found = -2;
      else
        expand (&search, search.nodes->pdata[i]);
    }
  end (&search);
  return found;
}

void
naive_assert_replays (const GdgPlay *play)
{
  const GdgGrid *grid = play->grid;
  g_autofree char *tiles = start_tiles (grid);

  for (guint i = 1; i < play->moments->len; i++)
    {
      const GdgMoment *now = gdg_play_get_moment (play, i);
      int exit;

      if (now->is_step)
        g_assert_cmpint (take_step (grid, tiles, (int) now[-1].agent, (int) now->step.direction,
                                    now->step.choice, &exit),
                         ==, now->agent == GDG_NONE ? EXPELLED : MOVED);
      else if (now->shifted)
        {
          g_assert_cmpint (tiles[inside_port (grid, (int) now->agent)], ==, '.');
          tiles[inside_port (grid, (int) now->agent)] = '$';
        }
      else
        g_assert_true (
            g_ascii_isupper (tiles[now->agent != GDG_NONE ? now->agent : now[-1].agent]));
    }
}
