/* libplanarity, with the calls that version 5 renamed. They keep their older names here, because
 * before version 5 gp_GetFirstEdge() means something else. */
#pragma once

#include "config.h"

#include <glib.h>

#ifdef HAVE_PLANARITY_GRAPHLIB_H
#include <planarity/graphLib.h>
#else
#include <planarity/graph.h>
#endif

#ifdef HAVE_GP_ENSURE_VERTEX_CAPACITY
#define gp_InitGraph gp_EnsureVertexCapacity
#define gp_GetFirstArc gp_GetFirstEdge
#define gp_GetNextArc gp_GetNextEdge
#define gp_IsArc(arc) ((arc) != NIL)
#endif

/* We number vertices from 1. A library built to number them from 0 has another NIL. */
G_STATIC_ASSERT (NIL == 0);
