/* The drawing is a rotation system: the order of the ends round each part and each hallway. Its
 * faces follow from those orders, so planarity needs no test. */
#include "search/systems/gdg-circuit.h"

#include "base/gdg-names.h"

static void
add_wheel (GdgCircuit *self, guint count)
{
  guint first = self->n_ends;

  self->n_ends += count;
  for (guint end = first; end < self->n_ends; end++)
    {
      self->hallway[end] = gdg_end_bit (end);
      self->next_in_hallway[end] = (guint8) end;
      self->next_in_part[end] = (guint8) (end + 1 < self->n_ends ? end + 1 : first);
      self->part_of[end] = (guint8) self->n_parts;
    }
}

void
gdg_circuit_init (GdgCircuit *self, guint n_ports, guint n_modes)
{
  *self = (GdgCircuit){ .n_ports = n_ports, .n_bits = gdg_bits_for (n_modes) };
  self->mode_mask = gdg_low_bits (self->n_bits);
  add_wheel (self, n_ports);
}

guint
gdg_circuit_push_part (GdgCircuit *self, const GdgStance *stance)
{
  const GdgForm *form = stance->form;
  guint first = self->n_ends;

  if (self->n_parts == GDG_MAX_CIRCUIT_PARTS || first + form->n_ports > GDG_MAX_ENDS
      || self->n_bits + form->state_bits > GDG_CONFIGURATION_BITS)
    return GDG_NONE;
  add_wheel (self, form->n_ports);
  self->parts[self->n_parts++] =
      (GdgCircuitPart){ stance, first, self->n_bits, (1U << form->state_bits) - 1, *form };
  self->n_bits += form->state_bits;
  return first;
}

void
gdg_circuit_pop_part (GdgCircuit *self)
{
  const GdgCircuitPart *part = &self->parts[--self->n_parts];

  self->n_ends = part->first_end;
  self->n_bits = part->shift;
}

/* Whether @end is of a part that is on no wire yet, and so can be put in any face. */
static gboolean
is_adrift (const GdgCircuit *self, guint end)
{
  guint at = end;

  if (end < self->n_ports)
    return FALSE;
  do
    {
      if (gdg_circuit_is_wired (self, at))
        return FALSE;
      at = self->next_in_part[at];
    }
  while (at != end);
  return TRUE;
}

gboolean
gdg_circuit_can_join (const GdgCircuit *self, guint corner, guint other)
{
  for (guint at = gdg_circuit_next_corner (self, corner); at != corner;
       at = gdg_circuit_next_corner (self, at))
    if (at == other)
      return TRUE;
  return is_adrift (self, other);
}

static char *
name_end (const GdgCircuit *self, const GdgItem *item, guint end)
{
  if (end < self->n_ports)
    return g_strdup (item->ports[end]);

  const GdgCircuitPart *part = &self->parts[self->part_of[end]];
  guint port = gdg_stance_get_port (part->stance, end - part->first_end);
  return g_strconcat (gdg_item_part (item, self->part_of[end])->name, ".",
                      part->stance->unit->alphabet->ports[port], NULL);
}

GdgItem *
gdg_circuit_to_item (const GdgCircuit *self, GStrv ports)
{
  GdgItem *item = gdg_item_new (GDG_ITEM_SYSTEM, "");

  g_strfreev (item->ports);
  item->ports = g_strdupv (ports);
  for (guint i = 0; i < self->n_parts; i++)
    gdg_stance_add_part (self->parts[i].stance, item);
  for (guint end = 0; end < self->n_ends; end++)
    {
      GStrv wire = NULL;

      if (!gdg_circuit_is_wired (self, end) || (self->hallway[end] & gdg_low_bits (end)) != 0)
        continue;
      for (GdgWord members = self->hallway[end]; members != 0;)
        {
          g_autofree char *name = name_end (self, item, gdg_word_pop (&members));

          gdg_names_add (&wire, name);
        }
      g_ptr_array_add (gdg_system_item (item)->wires, wire);
    }
  return item;
}
