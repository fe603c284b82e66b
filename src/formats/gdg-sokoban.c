/* Sokoban's levels, many to a file. Their signs are nearly those of a text grid, with other
 * meanings. */
#include "formats/gdg-sokoban.h"

#include "base/gdg-error.h"
#include "formats/gdg-sokoban-set.h"

#include <glib/gi18n.h>

#define MAX_LINES (40 * GDG_MAX_ITEMS)

static GdgFit
rate (const GdgSokobanLevel *level)
{
  if (level->rows->len < GDG_SOKOBAN_MIN_ROWS || level->n_agents == 0 || level->n_blocks == 0
      || level->n_blocks != level->n_targets || level->fault != NULL
      || (level->has_letters && !level->is_no_grid))
    return GDG_FIT_NONE;
  /* As a text grid, one with no * would have no goal. */
  return level->is_no_grid || level->n_placed == 0 ? GDG_FIT_SURE : GDG_FIT_FAINT;
}

static GdgFit
rate_levels (const GdgSource *source)
{
  g_auto (GdgSokobanSet) set = { 0 };
  GdgFit best = GDG_FIT_NONE;

  gdg_sokoban_set_init (&set, source);
  gdg_sokoban_read_text (&set, source, TRUE);
  for (guint i = 0; i < set.levels->len; i++)
    best = MAX (best, rate (set.levels->pdata[i]));
  return best;
}

gboolean
gdg_sokoban_could_be (const GdgSource *source)
{
  return rate_levels (source) != GDG_FIT_NONE;
}

static gboolean
is_named_so (const GdgImport *import)
{
  return import->extension != NULL
         && (g_ascii_strcasecmp (import->extension, "xsb") == 0
             || g_ascii_strcasecmp (import->extension, "sok") == 0);
}

static gboolean
has_levels (const GdgSource *source)
{
  g_auto (GdgSokobanSet) set = { 0 };

  gdg_sokoban_set_init (&set, source);
  gdg_sokoban_read_text (&set, source, FALSE);
  return set.levels->len > 0;
}

static gboolean
claims (const GdgSource *source, const GdgImport *import)
{
  return gdg_sokoban_is_xml (source) || (is_named_so (import) && has_levels (source));
}

static GdgFit
recognise (GdgSource *source, const GdgImport *import)
{
  return is_named_so (import) && strchr (source->text, '#') != NULL ? GDG_FIT_SURE
                                                                    : rate_levels (source);
}

/* Where levels stand on lines of their own, a backslash and an n are only part of some note. */
static gboolean
read_text (GdgSokobanSet *set, const GdgSource *source, const GdgImport *import, GError **error)
{
  g_auto (GdgSource) whole = { 0 };

  gdg_source_init_plain (&whole, source->text, MAX_LINES);
  if (whole.is_cut)
    return gdg_fail (error, _ ("it has more lines than the limit of %d"), MAX_LINES);
  gdg_sokoban_read_text (set, &whole, !is_named_so (import));
  if (set->levels->len > 0)
    return TRUE;
  gdg_sokoban_read_text (set, source, !is_named_so (import));
  return gdg_source_check_lines (source, error);
}

static GdgProject *
read_levels (GdgSource *source, GdgImport *import, GError **error)
{
  g_auto (GdgSokobanSet) set = { 0 };

  gdg_sokoban_set_init (&set, source);
  return (gdg_sokoban_is_xml (source) ? gdg_sokoban_read_xml (&set, source, import, error)
                                      : read_text (&set, source, import, error))
             ? gdg_sokoban_set_make_project (&set, import, error)
             : NULL;
}

const GdgReader gdg_reader_sokoban = { "sokoban", N_ ("Sokoban level"), recognise, read_levels,
                                       .claims = claims };
