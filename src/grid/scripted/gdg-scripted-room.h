/* A grid under a scripted game as a construction. It takes no shortcut: every move is played.
 * Its actions are read with gdg_room_read_action(). */
#pragma once

#include "engine/gdg-construction.h"
#include "grid/gdg-grid.h"

/* Escape number kind * ports + port. */
typedef enum
{
  GDG_LEAK_ESCAPE,  /* a move changes the port's cell, and is not taken */
  GDG_LEAK_HALLWAY, /* a move there would go otherwise with a hallway outside */
  GDG_LEAK_CROWD,   /* one of several players stands there, and could walk out alone */
  GDG_N_LEAKS
} GdgLeak;

/* @grid must be valid. Exploring the room fails its run if a “win” command fires, or if a move
 * meets a limit. */
GdgConstruction *gdg_scripted_room_new (const GdgGrid *grid, GdgRun *run, GError **error);

/* A level, which has no ports, is never a gadget that is broken. */
gboolean gdg_scripted_room_can_be_unfinished (const GdgGrid *grid);

/* The grid as it looks in @state. */
GdgGrid *gdg_scripted_room_to_grid (const GdgConstruction *room, const GdgWord *state);
