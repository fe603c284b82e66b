#pragma once

#include <adwaita.h>

#define GDG_TYPE_APPLICATION (gdg_application_get_type ())
G_DECLARE_FINAL_TYPE (GdgApplication, gdg_application, GDG, APPLICATION, AdwApplication)

GdgApplication *gdg_application_new (void);
