/* What the commands of gadgetry-cli share. */
#pragma once

#include "formats/gdg-import.h"
#include "verify/gdg-verdict.h"

#include <stdio.h>

typedef enum
{
  GDG_EXIT_DONE,
  GDG_EXIT_FAILS,
  GDG_EXIT_BAD_INPUT,
  GDG_EXIT_LIMIT
} GdgExit;

typedef struct
{
  GStrv arguments;             /* the file, then the items */
  const char *rules, *output;  /* as given */
  const char *output_checksum; /* of the output file, from before the input was read */
  char *file_name;
  GdgModel *model;
  GdgCache *cache;
  GdgRun *run;
  GString *out;     /* for standard output, once the progress line is gone */
  GdgLimits limits; /* as given */
  gint64 began;
} GdgCommand;

/* Options take file names and not strings, so that names in any script get through in any locale.
 * Their values are thus as typed, in no particular encoding. */
#define GDG_VALUE(name, variable, help, sample)                                                    \
  {                                                                                                \
    name, 0, 0, G_OPTION_ARG_FILENAME, &(variable), help, sample                                   \
  }
#define GDG_LIST(name, variable, help, sample)                                                     \
  {                                                                                                \
    name, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &(variable), help, sample                             \
  }
#define GDG_FLAG(name, variable, help)                                                             \
  {                                                                                                \
    name, 0, 0, G_OPTION_ARG_NONE, &(variable), help, NULL                                         \
  }
#define GDG_OUTPUT(variable, help)                                                                 \
  {                                                                                                \
    "output", 'o', 0, G_OPTION_ARG_FILENAME, &(variable), help, N_ ("FILE")                        \
  }

/* What the file of one command gives to main.c. */
typedef struct
{
  const char *name, *summary;
  const GOptionEntry *entries;
  GdgExit (*run) (GdgCommand *self);

  /* Optional: those of its options' variables that bear on the reading of the file. */
  char **output;
  char **names[3]; /* these and the list are put into the form that the project's names have */
  GStrv *name_list;
  char **takes_rules; /* with this option, --rules is not for the file */
} GdgVerb;

extern const GdgVerb gdg_verb_synth, gdg_verb_verify, gdg_verb_export, gdg_verb_solve,
    gdg_verb_play, gdg_verb_build, gdg_verb_certify, gdg_verb_search, gdg_verb_shrink;

/* Writes a line to standard error. */
void gdg_cli_complain (const char *format, ...) G_GNUC_PRINTF (1, 2);
void gdg_command_warn (const GdgCommand *self, const GPtrArray *warnings);
/* Reports @error against the file, and returns the status that it calls for. */
GdgExit gdg_command_fail (const GdgCommand *self, const GError *error);

/* The same for an error in working out @unit. */
GdgExit gdg_command_fail_on (const GdgCommand *self, const GdgUnit *unit, const GError *error);

/* The only item, not counting the game of a lone grid; NULL if there are more. */
const GdgUnit *gdg_command_find_only_unit (const GdgCommand *self);
/* The item named on the command line, or the only one. */
const GdgUnit *gdg_command_get_unit (const GdgCommand *self, GError **error);
/* Reports the faults that @units or their parts have, or with NULL all in the project, and warns
 * of the others. Returns whether there were none of the first kind. */
gboolean gdg_command_check_units (const GdgCommand *self, const GdgUnit *const *units,
                                  guint n_units, gboolean judges_claims);
/* The one item named, if it can be worked out. Otherwise NULL, having reported the bad input. */
const GdgUnit *gdg_command_require_unit (const GdgCommand *self);

/* Whether the output can be written, and may be: only a project may replace the input, and only if
 * that is one. Call it before the long work. */
gboolean gdg_command_check_output (const GdgCommand *self, gboolean is_project, GError **error);
/* Writes the project with @item, or adds @item to the output if that has changed meanwhile. Returns
 * it under the name that it got. On failure, writes it elsewhere, reports that and returns NULL. */
GdgItem *gdg_command_save_item (const GdgCommand *self, GdgItem *item, const GdgUnit *after);

/* Leaves *@value alone if @text is NULL. */
gboolean gdg_cli_parse_number (const char *option, const char *text, guint64 low, guint64 high,
                               guint64 *value, GError **error);
gboolean gdg_cli_parse_terminal (const GdgAlphabet *alphabet, const char *name, guint16 *terminal,
                                 GError **error);
/* As in "A->B, B->A". */
GArray *gdg_cli_parse_sequence (const GdgAlphabet *alphabet, const char *text, GError **error);

/* Pads to @width columns of a terminal, with control characters made visible. */
void gdg_cli_append_cell (GString *out, const char *text, guint width);
void gdg_cli_print_line (GString *out, const char *indent, const char *text);
guint gdg_cli_measure (const char *text);

/* Shows the run's progress on standard error until stopped, if that is a terminal. */
void gdg_progress_start (GdgRun *run);
void gdg_progress_stop (void);
/* Prints a line to standard error without garbling the progress. */
void gdg_progress_print (const char *line);

/* Until stopped, ends the process if it runs well past --timeout or --max-memory. */
void gdg_watchdog_start (const GdgCommand *command);
void gdg_watchdog_stop (void);
