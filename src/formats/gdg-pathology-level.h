/* Pathology's signs, which Psychopath and thinky.gg's records use too. */
#pragma once

#include "formats/gdg-level.h"

extern const GdgSigns gdg_pathology_signs;

/* The level gets a ring of wall round it. Warnings are added to those of @rows. */
GdgGrid *gdg_pathology_read (GdgRows *rows, const GdgGame *game, GError **error);
