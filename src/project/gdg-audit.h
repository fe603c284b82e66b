/* Whether an item could really be built. */
#pragma once

#include "project/gdg-evaluation.h"

typedef enum
{
  GDG_PROBLEM_LOOSE_WALL,
  GDG_PROBLEM_ESCAPE,
  GDG_PROBLEM_NOT_PLANAR,
  GDG_PROBLEM_PORT_ORDER
} GdgProblemKind;

typedef struct
{
  GdgProblemKind kind;
  const GdgUnit *unit;
  char *message;
} GdgProblem;

/* As in the JSON output. */
const char *gdg_problem_kind_name (GdgProblemKind kind);

/* The GdgProblem items of @unit and of everything below it. @evaluation must have been asked for
 * the whole of @unit; escapes are missed wherever that failed. */
GPtrArray *gdg_audit (const GdgUnit *unit, const GdgEvaluation *evaluation);
