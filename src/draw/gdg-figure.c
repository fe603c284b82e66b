#include "draw/gdg-figure.h"

#include "draw/diagram/gdg-diagram.h"
#include "draw/grid/gdg-grid-draw.h"
#include "draw/schematic/gdg-schematic-draw.h"
#include "draw/schematic/gdg-schematic-layout.h"
#include "draw/schematic/gdg-symbol.h"

GdgScene *
gdg_figure_construction (GdgModel *model, const GdgUnit *unit, const GdgVerdict *verdict,
                         GCancellable *cancellable, GError **error)
{
  while (unit->item->kind == GDG_ITEM_POSTSELECTION && unit->parts[0] != NULL)
    unit = unit->parts[0];
  if (unit->grid != NULL)
    return gdg_grid_draw (unit->grid, unit->item->name, NULL);
  if (unit->wiring == NULL)
    return gdg_symbol_draw (unit);

  g_autoptr (GdgSchematic) schematic = gdg_schematic_lay_out (model, unit, cancellable, error);
  return schematic != NULL
             ? gdg_schematic_draw (schematic, (GdgSchematicFocus){ GDG_NONE, GDG_NONE, verdict })
             : NULL;
}

GdgScene *
gdg_figure_diagram (const GdgVerdict *verdict, const GdgItem *item, GdgView view, guint32 focus,
                    GCancellable *cancellable)
{
  GdgScene *fault = gdg_network_draw_fault (item->name);

  if (fault != NULL)
    return fault;

  g_autoptr (GdgDiagram) diagram = gdg_diagram_new (verdict, item, view, focus);
  return gdg_diagram_lay_out (diagram, cancellable) ? gdg_diagram_draw (diagram) : NULL;
}

GBytes *
gdg_figure_encode_diagram (const GdgVerdict *verdict, const GdgItem *item, GdgView view,
                           guint32 focus, GdgFileType type, GError **error)
{
  if (type != GDG_FILE_DOT && !gdg_network_check_graphviz (error))
    return NULL;

  g_autoptr (GdgDiagram) whole =
      type == GDG_FILE_DOT ? gdg_diagram_new (verdict, item, view, GDG_NONE) : NULL;
  g_autoptr (GdgScene) scene =
      whole == NULL ? gdg_figure_diagram (verdict, item, view, focus, NULL) : NULL;

  if (whole == NULL)
    return gdg_figure_encode (scene, type, error);

  char *dot = gdg_diagram_to_dot (whole);
  return g_bytes_new_take (dot, strlen (dot));
}
