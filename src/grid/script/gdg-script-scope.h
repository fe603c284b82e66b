/* How far the rules and the win conditions of a game reach, for judging a room apart from its
 * level. */
#pragma once

#include "grid/script/gdg-script.h"

typedef struct
{
  guint distance;   /* from a sole player to any cell that its move looks at; GDG_NONE if unknown */
  gboolean spreads; /* something may be put, or moved, where a wall does not stop it */
  gboolean has_agains;
} GdgScriptReach;

GdgScriptReach gdg_script_find_reach (GdgScript *self);

typedef enum
{
  GDG_CONDITION_FINISHING,  /* an All or No that does not name the player */
  GDG_CONDITION_EVERYWHERE, /* any other All or No */
  GDG_CONDITION_SOMEWHERE,
} GdgConditionKind;

guint gdg_script_count_conditions (const GdgScript *self);
GdgConditionKind gdg_script_get_condition_kind (const GdgScript *self, guint condition);
/* As in “Some Player on Goal”. */
char *gdg_script_spell_condition (const GdgScript *self, guint condition);
/* Whether a win needs the player on something that a hallway does not have. */
gboolean gdg_script_is_won_on_a_spot (const GdgScript *self);

/* The same game, won by @condition alone, or for GDG_NONE by the finishing ones. It borrows all
 * else from @self, and must be freed with gdg_script_free_narrowed() after its runners. */
GdgScript *gdg_script_narrow (const GdgScript *self, guint condition);
void gdg_script_free_narrowed (GdgScript *self);
