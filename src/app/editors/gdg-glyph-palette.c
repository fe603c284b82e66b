#include "app/editors/gdg-editors.h"

#include "app/widgets/gdg-canvas.h"
#include "app/widgets/gdg-widget-helpers.h"
#include "draw/grid/gdg-sprites.h"
#include "grid/scripted/gdg-legend.h"

#define SWATCH_SIZE 26
/* A longer legend scrolls, to leave room for the grid. */
#define FEW_GLYPHS 16
#define SCROLLED_HEIGHT 96

struct _GdgGlyphPalette
{
  AdwBin parent;
  GdgScript *script;
};

G_DEFINE_FINAL_TYPE (GdgGlyphPalette, gdg_glyph_palette, ADW_TYPE_BIN)

static GtkWidget *
make_button (GdgScript *script, const GdgScriptGlyph *glyph)
{
  g_autofree char *character = g_ucs4_to_utf8 (&glyph->character, 1, NULL, NULL, NULL);
  g_autofree char *objects = gdg_legend_describe (script, glyph);
  g_autofree char *meaning = g_strdup_printf ("%s = %s", character, objects);
  GtkWidget *content = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 4);
  GtkWidget *button =
      g_object_new (GTK_TYPE_TOGGLE_BUTTON, "child", content, "name", meaning, "tooltip-text",
                    meaning, "has-frame", FALSE, "action-target",
                    g_variant_new_uint32 (glyph->character), "action-name", "grid.glyph", NULL);

  gtk_box_append (GTK_BOX (content),
                  gdg_thumbnail_new (gdg_sprites_draw_glyph (script, glyph->character), SWATCH_SIZE,
                                     SWATCH_SIZE));
  gtk_box_append (GTK_BOX (content), gtk_label_new (character));
  gdg_widget_set_accessible_name (button, meaning);
  return g_object_new (GTK_TYPE_FLOW_BOX_CHILD, "child", button, "focusable", FALSE, NULL);
}

void
gdg_glyph_palette_set_script (GdgGlyphPalette *self, GdgScript *script)
{
  gtk_widget_set_visible (GTK_WIDGET (self), script != NULL);
  if (script == NULL || script == self->script)
    return;
  g_clear_pointer (&self->script, gdg_script_unref);
  self->script = gdg_script_ref (script);

  GtkFlowBox *buttons =
      g_object_new (GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE, "homogeneous", TRUE,
                    "max-children-per-line", 40, "halign", GTK_ALIGN_START, NULL);
  for (guint i = 0; i < gdg_script_get_n_glyphs (script); i++)
    gtk_flow_box_append (buttons, make_button (script, gdg_script_get_glyph (script, i)));
  adw_bin_set_child (ADW_BIN (self),
                     gdg_script_get_n_glyphs (script) <= FEW_GLYPHS
                         ? GTK_WIDGET (buttons)
                         : g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", buttons,
                                         "hscrollbar-policy", GTK_POLICY_NEVER,
                                         "min-content-height", SCROLLED_HEIGHT, NULL));
}

static void
gdg_glyph_palette_finalize (GObject *object)
{
  g_clear_pointer (&GDG_GLYPH_PALETTE (object)->script, gdg_script_unref);
  G_OBJECT_CLASS (gdg_glyph_palette_parent_class)->finalize (object);
}

static void
gdg_glyph_palette_class_init (GdgGlyphPaletteClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = gdg_glyph_palette_finalize;
}

static void
gdg_glyph_palette_init (GdgGlyphPalette *self)
{
  gtk_widget_add_css_class (GTK_WIDGET (self), "palette");
}
