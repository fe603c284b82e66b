#pragma once

#include "app/widgets/gdg-pane.h"
#include "draw/gdg-film.h"

#define GDG_TYPE_ITEM_PAGE (gdg_item_page_get_type ())
G_DECLARE_FINAL_TYPE (GdgItemPage, gdg_item_page, GDG, ITEM_PAGE, GdgPane)

/* What there is to export. Each is NULL if it is not on show or not up to date. */
typedef struct
{
  GdgScene *diagram, *configuration;
  GdgFilm *film;
} GdgShown;

GdgShown gdg_item_page_get_shown (GdgItemPage *self);
void gdg_item_page_focus_editor (GdgItemPage *self);
