#include "draw/output/gdg-encode.h"

#include "base/gdg-error.h"
#include "base/gdg-files.h"
#include "draw/output/gdg-paint.h"
#include "draw/output/gdg-svg.h"
#include "draw/output/gdg-tikz.h"

#include <glib/gi18n.h>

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

static GBytes *
take_text (char *text)
{
  return g_bytes_new_take (text, strlen (text));
}

GBytes *
gdg_figure_encode (GdgScene *scene, GdgFileType type, GError **error)
{
  switch (type)
    {
    case GDG_FILE_SVG:
      return take_text (gdg_svg_write (scene));
    case GDG_FILE_PDF:
      return gdg_paint_pdf (&scene, 1, error);
    case GDG_FILE_PNG:
      return gdg_paint_png (scene, error);
    case GDG_FILE_TIKZ:
      return take_text (gdg_tikz_write (scene));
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
