/* The projects that are built into the programs, and the known gadgets among them. */
#pragma once

#include "engine/gdg-automaton.h"
#include "verify/model/gdg-model.h"

/* A file from data/examples, or NULL. */
GdgProject *gdg_library_load_example (const char *file_name);

/* The source of a game from data/games, such as "ice"; or NULL. */
char *gdg_library_load_game (const char *name);

/* The known gadgets. The model lives as long as the process. */
const GdgModel *gdg_library_get (void);
/* The gadget of one of its units. */
const GdgAutomaton *gdg_library_get_gadget (const GdgUnit *known);

/* A sentence that names the known gadget which @gadget is, up to the names of its ports and the
 * choice of start state, or NULL. @unit is what the gadget was made from. */
char *gdg_library_recognise (const GdgAutomaton *gadget, const GdgUnit *unit);
