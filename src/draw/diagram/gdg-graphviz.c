#include "draw/diagram/gdg-graphviz-compat.h"
#include "draw/diagram/gdg-network.h"

#include "base/gdg-error.h"

#include <glib/gi18n.h>

#define MANY_LINKS 40
#define FAULT_WIDTH 320.0
#define FAULT_FONT 14.0

/* Graphviz crashes when two threads use it, even with separate contexts. */
G_LOCK_DEFINE_STATIC (graphviz);

static void
set (void *object, const char *name, const char *value)
{
  agsafeset (object, (char *) name, (char *) value, (char *) "");
}

static void
set_number (void *object, const char *name, double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  set (object, name, g_ascii_formatd (text, sizeof text, "%.4f", value));
}

/* An empty table of fixed size reserves room with no need for fonts. */
static void
reserve_label (Agedge_t *edge, GdgBox label)
{
  g_autofree char *table =
      g_strdup_printf ("<TABLE BORDER=\"0\" CELLPADDING=\"0\" CELLSPACING=\"0\" FIXEDSIZE=\"TRUE\" "
                       "WIDTH=\"%d\" HEIGHT=\"%d\"><TR><TD></TD></TR></TABLE>",
                       (int) MIN (label.width + 10, 60000), (int) MIN (label.height + 8, 60000));

  gdg_graphviz_set_html (edge, "label", table);
}

static void
build (Agraph_t *graph, const GdgNetwork *network, GdgArrangement arrangement, Agnode_t **nodes,
       Agedge_t **edges)
{
  set (graph, "rankdir", arrangement == GDG_ARRANGE_ACROSS ? "LR" : "TB");
  set (graph, "nodesep", "0.25");
  set (graph, "ranksep", "0.3");
  if (arrangement == GDG_ARRANGE_SPRINGS)
    set (graph, "overlap", "true");
  else if (network->links->len > MANY_LINKS)
    {
      set (graph, "nslimit", "3");
      set (graph, "mclimit", "0.5");
    }

  for (guint i = 0; i < network->nodes->len; i++)
    {
      const GdgNetworkNode *node = gdg_network_node (network, i);
      g_autofree char *name = g_strdup_printf ("%u", i);

      nodes[i] = agnode (graph, name, TRUE);
      set (nodes[i], "label", "");
      set (nodes[i], "fixedsize", "true");
      set (nodes[i], "shape", node->is_box ? "box" : "ellipse");
      set_number (nodes[i], "width", node->box.width / POINTS_PER_INCH);
      set_number (nodes[i], "height", node->box.height / POINTS_PER_INCH);
    }
  for (guint i = 0; i < network->links->len; i++)
    {
      const GdgLink *link = gdg_network_link (network, i);

      edges[i] = agedge (graph, nodes[link->from], nodes[link->to], NULL, TRUE);
      set (edges[i], "arrowsize", "0.85");
      if (link->weight != 1)
        set_number (edges[i], "weight", link->weight);
      if (link->label.width > 0 && arrangement != GDG_ARRANGE_SPRINGS)
        reserve_label (edges[i], link->label);
    }
}

static GdgPoint
from_graphviz (pointf point)
{
  return (GdgPoint){ point.x, -point.y };
}

static gboolean
read_link (GdgLink *link, Agedge_t *edge)
{
  if (ED_spl (edge) == NULL || ED_spl (edge)->size < 1 || ED_spl (edge)->list[0].size < 4)
    return FALSE;

  const bezier *curve = &ED_spl (edge)->list[0];
  g_array_set_size (link->curve, (guint) curve->size);
  for (guint i = 0; i < link->curve->len; i++)
    g_array_index (link->curve, GdgPoint, i) = from_graphviz (curve->list[i]);
  link->tip = from_graphviz (curve->eflag ? curve->ep : curve->list[curve->size - 1]);
  if (ED_label (edge) != NULL)
    link->label = gdg_box_around (from_graphviz (ED_label (edge)->pos), link->label.width,
                                  link->label.height);
  return TRUE;
}

gboolean
gdg_network_arrange (GdgNetwork *self, GdgArrangement arrangement)
{
  static GVC_t *context;
  g_autofree Agnode_t **nodes = g_new0 (Agnode_t *, self->nodes->len + 1);
  g_autofree Agedge_t **edges = g_new0 (Agedge_t *, self->links->len + 1);

  G_LOCK (graphviz);
  if (context == NULL)
    {
      context = gvContext ();
      agseterr (AGMAX);
    }

  Agraph_t *graph = agopen ((char *) "network", Agdirected, NULL);
  build (graph, self, arrangement, nodes, edges);

  /* Work that was cancelled while it waited for the lock is not worth starting. */
  gboolean has_started = !g_cancellable_is_cancelled (self->cancellable);
  gboolean arranged =
      has_started
      && gvLayout (context, graph, arrangement == GDG_ARRANGE_SPRINGS ? "sfdp" : "dot") == 0;
  for (guint i = 0; arranged && i < self->nodes->len; i++)
    {
      GdgBox *box = &gdg_network_node (self, i)->box;

      *box = gdg_box_around (from_graphviz (ND_coord (nodes[i])), box->width, box->height);
    }
  for (guint i = 0; arranged && arrangement != GDG_ARRANGE_SPRINGS && i < self->links->len; i++)
    arranged = read_link (gdg_network_link (self, i), edges[i]);
  if (has_started)
    gvFreeLayout (context, graph);
  agclose (graph);
  G_UNLOCK (graphviz);
  return arranged;
}

static gpointer
try_layout (gpointer unused)
{
  g_auto (GdgNetwork) network = { 0 };

  gdg_network_init (&network);
  gdg_network_add_node (&network, 1, 1, FALSE);
  return GINT_TO_POINTER (gdg_network_arrange (&network, GDG_ARRANGE_DOWN));
}

gboolean
gdg_network_check_graphviz (GError **error)
{
  static GOnce once = G_ONCE_INIT;

  return g_once (&once, try_layout, NULL) != NULL
         || gdg_fail (error, _ ("Graphviz has no “dot” layout plugin, so this cannot be drawn. "
                                "Install Graphviz’s plugins, or register them with “dot -c”."));
}

GdgScene *
gdg_network_draw_fault (const char *title)
{
  g_autoptr (GError) error = NULL;

  if (gdg_network_check_graphviz (&error))
    return NULL;

  GdgScene *scene = gdg_scene_new (title);
  gdg_scene_paragraph (scene, "fault", (GdgPoint){ 0, 0 }, FAULT_WIDTH, error->message,
                       (GdgTextStyle){ FAULT_FONT, GDG_INK_BAD, GDG_ALIGN_LEFT, FALSE });
  return scene;
}
