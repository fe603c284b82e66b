#include "engine/nesting/gdg-recipe.h"

#include "engine/gdg-system.h"
#include "engine/gdg-table.h"

struct GdgCookbook
{
  guint n_escapes, n_kinds;
  GHashTable *kinds;   /* by construction */
  GHashTable *recipes; /* by the bytes of their descriptions */
  GArray *description;
};

static void
kind_free (gpointer kind)
{
  gdg_construction_unref (((GdgPieceKind *) kind)->construction);
  g_free (kind);
}

static void
recipe_free (gpointer data)
{
  GdgRecipe *recipe = data;

  g_clear_pointer (&recipe->system, gdg_construction_unref);
  g_clear_pointer (&recipe->result.construction, gdg_construction_unref);
  g_free (recipe);
}

GdgCookbook *
gdg_cookbook_new (guint n_escapes)
{
  GdgCookbook *self = g_new0 (GdgCookbook, 1);

  self->n_escapes = n_escapes;
  self->kinds = g_hash_table_new_full (NULL, NULL, NULL, kind_free);
  self->recipes = g_hash_table_new_full (g_bytes_hash, g_bytes_equal,
                                         (GDestroyNotify) g_bytes_unref, recipe_free);
  self->description = g_array_new (FALSE, FALSE, sizeof (guint));
  return self;
}

void
gdg_cookbook_free (GdgCookbook *self)
{
  g_hash_table_unref (self->kinds);
  g_hash_table_unref (self->recipes);
  g_array_unref (self->description);
  g_free (self);
}

GdgPieceKind *
gdg_cookbook_get_kind (GdgCookbook *self, GdgConstruction *construction)
{
  GdgPieceKind *kind = g_hash_table_lookup (self->kinds, construction);

  if (kind != NULL)
    return kind;
  kind = g_new0 (GdgPieceKind, 1);
  *kind = (GdgPieceKind){ gdg_construction_ref (construction),
                          gdg_table_count_states (construction), ++self->n_kinds };
  g_hash_table_insert (self->kinds, construction, kind);
  return kind;
}

GdgPieceKind *
gdg_cookbook_adopt (GdgCookbook *self, GdgRecipe *recipe)
{
  if (recipe->result.number == 0)
    recipe->result.number = ++self->n_kinds;
  return &recipe->result;
}

static GdgConstruction *
wire_ingredients (const GdgIngredient *ingredients, guint n_ingredients, const guint *exposures,
                  guint n_hallways, guint *n_ports)
{
  g_auto (GStrv) ports = g_new0 (char *, n_hallways + 1);
  g_autofree GdgCargo *allowed = g_new0 (GdgCargo, n_hallways + 1);
  g_autofree GdgConstruction **parts = g_new0 (GdgConstruction *, n_ingredients);
  g_autoptr (GArray) hallway_at = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < n_ingredients; i++)
    {
      parts[i] = ingredients[i].kind->construction;
      g_array_append_vals (hallway_at, ingredients[i].hallways, parts[i]->alphabet->n_ports);
    }
  for (guint hallway = 0; hallway < n_hallways; hallway++)
    if (exposures[hallway] != GDG_HIDDEN)
      {
        g_array_append_val (hallway_at, hallway);
        allowed[*n_ports] = exposures[hallway];
        ports[*n_ports] = g_strdup_printf ("%u", *n_ports);
        ++*n_ports;
      }

  g_autoptr (GdgWiring) wiring =
      gdg_system_wire ((const char *const *) ports, allowed, parts, n_ingredients,
                       (const guint *) (gconstpointer) hallway_at->data);
  return gdg_system_new (wiring, parts, NULL);
}

GdgRecipe *
gdg_cookbook_get_recipe (GdgCookbook *self, const GdgIngredient *ingredients, guint n_ingredients,
                         const guint *exposures, guint n_hallways)
{
  g_array_append_val (g_array_set_size (self->description, 0), n_ingredients);
  for (guint i = 0; i < n_ingredients; i++)
    {
      g_array_append_val (self->description, ingredients[i].kind->number);
      g_array_append_vals (self->description, ingredients[i].hallways,
                           ingredients[i].kind->construction->alphabet->n_ports);
    }
  g_array_append_vals (self->description, exposures, n_hallways);

  g_autoptr (GBytes) key =
      g_bytes_new (self->description->data, self->description->len * sizeof (guint));
  GdgRecipe *recipe = g_hash_table_lookup (self->recipes, key);
  if (recipe != NULL)
    return recipe;

  recipe = g_new0 (GdgRecipe, 1);
  recipe->number = g_hash_table_size (self->recipes);
  recipe->system =
      wire_ingredients (ingredients, n_ingredients, exposures, n_hallways, &recipe->n_ports);
  if (recipe->system != NULL)
    gdg_system_share_escapes (recipe->system, self->n_escapes);
  g_hash_table_insert (self->recipes, g_steal_pointer (&key), recipe);
  return recipe;
}

gboolean
gdg_recipe_try (GdgRecipe *self, GdgBudget budget, GdgRun *run, GError **error)
{
  g_autoptr (GdgRun) trial = gdg_run_branch (run, budget.nodes);
  g_auto (GdgSynthesis) synthesis = { 0 };
  g_autoptr (GError) cause = NULL;

  gdg_run_limit_subsets (trial, budget.subsets);
  if (self->system != NULL && gdg_synthesize (&synthesis, self->system, trial, &cause)
      && synthesis.with_escapes->n_states <= budget.states)
    self->result = (GdgPieceKind){ gdg_construction_ref (synthesis.as_part),
                                   synthesis.with_escapes->n_states };
  if (cause == NULL || g_error_matches (cause, GDG_ERROR, GDG_ERROR_BUDGET))
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&cause));
  return FALSE;
}
