/* Behaviours by the content that produced them, shared between threads. Failures are not kept. */
#pragma once

#include "engine/gdg-postselection.h"
#include "grid/chambers/gdg-split.h"

typedef struct
{
  GdgConstruction *construction; /* NULL for a post-selection, unless it is unselected */
  GdgNest *nest;                 /* a large system's, to search in instead */
  GdgSplit *split;               /* a large room's, likewise */
  gboolean is_searched_whole;    /* a room with few pieces, whose split serves only its synthesis */
  GdgSynthesis synthesis;        /* empty if the construction is to be explored in place */
  gboolean may_hide_escapes;     /* it or a part was synthesized lazily */
  GdgPostselection selection;    /* a post-selection's */
  guint32 escape_at_start;       /* an unselected one's; see gdg_unselected_new() */
} GdgBehaviour;

GdgBehaviour *gdg_behaviour_new (void);
GdgBehaviour *gdg_behaviour_ref (GdgBehaviour *self);
void gdg_behaviour_unref (GdgBehaviour *self);

/* What a system is to be built from. */
static inline GdgConstruction *
gdg_behaviour_as_part (const GdgBehaviour *self)
{
  return self->synthesis.as_part != NULL ? self->synthesis.as_part : self->construction;
}

typedef struct GdgCache GdgCache;
typedef GdgBehaviour *(*GdgComputeFunc) (gconstpointer data, GdgRun *run, GError **error);

GdgCache *gdg_cache_new (void);
GdgCache *gdg_cache_ref (GdgCache *self);
void gdg_cache_unref (GdgCache *self);

/* A reference to the behaviour under @key, computed if need be. If another thread is computing
 * it, this waits, and takes over should that thread give up. */
GdgBehaviour *gdg_cache_get (GdgCache *self, const char *key, GdgComputeFunc compute,
                             gconstpointer data, GdgRun *run, GError **error);

/* The same if it is there already, or else NULL. */
GdgBehaviour *gdg_cache_peek (GdgCache *self, const char *key);

/* How many behaviours have been computed. */
guint gdg_cache_count_misses (GdgCache *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgBehaviour, gdg_behaviour_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgCache, gdg_cache_unref)
