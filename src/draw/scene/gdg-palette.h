/* Colours by their roles. Exports always use the light palette, whose inks also differ in grey. */
#pragma once

#include <glib.h>

typedef enum
{
  GDG_INK_NONE,
  GDG_INK_PAPER,
  GDG_INK_TEXT,
  GDG_INK_MUTED,
  GDG_INK_FAINT,
  GDG_INK_PANEL,
  GDG_INK_FLOOR,
  GDG_INK_WALL,
  GDG_INK_BLOCK,
  GDG_INK_BLOCK_EDGE,
  GDG_INK_AGENT,
  GDG_INK_BAD,
  GDG_INK_BAD_FILL,
  GDG_INK_CHECKED,
  GDG_INK_CHECKED_FILL,
  GDG_INK_GOOD,
  GDG_INK_GOOD_FILL,
  GDG_INK_WARNING,
  GDG_INK_WARNING_FILL,
  GDG_INK_ACCENT,
  GDG_INK_ACCENT_FILL,
  GDG_INK_REGION,
  GDG_N_INKS,
  /* Every colour also stands for itself, as those of a game's sprites do. */
  GDG_INK_FIRST_RGB = 0x1000000,
  GDG_INK_LAST_RGB = 0x1ffffff,
} GdgInk;

static inline GdgInk
gdg_ink_from_rgb (guint32 rgb)
{
  return (GdgInk) (GDG_INK_FIRST_RGB + rgb);
}

/* 0xRRGGBB. */
guint32 gdg_ink_get_rgb (GdgInk ink, gboolean dark);
/* Of a role. Letters only, for TeX. */
const char *gdg_ink_get_name (GdgInk ink);
