/* A graph of nodes that is made only where a search goes, for finding something in a construction
 * that is too large to list. The agent walks for free, and changes are tried most promising first.
 * A search that finds nothing has been everywhere, so the order affects only the time. */
#pragma once

#include "base/gdg-store.h"
#include "engine/gdg-construction.h"

typedef struct GdgScout GdgScout;

typedef enum
{
  GDG_SCOUT_FOUND,
  GDG_SCOUT_EXHAUSTED,
  GDG_SCOUT_TIRED, /* it has used up its budget, or the run has stopped */
} GdgScoutResult;

/* Whether the search is over, now that the agent can leave @configuration behind by @label. That is
 * a terminal or, past those, an escape. */
typedef gboolean (*GdgScoutFunc) (guint label, guint32 configuration, gpointer data);

/* The start is configuration 0. */
GdgScout *gdg_scout_new (const GdgConstruction *construction, GdgRun *run);
void gdg_scout_free (GdgScout *self);

/* Lets it go on until it has done @budget in all, which is about as many nodes. */
void gdg_scout_set_budget (GdgScout *self, guint64 budget);

/* Goes in by @entry from all of @configurations at once. With GDG_NONE it goes in by every
 * terminal, again and again. */
GdgScoutResult gdg_scout_search (GdgScout *self, const GdgWord *configurations, gsize count,
                                 guint entry, GdgScoutFunc func, gpointer data);

/* Sets the flags in @exits of the terminals that can be reached from @entry with no change. */
void gdg_scout_walk (GdgScout *self, guint32 configuration, guint entry, guint8 *exits);

/* Valid until the next search or walk. */
const GdgWord *gdg_scout_get_state (const GdgScout *self, guint32 configuration);

/* Sets the flags in @escapes of those that it meets within @budget. Returns whether that settles if
 * there are any: it met one, or has been everywhere. */
gboolean gdg_scout_find_escapes (const GdgConstruction *construction, guint64 budget,
                                 guint8 *escapes, GdgRun *run);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgScout, gdg_scout_free)
