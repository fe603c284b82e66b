/* Numbers for SVG and TeX: rounded to hundredths, and with a point in any locale. */
#pragma once

#include <glib.h>

typedef struct
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
} GdgDecimal;

GdgDecimal gdg_decimal (double value);

/* A string for "%s", valid until the end of the statement. */
#define GDG_DECIMAL(value) (gdg_decimal (value).text)
