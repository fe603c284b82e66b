#include "engine/gdg-unselected.h"
#include "verify/kinds/gdg-unit-checks.h"
#include "verify/kinds/gdg-unit-class.h"
#include "verify/model/gdg-key.h"

#include <glib/gi18n.h>

static void
list_parts (const GdgItem *item, GPtrArray *names)
{
  g_ptr_array_add (names, item->of);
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
  const char *const *ports = gdg_unit_check_names (self, self->item->ports, "ports", GDG_MAX_PORTS);
  const GdgAlphabet *whole = self->parts[0] != NULL ? self->parts[0]->alphabet : NULL;
  gboolean complete = whole != NULL;

  self->has_selection = TRUE;
  self->sequence = gdg_sequence_new ();
  for (const char *const *port = ports; complete && *port != NULL; port++)
    if (gdg_alphabet_find_port (whole, *port) == GDG_NONE)
      {
        gdg_unit_complain_of_port (self, "ports", *port, whole);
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
        gdg_unit_complain_of_port (self, "sequence", pair[entry == GDG_NONE ? 0 : 1], whole);
      else
        gdg_sequence_add (self->sequence, entry, exit);
    }
}

static void
add_to_key (const GdgUnit *unit, GChecksum *sum)
{
  gdg_key_add_array (sum, unit->sequence);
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
          gdg_unselected_new (&whole->synthesis, unit->alphabet, unit->sequence,
                              &behaviour->escape_at_start, run, error);
      return behaviour->construction != NULL;
    }
  if (!gdg_postselect_by_sequence (&behaviour->selection, whole->synthesis.gadget, unit->sequence,
                                   unit->alphabet, run, error))
    return FALSE;
  behaviour->synthesis.gadget = gdg_automaton_ref (behaviour->selection.selected);
  behaviour->synthesis.as_part =
      gdg_table_new_from_automaton (behaviour->synthesis.gadget, 0, run, error);
  return behaviour->synthesis.as_part != NULL;
}

const GdgUnitClass gdg_postselection_unit_class = {
  .list_parts = list_parts,
  .resolve = resolve_postselection,
  .add_to_key = add_to_key,
  .need_of_parts = GDG_NEED_WHOLE,
  .build = postselect,
};
