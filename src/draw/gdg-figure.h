/* The figures of an item, and the formats that they are saved in. */
#pragma once

#include "draw/scene/gdg-scene.h"
#include "verify/gdg-survey.h"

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

/* A grid, a system's schematic, or otherwise a symbol. A schematic marks what @verdict, which
 * may be NULL, blames. */
GdgScene *gdg_figure_construction (GdgModel *model, const GdgUnit *unit, const GdgVerdict *verdict,
                                   GCancellable *cancellable, GError **error);
/* Of a large gadget, the neighbourhood of @focus. NULL only if it is cancelled. */
GdgScene *gdg_figure_diagram (const GdgVerdict *verdict, const GdgItem *item, GdgView view,
                              guint32 focus, GCancellable *cancellable);
GBytes *gdg_figure_encode_diagram (const GdgVerdict *verdict, const GdgItem *item, GdgView view,
                                   guint32 focus, GdgFileType type, GError **error);

/* Writes every figure of the project, and its report, into @folder. Returns the number of files,
 * or 0 after an error. Adds a line to @omissions for each figure that could not be made. */
guint gdg_figure_export_all (const GdgSurvey *survey, const char *folder, GdgFileType type,
                             GPtrArray *omissions, GCancellable *cancellable, GError **error);
