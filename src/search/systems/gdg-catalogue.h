/* Every way to put a part down: in each of its start states, by each port, mirrored or not. */
#pragma once

#include "base/gdg-store.h"
#include "search/gdg-search.h"

#define GDG_MAX_PART_PORTS 16
#define GDG_MAX_PART_STATES 1024

typedef struct
{
  guint16 state_change; /* to be combined by exclusive or, as is the mode's */
  guint8 exit, mode, mode_change;
} GdgPassage;

/* A behaviour, with the ports numbered clockwise and state 0 as the start. */
typedef struct
{
  guint n_ports, state_bits;
  guint32 *first;  /* by state and entry: where its passages begin, and one past the last */
  guint32 *usable; /* by state: the ports that have a passage, as bits */
  GdgPassage *passages;
} GdgForm;

typedef struct
{
  const GdgUnit *unit;
  const char *start; /* NULL for its own */
  guint root;        /* the port of the unit that is port 0 of the form */
  gboolean mirrored;
  const GdgForm *form;
  guint first_start, n_starts; /* the stances of the same unit and pose, which lie together */
} GdgStance;

/* A half turn or a reflection of a ring of ports. */
typedef struct
{
  gboolean reflects;
  guint offset;         /* where port 0 goes */
  gboolean keeps_start; /* otherwise the image is the same gadget in another state */
} GdgSymmetry;

typedef struct
{
  GArray *stances;    /* GdgStance */
  GArray *openers;    /* indices of stances with distinct forms, that can be entered by port 0 */
  GArray *symmetries; /* GdgSymmetry, of the target */
  GPtrArray *forms;
} GdgCatalogue;

/* The search must have begun. */
gboolean gdg_catalogue_init (GdgCatalogue *self, GdgSearch *search, const GdgUnit *const *parts,
                             guint n_parts, GError **error);
void gdg_catalogue_clear (GdgCatalogue *self);

/* The stance of the same unit and start that is seen from @port of @stance's form. */
const GdgStance *gdg_stance_turn (const GdgStance *stance, guint port, gboolean mirror);

/* Adds a copy of its unit, in its start, to @system. */
GdgPart *gdg_stance_add_part (const GdgStance *stance, GdgItem *system);

GDG_DEFINE_ELEMENT (gdg_catalogue_get, GdgCatalogue, stances, const GdgStance)

/* The port of the unit that is @port of the form. */
static inline guint
gdg_stance_get_port (const GdgStance *self, guint port)
{
  guint count = self->form->n_ports;

  return (self->mirrored ? self->root + count - port : self->root + port) % count;
}

static inline guint
gdg_symmetry_apply (GdgSymmetry symmetry, guint port, guint n_ports)
{
  return (symmetry.reflects ? symmetry.offset + n_ports - port : symmetry.offset + port) % n_ports;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgCatalogue, gdg_catalogue_clear)
