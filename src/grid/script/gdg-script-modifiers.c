/* The words that can stand before an object in a rule, and the movements that they mean. */
#include "grid/script/gdg-script-rule.h"

const char *const gdg_modifier_words[GDG_N_MODIFIERS] = {
  "up",       "down",          "left",       "right",    "action",     "",
  "no",       "stationary",    ">",          "<",        "^",          "v",
  "parallel", "perpendicular", "horizontal", "vertical", "orthogonal", "moving",
};

GdgModifier
gdg_modifier_from_word (const char *word)
{
  for (GdgModifier modifier = 0; modifier < GDG_N_MODIFIERS; modifier++)
    if (gdg_word_is (word, gdg_modifier_words[modifier]))
      return modifier;
  return GDG_MODIFIER_NONE;
}

guint
gdg_modifier_get_ways (GdgModifier modifier, GdgWay direction, GdgWay ways[GDG_N_WAYS])
{
  static const GdgWay to_the_left[] = { GDG_WAY_LEFT, GDG_WAY_RIGHT, GDG_WAY_DOWN, GDG_WAY_UP };
  GdgWay first = (GdgWay) modifier;
  guint count = 1;

  switch (modifier)
    {
    case GDG_MODIFIER_FORWARD:
    case GDG_MODIFIER_BACKWARD:
      first = direction ^ (modifier == GDG_MODIFIER_BACKWARD);
      break;
    case GDG_MODIFIER_LEFTWARD:
    case GDG_MODIFIER_RIGHTWARD:
      first = to_the_left[direction] ^ (modifier == GDG_MODIFIER_RIGHTWARD);
      break;
    case GDG_MODIFIER_PARALLEL:
    case GDG_MODIFIER_PERPENDICULAR:
      first = (modifier == GDG_MODIFIER_PARALLEL ? direction : to_the_left[direction]) & ~1U;
      count = 2;
      break;
    case GDG_MODIFIER_HORIZONTAL:
    case GDG_MODIFIER_VERTICAL:
      first = modifier == GDG_MODIFIER_VERTICAL ? GDG_WAY_UP : GDG_WAY_LEFT;
      count = 2;
      break;
    case GDG_MODIFIER_ORTHOGONAL:
    case GDG_MODIFIER_MOVING:
      first = GDG_WAY_UP;
      count = modifier == GDG_MODIFIER_MOVING ? GDG_N_WAYS : GDG_N_DIRECTIONS;
      break;
    default:
      break;
    }
  for (guint i = 0; i < count; i++)
    ways[i] = first + i;
  return count;
}
