#include "base/gdg-files.h"
#include "cli/gdg-cli.h"
#include "draw/diagram/gdg-network.h"
#include "draw/film/gdg-film.h"
#include "draw/film/gdg-strip.h"
#include "draw/gdg-export-all.h"
#include "draw/gdg-figure.h"
#include "draw/output/gdg-tikz.h"
#include "draw/slides/gdg-deck.h"
#include "draw/slides/gdg-handout.h"
#include "draw/slides/gdg-project-map.h"
#include "formats/gdg-export.h"

#include <glib/gi18n.h>

typedef struct
{
  const GdgCommand *command;
  const GdgOptions *options;
  const GdgUnit *unit;
  GdgFigureOptions figure; /* its type is GDG_N_FILE_TYPES for data, which has a format instead */
  GdgFormat format;
  GdgPaper paper;
  GPtrArray *warnings;
  GdgExit status; /* if all goes well */
} Export;

static GdgView
chosen_view (const Export *self)
{
  return self->options->postselect ? GDG_VIEW_POSTSELECTED : GDG_VIEW_WHOLE;
}

/* Takes @scene, which may be NULL after an error. */
static gboolean
save_scene (const Export *self, GdgScene *scene, GError **error)
{
  g_autoptr (GdgScene) taken = scene;

  return taken != NULL
         && gdg_figure_save (gdg_figure_encode (taken, &self->figure, self->warnings, error),
                             self->options->output, error);
}

static GdgVerdict *
synthesize (const Export *self, GError **error)
{
  const GdgCommand *command = self->command;
  /* A specification lends its state names, so judge the claim where there is one to judge. */
  g_autoptr (GdgVerdict) verdict =
      (self->unit->spec != NULL ? gdg_verify_one : gdg_verdict_new_gadget_only) (
          command->model, self->unit, command->cache, command->run);

  if (verdict->gadgets[GDG_VIEW_WHOLE] != NULL)
    return g_steal_pointer (&verdict);
  g_propagate_error (error, g_error_copy (verdict->error));
  return NULL;
}

static gboolean
export_drawing (Export *self, GdgDrawing drawing, GError **error)
{
  g_autoptr (GdgVerdict) verdict = synthesize (self, error);
  guint64 focus = 0;

  if (verdict == NULL
      || !gdg_cli_parse_number ("--state", self->options->state, 0,
                                verdict->gadgets[chosen_view (self)]->n_states - 1, &focus, error))
    return FALSE;

  GdgGadgetFigure figure = { verdict, (GdgItem *) self->unit->item, chosen_view (self),
                             (guint32) focus, drawing };
  return gdg_figure_save (
      gdg_figure_encode_gadget (&figure, &self->figure, self->warnings, NULL, error),
      self->options->output, error);
}

static gboolean
export_gadget (Export *self, GError **error)
{
  return export_drawing (self, GDG_DRAWING_DIAGRAM, error);
}

static gboolean
export_boxes (Export *self, GError **error)
{
  return export_drawing (self, GDG_DRAWING_BOXES, error);
}

static GdgTrace *
trace_counterexample (const Export *self, GError **error)
{
  const GdgCommand *command = self->command;
  g_autoptr (GdgVerdict) verdict =
      gdg_verify_one (command->model, self->unit, command->cache, command->run);
  const GdgEvidence *evidence = gdg_verdict_get_counterexample (verdict);

  if (verdict->error != NULL)
    g_propagate_error (error, g_error_copy (verdict->error));
  else if (evidence == NULL)
    gdg_fail (error, _ ("it has no counterexample to play; give the traversals with --sequence"));
  if (evidence == NULL)
    return NULL;

  g_autoptr (GArray) sequence = gdg_evidence_get_playable (evidence);
  return gdg_trace_new (command->model, evidence->unit, sequence, command->cache, command->run,
                        error);
}

static GdgTrace *
trace_whole (Export *self, GError **error)
{
  const GdgCommand *command = self->command;

  if (self->options->sequence != NULL)
    {
      g_autoptr (GArray) sequence =
          gdg_cli_parse_sequence (self->unit->alphabet, self->options->sequence, error);

      return sequence != NULL ? gdg_trace_new (command->model, self->unit, sequence, command->cache,
                                               command->run, error)
                              : NULL;
    }
  if (!gdg_unit_is_level (self->unit))
    return trace_counterexample (self, error);

  GdgTrace *trace = gdg_trace_new_solution (command->model, self->unit, command->run, error);
  if (trace == NULL && *error == NULL)
    {
      gdg_cli_complain ("%s: %s", command->file_name, _ ("There is no solution."));
      self->status = GDG_EXIT_FAILS;
    }
  return trace;
}

static GdgFilm *
make_film (Export *self, GError **error)
{
  g_autoptr (GdgTrace) trace = trace_whole (self, error);

  for (GStrv name = self->options->parts; trace != NULL && name != NULL && *name != NULL; name++)
    {
      g_autoptr (GdgTrace) whole = g_steal_pointer (&trace);
      guint part = gdg_item_find_part (whole->unit->item, *name);

      if (part == GDG_NONE)
        gdg_fail (error, _ ("“%s” has no part “%s”"), whole->unit->item->name, *name);
      else
        trace = gdg_trace_new_inside (whole, part, NULL, self->command->cache, self->command->run,
                                      error);
    }
  return trace != NULL ? gdg_film_new (trace, self->command->cache, self->command->run, error)
                       : NULL;
}

static gboolean
export_witness (Export *self, GError **error)
{
  g_autoptr (GdgFilm) film = make_film (self, error);

  return film != NULL && save_scene (self, gdg_strip_draw (film, self->figure.width, error), error);
}

static gboolean
export_construction (Export *self, GError **error)
{
  const GdgOptions *options = self->options;

  if (options->sequence == NULL && options->step == NULL && options->parts == NULL)
    return save_scene (
        self, gdg_figure_construction (self->command->model, self->unit, NULL, NULL, error), error);

  g_autoptr (GdgFilm) film = make_film (self, error);
  guint64 time = film != NULL ? gdg_film_count_stages (film) : 0;
  return film != NULL && gdg_cli_parse_number ("--step", options->step, 0, time, &time, error)
         && save_scene (self, gdg_film_draw (film, gdg_film_find_stage (film, (guint) time)),
                        error);
}

static gboolean
export_grid (Export *self, GError **error)
{
  return (gdg_unit_get_any_grid (self->unit) != NULL || self->unit->compiled != NULL
          || self->options->parts != NULL || gdg_fail (error, _ ("it is not a grid")))
         && export_construction (self, error);
}

static gboolean
export_system (Export *self, GError **error)
{
  return (self->unit->wiring != NULL || gdg_fail (error, _ ("it is not a system")))
         && export_construction (self, error);
}

static GdgSurvey *
survey_project (Export *self)
{
  GdgSurvey *survey =
      gdg_survey_new_complete (self->command->model, self->command->cache, self->command->run);
  GdgTally tally = gdg_survey_tally (survey);

  /* Not sooner, as verdicts that stop at a limit are drawn too. */
  gdg_watchdog_start (self->command);
  if (tally.n_holding < tally.n_claims)
    self->status = tally.n_failing > 0 ? GDG_EXIT_FAILS : GDG_EXIT_LIMIT;
  return survey;
}

static gboolean
export_map (Export *self, GError **error)
{
  if (!gdg_network_check_graphviz (error))
    return FALSE;

  g_autoptr (GdgSurvey) survey = survey_project (self);
  return save_scene (self, gdg_project_map_draw (survey), error);
}

static gboolean
export_proof (Export *self, GError **error)
{
  if (self->options->slide == NULL && self->figure.type != GDG_FILE_PDF)
    return gdg_fail (error, _ ("the slides are many pages, so they must be a PDF; for one page in "
                               "another format, add --slide"));
  if (self->options->slide == NULL && self->options->width != NULL)
    return gdg_fail (error, _ ("--width is for one figure; choose a slide with --slide"));
  if (!gdg_network_check_graphviz (error))
    return FALSE;

  g_autoptr (GdgSurvey) survey = survey_project (self);
  if (self->options->slide == NULL)
    return gdg_figure_save (gdg_handout_write (survey, NULL, error), self->options->output, error);

  g_autoptr (GPtrArray) slides = gdg_deck_draw_all (survey, NULL);
  guint64 number = 1;
  return gdg_cli_parse_number ("--slide", self->options->slide, 1, slides->len, &number, error)
         && save_scene (self, gdg_scene_ref (slides->pdata[number - 1]), error);
}

static gboolean
export_report (Export *self, GError **error)
{
  if (self->figure.type != GDG_FILE_PDF)
    return gdg_fail (error, _ ("the report has many pages, so it must be a PDF"));
  if (self->options->width != NULL)
    return gdg_fail (error, _ ("--width is for one figure; the report takes --paper"));

  g_autoptr (GdgSurvey) survey = survey_project (self);
  return gdg_figure_save (gdg_report_write (survey, self->paper, NULL, error),
                          self->options->output, error);
}

static gboolean
export_all (Export *self, GError **error)
{
  g_autoptr (GdgSurvey) survey = survey_project (self);

  return gdg_figure_export_all (survey, self->options->output,
                                (const char *[]){ self->options->arguments[0], NULL },
                                &self->figure, self->paper, self->warnings, NULL, error);
}

static char *
print_data (Export *self, GError **error)
{
  if (self->format == GDG_FORMAT_PROJECT)
    return gdg_project_to_text (self->command->model->project);
  if (self->format == GDG_FORMAT_GADGETIFY)
    {
      g_autoptr (GdgVerdict) verdict = synthesize (self, error);

      return verdict != NULL ? gdg_gadgetify_write (verdict->gadgets[chosen_view (self)],
                                                    self->unit->item->name, error)
                             : NULL;
    }
  if (self->unit->grid == NULL)
    {
      gdg_fail (error, _ ("it is not a grid"));
      return NULL;
    }
  if (self->format != GDG_FORMAT_GRID)
    return gdg_pathology_write (self->unit->grid, error);
  gdg_text_grid_list_losses (self->unit->grid, self->warnings);
  return gdg_text_grid_write (self->unit->grid);
}

static gboolean
export_data (Export *self, GError **error)
{
  g_autofree char *text = print_data (self, error);

  return text != NULL && gdg_text_write_file (self->options->output, text, strlen (text), error);
}

typedef struct
{
  const char *name;
  gboolean (*write) (Export *, GError **);
  gboolean takes_item;
} View;

static const View views[] = {
  { "gadget", export_gadget, TRUE },   { "boxes", export_boxes, TRUE },
  { "grid", export_grid, TRUE },       { "system", export_system, TRUE },
  { "witness", export_witness, TRUE }, { "map", export_map, FALSE },
  { "proof", export_proof, FALSE },    { "report", export_report, FALSE },
  { "all", export_all, FALSE },
};

static const View *
find_view (const char *name, GError **error)
{
  for (gsize i = 0; i < G_N_ELEMENTS (views); i++)
    if (name == NULL || g_ascii_strcasecmp (name, views[i].name) == 0)
      return &views[i];
  gdg_fail (error,
            _ ("unknown view “%s”; the views are gadget, boxes, grid, system, witness, map, "
               "proof, report and all"),
            name);
  return NULL;
}

static gboolean
choose_type (Export *self, const View *view, GError **error)
{
  const char *format = self->options->format;
  g_autofree char *as_extension = g_strconcat (".", format != NULL ? format : "svg", NULL);

  self->figure.type = gdg_file_type_for_path (
      format != NULL || view->write == export_all ? as_extension : self->options->output);
  if (self->figure.type != GDG_N_FILE_TYPES)
    return TRUE;
  for (self->format = GDG_FORMAT_PROJECT; format != NULL && self->format <= GDG_FORMAT_GADGETIFY;
       self->format++)
    if (g_ascii_strcasecmp (format, gdg_format_name (self->format)) == 0)
      return TRUE;
  return gdg_fail (error, _ ("end the output’s name with .svg, .pdf, .png, .tex or .dot, or give "
                             "--format as one of those, project, grid, pathology or gadgetify"));
}

static gboolean
read_figure_options (Export *self, GError **error)
{
  const GdgOptions *options = self->options;

  self->figure.hides_legend = options->no_legend;
  self->figure.picture_only = options->picture_only;
  if (options->width != NULL && self->figure.type >= GDG_FILE_DOT)
    return gdg_fail (error, _ ("--width is for SVG, PDF, PNG and TikZ"));
  if ((options->picture_only || options->preamble != NULL) && self->figure.type != GDG_FILE_TIKZ)
    return gdg_fail (error, _ ("--picture-only and --preamble are for TikZ"));
  if (options->preamble != NULL
      && (gdg_path_is_same_file (options->preamble, options->arguments[0])
          || gdg_path_is_same_file (options->preamble, options->output)))
    return gdg_fail (error, _ ("the preamble needs a file of its own"));
  if (options->paper != NULL && g_ascii_strcasecmp (options->paper, "letter") == 0)
    self->paper = GDG_PAPER_LETTER;
  else if (options->paper != NULL && g_ascii_strcasecmp (options->paper, "a4") != 0)
    return gdg_fail (error, _ ("the paper must be a4 or letter"));
  return options->width == NULL
         || gdg_figure_parse_width (options->width, &self->figure.width, error);
}

static gboolean
save_preamble (const Export *self, GError **error)
{
  g_autofree char *text = gdg_tikz_write_preamble ();

  return self->options->preamble == NULL
         || gdg_text_write_file (self->options->preamble, text, strlen (text), error);
}

static gboolean
check_outputs (const Export *self, const View *view, GError **error)
{
  const GdgOptions *options = self->options;
  gboolean is_project = view->write == export_data && self->format == GDG_FORMAT_PROJECT;

  /* The preamble may be meant for the folder, so that is made first. */
  return (view->write == export_all
              ? gdg_figure_prepare_folder (options->output, error)
              : gdg_command_check_output (self->command, options->output, is_project, error))
         && (options->preamble == NULL || gdg_file_check_writable (options->preamble, error));
}

static gboolean
prepare (Export *self, View *view, GError **error)
{
  const View *found = find_view (self->options->view, error);

  if (found == NULL)
    return FALSE;
  if (self->options->output == NULL)
    return gdg_fail (error, _ ("export needs an output file, given with -o"));
  if (!choose_type (self, found, error) || !read_figure_options (self, error))
    return FALSE;

  *view = self->figure.type != GDG_N_FILE_TYPES
              ? *found
              : (View){ NULL, export_data, self->format != GDG_FORMAT_PROJECT };
  if (!view->takes_item && self->options->arguments[1] == NULL)
    return TRUE;
  self->unit = gdg_command_get_unit (self->command, error);
  return self->unit != NULL;
}

GdgExit
gdg_command_export (GdgCommand *self)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  Export export = { .command = self, .options = self->options, .warnings = warnings };
  g_autoptr (GError) error = NULL;
  View view = { 0 };

  if (!prepare (&export, &view, &error))
    return gdg_command_fail (self, error);
  g_assert (view.write != NULL);
  if (!gdg_command_check_units (self, view.takes_item ? &export.unit : NULL,
                                view.takes_item ? 1 : 0, !view.takes_item))
    return GDG_EXIT_BAD_INPUT;
  if (!check_outputs (&export, &view, &error))
    return gdg_command_fail (self, error);
  if (view.takes_item)
    gdg_watchdog_start (self);

  gboolean is_written = view.write (&export, &error) && save_preamble (&export, &error);
  for (guint i = 0; i < warnings->len; i++)
    gdg_cli_complain (_ ("%s: warning: %s"), self->file_name, (const char *) warnings->pdata[i]);
  if (is_written || error == NULL)
    return export.status;
  return view.takes_item ? gdg_command_fail_on (self, export.unit, error)
                         : gdg_command_fail (self, error);
}
