#include "draw/output/gdg-writers.h"

static void
append_number (GString *out, double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  gsize length =
      strlen (g_ascii_formatd (text, sizeof text, "%.2f", fabs (value) < 0.005 ? 0 : value));

  while (text[length - 1] == '0')
    length--;
  g_string_append_len (out, text, (gssize) (text[length - 1] == '.' ? length - 1 : length));
}

void
gdg_markup_append (GString *out, const char *pattern, ...)
{
  va_list arguments;

  va_start (arguments, pattern);
  for (; *pattern != '\0'; pattern++)
    if (*pattern == '#')
      append_number (out, va_arg (arguments, double));
    else if (*pattern == '@')
      g_string_append (out, va_arg (arguments, const char *));
    else
      g_string_append_c (out, *pattern);
  va_end (arguments);
}
