/* Broken and checked states, and both kinds of post-selection. */
#pragma once

#include "engine/gdg-automaton.h"

typedef enum
{
  GDG_STATE_PLAIN,
  GDG_STATE_BROKEN,
  GDG_STATE_CHECKED
} GdgStateMark;

/* Why something is not checkable. */
typedef enum
{
  GDG_FLAW_NONE,
  GDG_FLAW_START_BROKEN,
  GDG_FLAW_CHECK_NOT_OFFERED, /* the last traversal, the check, is refused for now */
  GDG_FLAW_STRAY_EXIT,        /* the last traversal leaves by the check's exit */
  GDG_FLAW_GOES_ON,           /* the last traversal is possible after the check */
  GDG_FLAW_CHECK_PORT_USED,   /* the last traversal touches a check port and does no harm */
  GDG_FLAW_MENDED,            /* the last traversal leads from a broken state to a good one */
} GdgFlaw;

typedef struct
{
  GdgAutomaton *whole;
  guint8 *marks; /* a GdgStateMark for each state of `whole` */
  GdgAutomaton *selected;
  GdgFlaw flaw;
  GArray *evidence; /* a shortest sequence over `whole` that shows the flaw */
} GdgPostselection;

/* Post-selects by the check path from port @entry to port @exit. `whole` is @gadget with a dead
 * broken state told apart from the checked one. */
gboolean gdg_postselect_by_path (GdgPostselection *self, GdgAutomaton *gadget, guint entry,
                                 guint exit, GdgRun *run, GError **error);

/* Keeps the terminals of @kept and the states that allow @sequence; the rest are broken. */
gboolean gdg_postselect_by_sequence (GdgPostselection *self, GdgAutomaton *gadget,
                                     const GArray *sequence, GdgAlphabet *kept, GdgRun *run,
                                     GError **error);

/* Drops the states from which no finished one can be reached. The other two do that as well. */
gboolean gdg_postselect_by_finishing (GdgPostselection *self, GdgAutomaton *gadget, GdgRun *run,
                                      GError **error);

/* @alphabet without the two ports of a check path. */
GdgAlphabet *gdg_alphabet_drop_check (const GdgAlphabet *alphabet, guint entry, guint exit);

void gdg_postselection_clear (GdgPostselection *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgPostselection, gdg_postselection_clear)
