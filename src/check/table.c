#include "check.h"

static int compare_rows(const void *a, const void *b) {
    const Row *left = a, *right = b;
    if (left->state != right->state)
        return left->state - right->state;
    return left->from != right->from ? left->from - right->from : left->to - right->to;
}

void sort_rows(Table *table) {
    if (table->rows.n > 0)
        qsort(table->rows.at, (size_t)table->rows.n, sizeof(Row), compare_rows);
}

/* The first row that does not come before the given one. */
static const Row *seek(const Table *table, Row row) {
    int low = 0, high = table->rows.n;
    while (low < high) {
        int middle = (low + high) / 2;
        if (compare_rows(&table->rows.at[middle], &row) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return table->rows.at + low;
}

/* The state's rows from one spot, or with NONE from all. */
const Row *rows_from(const Table *table, int state, int from, const Row **end) {
    *end = seek(table, (Row){state + (from == NONE), from + 1, ESCAPED, 0});
    return seek(table, (Row){state, from, ESCAPED, 0});
}

int follow(const Table *automaton, int state, int from, int to) {
    const Row wanted = {state, from, to, 0}, *row = seek(automaton, wanted);
    if (row < automaton->rows.at + automaton->rows.n && compare_rows(row, &wanted) == 0)
        return row->next;
    return from == to ? state : NONE; /* standing still is always allowed */
}

static int state_in(const uint8_t *configuration) {
    int state;
    memcpy(&state, configuration, sizeof state);
    return state;
}

static void list_moves(const Thing *thing, uint8_t *configuration, int spot, Moves *moves) {
    const Row *end, *row = rows_from((const Table *)thing, state_in(configuration), spot, &end);
    for (; row < end; row++) {
        memcpy(configuration, &row->next, sizeof row->next);
        offer(moves, row->to);
    }
}

static bool is_finished(const Thing *thing, const uint8_t *configuration) {
    return ((const Table *)thing)->finished.at[state_in(configuration)];
}

Table *new_table(int n_ports, int n_places) {
    static const uint8_t state_zero[sizeof(int)];
    Table *table = NEW(Table, 1);
    table->thing = (Thing){list_moves, is_finished, n_ports, n_places, sizeof(int), state_zero};
    table->rows.at = NEW(Row, 0);
    return table;
}
