/* Scenes as text: SVG and TikZ, and what both need. */
#pragma once

#include "draw/scene/gdg-scene.h"

#include <glib.h>

/* Scenes as SVG. cairo's own turns text into outlines, so it is not used. @points_per_unit is the
 * size on paper, or 0 for a pixel to the unit. */
char *gdg_svg_write (const GdgScene *scene, double points_per_unit);

/* Scenes as TikZ. One tikzpicture, alone or in a whole LaTeX document. @points_per_unit is the size
 * on paper, or 0 for the usual one. */
char *gdg_tikz_write (const GdgScene *scene, double points_per_unit, gboolean picture_only);
/* The most points to the unit at which TeX can still measure @scene. */
double gdg_tikz_get_largest_scale (const GdgScene *scene);
/* What any number of pictures need, once. */
char *gdg_tikz_write_preamble (void);

/* Plain text as TeX, in the fonts that every installation of pdfLaTeX has. */
void gdg_tex_append_text (GString *out, const char *text);

/* The definitions that such text needs. */
const char *gdg_tex_get_macros (void);

/* Numbers for SVG and TeX: rounded to hundredths, and with a point in any locale. */
typedef struct
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
} GdgDecimal;

GdgDecimal gdg_decimal (double value);

/* A string for "%s", valid until the end of the statement. */
#define GDG_DECIMAL(value) (gdg_decimal (value).text)
