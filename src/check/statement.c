/* An item can only use those before it, so no definition goes round in a circle. */
#include "check.h"

Statement statement;

static Item *read_ports(void) {
    Item *item = NEW(Item, 1);
    expect_line("ports");
    new_names(&item->ports);
    item->blocks = NEW(int, item->ports.keys.n);
    item->modes = 1U << WALK;
    return item;
}

Item *known_item(void) { return statement.items.at[known_name(&statement.names, word())]; }

/* As A, A:push or A:big. */
static int read_spot(const Item *item, const Set *places, int pushing) {
    char *name = word(), *suffix = split(name, ':');
    int place = known_name(places, name), mode = WALK;
    if (suffix != NULL && strcmp(suffix, "push") == 0 && place < item->ports.keys.n)
        return spot_at(place, pushing);
    if (suffix != NULL)
        mode = FIRST_AGENT_STATE + known_name(&statement.agent_states, suffix);
    REQUIRE(item->modes >> mode & 1, "the item does not know that agent state");
    return spot_at(place, mode);
}

static int read_state(Item *item) {
    const char *name = word();
    int state = number(&item->states, name, strlen(name) + 1);
    if (state == item->table->finished.n)
        APPEND(item->table->finished, true);
    return state;
}

Item *read_table(void) {
    Item *item = read_ports();
    if (next_line("knows"))
        while (has_word())
            item->modes |=
                1ULL << (FIRST_AGENT_STATE + known_name(&statement.agent_states, word()));
    for (int port = 0; port < item->ports.keys.n; port++)
        new_name(&item->places, name_of(&item->ports, port));
    if (next_line("internal"))
        new_names(&item->places);
    item->table = new_table(item->ports.keys.n, item->places.keys.n);
    expect_line("start");
    read_state(item);
    if (next_line("unfinished"))
        while (has_word()) {
            int state = read_state(item);
            item->table->finished.at[state] = false;
            item->may_be_unfinished = true;
        }
    for (bool is_move; (is_move = next_line("move")) || next_line("escape");) {
        Row row = {.state = read_state(item)};
        row.from = read_spot(item, &item->places, PUSH_IN);
        row.to = is_move ? read_spot(item, &item->places, PUSH_OUT) : ESCAPED;
        row.next = is_move ? read_state(item) : 0;
        if (mode_of(row.from) == PUSH_IN)
            item->blocks[place_of(row.from)] |= BLOCKS_IN;
        if (mode_of(row.to) == PUSH_OUT)
            item->blocks[place_of(row.to)] |= BLOCKS_OUT;
        APPEND(item->table->rows, row);
    }
    sort_rows(item->table);
    return item;
}

static void read_blocks(Item *item) {
    static const char *const ways[] = {"none", "in", "out", "both"};
    while (next_line("blocks")) {
        int port = known_name(&item->ports, word()), way = 0;
        for (const char *name = word(); strcmp(name, ways[way]) != 0;)
            REQUIRE(++way <= (BLOCKS_IN | BLOCKS_OUT), "blocks cannot go %s", name);
        item->blocks[port] = way;
    }
}

/* An end of a wire, and the ways that it can pass blocks into and out of its own side. */
typedef struct {
    End *end;
    int outer_port, blocks;
} Plug;

static Plug read_plug(const Item *system, const Set *part_names) {
    char *name = word(), *port_name = split(name, '.');
    if (port_name == NULL) {
        int port = known_name(&system->ports, name), ways = system->blocks[port];
        int seen_from_outside =
            (ways & BLOCKS_IN ? BLOCKS_OUT : 0) | (ways & BLOCKS_OUT ? BLOCKS_IN : 0);
        return (Plug){&system->network.outer.at[port], port, seen_from_outside};
    }
    int part = known_name(part_names, name);
    int port = known_name(&system->parts.at[part]->ports, port_name);
    End *end = &system->network.pieces.at[part].ends[port];
    return (Plug){end, NONE, system->parts.at[part]->blocks[port]};
}

/* Wires have the hallways from 0 up. An end on no wire keeps a negative one of its own. */
static void read_wire(const Item *system, const Set *part_names, int hallway) {
    LIST(Plug) plugs = {0};
    while (has_word()) {
        Plug plug = read_plug(system, part_names);
        REQUIRE(plug.end->hallway < 0, "an end is on two wires");
        plug.end->hallway = hallway;
        APPEND(plugs, plug);
    }
    for (int i = 0; plugs.n == 2 && i < 2; i++) {
        Plug from = plugs.at[i], to = plugs.at[!i];
        from.end->sends = to.end->receives = from.blocks & BLOCKS_OUT && to.blocks & BLOCKS_IN &&
                                             (from.outer_port == NONE || to.outer_port == NONE);
    }
    free(plugs.at);
}

static Item *read_system(void) {
    Item *item = read_ports();
    Network *network = &item->network;
    Set part_names = {0};
    int dead_end = 0;
    for (int port = 0; port < item->ports.keys.n; port++) {
        APPEND(network->outer, (End){--dead_end, false, false});
        item->blocks[port] = BLOCKS_IN | BLOCKS_OUT;
    }
    read_blocks(item);
    while (next_line("part")) {
        new_name(&part_names, word());
        Item *part = known_item();
        End *ends = NEW(End, part->ports.keys.n);
        for (int port = 0; port < part->ports.keys.n; port++)
            ends[port].hallway = --dead_end;
        APPEND(item->parts, part);
        APPEND(network->pieces, (Piece){NULL, ends});
        item->modes |= part->modes;
        item->has_postselection |= part->has_postselection;
        item->may_be_unfinished |= part->may_be_unfinished;
    }
    for (int hallway = 0; next_line("wire"); hallway++)
        read_wire(item, &part_names, hallway);
    for (int port = 0; port < item->ports.keys.n; port++)
        item->blocks[port] = (network->outer.at[port].sends ? BLOCKS_IN : 0) |
                             (network->outer.at[port].receives ? BLOCKS_OUT : 0);
    network->modes = item->modes;
    item->kind = SYSTEM;
    return item;
}

static Item *read_postselection(void) {
    Item *whole = known_item(), *item = read_ports();
    for (int port = 0; port < item->ports.keys.n; port++)
        item->blocks[port] = whole->blocks[known_name(&whole->ports, name_of(&item->ports, port))];
    expect_line("sequence");
    while (has_word()) {
        APPEND(item->sequence, read_spot(whole, &whole->ports, PUSH_IN));
        APPEND(item->sequence, read_spot(whole, &whole->ports, PUSH_OUT));
    }
    APPEND(item->parts, whole);
    item->modes = whole->modes;
    item->has_postselection = true;
    item->may_be_unfinished = whole->may_be_unfinished;
    item->kind = POSTSELECTION;
    return item;
}

static Item *read_grid_item(void) {
    Item *item = NEW(Item, 1);
    read_grid(item);
    read_blocks(item);
    Rules rules = item->grid.rules;
    for (int port = 0; port < item->ports.keys.n; port++)
        REQUIRE(!item->blocks[port] || (rules.game == PUSH && rules.strength == 1),
                "no port passes blocks under %s", rules.name);
    return item;
}

static bool read_item(const char *keyword, Item *(*read)(void)) {
    if (!next_line(keyword))
        return false;
    const char *name = word();
    int first_line = line_number();
    Item *item = read();
    new_name(&statement.names, item->name = name);
    item->first_line = first_line;
    item->last_line = line_number();
    APPEND(statement.items, item);
    return true;
}

static Side read_side(void) {
    Side side = {known_item(), NONE, NONE};
    if (next_line("check")) {
        side.check_entry = known_name(&side.item->ports, word());
        side.check_exit = known_name(&side.item->ports, word());
        REQUIRE(side.check_entry != side.check_exit, "a check needs two ports");
    }
    return side;
}

void read_statement(void) {
    statement = (Statement){0};
    expect_line("agent-states");
    new_names(&statement.agent_states);
    n_modes = FIRST_AGENT_STATE + statement.agent_states.keys.n;
    REQUIRE(n_modes < MAX_MODES, "there are too many agent states");
    while (read_item("table", read_table) || read_item("grid", read_grid_item) ||
           read_item("system", read_system) || read_item("postselection", read_postselection))
        REQUIRE(statement.items.n <= MAX_ITEMS, "there are too many items");
    expect_line("claim");
    statement.claim = read_side();
    if (next_line("implements"))
        statement.specification = read_side();
    REQUIRE(statement.specification.item != NULL || statement.claim.check_entry != NONE ||
                statement.claim.item->kind == POSTSELECTION,
            "nothing is claimed of %s", statement.claim.item->name);
}
