/* Disjoint sets of numbers, as an array of parents. No parent is greater than its child, so the
 * root of a set is its least member. */
#pragma once

#include <glib.h>

/* Each number below @count is alone in its set. Free it with g_free(). */
static inline guint *
gdg_sets_new (guint count)
{
  guint *parents = g_new0 (guint, count + 1);

  for (guint i = 0; i < count; i++)
    parents[i] = i;
  return parents;
}

static inline guint
gdg_sets_find (guint *parents, guint member)
{
  while (parents[member] != member)
    member = parents[member] = parents[parents[member]];
  return member;
}

/* Returns whether the two were apart. */
static inline gboolean
gdg_sets_join (guint *parents, guint one, guint other)
{
  guint a = gdg_sets_find (parents, one), b = gdg_sets_find (parents, other);

  parents[MAX (a, b)] = MIN (a, b);
  return a != b;
}
