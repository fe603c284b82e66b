#include "base/gdg-error.h"

G_DEFINE_QUARK (gdg - error - quark, gdg_error)

gboolean
gdg_fail (GError **error, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (GDG_ERROR, GDG_ERROR_INVALID, format, arguments));
  va_end (arguments);
  return FALSE;
}
