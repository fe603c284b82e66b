#include "draw/output/gdg-vector-text.h"

#include <math.h>

GdgDecimal
gdg_decimal (double value)
{
  GdgDecimal result;
  gsize length = strlen (
      g_ascii_formatd (result.text, sizeof result.text, "%.2f", fabs (value) < 0.005 ? 0 : value));

  while (result.text[length - 1] == '0')
    length--;
  result.text[result.text[length - 1] == '.' ? length - 1 : length] = '\0';
  return result;
}
