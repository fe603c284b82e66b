#include "draw/output/gdg-encode.h"

#include "base/gdg-error.h"
#include "base/gdg-files.h"
#include "draw/output/gdg-paint.h"
#include "draw/output/gdg-vector-text.h"
#include "draw/scene/gdg-fit.h"

#include <glib/gi18n.h>

/* A little over, so that no format rounds it to less. */
#define SAFE_POINTS (GDG_LEGIBLE_POINTS + 0.02)

const char *
gdg_file_type_extension (GdgFileType type)
{
  static const char *const extensions[] = { "svg", "pdf", "png", "tex", "dot" };

  return extensions[type];
}

GdgFileType
gdg_file_type_for_path (const char *path)
{
  const char *dot = strrchr (path, '.');
  GdgFileType type = 0;

  while (type < GDG_N_FILE_TYPES
         && (dot == NULL || g_ascii_strcasecmp (dot + 1, gdg_file_type_extension (type)) != 0))
    type++;
  return type;
}

GBytes *
gdg_bytes_take_text (char *text)
{
  return text != NULL ? g_bytes_new_take (text, strlen (text)) : NULL;
}

gboolean
gdg_figure_parse_width (const char *text, double *points, GError **error)
{
  static const struct
  {
    const char *name;
    double points;
  } units[] = { { "mm", GDG_POINTS_PER_MM },
                { "cm", 10 * GDG_POINTS_PER_MM },
                { "in", 72 },
                { "pt", 72 / 72.27 },
                { "bp", 1 },
                { "px", GDG_POINTS_PER_UNIT } };

  char *unit;
  double number = g_ascii_strtod (text, &unit);

  unit += strspn (unit, " ");
  for (gsize i = 0; i < G_N_ELEMENTS (units); i++)
    if (g_ascii_strcasecmp (unit, units[i].name) == 0
        && number * units[i].points >= GDG_MIN_FIGURE_MM * GDG_POINTS_PER_MM
        && number * units[i].points <= GDG_MAX_FIGURE_MM * GDG_POINTS_PER_MM)
      {
        *points = number * units[i].points;
        return TRUE;
      }
  return gdg_fail (error,
                   _ ("the width must be a length from %dmm to %dmm, such as 140mm; the units are "
                      "mm, cm, in, pt, bp and px"),
                   GDG_MIN_FIGURE_MM, GDG_MAX_FIGURE_MM);
}

static GdgScene *
fit_to_width (const GdgScene *scene, const GdgFigureOptions *options, double *scale,
              GPtrArray *warnings)
{
  GdgBox page = gdg_scene_get_page (scene);
  double least = gdg_fit_get_least_scale (scene, GDG_LEGIBLE_POINTS);

  *scale = MIN (GDG_POINTS_PER_UNIT, options->width / page.width);
  /* A tall figure shrinks to go on a page too, but only while that costs nothing. */
  *scale = MIN (*scale, MAX (gdg_fit_get_column_height (options->width) / page.height,
                             SAFE_POINTS / gdg_fit_find_smallest_text (scene)));
  if (options->type == GDG_FILE_TIKZ)
    *scale = MIN (*scale, gdg_tikz_get_largest_scale (scene));

  GdgScene *fitted = gdg_fit_grow_texts (scene, SAFE_POINTS / *scale);
  fitted->bounds = gdg_box_around (gdg_box_centre (page),
                                   scene->bounds.width + options->width / *scale - page.width,
                                   scene->bounds.height);
  if (*scale < least && warnings != NULL)
    g_ptr_array_add (
        warnings,
        g_strdup_printf (_ ("the smallest text is %.1f pt, which is less than %.0f pt; "
                            "as it is laid out, the figure needs a width of %.0f mm"),
                         floor (10 * GDG_LEGIBLE_POINTS * *scale / least) / 10, GDG_LEGIBLE_POINTS,
                         ceil (page.width * least / GDG_POINTS_PER_MM)));
  if (*scale * page.height > gdg_fit_get_column_height (options->width) + 1 && warnings != NULL)
    g_ptr_array_add (warnings,
                     g_strdup_printf (_ ("the figure is %.0f mm tall, which a page may not hold"),
                                      *scale * page.height / GDG_POINTS_PER_MM));
  return fitted;
}

GBytes *
gdg_figure_encode (GdgScene *scene, const GdgFigureOptions *options, GPtrArray *warnings,
                   GError **error)
{
  double scale = 0;
  g_autoptr (GdgScene) shown =
      options->hides_legend ? gdg_fit_drop_legend (scene) : gdg_scene_ref (scene);
  g_autoptr (GdgScene) fitted =
      options->width > 0 ? fit_to_width (shown, options, &scale, warnings) : gdg_scene_ref (shown);

  switch (options->type)
    {
    case GDG_FILE_SVG:
      return gdg_bytes_take_text (gdg_svg_write (fitted, scale));
    case GDG_FILE_PDF:
      return gdg_paint_pdf_figure (fitted, scale, error);
    case GDG_FILE_PNG:
      return gdg_paint_png (fitted, scale, error);
    case GDG_FILE_TIKZ:
      return gdg_bytes_take_text (gdg_tikz_write (fitted, scale, options->picture_only));
    default:
      gdg_fail (error, _ ("DOT is for state diagrams only; use SVG, PDF, PNG or TikZ."));
      return NULL;
    }
}

gboolean
gdg_figure_save (GBytes *bytes, const char *path, GError **error)
{
  g_autoptr (GBytes) taken = bytes;

  return taken != NULL
         && gdg_text_write_file (path, g_bytes_get_data (taken, NULL), g_bytes_get_size (taken),
                                 error);
}
