/* The numbers that steer the searches. They change how soon something is found, and never whether a
 * verdict is right. The capacities of tables stand beside those tables. */
#pragma once

/* Any search. */
#define MAX_REFUSALS 2000 /* after so many, the fault lies in the parts or the rules */

/* Systems: which pass runs next, and how much time the growth gets. */
#define SATURATION 1.3       /* a budget is lifted once a unit more adds a smaller factor */
#define SATURATION_PASSES 6  /* but only after more passes than this */
#define PART_FACTOR 8        /* how much larger one more part is guessed to make a pass */
#define BUDGET_DAMPING 0.8   /* how much of its last factor a series is guessed to keep */
#define BUDGET_HANDICAP 1.4  /* for each unit, as the growth is better at many branches */
#define ASYMMETRY_HANDICAP 2 /* how much larger a pass with no symmetry is made to look */
#define EARLY_GROWTH 2500000 /* candidates; the growth pays off early if at all */
#define EARLY_GROWTH_RATIO 2 /* candidates of passes for each of those, which takes 7 */
#define LATE_GROWTH_RATIO 20 /* and for each after that, which is a quarter of the time */
#define POLISH 1000000       /* candidates after a find, beyond a quarter as many again */

/* Passes. Each end of a hallway beyond the second costs one unit of the budget. */
#define CROSSING_COST 2           /* of a wire by way of another piece of its hallway */
#define OTHER_START_COST 1        /* of a part whose image starts in another state */
#define SPLIT_DEPTH 5             /* wires that all threads and shards lay before they part */
#define PASS_REPORT_INTERVAL 4096 /* candidates between looks at the clock */

/* The growth takes the least weight first. 16 is about a doubling in the behaviours as simple. */
#define PART_WEIGHT 40          /* for each part */
#define PORT_WEIGHT 16          /* for each port */
#define STATES_WEIGHT 24        /* for each doubling of the states */
#define ARCS_WEIGHT 16          /* for each doubling of the transitions */
#define JOIN_WEIGHT 64          /* joining tries many more candidates than closing does */
#define HORIZON 96              /* what is so much heavier than the work in hand is dropped */
#define MAX_JOINED_PORTS 6      /* of a behaviour, unless the target has more */
#define MAX_BATCH_PER_THREAD 64 /* tasks between two sortings of the results */
#define SHARD_PARTS 3           /* shards share out the behaviours that first have so many */

/* Judging rooms. Effort is counted in units of about one position played. */
#define CELLS_PER_EFFORT 10         /* in laying a floor */
#define SYNTHESIS_EFFORT 15         /* for each cell of a room that is synthesized */
#define SCRIPTED_EFFORT 200         /* the same under a scripted game */
#define MAX_WASTED_EFFORT 1000000   /* the most that a room which proves too large is charged */
#define NODES_PER_POSITION 16       /* the general engine may count each cell of a region */
#define JUDGE_REPORT_INTERVAL 20000 /* effort between looks at the clock */
#define MANY_LIVE_CELLS 40          /* a room with more is explored chamber by chamber */
#define NODES_PER_SUBSET 512        /* what a subset costs in determinizing */
#define SUBSETS_PER_STATE 100       /* of the target; a right room seldom needs more */
#define MAX_KIND_DEPTH 8            /* traversals that need more moves are all of one kind */
#define FEW_POSITIONS 100           /* a wrong room is played so far, or twice as far as it was */
#define SHAPE_ROUNDS 8              /* of refining the hash of a floor */

/* Finding rooms. */
#define POSITIONS_PER_CELL 12     /* a room with more is not worth climbing from */
#define MAX_ENUMERATED_ROOMS 1e10 /* with more, nobody tries them all */
#define ENUMERATION_BATCH 1000    /* the fewest rooms that a thread or a shard takes at once */
#define CLIMB_SEEDS 200           /* random rooms that a climb starts from */
#define CLIMB_EFFORT 50000000     /* of the shortest climb; they follow Luby's sequence */
#define CLIMB_BURST 32            /* changes to an elite in one turn */
#define CLIMB_FIRST_EFFORT 1000   /* what a new elite counts as having had */
#define CLIMB_DOUBLING 10         /* how much nearer an elite with twice the effort must be */
#define CLIMB_MAX_SETBACK 3       /* faults that a draft may have beyond its parent */
#define CLIMB_TEMPERATURE 4.0     /* in cells that are not wall */
#define DIG_DELAY 5000000         /* effort before any digging, as easy targets need none */
#define DIG_MAX_CELLS 36          /* in more, nearly all walks only wander */
#define DIG_MIN_PUSHES 3          /* climbing soon finds the walks with fewer */
#define DIG_MAX_STEPS 1000000     /* from one port */

/* Shrinking. Energies are in open cells. */
#define TIDYING_PATIENCE 2000000    /* effort without a gain, on a room just found */
#define PATIENCE_PER_CELL 400000    /* the same for each cell of a room that was given */
#define SQUEEZE_MAX_POSITIONS 16000 /* a room with more counts as wrong */
#define FEW_LIVE_CELLS 48           /* a room with more is neither mended nor let grow */
#define TURN_EFFORT 50              /* of one settling, for the square of the area */
#define AREA_SLACK 1.25             /* how much larger than the best the room in hand may be */
#define GRAVITY 2.0                 /* the energy of moving a cell from one side to the other */
#define BLOCK_ENERGY 1              /* of each piece */
#define MAX_TEMPERATURE 0.7         /* a settling starts at random below it, and cools to 0 */
#define RELAYOUT_HEAT 6             /* a factor on that, as moving a chamber changes many cells */
#define N_WRECKS 60                 /* narrowed rooms that a mending starts from */
