/* Two nodes merge where their links are neighbours round a hallway, and those links become one. So
 * do any others with nothing between them. A loop that encloses something stays outside, as two
 * links, which is why a node never has a hole. */
#include "builder/layout/gdg-merge-tree.h"

#include <math.h>

typedef struct Link Link;

struct Link
{
  guint node;        /* GDG_NONE if it may not merge */
  Link *next, *last; /* clockwise round the hallway */
  guint hash;

  /* Of the merge with the next link's node. */
  double price;
  guint merged_hash;
  GSequenceIter *offer;
};

typedef struct
{
  GdgMergeTree *tree;
  Link *links;
  GSequence *offers;  /* Link, the cheapest first */
  GPtrArray *dropped; /* Link, by the merge in hand; each fused into the one before it */
} Merger;

static guint
mix (guint one, guint other)
{
  guint hash = (one * 0x9e3779b1U + other) * 0x85ebca6bU;

  return hash ^ hash >> 15;
}

static Link *
link_at (const Merger *self, const GArray *links, guint index)
{
  return &self->links[g_array_index (links, guint, index % links->len)];
}

static void
drop (Merger *self, Link *link)
{
  link->last->next = link->next;
  link->next->last = link->last;
  g_ptr_array_add (self->dropped, link);
}

static void
restore_dropped (Merger *self)
{
  while (self->dropped->len > 0)
    {
      Link *link = g_ptr_array_steal_index (self->dropped, self->dropped->len - 1);

      link->last->next = link->next->last = link;
    }
}

/* Adds the other links of its node, clockwise from @link. */
static void
append_others (const Merger *self, GArray *links, const Link *link)
{
  const GArray *own = self->tree->nodes[link->node].links;
  guint index = 0;

  while (link_at (self, own, index) != link)
    index++;
  g_array_append_vals (links, &g_array_index (own, guint, index + 1), own->len - index - 1);
  g_array_append_vals (links, own->data, index);
}

/* The links that are left when the nodes of @link and the next merge. Drops the rest. */
static GArray *
splice (Merger *self, Link *link)
{
  GArray *links = g_array_new (FALSE, FALSE, sizeof (guint));
  guint first = (guint) (link - self->links);

  g_array_append_val (links, first);
  append_others (self, links, link);
  append_others (self, links, link->next);
  drop (self, link->next);
  for (guint before = G_MAXUINT; links->len < before;)
    {
      before = links->len;
      for (guint i = links->len; i-- > 0;)
        {
          Link *here = link_at (self, links, i);

          if (here->last == here || here->last == link_at (self, links, i + 1))
            {
              drop (self, here);
              g_array_remove_index (links, i);
            }
        }
    }
  return links;
}

static int
compare_offers (gconstpointer one, gconstpointer other, gpointer data)
{
  const Link *a = one, *b = other;

  if (a->price != b->price)
    return a->price < b->price ? -1 : 1;
  if (a->merged_hash != b->merged_hash)
    return a->merged_hash < b->merged_hash ? -1 : 1;
  return (a > b) - (a < b);
}

static void
renew_offer (Merger *self, Link *link)
{
  const Link *next = link->next;

  g_assert (next != NULL);
  g_clear_pointer (&link->offer, g_sequence_remove);
  if (link->node == GDG_NONE || next->node == GDG_NONE || link->node == next->node)
    return;

  const GdgMergeNode *one = &self->tree->nodes[link->node], *other = &self->tree->nodes[next->node];
  g_autoptr (GArray) links = splice (self, link);
  restore_dropped (self);
  /* Small nodes go first, or one would swallow the rest piece by piece. */
  link->price = links->len + GROUP_SIZE_BIAS * log2 (one->area + other->area);
  link->merged_hash = mix (one->hash, link->hash) + mix (other->hash, next->hash);
  link->offer = g_sequence_insert_sorted (self->offers, link, compare_offers, NULL);
}

/* Of all the merges that the node with these links could take part in. */
static void
renew_offers (Merger *self, const GArray *links)
{
  for (guint i = 0; i < links->len; i++)
    {
      renew_offer (self, link_at (self, links, i));
      renew_offer (self, link_at (self, links, i)->last);
    }
}

/* Takes @links. */
static guint
add_node (GdgMergeTree *tree, guint one, guint other, GArray *links, guint hash)
{
  tree->nodes[one].is_root = tree->nodes[other].is_root = FALSE;
  tree->nodes[tree->n_nodes] = (GdgMergeNode){
    { one, other }, links, tree->nodes[one].area + tree->nodes[other].area, hash, TRUE
  };
  return tree->n_nodes++;
}

static void
merge (Merger *self, Link *link)
{
  guint other = link->next->node;
  GArray *links = splice (self, link);
  guint node = add_node (self->tree, link->node, other, links, link->merged_hash);

  for (guint i = 0; i < self->dropped->len; i++)
    {
      Link *dropped = self->dropped->pdata[i];

      g_clear_pointer (&dropped->offer, g_sequence_remove);
      if (dropped->last == dropped)
        continue;
      dropped->last->hash += dropped->hash;
      self->tree->fused_into[dropped - self->links] = (guint) (dropped->last - self->links);
      self->tree->fused_at[dropped - self->links] = node;
    }
  g_ptr_array_set_size (self->dropped, 0);
  for (guint i = 0; i < links->len; i++)
    link_at (self, links, i)->node = node;
  renew_offers (self, links);
}

/* Nodes that no hallway leaves can stand anywhere, so any two make a disc. */
static void
merge_islands (GdgMergeTree *tree)
{
  guint waiting = GDG_NONE;

  for (guint node = 0; node < tree->n_nodes; node++)
    {
      const GdgMergeNode *island = &tree->nodes[node];

      if (!island->is_root || island->links->len > 0)
        continue;
      if (waiting != GDG_NONE)
        add_node (tree, waiting, node, g_array_ref (island->links), island->hash);
      waiting = waiting == GDG_NONE ? node : GDG_NONE;
    }
}

static void
link_hallways (Merger *self, const GdgNetlist *netlist)
{
  const GdgWiring *wiring = netlist->wiring;

  for (guint hallway = 0; hallway < wiring->n_hallways; hallway++)
    {
      const guint *ends = netlist->embedding.clockwise + wiring->first_member[hallway];
      guint count = gdg_wiring_count_members (wiring, hallway);

      for (guint i = 0; i < count; i++)
        self->links[ends[i]] = (Link){ GDG_NONE, &self->links[ends[(i + 1) % count]],
                                       &self->links[ends[(i + count - 1) % count]] };
    }
}

static gboolean
has_flush_doorway (const GdgNetlist *netlist, guint piece)
{
  for (guint i = 0; i < netlist->flush_ends->len; i++)
    if (netlist->wiring->ends[g_array_index (netlist->flush_ends, guint, i)].part == piece)
      return TRUE;
  return FALSE;
}

static void
add_piece (Merger *self, const GdgNetlist *netlist, guint piece, guint shape)
{
  const GdgPrefab *prefab = gdg_netlist_prefab (netlist, piece);
  GArray *links = g_array_new (FALSE, FALSE, sizeof (guint));
  guint node = has_flush_doorway (netlist, piece) ? GDG_NONE : piece;

  for (guint i = 0, count = prefab->doorways->len; i < count; i++)
    {
      guint port = netlist->embedding.mirrored[piece] ? count - 1 - i : i;
      guint end = gdg_wiring_end (netlist->wiring, piece, port);
      Link *link = &self->links[end];

      link->node = node;
      link->hash = mix (shape, port);
      if (link->next != link)
        g_array_append_val (links, end);
    }
  self->tree->nodes[self->tree->n_nodes++] =
      (GdgMergeNode){ { GDG_NONE, GDG_NONE }, links, gdg_grid_size (prefab->grid), shape, TRUE };
}

void
gdg_merge_tree_init (GdgMergeTree *self, const GdgNetlist *netlist, const guint *shapes)
{
  guint n_ends = netlist->wiring->n_ends;
  g_autofree Link *links = g_new0 (Link, n_ends + 1);
  g_autoptr (GSequence) offers = g_sequence_new (NULL);
  g_autoptr (GPtrArray) dropped = g_ptr_array_new ();
  Merger merger = { self, links, offers, dropped };

  *self = (GdgMergeTree){ g_new0 (GdgMergeNode, 2 * netlist->n_pieces + 1), 0,
                          g_new0 (guint, n_ends + 1), g_new0 (guint, n_ends + 1) };
  link_hallways (&merger, netlist);
  for (guint piece = 0; piece < netlist->n_pieces; piece++)
    add_piece (&merger, netlist, piece, shapes[piece]);
  for (guint end = 0; end < n_ends; end++)
    self->fused_at[end] = G_MAXUINT;
  for (guint piece = 0; piece < netlist->n_pieces; piece++)
    renew_offers (&merger, self->nodes[piece].links);
  while (!g_sequence_is_empty (offers))
    merge (&merger, g_sequence_get (g_sequence_get_begin_iter (offers)));
  merge_islands (self);
}

void
gdg_merge_tree_clear (GdgMergeTree *self)
{
  for (guint node = 0; node < self->n_nodes; node++)
    g_array_unref (self->nodes[node].links);
  g_free (self->nodes);
  g_free (self->fused_into);
  g_free (self->fused_at);
}

guint
gdg_merge_tree_find_hallway (const GdgMergeTree *self, guint node, guint link)
{
  while (self->fused_at[link] <= node)
    link = self->fused_into[link];
  return link;
}
