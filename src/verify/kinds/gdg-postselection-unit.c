#include "engine/gdg-unselected.h"
#include "verify/kinds/gdg-unit-checks.h"
#include "verify/kinds/gdg-unit-class.h"
#include "verify/model/gdg-key.h"

#include <glib/gi18n.h>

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
  const char *const *ports = gdg_unit_check_names (self, self->item->ports, "ports", GDG_MAX_PORTS);
  const GdgAlphabet *whole = self->parts[0] != NULL ? self->parts[0]->alphabet : NULL;
  const GPtrArray *pairs = gdg_postselection_item (self->item)->sequence;
  GArray *sequence = self->own = gdg_sequence_new ();
  gboolean complete = whole != NULL;

  self->has_selection = TRUE;
  self->has_unknown_order = whole != NULL && self->parts[0]->has_unknown_order;
  for (const char *const *port = ports; complete && *port != NULL; port++)
    if (gdg_alphabet_find_port (whole, *port) == GDG_NONE)
      {
        gdg_unit_complain_of_port (self, "ports", *port, whole);
        complete = FALSE;
      }
  self->alphabet =
      complete ? keep_ports (self, self->parts[0], ports) : gdg_alphabet_new (ports, NULL);

  for (guint i = 0; whole != NULL && i < pairs->len; i++)
    {
      GStrv pair = pairs->pdata[i];
      guint entry = gdg_alphabet_find_terminal (whole, pair[0]),
            exit = gdg_alphabet_find_terminal (whole, pair[1]);

      if (entry == GDG_NONE || exit == GDG_NONE)
        gdg_unit_complain_of_port (self, "sequence", pair[entry == GDG_NONE ? 0 : 1], whole);
      else
        gdg_sequence_add (sequence, entry, exit);
    }
}

static void
add_to_key (const GdgUnit *unit, GChecksum *sum)
{
  gdg_key_add_array (sum, gdg_unit_get_sequence (unit));
}

static gboolean
postselect (const GdgUnit *unit, const GdgEvaluation *evaluation, GdgBehaviour *behaviour,
            GdgNeed need, GdgRun *run, GError **error)
{
  const GdgBehaviour *whole =
      gdg_evaluation_get (evaluation, unit->parts[0], GDG_NEED_WHOLE, error);

  if (whole == NULL)
    return FALSE;
  if (gdg_evaluation_is_unselected (evaluation))
    {
      behaviour->construction =
          gdg_unselected_new (&whole->synthesis, unit->alphabet, gdg_unit_get_sequence (unit),
                              &behaviour->escape_at_start, run, error);
      return behaviour->construction != NULL;
    }
  if (!gdg_postselect_by_sequence (&behaviour->selection, whole->synthesis.gadget,
                                   gdg_unit_get_sequence (unit), unit->alphabet, run, error))
    return FALSE;
  behaviour->synthesis.gadget = gdg_automaton_ref (behaviour->selection.selected);
  behaviour->synthesis.as_part =
      gdg_table_new_from_automaton (behaviour->synthesis.gadget, 0, run, error);
  return behaviour->synthesis.as_part != NULL;
}

static gboolean
find_inner_port (const GdgUnit *unit, guint port, guint *part, guint *inner)
{
  *part = 0;
  *inner = gdg_alphabet_find_port (unit->parts[0]->alphabet, unit->alphabet->ports[port]);
  return TRUE;
}

/* A post-selection may list its ports the other way round. */
static GdgHand
find_hand (const GdgUnit *unit, const GdgHand *parts, gboolean *is_unsure)
{
  const GdgAlphabet *kept = unit->alphabet, *whole = unit->parts[0]->alphabet;
  guint n_falls = 0;

  for (guint port = 0; port < kept->n_ports; port++)
    n_falls += gdg_alphabet_find_port (whole, kept->ports[port])
               > gdg_alphabet_find_port (whole, kept->ports[(port + 1) % kept->n_ports]);
  if (kept->n_ports < 3)
    return GDG_HAND_EITHER;
  return n_falls > 1 ? gdg_hand_mirror (parts[0]) : parts[0];
}

const GdgUnitClass gdg_postselection_unit_class = {
  .resolve = resolve_postselection,
  .free_own = (GDestroyNotify) g_array_unref,
  .add_to_key = add_to_key,
  .need_of_parts = GDG_NEED_WHOLE,
  .build = postselect,
  .open = gdg_flat_open_postselection,
  .find_inner_port = find_inner_port,
  .describe_escape = gdg_escapes_describe_in_postselection,
  .find_hand = find_hand,
  .find_ending = gdg_endings_find_for_postselection,
  .keyword = "postselection",
  .define = gdg_certificate_define_postselection,
};
