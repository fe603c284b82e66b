/* A game written in PuzzleScript, compiled. It never changes, so any thread may read it. */
#pragma once

#include "base/gdg-run.h"

#define GDG_SCRIPT_MAX_OBJECTS 1024
#define GDG_SCRIPT_MAX_LAYERS 256
#define GDG_SCRIPT_MAX_RULES 100000 /* after directions and properties are spelled out */
#define GDG_SCRIPT_SPRITE_SIZE 5

typedef struct GdgScript GdgScript;

/* 0xRRGGBBAA. The alpha of "transparent" is zero. */
typedef guint32 GdgScriptColor;

typedef struct
{
  guint line; /* from 1 */
  gboolean is_error;
  char *message; /* without the line */
} GdgScriptProblem;

/* Object numbers, without repeats. */
typedef struct
{
  const guint *objects;
  guint n_objects;
} GdgScriptSet;

/* Objects are numbered by layer, so drawing them in order goes from back to front. */
typedef struct
{
  const char *name; /* as it was written */
  guint layer;
  GdgScriptColor color; /* the first of its colours */
  gboolean has_sprite;  /* otherwise @sprite is filled with @color */
  GdgScriptColor sprite[GDG_SCRIPT_SPRITE_SIZE][GDG_SCRIPT_SPRITE_SIZE]; /* row, column */
  gboolean is_wall;  /* it is in the player's way, and at least on bare floor it is fixed */
  gboolean is_fixed; /* no move makes, removes or shifts it */
} GdgScriptObject;

/* A character that levels may use. */
typedef struct
{
  gunichar character; /* as it was written; its case does not matter */
  GdgScriptSet contents;
} GdgScriptGlyph;

typedef struct
{
  guint line;
  const char *const *rows; /* ends with NULL; all have the same number of characters */
} GdgScriptLevel;

/* The turns and mirrorings of a square, as bits. */
typedef enum
{
  GDG_SCRIPT_QUARTER_TURN = 1 << 0, /* either way */
  GDG_SCRIPT_HALF_TURN = 1 << 1,
  GDG_SCRIPT_MIRROR_LEFT_RIGHT = 1 << 2,
  GDG_SCRIPT_MIRROR_UP_DOWN = 1 << 3,
  GDG_SCRIPT_MIRROR_DIAGONAL = 1 << 4, /* swaps rows and columns */
  GDG_SCRIPT_MIRROR_ANTIDIAGONAL = 1 << 5,
} GdgScriptSymmetry;

/* What can be told from the rules alone. Each line is the first of its kind, or 0 for none. */
typedef struct
{
  guint distant_line;           /* a rule that can reach through a wall */
  guint unattended_line;        /* a rule that can fire with no player near */
  guint player_line;            /* a rule that may act on a player who only walks on plain floor */
  guint win_line;               /* a rule with the win command */
  gboolean can_be_finished;     /* some All or No win condition does not name the player */
  GdgScriptSymmetry symmetries; /* those that leave the rules as they are */
} GdgScriptFacts;

/* @source is UTF-8, with any line ends. On failure @error names the first line at fault.
 * @problems, if given, is set either way to all errors and warnings (GdgScriptProblem *) in order
 * of line. @run may be NULL. */
GdgScript *gdg_script_compile (const char *source, GdgRun *run, GPtrArray **problems,
                               GError **error);
GdgScript *gdg_script_ref (GdgScript *self);
void gdg_script_unref (GdgScript *self);

/* The value of a prelude option such as "title": "" for a flag that is set, NULL if absent. */
const char *gdg_script_get_option (const GdgScript *self, const char *name);
GdgScriptColor gdg_script_get_background_color (const GdgScript *self);
/* The game's moves as letters: "UDLR", then "X" if it has the action, then "." if it ticks. */
const char *gdg_script_get_moves (const GdgScript *self);

guint gdg_script_get_n_objects (const GdgScript *self);
const GdgScriptObject *gdg_script_get_object (const GdgScript *self, guint object);
/* The objects that a name from the objects or the legend stands for, in any case, or NULL. */
const GdgScriptSet *gdg_script_find_name (const GdgScript *self, const char *name);
/* In the order of the legend: "Player = Empty or Keyed". */
const GdgScriptSet *gdg_script_get_players (const GdgScript *self);
/* Whether Player is "A and B", so that a player is all of its objects in one cell. */
gboolean gdg_script_player_is_aggregate (const GdgScript *self);
const GdgScriptSet *gdg_script_get_backgrounds (const GdgScript *self);

/* In order of definition. Characters that stand for "A or B" are not glyphs. */
guint gdg_script_get_n_glyphs (const GdgScript *self);
const GdgScriptGlyph *gdg_script_get_glyph (const GdgScript *self, guint index);
const GdgScriptGlyph *gdg_script_find_glyph (const GdgScript *self, gunichar character);

/* Messages are not counted. */
guint gdg_script_get_n_levels (const GdgScript *self);
const GdgScriptLevel *gdg_script_get_level (const GdgScript *self, guint index);

const GdgScriptFacts *gdg_script_get_facts (const GdgScript *self);
gboolean gdg_script_has_checkpoints (const GdgScript *self);
/* Whether some rule can make a player in a level that has none. */
gboolean gdg_script_makes_player (const GdgScript *self);

/* @set may be NULL. */
static inline gboolean
gdg_script_set_has (const GdgScriptSet *set, guint object)
{
  for (guint i = 0; set != NULL && i < set->n_objects; i++)
    if (set->objects[i] == object)
      return TRUE;
  return FALSE;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgScript, gdg_script_unref)
