#include "verify/gdg-claim.h"

#include "base/gdg-names.h"
#include "document/gdg-edit.h"
#include "document/gdg-port-edit.h"
#include "engine/gdg-compare.h"

#include <glib/gi18n.h>

gboolean
gdg_ports_go_round_alike (const guint *ports, guint n_ports)
{
  guint forward = 0, backward = 0;

  for (guint i = 0; i < n_ports; i++)
    {
      forward += ports[(i + 1) % n_ports] == (ports[i] + 1) % n_ports ? 1 : 0;
      backward += ports[i] == (ports[(i + 1) % n_ports] + 1) % n_ports ? 1 : 0;
    }
  return forward == n_ports || backward == n_ports;
}

/* Whether @unit leads to @other, by way of parts and specifications. */
static gboolean
rests_on (const GdgUnit *unit, const GdgUnit *other)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  g_autoptr (GPtrArray) waiting = g_ptr_array_new ();

  g_ptr_array_add (waiting, (gpointer) unit);
  while (waiting->len > 0)
    {
      const GdgUnit *next = g_ptr_array_steal_index_fast (waiting, waiting->len - 1);

      if (next == NULL || !g_hash_table_add (seen, (gpointer) next))
        continue;
      g_ptr_array_add (waiting, (gpointer) next->spec);
      for (guint i = 0; i < next->n_parts; i++)
        g_ptr_array_add (waiting, (gpointer) next->parts[i]);
    }
  return g_hash_table_contains (seen, other);
}

static gboolean
has_all (GStrv names, GStrv wanted)
{
  for (; *wanted != NULL; wanted++)
    if (!gdg_names_contain (names, *wanted))
      return FALSE;
  return TRUE;
}

char *
gdg_claim_find_obstacle (const GdgUnit *unit, const GdgUnit *spec)
{
  g_autoptr (GdgAlphabet) own = gdg_unit_make_outer_alphabet (unit);
  g_autoptr (GdgAlphabet) wanted = gdg_unit_make_outer_alphabet (spec);

  if (spec->error != NULL)
    return g_strdup (_ ("Has an error"));
  if (own->n_ports == wanted->n_ports + 2 && !gdg_unit_has_check (unit) && wanted->n_ports > 0)
    return g_strdup (_ ("Has two ports fewer; set a check path first"));
  if (own->n_ports != wanted->n_ports)
    return g_strdup_printf (
        ngettext ("Has %u port, not %u", "Has %u ports, not %u", wanted->n_ports), wanted->n_ports,
        own->n_ports);
  if (!has_all (own->agent_states, wanted->agent_states)
      || !has_all (wanted->agent_states, own->agent_states))
    return g_strdup (_ ("Has other agent states"));
  return rests_on (spec, unit) ? g_strdup (_ ("Rests on this item")) : NULL;
}

/* For each port of @wanted, the port of @own that plays it. */
static guint *
turn_by_names (const GdgAlphabet *own, const GdgAlphabet *wanted)
{
  guint count = own->n_ports, best = 0, best_score = 0;
  guint *ports = g_new0 (guint, count + 1);

  for (guint pose = 0; pose < 2 * count; pose++)
    {
      guint score = 0;

      for (guint i = 0; i < count; i++)
        {
          guint port = (pose < count ? pose + i : pose - i) % count;

          score += (own->cargo[port] == wanted->cargo[i] ? count + 1 : 0)
                   + (g_str_equal (own->ports[port], wanted->ports[i]) ? 1 : 0);
        }
      if (score > best_score)
        {
          best = pose;
          best_score = score;
        }
    }
  for (guint i = 0; i < count; i++)
    ports[i] = (best < count ? best + i : best - i) % count;
  return ports;
}

void
gdg_port_match_init (GdgPortMatch *self, const GdgUnit *unit, const GdgAutomaton *gadget,
                     const GdgUnit *spec, const GdgAutomaton *spec_gadget)
{
  gboolean are_known = gadget != NULL && spec_gadget != NULL;
  g_autoptr (GdgAlphabet) own =
      are_known ? gdg_alphabet_ref (gadget->alphabet) : gdg_unit_make_outer_alphabet (unit);
  g_autoptr (GdgAlphabet) wanted =
      are_known ? gdg_alphabet_ref (spec_gadget->alphabet) : gdg_unit_make_outer_alphabet (spec);
  g_autofree guint *ports =
      are_known ? gdg_find_renaming (spec_gadget, gadget, gdg_ports_go_round_alike) : NULL;

  /* Behaviour that is right in another order of ports is the audit's to report. */
  if (ports == NULL && are_known)
    ports = gdg_find_renaming (spec_gadget, gadget, NULL);
  *self = (GdgPortMatch){ g_strdupv (wanted->ports), g_strdupv (wanted->ports), ports != NULL };
  if (ports == NULL && gdg_alphabet_match (own, wanted, NULL))
    return;
  if (ports == NULL)
    ports = turn_by_names (own, wanted);
  for (guint i = 0; i < own->n_ports; i++)
    gdg_set_string (&self->ports[i], own->ports[ports[i]]);
}

void
gdg_port_match_clear (GdgPortMatch *self)
{
  g_strfreev (self->ports);
  g_strfreev (self->spec_ports);
}

char *
gdg_port_match_describe (const GdgPortMatch *self)
{
  GString *roles = g_string_new (NULL);

  for (guint i = 0; self->ports[i] != NULL; i++)
    if (!g_str_equal (self->ports[i], self->spec_ports[i]))
      g_string_append_printf (g_string_append (roles, roles->len > 0 ? ", " : ""), _ ("%s as %s"),
                              self->ports[i], self->spec_ports[i]);
  return g_string_free (roles, FALSE);
}

/* A post-selection's ports are those of its item, and cannot be renamed apart from them. */
static gboolean
rename_ports (GdgProject *project, const char *name, const GdgUnit *unit, GStrv ports,
              GStrv new_ports)
{
  return gdg_postselection_item (unit->item) == NULL
         && gdg_edit_rename_ports (project, name, unit->alphabet->ports, ports, new_ports, NULL);
}

/* Returns the copy's name, or NULL if it cannot have the item's ports. */
static char *
copy_spec (GdgProject *project, const char *spec, const GdgPortMatch *match)
{
  g_autoptr (GdgProject) before = gdg_project_copy (project);
  g_autoptr (GdgModel) model = gdg_model_new (before);
  g_autofree char *copy = g_strdup (gdg_edit_duplicate_item (project, spec)->name);

  if (rename_ports (project, copy, gdg_model_find (model, spec), match->spec_ports, match->ports))
    return g_steal_pointer (&copy);
  gdg_edit_delete_item (project, copy);
  return NULL;
}

static gboolean
is_relied_on (const GdgProject *project, const char *name)
{
  for (guint i = 0; i < project->items->len; i++)
    {
      const GdgPostselectionItem *selection = gdg_postselection_item (project->items->pdata[i]);

      if (g_strcmp0 (gdg_project_item (project, i)->implements, name) == 0
          || (selection != NULL && g_str_equal (selection->of, name)))
        return TRUE;
    }
  return FALSE;
}

GdgClaimNaming
gdg_claim_make (GdgProject *project, const GdgUnit *unit, const char *spec,
                const GdgPortMatch *match)
{
  const char *name = unit->item->name;
  g_autofree char *target = g_strdup (spec);
  g_autofree char *copy = NULL;
  GdgClaimNaming naming = GDG_CLAIM_NAMES_KEPT;

  /* Wires follow a port to its new name, but the claims of other items would change meaning. */
  if (!g_strv_equal ((const char *const *) match->ports, (const char *const *) match->spec_ports))
    {
      if (!is_relied_on (project, name)
          && rename_ports (project, name, unit, match->ports, match->spec_ports))
        naming = GDG_CLAIM_ITEM_RENAMED;
      else if ((copy = copy_spec (project, target, match)) != NULL)
        naming = GDG_CLAIM_SPEC_COPIED;
    }
  gdg_set_string (&gdg_project_edit_item (project, name)->implements, copy != NULL ? copy : target);
  return naming;
}
