#include "formats/gdg-format.h"

#include "base/gdg-error.h"
#include "base/gdg-names.h"

#include <glib/gi18n.h>

/* Of equal fits the earlier wins. */
static const GdgReader *const readers[GDG_N_FORMATS] = {
  [GDG_FORMAT_PROJECT] = &gdg_reader_project,
  [GDG_FORMAT_GRID] = &gdg_reader_grid,
  [GDG_FORMAT_PATHOLOGY] = &gdg_reader_pathology,
  [GDG_FORMAT_TITLED_PATHOLOGY] = &gdg_reader_titled_pathology,
  [GDG_FORMAT_GADGETIFY] = &gdg_reader_gadgetify,
  [GDG_FORMAT_PUZZLESCRIPT] = &gdg_reader_puzzlescript,
  [GDG_FORMAT_PSYCHOPATH] = &gdg_reader_psychopath,
  [GDG_FORMAT_PP2] = &gdg_reader_pp2,
  [GDG_FORMAT_PUUUSH] = &gdg_reader_puuush,
  [GDG_FORMAT_THINKY] = &gdg_reader_thinky,
  [GDG_FORMAT_BOSBOOM] = &gdg_reader_bosboom,
  [GDG_FORMAT_SPREADSHEET] = &gdg_reader_spreadsheet,
  [GDG_FORMAT_SOKOBAN] = &gdg_reader_sokoban,
  [GDG_FORMAT_DOT] = &gdg_reader_dot,
};

const char *
gdg_format_name (GdgFormat format)
{
  return format == GDG_FORMAT_DETECT ? "auto" : readers[format]->name;
}

const char *
gdg_format_title (GdgFormat format)
{
  return _ (readers[format]->description);
}

char *
gdg_format_list (const char *(*describe) (GdgFormat))
{
  GString *list = g_string_new (NULL);

  for (GdgFormat format = GDG_FORMAT_PROJECT; format < GDG_N_FORMATS; format++)
    if (!readers[format]->is_refused)
      g_string_append_printf (list, "%s%s", list->len > 0 ? ", " : "", describe (format));
  return g_string_free (list, FALSE);
}

GdgFit
gdg_format_recognise (GdgSource *source, const GdgImport *import, guint *formats)
{
  GdgFit best = GDG_FIT_NONE;
  guint wanted = *formats;

  for (GdgFormat format = GDG_FORMAT_PROJECT; format < GDG_N_FORMATS; format++)
    if ((wanted >> format & 1) != 0 && source->json == NULL && readers[format]->claims != NULL
        && readers[format]->claims (source, import))
      {
        *formats = 1U << format;
        return GDG_FIT_SURE;
      }

  *formats = 0;
  for (GdgFormat format = GDG_FORMAT_PROJECT; format < GDG_N_FORMATS && best < GDG_FIT_SURE;
       format++)
    {
      if ((wanted >> format & 1) == 0 || readers[format]->recognise == NULL
          || (source->is_json && !readers[format]->may_be_json))
        continue;

      GdgFit fit = readers[format]->recognise (source, import);
      if (fit > best)
        *formats = 1U << format;
      else if (fit == best && fit == GDG_FIT_GOOD)
        *formats |= 1U << format;
      best = MAX (best, fit);
    }
  return best;
}

GdgProject *
gdg_format_read (GdgSource *source, GdgImport *import, guint formats, GError **error)
{
  if (formats == 0)
    {
      g_autofree char *list = gdg_format_list (gdg_format_title);

      gdg_fail (error, _ ("its format is not recognised; the formats are: %s"), list);
      return NULL;
    }

  GdgFormat first = (GdgFormat) g_bit_nth_lsf (formats, -1),
            last = (GdgFormat) g_bit_nth_msf (formats, -1);
  if (first == last)
    {
      if (import->format == GDG_FORMAT_DETECT)
        import->format = first;
      return readers[first]->read (source, import, error);
    }
  import->candidates = formats;
  g_set_error (error, GDG_ERROR, GDG_ERROR_AMBIGUOUS,
               _ ("it can be read in two ways, as “%s” or as “%s”"), gdg_format_title (first),
               gdg_format_title (last));
  if (source->doubtful_line > 0)
    g_prefix_error (error, _ ("line %u may be a title or a row, so "), source->doubtful_line);
  return NULL;
}

void
gdg_import_warn (GdgImport *self, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_ptr_array_add (self->warnings, g_strdup_vprintf (format, arguments));
  va_end (arguments);
}

char *
gdg_import_unwrap (GdgImport *self, const GdgSource *source, const char *start)
{
  guint word_line;
  char *text = gdg_source_unwrap (source, start, &word_line);

  if (word_line > 0)
    gdg_import_warn (self, _ ("what is outside the code fence, as on line %u, is left out"),
                     word_line);
  return text;
}

const char *
gdg_import_get_name (const GdgImport *self)
{
  return self->name != NULL && *self->name != '\0' ? self->name : _ ("imported");
}

gboolean
gdg_import_add_item (GdgProject *project, GHashTable *taken, GdgItem *item, GError **error)
{
  g_autofree char *wanted = gdg_name_normalize (item->name);
  gpointer first = NULL, last_number = NULL;
  gboolean is_taken = g_hash_table_lookup_extended (taken, wanted, &first, &last_number);
  guint number = GPOINTER_TO_UINT (last_number);

  gdg_set_string (&item->name, wanted);
  while (g_hash_table_contains (taken, item->name))
    {
      g_free (item->name);
      item->name = g_strdup_printf ("%s %u", wanted, ++number);
    }
  if (is_taken)
    g_hash_table_insert (taken, first, GUINT_TO_POINTER (number));
  g_hash_table_insert (taken, item->name, GUINT_TO_POINTER (1));
  g_ptr_array_add (project->items, item);
  return project->items->len <= GDG_MAX_ITEMS
         || gdg_fail (error, _ ("it has more items than the limit of %d"), GDG_MAX_ITEMS);
}
