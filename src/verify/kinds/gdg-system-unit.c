#include "base/gdg-messages.h"
#include "engine/gdg-system.h"
#include "verify/kinds/gdg-unit-checks.h"
#include "verify/kinds/gdg-unit-class.h"
#include "verify/model/gdg-key.h"

#include <glib/gi18n.h>

#define PLAIN_BUDGET_A_PART 3

/* Names may contain dots, so try every reading. */
static guint
resolve_end (GdgUnit *self, GHashTable *parts, guint wire, const char *name)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (self);
  g_autofree char *copy = g_strdup (name);
  guint port = gdg_alphabet_find_port (wiring->alphabet, name);
  guint end = port != GDG_NONE ? gdg_wiring_end (wiring, GDG_OUTER, port) : GDG_NONE;

  for (char *dot = strchr (copy, '.'); dot != NULL; dot = strchr (dot + 1, '.'))
    {
      *dot = '\0';

      guint part = gdg_numbering_find (parts, copy);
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
join_wires (GdgUnit *self, GdgSystemUnit *system)
{
  const GPtrArray *wires = gdg_system_item (self->item)->wires;
  g_autoptr (GHashTable) parts = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < self->n_parts; i++)
    gdg_numbering_add (parts, gdg_item_part (self->item, i)->name);
  for (guint wire = 0; wire < wires->len; wire++)
    {
      GStrv names = wires->pdata[wire];
      guint first = GDG_NONE;

      system->has_loose_wires |= g_strv_length (names) < 2;
      if (g_strv_length (names) < 2)
        gdg_unit_complain (self, _ ("wire %u needs at least two ends"), wire + 1);
      for (; *names != NULL; names++)
        {
          guint end = resolve_end (self, parts, wire, *names);

          system->has_loose_wires |= end == GDG_NONE;
          if (first == GDG_NONE)
            first = end;
          else if (end != GDG_NONE)
            gdg_wiring_join (system->wiring, first, end);
        }
    }
}

static GdgCargo *
read_narrowing (GdgUnit *self)
{
  const GdgAlphabet *alphabet = gdg_unit_get_wiring (self)->alphabet;
  GdgCargo *allowed = g_new0 (GdgCargo, alphabet->n_ports + 1);

  for (guint port = 0; port < alphabet->n_ports; port++)
    allowed[port] = GDG_CARGO_BOTH;
  for (guint i = 0; i < self->item->blocks->len; i++)
    {
      GStrv pair = self->item->blocks->pdata[i];
      guint port = gdg_alphabet_find_port (alphabet, pair[0]);
      g_autoptr (GError) error = NULL;

      if (port == GDG_NONE)
        gdg_unit_complain_of_port (self, "blocks", pair[0], alphabet);
      else if (!gdg_blocks_parse (pair[1], &allowed[port], &error))
        gdg_unit_complain (self, "%s", error->message);
    }
  return allowed;
}

static void
resolve_system (GdgUnit *self)
{
  GdgSystemUnit *system = self->own = g_new0 (GdgSystemUnit, 1);
  g_autoptr (GdgAlphabet) nothing = gdg_alphabet_new ((const char *[]){ NULL }, NULL);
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
  system->wiring =
      gdg_wiring_new (gdg_unit_check_names (self, self->item->ports, "ports", GDG_MAX_PORTS),
                      alphabets, self->n_parts);
  join_wires (self, system);

  g_autofree GdgCargo *allowed = read_narrowing (self);
  gdg_wiring_finish (system->wiring, allowed);
  self->alphabet = gdg_alphabet_ref (system->wiring->alphabet);
}

static void
free_system (gpointer system)
{
  gdg_wiring_free (((GdgSystemUnit *) system)->wiring);
  g_free (system);
}

static void
add_to_key (const GdgUnit *unit, GChecksum *sum)
{
  for (guint i = 0; i < gdg_unit_get_wiring (unit)->n_ends; i++)
    gdg_key_add_number (sum, gdg_unit_get_wiring (unit)->ends[i].hallway);
}

static gboolean
build_system (const GdgUnit *unit, const GdgEvaluation *evaluation, GdgBehaviour *behaviour,
              GdgNeed need, GdgRun *run, GError **error)
{
  g_autofree GdgConstruction **parts = g_new0 (GdgConstruction *, unit->n_parts + 1);

  for (guint i = 0; i < unit->n_parts; i++)
    {
      const GdgBehaviour *part =
          gdg_evaluation_get (evaluation, unit->parts[i], GDG_NEED_PART, error);

      if (part == NULL)
        return FALSE;
      parts[i] = gdg_behaviour_as_part (part);
    }
  behaviour->construction = gdg_system_new (gdg_unit_get_wiring (unit), parts, error);
  if (behaviour->construction == NULL || !gdg_nest_is_worthwhile (parts, unit->n_parts))
    return behaviour->construction != NULL;

  /* Many parts need not mean many states, as in a chain. */
  g_autoptr (GdgRun) trial = gdg_run_branch (run, PLAIN_BUDGET_A_PART * (guint64) unit->n_parts);
  if (gdg_synthesize (&behaviour->synthesis, behaviour->construction, trial, NULL))
    return TRUE;
  gdg_synthesis_clear (&behaviour->synthesis);
  behaviour->nest =
      gdg_nest_new (gdg_unit_get_wiring (unit), parts, 1, need != GDG_NEED_PART, run, error);
  return behaviour->nest != NULL;
}

static gboolean
trace_system (GdgTrace *self, const GdgBehaviour *behaviour, const GdgWitnessRequest *request,
              GdgRun *run, GError **error)
{
  self->by_part = behaviour->nest != NULL
                      ? gdg_nest_find_hops (behaviour->nest, request, run, error)
                      : gdg_system_find_hops (behaviour->construction, request, run, error);
  self->hops = self->by_part != NULL ? g_array_ref (self->by_part->hops) : NULL;
  return self->hops != NULL;
}

static char *
describe_hop (const GdgUnit *unit, const GdgHop *hop)
{
  g_autofree char *through = gdg_alphabet_describe (unit->parts[hop->part]->alphabet, hop->through);

  return g_strdup_printf ("%s: %s", gdg_item_part (unit->item, hop->part)->name, through);
}

/* A state of a grid's minimal gadget stands for configurations in its turn. Where escapes were
 * kept, the part's states are not the gadget's, so there is nothing to show. */
static gboolean
add_grid_part (GdgOutcomeListing *self, const GdgUnit *part, const GdgWord *state,
               const char *caption)
{
  const GdgBehaviour *behaviour = gdg_evaluation_get (self->evaluation, part, GDG_NEED_PART, NULL);
  const GdgConstruction *room = behaviour->construction;
  guint total = 0;

  if (behaviour->synthesis.gadget == NULL)
    {
      gdg_outcome_listing_add (self, gdg_unit_get_grid (part)->klass->show_state (room, state),
                               caption);
      return TRUE;
    }
  if (memchr (behaviour->synthesis.escapes, TRUE, room->n_escapes) != NULL)
    return FALSE;

  g_autoptr (GArray) path = gdg_automaton_find_path (behaviour->synthesis.gadget, (guint32) *state);
  g_autoptr (GArray) states =
      gdg_witness_list_outcomes (room, path, self->most, &total, self->run, NULL);
  if (states == NULL)
    return FALSE;
  self->outcomes->total += total - 1;
  for (guint at = 0; at < states->len; at += room->n_words)
    gdg_outcome_listing_add (
        self,
        gdg_unit_get_grid (part)->klass->show_state (room, &g_array_index (states, GdgWord, at)),
        caption);
  return TRUE;
}

static void
add_outcome (GdgOutcomeListing *self, const GdgUnit *unit, const GdgConstruction *system,
             const GdgWord *state)
{
  g_autofree GdgWord *part_state = g_new0 (GdgWord, system->n_words);
  g_autoptr (GString) changed = g_string_new (NULL);
  guint shown = GDG_NONE;

  for (guint i = unit->n_parts; i-- > 0;)
    {
      const GdgConstruction *part = gdg_system_get_part_state (system, i, state, part_state);
      gboolean has_changed = !gdg_words_equal (part_state, part->start, part->n_words);

      if (has_changed)
        g_string_prepend (g_string_prepend (changed, changed->len > 0 ? ", " : ""),
                          gdg_item_part (unit->item, i)->name);
      if (gdg_unit_get_grid (unit->parts[i]) != NULL && (has_changed || shown == GDG_NONE))
        shown = i;
    }

  g_autofree char *changes = changed->len > 0 ? g_strdup_printf (_ ("Changed: %s"), changed->str)
                                              : g_strdup (_ ("As at the start"));
  g_autofree char *caption =
      shown != GDG_NONE
          ? g_strconcat (gdg_item_part (unit->item, shown)->name, " · ", changes, NULL)
          : NULL;
  if (shown != GDG_NONE)
    gdg_system_get_part_state (system, shown, state, part_state);
  if (shown == GDG_NONE || !add_grid_part (self, unit->parts[shown], part_state, caption))
    gdg_outcome_listing_add (self, NULL, changes);
}

static gboolean
find_inner_port (const GdgUnit *unit, guint port, guint *part, guint *inner)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (unit);
  guint end = gdg_wiring_find_opposite (wiring, gdg_wiring_end (wiring, GDG_OUTER, port));

  if (end == GDG_NONE)
    return FALSE;
  *part = wiring->ends[end].part;
  *inner = wiring->ends[end].port;
  return *part != GDG_OUTER;
}

static GdgHand
find_hand (const GdgUnit *unit, const GdgHand *parts, gboolean *is_unsure)
{
  return gdg_handedness_find (gdg_unit_get_wiring (unit), parts, is_unsure);
}

const GdgUnitClass gdg_system_unit_class = {
  .resolve = resolve_system,
  .free_own = free_system,
  .add_to_key = add_to_key,
  .need_of_parts = GDG_NEED_PART,
  .part_budget = 50000, /* more than a grid, as it costs more in place */
  .build = build_system,
  .trace = trace_system,
  .describe_hop = describe_hop,
  .add_outcome = add_outcome,
  .open = gdg_flat_open_system,
  .find_inner_port = find_inner_port,
  .audit = gdg_audit_planarity,
  .describe_escape = gdg_escapes_describe_in_system,
  .find_hand = find_hand,
  .find_ending = gdg_endings_find_for_system,
  .keyword = "system",
  .define = gdg_certificate_define_system,
};
