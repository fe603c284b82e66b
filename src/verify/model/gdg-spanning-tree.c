#include "verify/model/gdg-spanning-tree.h"

/* Breadth first, to keep it shallow. @root is a part, or the number of parts for the outside. */
static void
grow (GdgSpanningTree *self, guint root, guint8 *has_part, guint8 *has_hallway)
{
  const GdgWiring *wiring = self->wiring;
  g_autoptr (GArray) waiting = g_array_new (FALSE, FALSE, sizeof (guint));

  has_part[root] = TRUE;
  g_array_append_val (waiting, root);
  for (guint done = 0; done < waiting->len; done++)
    for (guint from = g_array_index (waiting, guint, done), end = wiring->first_end[from];
         end < wiring->first_end[from + 1]; end++)
      {
        guint hallway = wiring->ends[end].hallway;

        if (has_hallway[hallway] || !gdg_end_is_wired (wiring, end))
          continue;
        has_hallway[hallway] = self->has_end[end] = TRUE;
        for (guint i = wiring->first_member[hallway]; i < wiring->first_member[hallway + 1]; i++)
          {
            guint part = wiring->ends[wiring->members[i]].part;

            if (part == GDG_OUTER || has_part[part])
              continue;
            has_part[part] = self->has_end[wiring->members[i]] = TRUE;
            g_array_append_val (waiting, part);
          }
      }
}

void
gdg_spanning_tree_init (GdgSpanningTree *self, const GdgWiring *wiring,
                        const GdgEmbedding *embedding)
{
  g_autofree guint8 *has_part = g_new0 (guint8, wiring->n_parts + 1);
  g_autofree guint8 *has_hallway = g_new0 (guint8, wiring->n_hallways + 1);

  g_assert (embedding->is_planar);
  *self = (GdgSpanningTree){ wiring, embedding, g_new0 (guint8, wiring->n_ends + 1),
                             g_new0 (guint8, wiring->n_parts + 1) };
  grow (self, wiring->n_parts, has_part, has_hallway);
  for (guint part = 0; part < wiring->n_parts; part++)
    if (!has_part[part])
      {
        self->is_root[part] = TRUE;
        grow (self, part, has_part, has_hallway);
      }
}

void
gdg_spanning_tree_clear (GdgSpanningTree *self)
{
  g_free (self->has_end);
  g_free (self->is_root);
}

GArray *
gdg_spanning_tree_fork_part (const GdgSpanningTree *self, guint part, guint stem)
{
  const GdgWiring *wiring = self->wiring;
  GArray *ends = g_array_new (FALSE, FALSE, sizeof (guint));
  guint end = stem != GDG_NONE ? stem : wiring->first_end[part];

  for (guint i = 0; i < wiring->parts[part]->n_ports; i++)
    {
      end = gdg_wiring_next_end (wiring, end, !self->embedding->mirrored[part]);
      if (end != stem && gdg_end_is_wired (wiring, end))
        g_array_append_val (ends, end);
    }
  return ends;
}

GArray *
gdg_spanning_tree_fork_hallway (const GdgSpanningTree *self, guint hallway, guint stem)
{
  const guint *clockwise = self->embedding->clockwise + self->wiring->first_member[hallway];
  GArray *ends = g_array_new (FALSE, FALSE, sizeof (guint));
  guint count = gdg_wiring_count_members (self->wiring, hallway), top = 0;

  while (stem != GDG_NONE && clockwise[top] != stem)
    top++;
  for (guint i = count; i-- > 0;)
    if (clockwise[(top + i) % count] != stem)
      g_array_append_val (ends, clockwise[(top + i) % count]);
  return ends;
}
