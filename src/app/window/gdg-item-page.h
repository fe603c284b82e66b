#pragma once

#include "app/widgets/gdg-pane.h"
#include "draw/film/gdg-film.h"
#include "draw/gdg-figure.h"

#define GDG_TYPE_ITEM_PAGE (gdg_item_page_get_type ())
G_DECLARE_FINAL_TYPE (GdgItemPage, gdg_item_page, GDG, ITEM_PAGE, GdgPane)

/* What there is to export. Each is NULL if it is not on show or not up to date. */
typedef struct
{
  const GdgGadgetFigure *gadget;
  GdgScene *configuration;
  GdgFilm *film;
} GdgShown;

GdgShown gdg_item_page_get_shown (GdgItemPage *self);
void gdg_item_page_focus_editor (GdgItemPage *self);
/* For the window to offer as "page", so that their keys work wherever the focus is. */
GActionGroup *gdg_item_page_get_actions (GdgItemPage *self);
/* Adds the widgets that the focus visits in turn, whether or not they are on show. */
void gdg_item_page_list_panes (GdgItemPage *self, GPtrArray *panes);
