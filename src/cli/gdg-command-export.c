#include "base/gdg-files.h"
#include "base/gdg-names.h"
#include "cli/gdg-cli.h"
#include "draw/diagram/gdg-network.h"
#include "draw/output/gdg-vector-text.h"
#include "draw/slides/gdg-deck.h"
#include "operations/gdg-export-request.h"

#include <glib/gi18n.h>

static struct
{
  char *output, *view, *format, *state, *sequence, *step, *slide, *width, *preamble, *paper;
  GStrv parts;
  gboolean postselect, no_legend, picture_only;
} given;

static const GOptionEntry entries[] = {
  GDG_OUTPUT (given.output, N_ ("Where to write; the extension gives the format")),
  GDG_VALUE ("view", given.view,
             N_ ("What to draw: gadget, boxes, grid, system, witness, map, proof, report or all"),
             N_ ("NAME")),
  GDG_VALUE ("format", given.format,
             N_ ("One of svg, pdf, png, tex, dot, project, grid, pathology and gadgetify"),
             N_ ("NAME")),
  GDG_FLAG ("postselect", given.postselect, N_ ("Give the post-selected gadget")),
  GDG_VALUE ("state", given.state,
             N_ ("The state to centre on, in a gadget too large to draw whole"), "N"),
  GDG_VALUE ("sequence", given.sequence, N_ ("The traversals to play, such as “A->B,B->A”"),
             N_ ("TRAVERSALS")),
  GDG_LIST ("part", given.parts, N_ ("Follow the witness into this part; repeat to go deeper"),
            N_ ("NAME")),
  GDG_VALUE ("step", given.step, N_ ("Draw the grid after this many moments of the witness"), "N"),
  GDG_VALUE ("slide", given.slide, N_ ("Draw only this slide of the proof"), "N"),
  GDG_VALUE ("width", given.width, N_ ("Fit the figure to a column, such as 140mm"), N_ ("LENGTH")),
  GDG_FLAG ("no-legend", given.no_legend, N_ ("Leave out the legend")),
  GDG_FLAG ("picture-only", given.picture_only,
            N_ ("Write TikZ with no document round it, for \\input")),
  GDG_VALUE ("preamble", given.preamble, N_ ("Also write the preamble that all TikZ figures share"),
             N_ ("FILE")),
  GDG_VALUE ("paper", given.paper, N_ ("The report’s paper: a4 or letter"), N_ ("NAME")),
  G_OPTION_ENTRY_NULL,
};

static gboolean
find_gadget (GdgExportRequest *request, GdgRun *run, GError **error)
{
  GdgGadgetFigure *figure = &request->gadget;
  guint64 focus = 0;

  /* A specification lends its state names, so judge the claim where there is one to judge. */
  if (request->unit->spec != NULL)
    figure->verdict = gdg_verify_one (request->model, request->unit, request->cache, run);
  else
    figure->verdict =
        gdg_verdict_new_gadget_only (request->model, request->unit, request->cache, run);
  figure->item = gdg_item_ref ((GdgItem *) request->unit->item);
  figure->view = given.postselect ? GDG_VIEW_POSTSELECTED : GDG_VIEW_WHOLE;
  if (figure->verdict->gadgets[GDG_VIEW_WHOLE] == NULL)
    {
      g_propagate_error (error, g_error_copy (figure->verdict->error));
      return FALSE;
    }
  if (request->view->types != 0
      && !gdg_cli_parse_number ("--state", given.state, 0,
                                figure->verdict->gadgets[figure->view]->n_states - 1, &focus,
                                error))
    return FALSE;
  figure->focus = (guint32) focus;
  return TRUE;
}

static GdgTrace *
trace_counterexample (const GdgCommand *self, const GdgUnit *unit, GError **error)
{
  g_autoptr (GdgVerdict) verdict = gdg_verify_one (self->model, unit, self->cache, self->run);
  const GdgEvidence *evidence = gdg_verdict_get_counterexample (verdict);

  if (verdict->error != NULL)
    g_propagate_error (error, g_error_copy (verdict->error));
  else if (evidence == NULL)
    gdg_fail (error, _ ("it has no counterexample to play; give the traversals with --sequence"));
  if (evidence == NULL)
    return NULL;

  g_autoptr (GArray) sequence = gdg_evidence_get_playable (evidence);
  return gdg_trace_new (self->model, evidence->unit, sequence, self->cache, self->run, error);
}

/* NULL with no error for a level that has no solution. */
static GdgTrace *
trace_whole (const GdgCommand *self, const GdgUnit *unit, GError **error)
{
  if (given.sequence == NULL && unit->is_level)
    return gdg_trace_new_solution (self->model, unit, self->run, error);
  if (given.sequence == NULL)
    return trace_counterexample (self, unit, error);

  g_autoptr (GArray) sequence = gdg_cli_parse_sequence (unit->alphabet, given.sequence, error);
  return sequence != NULL
             ? gdg_trace_new (self->model, unit, sequence, self->cache, self->run, error)
             : NULL;
}

static gboolean
find_film (const GdgCommand *self, GdgExportRequest *request, GError **error)
{
  g_autoptr (GdgTrace) trace = trace_whole (self, request->unit, error);

  for (GStrv name = given.parts; trace != NULL && name != NULL && *name != NULL; name++)
    {
      g_autoptr (GdgTrace) whole = g_steal_pointer (&trace);
      guint part = gdg_item_find_part (whole->unit->item, *name);

      if (part == GDG_NONE)
        return gdg_fail (error, _ ("“%s” has no part “%s”"), whole->unit->item->name, *name);
      trace = gdg_trace_new_inside (whole, part, NULL, self->cache, self->run, error);
    }
  request->film = trace != NULL ? gdg_film_new (trace, self->cache, self->run, error) : NULL;
  return request->film != NULL;
}

static gboolean
find_moment (const GdgCommand *self, GdgExportRequest *request, GError **error)
{
  if (given.sequence == NULL && given.step == NULL && given.parts == NULL)
    return TRUE;
  if (!find_film (self, request, error))
    return FALSE;

  guint64 stage = gdg_film_count_stages (request->film);
  if (!gdg_cli_parse_number ("--step", given.step, 0, stage, &stage, error))
    return FALSE;
  request->scene =
      gdg_film_draw (request->film, gdg_film_find_stage (request->film, (guint) stage));
  return TRUE;
}

static gboolean
is (const GdgExportRequest *request, const char *view)
{
  return g_str_equal (request->view->name, view);
}

static gboolean
check_pages (const GdgExportRequest *request, GError **error)
{
  gboolean has_type = gdg_export_view_writes (request->view, request->options.type);
  gboolean is_deck = is (request, "proof") && given.slide == NULL;

  if (is (request, "report") && !has_type)
    return gdg_fail (error, _ ("the report has many pages, so it must be a PDF"));
  if (is (request, "report"))
    return given.width == NULL
           || gdg_fail (error, _ ("--width is for one figure; the report takes --paper"));
  if (is_deck && !has_type)
    return gdg_fail (error, _ ("the slides are many pages, so they must be a PDF; for one page in "
                               "another format, add --slide"));
  if (is_deck && given.width != NULL)
    return gdg_fail (error, _ ("--width is for one figure; choose a slide with --slide"));
  return gdg_network_check_graphviz (error);
}

static gboolean
find_survey (const GdgCommand *self, GdgExportRequest *request, GError **error)
{
  request->survey = gdg_survey_new_complete (self->model, self->cache, self->run);
  /* Not sooner, as verdicts that stop at a limit are drawn too. */
  gdg_watchdog_start (self);
  if (given.slide == NULL || !is (request, "proof"))
    return TRUE;

  g_autoptr (GPtrArray) slides = gdg_deck_draw_all (request->survey, NULL);
  guint64 number = 1;
  if (!gdg_cli_parse_number ("--slide", given.slide, 1, slides->len, &number, error))
    return FALSE;
  request->scene = gdg_scene_ref (slides->pdata[number - 1]);
  return TRUE;
}

static gboolean
meet_needs (const GdgCommand *self, GdgExportRequest *request, GError **error)
{
  switch (request->view->needs)
    {
    case GDG_NEEDS_SURVEY:
      return check_pages (request, error) && find_survey (self, request, error);
    case GDG_NEEDS_MOMENT:
      return find_moment (self, request, error);
    case GDG_NEEDS_GADGET:
      return find_gadget (request, self->run, error);
    case GDG_NEEDS_FILM:
      return find_film (self, request, error);
    default:
      return TRUE;
    }
}

/* A format that is no figure overrules the view. */
static const GdgExportView *
choose_view (GdgFileType *type, GError **error)
{
  g_autofree char *as_extension =
      g_strconcat (".", given.format != NULL ? given.format : "svg", NULL);
  const GdgExportView *view =
      gdg_export_view_find ("--view", given.view != NULL ? given.view : "gadget");

  if (view == NULL)
    return gdg_fail_null (
        error,
        _ ("unknown view “%s”; the views are gadget, boxes, grid, system, witness, map, "
           "proof, report and all"),
        given.view);
  if (given.output == NULL)
    return gdg_fail_null (error, _ ("export needs an output file, given with -o"));
  *type = gdg_file_type_for_path (
      given.format != NULL || g_str_equal (view->name, "all") ? as_extension : given.output);
  if (*type == GDG_N_FILE_TYPES)
    view = given.format != NULL ? gdg_export_view_find ("--format", given.format) : NULL;
  if (view == NULL)
    gdg_fail (error, _ ("end the output’s name with .svg, .pdf, .png, .tex or .dot, or give "
                        "--format as one of those, project, grid, pathology or gadgetify"));
  return view;
}

static gboolean
read_figure_options (const GdgCommand *self, GdgExportRequest *request, GError **error)
{
  request->options.hides_legend = given.no_legend;
  request->options.picture_only = given.picture_only;
  if (given.width != NULL && request->options.type >= GDG_FILE_DOT)
    return gdg_fail (error, _ ("--width is for SVG, PDF, PNG and TikZ"));
  if ((given.picture_only || given.preamble != NULL) && request->options.type != GDG_FILE_TIKZ)
    return gdg_fail (error, _ ("--picture-only and --preamble are for TikZ"));
  if (given.preamble != NULL
      && (gdg_path_is_same_file (given.preamble, self->arguments[0])
          || gdg_path_is_same_file (given.preamble, given.output)))
    return gdg_fail (error, _ ("the preamble needs a file of its own"));
  if (given.paper != NULL && g_ascii_strcasecmp (given.paper, "letter") == 0)
    request->paper = GDG_PAPER_LETTER;
  else if (given.paper != NULL && g_ascii_strcasecmp (given.paper, "a4") != 0)
    return gdg_fail (error, _ ("the paper must be a4 or letter"));
  return given.width == NULL
         || gdg_figure_parse_width (given.width, &request->options.width, error);
}

static gboolean
read_request (const GdgCommand *self, GdgExportRequest *request, GError **error)
{
  request->view = choose_view (&request->options.type, error);
  if (request->view == NULL || !read_figure_options (self, request, error))
    return FALSE;
  request->path = g_strdup (given.output);
  request->spared = gdg_names_new (self->arguments[0], NULL);
  request->enters_part = given.parts != NULL;
  if (request->view->needs < GDG_NEEDS_ITEM && self->arguments[1] == NULL)
    return TRUE;
  request->unit = gdg_command_get_unit (self, error);
  return request->unit != NULL;
}

static gboolean
check_outputs (const GdgCommand *self, const GdgExportRequest *request, GError **error)
{
  /* The preamble may be meant for the folder, so that is made first. */
  return (is (request, "all") ? gdg_figure_prepare_folder (given.output, error)
                              : gdg_command_check_output (self, is (request, "project"), error))
         && (given.preamble == NULL || gdg_file_check_writable (given.preamble, error));
}

static GdgExit
run_export (GdgCommand *self)
{
  g_autoptr (GdgExportRequest) request = gdg_export_request_new (NULL, self->model, self->cache);
  g_autoptr (GError) error = NULL;

  if (!read_request (self, request, &error))
    return gdg_command_fail (self, error);

  gboolean takes_item = request->view->needs >= GDG_NEEDS_ITEM;
  if (!gdg_command_check_units (self, takes_item ? &request->unit : NULL, takes_item ? 1 : 0,
                                !takes_item))
    return GDG_EXIT_BAD_INPUT;
  if (!check_outputs (self, request, &error))
    return gdg_command_fail (self, error);
  if (takes_item)
    gdg_watchdog_start (self);

  gboolean is_written = gdg_export_request_check (request, &error)
                        && meet_needs (self, request, &error)
                        && gdg_export_request_run (request, self->run, &error)
                        && (given.preamble == NULL
                            || gdg_figure_save (gdg_bytes_take_text (gdg_tikz_write_preamble ()),
                                                given.preamble, &error));
  gdg_command_warn (self, request->warnings);
  if (error != NULL)
    return takes_item ? gdg_command_fail_on (self, request->unit, error)
                      : gdg_command_fail (self, error);
  if (!is_written)
    {
      gdg_cli_complain ("%s: %s", self->file_name, _ ("There is no solution."));
      return GDG_EXIT_FAILS;
    }

  GdgTally tally = request->survey != NULL ? gdg_survey_tally (request->survey) : (GdgTally){ 0 };
  if (tally.n_holding < tally.n_claims)
    return tally.n_failing > 0 ? GDG_EXIT_FAILS : GDG_EXIT_LIMIT;
  return GDG_EXIT_DONE;
}

const GdgVerb gdg_verb_export = { "export",
                                  N_ ("Write a figure, a report or another program’s file"),
                                  entries,
                                  run_export,
                                  .output = &given.output,
                                  .names = { &given.sequence },
                                  .name_list = &given.parts };
