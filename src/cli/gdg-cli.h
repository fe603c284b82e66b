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

/* Strings are as typed, in no particular encoding. */
typedef struct
{
  gboolean json, postselect, buildable;
  char *rules, *threads, *timeout, *max_memory, *input_format;
  char *view, *output, *format, *sequence, *state, *step, *slide, *from, *to;
  char *moves, *name, *seed;
  char *max_parts, *grid, *game, *sketch, *shard;
  GStrv free;
  char *width, *paper, *preamble;
  gboolean no_legend, picture_only;
  GStrv parts;
  GStrv arguments; /* the file, then the items */
} GdgOptions;

typedef struct
{
  const GdgOptions *options;
  char *file_name;
  GdgModel *model;
  GdgCache *cache;
  GdgRun *run;
  GString *out;                /* for standard output, once the progress line is gone */
  const char *output_checksum; /* of the output file, from before the input was read */
  GdgLimits limits;            /* as given */
  gint64 began;
} GdgCommand;

GdgExit gdg_command_synth (GdgCommand *self);
GdgExit gdg_command_verify (GdgCommand *self);
GdgExit gdg_command_export (GdgCommand *self);
GdgExit gdg_command_solve (GdgCommand *self);
GdgExit gdg_command_play (GdgCommand *self);
GdgExit gdg_command_build (GdgCommand *self);
GdgExit gdg_command_certify (GdgCommand *self);
GdgExit gdg_command_search (GdgCommand *self);
GdgExit gdg_command_shrink (GdgCommand *self);

/* Writes a line to standard error. */
void gdg_cli_complain (const char *format, ...) G_GNUC_PRINTF (1, 2);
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

/* Whether @path can be written, and may be: only a project may replace the input, and only if that
 * is one. Call it before the long work. */
gboolean gdg_command_check_output (const GdgCommand *self, const char *path, gboolean is_project,
                                   GError **error);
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
guint gdg_cli_measure (const char *text);

/* Shows the run's progress on standard error until stopped, if that is a terminal. */
void gdg_progress_start (GdgRun *run);
void gdg_progress_stop (void);
/* Prints a line to standard error without garbling the progress. */
void gdg_progress_print (const char *line);

/* Until stopped, ends the process if it runs well past --timeout or --max-memory. */
void gdg_watchdog_start (const GdgCommand *command);
void gdg_watchdog_stop (void);
