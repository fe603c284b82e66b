/* The panes in which the agent moves: by the keys, along a witness, or on a slide. */
#pragma once

#include "app/widgets/gdg-pane.h"
#include "draw/film/gdg-film.h"
#include "draw/scene/gdg-scene.h"
#include "verify/traces/gdg-cue.h"

#define GDG_TYPE_PLAY_PANE (gdg_play_pane_get_type ())
G_DECLARE_FINAL_TYPE (GdgPlayPane, gdg_play_pane, GDG, PLAY_PANE, GdgPane)
gboolean gdg_play_pane_start (GdgPlayPane *self, GError **error);
GdgScene *gdg_play_pane_get_scene (GdgPlayPane *self);

#define GDG_TYPE_WITNESS_PANE (gdg_witness_pane_get_type ())
G_DECLARE_FINAL_TYPE (GdgWitnessPane, gdg_witness_pane, GDG, WITNESS_PANE, GdgPane)
void gdg_witness_pane_stop (GdgWitnessPane *self);
GdgScene *gdg_witness_pane_get_scene (GdgWitnessPane *self);
GdgFilm *gdg_witness_pane_get_film (GdgWitnessPane *self);

#define GDG_TYPE_PRESENTATION (gdg_presentation_get_type ())
G_DECLARE_FINAL_TYPE (GdgPresentation, gdg_presentation, GDG, PRESENTATION, GdgPane)
/* To the slide of the selected item, even if that has none in the deck. */
void gdg_presentation_go_to_selection (GdgPresentation *self);
GdgScene *gdg_presentation_get_scene (GdgPresentation *self);

/* What there is to play on an item's slide. Cues for its traversals, the most telling first.
 * Without a gadget in @verdict, which may be NULL, they are routes from port to port, which may
 * prove impossible. */
GPtrArray *gdg_repertoire_list_traversals (const GdgUnit *unit, const GdgVerdict *verdict,
                                           GdgView view);

/* Its counterexample, or else a way to break it. NULL if there is neither. */
GdgCue *gdg_repertoire_find_failure (const GdgVerdict *verdict);
