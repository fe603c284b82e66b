#include "grid/scripted/gdg-compiled.h"

#define N_REMEMBERED 32

G_LOCK_DEFINE_STATIC (recent);
static GQueue recent = G_QUEUE_INIT;

static void
compiled_clear (gpointer data)
{
  GdgCompiled *self = data;

  g_free (self->key);
  g_clear_pointer (&self->script, gdg_script_unref);
  g_clear_error (&self->error);
  g_clear_pointer (&self->problems, g_ptr_array_unref);
}

void
gdg_compiled_unref (GdgCompiled *self)
{
  g_atomic_rc_box_release_full (self, compiled_clear);
}

static GdgCompiled *
recall (const char *key)
{
  GdgCompiled *found = NULL;

  G_LOCK (recent);
  for (GList *link = recent.head; link != NULL && found == NULL; link = link->next)
    if (g_str_equal (((GdgCompiled *) link->data)->key, key))
      {
        found = g_atomic_rc_box_acquire (link->data);
        g_queue_unlink (&recent, link);
        g_queue_push_head_link (&recent, link);
      }
  G_UNLOCK (recent);
  return found;
}

static void
remember (GdgCompiled *self)
{
  G_LOCK (recent);
  g_queue_push_head (&recent, g_atomic_rc_box_acquire (self));
  if (recent.length > N_REMEMBERED)
    gdg_compiled_unref (g_queue_pop_tail (&recent));
  G_UNLOCK (recent);
}

GdgCompiled *
gdg_compiled_get (const char *source)
{
  g_autofree char *key = g_compute_checksum_for_string (G_CHECKSUM_SHA256, source, -1);
  GdgCompiled *self = recall (key);

  if (self != NULL)
    return self;
  self = g_atomic_rc_box_new0 (GdgCompiled);
  self->key = g_steal_pointer (&key);
  self->script = gdg_script_compile (source, NULL, &self->problems, &self->error);
  remember (self);
  return self;
}
