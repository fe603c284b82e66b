/* A grid under a scripted game as a construction. It takes no shortcut: every move is played.
 * Its actions are read with gdg_room_read_action(). */
#pragma once

#include "engine/gdg-construction.h"
#include "grid/gdg-grid.h"

/* What its escapes stand for. The first kinds have one for each port. */
typedef enum
{
  GDG_LEAK_ESCAPE,    /* a move changes the port's cell, and is not taken */
  GDG_LEAK_HALLWAY,   /* a move there would go otherwise with a hallway outside */
  GDG_LEAK_CROWD,     /* one of several players stands there, and could walk out alone */
  GDG_LEAK_RING,      /* a move beside the ring, inside or out, would go otherwise in a level */
  GDG_LEAK_CONDITION, /* it meets or spoils a win condition that the gadget leaves out */
} GdgLeak;

/* @index is that of the port or of the win condition, and 0 for the ring. */
guint gdg_leak_get_escape (GdgLeak leak, guint index, guint n_ports);
GdgLeak gdg_leak_from_escape (guint escape, guint n_ports, guint *index);

/* @grid must be valid. Exploring the room fails its run if a “win” command fires, or if a move
 * meets a limit. */
GdgConstruction *gdg_scripted_room_new (const GdgGrid *grid, GdgRun *run, GError **error);

/* A level, which has no ports, is never a gadget that is broken. */
gboolean gdg_scripted_room_can_be_unfinished (const GdgGrid *grid);

/* The grid as it looks in @state. */
GdgGrid *gdg_scripted_room_to_grid (const GdgConstruction *room, const GdgWord *state);

/* Whether, as it starts, it does no more for the win conditions than a hallway does. */
gboolean gdg_scripted_room_starts_neutral (const GdgConstruction *room);
