/* The rules of the games. Each step function tries to take the agent from one place to the next,
 * which is no wall. */
#include "check.h"

enum { ANY_NUMBER = MAX_PLACES };

typedef struct {
    const Room *room;
    uint8_t *content;
    Moves *moves;
    int from, to, way;
} Step;

static int opposite(int way) { return (way + 2) % N_WAYS; }
static bool is_door(const Step *s, int place) { return place < s->room->thing.n_ports; }
static int next(const Step *s, int place, int way) { return s->room->squares[place].next[way]; }
static bool is_filled(const Step *s, int place) { return place != NONE && s->content[place]; }
static void arrive(const Step *s) { offer(s->moves, spot_at(s->to, WALK)); }

static void move_block(const Step *s, int from, int to) {
    s->content[to] = s->content[from];
    s->content[from] = EMPTY;
}

/* At a port of the grid it is an escape. Elsewhere it means that the rooms are too small. */
static void block_enters_hallway(const Step *s, int door) {
    REQUIRE(s->room->squares[door].is_grid_port, "a block can get out of a room of the grid");
    offer(s->moves, ESCAPED);
}

static void push_out(const Step *s, int block, int door) {
    s->content[block] = EMPTY;
    if (s->room->squares[door].end.sends)
        offer(s->moves, spot_at(door, PUSH_OUT));
    else
        block_enters_hallway(s, door);
}

/* The empty place past the row of blocks ahead; NONE if the row is too long or ends at a wall. */
static int find_gap(const Step *s) {
    int gap = s->to, length = 0;
    for (; is_filled(s, gap); gap = next(s, gap, s->way))
        length++;
    return length <= s->room->rules.strength ? gap : NONE;
}

/* Push-k. Blocks are alike, so a row has moved by one cell once its first block is past its end. */
static void push(const Step *s) {
    int gap = find_gap(s);
    if (gap == s->to) {
        arrive(s);
    } else if (gap != NONE && is_door(s, gap)) {
        push_out(s, s->to, gap);
    } else if (gap != NONE) {
        move_block(s, s->to, gap);
        arrive(s);
    }
}

/* PushPush-k. The row goes on in that way until something stops it. */
static void push_push(const Step *s) {
    int gap = find_gap(s), back = s->to;
    if (gap == NONE)
        return;
    for (; back != gap && gap != NONE && !is_filled(s, gap); gap = next(s, gap, s->way)) {
        if (is_door(s, gap)) {
            push_out(s, back, gap);
            return;
        }
        move_block(s, back, gap);
        back = next(s, back, s->way);
    }
    arrive(s);
}

/* Pull?-k and Pull!-k. Of the row behind, the agent may take up to k along, or must take all that
 * it can. The last block that it takes is as good as put where the agent stood. */
static void pull(const Step *s, bool is_forced) {
    if (is_filled(s, s->to))
        return;
    for (int count = 0, last = s->from;; count++, last = next(s, last, opposite(s->way))) {
        bool is_all =
            count == s->room->rules.strength || !is_filled(s, next(s, last, opposite(s->way)));
        if (is_all || !is_forced) {
            if (count > 0)
                move_block(s, last, s->from);
            arrive(s);
        }
        if (is_all)
            return;
    }
}

/* Pathology. The agent pushes one block, in a way that the block allows. Nobody can stand on a
 * hole, but a block fills it, and both are gone. */
static void pathology(const Step *s) {
    int beyond = next(s, s->to, s->way);
    if (!is_filled(s, s->to)) {
        arrive(s);
    } else if (beyond == NONE || !(s->content[s->to] >> s->way & 1)) {
        return;
    } else if (is_door(s, beyond)) {
        push_out(s, s->to, beyond);
    } else if (s->content[beyond] == EMPTY) {
        move_block(s, s->to, beyond);
        arrive(s);
    } else if (s->content[beyond] == HOLE) {
        s->content[beyond] = s->content[s->to] = EMPTY;
        arrive(s);
    }
}

static void list_moves(const Thing *thing, uint8_t *content, int spot, Moves *moves) {
    Step s = {(const Room *)thing, content, moves, place_of(spot), 0, 0};
    const Square *square = &s.room->squares[s.from];
    Game game = s.room->rules.game;
    int inside = is_door(&s, s.from) ? square->next[square->inward] : NONE;

    if (mode_of(spot) == PUSH_IN && square->end.receives && !is_filled(&s, inside)) {
        content[inside] = PLAIN_BLOCK;
        offer(moves, spot_at(s.from, WALK));
    }
    if (mode_of(spot) != WALK)
        return;
    if ((game == OPTIONAL_PULL || game == FORCED_PULL) && is_filled(&s, inside) &&
        square->has_room_behind)
        block_enters_hallway(&s, s.from);
    for (; s.way < N_WAYS; s.way++) {
        if ((s.to = square->next[s.way]) == NONE)
            continue;
        if (game == PUSH)
            push(&s);
        else if (game == PUSHPUSH)
            push_push(&s);
        else if (game == PATHOLOGY)
            pathology(&s);
        else
            pull(&s, game == FORCED_PULL);
    }
}

/* Sokoban and Sokopath are Push-1F and Pathology, won when there is a block on every goal. */
static bool is_finished(const Thing *thing, const uint8_t *content) {
    for (int place = 0; place < thing->n_places; place++)
        if (((const Room *)thing)->squares[place].is_goal && !(content[place] & PLAIN_BLOCK))
            return false;
    return true;
}

Room *new_room(Rules rules, int n_doors, int n_places) {
    Room *room = NEW(Room, 1);
    *room = (Room){{list_moves, is_finished, n_doors, n_places, n_places, NULL}, rules, NULL};
    return room;
}

/* The n-th letter is the block whose ways are the bits of n. */
int content_of(const Rules *rules, char tile) {
    static const char contents[] = ".^>bvjce<aihdgf$o";
    const char *found = strchr(contents, tile);
    REQUIRE(found != NULL && (rules->game == PATHOLOGY || tile == '.' || tile == '$'),
            "%s has no tile %c", rules->name, tile);
    return (int)(found - contents);
}

Rules read_rules(void) {
    static const char *const prefixes[] = {"push-", "pushpush-", "pull?-", "pull!-"};
    const char *name = word();
    if (strcmp(name, "sokoban") == 0)
        return (Rules){name, PUSH, 1, true, true};
    if (strcmp(name, "pathology") == 0 || strcmp(name, "sokopath") == 0)
        return (Rules){name, PATHOLOGY, 1, true, name[0] == 's'};
    for (Game game = PUSH; game <= FORCED_PULL; game++)
        if (strncmp(name, prefixes[game], strlen(prefixes[game])) == 0) {
            char *variant = memcpy(allocate(strlen(name)), name, strlen(name));
            const char *after_f = split(variant += strlen(prefixes[game]), 'f');
            int strength = strcmp(variant, "*") == 0 ? ANY_NUMBER : integer(variant, ANY_NUMBER);
            if (strength > 0 && (after_f == NULL || *after_f == '\0'))
                return (Rules){name, game, strength, after_f != NULL, false};
        }
    reject("there are no rules %s", name);
}
