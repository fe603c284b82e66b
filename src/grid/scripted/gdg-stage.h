/* A valid scripted grid, loaded for play: as a level, or as a room that the agent enters. */
#pragma once

#include "grid/script/gdg-script-runner.h"
#include "grid/scripted/gdg-scripted-grid.h"

typedef struct
{
  GdgGrid *grid;
  GdgScriptShape shape;
  GdgPlayers players;
  GdgWord *start; /* the position after the rules that run on loading; a room has no player in it */
  gboolean is_level;
  gboolean starts_won;

  GdgAlphabet *alphabet;
  guint port_cells[GDG_N_LETTERS];
  GdgWord *port_plane;
  guint mode_of_form[GDG_MAX_PLAYER_FORMS], form_of_mode[GDG_MAX_PLAYER_FORMS + 1];
} GdgStage;

typedef void (*GdgWarnFunc) (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* @func hears, once each and on any thread, of what is amiss in the moves of any stage. */
void gdg_stage_set_warn_func (GdgWarnFunc func);

GdgStage *gdg_stage_new (const GdgGrid *grid, gboolean as_level, GdgRun *run, GError **error);
void gdg_stage_free (GdgStage *self);

GdgScriptRunner *gdg_stage_make_runner (const GdgStage *self, GdgRun *run);
/* FALSE, with the reason, if the move with @outcome leaves the game's behaviour undefined. */
gboolean gdg_stage_check_outcome (const GdgStage *self, const GdgScriptRunner *runner,
                                  GdgScriptOutcome outcome, GdgRun *run, GError **error);

GdgAgent gdg_stage_get_agent (const GdgStage *self, guint terminal);
/* GDG_NONE if @agent is on no port. */
guint gdg_stage_get_terminal (const GdgStage *self, GdgAgent agent);
/* One bit for each port whose cell is not as at the start. @room has no player in it. */
guint32 gdg_stage_find_escapes (const GdgStage *self, const GdgWord *room);

static inline GdgWord *
gdg_stage_copy_board (const GdgStage *self, const GdgWord *board)
{
  return g_memdup2 (board, self->shape.n_words * sizeof (GdgWord));
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgStage, gdg_stage_free)
