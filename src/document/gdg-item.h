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
  GDG_ITEM_UNKNOWN
} GdgItemKind;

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

/* What items of every kind have. The header of each kind has a type that begins with this. */
typedef struct
{
  GdgItemKind kind;
  char *name;        /* unique in the project */
  char *note;        /* the author's text, for slides and the report */
  char *folder;      /* its path in the tree, or NULL at the top level */
  char *implements;  /* the item that this one is claimed to behave as, or NULL */
  GStrv check;       /* entry and exit of a traversal that only an unbroken gadget allows */
  GStrv ports;       /* those that it lists, in clockwise order */
  GPtrArray *blocks; /* GStrv: port, and which way it passes blocks */
  GPtrArray *symbol; /* GStrv: port, port, and the stroke drawn between them in a schematic */
  GPtrArray *states; /* GdgStateStyle */

  /* What a newer version wrote, kept so that saving loses nothing. */
  char *unknown_kind;
  char *unknown; /* fields, as JSON text */
} GdgItem;

/* Defines @cast, which gives an item as the @Type of its @KIND, and NULL for any other item. */
#define GDG_DEFINE_ITEM_CAST(Type, cast, KIND)                                                     \
  static inline Type *cast (const GdgItem *item)                                                   \
  {                                                                                                \
    return item != NULL && item->kind == (KIND) ? (Type *) item : NULL;                            \
  }

/* What a name in an item stands for. One name may have several roles. */
typedef enum
{
  GDG_NAME_OF_PART_ITEM = 1 << 0, /* an item that it is made of */
  GDG_NAME_OF_GAME = 1 << 1,
  GDG_NAME_OF_SPEC = 1 << 2,
  GDG_NAME_OF_ITEM = GDG_NAME_OF_PART_ITEM | GDG_NAME_OF_GAME | GDG_NAME_OF_SPEC,
  GDG_NAME_OF_PORT = 1 << 3,
  GDG_NAME_OF_TERMINAL = 1 << 4, /* a port, with an agent state or without */
  GDG_NAME_OF_STATE = 1 << 5,
  GDG_NAME_OF_ELSE = 1 << 6,
  /* These say where a name is declared. */
  GDG_NAME_NEW_PLACE = 1 << 7,
  GDG_NAME_NEW_AGENT_STATE = 1 << 8,
  GDG_NAME_NEW_PART = 1 << 9,
  GDG_NAME_ANY = (1 << 10) - 1
} GdgNameRoles;

/* Every array of the new item is there and empty. */
GdgItem *gdg_item_new (GdgItemKind kind, const char *name);
GdgItem *gdg_item_copy (const GdgItem *self);
GdgItem *gdg_item_ref (GdgItem *self);
void gdg_item_unref (GdgItem *self);

/* The addresses, as char **, of the names in @self that have one of @roles. */
GPtrArray *gdg_item_list_names (const GdgItem *self, GdgNameRoles roles);

/* The words of the file format. */
const char *gdg_item_kind_name (GdgItemKind kind);
GdgItemKind gdg_item_kind_parse (const char *name);
const char *gdg_blocks_name (GdgCargo blocks);
gboolean gdg_blocks_parse (const char *name, GdgCargo *blocks, GError **error);

GdgStateStyle *gdg_item_add_state_style (GdgItem *self, GStrv path);

/* Whether a plain `verify` takes it. */
gboolean gdg_item_has_claim (const GdgItem *self);

/* Whether it has a behaviour, and so can be a part or a specification. */
gboolean gdg_item_is_gadget (const GdgItem *self);
/* Whether nobody has said how its ports go round. */
gboolean gdg_item_lacks_order (const GdgItem *self);

/* A coordinate as a file can hold it. */
int gdg_round_position (double coordinate);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgItem, gdg_item_unref)
