#include "document/kinds/gdg-game-item.h"

#include "document/gdg-item-fields.h"
#include "document/kinds/gdg-item-class.h"

char *
gdg_item_get_source (const GdgItem *self)
{
  GString *text = g_string_new (NULL);

  for (GStrv line = self->source; line != NULL && *line != NULL; line++)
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
  g_strfreev (self->source);
  self->source = g_strv_builder_end (lines);
}

guint
gdg_item_find_section (const GdgItem *self, const char *name)
{
  for (guint i = 0; self->source[i] != NULL; i++)
    {
      g_autofree char *line =
          g_strstrip (g_strndup (self->source[i], strcspn (self->source[i], "(")));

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
  guint first = gdg_item_find_section (self, name), end = g_strv_length (self->source);

  for (guint i = 0; i < G_N_ELEMENTS (last_sections); i++)
    {
      guint heading = gdg_item_find_section (self, last_sections[i]);

      end = heading > first ? MIN (end, heading - 1) : end;
    }
  for (guint i = first; first > 0 && i < end; i++)
    {
      g_autofree char *line = g_strstrip (g_strdup (self->source[i]));

      if (line[strspn (line, "=")] != '\0')
        g_strv_builder_add (lines, line);
    }
  return g_strv_builder_end (lines);
}

static void
read_game (GdgItem *item, GdgFields *fields)
{
  gdg_field_read_required_strings (fields, "source", &item->source);
}

static void
write_game (const GdgItem *item, JsonObject *object)
{
  gdg_json_set_strings (object, "source", item->source);
}

static void
furnish (GdgItem *item)
{
  gdg_item_set_source (item, "");
}

static int
get_version (const GdgItem *item)
{
  return 2;
}

const GdgItemClass gdg_game_item_class = {
  .name = "game",
  .read = read_game,
  .write = write_game,
  .furnish = furnish,
  .get_version = get_version,
};
