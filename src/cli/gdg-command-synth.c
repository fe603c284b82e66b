#include "cli/gdg-cli.h"
#include "verify/gdg-library.h"

#include <glib/gi18n.h>

static void
append_marked (GString *out, const GdgVerdict *verdict, GdgView view, GdgStateMark mark)
{
  const char *separator = "";

  for (guint32 state = 0; state < verdict->gadgets[view]->n_states; state++)
    if (gdg_verdict_get_mark (verdict, view, state) == mark)
      {
        g_string_append_printf (out, "%s%u", separator, state);
        separator = ", ";
      }
}

static void
print_json (GString *out, const GdgVerdict *verdict, GdgView view)
{
  const GdgAutomaton *gadget = verdict->gadgets[view];
  const GdgAlphabet *alphabet = gadget->alphabet;

  gdg_json_append_string (g_string_append (out, "{\"name\": "), verdict->unit->item->name);
  g_string_append (out, ", \"ports\": [");
  for (guint port = 0; port < alphabet->n_ports; port++)
    gdg_json_append_string (g_string_append (out, port > 0 ? ", " : ""), alphabet->ports[port]);
  g_string_append_printf (out, "], \"states\": %u, \"broken\": [", gadget->n_states);
  append_marked (out, verdict, view, GDG_STATE_BROKEN);
  append_marked (g_string_append (out, "], \"checked\": ["), verdict, view, GDG_STATE_CHECKED);
  g_string_append (out, "], \"unfinished\": [");
  for (guint32 state = 0, count = 0; state < gadget->n_states; state++)
    if (!gdg_automaton_is_finished (gadget, state))
      g_string_append_printf (out, "%s%u", count++ > 0 ? ", " : "", state);
  g_string_append (out, "], \"transitions\": [");
  for (guint32 state = 0; state < gadget->n_states; state++)
    for (guint32 i = gadget->first[state]; i < gadget->first[state + 1]; i++)
      {
        g_string_append_printf (out, "%s[%u, ", i > 0 ? ", " : "", state);
        gdg_json_append_string (out,
                                alphabet->terminals[gadget->transitions[i].traversal.entry].name);
        gdg_json_append_string (g_string_append (out, ", "),
                                alphabet->terminals[gadget->transitions[i].traversal.exit].name);
        g_string_append_printf (out, ", %u]", gadget->transitions[i].target);
      }
  g_string_append (out, "]}\n");
}

static char *
describe_state (const GdgVerdict *verdict, GdgView view, guint32 state)
{
  const char *notes[] = { state == 0 ? _ ("start") : NULL, _ ("broken"), _ ("checked") };
  const char *note = notes[gdg_verdict_get_mark (verdict, view, state)];

  if (gdg_verdict_get_mark (verdict, view, state) == GDG_STATE_PLAIN
      && !gdg_automaton_is_finished (verdict->gadgets[view], state))
    note = _ ("unfinished");
  return note != NULL ? g_strdup_printf ("%u (%s)", state, note) : g_strdup_printf ("%u", state);
}

static void
print_row (GString *out, const char *from, const char *traversal, const char *to, guint width)
{
  gdg_cli_append_cell (out, from, 18);
  gdg_cli_append_cell (out, traversal, width + 3);
  g_string_append_printf (out, "%s\n", to);
}

static void
print_table (GString *out, const GdgVerdict *verdict, GdgView view)
{
  const GdgAutomaton *gadget = verdict->gadgets[view];
  g_autofree char *ports = g_strjoinv (", ", gadget->alphabet->ports);
  g_autofree char *heading = g_strdup_printf (
      ngettext ("%s: %u state; ports %s", "%s: %u states; ports %s", gadget->n_states),
      verdict->unit->item->name, gadget->n_states, ports);
  g_autofree char *known = gdg_library_recognise (gadget, verdict->unit);
  guint width = gdg_cli_measure (_ ("Traversal"));

  for (guint t = 0; t < gadget->alphabet->n_terminals; t++)
    width = MAX (width, 2 * gdg_cli_measure (gadget->alphabet->terminals[t].name) + 3);
  gdg_cli_append_cell (out, heading, 0);
  if (gdg_unit_order_is_unknown (verdict->unit))
    g_string_append_printf (out, "\n%s", _ ("The order in which its ports go round is unknown."));
  if (known != NULL)
    gdg_cli_append_cell (g_string_append_c (out, '\n'), known, 0);
  print_row (g_string_append (out, "\n\n"), _ ("State"), _ ("Traversal"), _ ("Next state"), width);

  for (guint32 state = 0; state < gadget->n_states; state++)
    {
      g_autofree char *from = describe_state (verdict, view, state);

      if (gdg_automaton_is_dead (gadget, state))
        print_row (out, from, "-", "-", width);
      for (guint32 i = gadget->first[state]; i < gadget->first[state + 1]; i++)
        {
          g_autofree char *traversal =
              gdg_alphabet_describe (gadget->alphabet, gadget->transitions[i].traversal);
          g_autofree char *to = describe_state (verdict, view, gadget->transitions[i].target);

          print_row (out, i == gadget->first[state] ? from : "", traversal, to, width);
        }
    }
}

GdgExit
gdg_command_synth (GdgCommand *self)
{
  const GdgUnit *unit = gdg_command_require_unit (self);

  if (unit == NULL)
    return GDG_EXIT_BAD_INPUT;

  g_autoptr (GdgVerdict) verdict =
      gdg_verdict_new_gadget_only (self->model, unit, self->cache, self->run);
  if (verdict->error != NULL)
    return gdg_command_fail_on (self, unit, verdict->error);
  (self->options->json ? print_json : print_table) (
      self->out, verdict, self->options->postselect ? GDG_VIEW_POSTSELECTED : GDG_VIEW_WHOLE);
  return GDG_EXIT_DONE;
}
