#include "grid/solver/gdg-patterns.h"

/* The children of a node lie side by side, so one cache line serves to reject several. The roots
 * come first, one a cell. A run that fills up moves to the end with twice the room. */
typedef struct
{
  guint32 children;
  guint16 n_children;
  guint16 slot;
  guint16 bound, best_below;
} Node;

gboolean
gdg_patterns_init (GdgPatterns *self, const GdgBoard *board, GdgRun *run)
{
  self->board = board;
  self->nodes = GDG_VECTOR (run, Node);
  for (guint cell = 0; cell < gdg_grid_size (board->grid); cell++)
    if (board->squares[cell].slot != GDG_NONE)
      self->cell_at[board->squares[cell].slot] = gdg_grid_cell (board->grid, cell);
  return gdg_vector_fill (&self->nodes, gdg_grid_size (board->grid), 0) != NULL;
}

void
gdg_patterns_clear (GdgPatterns *self)
{
  gdg_vector_clear (&self->nodes);
}

/* A child that answers moves to the front, as it is likely to answer again. */
static guint
find_below (Node *nodes, const Node *node, const GdgWord *blocks, guint needed, GdgWord *reason)
{
  Node *first = nodes + node->children;

  if (node->bound >= needed)
    return node->bound;
  for (Node *child = first; child < first + node->n_children; child++)
    {
      guint bound = child->best_below >= needed && gdg_bit_get (blocks, child->slot)
                        ? find_below (nodes, child, blocks, needed, reason)
                        : 0;

      if (bound > 0)
        {
          Node found = *child;

          if (reason != NULL)
            gdg_bit_set (reason, found.slot);
          *child = *first;
          *first = found;
          return bound;
        }
    }
  return 0;
}

guint
gdg_patterns_find (GdgPatterns *self, guint cell, const GdgWord *blocks, guint needed,
                   GdgWord *reason)
{
  Node *nodes = self->nodes.data;

  return nodes[cell].best_below >= needed ? find_below (nodes, &nodes[cell], blocks, needed, reason)
                                          : 0;
}

static guint32
find_or_add_child (GdgPatterns *self, guint32 parent, guint16 slot)
{
  Node old = gdg_vector_at (&self->nodes, Node, parent);

  for (guint32 child = old.children; child < old.children + old.n_children; child++)
    if (gdg_vector_at (&self->nodes, Node, child).slot == slot)
      return child;

  if ((old.n_children & (old.n_children - 1)) == 0)
    {
      Node *room = gdg_vector_grow (&self->nodes, MAX (2 * old.n_children, 1));

      if (room == NULL || (self->nodes.length >= G_MAXINT32 && !gdg_run_overflow (self->nodes.run)))
        return GDG_NONE;
      memcpy (room, &gdg_vector_at (&self->nodes, Node, old.children),
              old.n_children * sizeof (Node));
      old.children = (guint32) (room - (Node *) self->nodes.data);
    }
  gdg_vector_at (&self->nodes, Node, old.children + old.n_children++) = (Node){ .slot = slot };
  gdg_vector_at (&self->nodes, Node, parent) = old;
  return old.children + old.n_children - 1;
}

gboolean
gdg_patterns_add (GdgPatterns *self, guint cell, const GdgWord *pattern, guint bound)
{
  GdgWord order[GDG_MAX_PATTERN_SLOTS];
  GdgCell agent = gdg_grid_cell (self->board->grid, cell);
  guint32 at = cell;
  gsize count = 0;

  for (guint w = 0; w < self->board->n_words; w++)
    for (GdgWord word = pattern[w]; word != 0;)
      {
        guint slot = w * GDG_WORD_BITS + gdg_word_pop (&word);

        order[count++] = gdg_pair ((guint32) (ABS (self->cell_at[slot].x - agent.x)
                                              + ABS (self->cell_at[slot].y - agent.y)),
                                   slot);
      }
  gdg_words_sort_unique (order, count);

  for (gsize i = 0; at != GDG_NONE; at = find_or_add_child (self, at, (guint16) order[i++]))
    {
      Node *node = &gdg_vector_at (&self->nodes, Node, at);

      node->best_below = (guint16) MAX (node->best_below, bound);
      if (i == count)
        {
          node->bound = (guint16) MAX (node->bound, bound);
          return TRUE;
        }
    }
  return FALSE;
}
