/* The side of a search that the searchers use. */
#pragma once

#include "search/gdg-search.h"
#include "search/gdg-tuning.h"

#include <pthread.h>
#include <stdatomic.h>

struct GdgSearch
{
  GdgModel *model;
  GdgCache *cache;
  GdgSearchOptions options;
  char *name;
  gint64 began;

  /* Set by gdg_search_begin(). */
  GdgRun *run;
  const GdgUnit *target;
  GdgAutomaton *wanted;
  GdgView view;

  _Atomic guint64 n_candidates;
  atomic_bool has_gaps; /* something was passed over, so finding nothing proves nothing */

  pthread_mutex_t lock, verifier_lock;
  GdgItem *best;
  atomic_bool is_find;
  guint64 rank;
  guint serial, n_refusals;
  char *refusal; /* why the verifier last turned a candidate down */
};

/* Works out @view of @target, and names the find @default_name unless the options have a name. */
gboolean gdg_search_begin (GdgSearch *self, const GdgUnit *target, GdgView view,
                           const char *default_name, GdgRun *run, GError **error);

/* The gadget of a unit of any model. */
GdgAutomaton *gdg_search_get_gadget (GdgSearch *self, GdgModel *model, const GdgUnit *unit,
                                     GdgView view, GError **error);

/* Chances of its own for each seed, shard and worker. */
GRand *gdg_search_make_chances (const GdgSearch *self, guint worker);

/* Counts candidates, and returns whether to go on. */
gboolean gdg_search_count (GdgSearch *self, guint64 n_candidates);

/* These two give @item its name and claim, and keep it if it is the best so far. A lower rank is
 * better, and any find is better than any miss. */
void gdg_search_show_miss (GdgSearch *self, GdgItem *item, guint64 rank);
/* Returns whether the verifier finds that it holds and is buildable. */
gboolean gdg_search_offer (GdgSearch *self, GdgItem *item, guint64 rank);

/* The best find, or else NULL with the reason. @bounds is a phrase for all that was searched to the
 * end, or NULL if the search was cut short. Only GDG_ERROR_NOT_ALLOWED says that there is none. */
GdgItem *gdg_search_conclude (GdgSearch *self, const char *bounds, GError **error);
