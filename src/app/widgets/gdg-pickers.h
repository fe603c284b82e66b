/* Two popovers for choosing names. Fill them in their "show" handler. */
#pragma once

#include <gtk/gtk.h>

/* One name from a searchable list. Signal: "picked" (const char *name, gboolean is_known). */
#define GDG_TYPE_NAME_PICKER (gdg_name_picker_get_type ())
G_DECLARE_FINAL_TYPE (GdgNamePicker, gdg_name_picker, GDG, NAME_PICKER, GtkPopover)

typedef enum
{
  GDG_OFFER_OWN,
  GDG_OFFER_KNOWN,  /* a gadget of the library */
  GDG_OFFER_REFUSED /* listed only so that its detail can say why not */
} GdgOffer;

/* Starts the list afresh. @names may be NULL. */
void gdg_name_picker_set_names (GdgNamePicker *self, const char *const *names);
/* @detail may be NULL. */
void gdg_name_picker_add (GdgNamePicker *self, const char *name, const char *detail,
                          GdgOffer offer);

/* Two names from one list. Signal: "picked" (const char *first, const char *second). */
#define GDG_TYPE_PAIR_PICKER (gdg_pair_picker_get_type ())
G_DECLARE_FINAL_TYPE (GdgPairPicker, gdg_pair_picker, GDG, PAIR_PICKER, GtkPopover)

/* @first and @second are chosen to begin with, if they are there. */
void gdg_pair_picker_set_names (GdgPairPicker *self, const char *const *names, const char *first,
                                const char *second);
void gdg_pair_picker_set_labels (GdgPairPicker *self, const char *explanation, const char *button);
