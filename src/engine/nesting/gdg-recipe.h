/* One way to merge a few pieces: which behaviours, and how they are wired. Equal recipes are worked
 * out once, however often they occur. */
#pragma once

#include "engine/gdg-synthesis.h"

typedef struct
{
  GdgConstruction *construction;
  guint n_states; /* 0 if it is explored in place */
  guint number;   /* in the order in which they came to be used */
} GdgPieceKind;

typedef struct
{
  GdgPieceKind *kind;
  const guint *hallways; /* by port, numbered from 0 as they first occur in the recipe */
} GdgIngredient;

/* For a hallway that nothing else touches. Any other has the GdgCargo that it passes. */
#define GDG_HIDDEN GDG_NONE

typedef struct
{
  guint n_ports;
  GdgConstruction *system; /* of the ingredients; NULL if that is too wide */
  GdgPieceKind result;     /* with no construction until it has been worked out */
  guint n_efforts;         /* how many levels of effort have been spent on it */
  guint number, n_uses;
} GdgRecipe;

typedef struct GdgCookbook GdgCookbook;

/* All pieces share one numbering of @n_escapes escapes. */
GdgCookbook *gdg_cookbook_new (guint n_escapes);
void gdg_cookbook_free (GdgCookbook *self);

GdgPieceKind *gdg_cookbook_get_kind (GdgCookbook *self, GdgConstruction *construction);
/* The hallways that are not hidden become its ports, in their order. */
GdgRecipe *gdg_cookbook_get_recipe (GdgCookbook *self, const GdgIngredient *ingredients,
                                    guint n_ingredients, const guint *exposures, guint n_hallways);
/* Its result, which must be there, as an ingredient. */
GdgPieceKind *gdg_cookbook_adopt (GdgCookbook *self, GdgRecipe *recipe);

typedef struct
{
  guint64 nodes, subsets;
  guint states;
} GdgBudget;

/* Leaves it with no result if it outgrows @budget. Returns FALSE if a limit stopped it. */
gboolean gdg_recipe_try (GdgRecipe *self, GdgBudget budget, GdgRun *run, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgCookbook, gdg_cookbook_free)
