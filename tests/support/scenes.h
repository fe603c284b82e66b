/* Questions about what a scene shows. */
#pragma once

#include "draw/scene/gdg-scene.h"

/* A NULL @role or @text matches any. */
static inline gboolean
test_shape_matches (const GdgShape *shape, const char *role, const char *text)
{
  return (role == NULL || g_strcmp0 (shape->role, role) == 0)
         && (text == NULL || g_strcmp0 (shape->text, text) == 0);
}

/* @scene may be NULL. */
static inline const GdgShape *
test_find_shape (const GdgScene *scene, const char *role, const char *text)
{
  for (guint i = 0; scene != NULL && i < scene->shapes->len; i++)
    if (test_shape_matches (gdg_scene_shape (scene, i), role, text))
      return gdg_scene_shape (scene, i);
  return NULL;
}

static inline guint
test_count_shapes (const GdgScene *scene, const char *role, const char *text)
{
  guint count = 0;

  for (guint i = 0; scene != NULL && i < scene->shapes->len; i++)
    count += test_shape_matches (gdg_scene_shape (scene, i), role, text) ? 1 : 0;
  return count;
}

/* Whether a box of this role, or a rectangle in such a path, covers @point. */
static inline gboolean
test_is_painted (const GdgScene *scene, const char *role, GdgPoint point)
{
  for (guint i = 0; i < scene->shapes->len; i++)
    {
      const GdgShape *shape = gdg_scene_shape (scene, i);

      if (!test_shape_matches (shape, role, NULL) || !gdg_box_contains (shape->box, point))
        continue;
      if (shape->kind == GDG_SHAPE_BOX)
        return TRUE;
      for (guint op = shape->first_op; op < shape->first_op + shape->n_ops; op++)
        if (gdg_box_contains (gdg_box_between (gdg_scene_op (scene, op)->points[0],
                                               gdg_scene_op (scene, op)->points[1]),
                              point))
          return TRUE;
    }
  return FALSE;
}
