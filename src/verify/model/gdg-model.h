/* What a project means: each item resolved against the others, with its faults if it has any.
 * Building a model takes no search and never fails. It is immutable. */
#pragma once

#include "document/gdg-project.h"
#include "engine/gdg-table.h"
#include "engine/gdg-wiring.h"
#include "grid/scripted/gdg-compiled.h"

#define GDG_MAX_DEPTH 2000

typedef struct GdgUnit
{
  const GdgItem *item;
  /* Itself, unless it is a restart: a hand-written gadget as a part that begins in another state.
   * A restart has an item of its own, with the same name and no claims. */
  const struct GdgUnit *original;
  char *error;              /* why it has no behaviour */
  const char *faulty_field; /* the field of the file that the error is in, if that is known */
  char *claim_error;        /* why it cannot be compared with what it implements */
  char *warning;
  gboolean inherits_error, mismatches_spec;
  gboolean can_be_unfinished; /* winning asks something of its state, or of a part's */
  gboolean has_selection;     /* it is a post-selection, or is made of one */
  gboolean is_level;          /* it has an agent in it, and a way to win */
  gboolean has_level_marks;   /* a start or goals that its gadget takes no account of */
  gboolean has_unknown_order; /* nobody has said how its ports go round */

  GdgAlphabet *alphabet; /* always there, as far as the faults allow */
  const struct GdgUnit *spec;
  guint check_entry, check_exit; /* ports, or GDG_NONE */

  /* A system's parts, or the one item of a post-selection. NULL for any that is missing. */
  const struct GdgUnit **parts;
  guint n_parts;
  guint depth;
  const struct GdgUnit *game; /* the one that it is under, or NULL */

  gpointer own; /* what only its kind has; see gdg_unit_get_own() */

  char *behaviour_key; /* equal for items built alike, whatever their names */
  char *verdict_key;   /* also covers claims and all the names that a verdict can mention */
} GdgUnit;

typedef struct
{
  GArray *rows;           /* GdgTableRow */
  GPtrArray *state_names; /* by the numbers in those rows */
  guint8 *unfinished;     /* likewise; NULL if none is */
  guint n_places;
} GdgTableUnit;

typedef struct
{
  GdgWiring *wiring; /* without the ends that are wrong */
  gboolean has_loose_wires;
} GdgSystemUnit;

typedef struct
{
  GdgProject *project;
  GdgUnit *units; /* in the order of the items, and then the restarts */
  guint n_units, n_restarts;
  GHashTable *by_name;
  const char **names;
} GdgModel;

GdgModel *gdg_model_new (GdgProject *project);
GdgModel *gdg_model_ref (GdgModel *self);
void gdg_model_unref (GdgModel *self);

/* NULL if there is none. @name may be NULL. */
const GdgUnit *gdg_model_find (const GdgModel *self, const char *name);
/* The same, with an error that suggests a name. */
const GdgUnit *gdg_model_require (const GdgModel *self, const char *name, GError **error);

/* @roots and all that they are made of, each once, parts before wholes. */
GPtrArray *gdg_units_closure (const GdgUnit *const *roots, guint n_roots);

/* Whether @self is @other or has it somewhere inside. */
gboolean gdg_unit_contains (const GdgUnit *self, const GdgUnit *other);

/* The fault that stops a verdict, or NULL. */
static inline const char *
gdg_unit_get_fault (const GdgUnit *self)
{
  return self->error != NULL ? self->error : self->claim_error;
}

static inline gboolean
gdg_unit_has_check (const GdgUnit *self)
{
  return self->check_entry != GDG_NONE;
}

/* Whether it has a post-selected view, without its broken states. */
static inline gboolean
gdg_unit_can_break (const GdgUnit *self)
{
  return gdg_unit_has_check (self) || self->can_be_unfinished;
}

static inline gboolean
gdg_unit_order_is_unknown (const GdgUnit *self)
{
  return self->has_unknown_order && self->alphabet->n_ports >= GDG_MIN_ORDERED_PORTS;
}

/* This and the functions after it give NULL for a unit of another kind, and for NULL. */
static inline gpointer
gdg_unit_get_own (const GdgUnit *self, GdgItemKind kind)
{
  return self != NULL && self->item->kind == kind ? self->own : NULL;
}

/* It may be invalid, and is missing if the rows cannot be read. */
static inline const GdgGrid *
gdg_unit_get_grid (const GdgUnit *self)
{
  return gdg_unit_get_own (self, GDG_ITEM_GRID);
}

/* The same, if its game has tiles. */
static inline const GdgGrid *
gdg_unit_get_tile_grid (const GdgUnit *self)
{
  const GdgGrid *grid = gdg_unit_get_grid (self);

  return grid != NULL && grid->klass->has_tiles ? grid : NULL;
}

/* For two units with one key, which leaves out a level's start and goals. */
static inline gboolean
gdg_unit_marks_match (const GdgUnit *self, const GdgUnit *other)
{
  const GdgGrid *grid = gdg_unit_get_tile_grid (self);

  return grid == NULL
         || memcmp (grid->marks, gdg_unit_get_grid (other)->marks, gdg_grid_size (grid)) == 0;
}

static inline const GdgTableUnit *
gdg_unit_get_table (const GdgUnit *self)
{
  return gdg_unit_get_own (self, GDG_ITEM_TABLE);
}

static inline GdgWiring *
gdg_unit_get_wiring (const GdgUnit *self)
{
  const GdgSystemUnit *system = gdg_unit_get_own (self, GDG_ITEM_SYSTEM);

  return system != NULL ? system->wiring : NULL;
}

/* A post-selection's, over its item's terminals. */
static inline GArray *
gdg_unit_get_sequence (const GdgUnit *self)
{
  return gdg_unit_get_own (self, GDG_ITEM_POSTSELECTION);
}

static inline const GdgCompiled *
gdg_unit_get_compiled (const GdgUnit *self)
{
  return gdg_unit_get_own (self, GDG_ITEM_GAME);
}

/* Its alphabet without the ports of its check. */
GdgAlphabet *gdg_unit_make_outer_alphabet (const GdgUnit *self);

/* "part.port", or the name of an outer port. */
char *gdg_unit_name_end (const GdgUnit *self, guint end);
GStrv gdg_unit_list_ends (const GdgUnit *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgModel, gdg_model_unref)
