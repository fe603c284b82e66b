/* Says what has been checked, from the structures that were searched. */
#include "check.h"

static void print_spot(const Set *places, int spot) {
    int mode = mode_of(spot);
    printf("%s", spot == ESCAPED ? "an escape" : name_of(places, place_of(spot)));
    if (spot != ESCAPED && mode != WALK)
        printf(":%s", mode < FIRST_AGENT_STATE
                          ? "push"
                          : name_of(&statement.agent_states, mode - FIRST_AGENT_STATE));
}

static void print_traversal(const Set *places, int from, int to) {
    print_spot(places, from);
    printf(" -> ");
    print_spot(places, to);
}

static void describe_table(const Item *item) {
    const Table *table = item->table;
    printf("  It is written by hand, and starts in %s.\n", name_of(&item->states, 0));
    for (const Row *row = table->rows.at; row < table->rows.at + table->rows.n; row++) {
        printf("  In %s, ", name_of(&item->states, row->state));
        print_traversal(&item->places, row->from, row->to);
        if (row->to != ESCAPED)
            printf(" leads to %s", name_of(&item->states, row->next));
        printf(".\n");
    }
    for (int state = 0; state < table->finished.n; state++)
        if (!table->finished.at[state])
            printf("  The state %s is unfinished.\n", name_of(&item->states, state));
}

static void describe_grid(const Grid *grid) {
    LIST(uint8_t) text = {0};
    for (int cell = 0; cell < grid->width * grid->height; cell++) {
        APPEND(text, (uint8_t)grid->tiles[cell]);
        if ((cell + 1) % grid->width == 0)
            APPEND(text, '\n');
    }
    printf("  It is a grid of %d by %d cells under the rules %s", grid->width, grid->height,
           grid->rules.name);
    printf(".\n  Its rows have the SHA-256 digest ");
    print_sha256(text.at, (size_t)text.n);
    printf(".\n");
    for (int cell = 0; cell < grid->width * grid->height; cell++)
        if (grid->is_goal[cell])
            printf("  It has a goal at %d,%d (row and column, from 0).\n", cell / grid->width,
                   cell % grid->width);
}

static void describe_parts(const Item *item) {
    if (item->kind == POSTSELECTION) {
        printf("  It is %s in the states that allow the sequence (", item->parts.at[0]->name);
        for (int i = 0; i < item->sequence.n; i += 2) {
            printf("%s", i > 0 ? ", " : "");
            print_traversal(&item->parts.at[0]->ports, item->sequence.at[i],
                            item->sequence.at[i + 1]);
        }
        printf("), and is checkable.\n");
        return;
    }
    printf("  It is a system of %d parts.\n", item->parts.n);
    for (int i = 0; i < statement.items.n; i++) {
        int count = 0;
        for (int part = 0; part < item->parts.n; part++)
            count += item->parts.at[part] == statement.items.at[i];
        if (count > 0)
            printf("  %d x %s\n", count, statement.items.at[i]->name);
    }
}

/* A hand-written gadget that the claim uses as a part is an assumption. Returns how many it found.
 */
typedef enum { AS_CLAIM, AS_PART, AS_SPECIFICATION } Role;
static int describe(Item *item, Role role) {
    static const char *const ways[] = {"", " (blocks in)", " (blocks out)", " (blocks both ways)"};
    if (item->is_described)
        return 0;
    item->is_described = true;
    printf("\n%s is defined on lines %d to %d.\n  Its ports:", item->name, item->first_line,
           item->last_line);
    for (int port = 0; port < item->ports.keys.n; port++)
        printf(" %s%s", name_of(&item->ports, port), ways[item->blocks[port]]);
    printf("%s\n", item->kind == GRID ? ", clockwise." : ".");
    if (item->kind == TABLE)
        describe_table(item);
    else if (item->kind == GRID)
        describe_grid(&item->grid);
    else
        describe_parts(item);
    int n_assumptions = role == AS_PART && item->kind == TABLE;
    if (n_assumptions > 0)
        printf("  ASSUMED: this gadget can be built.\n");
    for (int i = 0; i < item->parts.n; i++)
        n_assumptions += describe(item->parts.at[i], role == AS_CLAIM ? AS_PART : role);
    return n_assumptions;
}

static void print_side(Side side) {
    printf("%s", side.item->name);
    if (side.check_entry != NONE)
        printf(", which is checkable by the path %s -> %s and is post-selected by it",
               name_of(&side.item->ports, side.check_entry),
               name_of(&side.item->ports, side.check_exit));
}

void report(void) {
    Item *claim = statement.claim.item, *specification = statement.specification.item;
    bool has_goals =
        claim->may_be_unfinished || (specification != NULL && specification->may_be_unfinished);
    printf("ACCEPTED.\n\nThe item is ");
    print_side(statement.claim);
    if (specification != NULL) {
        printf(".\nThe specification is ");
        print_side(statement.specification);
        printf(".\nThe two allow the same sequences of traversals");
        if (has_goals)
            printf(", of those after which further traversals\ncan leave them finished, and are "
                   "finished after the same ones");
    }
    printf(".\nNo wall of a grid can move, and no block can escape into a hallway.\n");
    int n_assumptions = describe(claim, AS_CLAIM);
    if (specification != NULL)
        n_assumptions += describe(specification, AS_SPECIFICATION);
    printf("\nAssumptions: %s.\n", n_assumptions > 0 ? "the gadgets marked ASSUMED" : "none");
    printf(
        "Not checked:\n"
        "  planarity: that the parts and hallways can be laid out in the plane;\n"
        "  that the ports lie apart, in the specification's order;\n%s"
        "  that all is under one set of rules, and the walls round grids and hallways stay put.\n",
        has_goals
            ? "  that no last move, which shuts the agent in, finishes what counts as broken;\n"
            : "");
}
