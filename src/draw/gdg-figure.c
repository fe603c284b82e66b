#include "draw/gdg-figure.h"

#include "draw/diagram/gdg-boxes.h"
#include "draw/diagram/gdg-diagram.h"
#include "draw/kinds/gdg-item-figures.h"
#include "draw/scene/gdg-fit.h"
#include "draw/schematic/gdg-symbol.h"

#include <glib/gi18n.h>

/* Points to the unit: boxes wrap where their text would go below 8 pt, or 7 pt if that keeps them
 * on a page. */
#define BOXES_SCALE 0.64
#define TIGHT_BOXES_SCALE 0.575
/* Down to this size, or up to this many states, a whole diagram with a warning serves better than
 * part of one. */
#define HOPELESS_POINTS 5.0
#define FEW_STATES 12

GdgScene *
gdg_figure_construction (GdgModel *model, const GdgUnit *unit, const GdgVerdict *verdict,
                         GCancellable *cancellable, GError **error)
{
  const GdgItemFigures *figures = gdg_item_figures_get (unit);

  while (figures->find_stand_in != NULL && figures->find_stand_in (unit) != NULL)
    {
      unit = figures->find_stand_in (unit);
      figures = gdg_item_figures_get (unit);
    }
  return figures->draw_construction != NULL
             ? figures->draw_construction (model, unit, verdict, cancellable, error)
             : gdg_symbol_draw (unit);
}

static GdgScene *
draw_diagram (const GdgVerdict *verdict, const GdgItem *item, GdgView view, guint32 focus,
              double width, GCancellable *cancellable)
{
  GdgScene *fault = gdg_network_draw_fault (item->name);

  if (fault != NULL)
    return fault;

  g_autoptr (GdgDiagram) diagram = gdg_diagram_new (verdict, item, view, focus);
  return gdg_diagram_lay_out (diagram, width, cancellable) ? gdg_diagram_draw (diagram) : NULL;
}

GdgScene *
gdg_figure_diagram (const GdgVerdict *verdict, const GdgItem *item, GdgView view, guint32 focus,
                    GCancellable *cancellable)
{
  return draw_diagram (verdict, item, view,
                       gdg_diagram_fits_whole (verdict->gadgets[view]) ? GDG_NONE : focus, INFINITY,
                       cancellable);
}

static gboolean
is_hopeless (const GdgScene *scene, double width)
{
  return MIN (width / scene->bounds.width, gdg_fit_get_column_height (width) / scene->bounds.height)
         < gdg_fit_get_least_scale (scene, HOPELESS_POINTS);
}

static GdgScene *
draw_boxes (const GdgGadgetFigure *figure, double width)
{
  GdgPoint room = { width > 0 ? width : INFINITY,
                    width > 0 ? gdg_fit_get_column_height (width) : INFINITY };
  g_autoptr (GdgScene) roomy =
      gdg_boxes_draw (figure->verdict, figure->item, figure->view, figure->focus,
                      (GdgPoint){ room.x / BOXES_SCALE, INFINITY });

  if (roomy->bounds.height * BOXES_SCALE <= room.y)
    return g_steal_pointer (&roomy);
  return gdg_boxes_draw (figure->verdict, figure->item, figure->view, figure->focus,
                         (GdgPoint){ room.x / TIGHT_BOXES_SCALE, room.y / TIGHT_BOXES_SCALE });
}

GdgScene *
gdg_figure_gadget (const GdgGadgetFigure *figure, double width, GCancellable *cancellable)
{
  const GdgAutomaton *gadget = figure->verdict->gadgets[figure->view];
  double room = width * GDG_DIAGRAM_FONT / GDG_LEGIBLE_POINTS;

  if (figure->drawing == GDG_DRAWING_BOXES)
    return draw_boxes (figure, width);
  if (width == 0)
    return gdg_figure_diagram (figure->verdict, figure->item, figure->view, figure->focus,
                               cancellable);
  if (gdg_diagram_fits_whole (gadget))
    {
      g_autoptr (GdgScene) whole =
          draw_diagram (figure->verdict, figure->item, figure->view, GDG_NONE, room, cancellable);

      if (whole == NULL || gadget->n_states <= FEW_STATES || !is_hopeless (whole, width))
        return g_steal_pointer (&whole);
    }
  return draw_diagram (figure->verdict, figure->item, figure->view, figure->focus, room,
                       cancellable);
}

GBytes *
gdg_figure_encode_gadget (const GdgGadgetFigure *figure, const GdgFigureOptions *options,
                          GPtrArray *warnings, GCancellable *cancellable, GError **error)
{
  gboolean is_diagram = figure->drawing == GDG_DRAWING_DIAGRAM;

  if (is_diagram && options->type == GDG_FILE_DOT)
    {
      g_autoptr (GdgDiagram) whole =
          gdg_diagram_new (figure->verdict, figure->item, figure->view, GDG_NONE);

      return gdg_bytes_take_text (gdg_diagram_to_dot (whole));
    }
  if (is_diagram && !gdg_network_check_graphviz (error))
    return NULL;

  g_autoptr (GdgScene) scene = gdg_figure_gadget (figure, options->width, cancellable);
  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;
  if (scene->is_partial && warnings != NULL)
    g_ptr_array_add (
        warnings,
        g_strdup (
            is_diagram ? _ (
                "the gadget is too large to draw whole, so only one state’s neighbours are shown")
                       : _ ("the gadget is too large to draw whole, so only part of it is shown")));
  return gdg_figure_encode (scene, options, warnings, error);
}
