#pragma once

#include "app/widgets/gdg-pane.h"
#include "draw/film/gdg-film.h"

#define GDG_TYPE_WITNESS_PANE (gdg_witness_pane_get_type ())
G_DECLARE_FINAL_TYPE (GdgWitnessPane, gdg_witness_pane, GDG, WITNESS_PANE, GdgPane)
void gdg_witness_pane_stop (GdgWitnessPane *self);
GdgScene *gdg_witness_pane_get_scene (GdgWitnessPane *self);
GdgFilm *gdg_witness_pane_get_film (GdgWitnessPane *self);
