/* A certificate of a claim, for gadgetry-check. docs/certificates.md has the format. */
#pragma once

#include "verify/gdg-verdict.h"

/* The text for the claim of @verdict. Fails with GDG_ERROR_INVALID if there is no claim or the
 * checker does not know the game, and with GDG_ERROR_NOT_ALLOWED if the checker would reject it.
 * If the item is not known to be buildable, @warnings, which may be NULL, gets a string. */
char *gdg_certify (const GdgVerdict *verdict, GPtrArray *warnings, GdgCache *cache, GdgRun *run,
                   GError **error);

/* Whether it is worth judging @unit for that. If not, the error says why. */
gboolean gdg_certificate_can_cover (const GdgUnit *unit, GError **error);
