#include "cli/gdg-cli.h"
#include "verify/gdg-library.h"

#include <glib/gi18n.h>

static struct
{
  gboolean postselect, json;
} given;

static const GOptionEntry entries[] = {
  GDG_FLAG ("postselect", given.postselect, N_ ("Give the post-selected gadget")),
  GDG_FLAG ("json", given.json, N_ ("Print JSON")),
  G_OPTION_ENTRY_NULL,
};

static void
put_marked (GString *out, const char *key, const GdgVerdict *verdict, GdgView view,
            GdgStateMark mark)
{
  gdg_json_open (out, key, '[');
  for (guint32 state = 0; state < verdict->gadgets[view]->n_states; state++)
    if (gdg_verdict_get_mark (verdict, view, state) == mark)
      gdg_json_put_integer (out, NULL, state);
  gdg_json_close (out, ']');
}

static void
print_json (GString *out, const GdgVerdict *verdict, GdgView view)
{
  const GdgAutomaton *gadget = verdict->gadgets[view];
  const GdgTerminal *terminals = gadget->alphabet->terminals;

  gdg_json_open (out, NULL, '{');
  gdg_json_put_string (out, "name", verdict->unit->item->name);
  gdg_json_put_strings (out, "ports", gadget->alphabet->ports);
  gdg_json_put_integer (out, "states", gadget->n_states);
  put_marked (out, "broken", verdict, view, GDG_STATE_BROKEN);
  put_marked (out, "checked", verdict, view, GDG_STATE_CHECKED);
  gdg_json_open (out, "unfinished", '[');
  for (guint32 state = 0; state < gadget->n_states; state++)
    if (!gdg_automaton_is_finished (gadget, state))
      gdg_json_put_integer (out, NULL, state);
  gdg_json_close (out, ']');
  gdg_json_open (out, "transitions", '[');
  for (guint32 state = 0; state < gadget->n_states; state++)
    for (guint32 i = gadget->first[state]; i < gadget->first[state + 1]; i++)
      {
        gdg_json_open (out, NULL, '[');
        gdg_json_put_integer (out, NULL, state);
        gdg_json_put_string (out, NULL, terminals[gadget->transitions[i].traversal.entry].name);
        gdg_json_put_string (out, NULL, terminals[gadget->transitions[i].traversal.exit].name);
        gdg_json_put_integer (out, NULL, gadget->transitions[i].target);
        gdg_json_close (out, ']');
      }
  gdg_json_close (out, ']');
  gdg_json_close (out, '}');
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

static GdgExit
run_synth (GdgCommand *self)
{
  const GdgUnit *unit = gdg_command_require_unit (self);
  GdgView view = given.postselect ? GDG_VIEW_POSTSELECTED : GDG_VIEW_WHOLE;

  if (unit == NULL)
    return GDG_EXIT_BAD_INPUT;

  g_autoptr (GdgVerdict) verdict =
      gdg_verdict_new_gadget_only (self->model, unit, self->cache, self->run);
  if (verdict->error != NULL)
    return gdg_command_fail_on (self, unit, verdict->error);
  if (given.json)
    print_json (self->out, verdict, view);
  else
    print_table (self->out, verdict, view);
  return GDG_EXIT_DONE;
}

const GdgVerb gdg_verb_synth = { "synth", N_ ("Work out the minimal gadget of an item"), entries,
                                 run_synth };
