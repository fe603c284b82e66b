/* This uses POSIX threads because race detectors cannot see into GMutex. */
#include "base/gdg-pool.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>

/* Loops follow each other within microseconds, far less than it takes to sleep and wake. */
#define SPIN_MICROSECONDS 500

typedef struct Loop
{
  GdgLoopFunc func;
  gpointer data;
  guint count, claimed, finished;
  struct Loop *next;
} Loop;

struct GdgPool
{
  pthread_mutex_t lock;
  pthread_cond_t changed;
  atomic_uint changes;
  Loop *loops;
  pthread_t *helpers;
  guint n_helpers, max_helpers;
  gboolean closing;
};

static void
announce (GdgPool *self)
{
  atomic_fetch_add (&self->changes, 1);
  pthread_cond_broadcast (&self->changed);
}

static void
await_change (GdgPool *self)
{
  guint seen = atomic_load (&self->changes);
  gint64 until = g_get_monotonic_time () + SPIN_MICROSECONDS;

  pthread_mutex_unlock (&self->lock);
  while (atomic_load (&self->changes) == seen && g_get_monotonic_time () < until)
    sched_yield ();
  pthread_mutex_lock (&self->lock);
  while (atomic_load (&self->changes) == seen)
    pthread_cond_wait (&self->changed, &self->lock);
}

static void
work_once (GdgPool *self, Loop *loop)
{
  guint index = loop->claimed++;

  pthread_mutex_unlock (&self->lock);
  loop->func (index, loop->data);
  pthread_mutex_lock (&self->lock);
  if (++loop->finished == loop->count)
    announce (self);
}

/* Loops are listed newest first. A waiter takes only those newer than its own, which cannot
 * depend on it. */
static void
work_or_wait (GdgPool *self, const Loop *own)
{
  for (Loop *loop = self->loops; loop != own; loop = loop->next)
    if (loop->claimed < loop->count)
      {
        work_once (self, loop);
        return;
      }
  await_change (self);
}

static void *
help (void *data)
{
  GdgPool *self = data;

  pthread_mutex_lock (&self->lock);
  while (!self->closing)
    work_or_wait (self, NULL);
  pthread_mutex_unlock (&self->lock);
  return NULL;
}

static void
start_helpers (GdgPool *self)
{
  while (self->n_helpers < self->max_helpers)
    if (pthread_create (&self->helpers[self->n_helpers], NULL, help, self) == 0)
      self->n_helpers++;
    else
      self->max_helpers = self->n_helpers;
}

GdgPool *
gdg_pool_new (guint n_threads)
{
  GdgPool *self = g_new0 (GdgPool, 1);

  pthread_mutex_init (&self->lock, NULL);
  pthread_cond_init (&self->changed, NULL);
  self->max_helpers = n_threads - 1;
  self->helpers = g_new0 (pthread_t, n_threads);
  return self;
}

void
gdg_pool_free (GdgPool *self)
{
  pthread_mutex_lock (&self->lock);
  self->closing = TRUE;
  announce (self);
  pthread_mutex_unlock (&self->lock);
  for (guint i = 0; i < self->n_helpers; i++)
    pthread_join (self->helpers[i], NULL);
  pthread_cond_destroy (&self->changed);
  pthread_mutex_destroy (&self->lock);
  g_free (self->helpers);
  g_free (self);
}

void
gdg_pool_loop (GdgPool *self, guint count, GdgLoopFunc func, gpointer data)
{
  Loop loop = { .func = func, .data = data, .count = count };
  Loop **link = &self->loops;

  pthread_mutex_lock (&self->lock);
  if (count > 1)
    start_helpers (self);
  loop.next = self->loops;
  self->loops = &loop;
  announce (self);
  while (loop.claimed < count)
    work_once (self, &loop);
  while (loop.finished < count)
    work_or_wait (self, &loop);
  while (*link != &loop)
    link = &(*link)->next;
  *link = loop.next;
  pthread_mutex_unlock (&self->lock);
}
