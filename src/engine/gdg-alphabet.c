#include "engine/gdg-alphabet.h"

#include "base/gdg-error.h"
#include "base/gdg-names.h"

#include <glib/gi18n.h>

#define MAX_DESCRIBED 40
#define N_DESCRIBED_AT_EACH_END 8

static int
compare_terminals (const void *a, const void *b)
{
  return strcmp (((const GdgTerminal *) a)->name, ((const GdgTerminal *) b)->name);
}

static GStrv
sorted_set (const char *const *names)
{
  GPtrArray *set = g_ptr_array_new ();

  for (; names != NULL && *names != NULL; names++)
    if (!g_ptr_array_find_with_equal_func (set, *names, g_str_equal, NULL))
      g_ptr_array_add (set, g_strdup (*names));
  g_ptr_array_sort (set, gdg_names_compare);
  g_ptr_array_add (set, NULL);
  return (GStrv) g_ptr_array_free (set, FALSE);
}

static char *
terminal_name (const GdgAlphabet *self, guint port, guint mode)
{
  if (mode == GDG_MODE_WALK)
    return g_strdup (self->ports[port]);
  return g_strconcat (
      self->ports[port], ":",
      mode == GDG_MODE_PUSH ? "push" : self->agent_states[mode - GDG_MODE_FIRST_AGENT_STATE], NULL);
}

GdgAlphabet *
gdg_alphabet_new (const char *const *ports, const char *const *agent_states)
{
  GdgAlphabet *self = g_atomic_rc_box_new0 (GdgAlphabet);

  self->ports = g_strdupv ((GStrv) ports);
  self->agent_states = sorted_set (agent_states);
  self->n_ports = g_strv_length (self->ports);
  self->n_modes = GDG_MODE_FIRST_AGENT_STATE + g_strv_length (self->agent_states);
  self->n_terminals = self->n_ports * self->n_modes;
  self->cargo = g_new0 (GdgCargo, self->n_ports + 1);
  self->terminals = g_new0 (GdgTerminal, self->n_terminals + 1);
  self->numbers = g_new0 (guint, self->n_terminals + 1);

  for (guint port = 0; port < self->n_ports; port++)
    for (guint mode = 0; mode < self->n_modes; mode++)
      self->terminals[port * self->n_modes + mode] =
          (GdgTerminal){ terminal_name (self, port, mode), port, mode };
  qsort (self->terminals, self->n_terminals, sizeof (GdgTerminal), compare_terminals);
  for (guint t = 0; t < self->n_terminals; t++)
    self->numbers[self->terminals[t].port * self->n_modes + self->terminals[t].mode] = t;
  return self;
}

GdgAlphabet *
gdg_alphabet_new_subset (const GdgAlphabet *self, const char *const *ports)
{
  GdgAlphabet *subset = gdg_alphabet_new (ports, (const char *const *) self->agent_states);

  for (guint port = 0; port < subset->n_ports; port++)
    subset->cargo[port] = self->cargo[gdg_alphabet_find_port (self, ports[port])];
  return subset;
}

static void
alphabet_clear (gpointer data)
{
  GdgAlphabet *self = data;

  for (guint t = 0; t < self->n_terminals; t++)
    g_free (self->terminals[t].name);
  g_strfreev (self->ports);
  g_strfreev (self->agent_states);
  g_free (self->cargo);
  g_free (self->terminals);
  g_free (self->numbers);
}

GDG_DEFINE_SHARED (GdgAlphabet, gdg_alphabet, alphabet_clear)

guint
gdg_names_find (const char *const *names, const char *name)
{
  for (guint i = 0; names != NULL && names[i] != NULL; i++)
    if (g_str_equal (names[i], name))
      return i;
  return GDG_NONE;
}

guint
gdg_alphabet_find_port (const GdgAlphabet *self, const char *name)
{
  return gdg_names_find ((const char *const *) self->ports, name);
}

guint
gdg_alphabet_find_terminal (const GdgAlphabet *self, const char *name)
{
  GdgTerminal key = { .name = (char *) name };
  const GdgTerminal *found =
      bsearch (&key, self->terminals, self->n_terminals, sizeof (GdgTerminal), compare_terminals);

  return found != NULL ? (guint) (found - self->terminals) : GDG_NONE;
}

guint
gdg_alphabet_translate_mode (const GdgAlphabet *self, const GdgAlphabet *other, guint mode)
{
  if (mode < GDG_MODE_FIRST_AGENT_STATE)
    return mode;

  guint index = gdg_names_find ((const char *const *) self->agent_states,
                                other->agent_states[mode - GDG_MODE_FIRST_AGENT_STATE]);
  return index == GDG_NONE ? GDG_NONE : GDG_MODE_FIRST_AGENT_STATE + index;
}

static gboolean
goes_round_by (const GdgAlphabet *self, const GdgAlphabet *other, guint stride)
{
  guint first = self->n_ports > 0 ? gdg_alphabet_find_port (other, self->ports[0]) : 0;

  for (guint i = 0; i < self->n_ports; i++)
    if (!g_str_equal (self->ports[i], other->ports[(first + i * stride) % self->n_ports]))
      return FALSE;
  return TRUE;
}

gboolean
gdg_alphabet_goes_round_like (const GdgAlphabet *self, const GdgAlphabet *other)
{
  return goes_round_by (self, other, 1) || goes_round_by (self, other, self->n_ports - 1);
}

gboolean
gdg_alphabet_takes_cargo (const GdgAlphabet *self)
{
  for (guint port = 0; port < self->n_ports; port++)
    if ((self->cargo[port] & GDG_CARGO_IN) != 0)
      return TRUE;
  return FALSE;
}

static const char *
first_missing (GStrv names, GStrv from)
{
  for (; *names != NULL; names++)
    if (!g_strv_contains ((const char *const *) from, *names))
      return *names;
  return NULL;
}

gboolean
gdg_alphabet_match (const GdgAlphabet *self, const GdgAlphabet *specification, GError **error)
{
  const char *extra = first_missing (self->ports, specification->ports);
  const char *missing = first_missing (specification->ports, self->ports);

  if (extra != NULL && missing != NULL)
    return gdg_fail (error, _ ("it has the port “%s” where the specification has “%s”"), extra,
                     missing);
  if (extra != NULL)
    return gdg_fail (error, _ ("the specification has no port “%s”"), extra);
  if (missing != NULL)
    return gdg_fail (error, _ ("it lacks the specification’s port “%s”"), missing);

  extra = first_missing (self->agent_states, specification->agent_states);
  missing = first_missing (specification->agent_states, self->agent_states);
  if (extra != NULL)
    return gdg_fail (error, _ ("the specification has no agent state “%s”"), extra);
  if (missing != NULL)
    return gdg_fail (error, _ ("it lacks the specification’s agent state “%s”"), missing);
  return TRUE;
}

char *
gdg_alphabet_describe (const GdgAlphabet *self, GdgTraversal traversal)
{
  return g_strdup_printf ("%s → %s", self->terminals[traversal.entry].name,
                          self->terminals[traversal.exit].name);
}

static char *
spell_range (const GdgAlphabet *self, const GArray *sequence, guint first, guint count)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < count; i++)
    {
      g_autofree char *one =
          gdg_alphabet_describe (self, g_array_index (sequence, GdgTraversal, first + i));

      g_string_append_printf (text, "%s%s", i > 0 ? ", " : "", one);
    }
  return g_string_free (text, FALSE);
}

char *
gdg_alphabet_spell_sequence (const GdgAlphabet *self, const GArray *sequence)
{
  return spell_range (self, sequence, 0, sequence->len);
}

char *
gdg_alphabet_describe_sequence (const GdgAlphabet *self, const GArray *sequence)
{
  const guint count = N_DESCRIBED_AT_EACH_END;

  if (sequence->len <= MAX_DESCRIBED)
    return gdg_alphabet_spell_sequence (self, sequence);

  g_autofree char *head = spell_range (self, sequence, 0, count);
  g_autofree char *tail = spell_range (self, sequence, sequence->len - count, count);
  return g_strdup_printf (_ ("%s, … %u more …, %s"), head, sequence->len - 2 * count, tail);
}

GArray *
gdg_sequence_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (GdgTraversal));
}

void
gdg_sequence_add (GArray *sequence, guint entry, guint exit)
{
  GdgTraversal traversal = { (guint16) entry, (guint16) exit };

  g_array_append_val (sequence, traversal);
}

GArray *
gdg_sequence_translate (const GArray *sequence, const GdgAlphabet *from, const GdgAlphabet *to)
{
  GArray *translated = gdg_sequence_new ();

  for (guint i = 0; i < sequence->len; i++)
    {
      GdgTraversal traversal = g_array_index (sequence, GdgTraversal, i);

      gdg_sequence_add (translated,
                        gdg_alphabet_find_terminal (to, from->terminals[traversal.entry].name),
                        gdg_alphabet_find_terminal (to, from->terminals[traversal.exit].name));
    }
  return translated;
}
