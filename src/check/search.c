/* A state of a thing's behaviour is the set of the configurations in which some sequence of
 * traversals can leave it. This is the subset construction, and nothing more. */
#include "check.h"

#include <time.h>

enum { SECONDS_BETWEEN_REPORTS = 5 };

/* A position that is at a port, or is the first in a new configuration. */
typedef struct {
    Position position;
    bool is_explored;
    int last_visit;
    Ints next;
} Node;
typedef struct {
    const Thing *thing;
    Moves moves;
    Set positions;
    LIST(Node) nodes;    /* numbered as the positions are */
    int *last_walked_by; /* by spot: a node, plus one */
    int n_visits;
    Set subsets;
    Table *result;
} Search;

static void show_progress(const Search *search) {
    static time_t last;
    time_t now = time(NULL);
    if (last != 0 && now < last + SECONDS_BETWEEN_REPORTS)
        return;
    if (last != 0)
        (void)fprintf(stderr, "Checking line %d: %d positions and %d states so far\n",
                      line_number(), search->nodes.n, search->subsets.keys.n);
    last = now;
}

static bool is_outside(const Search *search, int spot) {
    return spot == ESCAPED || place_of(spot) < search->thing->n_ports;
}

static int node_at(Search *search, Position position) {
    int node = number(&search->positions, &position, sizeof position);
    if (node == search->nodes.n)
        APPEND(search->nodes, (Node){.position = position});
    return node;
}

/* Walks from the node wherever nothing changes, and notes the nodes that come next. */
static void explore(Search *search, int node) {
    Position from = search->nodes.at[node].position;
    Moves *moves = &search->moves;
    Ints waiting = {0}, next = {0};
    moves->from = from.configuration;
    memcpy(moves->changed, moves->configurations.keys.at[moves->from].bytes, search->thing->size);
    if (from.spot != ESCAPED && mode_of(from.spot) != PUSH_OUT)
        APPEND(waiting, from.spot);
    while (waiting.n > 0) {
        moves->to.n = 0;
        search->thing->list_moves(search->thing, moves->changed, waiting.at[--waiting.n], moves);
        for (int i = 0; i < moves->to.n; i++) {
            Position to = moves->to.at[i];
            if (to.configuration != from.configuration || is_outside(search, to.spot)) {
                APPEND(next, node_at(search, to));
            } else if (search->last_walked_by[to.spot] != node + 1) {
                search->last_walked_by[to.spot] = node + 1;
                APPEND(waiting, to.spot);
            }
        }
    }
    free(waiting.at);
    search->nodes.at[node].next = next;
    search->nodes.at[node].is_explored = true;
    if (node % 1024 == 0)
        show_progress(search);
}

static void visit(Search *search, int node, Ints *reached) {
    if (search->nodes.at[node].last_visit != search->n_visits) {
        search->nodes.at[node].last_visit = search->n_visits;
        APPEND(*reached, node);
    }
}

static int compare_positions(const void *a, const void *b) {
    const Position *left = a, *right = b;
    return left->spot != right->spot ? left->spot - right->spot
                                     : left->configuration - right->configuration;
}

/* Adds a row for each exit that the agent can reach from the entry, in any of the configurations.
 */
static void add_rows(Search *search, int state, int entry) {
    Key subset = search->subsets.keys.at[state];
    Ints reached = {0};
    LIST(Position) exits = {0};
    search->n_visits++;
    for (size_t i = 0; i < subset.size / sizeof(int); i++)
        visit(search, node_at(search, (Position){((int *)subset.bytes)[i], entry}), &reached);
    for (int i = 0; i < reached.n; i++) {
        if (!search->nodes.at[reached.at[i]].is_explored)
            explore(search, reached.at[i]);
        Node node = search->nodes.at[reached.at[i]];
        for (int j = 0; j < node.next.n; j++)
            visit(search, node.next.at[j], &reached);
        if (is_outside(search, node.position.spot) && mode_of(node.position.spot) != PUSH_IN)
            APPEND(exits, node.position);
    }
    if (exits.n > 0)
        qsort(exits.at, (size_t)exits.n, sizeof(Position), compare_positions);
    for (int i = 0; i < exits.n;) {
        Row row = {state, entry, exits.at[i].spot, 0};
        for (reached.n = 0; i < exits.n && exits.at[i].spot == row.to; i++)
            APPEND(reached, exits.at[i].configuration);
        if (row.to != ESCAPED)
            row.next = number(&search->subsets, reached.at, (size_t)reached.n * sizeof(int));
        if (row.to != entry || row.next != state)
            APPEND(search->result->rows, row);
    }
    free(reached.at);
    free(exits.at);
}

static bool may_be_finished(const Search *search, Key subset) {
    for (size_t i = 0; i < subset.size / sizeof(int); i++) {
        Key configuration = search->moves.configurations.keys.at[((int *)subset.bytes)[i]];
        if (search->thing->is_finished(search->thing, configuration.bytes))
            return true;
    }
    return false;
}

Table *find_behaviour(const Thing *thing) {
    Search search = {.thing = thing,
                     .moves.changed = NEW(uint8_t, thing->size),
                     .last_walked_by = NEW(int, spot_at(thing->n_places, 0)),
                     .result = new_table(thing->n_ports, thing->n_ports)};
    int start = number(&search.moves.configurations, thing->start, (size_t)thing->size);
    number(&search.subsets, &start, sizeof start);
    for (int state = 0; state < search.subsets.keys.n; state++) {
        APPEND(search.result->finished, may_be_finished(&search, search.subsets.keys.at[state]));
        for (int entry = 0; entry < spot_at(thing->n_ports, 0); entry++)
            if (mode_of(entry) != PUSH_OUT)
                add_rows(&search, state, entry);
        show_progress(&search);
    }
    for (int node = 0; node < search.nodes.n; node++)
        free(search.nodes.at[node].next.at);
    free(search.nodes.at);
    free(search.last_walked_by);
    free(search.moves.changed);
    free(search.moves.to.at);
    free_set(&search.moves.configurations);
    free_set(&search.positions);
    free_set(&search.subsets);
    return search.result;
}

/* Whether the other automaton can answer each row of this side. Adds the pairs that result. */
static bool is_answered(const Table *const automata[2], const int pair[2], int side, Set *pairs) {
    const Row *end, *row = rows_from(automata[side], pair[side], NONE, &end);
    for (; row < end; row++) {
        int next[2];
        next[side] = row->next;
        next[!side] = follow(automata[!side], pair[!side], row->from, row->to);
        if (next[!side] == NONE && (row->to != ESCAPED || side == 0))
            return false;
        if (row->to != ESCAPED)
            number(pairs, next, sizeof next);
    }
    return true;
}

bool behave_alike(const Table *first, int state, const Table *second, int other_state) {
    const Table *const automata[2] = {first, second};
    Set pairs = {0};
    bool is_alike = first->thing.n_ports == second->thing.n_ports;
    number(&pairs, (int[2]){state, other_state}, sizeof(int[2]));
    for (int i = 0; is_alike && i < pairs.keys.n; i++) {
        const int *pair = pairs.keys.at[i].bytes;
        is_alike = first->finished.at[pair[0]] == second->finished.at[pair[1]] &&
                   is_answered(automata, pair, 0, &pairs) && is_answered(automata, pair, 1, &pairs);
    }
    free_set(&pairs);
    return is_alike;
}
