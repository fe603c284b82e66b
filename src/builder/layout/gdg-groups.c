/* Dynamic programming picks the nodes of the merge tree that become groups. Each is then listed in
 * an order that depends on its wiring rather than on the order of the parts. Equal lists mean equal
 * netlists, so such twins can share a layout; a twin that is missed costs only time. */
#include "builder/layout/gdg-groups.h"

#include <math.h>

/* By the number of members that a node gives to the group above it. */
typedef struct
{
  double waste[GROUP_MEMBERS + 1];
  guint from_first[GROUP_MEMBERS + 1]; /* how many of those its first half gives */
  guint n_members;                     /* if it is a group itself */
} Choice;

/* Space is lost all round a group, and more for each hallway that leaves it. */
static double
estimate_waste (const GdgMergeNode *node)
{
  return sqrt (node->area) * (1 + (double) node->links->len * node->links->len);
}

static void
choose (Choice *choices, const GdgMergeTree *tree, guint index)
{
  const GdgMergeNode *node = &tree->nodes[index];
  Choice *choice = &choices[index];

  for (guint count = 2; count <= GROUP_MEMBERS; count++)
    choice->waste[count] = INFINITY;
  if (node->halves[0] == GDG_NONE)
    return;
  choice->n_members = 2;
  for (guint count = 2; count <= GROUP_MEMBERS; count++)
    {
      for (guint first = 1; first < count; first++)
        {
          double waste =
              choices[node->halves[0]].waste[first] + choices[node->halves[1]].waste[count - first];

          if (waste < choice->waste[count])
            {
              choice->waste[count] = waste;
              choice->from_first[count] = first;
            }
        }
      if (choice->waste[count] < choice->waste[choice->n_members])
        choice->n_members = count;
    }
  choice->waste[1] = choice->waste[choice->n_members] + estimate_waste (node);
}

static void
gather (GdgGroups *self, const Choice *choices, guint node, guint count, GArray *members)
{
  g_assert (count >= 1 && count <= GROUP_MEMBERS);
  if (count == 1)
    {
      g_array_append_val (members, node);
      self->groups[node].members = g_array_new (FALSE, FALSE, sizeof (guint));
      return;
    }

  guint first = choices[node].from_first[count];
  gather (self, choices, self->tree.nodes[node].halves[0], first, members);
  gather (self, choices, self->tree.nodes[node].halves[1], count - first, members);
}

static void
choose_members (GdgGroups *self)
{
  g_autofree Choice *choices = g_new0 (Choice, self->tree.n_nodes + 1);

  for (guint node = 0; node < self->tree.n_nodes; node++)
    choose (choices, &self->tree, node);
  for (guint node = self->tree.n_nodes; node-- > 0;)
    {
      GdgGroup *group = &self->groups[node];

      if (self->tree.nodes[node].is_root)
        group->members = g_array_new (FALSE, FALSE, sizeof (guint));
      if (group->members != NULL && choices[node].n_members > 0)
        gather (self, choices, node, choices[node].n_members, group->members);
    }
}

/* The first node to have been described by @text, which this takes. */
static guint
find_twin (GHashTable *twins, GString *text, guint node)
{
  g_autoptr (GBytes) key = g_string_free_to_bytes (text);
  gpointer twin;

  if (g_hash_table_lookup_extended (twins, key, NULL, &twin))
    return GPOINTER_TO_UINT (twin);
  g_hash_table_insert (twins, g_steal_pointer (&key), GUINT_TO_POINTER (node));
  return node;
}

/* All that a layout depends on. */
static GString *
describe_prefab (const GdgPrefab *prefab)
{
  GString *text = g_string_new (NULL);

  g_string_append_printf (text, "piece %d", prefab->grid->width);
  for (guint i = 0; i < prefab->doorways->len; i++)
    {
      GdgDoorway doorway = g_array_index (prefab->doorways, GdgDoorway, i);

      g_string_append_printf (text, " %d,%d,%u,%d", doorway.tip.x, doorway.tip.y, doorway.out,
                              doorway.leaks);
    }
  for (guint i = 0; i < gdg_grid_size (prefab->grid); i++)
    g_string_append_c (text, prefab->grid->tiles[i] == GDG_TILE_WALL ? '#' : '.');
  return text;
}

/* One way to list a group: breadth first from its doorways. */
typedef struct
{
  const GdgGroups *groups;
  guint node;
  GArray *met; /* hallways */
  GString *text;
} Listing;

static guint
hallway_at (const Listing *self, const GArray *links, guint index)
{
  return gdg_merge_tree_find_hallway (&self->groups->tree, self->node,
                                      g_array_index (links, guint, index));
}

static void
meet_hallways (Listing *self, const GArray *links)
{
  for (guint i = 0; i < links->len; i++)
    {
      guint hallway = hallway_at (self, links, i), number = 0;

      while (number < self->met->len && g_array_index (self->met, guint, number) != hallway)
        number++;
      if (number == self->met->len)
        g_array_append_val (self->met, hallway);
      g_string_append_printf (self->text, " %u", number);
    }
}

/* The index of the member to list next, of those from @first on. */
static guint
find_next_member (const Listing *self, const GArray *members, guint first)
{
  for (guint number = 0; number < self->met->len; number++)
    {
      guint best = GDG_NONE;
      guint64 least = G_MAXUINT64;

      for (guint i = first; i < members->len; i++)
        {
          const GdgGroup *member = &self->groups->groups[g_array_index (members, guint, i)];

          for (guint port = 0; port < member->doorways->len; port++)
            {
              guint64 rank = (guint64) member->twin << 32 | port;

              if (rank < least
                  && hallway_at (self, member->doorways, port)
                         == g_array_index (self->met, guint, number))
                {
                  least = rank;
                  best = i;
                }
            }
        }
      if (best != GDG_NONE)
        return best;
    }
  return first;
}

/* Puts @members in the order that @doorways gives them. Equal texts mean equal netlists. */
static GString *
describe_group (const GdgGroups *self, guint node, const GArray *doorways, GArray *members)
{
  g_autoptr (GArray) met = g_array_new (FALSE, FALSE, sizeof (guint));
  Listing listing = { self, node, met, g_string_new ("group") };

  meet_hallways (&listing, doorways);
  for (guint i = 0; i < members->len; i++)
    {
      guint next = find_next_member (&listing, members, i);
      guint member = g_array_index (members, guint, next);

      g_array_insert_val (g_array_remove_index (members, next), i, member);
      g_string_append_printf (listing.text, "; %u:", self->groups[member].twin);
      meet_hallways (&listing, self->groups[member].doorways);
    }
  return listing.text;
}

static GArray *
go_round (const GArray *links, guint start, gboolean backwards)
{
  GArray *turned = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < links->len; i++)
    g_array_append_val (
        turned,
        g_array_index (links, guint, (start + (backwards ? links->len - i : i)) % links->len));
  return turned;
}

/* Gives the group its doorways. Returns the least of its descriptions. */
static GString *
put_in_order (GdgGroups *self, guint node)
{
  const GArray *links = self->tree.nodes[node].links;
  GdgGroup *group = &self->groups[node];
  g_autoptr (GString) least = NULL;

  for (guint i = 0; i < 2 * CLAMP (links->len, 1, GROUP_STARTS); i++)
    {
      g_autoptr (GArray) doorways = go_round (links, i / 2, i % 2 != 0);
      g_autoptr (GArray) members = g_array_copy (group->members);
      g_autoptr (GString) text = describe_group (self, node, doorways, members);

      if (least != NULL && strcmp (text->str, least->str) >= 0)
        continue;
      if (least != NULL)
        g_string_free (least, TRUE);
      least = g_steal_pointer (&text);
      g_clear_pointer (&group->doorways, g_array_unref);
      g_array_unref (group->members);
      group->doorways = g_steal_pointer (&doorways);
      group->members = g_steal_pointer (&members);
    }
  return g_steal_pointer (&least);
}

static GArray *
list_hallways (const GdgGroups *self, guint node)
{
  const GdgGroup *group = &self->groups[node];
  GArray *hallways = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < group->members->len; i++)
    {
      const GArray *links = self->groups[g_array_index (group->members, guint, i)].doorways;

      g_array_append_vals (hallways, links->data, links->len);
    }
  g_array_append_vals (hallways, group->doorways->data, group->doorways->len);
  for (guint i = 0; i < hallways->len; i++)
    g_array_index (hallways, guint, i) =
        gdg_merge_tree_find_hallway (&self->tree, node, g_array_index (hallways, guint, i));
  return hallways;
}

void
gdg_groups_init (GdgGroups *self, const GdgNetlist *netlist)
{
  const GdgWiring *wiring = netlist->wiring;
  g_autoptr (GHashTable) twins =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  g_autofree guint *shapes = g_new0 (guint, netlist->n_pieces + 1);

  self->groups = g_new0 (GdgGroup, 2 * netlist->n_pieces + 1);
  for (guint piece = 0; piece < netlist->n_pieces; piece++)
    {
      GdgGroup *group = &self->groups[piece];
      GString *text = describe_prefab (gdg_netlist_prefab (netlist, piece));

      shapes[piece] = g_string_hash (text);
      group->twin = find_twin (twins, text, piece);
      group->doorways = g_array_new (FALSE, FALSE, sizeof (guint));
      for (guint end = wiring->first_end[piece]; end < wiring->first_end[piece + 1]; end++)
        g_array_append_val (group->doorways, end);
    }
  gdg_merge_tree_init (&self->tree, netlist, shapes);
  choose_members (self);
  for (guint node = netlist->n_pieces; node < self->tree.n_nodes; node++)
    if (self->groups[node].members != NULL)
      {
        self->groups[node].twin = find_twin (twins, put_in_order (self, node), node);
        self->groups[node].hallways = list_hallways (self, node);
      }
}

void
gdg_groups_clear (GdgGroups *self)
{
  for (guint node = 0; node < self->tree.n_nodes; node++)
    {
      g_clear_pointer (&self->groups[node].members, g_array_unref);
      g_clear_pointer (&self->groups[node].doorways, g_array_unref);
      g_clear_pointer (&self->groups[node].hallways, g_array_unref);
    }
  g_free (self->groups);
  gdg_merge_tree_clear (&self->tree);
}
