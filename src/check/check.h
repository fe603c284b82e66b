/* gadgetry-check reads a certificate, and believes none of it. docs/certificates.md has the format
 * and the argument. Build it with
 *
 *     cc -O2 -o gadgetry-check *.c
 *
 * Read the files in the order in which they come below: each uses only those before it. What the
 * certificate defines is needed to the end, and so is never freed. */
#ifndef CHECK_H
#define CHECK_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* support.c: lists, sets and giving up. */

enum { ACCEPTED, REJECTED, UNREADABLE, TOO_LARGE };
enum { NONE = -1 };

#define LIST(type)                                                                                 \
    struct {                                                                                       \
        type *at;                                                                                  \
        int n, room;                                                                               \
    }
#define APPEND(list, ...)                                                                          \
    ((list).at = grow((list).at, (list).n, &(list).room, sizeof *(list).at),                       \
     (list).at[(list).n] = (__VA_ARGS__), (list).n++)
#define NEW(type, count) ((type *)allocate((size_t)(count) * sizeof(type)))

typedef LIST(int) Ints;
typedef struct {
    void *bytes;
    size_t size;
} Key;
/* Numbers its members from 0, as they come. */
typedef struct {
    LIST(Key) keys;
    int *slots, n_slots;
} Set;

_Noreturn void stop(int status, const char *message);
void *allocate(size_t size); /* zeroed */
void *grow(void *array, int count, int *room, size_t size);
int find(const Set *set, const void *bytes, size_t size); /* NONE if it is not there */
int number(Set *set, const void *bytes, size_t size);     /* adds it if it is not there */
void free_set(Set *set);
static inline const char *name_of(const Set *names, int i) { return names->keys.at[i].bytes; }

/* reader.c: lines, words and names. */

void open_certificate(FILE *file);
bool next_line(const char *keyword); /* moves on only if the next line begins with it */
void expect_line(const char *keyword);
char *next_row(void);
bool has_word(void);
char *word(void);
bool is_read_to_the_end(void);
int line_number(void);
int integer(const char *text, int limit); /* from 0 to one below the limit */
char *split(char *text, char separator);  /* ends the text there, and returns the rest or NULL */
int find_name(const Set *names, const char *name);
int known_name(const Set *names, const char *name);
void new_name(Set *names, const char *name);
void new_names(Set *names); /* the rest of the line */
_Noreturn void reject(const char *format, ...);
#define REQUIRE(condition, ...) ((condition) ? (void)0 : reject(__VA_ARGS__))

/* thing.c: a thing has a configuration of `size` bytes, and places, the first being its ports. The
 * agent is at a spot: a place and a mode. After the three modes below come the agent's states. */

enum { WALK, PUSH_IN, PUSH_OUT, FIRST_AGENT_STATE, MAX_MODES = 64, MAX_PLACES = 1 << 24 };
enum { ESCAPED = -1 }; /* the spot after a block has gone where none may */
extern int n_modes;
static inline int spot_at(int place, int mode) { return place * n_modes + mode; }
static inline int place_of(int spot) { return spot / n_modes; }
static inline int mode_of(int spot) { return spot % n_modes; }

typedef struct {
    int configuration, spot;
} Position;
/* The moves from one position. */
typedef struct {
    Set configurations;
    int from;
    uint8_t *changed;
    LIST(Position) to;
} Moves;
typedef struct Thing {
    /* For each move from the spot, changes the configuration and calls offer(), which undoes it. */
    void (*list_moves)(const struct Thing *, uint8_t *configuration, int spot, Moves *);
    bool (*is_finished)(const struct Thing *, const uint8_t *configuration);
    int n_ports, n_places, size;
    const uint8_t *start;
} Thing;
void offer(Moves *moves, int spot);

/* table.c: a thing that is a list of moves. An automaton is a table that has no place but its
 * ports, and at most one move for each state, entry and exit. */

typedef struct {
    int state, from, to, next;
} Row;
typedef struct {
    Thing thing;
    LIST(Row) rows;
    Ints finished; /* by state; state 0 is the start */
} Table;

Table *new_table(int n_ports, int n_places);
void sort_rows(Table *table);
const Row *rows_from(const Table *table, int state, int from, const Row **end);
int follow(const Table *automaton, int state, int from, int to); /* the next state, or NONE */

/* games.c: a thing that is a room. Its places are its doors and then its cells, and its
 * configuration has what lies on each. A block is the set of the ways that it can move. */

enum { NORTH, EAST, SOUTH, WEST, N_WAYS };
enum { EMPTY, PLAIN_BLOCK = 15, HOLE };
typedef enum { PUSH, PUSHPUSH, OPTIONAL_PULL, FORCED_PULL, PATHOLOGY } Game;
typedef struct {
    const char *name;
    Game game;
    int strength;
    bool has_fixed_walls, has_goals;
} Rules;
/* Where a thing meets a hallway, and whether blocks cross there to or from the only other end. */
typedef struct {
    int hallway;
    bool sends, receives;
} End;
typedef struct {
    int next[N_WAYS]; /* places, or NONE for a wall */
    bool is_goal;
    int inward; /* the rest is for a door */
    End end;
    bool is_grid_port, has_room_behind;
} Square;
typedef struct {
    Thing thing;
    Rules rules;
    Square *squares;
} Room;

Rules read_rules(void);
int content_of(const Rules *rules, char tile);
Room *new_room(Rules rules, int n_doors, int n_places);

/* system.c: a thing made of pieces that hallways join. */

typedef struct {
    const Thing *thing; /* NULL once it has been merged into another */
    End *ends;          /* by port */
} Piece;
typedef struct {
    LIST(Piece) pieces;
    LIST(End) outer; /* by port; such an end sends the blocks that come in */
    uint64_t modes;  /* as bits, those in which the agent can use the ports */
} Network;

const Thing *join(const Network *network);

/* search.c: behaviours. */

Table *find_behaviour(const Thing *thing); /* an automaton */
/* Whether two automata allow the same from these states, and the second has each escape. */
bool behave_alike(const Table *first, int state, const Table *second, int other_state);

/* grid.c: walls, and an item that is a grid as a network of rooms. */

enum { BLOCKS_IN = 1, BLOCKS_OUT = 2, MAX_ITEMS = 10000 };
typedef struct {
    Rules rules;
    int width, height;
    char *tiles; /* row by row */
    bool *is_goal, *stands;
    Ints port_cells;
} Grid;
typedef struct Item {
    enum { TABLE, GRID, SYSTEM, POSTSELECTION } kind;
    const char *name;
    int first_line, last_line;
    Set ports;
    int *blocks; /* by port */
    uint64_t modes;
    LIST(struct Item *) parts; /* of a system, or the one of a post-selection */
    Table *table;
    Set places, states; /* the table's */
    Grid grid;
    Network network; /* a system's, with no things */
    Ints sequence;   /* a post-selection's: an entry, an exit, an entry, and so on */

    const Table *behaviour; /* set once, when it is first found or proved */
    bool has_postselection, may_be_unfinished, is_sealed, is_described;
} Item;

void read_grid(Item *item);
Network cut_grid(const Item *item, bool reads_rooms); /* with no rooms read, it is all one */

/* statement.c: the items that a certificate defines, and its claim. */

typedef struct {
    Item *item;
    int check_entry, check_exit; /* ports, or NONE */
} Side;
typedef struct {
    Set agent_states, names;
    LIST(Item *) items;
    Side claim, specification; /* the second may have no item */
} Statement;
extern Statement statement;

void read_statement(void);
Item *read_table(void);
Item *known_item(void);

/* claim.c: an item's behaviour, escapes, post-selection and the claim itself. */

Network network_of(const Item *item, bool reads_rooms);
void check_claim(void);

/* proof.c, sha256.c, report.c and main.c */

void check_proofs(void);
void print_sha256(const uint8_t *bytes, size_t size);
void report(void);

#endif
