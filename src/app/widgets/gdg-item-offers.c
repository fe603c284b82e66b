#include "app/widgets/gdg-item-offers.h"

#include "verify/gdg-library.h"

#include <glib/gi18n.h>

typedef struct
{
  const GdgUnit *unit;
  gboolean is_known;
  GdgSuitability fit;
  char *detail;
} Candidate;

static void
add_candidate (GArray *candidates, const GdgUnit *unit, gboolean is_known, GdgFitFunc judge,
               gpointer owner)
{
  Candidate candidate = { unit, is_known };

  candidate.fit = judge (owner, unit, is_known, &candidate.detail);
  if (is_known)
    {
      g_autofree char *detail = candidate.detail;

      candidate.detail =
          g_strdup_printf (_ ("Library · %s"), detail != NULL ? detail : unit->item->note);
    }
  g_array_append_val (candidates, candidate);
}

static int
compare_fits (gconstpointer a, gconstpointer b)
{
  return (int) ((const Candidate *) a)->fit - (int) ((const Candidate *) b)->fit;
}

void
gdg_name_picker_offer_items (GdgNamePicker *picker, const GdgModel *model, GdgFitFunc judge,
                             gpointer owner)
{
  const GdgModel *library = gdg_library_get ();
  g_autoptr (GArray) candidates = g_array_new (FALSE, FALSE, sizeof (Candidate));

  for (guint i = 0; i < model->n_units; i++)
    add_candidate (candidates, &model->units[i], FALSE, judge, owner);
  for (guint i = 0; i < library->n_units; i++)
    {
      const GdgUnit *namesake = gdg_model_find (model, library->names[i]);

      if (namesake == NULL
          || !g_str_equal (namesake->behaviour_key, library->units[i].behaviour_key))
        add_candidate (candidates, &library->units[i], TRUE, judge, owner);
    }
  g_array_sort (candidates, compare_fits);
  gdg_name_picker_set_names (picker, NULL);
  for (guint i = 0; i < candidates->len; i++)
    {
      const Candidate *candidate = &g_array_index (candidates, Candidate, i);
      GdgOffer offer = candidate->is_known ? GDG_OFFER_KNOWN : GDG_OFFER_OWN;

      if (candidate->fit != GDG_SUITS_UNLISTED)
        gdg_name_picker_add (picker, candidate->unit->item->name, candidate->detail,
                             candidate->fit == GDG_SUITS_NONE ? GDG_OFFER_REFUSED : offer);
      g_free (candidate->detail);
    }
}
