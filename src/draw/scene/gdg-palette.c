#include "draw/scene/gdg-palette.h"

static const struct
{
  const char *name;
  guint32 light, dark;
} inks[GDG_N_INKS] = {
  [GDG_INK_NONE] = { "None", 0, 0 },
  [GDG_INK_PAPER] = { "Paper", 0xffffff, 0x1e1e1e },
  [GDG_INK_TEXT] = { "Text", 0x1c2128, 0xeceff3 },
  [GDG_INK_MUTED] = { "Muted", 0x5b6470, 0xa3abb6 },
  [GDG_INK_FAINT] = { "Faint", 0xd5d9df, 0x3d424a },
  [GDG_INK_PANEL] = { "Panel", 0xf3f5f7, 0x2c3036 },
  [GDG_INK_FLOOR] = { "Floor", 0xfcfbf8, 0x24262b },
  [GDG_INK_WALL] = { "Wall", 0x56606e, 0x687384 },
  [GDG_INK_BLOCK] = { "Block", 0xf0b954, 0xe3a93f },
  [GDG_INK_BLOCK_EDGE] = { "BlockEdge", 0x8a5a0b, 0x8f620f },
  [GDG_INK_AGENT] = { "Agent", 0x7a2fb0, 0xc78cf0 },
  [GDG_INK_BAD] = { "Broken", 0xc01c28, 0xff7b72 },
  [GDG_INK_BAD_FILL] = { "BrokenFill", 0xfde3e1, 0x4d2222 },
  [GDG_INK_CHECKED] = { "Checked", 0x1a5fb4, 0x78aeed },
  [GDG_INK_CHECKED_FILL] = { "CheckedFill", 0xdfecfc, 0x1d3352 },
  [GDG_INK_GOOD] = { "Good", 0x1b7a43, 0x6fd898 },
  [GDG_INK_GOOD_FILL] = { "GoodFill", 0xe0f4e7, 0x1c3b29 },
  [GDG_INK_WARNING] = { "Warning", 0xa85400, 0xffb057 },
  [GDG_INK_WARNING_FILL] = { "WarningFill", 0xffedd3, 0x4a3316 },
  [GDG_INK_ACCENT] = { "Accent", 0x7a2fb0, 0xc78cf0 },
  [GDG_INK_ACCENT_FILL] = { "AccentFill", 0xecdcf8, 0x41285a },
  [GDG_INK_REGION] = { "Region", 0x4cc2f1, 0x6fd3ff },
};

guint32
gdg_ink_get_rgb (GdgInk ink, gboolean dark)
{
  if (ink >= GDG_INK_FIRST_RGB)
    return ink - GDG_INK_FIRST_RGB;
  return dark ? inks[ink].dark : inks[ink].light;
}

const char *
gdg_ink_get_name (GdgInk ink)
{
  return inks[ink].name;
}
