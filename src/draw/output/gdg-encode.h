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

/* Not for DOT, which is made from a diagram and not from a scene. */
GBytes *gdg_figure_encode (GdgScene *scene, GdgFileType type, GError **error);
/* Takes @bytes, which may be NULL after an error. */
gboolean gdg_figure_save (GBytes *bytes, const char *path, GError **error);
