#include "grid/gdg-regions.h"

#define MAX_VERTICES_ON_STACK 4096

#define MAX_SET_WORDS 2

static void
spread_vertex (GdgRegions *self, const GdgBoard *board, guint first, guint *waiting)
{
  guint n_waiting = 0;

  self->vertex_at[first] = self->n_vertices++;
  waiting[n_waiting++] = first;
  while (n_waiting > 0)
    {
      const GdgSquare *square = &board->squares[waiting[--n_waiting]];

      for (GdgDirection direction = 0; direction < GDG_N_DIRECTIONS; direction++)
        {
          guint next = square->next[direction];

          if (next != GDG_NONE && self->vertex_at[next] == GDG_NONE)
            {
              self->vertex_at[next] = self->vertex_at[first];
              waiting[n_waiting++] = next;
            }
        }
    }
}

static void
join_vertices (GdgRegions *self, const GdgBoard *board)
{
  guint size = gdg_grid_size (board->grid);
  g_autofree GdgWord *edges = g_new0 (GdgWord, (gsize) size * GDG_N_DIRECTIONS);
  gsize n_edges = 0;

  for (guint cell = 0; cell < size; cell++)
    for (GdgDirection direction = 0; direction < GDG_N_DIRECTIONS; direction++)
      {
        guint next = gdg_board_next (board, cell, direction);

        if (next != GDG_NONE && self->vertex_at[next] != self->vertex_at[cell])
          edges[n_edges++] = gdg_pair (self->vertex_at[cell], self->vertex_at[next]);
      }
  n_edges = gdg_words_sort_unique (edges, n_edges);

  self->first_neighbour = g_new0 (guint32, self->n_vertices + 1);
  self->neighbours = g_new0 (guint32, n_edges + 1);
  if (self->n_words <= MAX_SET_WORDS)
    self->neighbour_sets = g_new0 (GdgWord, (gsize) self->n_vertices * self->n_words + 1);
  for (gsize i = 0; i < n_edges; i++)
    {
      self->first_neighbour[gdg_pair_high (edges[i]) + 1]++;
      self->neighbours[i] = gdg_pair_low (edges[i]);
      if (self->neighbour_sets != NULL)
        gdg_bit_set (self->neighbour_sets + (gsize) gdg_pair_high (edges[i]) * self->n_words,
                     self->neighbours[i]);
    }
  for (guint vertex = 0; vertex < self->n_vertices; vertex++)
    self->first_neighbour[vertex + 1] += self->first_neighbour[vertex];
}

void
gdg_regions_init (GdgRegions *self, const GdgBoard *board)
{
  guint size = gdg_grid_size (board->grid);
  g_autofree guint *waiting = g_new0 (guint, size);

  *self = (GdgRegions){ .n_vertices = board->n_slots,
                        .vertex_at = g_new0 (guint32, size),
                        .cell_at = g_new0 (guint32, board->n_slots + 1) };
  for (guint cell = 0; cell < size; cell++)
    {
      self->vertex_at[cell] = board->squares[cell].slot;
      if (self->vertex_at[cell] != GDG_NONE)
        self->cell_at[self->vertex_at[cell]] = cell;
    }
  for (guint cell = 0; cell < size; cell++)
    if (self->vertex_at[cell] == GDG_NONE && !board->squares[cell].is_wall)
      spread_vertex (self, board, cell, waiting);

  self->n_words = gdg_words_for (self->n_vertices);
  self->live = g_new0 (GdgWord, self->n_words);
  for (guint slot = 0; slot < board->n_slots; slot++)
    gdg_bit_set (self->live, slot);
  join_vertices (self, board);
}

void
gdg_regions_clear (GdgRegions *self)
{
  g_free (self->vertex_at);
  g_free (self->cell_at);
  g_free (self->live);
  g_free (self->first_neighbour);
  g_free (self->neighbours);
  g_free (self->neighbour_sets);
}

/* The state may be shorter than the vertex set, or go on with the kinds of pieces. */
static inline GdgWord
filled_word (const GdgRegions *self, const GdgWord *state, guint word)
{
  return self->live[word] != 0 ? state[word] & self->live[word] : 0;
}

static void
flood_one_word (const GdgRegions *self, const GdgWord *state, guint vertex, GdgWord *region,
                GdgWord *border)
{
  GdgWord filled = filled_word (self, state, 0), seen = (GdgWord) 1 << vertex, front = seen;

  while (front != 0)
    {
      GdgWord reached = 0;

      while (front != 0)
        reached |= self->neighbour_sets[gdg_word_pop (&front)];
      front = reached & ~(seen | filled);
      seen |= reached;
    }
  *region = seen & ~filled;
  *border = seen & filled;
}

static void
flood_two_words (const GdgRegions *self, const GdgWord *state, guint vertex, GdgWord *region,
                 GdgWord *border)
{
  GdgWord filled[] = { filled_word (self, state, 0), filled_word (self, state, 1) };
  GdgWord seen[2] = { 0 }, front[2] = { 0 };

  gdg_bit_set (seen, vertex);
  gdg_bit_set (front, vertex);
  while ((front[0] | front[1]) != 0)
    {
      GdgWord reached[2] = { 0 };

      for (gsize from = 0; from < 2; from++)
        while (front[from] != 0)
          {
            const GdgWord *neighbours =
                self->neighbour_sets + 2 * (from * GDG_WORD_BITS + gdg_word_pop (&front[from]));

            reached[0] |= neighbours[0];
            reached[1] |= neighbours[1];
          }
      for (guint w = 0; w < 2; w++)
        {
          front[w] = reached[w] & ~(seen[w] | filled[w]);
          seen[w] |= reached[w];
        }
    }
  for (guint w = 0; w < 2; w++)
    {
      region[w] = seen[w] & ~filled[w];
      border[w] = seen[w] & filled[w];
    }
}

static void
flood_lists (const GdgRegions *self, const GdgWord *state, guint vertex, GdgWord *region,
             GdgWord *border)
{
  guint32 few[MAX_VERTICES_ON_STACK];
  g_autofree guint32 *many =
      self->n_vertices > MAX_VERTICES_ON_STACK ? g_new (guint32, self->n_vertices) : NULL;
  guint32 *waiting = many != NULL ? many : few;
  guint n_waiting = 0;

  memset (region, 0, self->n_words * sizeof (GdgWord));
  memset (border, 0, self->n_words * sizeof (GdgWord));
  gdg_bit_set (region, vertex);
  waiting[n_waiting++] = vertex;
  while (n_waiting > 0)
    {
      guint from = waiting[--n_waiting];

      for (guint32 i = self->first_neighbour[from]; i < self->first_neighbour[from + 1]; i++)
        {
          guint to = self->neighbours[i];

          if (gdg_bit_get (self->live, to) && gdg_bit_get (state, to))
            gdg_bit_set (border, to);
          else if (!gdg_bit_get (region, to))
            {
              gdg_bit_set (region, to);
              waiting[n_waiting++] = to;
            }
        }
    }
}

void
gdg_regions_flood (const GdgRegions *self, const GdgWord *state, guint vertex, GdgWord *region,
                   GdgWord *border)
{
  if (self->n_words == 1)
    flood_one_word (self, state, vertex, region, border);
  else if (self->n_words == 2)
    flood_two_words (self, state, vertex, region, border);
  else
    flood_lists (self, state, vertex, region, border);
}
