/* Unfolds a lineage down to its bare parts. A parent has its wires from its child, port by port. */
#include "search/systems/gdg-lineage.h"

#include "base/gdg-names.h"

typedef struct
{
  const GdgLineage *all;
  const GdgCatalogue *catalogue;
  GdgItem *item; /* with a wire for each hallway, however few its ends */
} Writer;

static void
add_end (Writer *self, guint wire, const char *end)
{
  gdg_names_add ((GStrv *) &gdg_system_item (self->item)->wires->pdata[wire], end);
}

static guint
add_wire (Writer *self)
{
  g_ptr_array_add (gdg_system_item (self->item)->wires, g_new0 (char *, 1));
  return gdg_system_item (self->item)->wires->len - 1;
}

static void
add_part (Writer *self, const GdgStance *stance, const guint *wires)
{
  const GdgPart *part = gdg_stance_add_part (stance, self->item);

  for (guint port = 0; port < stance->form->n_ports; port++)
    {
      g_autofree char *end = g_strconcat (
          part->name, ".", stance->unit->alphabet->ports[gdg_stance_get_port (stance, port)], NULL);

      add_end (self, wires[port], end);
    }
}

/* @outer has the wire at each of its ports. */
static void
unfold (Writer *self, const GdgLineage *lineage, const guint *outer)
{
  gboolean is_bare = lineage->parents[0] == GDG_NONE;
  guint n_sides = is_bare || lineage->parents[1] == GDG_NONE ? 1 : 2, wires[2 * GDG_TINY_PORTS];

  for (guint hallway = 0; hallway < G_N_ELEMENTS (wires); hallway++)
    wires[hallway] = hallway < lineage->wiring.n_ports ? outer[hallway] : add_wire (self);
  for (guint side = 0; side < n_sides; side++)
    {
      guint inner[GDG_MAX_PART_PORTS] = { 0 };

      for (guint port = 0; port < GDG_TINY_PORTS; port++)
        inner[port] = wires[lineage->wiring.hallways[side][port]];
      if (is_bare)
        add_part (self, gdg_catalogue_get (self->catalogue, lineage->parents[1]), inner);
      else
        unfold (self, &self->all[lineage->parents[side]], inner);
    }
}

GdgItem *
gdg_lineage_to_item (const GdgLineage *self, const GdgLineage *all, const GdgCatalogue *catalogue,
                     GStrv ports, const guint8 *positions)
{
  Writer writer = { all, catalogue, gdg_item_new (GDG_ITEM_SYSTEM, "") };
  GPtrArray *wires = gdg_system_item (writer.item)->wires;
  guint outer[GDG_TINY_PORTS] = { 0 };

  g_strfreev (writer.item->ports);
  writer.item->ports = g_strdupv (ports);
  for (guint port = 0; ports[port] != NULL; port++)
    {
      outer[positions[port]] = add_wire (&writer);
      add_end (&writer, port, ports[port]);
    }
  unfold (&writer, self, outer);
  for (guint i = wires->len; i-- > 0;)
    if (g_strv_length (wires->pdata[i]) < 2)
      g_ptr_array_remove_index (wires, i);
  return writer.item;
}
