/* Traversals in the notation of figures: "(A, □) → (B, ■)" where files have "A → B:push". */
#pragma once

#include "engine/gdg-alphabet.h"

char *gdg_caption_sequence (const GdgAlphabet *alphabet, const GArray *sequence);
/* Puts each traversal that @sentence mentions into that notation. */
char *gdg_caption_rewrite (const GdgAlphabet *alphabet, const char *sentence);
/* What the squares mean. */
const char *gdg_caption_get_legend (void);
