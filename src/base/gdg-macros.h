/* Functions that many types need in just the same form. */
#pragma once

#include <glib.h>

/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in brackets. */

/* prefix_ref() and prefix_unref(), for a value from g_atomic_rc_box_new0(). */
#define GDG_DEFINE_SHARED(Type, prefix, clear)                                                     \
  Type *prefix##_ref (Type *self) { return g_atomic_rc_box_acquire (self); }                       \
  void prefix##_unref (Type *self) { g_atomic_rc_box_release_full (self, clear); }

/* name (owner, index), which points to an element of the GArray in the owner's @field. */
#define GDG_DEFINE_ELEMENT(name, Owner, field, Element)                                            \
  static inline Element *name (const Owner *self, guint index)                                     \
  {                                                                                                \
    return &g_array_index (self->field, Element, index);                                           \
  }

/* NOLINTEND(bugprone-macro-parentheses) */
