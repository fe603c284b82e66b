/* Each subsystem, and each set of rooms that stand face to face, becomes one piece. The wires
 * inside such a set drop out, and all others keep their ends. The audit has found the result
 * planar, which is checked again here as the layouts need the embedding. */
#include "builder/gdg-netlist.h"

#include "builder/gdg-cluster.h"
#include "document/gdg-part-region.h"

#include <glib/gi18n.h>

static void
piece_clear (gpointer data)
{
  GdgNetlistPiece *piece = data;

  gdg_prefab_unref (piece->prefab);
  g_free (piece->part_name);
}

static GArray *
list_joined_rooms (const GdgJoints *joints, guint first, guint8 *is_listed)
{
  const GdgWiring *wiring = joints->flat->wiring;
  GArray *rooms = g_array_new (FALSE, FALSE, sizeof (guint));

  is_listed[first] = TRUE;
  g_array_append_val (rooms, first);
  for (guint done = 0; done < rooms->len; done++)
    for (guint room = g_array_index (rooms, guint, done), end = wiring->first_end[room];
         end < wiring->first_end[room + 1]; end++)
      if (joints->roles[end] == GDG_PORT_JOINED)
        {
          guint other = wiring->ends[gdg_wiring_find_opposite (wiring, end)].part;

          if (!is_listed[other])
            g_array_append_val (rooms, other);
          is_listed[other] = TRUE;
        }
  return rooms;
}

/* Adds to @ends the end of the flat wiring at each doorway. */
static gboolean
add_leaves (GdgNetlist *self, const GdgJoints *joints, GHashTable *prefabs, GArray *ends)
{
  const GdgWiring *wiring = joints->flat->wiring;
  g_autofree guint8 *is_listed = g_new0 (guint8, wiring->n_parts + 1);

  for (guint i = 0; i < wiring->n_parts; i++)
    {
      const GdgLeaf *leaf = gdg_flat_leaf (joints->flat, i);
      GdgNetlistPiece piece = { NULL };

      if (is_listed[i])
        continue;
      if (gdg_unit_get_grid (leaf->unit) != NULL)
        {
          g_autoptr (GArray) rooms = list_joined_rooms (joints, i, is_listed);

          piece.prefab = gdg_cluster_make_prefab (joints, rooms, self->rules, ends);
          if (piece.prefab == NULL)
            return FALSE;
        }
      else
        {
          piece = (GdgNetlistPiece){ gdg_prefab_ref (g_hash_table_lookup (prefabs, leaf->unit)),
                                     gdg_leaf_get_name (leaf), leaf->unit->item->name };
          for (guint end = wiring->first_end[i]; end < wiring->first_end[i + 1]; end++)
            g_array_append_val (ends, end);
        }
      g_array_append_val (self->pieces, piece);
    }
  return TRUE;
}

/* A hallway of outer ports alone begins at a piece that is one cell of floor. */
static void
add_landings (GdgNetlist *self, const GdgWiring *wiring, GArray *ends)
{
  for (guint hallway = 0; hallway < wiring->n_hallways; hallway++)
    {
      guint first = wiring->members[wiring->first_member[hallway]];

      if (wiring->ends[first].part != GDG_OUTER)
        continue;

      g_autoptr (GdgGrid) floor = gdg_grid_new_solid (1, 1, self->rules);
      GArray *doorways = g_array_new (FALSE, TRUE, sizeof (GdgDoorway));
      floor->tiles[0] = GDG_TILE_FLOOR;

      GdgNetlistPiece piece = { gdg_prefab_new (floor, g_array_set_size (doorways, 1),
                                                gdg_part_regions_new ()) };
      g_array_append_val (self->pieces, piece);
      g_array_append_val (ends, first);
    }
}

static GdgAlphabet *
number_ports (guint count)
{
  g_auto (GStrv) names = g_new0 (char *, count + 1);

  for (guint i = 0; i < count; i++)
    names[i] = g_strdup_printf ("%u", i);
  return gdg_alphabet_new ((const char *const *) names, NULL);
}

gboolean
gdg_netlist_wire (GdgNetlist *self, guint n_ports, const GArray *hallways)
{
  g_autoptr (GdgAlphabet) outer = number_ports (n_ports);
  g_autoptr (GPtrArray) alphabets =
      g_ptr_array_new_with_free_func ((GDestroyNotify) gdg_alphabet_unref);

  self->n_pieces = self->pieces->len;
  for (guint piece = 0; piece < self->n_pieces; piece++)
    g_ptr_array_add (alphabets, number_ports (gdg_netlist_prefab (self, piece)->doorways->len));
  self->wiring = gdg_wiring_new ((const char *const *) outer->ports,
                                 (GdgAlphabet *const *) alphabets->pdata, self->n_pieces);
  gdg_wiring_join_alike (self->wiring, (const guint *) (gconstpointer) hallways->data);
  gdg_wiring_finish (self->wiring, NULL);
  gdg_embedding_init (&self->embedding, self->wiring);
  return self->embedding.is_planar;
}

static gboolean
wire_pieces (GdgNetlist *self, const GdgJoints *joints, const GArray *ends)
{
  const GdgWiring *flat = joints->flat->wiring;
  g_autoptr (GArray) hallways = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint end = 0; end < ends->len; end++)
    {
      g_array_append_val (hallways, flat->ends[g_array_index (ends, guint, end)].hallway);
      if (joints->roles[g_array_index (ends, guint, end)] == GDG_PORT_FLUSH)
        g_array_append_val (self->flush_ends, end);
    }
  for (guint port = 0; port < flat->alphabet->n_ports; port++)
    g_array_append_val (hallways, flat->ends[gdg_wiring_end (flat, GDG_OUTER, port)].hallway);
  return gdg_netlist_wire (self, flat->alphabet->n_ports, hallways);
}

GdgNetlist *
gdg_netlist_new_empty (GdgRules rules)
{
  GdgNetlist *self = g_new0 (GdgNetlist, 1);

  self->rules = rules;
  self->thickness = (int) gdg_rules_wall_thickness (&rules);
  self->flush_ends = g_array_new (FALSE, FALSE, sizeof (guint));
  self->pieces = g_array_new (FALSE, FALSE, sizeof (GdgNetlistPiece));
  g_array_set_clear_func (self->pieces, piece_clear);
  return self;
}

GdgNetlist *
gdg_netlist_new (const GdgJoints *joints, GHashTable *prefabs, GdgRules rules, GError **error)
{
  g_autoptr (GdgNetlist) self = gdg_netlist_new_empty (rules);
  g_autoptr (GArray) ends = g_array_new (FALSE, FALSE, sizeof (guint));

  if (add_leaves (self, joints, prefabs, ends))
    {
      add_landings (self, joints->flat->wiring, ends);
      if (wire_pieces (self, joints, ends))
        return g_steal_pointer (&self);
    }
  return gdg_fail_null (error,
                        _ ("Its rooms do not fit together as the audit found. This is a fault in "
                           "Gadgetry; please report it."));
}

void
gdg_netlist_free (GdgNetlist *self)
{
  g_array_unref (self->pieces);
  g_array_unref (self->flush_ends);
  g_clear_pointer (&self->wiring, gdg_wiring_free);
  gdg_embedding_clear (&self->embedding);
  g_free (self);
}
