#include "draw/kinds/gdg-item-figures.h"
#include "draw/schematic/gdg-schematic-draw.h"
#include "draw/schematic/gdg-schematic-layout.h"
#include "draw/schematic/gdg-symbol.h"

#include <glib/gi18n.h>

#define MAX_LISTED 200

static GdgScene *
draw_construction (GdgModel *model, const GdgUnit *unit, const GdgVerdict *verdict,
                   GCancellable *cancellable, GError **error)
{
  if (gdg_unit_get_wiring (unit) == NULL)
    return gdg_symbol_draw (unit);

  g_autoptr (GdgSchematic) schematic = gdg_schematic_lay_out (model, unit, cancellable, error);
  return schematic != NULL
             ? gdg_schematic_draw (schematic, (GdgSchematicFocus){ GDG_NONE, GDG_NONE, verdict })
             : NULL;
}

static void
end_list (GString *text, guint count)
{
  if (count > MAX_LISTED)
    g_string_append_printf (text, _ ("; and %u more, which are in the project’s file"),
                            count - MAX_LISTED);
  g_string_append (text, count > 0 ? "." : _ (" none."));
}

/* A schematic shortens long names, and a large one does not go on a page. */
static char *
spell_out (const GdgUnit *unit)
{
  const GPtrArray *wires = gdg_system_item (unit->item)->wires;
  GString *text = g_string_new (_ ("Parts:"));

  for (guint i = 0; i < MIN (unit->n_parts, MAX_LISTED); i++)
    {
      const GdgUnit *part = unit->parts[i];

      g_string_append (text, i > 0 ? "; " : " ");
      g_string_append_printf (text, _ ("%s is “%s”"), gdg_item_part (unit->item, i)->name,
                              part->item->name);
      if (part->original != part)
        g_string_append_printf (text, _ (", starting in its state “%s”"),
                                gdg_table_item (part->item)->start);
    }
  end_list (text, unit->n_parts);
  g_string_append_printf (text, "\n%s", _ ("Wires:"));
  for (guint i = 0; i < MIN (wires->len, MAX_LISTED); i++)
    {
      g_autofree char *ends = g_strjoinv ("\u00a0–\u00a0", wires->pdata[i]);

      g_string_append_printf (text, "%s%s", i > 0 ? "; " : " ", ends);
    }
  end_list (text, wires->len);
  return g_string_free (text, FALSE);
}

const GdgItemFigures gdg_system_figures = { .draw_construction = draw_construction,
                                            .spell_out = spell_out };
