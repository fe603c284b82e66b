/* Two searches take turns: depth-first passes, and the growth of small behaviours. Passes differ in
 * their symmetry, their number of parts and their allowance. The next to run is the one that
 * promises the most for its size, which is guessed from the sizes of its neighbours. */
#include "search/gdg-find-system.h"

#include "search/gdg-search-private.h"
#include "search/systems/gdg-circuit.h"
#include "search/systems/gdg-growth.h"
#include "search/systems/gdg-pass.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_ALLOWANCE 32
#define NO_BOUND (G_MAXINT / 2)
/* Once one more unit of allowance adds less than this, it is cheaper to lift the bound. */
#define SATURATION 1.3
#define FIRST_GROWTH 8
/* What makes a pass look less worth its size. The growth is better at many branches. */
#define ALLOWANCE_HANDICAP 1.4
#define ASYMMETRY_HANDICAP 2
/* A candidate of the growth takes as long as about seven of a pass. The growth pays off early if at
 * all, so it has most of the time for its first candidates, and a quarter after that. */
#define EARLY_GROWTH 2500000
#define EARLY_GROWTH_RATIO 2
#define LATE_GROWTH_RATIO 20
/* After a find, the passes try a quarter as many again, and this many more, for a smaller one.
 */
#define POLISH 1000000

G_STATIC_ASSERT (GDG_MAX_FOUND_PARTS <= GDG_MAX_CIRCUIT_PARTS);

/* The passes with one symmetry and one bound on parts, which go in pairs under a symmetry. */
typedef struct
{
  double sizes[MAX_ALLOWANCE + 1];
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
get_size (const Series *series, guint allowance)
{
  return series->sizes[MIN (allowance, series->n_run - 1)];
}

/* The size of the next pass of a series; negative if it has none, or not yet. */
static double
estimate (const Series *series, guint rung)
{
  guint allowance = series->n_run;
  const Series *fewer = rung > 0 ? series - 1 : NULL;

  if (series->is_exhausted || (fewer != NULL && !fewer->is_exhausted && fewer->n_run <= allowance))
    return -1;
  if (fewer == NULL)
    return 0;
  if (allowance == 0)
    return fewer->sizes[0] * FIRST_GROWTH;

  double growth = get_size (fewer, allowance) / get_size (fewer, allowance - 1);
  if (allowance > 1)
    growth = MAX (growth, series->sizes[allowance - 1] / series->sizes[allowance - 2] * 0.8);
  return series->sizes[allowance - 1] * MAX (growth, 1);
}

/* NULL if there are no more. */
static Series *
choose (const Schedule *self, GdgPassBounds *bounds)
{
  const GArray *symmetries = self->catalogue->symmetries;
  Series *chosen = NULL;
  double least = G_MAXDOUBLE;

  for (guint kind = 0; kind <= symmetries->len; kind++)
    for (guint rung = 0; rung <= (kind > 0 ? (self->max_parts + 1) / 2 : self->max_parts); rung++)
      {
        Series *series = &self->series[kind][rung];
        double size = estimate (series, rung) * pow (ALLOWANCE_HANDICAP, series->n_run)
                      * (kind > 0 ? 1 : ASYMMETRY_HANDICAP);

        if (size < 0 || size >= least)
          continue;
        least = size;
        chosen = series;
        bounds->max_parts = MIN (kind > 0 ? 2 * rung : rung, self->max_parts);
        bounds->symmetry = kind > 0 ? &g_array_index (symmetries, GdgSymmetry, kind - 1) : NULL;
      }
  if (chosen == NULL)
    return NULL;

  guint count = chosen->n_run;
  gboolean is_saturated =
      count > 6 && chosen->sizes[count - 1] < SATURATION * chosen->sizes[count - 2];
  bounds->allowance = count == MAX_ALLOWANCE || is_saturated ? NO_BOUND : (int) count;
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
              series->sizes[series->n_run++] = (double) result.n_candidates + 1;
              series->is_exhausted = !result.wanted_allowance;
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
