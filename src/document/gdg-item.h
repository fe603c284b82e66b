/* One item of a project, as written. Nothing here is checked beyond its type, so that a
 * half-finished design can be held and saved; gdg-model.h says what it means. An item that is
 * in a shared project is never changed. */
#pragma once

#include "grid/gdg-grid.h"

/* Fewer ports go round in only one order, up to mirroring. */
#define GDG_MIN_ORDERED_PORTS 4

#define GDG_MAX_PORTS 256
#define GDG_MAX_AGENT_STATES 30
#define GDG_MAX_PARTS 20000

/* Each layer has a `kinds` folder, with one table of functions for each of these. */
typedef enum
{
  GDG_ITEM_GRID,
  GDG_ITEM_TABLE,
  GDG_ITEM_SYSTEM,
  GDG_ITEM_POSTSELECTION,
  GDG_ITEM_GAME,
  GDG_ITEM_SCRIPTED_GRID, /* in a file, a grid that has a game */
  GDG_ITEM_UNKNOWN
} GdgItemKind;

typedef struct
{
  char *name;  /* within its system */
  char *item;  /* the name of what it is a copy of */
  char *start; /* the state that a hand-written gadget begins in here, or NULL for its own */
  gboolean is_placed;
  GdgPlace place; /* on the canvas */
} GdgPart;

typedef enum
{
  GDG_VIEW_WHOLE,
  GDG_VIEW_POSTSELECTED,
  GDG_N_VIEWS
} GdgView;

/* The author's choices for one state of the diagram. The state is known by a sequence that
 * reaches it, entry and exit in turn, so the choices outlast a new synthesis. */
typedef struct
{
  GStrv path;
  char *name;
  gboolean is_placed[GDG_N_VIEWS];
  int at[GDG_N_VIEWS][2];
  GPtrArray *folded; /* GStrv paths to the far ends of folded edges */
  char *unknown;
} GdgStateStyle;

/* A field that the kind does not use is NULL or empty. */
typedef struct
{
  GdgItemKind kind;
  char *name;        /* unique in the project */
  char *note;        /* the author's text, for slides and the report */
  char *folder;      /* its path in the tree, or NULL at the top level */
  char *implements;  /* the item that this one is claimed to behave as, or NULL */
  GStrv check;       /* entry and exit of a traversal that only an unbroken gadget allows */
  GStrv ports;       /* in clockwise order; a grid has its ports in its rows instead */
  GPtrArray *blocks; /* GStrv: port, and which way it passes blocks; grids and systems */
  GPtrArray *symbol; /* GStrv: port, port, and the stroke drawn between them in a schematic */
  GPtrArray *states; /* GdgStateStyle */

  /* A grid. One with a start cell and goals is a level. */
  GStrv rows;           /* a character for each tile */
  gboolean shares_rows; /* they are GRefStrings, and must not be changed */
  char *rules;          /* the name of the rule set, or NULL for the default */
  gboolean has_start_cell;
  GdgCell start_cell;
  GArray *goals;   /* GdgCell */
  GArray *regions; /* GdgPartRegion; copies share it, so replace it and never change it */

  /* A game, and a grid under one, whose rows are in that game's legend. */
  GStrv source;       /* its lines of PuzzleScript */
  char *game;         /* the name of the game's item */
  GArray *port_cells; /* GdgCell, for each of `ports`, which are then in no order */
  GStrv order;        /* how ports that are not all on the ring go round, or NULL */

  /* A table. Its states are whatever its transitions name. */
  char *start;            /* the state that it begins in */
  GPtrArray *transitions; /* GStrv: state, entry, exit, next state */
  GStrv internal;         /* places, other than ports, where the agent can pause inside */
  GStrv agent_states;     /* what may follow the colon in a terminal such as A:push */
  GStrv unfinished;       /* the states in which a level cannot end */
  gboolean order_unknown; /* nobody has said in which order the ports go round */

  /* A system. */
  GPtrArray *parts; /* GdgPart */
  GPtrArray *wires; /* GStrv: the ends that it joins, each an outer port or "part.port" */

  /* A post-selection. */
  char *of;            /* the item that it selects from */
  GPtrArray *sequence; /* GStrv: entry, exit; a state is kept if it allows them all in turn */

  /* What a newer version wrote, kept so that saving loses nothing. */
  char *unknown_kind;
  char *unknown; /* fields, as JSON text */
} GdgItem;

/* Every array of the new item is there and empty. */
GdgItem *gdg_item_new (GdgItemKind kind, const char *name);
GdgItem *gdg_item_copy (const GdgItem *self);
/* Lets an item that is no longer to be edited keep only the rows that @earlier does not have. */
void gdg_item_share_rows (GdgItem *self, const GdgItem *earlier);
GdgItem *gdg_item_ref (GdgItem *self);
void gdg_item_unref (GdgItem *self);

/* The words of the file format. */
const char *gdg_item_kind_name (GdgItemKind kind);
GdgItemKind gdg_item_kind_parse (const char *name);
const char *gdg_blocks_name (GdgCargo blocks);
gboolean gdg_blocks_parse (const char *name, GdgCargo *blocks, GError **error);

GdgPart *gdg_item_add_part (GdgItem *self, const char *name, const char *item);
/* GDG_NONE if there is none. */
guint gdg_item_find_part (const GdgItem *self, const char *name);
GdgStateStyle *gdg_item_add_state_style (GdgItem *self, GStrv path);

/* Whether a plain `verify` takes it. */
gboolean gdg_item_has_claim (const GdgItem *self);

/* A coordinate as a file can hold it. */
int gdg_round_position (double coordinate);

static inline GdgPart *
gdg_item_part (const GdgItem *self, guint index)
{
  return self->parts->pdata[index];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgItem, gdg_item_unref)
