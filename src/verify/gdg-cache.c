#include "verify/gdg-cache.h"

#include "grid/gdg-room.h"

#include <pthread.h>

#define MAX_BYTES (128 * GDG_MEBIBYTE)
#define WAIT_NANOSECONDS 5000000L

typedef struct
{
  GdgBehaviour *behaviour; /* NULL while it is being computed */
  gsize bytes;
  GList age; /* its data is the key */
} Entry;

struct GdgCache
{
  pthread_mutex_t lock;
  pthread_cond_t changed;
  GHashTable *entries;
  GQueue by_age;
  gsize bytes;
  guint misses;
};

GdgBehaviour *
gdg_behaviour_new (void)
{
  return g_atomic_rc_box_new0 (GdgBehaviour);
}

static void
behaviour_clear (gpointer data)
{
  GdgBehaviour *self = data;

  g_clear_pointer (&self->construction, gdg_construction_unref);
  g_clear_pointer (&self->nest, gdg_nest_unref);
  g_clear_pointer (&self->split, gdg_split_unref);
  gdg_synthesis_clear (&self->synthesis);
  gdg_postselection_clear (&self->selection);
}

GDG_DEFINE_SHARED (GdgBehaviour, gdg_behaviour, behaviour_clear)

static gsize
estimate_bytes (const GdgBehaviour *behaviour)
{
  const GdgAutomaton *gadget = behaviour->synthesis.gadget;
  gsize places = behaviour->construction != NULL ? behaviour->construction->n_places : 0;
  const GdgBoard *board =
      behaviour->construction != NULL ? gdg_room_get_board (behaviour->construction) : NULL;

  gsize bits = behaviour->construction != NULL ? behaviour->construction->n_bits : 0;

  return 16384 + 4 * bits + 128 * places
         + (board != NULL ? 48 * (gsize) gdg_grid_size (board->grid) : 0)
         + (gadget != NULL ? 32 * (gsize) gdg_automaton_count_transitions (gadget) : 0);
}

static void
entry_free (gpointer data)
{
  Entry *entry = data;

  g_clear_pointer (&entry->behaviour, gdg_behaviour_unref);
  g_free (entry->age.data);
  g_free (entry);
}

GdgCache *
gdg_cache_new (void)
{
  GdgCache *self = g_atomic_rc_box_new0 (GdgCache);

  pthread_mutex_init (&self->lock, NULL);
  pthread_cond_init (&self->changed, NULL);
  self->entries = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, entry_free);
  return self;
}

static void
cache_clear (gpointer data)
{
  GdgCache *self = data;

  g_hash_table_unref (self->entries);
  pthread_cond_destroy (&self->changed);
  pthread_mutex_destroy (&self->lock);
}

GDG_DEFINE_SHARED (GdgCache, gdg_cache, cache_clear)

static void
wait_briefly (GdgCache *self)
{
  struct timespec until;

  clock_gettime (CLOCK_REALTIME, &until);
  until.tv_nsec += WAIT_NANOSECONDS;
  until.tv_sec += until.tv_nsec / 1000000000L;
  until.tv_nsec %= 1000000000L;
  pthread_cond_timedwait (&self->changed, &self->lock, &until);
}

static void
keep (GdgCache *self, Entry *entry, GdgBehaviour *behaviour)
{
  entry->behaviour = gdg_behaviour_ref (behaviour);
  entry->bytes = estimate_bytes (behaviour);
  self->bytes += entry->bytes;
  while (self->bytes > MAX_BYTES && self->by_age.length > 0)
    {
      const char *oldest = g_queue_pop_head_link (&self->by_age)->data;

      self->bytes -= ((Entry *) g_hash_table_lookup (self->entries, oldest))->bytes;
      g_hash_table_remove (self->entries, oldest);
    }
  g_queue_push_tail_link (&self->by_age, &entry->age);
}

static GdgBehaviour *
compute_entry (GdgCache *self, const char *key, GdgComputeFunc compute, gconstpointer data,
               GdgRun *run, GError **error)
{
  Entry *entry = g_new0 (Entry, 1);

  entry->age.data = g_strdup (key);
  g_hash_table_insert (self->entries, entry->age.data, entry);
  self->misses++;

  pthread_mutex_unlock (&self->lock);
  GdgBehaviour *behaviour = compute (data, run, error);
  pthread_mutex_lock (&self->lock);

  if (behaviour != NULL)
    keep (self, entry, behaviour);
  else
    g_hash_table_remove (self->entries, key);
  pthread_cond_broadcast (&self->changed);
  return behaviour;
}

GdgBehaviour *
gdg_cache_get (GdgCache *self, const char *key, GdgComputeFunc compute, gconstpointer data,
               GdgRun *run, GError **error)
{
  GdgBehaviour *behaviour = NULL;
  Entry *entry;

  pthread_mutex_lock (&self->lock);
  while ((entry = g_hash_table_lookup (self->entries, key)) != NULL && entry->behaviour == NULL
         && gdg_run_poll (run))
    wait_briefly (self);

  if (entry == NULL)
    behaviour = compute_entry (self, key, compute, data, run, error);
  else if (entry->behaviour == NULL)
    gdg_run_check (run, error);
  else
    {
      behaviour = gdg_behaviour_ref (entry->behaviour);
      g_queue_unlink (&self->by_age, &entry->age);
      g_queue_push_tail_link (&self->by_age, &entry->age);
    }
  pthread_mutex_unlock (&self->lock);
  return behaviour;
}

GdgBehaviour *
gdg_cache_peek (GdgCache *self, const char *key)
{
  pthread_mutex_lock (&self->lock);

  const Entry *entry = g_hash_table_lookup (self->entries, key);
  GdgBehaviour *behaviour =
      entry != NULL && entry->behaviour != NULL ? gdg_behaviour_ref (entry->behaviour) : NULL;
  pthread_mutex_unlock (&self->lock);
  return behaviour;
}

guint
gdg_cache_count_misses (GdgCache *self)
{
  pthread_mutex_lock (&self->lock);
  guint misses = self->misses;
  pthread_mutex_unlock (&self->lock);
  return misses;
}
