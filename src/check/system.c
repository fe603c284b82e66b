/* The places of a system are its ports, then one for each end, then those of each piece. The first
 * end on a hallway stands for the hallway. A configuration is those of the pieces in a row. */
#include "check.h"

typedef struct {
    int part, port;  /* the part is NONE for the system's own ports */
    int first, next; /* the ends on a hallway form a ring */
    End end;
} Joint;
typedef struct {
    const Thing *thing;
    int first_joint, first_place, first_byte;
} Part;
typedef struct {
    Thing thing;
    uint64_t modes;
    LIST(Part) parts;
    LIST(Joint) joints;
    Ints part_at; /* by place */
} System;

/* Where the agent is after it has come through a joint. A block that it pushes must go straight on
 * through the other end. */
static int cross(const System *system, int joint, int mode) {
    const Joint *here = &system->joints.at[joint], *there = &system->joints.at[here->next];
    if (mode != PUSH_OUT)
        return spot_at(system->thing.n_ports + here->first, mode);
    if (!here->end.sends)
        return ESCAPED;
    if (there->part == NONE)
        return spot_at(there->port, PUSH_OUT);
    return spot_at(system->parts.at[there->part].first_place + there->port, PUSH_IN);
}

static void move_in_part(const System *system, const Part *part, uint8_t *configuration, int spot,
                         Moves *moves) {
    int i = moves->to.n;
    part->thing->list_moves(part->thing, configuration + part->first_byte, spot, moves);
    for (; i < moves->to.n; i++) {
        int *to = &moves->to.at[i].spot;
        if (*to != ESCAPED && place_of(*to) < part->thing->n_ports)
            *to = cross(system, part->first_joint + place_of(*to), mode_of(*to));
        else if (*to != ESCAPED)
            *to += spot_at(part->first_place, 0);
    }
}

static void list_moves(const Thing *thing, uint8_t *configuration, int spot, Moves *moves) {
    const System *system = (const System *)thing;
    int place = place_of(spot), mode = mode_of(spot);
    bool may_use_ports = system->modes >> mode & 1;

    if (system->part_at.at[place] != NONE) {
        const Part *part = &system->parts.at[system->part_at.at[place]];
        move_in_part(system, part, configuration, spot_at(place - part->first_place, mode), moves);
    } else if (place >= thing->n_ports) {
        int joint = place - thing->n_ports;
        do {
            const Joint *at = &system->joints.at[joint];
            if (at->part != NONE)
                move_in_part(system, &system->parts.at[at->part], configuration,
                             spot_at(at->port, mode), moves);
            else if (may_use_ports)
                offer(moves, spot_at(at->port, mode));
            joint = at->next;
        } while (joint != place - thing->n_ports);
    } else if (mode == PUSH_IN ? system->joints.at[place].end.sends : may_use_ports) {
        offer(moves, cross(system, place, mode == PUSH_IN ? PUSH_OUT : mode));
    }
}

static bool is_finished(const Thing *thing, const uint8_t *configuration) {
    const System *system = (const System *)thing;
    for (int i = 0; i < system->parts.n; i++) {
        const Part *part = &system->parts.at[i];
        if (!part->thing->is_finished(part->thing, configuration + part->first_byte))
            return false;
    }
    return true;
}

static void link_joints(System *system) {
    Joint *joints = system->joints.at;
    int *first_on = NEW(int, system->joints.n);
    Set hallways = {0};
    for (int i = 0; i < system->joints.n; i++) {
        int n_before = hallways.keys.n,
            hallway = number(&hallways, &joints[i].end.hallway, sizeof(int));
        if (hallway == n_before)
            first_on[hallway] = joints[i].next = i;
        joints[i].first = first_on[hallway];
        joints[i].next = joints[first_on[hallway]].next;
        joints[first_on[hallway]].next = i;
    }
    for (int i = 0; i < system->joints.n; i++)
        REQUIRE(!joints[i].end.sends || (joints[i].next != i && joints[joints[i].next].next == i),
                "a hallway that carries blocks must have two ends");
    free_set(&hallways);
    free(first_on);
}

const Thing *join(const Network *network) {
    System *system = NEW(System, 1);
    int size = 0;
    for (int port = 0; port < network->outer.n; port++)
        APPEND(system->joints, (Joint){NONE, port, 0, 0, network->outer.at[port]});
    for (int i = 0; i < network->pieces.n; i++) {
        const Piece *piece = &network->pieces.at[i];
        if (piece->thing == NULL)
            continue;
        int part = APPEND(system->parts, (Part){piece->thing, system->joints.n, 0, size});
        for (int port = 0; port < piece->thing->n_ports; port++)
            APPEND(system->joints, (Joint){part, port, 0, 0, piece->ends[port]});
        if ((size += piece->thing->size) > MAX_PLACES)
            stop(TOO_LARGE, "a system is too large to be searched");
    }
    link_joints(system);

    uint8_t *start = NEW(uint8_t, size);
    while (system->part_at.n < network->outer.n + system->joints.n)
        APPEND(system->part_at, NONE);
    for (int i = 0; i < system->parts.n; i++) {
        Part *part = &system->parts.at[i];
        memcpy(start + part->first_byte, part->thing->start, (size_t)part->thing->size);
        part->first_place = system->part_at.n;
        for (int place = 0; place < part->thing->n_places; place++)
            APPEND(system->part_at, i);
        if (system->part_at.n > MAX_PLACES)
            stop(TOO_LARGE, "a system is too large to be searched");
    }
    system->modes = network->modes;
    system->thing =
        (Thing){list_moves, is_finished, network->outer.n, system->part_at.n, size, start};
    return &system->thing;
}
