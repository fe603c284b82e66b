#include "draw/diagram/gdg-labels.h"

#include "base/gdg-messages.h"
#include "document/gdg-state-style.h"

#define DIGITS "0123456789"

static char *
name_terminal (const GdgAlphabet *alphabet, guint terminal, gboolean shows_blocks)
{
  const GdgTerminal *at = &alphabet->terminals[terminal];

  if (!shows_blocks || at->mode >= GDG_MODE_FIRST_AGENT_STATE)
    return g_strdup (at->name);
  return g_strdup_printf ("(%s, %s)", alphabet->ports[at->port],
                          at->mode == GDG_MODE_PUSH ? "■" : "□");
}

char *
gdg_diagram_label (const GdgAlphabet *alphabet, GdgTraversal traversal, gboolean both_ways)
{
  gboolean shows_blocks = gdg_alphabet_is_push (alphabet, traversal.entry)
                          || gdg_alphabet_is_push (alphabet, traversal.exit);
  g_autofree char *entry = name_terminal (alphabet, traversal.entry, shows_blocks);
  g_autofree char *exit = name_terminal (alphabet, traversal.exit, shows_blocks);
  g_autofree char *label = g_strconcat (entry, both_ways ? " ↔ " : " → ", exit, NULL);

  return gdg_text_printable (label);
}

char *
gdg_diagram_name_terminal (const GdgAlphabet *alphabet, guint terminal)
{
  g_autofree char *name =
      name_terminal (alphabet, terminal, gdg_alphabet_is_push (alphabet, terminal));

  return gdg_text_printable (name);
}

GStrv
gdg_diagram_name_states (const GdgVerdict *verdict, const GdgItem *item, GdgView view)
{
  const GdgAutomaton *gadget = verdict->gadgets[view];
  GStrv names = g_new0 (char *, (gsize) gadget->n_states + 1);

  for (guint i = 0; i < item->states->len; i++)
    {
      const GdgStateStyle *style = item->states->pdata[i];
      guint32 state = style->name != NULL ? gdg_style_follow (gadget, style->path) : GDG_NONE;

      if (state != GDG_NONE && names[state] == NULL)
        names[state] = gdg_text_printable (style->name);
    }
  for (guint32 state = 0; state < gadget->n_states; state++)
    if (names[state] == NULL)
      names[state] = verdict->names[view] != NULL && *verdict->names[view][state] != '\0'
                         ? gdg_text_printable (verdict->names[view][state])
                         : g_strdup_printf ("%u", state);
  return names;
}

int
gdg_labels_compare_names (const char *one, const char *other)
{
  const char *a = one, *b = other;

  while (*a != '\0' && *b != '\0')
    {
      gsize a_length = 1, b_length = 1;

      if (g_ascii_isdigit (*a) && g_ascii_isdigit (*b))
        {
          a += strspn (a, "0");
          b += strspn (b, "0");
          a_length = strspn (a, DIGITS);
          b_length = strspn (b, DIGITS);
        }
      if (a_length != b_length)
        return a_length < b_length ? -1 : 1;
      if (strncmp (a, b, a_length) != 0)
        return strncmp (a, b, a_length);
      a += a_length;
      b += b_length;
    }
  return *a != *b ? (guchar) *a - (guchar) *b : strcmp (one, other);
}

static int
compare_terminals (const GdgAlphabet *alphabet, guint one, guint other)
{
  const GdgTerminal *a = &alphabet->terminals[one], *b = &alphabet->terminals[other];

  return a->port != b->port
             ? gdg_labels_compare_names (alphabet->ports[a->port], alphabet->ports[b->port])
             : (int) a->mode - (int) b->mode;
}

static int
compare_transitions (gconstpointer one, gconstpointer other, gpointer data)
{
  const GdgAutomaton *gadget = data;
  GdgTraversal a = gadget->transitions[*(const guint32 *) one].traversal,
               b = gadget->transitions[*(const guint32 *) other].traversal;

  return a.entry != b.entry ? compare_terminals (gadget->alphabet, a.entry, b.entry)
                            : compare_terminals (gadget->alphabet, a.exit, b.exit);
}

GArray *
gdg_labels_list_transitions (const GdgAutomaton *gadget, guint32 state)
{
  GArray *indices = g_array_new (FALSE, FALSE, sizeof (guint32));

  for (guint32 i = gadget->first[state]; i < gadget->first[state + 1]; i++)
    g_array_append_val (indices, i);
  g_array_sort_with_data (indices, compare_transitions, (gpointer) gadget);
  return indices;
}

gboolean
gdg_labels_goes_both_ways (const GdgAutomaton *gadget, guint32 state, guint32 transition)
{
  GdgTraversal there = gadget->transitions[transition].traversal;

  return there.entry != there.exit
         && gdg_automaton_step (gadget, state, (GdgTraversal){ there.exit, there.entry })
                == gadget->transitions[transition].target;
}

GArray *
gdg_labels_list_merged (const GdgAutomaton *gadget, guint32 state)
{
  GArray *indices = gdg_labels_list_transitions (gadget, state);
  guint count = 0;

  for (guint i = 0; i < indices->len; i++)
    {
      guint32 index = g_array_index (indices, guint32, i);
      GdgTraversal there = gadget->transitions[index].traversal;

      if (!gdg_labels_goes_both_ways (gadget, state, index)
          || compare_terminals (gadget->alphabet, there.entry, there.exit) < 0)
        g_array_index (indices, guint32, count++) = index;
    }
  return g_array_set_size (indices, count);
}
