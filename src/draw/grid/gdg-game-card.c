#include "draw/grid/gdg-game-card.h"

#include "base/gdg-messages.h"
#include "document/kinds/gdg-game-item.h"
#include "draw/grid/gdg-sprites.h"
#include "draw/scene/gdg-font.h"
#include "grid/scripted/gdg-legend.h"

#include <glib/gi18n.h>

#define WIDTH 560.0
#define FONT 14.0
#define GAP 8.0
#define MAX_GLYPHS 20
#define MAX_LINES 12

static double
find_bottom (const GdgScene *scene)
{
  return scene->has_bounds ? scene->bounds.y + scene->bounds.height + GAP : 0;
}

static void
add_line (GdgScene *scene, const char *role, const char *text, GdgInk ink, gboolean is_heading)
{
  g_autofree char *printable = gdg_text_printable (text);

  gdg_scene_paragraph (scene, role, (GdgPoint){ 0, find_bottom (scene) - (is_heading ? -4 : 6) },
                       WIDTH, printable, (GdgTextStyle){ FONT, ink, GDG_ALIGN_LEFT, is_heading });
}

static void
admit_more (GdgScene *scene, guint count, guint most)
{
  g_autofree char *text =
      g_strdup_printf (ngettext ("and %u more", "and %u more", count - most), count - most);

  if (count > most)
    add_line (scene, "more", text, GDG_INK_MUTED, FALSE);
}

static void
add_legend (GdgScene *scene, GdgScript *script)
{
  GdgPoint at = { 0, 0 };

  for (guint i = 0; i < MIN (gdg_script_get_n_glyphs (script), MAX_GLYPHS); i++)
    {
      const GdgScriptGlyph *glyph = gdg_script_get_glyph (script, i);
      g_autoptr (GdgScene) swatch = gdg_sprites_draw_glyph (script, glyph->character);
      g_autofree char *objects = gdg_legend_describe (script, glyph);
      g_autofree char *name = gdg_font_shorten (objects, FONT, FALSE, WIDTH / 3);
      double width = GDG_CELL_SIZE + GAP + gdg_font_measure (name, FONT, FALSE);

      if (at.x + width > WIDTH)
        at = (GdgPoint){ 0, at.y + GDG_CELL_SIZE + GAP };
      gdg_scene_append (scene, swatch, at, 1);
      gdg_scene_text (scene, "glyph-name",
                      (GdgPoint){ at.x + GDG_CELL_SIZE + GAP, at.y + GDG_CELL_SIZE / 2 }, name,
                      (GdgTextStyle){ FONT, GDG_INK_TEXT, GDG_ALIGN_LEFT, FALSE });
      at.x += width + 2 * GAP;
    }
  admit_more (scene, gdg_script_get_n_glyphs (script), MAX_GLYPHS);
}

static void
add_section (GdgScene *scene, const GdgItem *game, const char *section, const char *heading)
{
  g_auto (GStrv) lines = gdg_item_quote_section (game, section);

  if (lines[0] != NULL)
    add_line (scene, "heading", heading, GDG_INK_TEXT, TRUE);
  for (guint i = 0; i < MAX_LINES && lines[i] != NULL; i++)
    add_line (scene, "source", lines[i], GDG_INK_TEXT, FALSE);
  admit_more (scene, g_strv_length (lines), MAX_LINES);
}

GdgScene *
gdg_game_card_draw (const GdgUnit *game)
{
  GdgScene *scene = gdg_scene_new (game->item->name);

  if (gdg_unit_get_compiled (game)->script != NULL)
    add_legend (scene, gdg_unit_get_compiled (game)->script);
  else
    add_line (scene, "error", game->error, GDG_INK_BAD, FALSE);
  add_section (scene, game->item, "rules", _ ("Rules"));
  add_section (scene, game->item, "winconditions", _ ("Win conditions"));
  return scene;
}
