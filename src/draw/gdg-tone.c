#include "draw/gdg-tone.h"

GdgInk
gdg_tone_get_ink (GdgTone tone)
{
  static const GdgInk inks[] = { GDG_INK_MUTED, GDG_INK_GOOD, GDG_INK_BAD, GDG_INK_WARNING,
                                 GDG_INK_WARNING };

  return inks[tone];
}

GdgInk
gdg_tone_get_fill (GdgTone tone)
{
  static const GdgInk inks[] = { GDG_INK_PANEL, GDG_INK_GOOD_FILL, GDG_INK_BAD_FILL,
                                 GDG_INK_WARNING_FILL, GDG_INK_WARNING_FILL };

  return inks[tone];
}

const char *
gdg_tone_get_sign (GdgTone tone)
{
  static const char *const signs[] = { "•", "✓", "✗", "!", "?" };

  return signs[tone];
}
