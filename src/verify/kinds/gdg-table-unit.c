#include "base/gdg-messages.h"
#include "base/gdg-names.h"
#include "engine/gdg-showing.h"
#include "verify/kinds/gdg-unit-checks.h"
#include "verify/kinds/gdg-unit-class.h"
#include "verify/model/gdg-key.h"

#include <glib/gi18n.h>

/* The names of a gadget's places, in the order that tables number them. */
static GPtrArray *
list_places (GdgUnit *self)
{
  const GdgAlphabet *alphabet = self->alphabet;
  GPtrArray *places = g_ptr_array_new_with_free_func (g_free);

  for (guint t = 0; t < alphabet->n_terminals; t++)
    g_ptr_array_add (places, g_strdup (alphabet->terminals[t].name));
  for (const char *const *name = gdg_unit_check_names (self, gdg_table_item (self->item)->internal,
                                                       "internal", GDG_MAX_ITEMS);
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
  guint place = gdg_numbering_find (numbers, name);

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
  GdgTableUnit *table = self->own;
  guint number = gdg_numbering_add (states, name);

  if (*name == '\0')
    gdg_unit_complain (self, _ ("a state has no name"));
  if (number == table->state_names->len)
    g_ptr_array_add (table->state_names, (gpointer) name);
  return number;
}

/* States are never declared, so a slip in a name makes a new one. These two catch the likely slips.
 */
static void
warn_of_twins (GdgUnit *self)
{
  GdgTableUnit *table = self->own;
  g_autoptr (GHashTable) by_spelling =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < table->state_names->len && self->warning == NULL; i++)
    {
      const char *name = table->state_names->pdata[i];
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
  GdgTableUnit *table = self->own;
  g_autofree const char **names = g_new0 (const char *, table->state_names->len + 1);

  memcpy (names, table->state_names->pdata, table->state_names->len * sizeof (char *));

  g_autofree char *hint = gdg_text_suggest (names[0], names + 1);
  self->warning = g_strdup_printf (
      _ ("the start state “%s” is in no transition, so the gadget allows nothing%s"), names[0],
      hint);
}

static void
resolve_unfinished (GdgUnit *self, GHashTable *states)
{
  GdgTableUnit *table = self->own;

  for (GStrv name = gdg_table_item (self->item)->unfinished; name != NULL && *name != NULL; name++)
    {
      guint state = gdg_numbering_find (states, *name);

      if (state == GDG_NONE)
        {
          if (self->error == NULL)
            self->faulty_field = "unfinished";
          gdg_unit_complain (self, _ ("“unfinished” names “%s”, which is not a state"), *name);
          return;
        }
      if (table->unfinished == NULL)
        table->unfinished = g_new0 (guint8, table->state_names->len);
      table->unfinished[state] = self->can_be_unfinished = TRUE;
    }
}

static void
resolve_transitions (GdgUnit *self, GHashTable *numbers, const GPtrArray *places)
{
  GdgTableUnit *table = self->own;
  g_autoptr (GHashTable) states = g_hash_table_new (g_str_hash, g_str_equal);
  const GdgTableItem *item = gdg_table_item (self->item);
  gboolean start_is_used = item->transitions->len == 0;

  table->rows = g_array_new (FALSE, FALSE, sizeof (GdgTableRow));
  table->state_names = g_ptr_array_new ();
  number_state (self, states, item->start != NULL ? item->start : "");
  for (guint i = 0; i < item->transitions->len; i++)
    {
      GStrv fields = item->transitions->pdata[i];
      GdgTableRow row = { .state = number_state (self, states, fields[0]) };

      row.from = resolve_place (self, numbers, places, i, fields[1], GDG_CARGO_IN);
      row.to = resolve_place (self, numbers, places, i, fields[2], GDG_CARGO_OUT);
      row.next = number_state (self, states, fields[3]);
      start_is_used |= row.state == 0 || row.next == 0;
      g_array_append_val (table->rows, row);
    }
  resolve_unfinished (self, states);
  warn_of_twins (self);
  if (!start_is_used && self->warning == NULL)
    warn_of_unused_start (self);
}

static void
resolve_table (GdgUnit *self)
{
  GdgTableUnit *table = self->own = g_new0 (GdgTableUnit, 1);
  const GdgTableItem *item = gdg_table_item (self->item);
  const char *const *ports = gdg_unit_check_names (self, self->item->ports, "ports", GDG_MAX_PORTS);
  g_autoptr (GHashTable) numbers = g_hash_table_new (g_str_hash, g_str_equal);

  if (gdg_names_contain (item->agent_states, "push"))
    gdg_unit_complain (self, _ ("“push” is built in and cannot be listed in “agent_states”"));
  self->alphabet = gdg_alphabet_new (
      ports, gdg_unit_check_names (self, item->agent_states, "agent_states", GDG_MAX_AGENT_STATES));

  g_autoptr (GPtrArray) places = list_places (self);
  table->n_places = places->len - 1;
  for (guint i = 0; i < table->n_places; i++)
    if (gdg_numbering_add (numbers, places->pdata[i]) != i)
      gdg_unit_complain (self, _ ("“%s” names two places"), (const char *) places->pdata[i]);
  resolve_transitions (self, numbers, places);
}

static void
free_table (gpointer own)
{
  GdgTableUnit *table = own;

  g_array_unref (table->rows);
  g_ptr_array_unref (table->state_names);
  g_free (table->unfinished);
  g_free (table);
}

static void
add_to_key (const GdgUnit *unit, GChecksum *sum)
{
  const GdgTableUnit *table = gdg_unit_get_table (unit);

  gdg_key_add_number (sum, table->n_places);
  gdg_key_add_array (sum, table->rows);
  for (guint i = 0; table->unfinished != NULL && i < table->state_names->len; i++)
    gdg_key_add_number (sum, table->unfinished[i]);
}

static gboolean
build_table (const GdgUnit *unit, const GdgEvaluation *evaluation, GdgBehaviour *behaviour,
             GdgNeed need, GdgRun *run, GError **error)
{
  const GdgTableUnit *table = gdg_unit_get_table (unit);
  GdgTableSpec spec = { unit->alphabet,
                        table->state_names->len,
                        table->n_places,
                        0,
                        (const GdgTableRow *) (gconstpointer) table->rows->data,
                        table->rows->len,
                        table->unfinished };

  behaviour->construction = gdg_table_new (&spec, run, error);
  return behaviour->construction != NULL;
}

static gboolean
trace_table (GdgTrace *self, const GdgBehaviour *behaviour, const GdgWitnessRequest *request,
             GdgRun *run, GError **error)
{
  g_autoptr (GArray) witness =
      gdg_showing_find_witness (behaviour->construction, request, run, error);

  self->hops = g_array_new (FALSE, FALSE, sizeof (GdgHop));
  for (guint i = 0; witness != NULL && i < witness->len; i++)
    {
      const GdgWitnessStep *step = &g_array_index (witness, GdgWitnessStep, i);

      g_array_append_vals (self->hops, &(GdgHop){ step->traversal, step->action.from }, 1);
    }
  return witness != NULL;
}

static char *
describe_hop (const GdgUnit *unit, const GdgHop *hop)
{
  GStrv row = gdg_table_item (unit->item)->transitions->pdata[hop->part];

  return g_strdup_printf ("%s → %s (%s)", row[1], row[2], row[3]);
}

static void
add_outcome (GdgOutcomeListing *listing, const GdgUnit *unit, const GdgConstruction *construction,
             const GdgWord *state)
{
  const GdgTableUnit *table = gdg_unit_get_table (unit);

  gdg_outcome_listing_add (listing, NULL, table->state_names->pdata[*state]);
}

const GdgUnitClass gdg_table_unit_class = {
  .resolve = resolve_table,
  .free_own = free_table,
  .add_to_key = add_to_key,
  .part_budget = 50000,
  .build = build_table,
  .trace = trace_table,
  .describe_hop = describe_hop,
  .add_outcome = add_outcome,
  .is_assumed = TRUE,
  .keyword = "table",
  .define = gdg_certificate_define_table,
};
