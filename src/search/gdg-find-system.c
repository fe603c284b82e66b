/* Two searches take turns: depth-first passes, and the growth of small behaviours. Passes differ in
 * their symmetry, their number of parts and their budget. The next to run is the one that
 * promises the most for its size, which is guessed from the sizes of its neighbours. Only a pass
 * with no symmetry that never ran out of budget shows that there is none. */
#include "search/gdg-find.h"

#include "search/gdg-search-private.h"
#include "search/systems/gdg-circuit.h"
#include "search/systems/gdg-growth.h"
#include "search/systems/gdg-pass.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_BUDGET 32
#define NO_BOUND (G_MAXINT / 2)

G_STATIC_ASSERT (GDG_MAX_FOUND_PARTS <= GDG_MAX_CIRCUIT_PARTS);
G_STATIC_ASSERT (GDG_MAX_TARGET_TERMINALS <= GDG_MAX_ENDS);

/* The passes with one symmetry and one bound on parts, which go in pairs under a symmetry. */
typedef struct
{
  double sizes[MAX_BUDGET + 1];
  guint n_run;
  gboolean is_exhausted;
} Series;

typedef struct
{
  GdgSearch *search;
  const GdgCatalogue *catalogue;
  guint max_parts;
  Series (*series)[GDG_MAX_FOUND_PARTS + 1]; /* by symmetry, with none first, and by parts */
} Schedule;

static double
get_size (const Series *series, guint budget)
{
  return series->sizes[MIN (budget, series->n_run - 1)];
}

/* The size of the next pass of a series, whose @depth is its bound on parts or on pairs of them;
 * negative if it has none, or not yet. */
static double
estimate (const Series *series, guint depth)
{
  guint budget = series->n_run;
  const Series *fewer = depth > 0 ? series - 1 : NULL;

  if (series->is_exhausted || (fewer != NULL && !fewer->is_exhausted && fewer->n_run <= budget))
    return -1;
  if (fewer == NULL)
    return 0;
  if (budget == 0)
    return fewer->sizes[0] * PART_FACTOR;

  double growth = get_size (fewer, budget) / get_size (fewer, budget - 1);
  if (budget > 1)
    growth = MAX (growth, series->sizes[budget - 1] / series->sizes[budget - 2] * BUDGET_DAMPING);
  return series->sizes[budget - 1] * MAX (growth, 1);
}

/* NULL if there are no more. */
static Series *
choose (const Schedule *self, GdgPassBounds *bounds)
{
  const GArray *symmetries = self->catalogue->symmetries;
  Series *chosen = NULL;
  double least = G_MAXDOUBLE;

  for (guint kind = 0; kind <= symmetries->len; kind++)
    for (guint depth = 0; depth <= (kind > 0 ? (self->max_parts + 1) / 2 : self->max_parts);
         depth++)
      {
        Series *series = &self->series[kind][depth];
        double size = estimate (series, depth) * pow (BUDGET_HANDICAP, series->n_run)
                      * (kind > 0 ? 1 : ASYMMETRY_HANDICAP);

        if (size < 0 || size >= least)
          continue;
        least = size;
        chosen = series;
        bounds->max_parts = MIN (kind > 0 ? 2 * depth : depth, self->max_parts);
        bounds->symmetry = kind > 0 ? &g_array_index (symmetries, GdgSymmetry, kind - 1) : NULL;
      }
  if (chosen == NULL)
    return NULL;

  guint count = chosen->n_run;
  gboolean is_saturated =
      count > SATURATION_PASSES && chosen->sizes[count - 1] < SATURATION * chosen->sizes[count - 2];
  bounds->budget = count == MAX_BUDGET || is_saturated ? NO_BOUND : (int) count;
  return chosen;
}

/* Returns whether every system within the bound on parts has been tried. */
static gboolean
take_turns (Schedule *self, GdgPasses *passes, GdgGrowth *growth)
{
  guint64 spent = 0, most = G_MAXUINT64;

  while (!self->series[0][self->max_parts].is_exhausted && spent < most)
    {
      guint64 share = MIN (spent / EARLY_GROWTH_RATIO, EARLY_GROWTH) + spent / LATE_GROWTH_RATIO;
      guint n_parts =
          most == G_MAXUINT64 ? gdg_growth_run (growth, self->max_parts, share) : GDG_NONE;

      if (n_parts == GDG_NONE)
        {
          GdgPassBounds bounds = { .max_candidates = most - spent };
          Series *series = choose (self, &bounds);
          GdgPassResult result = gdg_passes_run (passes, &bounds);

          spent += result.n_candidates;
          n_parts = result.n_parts_found;
          if (n_parts == GDG_NONE && result.was_stopped)
            return FALSE;
          if (n_parts == GDG_NONE)
            {
              g_assert (series->n_run < G_N_ELEMENTS (series->sizes));
              series->sizes[series->n_run++] = (double) result.n_candidates + 1;
              series->is_exhausted = !result.wanted_budget;
              continue;
            }
        }
      if (n_parts == 0)
        return FALSE;
      self->max_parts = n_parts - 1;
      most = MIN (most, spent + spent / 4 + POLISH);
    }
  return self->series[0][self->max_parts].is_exhausted;
}

static gboolean
check_target (GdgSearch *search, GdgTarget *target, GError **error)
{
  const char *name = search->target->item->name;

  if (gdg_alphabet_takes_cargo (search->wanted->alphabet))
    return gdg_fail (error, _ ("“%s” takes blocks in, and the search lays no wires for blocks."),
                     name);
  return gdg_target_init (target, search->wanted)
         || gdg_fail (error,
                      _ ("“%s” is too large for a target: the limits are %d terminals and %d "
                         "states."),
                      name, GDG_MAX_TARGET_TERMINALS, GDG_MAX_TARGET_STATES);
}

GdgItem *
gdg_find_system (GdgSearch *search, const GdgUnit *target, const GdgUnit *const *parts,
                 guint n_parts, guint max_parts, GdgRun *run, GError **error)
{
  g_autofree char *name = g_strdup_printf (_ ("%s, found"), target->item->name);
  g_auto (GdgTarget) tables = { 0 };
  g_auto (GdgCatalogue) catalogue = { 0 };

  g_return_val_if_fail (max_parts <= GDG_MAX_FOUND_PARTS, NULL);
  if (!gdg_search_begin (search, target, GDG_VIEW_POSTSELECTED, name, run, error)
      || !check_target (search, &tables, error)
      || !gdg_catalogue_init (&catalogue, search, parts, n_parts, error))
    return NULL;

  g_autoptr (GdgPasses) passes = gdg_passes_new (search, &tables, &catalogue);
  g_autoptr (GdgGrowth) growth = gdg_growth_new (search, &tables, &catalogue);
  g_autofree Series *series =
      g_new0 (Series, (catalogue.symmetries->len + 1) * (GDG_MAX_FOUND_PARTS + 1));
  Schedule schedule = { search, &catalogue, max_parts > 0 ? max_parts : GDG_MAX_FOUND_PARTS,
                        (gpointer) series };
  g_autofree char *bounds =
      g_strdup_printf (ngettext ("planar systems of at most %u of these parts",
                                 "planar systems of at most %u of these parts", schedule.max_parts),
                       schedule.max_parts);
  return gdg_search_conclude (
      search, passes != NULL && take_turns (&schedule, passes, growth) ? bounds : NULL, error);
}
