/* The prefab of one room, or of rooms that stand face to face. */
#pragma once

#include "builder/gdg-prefab.h"
#include "verify/audit/gdg-audit-joints.h"

/* @rooms lists leaves, which must be all that are joined to each other. Adds to @ends the end at
 * each doorway. NULL if they do not fit, which the audit rules out. */
GdgPrefab *gdg_cluster_make_prefab (const GdgJoints *joints, const GArray *rooms, GdgRules rules,
                                    GArray *ends);

/* The part's name, after those of any opened parts that it lies in. */
char *gdg_leaf_get_name (const GdgLeaf *leaf);
