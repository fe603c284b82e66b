#include "check.h"

static const Table *behaviour_of(Item *item);

static const Table *require_no_escape(Item *item) {
    const Table *behaviour = behaviour_of(item);
    for (int i = 0; i < behaviour->rows.n; i++)
        REQUIRE(behaviour->rows.at[i].to != ESCAPED, "a block can escape in %s", item->name);
    return behaviour;
}

/* No sequence of traversals makes a block escape. No real level keeps the agent out of the states
 * that a post-selection drops, so round one this must hold of each part on its own. */
static void require_sealed(Item *item) {
    if (item->is_sealed)
        return;
    item->is_sealed = true;
    for (int i = 0; item->has_postselection && i < item->parts.n; i++) {
        Item *part = item->parts.at[i];
        require_sealed(part);
        for (int port = 0; port < part->ports.keys.n; port++)
            REQUIRE(!(part->blocks[port] & BLOCKS_OUT) ||
                        (item->kind == SYSTEM && item->network.pieces.at[i].ends[port].sends),
                    "in %s, nothing takes the blocks that %s lets out", item->name, part->name);
    }
    if (!item->has_postselection)
        require_no_escape(item);
}

/* A proof may own up to escapes that never happen. All below takes every row for a move, and so
 * gets its automata from here alone. */
static const Table *moves_of(Item *item) {
    require_sealed(item);
    return require_no_escape(item);
}

/* Adds to the marked states all those from which one can be reached. */
static void mark_backwards(const Table *automaton, bool *marked) {
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (int i = automaton->rows.n; i-- > 0;)
            if (marked[automaton->rows.at[i].next] && !marked[automaton->rows.at[i].state])
                marked[automaton->rows.at[i].state] = has_grown = true;
    }
}

static bool *find_finishable(const Table *automaton) {
    bool *marked = NEW(bool, automaton->finished.n);
    for (int state = 0; state < automaton->finished.n; state++)
        marked[state] = automaton->finished.at[state];
    mark_backwards(automaton, marked);
    return marked;
}

/* The spot at the port with the same name among those that are kept, or NONE. */
static int keep_spot(const Item *item, const Set *kept, int spot) {
    int port = find_name(kept, name_of(&item->ports, place_of(spot)));
    return port != NONE ? spot_at(port, mode_of(spot)) : NONE;
}

/* The item's behaviour at the kept ports, as long as it stays in good states. */
static const Table *restrict_to(Item *item, const Set *kept, const bool *is_good) {
    const Table *whole = moves_of(item);
    Table *result = new_table(kept->keys.n, kept->keys.n);
    for (const Row *row = whole->rows.at; row < whole->rows.at + whole->rows.n; row++) {
        int from = keep_spot(item, kept, row->from), to = keep_spot(item, kept, row->to);
        if (from != NONE && to != NONE && is_good[row->next])
            APPEND(result->rows, (Row){row->state, from, to, row->next});
    }
    result->finished = whole->finished;
    sort_rows(result);
    return result;
}

/* A state is good if it allows the sequence, and the item can still be finished after that. */
static const Table *postselect(Item *item) {
    require_sealed(item);
    Item *part = item->parts.at[0];
    const Table *whole = moves_of(part);
    bool *is_finishable = find_finishable(whole), *is_good = NEW(bool, whole->finished.n);
    for (int state = 0; state < whole->finished.n; state++) {
        int last = state;
        for (int i = 0; last != NONE && i < item->sequence.n; i += 2)
            last = follow(whole, last, item->sequence.at[i], item->sequence.at[i + 1]);
        is_good[state] = last != NONE && is_finishable[last];
    }
    REQUIRE(is_good[0], "%s starts broken", item->name);
    for (const Row *row = whole->rows.at; row < whole->rows.at + whole->rows.n; row++)
        REQUIRE(is_good[row->state] || !is_good[row->next] ||
                    keep_spot(part, &item->ports, row->from) == NONE ||
                    keep_spot(part, &item->ports, row->to) == NONE,
                "a broken state of %s can be mended", item->name);
    return restrict_to(part, &item->ports, is_good);
}

/* An item with no proof is searched as it stands, inside whatever it is a part of. */
static const Thing *thing_of(Item *item) {
    if (item->behaviour != NULL || item->kind == POSTSELECTION)
        return &behaviour_of(item)->thing;
    if (item->kind == TABLE)
        return &item->table->thing;
    Network network = network_of(item, false);
    return join(&network);
}

Network network_of(const Item *item, bool reads_rooms) {
    if (item->kind == GRID)
        return cut_grid(item, reads_rooms);
    Network network = {.outer = item->network.outer, .modes = item->modes};
    for (int i = 0; i < item->parts.n; i++)
        APPEND(network.pieces,
               (Piece){thing_of(item->parts.at[i]), item->network.pieces.at[i].ends});
    return network;
}

static const Table *behaviour_of(Item *item) {
    if (item->behaviour == NULL)
        item->behaviour =
            item->kind == POSTSELECTION ? postselect(item) : find_behaviour(thing_of(item));
    return item->behaviour;
}

static bool is_trivial(const Table *automaton, const Row *row) {
    return row->from == row->to && behave_alike(automaton, row->state, automaton, row->next);
}

static bool is_dead(const Table *automaton, int state) {
    const Row *end, *row = rows_from(automaton, state, NONE, &end);
    while (row < end && is_trivial(automaton, row))
        row++;
    return row == end;
}

/* The states in which the check can be made. The three conditions make the item checkable. */
static bool *find_unbroken(Side side) {
    const Table *whole = moves_of(side.item);
    const char *name = side.item->name;
    int in = side.check_entry, out = side.check_exit, n_states = whole->finished.n;
    bool *passes = NEW(bool, n_states), *is_unbroken = NEW(bool, n_states);
    REQUIRE(!((side.item->blocks[in] | side.item->blocks[out]) & BLOCKS_OUT),
            "%s lets blocks out into the hallway of its check", name);
    for (int state = 0; state < n_states; state++) {
        int checked = follow(whole, state, spot_at(in, WALK), spot_at(out, WALK));
        passes[state] = is_unbroken[state] = checked != NONE && whole->finished.at[checked];
        REQUIRE(checked == NONE || is_dead(whole, checked), "%s goes on after its check", name);
    }
    mark_backwards(whole, is_unbroken);
    REQUIRE(passes[0] && memcmp(passes, is_unbroken, n_states * sizeof(bool)) == 0,
            "%s starts broken, or has an unbroken state that refuses the check", name);
    for (const Row *row = whole->rows.at; row < whole->rows.at + whole->rows.n; row++) {
        int from = place_of(row->from), to = place_of(row->to);
        if (row->from == spot_at(in, WALK) && row->to == spot_at(out, WALK))
            continue;
        if (to == out || ((from == in || from == out || to == in) && is_unbroken[row->next]))
            REQUIRE(is_trivial(whole, row), "%s has another use for the ports of its check", name);
    }
    return is_unbroken;
}

/* Adds the side's ports, but for those of its check, and returns how many they are. */
static int add_open_ports(Side side, Set *ports) {
    const Set *own = &side.item->ports;
    for (int port = 0; port < own->keys.n; port++)
        if (port != side.check_entry && port != side.check_exit)
            number(ports, own->keys.at[port].bytes, own->keys.at[port].size);
    return own->keys.n - (side.check_entry != NONE ? 2 : 0);
}

static const Table *select_side(Side side, const Set *ports) {
    return restrict_to(side.item, ports,
                       side.check_entry != NONE ? find_unbroken(side)
                                                : find_finishable(moves_of(side.item)));
}

void check_claim(void) {
    Side claim = statement.claim, specification = statement.specification;
    Set ports = {0};
    int n_ports = add_open_ports(claim, &ports);
    const Table *behaviour = select_side(claim, &ports);
    if (specification.item == NULL)
        return;
    REQUIRE(add_open_ports(specification, &ports) == n_ports && ports.keys.n == n_ports &&
                claim.item->modes == specification.item->modes,
            "%s and %s have other ports or agent states", claim.item->name,
            specification.item->name);
    REQUIRE(behave_alike(behaviour, 0, select_side(specification, &ports), 0),
            "%s does not behave as %s", claim.item->name, specification.item->name);
}
