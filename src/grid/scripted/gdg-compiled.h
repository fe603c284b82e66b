/* The outcome of compiling one source. The last few are remembered, as a project's model is made
 * afresh after every edit. */
#pragma once

#include "grid/script/gdg-script.h"

typedef struct
{
  char *key;         /* a checksum of the source */
  GdgScript *script; /* NULL if there is an error */
  GError *error;
  GPtrArray *problems; /* GdgScriptProblem */
} GdgCompiled;

/* Any thread may ask. */
GdgCompiled *gdg_compiled_get (const char *source);
void gdg_compiled_unref (GdgCompiled *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgCompiled, gdg_compiled_unref)
