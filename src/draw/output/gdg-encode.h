/* The file types of figures, and a scene as the bytes of each. */
#pragma once

#include "draw/scene/gdg-scene.h"

typedef enum
{
  GDG_FILE_SVG,
  GDG_FILE_PDF,
  GDG_FILE_PNG,
  GDG_FILE_TIKZ,
  GDG_FILE_DOT,
  GDG_N_FILE_TYPES
} GdgFileType;

/* Without the dot. */
const char *gdg_file_type_extension (GdgFileType type);
/* By the extension, in any letter case; GDG_N_FILE_TYPES if it is none of them. */
GdgFileType gdg_file_type_for_path (const char *path);

#define GDG_MIN_FIGURE_MM 10
#define GDG_MAX_FIGURE_MM 2000

/* How to write a figure. With all but the type zero, it is whole and of its natural size. */
typedef struct
{
  GdgFileType type;
  double width; /* in points */
  gboolean hides_legend;
  gboolean picture_only; /* TikZ with no document round it */
} GdgFigureOptions;

/* A length such as "140mm" or "3.3in", in points. */
gboolean gdg_figure_parse_width (const char *text, double *points, GError **error);

/* Not for DOT, which is made from a diagram and not from a scene. A figure narrower than the width
 * is centred in it. If text comes out too small, adds a line to @warnings, which may be NULL. */
GBytes *gdg_figure_encode (GdgScene *scene, const GdgFigureOptions *options, GPtrArray *warnings,
                           GError **error);
/* Each takes its first argument, which may be NULL after an error. */
GBytes *gdg_bytes_take_text (char *text);
gboolean gdg_figure_save (GBytes *bytes, const char *path, GError **error);
