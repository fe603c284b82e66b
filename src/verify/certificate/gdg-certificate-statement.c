#include "verify/certificate/gdg-certificate-parts.h"

#include "verify/kinds/gdg-unit-class.h"

static void
write_ports (GString *out, const GdgAlphabet *alphabet)
{
  gdg_certificate_write_list (g_string_append_c (out, '\n'), "ports",
                              (const char *const *) alphabet->ports, TRUE);
}

static void
write_blocks (GString *out, const GdgAlphabet *alphabet, guint port)
{
  gdg_certificate_write_word (g_string_append (out, "blocks"), alphabet->ports[port]);
  g_string_append_printf (out, " %s\n", gdg_blocks_name (alphabet->cargo[port]));
}

void
gdg_certificate_define_grid (GString *out, const GdgUnit *unit)
{
  const GdgGrid *grid = gdg_unit_get_grid (unit);
  g_autofree char *rules = gdg_rules_to_string (&grid->rules);

  g_string_append_printf (out, " %s %d %d\n", rules, grid->width, grid->height);
  for (guint first = 0; first < gdg_grid_size (grid); first += (guint) grid->width)
    g_string_append_c (g_string_append_len (out, grid->tiles + first, grid->width), '\n');
  for (guint i = 0; unit->can_be_unfinished && i < gdg_grid_size (grid); i++)
    if ((grid->marks[i] & GDG_MARK_GOAL) != 0)
      g_string_append_printf (out, "goal %d,%d\n", gdg_grid_cell (grid, i).y,
                              gdg_grid_cell (grid, i).x);
  for (guint port = 0; port < unit->alphabet->n_ports; port++)
    if (unit->alphabet->cargo[port] != GDG_CARGO_NONE)
      write_blocks (out, unit->alphabet, port);
}

/* Past the terminals come the internal locations, each walking and then in every agent state. */
static void
write_place (GString *out, const GdgUnit *unit, guint place)
{
  const GdgAlphabet *alphabet = unit->alphabet;
  guint n_forms = alphabet->n_modes - 1, internal = place - alphabet->n_terminals;

  if (place < alphabet->n_terminals)
    gdg_certificate_write_terminal (out, alphabet, place);
  else
    gdg_certificate_write_word (out, gdg_table_item (unit->item)->internal[internal / n_forms]);
  if (place >= alphabet->n_terminals && internal % n_forms > 0)
    gdg_certificate_write_name (g_string_append_c (out, ':'),
                                alphabet->agent_states[internal % n_forms - 1]);
}

void
gdg_certificate_define_table (GString *out, const GdgUnit *unit)
{
  const GdgTableItem *item = gdg_table_item (unit->item);
  const GdgTableUnit *table = gdg_unit_get_table (unit);
  const char *const *states = (const char *const *) table->state_names->pdata;

  write_ports (out, unit->alphabet);
  gdg_certificate_write_list (out, "knows", (const char *const *) unit->alphabet->agent_states,
                              FALSE);
  gdg_certificate_write_list (out, "internal", (const char *const *) item->internal, FALSE);
  gdg_certificate_write_list (out, "start", (const char *[]){ states[0], NULL }, TRUE);
  gdg_certificate_write_list (out, "unfinished", (const char *const *) item->unfinished, FALSE);
  for (guint i = 0; i < table->rows->len; i++)
    {
      GdgTableRow row = g_array_index (table->rows, GdgTableRow, i);

      gdg_certificate_write_word (g_string_append (out, "move"), states[row.state]);
      write_place (out, unit, row.from);
      write_place (out, unit, row.to);
      gdg_certificate_write_word (out, states[row.next]);
      g_string_append_c (out, '\n');
    }
}

static void
write_wire (GString *out, const GdgUnit *unit, guint hallway)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (unit);

  g_string_append (out, "wire");
  for (guint i = wiring->first_member[hallway]; i < wiring->first_member[hallway + 1]; i++)
    {
      const GdgEnd *end = &wiring->ends[wiring->members[i]];

      if (end->part == GDG_OUTER)
        gdg_certificate_write_word (out, unit->alphabet->ports[end->port]);
      else
        {
          gdg_certificate_write_word (out, gdg_item_part (unit->item, end->part)->name);
          gdg_certificate_write_name (g_string_append_c (out, '.'),
                                      wiring->parts[end->part]->ports[end->port]);
        }
    }
  g_string_append_c (out, '\n');
}

void
gdg_certificate_define_system (GString *out, const GdgUnit *unit)
{
  write_ports (out, unit->alphabet);
  for (guint port = 0; port < unit->alphabet->n_ports; port++)
    for (guint i = 0; i < unit->item->blocks->len; i++)
      if (g_str_equal (*(GStrv) unit->item->blocks->pdata[i], unit->alphabet->ports[port]))
        write_blocks (out, unit->alphabet, port);
  for (guint part = 0; part < unit->n_parts; part++)
    {
      gdg_certificate_write_word (g_string_append (out, "part"),
                                  gdg_item_part (unit->item, part)->name);
      gdg_certificate_write_item (out, unit->parts[part]);
      g_string_append_c (out, '\n');
    }
  for (guint hallway = 0; hallway < gdg_unit_get_wiring (unit)->n_hallways; hallway++)
    if (gdg_wiring_count_members (gdg_unit_get_wiring (unit), hallway) > 1)
      write_wire (out, unit, hallway);
}

void
gdg_certificate_define_postselection (GString *out, const GdgUnit *unit)
{
  gdg_certificate_write_item (out, unit->parts[0]);
  write_ports (out, unit->alphabet);
  g_string_append (out, "sequence");
  for (guint i = 0; i < gdg_unit_get_sequence (unit)->len; i++)
    {
      GdgTraversal traversal = g_array_index (gdg_unit_get_sequence (unit), GdgTraversal, i);

      gdg_certificate_write_terminal (out, unit->parts[0]->alphabet, traversal.entry);
      gdg_certificate_write_terminal (out, unit->parts[0]->alphabet, traversal.exit);
    }
  g_string_append_c (out, '\n');
}

gboolean
gdg_certificate_can_define (const GdgUnit *unit)
{
  return gdg_unit_get_class (unit)->keyword != NULL && unit->game == NULL;
}

static void
write_side (GString *out, const char *keyword, const GdgUnit *unit)
{
  gdg_certificate_write_item (g_string_append (out, keyword), unit);
  gdg_certificate_write_list (g_string_append_c (out, '\n'), "check",
                              (const char *const *) unit->item->check, FALSE);
}

void
gdg_certificate_write_statement (GString *out, const GdgUnit *unit, const GPtrArray *items)
{
  /* An item has the agent states of all its parts, and so has a specification that it meets. */
  gdg_certificate_write_list (out, "agent-states",
                              (const char *const *) unit->alphabet->agent_states, TRUE);
  for (guint i = 0; i < items->len; i++)
    {
      const GdgUnit *item = items->pdata[i];

      g_string_append_printf (out, "\n%s", gdg_unit_get_class (item)->keyword);
      gdg_certificate_write_item (out, item);
      gdg_unit_get_class (item)->define (out, item);
    }
  write_side (out, "\nclaim", unit);
  if (unit->spec != NULL)
    write_side (out, "implements", unit->spec);
}
