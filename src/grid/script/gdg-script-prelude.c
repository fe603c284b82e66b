#include "config.h"

#include "grid/script/gdg-script-compiler.h"

#include <glib/gi18n.h>

#define BLACK 0x000000ff

static const char *const settings[] = {
  "again_interval",
  "author",
  "background_color",
  "color_palette",
  "flickscreen",
  "homepage",
  "key_repeat_interval",
  "realtime_interval",
  "text_color",
  "title",
  "youtube",
  "zoomscreen",
  NULL,
};

static const char *const flags[] = {
  "debug",
  "noaction",
  "norepeat_action",
  "norestart",
  "noundo",
  "require_player_movement",
  "run_rules_on_level_start",
  "scanline",
  "throttle_movement",
  "verbose_logging",
  NULL,
};

static void
read_option (GdgCompiler *self, const GdgScriptLine *line)
{
  gsize length = gdg_script_measure_word (line->text);
  g_autofree char *word = g_strndup (line->text, length);
  g_autofree char *name = gdg_script_fold (word);
  const char *value = line->text + length + strspn (line->text + length, " ");
  GdgScriptColor color;

  if (length == 0)
    {
      gdg_compiler_pass_over (self, line->number, line->text);
      return;
    }
  if (g_strv_contains (flags, name) && value[0] != '\0')
    gdg_compiler_pass_over (self, line->number, value);
  if (g_strv_contains (flags, name))
    value = "";
  else if (!g_strv_contains (settings, name))
    {
      gdg_compiler_error (self, line->number, _ ("“%s” is not an option of the prelude"), word);
      return;
    }
  else if (value[0] == '\0')
    {
      gdg_compiler_warn (self, line->number, _ ("“%s” needs a value"), word);
      return;
    }

  if (g_str_equal (name, "color_palette") && !gdg_script_parse_palette (value, &self->palette))
    gdg_compiler_warn (self, line->number, _ ("There is no palette called “%s”"), value);
  if (g_str_has_suffix (name, "_color") && !gdg_script_parse_color (value, self->palette, &color))
    gdg_compiler_warn (self, line->number, _ ("“%s” is not a colour"), value);
  g_hash_table_insert (self->script->options, g_steal_pointer (&name), g_strdup (value));
}

void
gdg_compiler_read_prelude (GdgCompiler *self)
{
  GdgScript *script = self->script;
  const GdgScriptLine *line;

  self->palette = GDG_SCRIPT_DEFAULT_PALETTE;
  for (guint i = 0; (line = gdg_compiler_get_line (self, GDG_SECTION_PRELUDE, i)) != NULL; i++)
    if (line->text[0] != '\0')
      read_option (self, line);

  const char *color = gdg_script_get_option (script, "background_color");
  if (color == NULL || !gdg_script_parse_color (color, self->palette, &script->background_color))
    script->background_color = BLACK;
  g_snprintf (script->moves, sizeof script->moves, "UDLR%s%s",
              gdg_script_get_option (script, "noaction") == NULL ? "X" : "",
              gdg_script_get_option (script, "realtime_interval") != NULL ? "." : "");
}
