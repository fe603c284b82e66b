/* The default colours are after Arne Niklas Jansson's palette. The other palettes are imitated by
 * rounding those to the shades that their machine had, and by tinting them. */
#include "grid/script/gdg-script-compiler.h"

#include <string.h>

static const struct
{
  const char *name;
  guint32 rgb;
} colors[] = {
  { "black", 0x000000 },      { "white", 0xffffff },      { "gray", 0x9d9d9d },
  { "grey", 0x9d9d9d },       { "darkgray", 0x697175 },   { "darkgrey", 0x697175 },
  { "lightgray", 0xcccccc },  { "lightgrey", 0xcccccc },  { "red", 0xbe2633 },
  { "darkred", 0x732930 },    { "lightred", 0xe06f8b },   { "brown", 0xa46422 },
  { "darkbrown", 0x493c2b },  { "lightbrown", 0xeeb62f }, { "orange", 0xeb8931 },
  { "yellow", 0xf7e26b },     { "green", 0x44891a },      { "darkgreen", 0x2f484e },
  { "lightgreen", 0xa3ce27 }, { "blue", 0x1d57f7 },       { "lightblue", 0xb2dcef },
  { "darkblue", 0x1b2632 },   { "purple", 0x342a97 },     { "pink", 0xde65e2 },
};

static const struct
{
  const char *name;
  guint steps; /* between the shades of each channel */
  guint darkest;
  guint lightest;
} palettes[] = {
  { "mastersystem", 3, 0, 255 },
  { "gameboycolour", 31, 0, 255 },
  { "amiga", 15, 0, 255 },
  { "arnecolors", 255, 0, 255 },
  { "famicom", 7, 0, 255 },
  { "atari", 7, 0, 255 },
  { "pastel", 255, 72, 255 },
  { "ega", 3, 0, 255 },
  { "amstrad", 4, 0, 255 },
  { "proteus_mellow", 255, 48, 240 },
  { "proteus_rich", 255, 24, 240 },
  { "proteus_night", 255, 0, 176 },
  { "c64", 7, 0, 232 },
  { "whitingjp", 255, 24, 248 },
};

gboolean
gdg_script_parse_palette (const char *word, guint *palette)
{
  guint64 number = 0;

  g_ascii_string_to_unsigned (word, 10, 1, G_N_ELEMENTS (palettes), &number, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (palettes); i++)
    if (number == i + 1 || g_ascii_strcasecmp (word, palettes[i].name) == 0)
      {
        *palette = i;
        return TRUE;
      }
  return FALSE;
}

static GdgScriptColor
tint (guint32 rgb, guint palette)
{
  guint steps = palettes[palette].steps;
  guint range = palettes[palette].lightest - palettes[palette].darkest;
  GdgScriptColor color = 0xff;

  for (guint shift = 0; shift < 24; shift += 8)
    {
      guint shade = ((rgb >> shift & 0xff) * steps + 127) / 255;

      color |= (palettes[palette].darkest + shade * range / steps) << (shift + 8);
    }
  return color;
}

static gboolean
parse_hex (const char *digits, GdgScriptColor *color)
{
  gsize length = strlen (digits);
  guint32 value = 0;

  if (length != 3 && length != 4 && length != 6 && length != 8)
    return FALSE;
  for (gsize i = 0; i < length; i++)
    {
      int digit = g_ascii_xdigit_value (digits[i]);

      if (digit < 0)
        return FALSE;
      value = length <= 4 ? value << 8 | (guint) digit * 0x11 : value << 4 | (guint) digit;
    }
  *color = length % 3 == 0 ? value << 8 | 0xff : value;
  return TRUE;
}

gboolean
gdg_script_parse_color (const char *word, guint palette, GdgScriptColor *color)
{
  if (word[0] == '#')
    return parse_hex (word + 1, color);
  if (g_ascii_strcasecmp (word, "transparent") == 0)
    {
      *color = 0;
      return TRUE;
    }
  for (guint i = 0; i < G_N_ELEMENTS (colors); i++)
    if (g_ascii_strcasecmp (word, colors[i].name) == 0)
      {
        *color = tint (colors[i].rgb, palette);
        return TRUE;
      }
  return FALSE;
}
