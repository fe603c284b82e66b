/* Threads that help with parallel loops. Loops may nest: the caller always works on its own
 * loop, so nothing waits for a free thread. */
#pragma once

#include <glib.h>

typedef struct GdgPool GdgPool;
typedef void (*GdgLoopFunc) (guint index, gpointer data);

/* @n_threads counts the caller. Helpers start when first needed. */
GdgPool *gdg_pool_new (guint n_threads);
void gdg_pool_free (GdgPool *self);

/* Calls @func for each index below @count, and returns when all calls have. */
void gdg_pool_loop (GdgPool *self, guint count, GdgLoopFunc func, gpointer data);
