/* A reason why an item cannot be built. */
#pragma once

#include "verify/model/gdg-model.h"

typedef enum
{
  GDG_PROBLEM_LOOSE_WALL,
  GDG_PROBLEM_ESCAPE,
  GDG_PROBLEM_NOT_PLANAR,
  GDG_PROBLEM_PORT_ORDER,
  GDG_PROBLEM_UNKNOWN_ORDER,
  GDG_PROBLEM_TOUCHING_PORTS,
  GDG_PROBLEM_BLOCK_WIRE,
  GDG_PROBLEM_HALLWAY,
  GDG_PROBLEM_MIXED_RULES,
  GDG_PROBLEM_UNCHECKABLE_PART,
  GDG_PROBLEM_WON_INSIDE,
  GDG_PROBLEM_WIN_CONDITION,
  /* These are only ever taken on trust. */
  GDG_PROBLEM_ISOLATION,
  GDG_PROBLEM_INNER_PORT,
  GDG_PROBLEM_OPEN_EDGE,
  GDG_PROBLEM_MIRRORING,
  GDG_PROBLEM_CHECKPOINT,
  GDG_N_PROBLEM_KINDS
} GdgProblemKind;

typedef struct
{
  GdgProblemKind kind;
  const GdgUnit *unit;
  char *message;
  guint part, hallway; /* where in that unit it is, if it is a system; or GDG_NONE */
} GdgProblem;

/* As in the JSON output. */
const char *gdg_problem_kind_name (GdgProblemKind kind);

/* An empty array that owns its GdgProblem items. */
GPtrArray *gdg_problems_new (void);
GdgProblem *gdg_problems_add (GPtrArray *problems, GdgProblemKind kind, const GdgUnit *unit,
                              const char *format, ...) G_GNUC_PRINTF (4, 5);
