#include "draw/scene/gdg-fit.h"

#include "draw/scene/gdg-font.h"

#define SLACK 1e-6

double
gdg_fit_find_smallest_text (const GdgScene *scene)
{
  double smallest = INFINITY;

  for (guint i = 0; i < scene->shapes->len; i++)
    if (gdg_scene_shape (scene, i)->kind == GDG_SHAPE_TEXT)
      smallest = MIN (smallest, gdg_scene_shape (scene, i)->style.size);
  return smallest;
}

double
gdg_fit_get_least_scale (const GdgScene *scene, double legible)
{
  return legible / (GDG_MAX_TEXT_GROWTH * gdg_fit_find_smallest_text (scene));
}

gboolean
gdg_fit_grow_text (GdgShape *text, double size)
{
  double natural = text->style.size * (1 - text->narrowing);
  double grown = MIN (size, GDG_MAX_TEXT_GROWTH * natural);

  if (grown > text->style.size)
    {
      text->anchor.y += GDG_FONT_DROP * (grown - text->style.size);
      text->box = gdg_box_around (gdg_box_centre (text->box), text->box.width,
                                  text->box.height * grown / text->style.size);
      text->narrowing = 1 - natural / grown;
      text->style.size = grown;
    }
  return text->style.size >= size * (1 - SLACK);
}

static GdgScene *
copy_scene (const GdgScene *scene)
{
  GdgScene *copy = gdg_scene_new (scene->title);

  gdg_scene_append (copy, scene, (GdgPoint){ 0, 0 }, 1);
  return copy;
}

GdgScene *
gdg_fit_grow_texts (const GdgScene *scene, double size)
{
  GdgScene *copy = copy_scene (scene);

  for (guint i = 0; i < copy->shapes->len; i++)
    if (gdg_scene_shape (copy, i)->kind == GDG_SHAPE_TEXT)
      gdg_fit_grow_text (&g_array_index (copy->shapes, GdgShape, i), size);
  return copy;
}

static guint
find_end_of_group (const GdgScene *scene, guint group)
{
  guint end = group;

  for (int depth = 1; depth > 0;)
    {
      GdgShapeKind kind = gdg_scene_shape (scene, ++end)->kind;

      depth += (kind == GDG_SHAPE_GROUP ? 1 : 0) - (kind == GDG_SHAPE_END ? 1 : 0);
    }
  return end;
}

static gboolean
begins_legend (const GdgScene *scene, guint index)
{
  return gdg_scene_shape (scene, index)->kind == GDG_SHAPE_GROUP
         && g_str_equal (gdg_scene_shape (scene, index)->role, "legend");
}

static GdgScene *
filter_by_legend (const GdgScene *scene, gboolean keeps_legend)
{
  GdgScene *copy = copy_scene (scene);
  guint n_kept = 0;

  for (guint i = 0, legend_end = 0; i < scene->shapes->len; i++)
    {
      GdgShape *shape = &g_array_index (copy->shapes, GdgShape, i);

      if (i >= legend_end && begins_legend (scene, i))
        legend_end = find_end_of_group (scene, i) + 1;
      if ((i < legend_end) == keeps_legend)
        {
          GdgShape dropped = g_array_index (copy->shapes, GdgShape, n_kept);

          g_array_index (copy->shapes, GdgShape, n_kept++) = *shape;
          *shape = dropped;
        }
    }
  g_array_set_size (copy->shapes, n_kept);
  if (n_kept == scene->shapes->len)
    return copy;

  copy->has_bounds = FALSE;
  for (guint i = 0; i < n_kept; i++)
    {
      const GdgShape *shape = gdg_scene_shape (copy, i);

      if (shape->kind < GDG_SHAPE_GROUP)
        gdg_scene_include (copy, gdg_box_grow (shape->box, shape->pen.width / 2));
    }
  return copy;
}

GdgScene *
gdg_fit_drop_legend (const GdgScene *scene)
{
  return filter_by_legend (scene, FALSE);
}

GdgScene *
gdg_fit_extract_legend (const GdgScene *scene)
{
  return filter_by_legend (scene, TRUE);
}
