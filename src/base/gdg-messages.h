/* Pieces of messages about a user's text. */
#pragma once

#include <glib.h>

/* The line, counted from 1, on which @at lies. */
guint gdg_text_line_number (const char *text, const char *at);

/* A copy with each control character replaced by a visible sign for it. */
char *gdg_text_printable (const char *text);

/* "; did you mean “x”?" for the name closest to @wrong, or "" if none is close. */
char *gdg_text_suggest (const char *wrong, const char *const *names);
