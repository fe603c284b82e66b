#include "draw/gdg-export-all.h"

#include "base/gdg-files.h"
#include "draw/diagram/gdg-network.h"
#include "draw/gdg-figure.h"
#include "draw/kinds/gdg-item-figures.h"
#include "draw/output/gdg-vector-text.h"

#include <errno.h>
#include <glib/gi18n.h>

#define MAX_STEM_LENGTH 50
#define REPORT_NAME "report.pdf"

typedef struct
{
  const char *folder;
  const char *const *spared;
  const GdgFigureOptions *options;
  GHashTable *stems;
  GPtrArray *warnings;
  GCancellable *cancellable;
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

static void
warn (Export *self, const char *subject, const char *reason)
{
  g_ptr_array_add (self->warnings, g_strdup_printf ("%s: %s", subject, reason));
}

gboolean
gdg_figure_check_spared (const char *path, const char *const *spared, GError **error)
{
  g_autofree char *shown = g_filename_display_name (path);

  for (; *spared != NULL; spared++)
    if (gdg_path_is_same_file (path, *spared))
      return gdg_fail (error, _ ("writing “%s” would replace the project’s own file"), shown);
  return TRUE;
}

/* Takes @bytes, which may be NULL after an error. */
static gboolean
save (const Export *self, GBytes *bytes, const char *name, GError **error)
{
  g_autoptr (GBytes) taken = bytes;
  g_autofree char *path = g_build_filename (self->folder, name, NULL);

  return taken != NULL && gdg_figure_check_spared (path, self->spared, error)
         && gdg_figure_save (g_steal_pointer (&taken), path, error);
}

/* Takes @bytes, and empties @warnings, which are about them. */
static gboolean
save_as (Export *self, GBytes *bytes, const char *stem, const char *kind, GPtrArray *warnings,
         GError **error)
{
  g_autofree char *name =
      g_strconcat (stem, ".", kind, ".", gdg_file_type_extension (self->options->type), NULL);

  for (guint i = 0; i < warnings->len; i++)
    warn (self, name, warnings->pdata[i]);
  g_ptr_array_set_size (warnings, 0);
  return save (self, bytes, name, error);
}

static gboolean
export_gadget (Export *self, const GdgUnit *unit, GdgVerdict *verdict, const char *stem,
               GError **error)
{
  static const char *const kinds[][GDG_N_VIEWS] = {
    [GDG_DRAWING_DIAGRAM] = { "gadget", "postselected" },
    [GDG_DRAWING_BOXES] = { "boxes", "postselected-boxes" },
  };
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  GdgDrawing last = self->options->type == GDG_FILE_DOT ? GDG_DRAWING_DIAGRAM : GDG_DRAWING_BOXES;

  for (GdgDrawing drawing = 0; drawing <= last; drawing++)
    for (GdgView view = 0; view < (gdg_unit_can_break (unit) ? GDG_N_VIEWS : 1); view++)
      {
        GdgGadgetFigure figure = { verdict, (GdgItem *) unit->item, view, 0, drawing };

        if (!save_as (self,
                      gdg_figure_encode_gadget (&figure, self->options, warnings, self->cancellable,
                                                error),
                      stem, kinds[drawing][view], warnings, error))
          return FALSE;
      }
  return TRUE;
}

static gboolean
export_unit (Export *self, GdgModel *model, const GdgUnit *unit, GdgVerdict *verdict,
             GError **error)
{
  const char *stem = make_stem (self, unit->item->name);

  if (self->options->type != GDG_FILE_DOT && gdg_item_figures_get (unit)->draw_construction != NULL)
    {
      g_autoptr (GError) cause = NULL;
      g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
      g_autoptr (GdgScene) scene =
          gdg_figure_construction (model, unit, NULL, self->cancellable, &cause);

      if (cause != NULL)
        warn (self, unit->item->name, cause->message);
      else if (!save_as (self, gdg_figure_encode (scene, self->options, warnings, error), stem,
                         gdg_item_kind_name (unit->item->kind), warnings, error))
        return FALSE;
    }
  if (gdg_item_figures_get (unit)->is_code)
    return TRUE;
  if (verdict != NULL && verdict->gadgets[GDG_VIEW_WHOLE] != NULL)
    return export_gadget (self, unit, verdict, stem, error);
  warn (self, unit->item->name,
        verdict != NULL
            ? verdict->error->message
            : _ ("It has no state diagram of its own, as it is checked inside its system."));
  return TRUE;
}

gboolean
gdg_figure_prepare_folder (const char *folder, GError **error)
{
  g_autofree char *target = gdg_path_follow_links (folder);
  g_autofree char *report = g_build_filename (folder, REPORT_NAME, NULL);
  g_autofree char *shown = g_filename_display_name (folder);

  if (!gdg_network_check_graphviz (error))
    return FALSE;
  if (g_mkdir_with_parents (target, 0777) != 0)
    return gdg_fail (error, "%s: %s", shown, g_strerror (errno));
  return gdg_file_check_writable (report, error);
}

gboolean
gdg_figure_export_all (const GdgSurvey *survey, const char *folder, const char *const *spared,
                       const GdgFigureOptions *options, GdgPaper paper, GPtrArray *warnings,
                       GCancellable *cancellable, GError **error)
{
  GdgModel *model = survey->model;
  g_autoptr (GHashTable) stems = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Export export = { folder, spared, options, stems, warnings, cancellable };

  for (guint i = 0; i < model->n_units; i++)
    if (g_cancellable_set_error_if_cancelled (cancellable, error)
        || !export_unit (&export, model, &model->units[i], survey->verdicts[i], error))
      return FALSE;
  return (options->type != GDG_FILE_TIKZ || !options->picture_only
          || save (&export, gdg_bytes_take_text (gdg_tikz_write_preamble ()), "preamble.tex",
                   error))
         && save (&export, gdg_report_write (survey, paper, cancellable, error), REPORT_NAME,
                  error);
}
