#include "check.h"

int n_modes;

void offer(Moves *moves, int spot) {
    Key before = moves->configurations.keys.at[moves->from];
    int configuration = moves->from;
    if (memcmp(moves->changed, before.bytes, before.size) != 0) {
        configuration = number(&moves->configurations, moves->changed, before.size);
        memcpy(moves->changed, before.bytes, before.size);
    }
    APPEND(moves->to, (Position){configuration, spot});
}
