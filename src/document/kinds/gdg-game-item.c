#include "document/kinds/gdg-game-item.h"

#include "document/kinds/gdg-item-class.h"

char *
gdg_item_get_source (const GdgItem *self)
{
  GString *text = g_string_new (NULL);

  for (GStrv line = gdg_game_item (self)->source; *line != NULL; line++)
    g_string_append_c (g_string_append (text, *line), '\n');
  return g_string_free (text, FALSE);
}

void
gdg_item_set_source (GdgItem *self, const char *text)
{
  g_autoptr (GStrvBuilder) lines = g_strv_builder_new ();

  while (*text != '\0')
    {
      gsize length = strcspn (text, "\r\n");
      g_autofree char *line = g_strndup (text, length);

      g_strv_builder_add (lines, line);
      text += length;
      text += *text == '\r';
      text += *text == '\n';
    }
  g_strfreev (gdg_game_item (self)->source);
  gdg_game_item (self)->source = g_strv_builder_end (lines);
}

guint
gdg_item_find_section (const GdgItem *self, const char *name)
{
  GStrv source = gdg_game_item (self)->source;

  for (guint i = 0; source[i] != NULL; i++)
    {
      g_autofree char *line = g_strstrip (g_strndup (source[i], strcspn (source[i], "(")));

      if (g_ascii_strcasecmp (line, name) == 0)
        return i + 1;
    }
  return 0;
}

GStrv
gdg_item_quote_section (const GdgItem *self, const char *name)
{
  static const char *const last_sections[] = { "rules", "winconditions", "levels" };
  g_autoptr (GStrvBuilder) lines = g_strv_builder_new ();
  GStrv source = gdg_game_item (self)->source;
  guint first = gdg_item_find_section (self, name), end = g_strv_length (source);

  for (guint i = 0; i < G_N_ELEMENTS (last_sections); i++)
    {
      guint heading = gdg_item_find_section (self, last_sections[i]);

      end = heading > first ? MIN (end, heading - 1) : end;
    }
  for (guint i = first; first > 0 && i < end; i++)
    {
      g_autofree char *line = g_strstrip (g_strdup (source[i]));

      if (line[strspn (line, "=")] != '\0')
        g_strv_builder_add (lines, line);
    }
  return g_strv_builder_end (lines);
}

static void
read_game (GdgItem *item, GdgFields *fields)
{
  gdg_field_read_required_strings (fields, "source", &gdg_game_item (item)->source);
}

static void
write_game (const GdgItem *item, JsonObject *object)
{
  gdg_json_set_strings (object, "source", gdg_game_item (item)->source);
}

static void
init (GdgItem *item)
{
  gdg_item_set_source (item, "");
}

static void
clear (GdgItem *item)
{
  g_strfreev (gdg_game_item (item)->source);
}

static int
get_version (const GdgItem *item)
{
  return 2;
}

const GdgItemClass gdg_game_item_class = {
  .name = "game",
  .size = sizeof (GdgGameItem),
  .is_no_gadget = TRUE,
  .init = init,
  .clear = clear,
  .read = read_game,
  .write = write_game,
  .get_version = get_version,
};
