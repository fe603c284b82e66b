#include "operations/gdg-export-request.h"

#include "document/gdg-project.h"
#include "draw/output/gdg-vector-text.h"
#include "draw/slides/gdg-project-slides.h"
#include "formats/gdg-export.h"
#include "verify/certificate/gdg-certificate.h"

#include <glib/gi18n.h>

#define PDF (1U << GDG_FILE_PDF)
#define PICTURES (1U << GDG_FILE_SVG | PDF | 1U << GDG_FILE_PNG | 1U << GDG_FILE_TIKZ)
#define DOT (1U << GDG_FILE_DOT)

/* Takes @scene, which may be NULL after an error. */
static GBytes *
encode_scene (const GdgExportRequest *self, GdgScene *scene, GError **error)
{
  g_autoptr (GdgScene) taken = scene;

  return taken != NULL ? gdg_figure_encode (taken, &self->options, self->warnings, error) : NULL;
}

static GBytes *
encode_gadget (const GdgExportRequest *self, GdgRun *run, GError **error)
{
  GdgGadgetFigure figure = self->gadget;

  /* The window's "gadget" is whichever drawing is on show, but only a diagram goes into DOT. */
  if (g_str_equal (self->view->name, "boxes"))
    figure.drawing = GDG_DRAWING_BOXES;
  else if (self->options.type == GDG_FILE_DOT)
    figure.drawing = GDG_DRAWING_DIAGRAM;
  return gdg_figure_encode_gadget (&figure, &self->options, self->warnings,
                                   gdg_run_get_cancellable (run), error);
}

static GBytes *
encode_item (const GdgExportRequest *self, GdgRun *run, GError **error)
{
  return encode_scene (
      self,
      gdg_figure_construction (self->model, self->unit, NULL, gdg_run_get_cancellable (run), error),
      error);
}

static GBytes *
encode_witness (const GdgExportRequest *self, GdgRun *run, GError **error)
{
  return encode_scene (self, gdg_strip_draw (self->film, self->options.width, error), error);
}

static GBytes *
encode_map (const GdgExportRequest *self, GdgRun *run, GError **error)
{
  return encode_scene (self, gdg_project_map_draw (self->survey), error);
}

static GBytes *
encode_proof (const GdgExportRequest *self, GdgRun *run, GError **error)
{
  return gdg_handout_write (self->survey, gdg_run_get_cancellable (run), error);
}

static GBytes *
encode_report (const GdgExportRequest *self, GdgRun *run, GError **error)
{
  return gdg_report_write (self->survey, self->paper, gdg_run_get_cancellable (run), error);
}

static GBytes *
encode_project (const GdgExportRequest *self, GdgRun *run, GError **error)
{
  return gdg_bytes_take_text (gdg_project_to_text (self->model->project));
}

static GBytes *
encode_text_grid (const GdgExportRequest *self, GdgRun *run, GError **error)
{
  gdg_text_grid_list_losses (gdg_unit_get_tile_grid (self->unit), self->warnings);
  return gdg_bytes_take_text (gdg_text_grid_write (gdg_unit_get_tile_grid (self->unit)));
}

static GBytes *
encode_pathology (const GdgExportRequest *self, GdgRun *run, GError **error)
{
  return gdg_bytes_take_text (gdg_pathology_write (gdg_unit_get_tile_grid (self->unit), error));
}

static GBytes *
encode_gadgetify (const GdgExportRequest *self, GdgRun *run, GError **error)
{
  return gdg_bytes_take_text (gdg_gadgetify_write (self->gadget.verdict->gadgets[self->gadget.view],
                                                   self->unit->item->name, error));
}

static GBytes *
encode_certificate (const GdgExportRequest *self, GdgRun *run, GError **error)
{
  g_autoptr (GdgVerdict) verdict = gdg_verify_one (self->model, self->unit, self->cache, run);

  return gdg_bytes_take_text (gdg_certify (verdict, self->warnings, self->cache, run, error));
}

static GBytes *
encode_preamble (const GdgExportRequest *self, GdgRun *run, GError **error)
{
  return gdg_bytes_take_text (gdg_tikz_write_preamble ());
}

static gboolean
check_grid (const GdgExportRequest *self, GError **error)
{
  return gdg_unit_get_grid (self->unit) != NULL || gdg_unit_get_compiled (self->unit) != NULL
         || self->enters_part || gdg_fail (error, _ ("it is not a grid"));
}

/* A system with a fault may have no wiring, but is still drawn. */
static gboolean
check_system (const GdgExportRequest *self, GError **error)
{
  return gdg_unit_get_wiring (self->unit) != NULL || self->unit->error != NULL
         || gdg_fail (error, _ ("it is not a system"));
}

static gboolean
check_tiles (const GdgExportRequest *self, GError **error)
{
  return gdg_unit_get_tile_grid (self->unit) != NULL || gdg_fail (error, _ ("it is not a grid"));
}

static gboolean
check_claim (const GdgExportRequest *self, GError **error)
{
  return gdg_certificate_can_cover (self->unit, error);
}

static gboolean
pathology_refuses (const GdgExportRequest *self)
{
  g_autoptr (GBytes) level = encode_pathology (self, NULL, NULL);

  return level == NULL;
}

static gboolean
gadgetify_refuses (const GdgExportRequest *self)
{
  return !gdg_gadgetify_check (self->gadget.verdict->gadgets[self->gadget.view], NULL);
}

static gboolean
claim_fails (const GdgExportRequest *self)
{
  return self->gadget.verdict != NULL && self->gadget.verdict->holds == GDG_ANSWER_NO;
}

const GdgExportView gdg_export_views[] = {
  { "--view", "gadget", GDG_NEEDS_GADGET, PICTURES | DOT, NULL, encode_gadget },
  { "--view", "boxes", GDG_NEEDS_GADGET, PICTURES, NULL, encode_gadget },
  { "--view", "grid", GDG_NEEDS_MOMENT, PICTURES, NULL, encode_item, check_grid },
  { "--view", "system", GDG_NEEDS_MOMENT, PICTURES, NULL, encode_item, check_system },
  { "--view", "witness", GDG_NEEDS_FILM, PICTURES, NULL, encode_witness },
  { "--view", "map", GDG_NEEDS_SURVEY, PICTURES, NULL, encode_map },
  { "--view", "proof", GDG_NEEDS_SURVEY, PDF, NULL, encode_proof },
  { "--view", "report", GDG_NEEDS_SURVEY, PDF, NULL, encode_report },
  { "--view", "all", GDG_NEEDS_SURVEY, PICTURES | DOT },
  { "--format", "project", GDG_NEEDS_NOTHING, 0, "gadgetry", encode_project },
  { "--format", "grid", GDG_NEEDS_ITEM, 0, "txt", encode_text_grid, check_tiles },
  { "--format", "pathology", GDG_NEEDS_ITEM, 0, "txt", encode_pathology, check_tiles,
    pathology_refuses },
  { "--format", "titled-pathology", GDG_NEEDS_ITEM, 0, "txt", encode_pathology, check_tiles,
    pathology_refuses },
  { "--format", "gadgetify", GDG_NEEDS_GADGET, 0, "json", encode_gadgetify, NULL,
    gadgetify_refuses },
  { NULL, "frame", GDG_NEEDS_MOMENT, PICTURES, NULL, encode_item },
  { NULL, "certificate", GDG_NEEDS_CLAIM, 0, "certificate", encode_certificate, check_claim,
    claim_fails },
  { NULL, "preamble", GDG_NEEDS_NOTHING, 0, "tex", encode_preamble },
  { NULL },
};

const GdgExportView *
gdg_export_view_find (const char *option, const char *name)
{
  for (const GdgExportView *view = gdg_export_views; view->name != NULL; view++)
    if (g_strcmp0 (option, view->option) == 0 && g_ascii_strcasecmp (name, view->name) == 0)
      return view;
  return NULL;
}

gboolean
gdg_export_view_writes (const GdgExportView *self, GdgFileType type)
{
  return (self->types & 1U << type) != 0;
}

GdgExportRequest *
gdg_export_request_new (const GdgExportView *view, GdgModel *model, GdgCache *cache)
{
  GdgExportRequest request = { view, gdg_model_ref (model), gdg_cache_ref (cache),
                               .warnings = g_ptr_array_new_with_free_func (g_free) };

  return g_memdup2 (&request, sizeof request);
}

void
gdg_export_request_free (GdgExportRequest *self)
{
  g_clear_pointer (&self->survey, gdg_survey_free);
  g_clear_pointer (&self->gadget.verdict, gdg_verdict_unref);
  g_clear_pointer (&self->gadget.item, gdg_item_unref);
  g_clear_pointer (&self->film, gdg_film_unref);
  g_clear_pointer (&self->scene, gdg_scene_unref);
  gdg_model_unref (self->model);
  gdg_cache_unref (self->cache);
  g_free (self->path);
  g_strfreev (self->spared);
  g_bytes_unref (self->bytes);
  g_ptr_array_unref (self->warnings);
  g_free (self);
}

gboolean
gdg_export_request_check (const GdgExportRequest *self, GError **error)
{
  return self->view->check == NULL || self->view->check (self, error);
}

gboolean
gdg_export_request_is_ready (const GdgExportRequest *self)
{
  const GdgExportView *view = self->view;

  return (view->needs < GDG_NEEDS_ITEM || self->unit != NULL)
         && (view->needs != GDG_NEEDS_GADGET || self->gadget.verdict != NULL)
         && (view->needs != GDG_NEEDS_FILM || self->film != NULL)
         && gdg_export_request_check (self, NULL)
         && (view->is_ruled_out == NULL || !view->is_ruled_out (self));
}

gboolean
gdg_export_request_run (GdgExportRequest *self, GdgRun *run, GError **error)
{
  GCancellable *cancellable = gdg_run_get_cancellable (run);

  if (self->view->needs == GDG_NEEDS_SURVEY && self->survey == NULL)
    self->survey = gdg_survey_new_complete (self->model, self->cache, run);
  if (self->view->encode == NULL)
    return gdg_figure_export_all (self->survey, self->path, (const char *const *) self->spared,
                                  &self->options, self->paper, self->warnings, cancellable, error);
  if (self->scene != NULL)
    self->bytes = encode_scene (self, gdg_scene_ref (self->scene), error);
  else
    self->bytes = self->view->encode (self, run, error);
  return self->bytes != NULL && !g_cancellable_set_error_if_cancelled (cancellable, error)
         && (self->path == NULL || gdg_figure_save (g_bytes_ref (self->bytes), self->path, error));
}
