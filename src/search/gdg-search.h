/* What every kind of search shares: its limits, its count of candidates, and the best that it has
 * so far. Nothing becomes a find but through the ordinary verifier. Any thread may call these. */
#pragma once

#include "verify/gdg-verdict.h"

typedef struct
{
  const char *name; /* of the new item; NULL for an unused one after the target's */
  guint32 seed;
  guint shard, n_shards; /* from 0; no shards means one */
} GdgSearchOptions;

typedef struct
{
  guint64 n_candidates;
  double seconds;
  GdgItem *best;    /* NULL if there is nothing to show yet */
  gboolean is_find; /* otherwise it is only the nearest miss */
  guint serial;     /* grows whenever `best` changes */
} GdgSearchStatus;

typedef struct GdgSearch GdgSearch;

/* Serves one call that finds or shrinks. @cache may be NULL. */
GdgSearch *gdg_search_new (GdgModel *model, const GdgSearchOptions *options, GdgCache *cache);
void gdg_search_unref (GdgSearch *self);

void gdg_search_get_status (GdgSearch *self, GdgSearchStatus *status);
void gdg_search_status_clear (GdgSearchStatus *status);

/* Phrases such as "4 parts" or "9 by 5 cells, 2 blocks", and for the count and rate of candidates.
 */
char *gdg_search_describe_find (const GdgItem *item);
char *gdg_search_describe_effort (const GdgSearchStatus *status);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgSearch, gdg_search_unref)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgSearchStatus, gdg_search_status_clear)
