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

typedef enum
{
  GDG_ITEM_GRID,
  GDG_ITEM_TABLE,
  GDG_ITEM_SYSTEM,
  GDG_ITEM_POSTSELECTION,
  GDG_ITEM_UNKNOWN
} GdgItemKind;

/* Where a part stands on the canvas: mirrored first, then turned clockwise. */
typedef struct
{
  int x, y;
  guint turns;
  gboolean mirrored;
} GdgPose;

typedef struct
{
  char *name, *item;
  gboolean is_placed;
  GdgPose pose;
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

typedef struct
{
  GdgItemKind kind;
  char *name, *note, *folder, *implements;
  GStrv check;
  GStrv ports;       /* all kinds but grids */
  GPtrArray *blocks; /* GStrv pairs; grids and systems */
  GPtrArray *symbol; /* GStrv triples: port, port, stroke */
  GPtrArray *states; /* GdgStateStyle */

  GStrv rows;
  char *rules;
  gboolean has_start_cell;
  GdgCell start_cell;
  GArray *goals;   /* GdgCell */
  GArray *regions; /* GdgPartRegion; see gdg-part-region.h */

  char *start;
  GPtrArray *transitions; /* GStrv: state, entry, exit, next state */
  GStrv internal, agent_states;
  gboolean order_unknown; /* nobody has said in which order the ports go round */

  GPtrArray *parts; /* GdgPart */
  GPtrArray *wires; /* GStrv */

  char *of;
  GPtrArray *sequence; /* GStrv pairs */

  char *unknown_kind;
  char *unknown; /* fields that this version does not know, as JSON text */
} GdgItem;

/* Every array of the new item is there and empty. */
GdgItem *gdg_item_new (GdgItemKind kind, const char *name);
GdgItem *gdg_item_copy (const GdgItem *self);
GdgItem *gdg_item_ref (GdgItem *self);
void gdg_item_unref (GdgItem *self);

/* The words of the file format. */
const char *gdg_item_kind_name (GdgItemKind kind);
const char *gdg_blocks_name (GdgCargo blocks);
gboolean gdg_blocks_parse (const char *name, GdgCargo *blocks, GError **error);

GdgPart *gdg_item_add_part (GdgItem *self, const char *name, const char *item);
/* GDG_NONE if there is none. */
guint gdg_item_find_part (const GdgItem *self, const char *name);
GdgStateStyle *gdg_item_add_state_style (GdgItem *self, GStrv path);

/* Whether a plain `verify` takes it. */
gboolean gdg_item_has_claim (const GdgItem *self);

/* The grid that a grid item describes, which may still be invalid. */
GdgGrid *gdg_item_to_grid (const GdgItem *self, GError **error);
void gdg_item_set_grid (GdgItem *self, const GdgGrid *grid);

static inline GdgPart *
gdg_item_part (const GdgItem *self, guint index)
{
  return self->parts->pdata[index];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgItem, gdg_item_unref)
