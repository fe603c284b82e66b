#pragma once

#include "draw/scene/gdg-scene.h"
#include "draw/schematic/gdg-part-draw.h"
#include "verify/gdg-verdict.h"

/* What to emphasise. Parts and hallways may be GDG_NONE. */
typedef struct
{
  guint part, hallway;
  const GdgVerdict *verdict; /* on this system, to mark what it blames; may be NULL */
  const GdgPartLook *looks;  /* by part, while a witness plays; may be NULL */
} GdgSchematicFocus;

#define GDG_NO_FOCUS ((GdgSchematicFocus){ GDG_NONE, GDG_NONE, NULL })

GdgScene *gdg_schematic_draw (const GdgSchematic *self, GdgSchematicFocus focus);
