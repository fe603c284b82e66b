/* A game has no behaviour of its own. It counts as a gadget with no ports, so that every item has
 * a verdict, but nothing may be made of it. */
#include "document/kinds/gdg-game-item.h"
#include "verify/kinds/gdg-unit-checks.h"
#include "verify/kinds/gdg-unit-class.h"
#include "verify/model/gdg-key.h"

#define MAX_WARNINGS 20

/* Of a game that has no errors. */
static char *
list_warnings (const GPtrArray *problems)
{
  g_autoptr (GString) list = g_string_new (NULL);

  for (guint i = 0; i < MIN (problems->len, MAX_WARNINGS); i++)
    {
      const GdgScriptProblem *problem = problems->pdata[i];

      g_string_append_printf (list, i == 0 ? _ ("line %u: %s") : _ (". Line %u: %s"), problem->line,
                              problem->message);
    }
  if (problems->len > MAX_WARNINGS)
    g_string_append_printf (list, _ (". Warnings not shown: %u"), problems->len - MAX_WARNINGS);
  return list->len > 0 ? g_strdup (list->str) : NULL;
}

static void
resolve_game (GdgUnit *self)
{
  g_autofree char *source = gdg_item_get_source (self->item);
  const GdgCompiled *compiled = self->own = gdg_compiled_get (source);

  if (compiled->script == NULL)
    gdg_unit_complain (self, "%s", compiled->error->message);
  else
    self->warning = list_warnings (compiled->problems);
  if (self->item->implements != NULL)
    gdg_unit_complain (self, _ ("a game cannot implement anything; only its rooms can"));
}

static void
add_to_key (const GdgUnit *unit, GChecksum *sum)
{
  gdg_key_add_text (sum, gdg_unit_get_compiled (unit)->key);
}

static gboolean
build_nothing (const GdgUnit *unit, const GdgEvaluation *evaluation, GdgBehaviour *behaviour,
               GdgNeed need, GdgRun *run, GError **error)
{
  behaviour->construction =
      gdg_table_new (&(GdgTableSpec){ .alphabet = unit->alphabet, .n_states = 1 }, run, error);
  return behaviour->construction != NULL;
}

static gboolean
refuse_trace (GdgTrace *self, const GdgBehaviour *behaviour, const GdgWitnessRequest *request,
              GdgRun *run, GError **error)
{
  return gdg_fail (error, _ ("“%s” is a game; name one of its grids"), self->unit->item->name);
}

static void
add_outcome (GdgOutcomeListing *listing, const GdgUnit *unit, const GdgConstruction *construction,
             const GdgWord *state)
{
  gdg_outcome_listing_add (listing, NULL, "");
}

const GdgUnitClass gdg_game_unit_class = {
  .resolve = resolve_game,
  .free_own = (GDestroyNotify) gdg_compiled_unref,
  .add_to_key = add_to_key,
  .build = build_nothing,
  .trace = refuse_trace,
  .add_outcome = add_outcome,
};
