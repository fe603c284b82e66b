/* Steps as text, such as RRD2L. */
#pragma once

#include "grid/gdg-game.h"

/* The two moves of a scripted game that have no direction, written X and a full stop. */
#define GDG_CHOICE_ACTION (1U << 24)
#define GDG_CHOICE_TICK (GDG_CHOICE_ACTION + 1)

/* The letter of @step, without any number after it. */
char gdg_step_get_letter (GdgStep step);
/* @letter must be one of UDLRX, or a full stop. */
GdgStep gdg_step_from_letter (char letter);
void gdg_step_append (GString *text, GdgStep step);

/* An array of GdgStep. Letter case and white space do not matter. Only @letters are accepted, and
 * a number after one only if @has_choices. */
GArray *gdg_steps_parse (const char *text, const char *letters, gboolean has_choices,
                         GError **error);
