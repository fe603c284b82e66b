#include "base/gdg-app-data.h"

#include "config.h"

#include <glib/gi18n.h>
#include <locale.h>

char *
gdg_app_data_find (const char *installed, const char *built)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = g_path_get_dirname (program != NULL ? program : BINDIR "/gadgetry");
  g_autofree char *marker = g_build_filename (folder, "..", "build.ninja", NULL);
  g_autofree char *path = g_file_test (marker, G_FILE_TEST_EXISTS)
                              ? g_build_filename (folder, "..", built, NULL)
                              : g_build_filename (folder, "..", "share", installed, NULL);

  return g_file_test (path, G_FILE_TEST_IS_DIR) ? g_canonicalize_filename (path, NULL) : NULL;
}

void
gdg_app_data_init_locale (void)
{
  g_autofree char *folder = gdg_app_data_find ("locale", "po");

  (void) setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, folder != NULL ? folder : LOCALEDIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
