#include "app/gdg-application.h"
#include "base/gdg-app-data.h"

int
main (int argc, char **argv)
{
  gdg_app_data_init_locale ();

  g_autoptr (GdgApplication) application = gdg_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
