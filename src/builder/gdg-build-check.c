#include "builder/gdg-build-check.h"

#include "base/gdg-error.h"
#include "grid/gdg-terrain.h"

#include <glib/gi18n.h>

static gboolean
has_loose_wall (const GdgGrid *grid)
{
  g_autofree guint8 *loose = gdg_terrain_find_loose_walls (grid);

  return memchr (loose, TRUE, gdg_grid_size (grid)) != NULL;
}

gboolean
gdg_build_check_grid (const GdgGrid *grid, const GdgUnit *unit, GError **error)
{
  g_autoptr (GdgAlphabet) alphabet = gdg_grid_make_alphabet (grid);

  return (gdg_grid_validate (grid, NULL) && !has_loose_wall (grid)
          && gdg_alphabet_match (alphabet, unit->alphabet, NULL)
          && gdg_alphabet_goes_round_like (alphabet, unit->alphabet))
         || gdg_fail (error, _ ("The layout failed its last check. This is a fault in Gadgetry; "
                                "please report it, and try another seed."));
}
