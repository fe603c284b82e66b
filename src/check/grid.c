#include "check.h"

enum { MAX_SIDE = 4096 };
static const int down[N_WAYS] = {-1, 0, 1, 0}, across[N_WAYS] = {0, 1, 0, -1};

static bool is_letter(char tile) { return tile >= 'A' && tile <= 'Z'; }
static int clamp(int value, int limit) { return value < 0 ? 0 : value < limit ? value : limit - 1; }

static bool is_on_ring(const Grid *grid, int cell) {
    int row = cell / grid->width, column = cell % grid->width;
    return row == 0 || column == 0 || row == grid->height - 1 || column == grid->width - 1;
}

/* What lies some steps from a cell while all that `stands` is in place. The ring goes on outward
 * for ever, with a corridor through it at each port. */
typedef enum { OPEN, BLOCK, SOLID } Ground;
static Ground ground_at(const Grid *grid, int cell, int way, int steps) {
    int row = cell / grid->width + steps * down[way],
        column = cell % grid->width + steps * across[way];
    int nearest_row = clamp(row, grid->height), nearest_column = clamp(column, grid->width);
    int nearest = nearest_row * grid->width + nearest_column;
    if (!grid->stands[nearest])
        return OPEN;
    bool is_outside = row != nearest_row || column != nearest_column;
    return is_outside || (grid->tiles[nearest] == '#' && grid->rules.has_fixed_walls) ? SOLID
                                                                                      : BLOCK;
}

/* Whether the block could be the first that stands to move. To pull it takes two open cells in
 * front; to push it, a short enough row with an open cell at each end. */
static bool may_move(const Grid *grid, int cell, int way) {
    if (grid->rules.game == OPTIONAL_PULL || grid->rules.game == FORCED_PULL)
        return ground_at(grid, cell, way, 1) == OPEN && ground_at(grid, cell, way, 2) == OPEN;
    int length = 1;
    for (int sign = -1; sign <= 1; sign += 2)
        for (int steps = sign; ground_at(grid, cell, way, steps) != OPEN; steps += sign)
            if (ground_at(grid, cell, way, steps) == SOLID || ++length > grid->rules.strength)
                return false;
    return true;
}

/* The largest set of walls and blocks none of which can move first. So none of them ever moves. */
static void find_what_stands(Grid *grid) {
    for (bool has_shrunk = true; has_shrunk;) {
        has_shrunk = false;
        for (int cell = 0; cell < grid->width * grid->height; cell++)
            for (int way = 0; way < N_WAYS; way++)
                if (ground_at(grid, cell, way, 0) == BLOCK && may_move(grid, cell, way)) {
                    REQUIRE(grid->tiles[cell] != '#', "the wall at %d,%d might move",
                            cell / grid->width, cell % grid->width);
                    grid->stands[cell] = false;
                    has_shrunk = true;
                }
    }
}

/* As row,column, counted from 0. */
static int read_inner_cell(const Grid *grid) {
    char *row = word(), *column = split(row, ',');
    REQUIRE(column != NULL, "%s is not a cell", row);
    int cell = integer(row, grid->height) * grid->width + integer(column, grid->width);
    REQUIRE(!is_on_ring(grid, cell) && grid->tiles[cell] != '#', "a cell is a wall or a port");
    return cell;
}

/* Clockwise from the top left. */
static void find_ports(Item *item) {
    Grid *grid = &item->grid;
    for (int side = 0, cell = 0; side < N_WAYS; side++)
        for (int i = 0, way = (side + 1) % N_WAYS; i + 1 < (side % 2 ? grid->height : grid->width);
             i++, cell += down[way] * grid->width + across[way]) {
            char name[2] = {grid->tiles[cell], '\0'};
            if (name[0] == '#')
                continue;
            REQUIRE(is_letter(name[0]) && i > 0,
                    "the ring has only walls, and ports off its corners");
            new_name(&item->ports, name);
            APPEND(grid->port_cells, cell);
        }
    item->blocks = NEW(int, item->ports.keys.n);
}

void read_grid(Item *item) {
    Grid *grid = &item->grid;
    grid->rules = read_rules();
    grid->width = integer(word(), MAX_SIDE + 1);
    grid->height = integer(word(), MAX_SIDE + 1);
    REQUIRE(grid->width >= 3 && grid->height >= 3, "the grid is too small");
    int size = grid->width * grid->height;
    grid->tiles = NEW(char, size);
    grid->stands = NEW(bool, size);
    grid->is_goal = NEW(bool, size);
    for (int cell = 0; cell < size;) {
        const char *row = next_row();
        REQUIRE(strlen(row) == (size_t)grid->width, "the row is not %d cells long", grid->width);
        for (; *row != '\0'; cell++) {
            char tile = grid->tiles[cell] = *row++;
            grid->stands[cell] = tile == '#' || (!is_on_ring(grid, cell) &&
                                                 content_of(&grid->rules, tile) & PLAIN_BLOCK);
        }
    }
    find_ports(item);
    find_what_stands(grid);
    while (grid->rules.has_goals && next_line("goal"))
        grid->is_goal[read_inner_cell(grid)] = item->may_be_unfinished = true;
    item->modes = 1U << WALK;
    item->kind = GRID;
}

/* The cell that a step leads to, or NONE. From a port, the only way is inward. */
static int neighbour(const Grid *grid, int cell, int way) {
    int row = cell / grid->width + down[way], column = cell % grid->width + across[way];
    if (row != clamp(row, grid->height) || column != clamp(column, grid->width))
        return NONE;
    int next = row * grid->width + column;
    return grid->stands[next] || (is_on_ring(grid, cell) && is_on_ring(grid, next)) ? NONE : next;
}

typedef struct {
    const char *compass; /* the order in which the doors of one cell are numbered */
    Ints cells;
} Plan;
typedef struct {
    const Item *item;
    LIST(Plan) plans;
    int *room, *index; /* by cell: the number of its room plus one, and its number there */
    int *hallway;      /* by cell, for the others: the hallway's first cell */
    Set shapes;
    LIST(const Room *) rooms; /* by shape */
} Cut;

static void add_cell(Cut *cut, int cell) {
    REQUIRE(!cut->item->grid.stands[cell] && !cut->room[cell], "a cell is solid, or in two rooms");
    cut->room[cell] = cut->plans.n;
    cut->index[cell] = APPEND(cut->plans.at[cut->plans.n - 1].cells, cell);
}

static void read_rooms(Cut *cut) {
    const Grid *grid = &cut->item->grid;
    while (next_line("room")) {
        const char *compass = word();
        for (int way = 0; way < N_WAYS; way++)
            REQUIRE(strlen(compass) == N_WAYS && strchr(compass, "NESW"[way]), "a way is missing");
        APPEND(cut->plans, (Plan){.compass = compass});
        while (has_word())
            add_cell(cut, read_inner_cell(grid));
    }
}

static void make_one_room(Cut *cut) {
    const Grid *grid = &cut->item->grid;
    APPEND(cut->plans, (Plan){.compass = "NESW"});
    for (int cell = 0; cell < grid->width * grid->height; cell++)
        if (!grid->stands[cell] && !is_on_ring(grid, cell))
            add_cell(cut, cell);
}

/* All that is neither solid nor in a room must be bare floor, and each stretch of it a hallway. */
static void find_hallways(Cut *cut) {
    const Grid *grid = &cut->item->grid;
    Ints waiting = {0};
    for (int first = 0; first < grid->width * grid->height; first++)
        for (APPEND(waiting, first); waiting.n > 0;) {
            int cell = waiting.at[--waiting.n];
            if (cell == NONE || grid->stands[cell] || cut->room[cell] || cut->hallway[cell])
                continue;
            REQUIRE((grid->tiles[cell] == '.' && !grid->is_goal[cell]) || is_on_ring(grid, cell),
                    "no room has the cell %d,%d", cell / grid->width, cell % grid->width);
            cut->hallway[cell] = first;
            for (int way = 0; way < N_WAYS; way++)
                APPEND(waiting, neighbour(grid, cell, way));
        }
    free(waiting.at);
}

/* A door leads to a port, to a hallway, or straight into another room. Such a seam is a hallway of
 * no length, and has a number past those of the cells. */
static Square make_door(const Cut *cut, int cell, int way) {
    const Grid *grid = &cut->item->grid;
    int beyond = neighbour(grid, cell, way);
    Square door = {{NONE, NONE, NONE, NONE}, .inward = (way + 2) % N_WAYS};
    door.end.hallway = cut->hallway[beyond];
    door.is_grid_port = is_on_ring(grid, beyond);
    door.has_room_behind = ground_at(grid, beyond, way, 1) == OPEN;
    if (door.is_grid_port) {
        int ways = cut->item->blocks[find_name(&cut->item->ports, (char[2]){grid->tiles[beyond]})];
        door.end = (End){cut->hallway[beyond], ways & BLOCKS_OUT, ways & BLOCKS_IN};
    } else if (cut->room[beyond]) {
        REQUIRE(grid->rules.game == PUSH && grid->rules.strength == 1,
                "rooms must not touch under %s", grid->rules.name);
        int seam = 2 * (cell < beyond ? cell : beyond) + way % 2;
        door.end = (End){grid->width * grid->height + seam, true, true};
    }
    return door;
}

/* The first room of this grid that has the same squares and contents. */
static const Room *first_alike(Cut *cut, const Room *room) {
    Ints shape = {0};
    APPEND(shape, room->thing.n_ports);
    for (int place = 0; place < room->thing.n_places; place++) {
        const Square *at = &room->squares[place];
        int facts[] = {
            at->next[NORTH],  at->next[EAST],      at->next[SOUTH],         at->next[WEST],
            at->is_goal,      at->inward,          at->end.sends,           at->end.receives,
            at->is_grid_port, at->has_room_behind, room->thing.start[place]};
        for (size_t i = 0; i < sizeof facts / sizeof *facts; i++)
            APPEND(shape, facts[i]);
    }
    int first = number(&cut->shapes, shape.at, (size_t)shape.n * sizeof(int));
    if (first == cut->rooms.n)
        APPEND(cut->rooms, room);
    free(shape.at);
    return cut->rooms.at[first];
}

static Piece make_room(Cut *cut, const Plan *plan) {
    const Grid *grid = &cut->item->grid;
    int n_doors = 0;
    for (int i = 0; i < plan->cells.n * N_WAYS; i++) {
        int cell = plan->cells.at[i / N_WAYS], next = neighbour(grid, cell, i % N_WAYS);
        n_doors += next != NONE && cut->room[next] != cut->room[cell];
    }
    if (n_doors + plan->cells.n > MAX_PLACES)
        stop(TOO_LARGE, "a room is too large to be searched");
    Room *room = new_room(grid->rules, n_doors, n_doors + plan->cells.n);
    Square *squares = room->squares = NEW(Square, room->thing.n_places);
    uint8_t *start = NEW(uint8_t, room->thing.n_places);
    End *ends = NEW(End, n_doors);
    for (int place = n_doors, door = 0; place < room->thing.n_places; place++) {
        int cell = plan->cells.at[place - n_doors];
        start[place] = (uint8_t)content_of(&grid->rules, grid->tiles[cell]);
        squares[place].is_goal = grid->is_goal[cell];
        for (const char *letter = plan->compass; *letter != '\0'; letter++) {
            int way = (int)strcspn("NESW", (char[2]){*letter}), next = neighbour(grid, cell, way);
            if (next == NONE || cut->room[next] == cut->room[cell]) {
                squares[place].next[way] = next == NONE ? NONE : n_doors + cut->index[next];
                continue;
            }
            squares[door] = make_door(cut, cell, way);
            squares[door].next[squares[door].inward] = place;
            ends[door] = squares[door].end;
            squares[place].next[way] = door++;
        }
    }
    room->thing.start = start;
    return (Piece){&first_alike(cut, room)->thing, ends};
}

Network cut_grid(const Item *item, bool reads_rooms) {
    const Grid *grid = &item->grid;
    int size = grid->width * grid->height;
    Cut cut = {item, {0}, NEW(int, size), NEW(int, size), NEW(int, size)};
    Network network = {.modes = item->modes};
    if (reads_rooms)
        read_rooms(&cut);
    if (cut.plans.n == 0)
        make_one_room(&cut);
    find_hallways(&cut);
    for (int i = 0; i < cut.plans.n; i++)
        APPEND(network.pieces, make_room(&cut, &cut.plans.at[i]));
    for (int port = 0; port < item->ports.keys.n; port++) {
        int cell = grid->port_cells.at[port], inside = NONE, ways = item->blocks[port];
        for (int way = 0; inside == NONE && way < N_WAYS; way++)
            inside = neighbour(grid, cell, way);
        bool is_door = inside != NONE && cut.room[inside];
        REQUIRE(is_door || inside == NONE || !(ways & BLOCKS_IN), "blocks come in to no room");
        APPEND(network.outer,
               (End){cut.hallway[cell], is_door && ways & BLOCKS_IN, is_door && ways & BLOCKS_OUT});
    }
    free(cut.room);
    free(cut.index);
    free(cut.hallway);
    free(cut.rooms.at);
    free_set(&cut.shapes);
    return network;
}
