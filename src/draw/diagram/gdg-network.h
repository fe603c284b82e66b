/* Sized nodes and labelled edges, to be laid out. No text gets this far, so Graphviz sees none. */
#pragma once

#include "draw/scene/gdg-scene.h"

#include <gio/gio.h>

typedef struct
{
  GdgBox box;      /* the caller gives its size */
  gboolean is_box; /* and not an ellipse */
} GdgNetworkNode;

typedef struct
{
  guint from, to;
  GdgBox label; /* the caller gives its size, which may be zero */
  double weight;
  GArray *curve; /* GdgPoint: a start, then three for each piece */
  GdgPoint tip;  /* the arrowhead runs from the end of the curve to here */
  gboolean label_is_clear;
} GdgLink;

typedef struct
{
  GArray *nodes, *links;
  GCancellable *cancellable; /* optional; once it is cancelled, layouts are left unfinished */
} GdgNetwork;

typedef enum
{
  GDG_ARRANGE_ACROSS,
  GDG_ARRANGE_DOWN,
  GDG_ARRANGE_SPRINGS
} GdgArrangement;

void gdg_network_init (GdgNetwork *self);
void gdg_network_clear (GdgNetwork *self);
void gdg_network_add_node (GdgNetwork *self, double width, double height, gboolean is_box);
GdgLink *gdg_network_add_link (GdgNetwork *self, guint from, guint to, double label_width,
                               double label_height);
GdgBox gdg_network_get_bounds (const GdgNetwork *self);
void gdg_network_draw_link (const GdgLink *link, GdgScene *scene, GdgPen pen);

/* Places the nodes with Graphviz, and except with springs the links too. This cannot be
 * cancelled, so keep the network small. Returns FALSE if Graphviz fails. */
gboolean gdg_network_arrange (GdgNetwork *self, GdgArrangement arrangement);

/* Fails if Graphviz lacks its layout plugin, which is a package of its own on many systems. */
gboolean gdg_network_check_graphviz (GError **error);
/* That error as a scene, to show in place of a figure, or NULL if there is none. */
GdgScene *gdg_network_draw_fault (const char *title);

/* Draws the links afresh between the nodes where they stand. */
void gdg_network_route (GdgNetwork *self);

/* Also puts it back by the middle of its link. */
void gdg_network_resize_label (GdgLink *link, double width, double height);

/* Puts each label close by its link, clear of all nodes, links and other labels. Returns how
 * many found no such spot. */
guint gdg_network_place_labels (GdgNetwork *self);

GDG_DEFINE_ELEMENT (gdg_network_node, GdgNetwork, nodes, GdgNetworkNode)
GDG_DEFINE_ELEMENT (gdg_network_link, GdgNetwork, links, GdgLink)

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgNetwork, gdg_network_clear)
