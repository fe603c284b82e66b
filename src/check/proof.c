/* A proof replaces pieces of an item by automata, step by step, and in the end the whole of it.
 * The automata are only hints: each step searches what it replaces, and compares. */
#include "check.h"

static struct Hints {
    Set names;
    LIST(const Table *) automata;
    Set merges; /* that have been checked */
} hints;

static void read_automaton(void) {
    new_name(&hints.names, word());
    const Table *table = read_table()->table;
    REQUIRE(table->thing.n_places == table->thing.n_ports, "an automaton has only ports");
    for (const Row *row = table->rows.at; row < table->rows.at + table->rows.n; row++)
        REQUIRE(follow(table, row->state, row->from, row->to) == row->next,
                "the automaton is not deterministic");
    APPEND(hints.automata, table);
}

static const Table *check_step(const Item *item, const Thing *thing, const char *name) {
    const Table *automaton = hints.automata.at[known_name(&hints.names, name)];
    Table *behaviour = find_behaviour(thing);
    REQUIRE(behave_alike(behaviour, 0, automaton, 0),
            "in this step for %s, the pieces do not behave as the automaton %s", item->name, name);
    free(behaviour->rows.at);
    free(behaviour->finished.at);
    return automaton;
}

static Piece *known_piece(const Network *network, const char *text) {
    REQUIRE(network->pieces.at != NULL, "there are no pieces");
    Piece *piece = &network->pieces.at[integer(text, network->pieces.n)];
    REQUIRE(piece->thing != NULL, "piece %s has been merged already", text);
    return piece;
}

static void require_not_hidden(const Set *hidden, const End *ends, int n_ends) {
    for (int i = 0; i < n_ends; i++)
        REQUIRE(find(hidden, &ends[i].hallway, sizeof(int)) == NONE,
                "the merged piece has no port on a hallway that something else touches");
}

/* Whether no merge so far has had this automaton and the same things, joined in the same way. */
static bool is_new_merge(const Table *automaton, const Network *members) {
    LIST(uintptr_t) key = {0};
    Set hallways = {0};
    for (int i = 0; i <= members->pieces.n; i++) {
        bool is_outer = i == members->pieces.n;
        const End *ends = is_outer ? members->outer.at : members->pieces.at[i].ends;
        int n_ends = is_outer ? members->outer.n : members->pieces.at[i].thing->n_ports;
        APPEND(key, (uintptr_t)(is_outer ? &automaton->thing : members->pieces.at[i].thing));
        APPEND(key, (uintptr_t)n_ends);
        for (int port = 0; port < n_ends; port++)
            APPEND(key, (uintptr_t)number(&hallways, &ends[port].hallway, sizeof(int)) * 4 +
                            ends[port].sends * 2U + ends[port].receives);
    }
    int n_before = hints.merges.keys.n;
    bool is_new = number(&hints.merges, key.at, (size_t)key.n * sizeof *key.at) == n_before;
    free(key.at);
    free_set(&hallways);
    return is_new;
}

static void merge(const Item *item, Network *network) {
    const char *name = word();
    Network members = {.modes = UINT64_MAX};
    LIST(End) ends = {0};
    Set shown = {0}, hidden = {0};
    for (const char *text; strcmp(text = word(), "ports") != 0;) {
        Piece *piece = known_piece(network, text);
        APPEND(members.pieces, *piece);
        piece->thing = NULL;
    }
    while (has_word()) {
        char *member = word(), *port = split(member, '.');
        REQUIRE(port != NULL, "%s is not the port of a piece", member);
        const Piece *piece = known_piece(&members, member);
        End end = piece->ends[integer(port, piece->thing->n_ports)];
        APPEND(ends, end);
        APPEND(members.outer, (End){end.hallway, end.receives, end.sends});
        number(&shown, &end.hallway, sizeof(int));
    }
    for (int i = 0; i < members.pieces.n; i++)
        for (int port = 0; port < members.pieces.at[i].thing->n_ports; port++)
            if (find(&shown, &members.pieces.at[i].ends[port].hallway, sizeof(int)) == NONE)
                number(&hidden, &members.pieces.at[i].ends[port].hallway, sizeof(int));
    require_not_hidden(&hidden, network->outer.at, network->outer.n);
    for (int i = 0; i < network->pieces.n; i++)
        if (network->pieces.at[i].thing != NULL)
            require_not_hidden(&hidden, network->pieces.at[i].ends,
                               network->pieces.at[i].thing->n_ports);
    const Table *automaton = hints.automata.at[known_name(&hints.names, name)];
    if (is_new_merge(automaton, &members))
        check_step(item, join(&members), name);
    APPEND(network->pieces, (Piece){&automaton->thing, ends.at});
    free_set(&shown);
    free_set(&hidden);
}

static void check_proof(Item *item) {
    REQUIRE(item->kind != POSTSELECTION, "a post-selection takes no proof");
    Network network = network_of(item, true);
    for (bool is_merge; (is_merge = next_line("merge")) || next_line("piece");) {
        if (is_merge) {
            merge(item, &network);
            continue;
        }
        const char *name = word();
        Piece *piece = known_piece(&network, word());
        piece->thing = &check_step(item, piece->thing, name)->thing;
    }
    expect_line("whole");
    const Thing *whole = item->kind == TABLE ? &item->table->thing : join(&network);
    const Table *automaton = check_step(item, whole, word());
    /* What has been concluded from a behaviour would not hold of one that took its place. */
    if (item->behaviour == NULL)
        item->behaviour = automaton;
}

void check_proofs(void) {
    hints = (struct Hints){0};
    while (next_line("automaton"))
        read_automaton();
    while (next_line("prove"))
        check_proof(known_item());
}
