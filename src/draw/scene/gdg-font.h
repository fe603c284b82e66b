/* The one typeface of all figures. Users' text is only ever set as plain text, never as markup. */
#pragma once

#include <pango/pangocairo.h>

#define GDG_FONT_FAMILY "DejaVu Sans"
/* From the middle of a line to its baseline, and from one line to the next, in font sizes. */
#define GDG_FONT_DROP 0.36
#define GDG_FONT_LEADING 1.3

/* This thread's layout, set to @text; valid until the next call. */
PangoLayout *gdg_font_layout (const char *text, double size, gboolean bold);
double gdg_font_measure (const char *text, double size, gboolean bold);

/* Breaks @text into lines of at most @width. */
GStrv gdg_font_wrap (const char *text, double size, gboolean bold, double width);
/* @text, cut short with an ellipsis if it is wider than @width. */
char *gdg_font_shorten (const char *text, double size, gboolean bold, double width);
