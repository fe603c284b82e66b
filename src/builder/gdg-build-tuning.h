/* The numbers that steer the builder. They trade time against the size of the grid; none bears on
 * whether it is right. A pitch is a hallway and one wall, and work is as a chart counts it. */
#pragma once

#include <glib.h>

/* clang-format off */

/* What a plan costs, besides one for each cell of its bounds */
#define COST_OF_OBLONG       0.3     /* times the square of half the difference of the sides */
#define COST_OF_HALLWAY      0.5     /* for each cell that a hallway and its wall take up */

/* Grouping */
#define GROUP_ABOVE          24      /* more pieces than this are never packed, but grouped */
#define GROUP_MEMBERS        6       /* the most in one group */
#define GROUP_STARTS         12      /* doorways from which a group is listed to find a twin */
#define GROUP_SIZE_BIAS      0.5     /* twice the area deters a merge as this many links do */
#define GROUP_FULL_EFFORT    80      /* members of distinct groups beyond which effort is shared */
#define GROUP_LEAST_EFFORT   0.1     /* the least share of the effort that a group gets */

/* Packing */
#define PACK_TRIES           8       /* independent packings */
#define PACK_MOVES_PER_PAIR  150     /* annealing moves, for each pair of pieces */
#define PACK_MOVES           30000   /* and at most */
#define PACK_HOT             0.08    /* how much hotter it starts, as a share of the cost */
#define PACK_COLD            0.003   /* the last temperature */
#define PACK_CROSSING        0.06    /* the share of the cost that each crossing adds */
#define PACK_LARGE_PIECE     12      /* pieces this many pitches wide get three lanes, not one */
#define PACK_LANES           7       /* the widest gap between pieces that is tried, in hallways */

/* Routing. Prices are those of the A* search. */
#define PRICE_OF_STEP        4       /* one cell of hallway */
#define PRICE_OF_BEND        3       /* extra for a corner */
#define PRICE_OF_OUTSIDE     4       /* extra for a cell that would enlarge the plan */
#define PRICE_OF_TRESPASS    4       /* extra for a cell too near another hallway */
#define PRICE_OF_HUGGING     8       /* extra at most for a cell near a piece */
#define PRICE_AHEAD          5       /* guessed for a cell to go; above a step's, A* is greedier */
#define ROUTE_CROSSING       0.8     /* the first toll for tearing a hallway up, in perimeters */
#define ROUTE_LENGTH         16      /* the longest branch, in half perimeters */
#define ROUTE_TEARS          4       /* tears for each hallway before a packing is given up */
#define ROUTE_WORK           1000000 /* and work */
#define ROUTE_NEAR           3       /* pitches from a doorway within which the heading matters */
#define ROUTE_TIGHTENINGS    3       /* the most passes that look for shorter hallways */

/* Compaction */
#define COMPACT_FINALISTS    2       /* plans in the second heat; up to twice that in the first */
#define COMPACT_PIECE_WORK   120000  /* work in a heat, for each piece */
#define COMPACT_WORK         8000000 /* and at most */
#define COMPACT_ROUNDS       8       /* temperatures, each with a new chart that fits the plan */
#define COMPACT_HOT          0.03    /* scales them, as a share of the cost of one piece */
#define COMPACT_MARGIN       3       /* pitches of free ground round the plan */
#define COMPACT_TEARS        3       /* hallways that one move may tear up */
#define COMPACT_GRAVITY      0.15    /* the pull to the middle, so that one piece gains alone */

/* clang-format on */

G_STATIC_ASSERT (PACK_TRIES % COMPACT_FINALISTS == 0); /* they are routed in batches of that size */
G_STATIC_ASSERT (GROUP_MEMBERS >= 2 && GROUP_MEMBERS <= GROUP_ABOVE);
G_STATIC_ASSERT (PRICE_OF_HUGGING <= G_MAXUINT8);
