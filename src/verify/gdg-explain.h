/* A verdict in plain sentences, the same wherever it is shown. */
#pragma once

#include "verify/gdg-verdict.h"

typedef enum
{
  GDG_TONE_NEUTRAL,
  GDG_TONE_GOOD,
  GDG_TONE_BAD,
  GDG_TONE_WARNING,
  GDG_TONE_UNKNOWN
} GdgTone;

typedef struct
{
  GdgTone tone;
  char *text;
  const GdgEvidence *evidence; /* something to play, or NULL; the verdict owns it */
  gboolean is_proviso;         /* the verdict rests on this, so it is never left out */
} GdgSentence;

/* An array of GdgSentence, the most important first. */
GPtrArray *gdg_explain (const GdgVerdict *verdict);

/* One or two words, such as "holds". @tone may be NULL. */
const char *gdg_explain_status (const GdgVerdict *verdict, GdgTone *tone);

/* The names of GdgUnit items, in quotation marks. */
char *gdg_explain_names (const GPtrArray *units);

/* @text, a fault of an item, with a capital letter and a full stop. */
char *gdg_explain_fault (const char *text);

/* Why an item that takes blocks in can be too large. */
const char *gdg_explain_block_intake (void);
