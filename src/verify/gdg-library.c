#include "verify/gdg-library.h"

#include "engine/gdg-compare.h"
#include "gdg-data-resources.h"
#include "verify/gdg-claim.h"
#include "verify/gdg-evaluation.h"

#include <glib/gi18n.h>

typedef struct
{
  const GdgUnit *unit;
  const char *start; /* NULL for its usual one */
  GdgAutomaton *gadget;
} Variant;

static char *
read_resource (const char *folder, const char *file_name)
{
  g_autofree char *path = g_strconcat ("/org/gadgetry/Gadgetry/", folder, file_name, NULL);
  g_autoptr (GBytes) bytes =
      g_resource_lookup_data (gdg_data_get_resource (), path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);

  return bytes != NULL ? g_strdup (g_bytes_get_data (bytes, NULL)) : NULL;
}

char *
gdg_library_load_game (const char *name)
{
  g_autofree char *file_name = g_strconcat (name, ".txt", NULL);

  return read_resource ("games/", file_name);
}

static GdgProject *
load_resource (const char *folder, const char *file_name)
{
  g_autofree char *text = read_resource (folder, file_name);
  g_autoptr (JsonObject) object = text != NULL ? gdg_json_parse (text, NULL) : NULL;

  return object != NULL ? gdg_project_from_json (object, NULL, NULL) : NULL;
}

GdgProject *
gdg_library_load_example (const char *file_name)
{
  return load_resource ("examples/", file_name);
}

static gpointer
load_library (gpointer unused)
{
  g_autoptr (GdgProject) project = load_resource ("", "library.json");

  (void) unused;
  return gdg_model_new (project);
}

const GdgModel *
gdg_library_get (void)
{
  static GOnce once = G_ONCE_INIT;

  return g_once (&once, load_library, NULL);
}

static void
add_variant (GArray *variants, const GdgUnit *unit, guint state, GdgRun *run)
{
  g_autoptr (GdgProject) project = gdg_project_new ();
  const char *start = gdg_unit_get_table (unit)->state_names->pdata[state];

  g_ptr_array_add (project->items, gdg_table_item_restart (unit->item, start));

  g_autoptr (GdgModel) model = gdg_model_new (project);
  const GdgUnit *restarted = &model->units[0];
  g_autoptr (GdgEvaluation) evaluation =
      gdg_evaluation_new (&restarted, 1, GDG_NEED_WHOLE, NULL, run);
  const GdgBehaviour *behaviour = gdg_evaluation_get (evaluation, restarted, GDG_NEED_WHOLE, NULL);

  /* Every used-up gadget looks alike. */
  if (behaviour != NULL && !gdg_automaton_is_dead (behaviour->synthesis.gadget, 0))
    {
      Variant variant = { unit, state > 0 ? start : NULL,
                          gdg_automaton_ref (behaviour->synthesis.gadget) };

      g_array_append_val (variants, variant);
    }
}

/* All the usual starts come first, so they are preferred. */
static gpointer
list_variants (gpointer unused)
{
  const GdgModel *library = gdg_library_get ();
  g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ .threads = 1 }, NULL);
  GArray *variants = g_array_new (FALSE, FALSE, sizeof (Variant));

  (void) unused;
  for (guint i = 0; i < library->n_units; i++)
    add_variant (variants, &library->units[i], 0, run);
  for (guint i = 0; i < library->n_units; i++)
    for (guint state = 1; state < gdg_unit_get_table (&library->units[i])->state_names->len;
         state++)
      add_variant (variants, &library->units[i], state, run);
  return variants;
}

static const GArray *
get_variants (void)
{
  static GOnce once = G_ONCE_INIT;

  return g_once (&once, list_variants, NULL);
}

const GdgAutomaton *
gdg_library_get_gadget (const GdgUnit *known)
{
  const GArray *variants = get_variants ();

  for (guint i = 0; i < variants->len; i++)
    if (g_array_index (variants, Variant, i).unit == known)
      return g_array_index (variants, Variant, i).gadget;
  return NULL;
}

static void
append_renaming (GString *sentence, const GdgAlphabet *known, const GdgAlphabet *own,
                 const guint *ports)
{
  g_autoptr (GString) roles = g_string_new (NULL);
  guint changed[2] = { 0 }, n_changed = 0;

  for (guint port = 0; port < known->n_ports; port++)
    if (!g_str_equal (known->ports[port], own->ports[ports[port]]))
      {
        g_string_append (roles, n_changed > 0 ? ", " : "");
        /* Translators: a port of the user's gadget, and the port of a known gadget that it plays.
         */
        g_string_append_printf (roles, _ ("%s as %s"), own->ports[ports[port]], known->ports[port]);
        changed[MIN (n_changed, 1)] = port;
        n_changed++;
      }

  const char *first = known->ports[changed[0]], *second = known->ports[changed[1]];
  if (n_changed == 2 && g_str_equal (first, own->ports[ports[changed[1]]])
      && g_str_equal (second, own->ports[ports[changed[0]]]))
    g_string_append_printf (sentence, _ (", with %s and %s swapped"), first, second);
  else if (n_changed > 0)
    g_string_append_printf (sentence, _ (", with %s"), roles->str);
}

/* With its ports in another order, a crossover is no crossover at all. */
static gboolean
is_named_for_its_order (const char *name)
{
  return g_str_has_suffix (name, "crossover");
}

char *
gdg_library_recognise (const GdgAutomaton *gadget, const GdgUnit *unit)
{
  const GArray *variants = get_variants ();
  gboolean order_unknown =
      gdg_unit_order_is_unknown (unit) && gadget->alphabet->n_ports >= GDG_MIN_ORDERED_PORTS;

  for (int any_order = order_unknown ? 1 : 0; any_order < 2; any_order++)
    for (guint i = 0; i < variants->len; i++)
      {
        const Variant *variant = &g_array_index (variants, Variant, i);
        const char *name = variant->unit->item->name;
        g_autofree guint *ports = gdg_find_renaming (variant->gadget, gadget,
                                                     any_order ? NULL : gdg_ports_go_round_alike);

        if (ports == NULL || (any_order && is_named_for_its_order (name)))
          continue;

        GString *sentence = g_string_new (NULL);
        g_string_printf (
            sentence, strchr ("aeiou", name[0]) != NULL ? _ ("This is an %s") : _ ("This is a %s"),
            name);
        append_renaming (sentence, variant->gadget->alphabet, gadget->alphabet, ports);
        if (variant->start != NULL)
          g_string_append_printf (sentence, _ (", starting in its state “%s”"), variant->start);
        if (order_unknown)
          g_string_append (sentence, _ (", if its ports go round in the right order"));
        else if (any_order)
          g_string_append (sentence, _ (", but its ports go round in another order"));
        return g_string_free (g_string_append_c (sentence, '.'), FALSE);
      }
  return NULL;
}
