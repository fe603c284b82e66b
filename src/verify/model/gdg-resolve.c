#include "verify/model/gdg-resolve.h"

#include "base/gdg-messages.h"
#include "base/gdg-names.h"
#include "document/kinds/gdg-grid-item.h"

#include <glib/gi18n.h>

static const char *const no_names[] = { NULL };

void
gdg_unit_complain (GdgUnit *self, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  if (self->error == NULL)
    self->error = g_strdup_vprintf (format, arguments);
  va_end (arguments);
}

/* Each distinct name gets the next number. The table borrows the names. */
static guint
number_name (GHashTable *numbers, const char *name)
{
  gpointer number;

  if (g_hash_table_lookup_extended (numbers, name, NULL, &number))
    return GPOINTER_TO_UINT (number);
  g_hash_table_insert (numbers, (gpointer) name, GUINT_TO_POINTER (g_hash_table_size (numbers)));
  return g_hash_table_size (numbers) - 1;
}

static guint
find_number (GHashTable *numbers, const char *name)
{
  gpointer number;

  return g_hash_table_lookup_extended (numbers, name, NULL, &number) ? GPOINTER_TO_UINT (number)
                                                                     : GDG_NONE;
}

/* Returns @names, or none if they are unusable. */
static const char *const *
check_names (GdgUnit *self, GStrv names, const char *field, guint limit)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; names != NULL && names[i] != NULL; i++)
    {
      if (i >= limit)
        gdg_unit_complain (self, _ ("“%s” has more entries than the limit of %u"), field, limit);
      else if (*names[i] == '\0')
        gdg_unit_complain (self, _ ("“%s” has an empty name"), field);
      else if (!g_hash_table_add (seen, names[i]))
        gdg_unit_complain (self, _ ("“%s” is repeated in “%s”"), names[i], field);
      else
        continue;
      return no_names;
    }
  return names != NULL ? (const char *const *) names : no_names;
}

static void
complain_of_port (GdgUnit *self, const char *field, const char *port, const GdgAlphabet *alphabet)
{
  g_autofree char *hint = gdg_text_suggest (port, (const char *const *) alphabet->ports);

  gdg_unit_complain (self, _ ("“%s” names “%s”, which is not a port%s"), field, port, hint);
}

static void
resolve_grid (GdgUnit *self)
{
  g_autoptr (GError) error = NULL;

  self->grid = gdg_item_to_grid (self->item, &error);
  if (self->grid == NULL || !gdg_grid_validate (self->grid, &error))
    gdg_unit_complain (self, "%s", error->message);
  if (self->grid != NULL && self->grid->width >= 3 && self->grid->height >= 3)
    self->alphabet = gdg_grid_make_alphabet (self->grid);
  self->can_be_unfinished = self->grid != NULL && self->grid->rules.game->is_finished != NULL
                            && self->item->goals->len > 0;
}

/* The names of a gadget's places, in the order that tables number them. */
static GPtrArray *
list_places (GdgUnit *self)
{
  const GdgAlphabet *alphabet = self->alphabet;
  GPtrArray *places = g_ptr_array_new_with_free_func (g_free);

  for (guint t = 0; t < alphabet->n_terminals; t++)
    g_ptr_array_add (places, g_strdup (alphabet->terminals[t].name));
  for (const char *const *name =
           check_names (self, self->item->internal, "internal", GDG_MAX_ITEMS);
       *name != NULL; name++)
    {
      g_ptr_array_add (places, g_strdup (*name));
      for (GStrv state = alphabet->agent_states; *state != NULL; state++)
        g_ptr_array_add (places, g_strconcat (*name, ":", *state, NULL));
    }
  g_ptr_array_add (places, NULL);
  return places;
}

static guint
resolve_place (GdgUnit *self, GHashTable *numbers, const GPtrArray *places, guint row,
               const char *name, GdgCargo way)
{
  guint place = find_number (numbers, name);

  if (place == GDG_NONE && self->error == NULL)
    {
      g_autofree char *hint = gdg_text_suggest (name, (const char *const *) places->pdata);

      gdg_unit_complain (self,
                         _ ("transition %u uses “%s”, which is not a port or an internal location, "
                            "in a listed agent state%s"),
                         row + 1, name, hint);
    }
  if (place < self->alphabet->n_terminals && gdg_alphabet_is_push (self->alphabet, place))
    self->alphabet->cargo[self->alphabet->terminals[place].port] |= way;
  return place;
}

static guint
number_state (GdgUnit *self, GHashTable *states, const char *name)
{
  guint number = number_name (states, name);

  if (*name == '\0')
    gdg_unit_complain (self, _ ("a state has no name"));
  if (number == self->state_names->len)
    g_ptr_array_add (self->state_names, (gpointer) name);
  return number;
}

/* States are never declared, so a slip in a name makes a new one. These two catch the likely slips.
 */
static void
warn_of_twins (GdgUnit *self)
{
  g_autoptr (GHashTable) by_spelling =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < self->state_names->len && self->warning == NULL; i++)
    {
      const char *name = self->state_names->pdata[i];
      g_autofree char *normal = g_utf8_normalize (name, -1, G_NORMALIZE_NFKC);
      char *spelling = g_strstrip (g_utf8_strlen (normal, -1) > 1 ? g_utf8_casefold (normal, -1)
                                                                  : g_strdup (normal));
      const char *twin = g_hash_table_lookup (by_spelling, spelling);

      if (twin != NULL)
        self->warning =
            g_strdup_printf (_ ("“%s” and “%s” look alike but are different states"), twin, name);
      g_hash_table_insert (by_spelling, spelling, (gpointer) name);
    }
}

static void
warn_of_unused_start (GdgUnit *self)
{
  g_autofree const char **names = g_new0 (const char *, self->state_names->len + 1);

  memcpy (names, self->state_names->pdata, self->state_names->len * sizeof (char *));

  g_autofree char *hint = gdg_text_suggest (names[0], names + 1);
  self->warning = g_strdup_printf (
      _ ("the start state “%s” is in no transition, so the gadget allows nothing%s"), names[0],
      hint);
}

static void
resolve_unfinished (GdgUnit *self, GHashTable *states)
{
  for (GStrv name = self->item->unfinished; name != NULL && *name != NULL; name++)
    {
      guint state = find_number (states, *name);

      if (state == GDG_NONE)
        {
          gdg_unit_complain (self, _ ("“unfinished” names “%s”, which is not a state"), *name);
          return;
        }
      if (self->unfinished == NULL)
        self->unfinished = g_new0 (guint8, self->state_names->len);
      self->unfinished[state] = self->can_be_unfinished = TRUE;
    }
}

static void
resolve_transitions (GdgUnit *self, GHashTable *numbers, const GPtrArray *places)
{
  g_autoptr (GHashTable) states = g_hash_table_new (g_str_hash, g_str_equal);
  const GdgItem *item = self->item;
  gboolean start_is_used = item->transitions->len == 0;

  self->rows = g_array_new (FALSE, FALSE, sizeof (GdgTableRow));
  self->state_names = g_ptr_array_new ();
  number_state (self, states, item->start != NULL ? item->start : "");
  for (guint i = 0; i < item->transitions->len; i++)
    {
      GStrv fields = item->transitions->pdata[i];
      GdgTableRow row = { .state = number_state (self, states, fields[0]) };

      row.from = resolve_place (self, numbers, places, i, fields[1], GDG_CARGO_IN);
      row.to = resolve_place (self, numbers, places, i, fields[2], GDG_CARGO_OUT);
      row.next = number_state (self, states, fields[3]);
      start_is_used |= row.state == 0 || row.next == 0;
      g_array_append_val (self->rows, row);
    }
  resolve_unfinished (self, states);
  warn_of_twins (self);
  if (!start_is_used && self->warning == NULL)
    warn_of_unused_start (self);
}

static void
resolve_gadget (GdgUnit *self)
{
  const GdgItem *item = self->item;
  const char *const *ports = check_names (self, item->ports, "ports", GDG_MAX_PORTS);
  g_autoptr (GHashTable) numbers = g_hash_table_new (g_str_hash, g_str_equal);

  if (gdg_names_contain (item->agent_states, "push"))
    gdg_unit_complain (self, _ ("“push” is built in and cannot be listed in “agent_states”"));
  self->alphabet = gdg_alphabet_new (
      ports, check_names (self, item->agent_states, "agent_states", GDG_MAX_AGENT_STATES));

  g_autoptr (GPtrArray) places = list_places (self);
  self->n_places = places->len - 1;
  for (guint i = 0; i < self->n_places; i++)
    if (number_name (numbers, places->pdata[i]) != i)
      gdg_unit_complain (self, _ ("“%s” names two places"), (const char *) places->pdata[i]);
  resolve_transitions (self, numbers, places);
}

/* Names may contain dots, so try every reading. */
static guint
resolve_end (GdgUnit *self, GHashTable *parts, guint wire, const char *name)
{
  const GdgWiring *wiring = self->wiring;
  g_autofree char *copy = g_strdup (name);
  guint port = gdg_alphabet_find_port (wiring->alphabet, name);
  guint end = port != GDG_NONE ? gdg_wiring_end (wiring, GDG_OUTER, port) : GDG_NONE;

  for (char *dot = strchr (copy, '.'); dot != NULL; dot = strchr (dot + 1, '.'))
    {
      *dot = '\0';

      guint part = find_number (parts, copy);
      port = part != GDG_NONE ? gdg_alphabet_find_port (wiring->parts[part], dot + 1) : GDG_NONE;
      if (port != GDG_NONE && end != GDG_NONE)
        gdg_unit_complain (self, _ ("wire %u: “%s” could mean two different ends"), wire + 1, name);
      if (port != GDG_NONE)
        end = gdg_wiring_end (wiring, part, port);
      *dot = '.';
    }

  if (end == GDG_NONE && self->error == NULL)
    {
      g_auto (GStrv) names = gdg_unit_list_ends (self);

      g_autofree char *hint = gdg_text_suggest (name, (const char *const *) names);
      gdg_unit_complain (self, _ ("wire %u leads nowhere: there is no port “%s”%s"), wire + 1, name,
                         hint);
    }
  return end;
}

static void
join_wires (GdgUnit *self)
{
  g_autoptr (GHashTable) parts = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < self->n_parts; i++)
    number_name (parts, gdg_item_part (self->item, i)->name);
  for (guint wire = 0; wire < self->item->wires->len; wire++)
    {
      GStrv names = self->item->wires->pdata[wire];
      guint first = GDG_NONE;

      self->has_loose_wires |= g_strv_length (names) < 2;
      if (g_strv_length (names) < 2)
        gdg_unit_complain (self, _ ("wire %u needs at least two ends"), wire + 1);
      for (; *names != NULL; names++)
        {
          guint end = resolve_end (self, parts, wire, *names);

          self->has_loose_wires |= end == GDG_NONE;
          if (first == GDG_NONE)
            first = end;
          else if (end != GDG_NONE)
            gdg_wiring_join (self->wiring, first, end);
        }
    }
}

static GdgCargo *
read_narrowing (GdgUnit *self)
{
  const GdgAlphabet *alphabet = self->wiring->alphabet;
  GdgCargo *allowed = g_new0 (GdgCargo, alphabet->n_ports + 1);

  for (guint port = 0; port < alphabet->n_ports; port++)
    allowed[port] = GDG_CARGO_BOTH;
  for (guint i = 0; i < self->item->blocks->len; i++)
    {
      GStrv pair = self->item->blocks->pdata[i];
      guint port = gdg_alphabet_find_port (alphabet, pair[0]);
      g_autoptr (GError) error = NULL;

      if (port == GDG_NONE)
        complain_of_port (self, "blocks", pair[0], alphabet);
      else if (!gdg_blocks_parse (pair[1], &allowed[port], &error))
        gdg_unit_complain (self, "%s", error->message);
    }
  return allowed;
}

static void
resolve_system (GdgUnit *self)
{
  g_autoptr (GdgAlphabet) nothing = gdg_alphabet_new (no_names, NULL);
  g_autofree GdgAlphabet **alphabets = g_new0 (GdgAlphabet *, self->n_parts + 1);
  g_autoptr (GHashTable) agent_states = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < self->n_parts; i++)
    {
      alphabets[i] = self->parts[i] != NULL ? self->parts[i]->alphabet : nothing;
      for (GStrv name = alphabets[i]->agent_states; *name != NULL; name++)
        g_hash_table_add (agent_states, *name);
      if (g_hash_table_size (agent_states) > GDG_MAX_AGENT_STATES)
        {
          gdg_unit_complain (self, _ ("its parts have more agent states than the limit of %d"),
                             GDG_MAX_AGENT_STATES);
          alphabets[i] = nothing;
        }
    }
  self->wiring = gdg_wiring_new (check_names (self, self->item->ports, "ports", GDG_MAX_PORTS),
                                 alphabets, self->n_parts);
  join_wires (self);

  g_autofree GdgCargo *allowed = read_narrowing (self);
  gdg_wiring_finish (self->wiring, allowed);
  self->alphabet = gdg_alphabet_ref (self->wiring->alphabet);
}

/* The kept ports go round as they do in @whole, whatever order they are listed in. */
static GdgAlphabet *
keep_ports (GdgUnit *self, const GdgUnit *whole, const char *const *ports)
{
  g_autoptr (GdgAlphabet) listed = gdg_alphabet_new_subset (whole->alphabet, ports);
  g_autofree const char **ordered = g_new0 (const char *, listed->n_ports + 1);

  for (guint port = 0, count = 0; port < whole->alphabet->n_ports; port++)
    if (gdg_alphabet_find_port (listed, whole->alphabet->ports[port]) != GDG_NONE)
      ordered[count++] = whole->alphabet->ports[port];

  g_autoptr (GdgAlphabet) real = gdg_alphabet_new_subset (whole->alphabet, ordered);
  if (gdg_unit_order_is_unknown (whole) || gdg_alphabet_goes_round_like (listed, real))
    return g_steal_pointer (&listed);

  g_autofree char *order = g_strjoinv (", ", real->ports);
  self->warning =
      g_strdup_printf (_ ("its ports are listed out of order; as in “%s”, they go round as %s"),
                       whole->item->name, order);
  return g_steal_pointer (&real);
}

static void
resolve_postselection (GdgUnit *self)
{
  const char *const *ports = check_names (self, self->item->ports, "ports", GDG_MAX_PORTS);
  const GdgAlphabet *whole = self->parts[0] != NULL ? self->parts[0]->alphabet : NULL;
  gboolean complete = whole != NULL;

  self->has_selection = TRUE;
  self->sequence = gdg_sequence_new ();
  for (const char *const *port = ports; complete && *port != NULL; port++)
    if (gdg_alphabet_find_port (whole, *port) == GDG_NONE)
      {
        complain_of_port (self, "ports", *port, whole);
        complete = FALSE;
      }
  self->alphabet =
      complete ? keep_ports (self, self->parts[0], ports) : gdg_alphabet_new (ports, NULL);

  for (guint i = 0; whole != NULL && i < self->item->sequence->len; i++)
    {
      GStrv pair = self->item->sequence->pdata[i];
      guint entry = gdg_alphabet_find_terminal (whole, pair[0]),
            exit = gdg_alphabet_find_terminal (whole, pair[1]);

      if (entry == GDG_NONE || exit == GDG_NONE)
        complain_of_port (self, "sequence", pair[entry == GDG_NONE ? 0 : 1], whole);
      else
        gdg_sequence_add (self->sequence, entry, exit);
    }
}

static void
resolve_unknown (GdgUnit *self)
{
  const char *kinds[GDG_ITEM_UNKNOWN + 1];

  for (GdgItemKind kind = 0; kind <= GDG_ITEM_UNKNOWN; kind++)
    kinds[kind] = gdg_item_kind_name (kind);

  g_autofree char *hint = gdg_text_suggest (self->item->unknown_kind, kinds);
  gdg_unit_complain (self, _ ("unknown kind “%s”%s"), self->item->unknown_kind, hint);
}

static void
resolve_check (GdgUnit *self)
{
  GStrv check = self->item->check;
  guint entry = gdg_alphabet_find_port (self->alphabet, check[0]),
        exit = gdg_alphabet_find_port (self->alphabet, check[1]);

  if (entry == GDG_NONE || exit == GDG_NONE)
    complain_of_port (self, "check", check[entry == GDG_NONE ? 0 : 1], self->alphabet);
  else if (entry == exit)
    gdg_unit_complain (self, _ ("the check must run between two different ports"));
  else
    {
      self->check_entry = entry;
      self->check_exit = exit;
    }
}

void
gdg_unit_resolve (GdgUnit *self)
{
  static void (*const resolvers[]) (GdgUnit *) = { resolve_grid, resolve_gadget, resolve_system,
                                                   resolve_postselection, resolve_unknown };

  resolvers[self->item->kind](self);
  if (self->alphabet == NULL)
    self->alphabet = gdg_alphabet_new (no_names, NULL);
  for (guint t = 1; t < self->alphabet->n_terminals; t++)
    if (g_str_equal (self->alphabet->terminals[t - 1].name, self->alphabet->terminals[t].name))
      gdg_unit_complain (self, _ ("“%s” names two places"), self->alphabet->terminals[t].name);
  if (self->item->check != NULL)
    resolve_check (self);
}
