/* Asks what to find: the target, and the parts, the size and rules, or the sketch. */
#pragma once

#include "app/widgets/gdg-pane.h"
#include "operations/gdg-search-request.h"

#define GDG_TYPE_SEARCH_FORM (gdg_search_form_get_type ())
G_DECLARE_FINAL_TYPE (GdgSearchForm, gdg_search_form, GDG, SEARCH_FORM, GdgPane)

/* Fills in what the selected item suggests. */
void gdg_search_form_suggest (GdgSearchForm *self);
/* For the project as it is now. The error says what is missing. */
GdgSearchRequest *gdg_search_form_make_request (GdgSearchForm *self, GError **error);
