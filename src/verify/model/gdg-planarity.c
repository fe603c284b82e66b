/* The graph has a vertex for each end, then each wheel's hub, then each hallway. It is simple,
 * as libplanarity needs, and with at most three edges for each end it is within its limit. */
#include "verify/model/gdg-planarity.h"

#include "verify/model/gdg-planarity-compat.h"

/* libplanarity numbers vertices from 1. */
static int
end_vertex (guint end)
{
  return (int) end + 1;
}

static int
hub_vertex (const GdgWiring *wiring, guint wheel)
{
  return end_vertex (wiring->n_ends + wheel);
}

static int
hallway_vertex (const GdgWiring *wiring, guint hallway)
{
  return hub_vertex (wiring, wiring->n_parts + 1 + hallway);
}

static guint
count_spokes (const GdgWiring *wiring, guint wheel)
{
  return wiring->first_end[wheel + 1] - wiring->first_end[wheel];
}

static void
add_edge (graphP graph, int from, int to)
{
  if (gp_AddEdge (graph, from, 0, to, 0) != OK)
    g_error ("libplanarity refused an edge");
}

static void
add_wheel (graphP graph, const GdgWiring *wiring, const guint *next_end, guint first, guint8 *seen)
{
  int hub = hub_vertex (wiring, MIN (wiring->ends[first].part, wiring->n_parts));
  gboolean has_rim = next_end[next_end[first]] != first;

  for (guint end = first; !seen[end]; end = next_end[end])
    {
      seen[end] = TRUE;
      add_edge (graph, hub, end_vertex (end));
      add_edge (graph, hallway_vertex (wiring, wiring->ends[end].hallway), end_vertex (end));
      if (has_rim)
        add_edge (graph, end_vertex (end), end_vertex (next_end[end]));
    }
}

static graphP
build_graph (const GdgWiring *wiring, const guint *next_end)
{
  graphP graph = gp_New ();
  g_autofree guint8 *seen = g_new0 (guint8, wiring->n_ends + 1);

  if (graph == NULL || gp_InitGraph (graph, hallway_vertex (wiring, wiring->n_hallways)) != OK)
    g_error ("libplanarity is out of memory");
  for (guint end = 0; end < wiring->n_ends; end++)
    if (next_end[end] != GDG_NONE && !seen[end])
      add_wheel (graph, wiring, next_end, end, seen);
  return graph;
}

static gboolean
embed (graphP graph)
{
  int result = gp_Embed (graph, EMBEDFLAGS_PLANAR);

  if (result == NOTOK || gp_SortVertices (graph) != OK)
    g_error ("libplanarity failed");
  return result == OK;
}

gboolean
gdg_wheels_are_planar (const GdgWiring *wiring, const guint *next_end)
{
  graphP graph = build_graph (wiring, next_end);
  gboolean is_planar = embed (graph);

  gp_Free (&graph);
  return is_planar;
}

static gboolean
runs_backwards (graphP graph, const GdgWiring *wiring, guint wheel)
{
  guint count = count_spokes (wiring, wheel);

  if (count < 3)
    return FALSE;

  int arc = gp_GetFirstArc (graph, hub_vertex (wiring, wheel));
  int step = gp_GetNeighbor (graph, gp_GetNextArc (graph, arc)) - gp_GetNeighbor (graph, arc);
  return (step + (int) count) % (int) count != 1;
}

static void
read_embedding (GdgEmbedding *self, graphP graph, const GdgWiring *wiring)
{
  /* Seen from inside, a clockwise frame runs the other way round its hub, which is outside. */
  gboolean flip = count_spokes (wiring, wiring->n_parts) >= 3
                  && !runs_backwards (graph, wiring, wiring->n_parts);

  self->mirrored = g_new0 (guint8, wiring->n_parts + 1);
  self->clockwise = g_new0 (guint, wiring->n_ends + 1);
  for (guint part = 0; part < wiring->n_parts; part++)
    self->mirrored[part] =
        count_spokes (wiring, part) >= 3 && runs_backwards (graph, wiring, part) != flip;
  for (guint hallway = 0; hallway < wiring->n_hallways; hallway++)
    {
      guint i = 0, count = gdg_wiring_count_members (wiring, hallway);

      for (int arc = gp_GetFirstArc (graph, hallway_vertex (wiring, hallway)); gp_IsArc (arc);
           arc = gp_GetNextArc (graph, arc), i++)
        self->clockwise[wiring->first_member[hallway] + (flip ? count - 1 - i : i)] =
            (guint) gp_GetNeighbor (graph, arc) - 1;
    }
}

void
gdg_embedding_init (GdgEmbedding *self, const GdgWiring *wiring)
{
  g_autofree guint *next_end = g_new0 (guint, wiring->n_ends + 1);

  for (guint end = 0; end < wiring->n_ends; end++)
    next_end[end] = gdg_wiring_next_end (wiring, end, FALSE);

  graphP graph = build_graph (wiring, next_end);
  *self = (GdgEmbedding){ .is_planar = embed (graph),
                          .blamed = g_new0 (guint8, wiring->n_hallways + 1) };

  /* A graph that is not planar has been cut down to an obstruction. */
  if (self->is_planar)
    read_embedding (self, graph, wiring);
  else
    for (guint hallway = 0; hallway < wiring->n_hallways; hallway++)
      self->blamed[hallway] = gp_GetVertexDegree (graph, hallway_vertex (wiring, hallway)) > 0;
  gp_Free (&graph);
}

void
gdg_embedding_clear (GdgEmbedding *self)
{
  g_free (self->mirrored);
  g_free (self->clockwise);
  g_free (self->blamed);
}
