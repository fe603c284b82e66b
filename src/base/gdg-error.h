#pragma once

#include "base/gdg-macros.h"

#include <gio/gio.h>

#define GDG_ERROR (gdg_error_quark ())

/* Cancellation is reported as G_IO_ERROR_CANCELLED. */
typedef enum
{
  GDG_ERROR_INVALID,     /* bad input */
  GDG_ERROR_AMBIGUOUS,   /* the input can be read in more than one way */
  GDG_ERROR_NOT_ALLOWED, /* a witness was asked for a sequence that has none */
  GDG_ERROR_LIMIT,       /* out of memory or time: the answer is unknown */
  GDG_ERROR_BUDGET,      /* a trial run proved too large; see gdg_run_branch() */
} GdgError;

GQuark gdg_error_quark (void);

/* Sets GDG_ERROR_INVALID and returns FALSE. */
gboolean gdg_fail (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* The same, but returns NULL. */
#define gdg_fail_null(...) (gdg_fail (__VA_ARGS__), NULL)
