#include "draw/gdg-export-all.h"

#include "base/gdg-files.h"
#include "draw/diagram/gdg-network.h"
#include "draw/gdg-figure.h"
#include "draw/slides/gdg-handout.h"

#include <errno.h>
#include <glib/gi18n.h>

#define MAX_STEM_LENGTH 50

typedef struct
{
  const char *folder;
  GdgFileType type;
  GHashTable *stems;
  GPtrArray *omissions;
  guint n_files;
} Export;

/* An item's name may hold anything, so only its letters and digits reach the file's. */
static char *
make_stem (Export *self, const char *name)
{
  g_autoptr (GString) stem = g_string_new (NULL);

  for (guint count = 0; *name != '\0' && count < MAX_STEM_LENGTH;
       name = g_utf8_next_char (name), count++)
    if (g_unichar_isalnum (g_utf8_get_char (name)))
      g_string_append_unichar (stem, g_unichar_tolower (g_utf8_get_char (name)));
    else if (stem->len > 0 && stem->str[stem->len - 1] != '-')
      g_string_append_c (stem, '-');
  if (stem->len == 0)
    g_string_append (stem, "item");

  char *unique = g_strdup (stem->str);
  for (guint number = 2; g_hash_table_contains (self->stems, unique); number++)
    {
      g_free (unique);
      unique = g_strdup_printf ("%s-%u", stem->str, number);
    }
  g_hash_table_add (self->stems, unique);
  return unique;
}

static gboolean
save_as (Export *self, GBytes *bytes, const char *stem, const char *kind, GError **error)
{
  g_autofree char *name =
      g_strconcat (stem, ".", kind, ".", gdg_file_type_extension (self->type), NULL);
  g_autofree char *path = g_build_filename (self->folder, name, NULL);

  self->n_files++;
  return gdg_figure_save (bytes, path, error);
}

static void
omit (Export *self, const GdgUnit *unit, const char *reason)
{
  g_ptr_array_add (self->omissions, g_strdup_printf ("%s: %s", unit->item->name, reason));
}

static gboolean
export_unit (Export *self, GdgModel *model, const GdgUnit *unit, const GdgVerdict *verdict,
             GError **error)
{
  const char *stem = make_stem (self, unit->item->name);

  if (self->type != GDG_FILE_DOT && (unit->grid != NULL || unit->wiring != NULL))
    {
      g_autoptr (GError) cause = NULL;
      g_autoptr (GdgScene) scene = gdg_figure_construction (model, unit, NULL, NULL, &cause);

      if (cause != NULL)
        omit (self, unit, cause->message);
      else if (!save_as (self, gdg_figure_encode (scene, self->type, error), stem,
                         gdg_item_kind_name (unit->item->kind), error))
        return FALSE;
    }
  if (verdict == NULL || verdict->gadgets[GDG_VIEW_WHOLE] == NULL)
    {
      omit (self, unit,
            verdict != NULL
                ? verdict->error->message
                : _ ("It has no state diagram of its own, as it is checked inside its system."));
      return TRUE;
    }
  for (GdgView view = 0; view < (gdg_unit_can_break (unit) ? GDG_N_VIEWS : 1); view++)
    if (!save_as (self, gdg_figure_encode_diagram (verdict, unit->item, view, 0, self->type, error),
                  stem, view == GDG_VIEW_WHOLE ? "gadget" : "postselected", error))
      return FALSE;
  return TRUE;
}

guint
gdg_figure_export_all (const GdgSurvey *survey, const char *folder, GdgFileType type,
                       GPtrArray *omissions, GCancellable *cancellable, GError **error)
{
  GdgModel *model = survey->model;
  g_autoptr (GHashTable) stems = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autofree char *report = g_build_filename (folder, "report.pdf", NULL);
  Export export = { folder, type, stems, omissions, 1 };
  g_autofree char *target = gdg_path_follow_links (folder);

  if (!gdg_network_check_graphviz (error))
    return 0;
  if (g_mkdir_with_parents (target, 0777) != 0)
    {
      g_autofree char *shown = g_filename_display_name (folder);

      gdg_fail (error, "%s: %s", shown, g_strerror (errno));
      return 0;
    }

  for (guint i = 0; i < model->n_units; i++)
    if (g_cancellable_set_error_if_cancelled (cancellable, error)
        || !export_unit (&export, model, &model->units[i], survey->verdicts[i], error))
      return 0;
  return gdg_figure_save (gdg_handout_write (survey, error), report, error) ? export.n_files : 0;
}
