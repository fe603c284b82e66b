#include "grid/gdg-step-text.h"

#include "base/gdg-error.h"

static const char direction_letters[] = "URDL";

char
gdg_step_get_letter (GdgStep step)
{
  if (step.choice == GDG_CHOICE_ACTION)
    return 'X';
  if (step.choice == GDG_CHOICE_TICK)
    return '.';
  return direction_letters[step.direction];
}

GdgStep
gdg_step_from_letter (char letter)
{
  const char *at = strchr (direction_letters, letter);

  if (at != NULL)
    return (GdgStep){ (GdgDirection) (at - direction_letters), 0 };
  return (GdgStep){ GDG_DOWN, letter == 'X' ? GDG_CHOICE_ACTION : GDG_CHOICE_TICK };
}

void
gdg_step_append (GString *text, GdgStep step)
{
  g_string_append_c (text, gdg_step_get_letter (step));
  if (step.choice > 0 && step.choice < GDG_CHOICE_ACTION)
    g_string_append_printf (text, "%u", step.choice);
}

GArray *
gdg_steps_parse (const char *text, const char *letters, gboolean has_choices, GError **error)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_autoptr (GArray) steps = g_array_new (FALSE, FALSE, sizeof (GdgStep));

  for (const char *at = valid; *at != '\0';)
    {
      if (g_ascii_isspace (*at))
        {
          at++;
          continue;
        }
      if (strchr (letters, g_ascii_toupper (*at)) == NULL)
        {
          g_autofree char *letter = g_utf8_substring (at, 0, 1);

          gdg_fail (error, _ ("move %u is “%s”, but the moves of this game are %s"), steps->len + 1,
                    letter, letters);
          return NULL;
        }

      GdgStep step = gdg_step_from_letter (g_ascii_toupper (*at++));
      for (; has_choices && g_ascii_isdigit (*at); at++)
        step.choice = MIN (10 * step.choice + (guint) (*at - '0'), GDG_CHOICE_ACTION - 1);
      g_array_append_val (steps, step);
    }
  return g_steal_pointer (&steps);
}
