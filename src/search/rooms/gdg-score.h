/* How far a room is from the target. */
#pragma once

#include <glib.h>

/* For each traversal that a state of the target has and the room never shows there, or the other
 * way round, and for each port that lets a block out. A room with none of those that still lacks
 * some sequence is nearer than one fault, and the nearer the longer that sequence is. */
#define GDG_FAULT 16U
#define GDG_LOOSE_WALL (4 * GDG_FAULT)
/* It was too large to judge. */
#define GDG_TOO_LARGE G_MAXUINT16

typedef struct
{
  guint32 kind;     /* an odd hash of what it shows; 0 if the judge gave up */
  guint16 distance; /* 0 just if it seems right */
  guint16 size;     /* how much there was to explore, as far as this can count */
} GdgScore;
