/* Joined rooms form clusters, each listed breadth first, so that a room hangs on an earlier one by
 * one joint. That fixes its place but for a mirroring, so trying both at every joint misses no
 * arrangement. The mirroring of a planar embedding nearly always fits, and goes first. Otherwise a
 * backtracking search drops each choice as soon as the rooms so far clash, or the other wires would
 * have to cross. */
#include "verify/audit/gdg-fitting.h"

#include "verify/model/gdg-planarity.h"

#include <glib/gi18n.h>

typedef enum
{
  FLIP_NO = 1,
  FLIP_YES = 2,
  FLIP_EITHER = FLIP_NO | FLIP_YES
} Flips;

typedef struct
{
  guint end; /* the room's own; GDG_NONE for the first of a cluster */
  guint first_of_cluster;
  Flips flips; /* against the room that it hangs on */
} Joint;

typedef struct
{
  GdgFitting *result;
  GdgAssemblyPlan plan;
  const GdgWiring *wiring;
  GdgRun *run;
  guint *rooms;
  Joint *joints; /* alongside the rooms */
  guint n_rooms;
  gboolean is_planar;
  guint furthest; /* the room at which the fault in the result turned up */
} Fitter;

static void
list_clusters (Fitter *self)
{
  const GdgWiring *wiring = self->wiring;
  g_autofree guint8 *is_listed = g_new0 (guint8, wiring->n_parts + 1);

  for (guint seed = 0, done = 0; seed < wiring->n_ends; seed++)
    {
      guint first = self->n_rooms;

      if (self->plan.roles[seed] != GDG_PORT_JOINED || is_listed[wiring->ends[seed].part])
        continue;
      is_listed[wiring->ends[seed].part] = TRUE;
      self->rooms[self->n_rooms] = wiring->ends[seed].part;
      self->joints[self->n_rooms++] = (Joint){ GDG_NONE, first, FLIP_NO };
      for (; done < self->n_rooms; done++)
        for (guint end = wiring->first_end[self->rooms[done]];
             end < wiring->first_end[self->rooms[done] + 1]; end++)
          {
            guint other = gdg_wiring_find_opposite (wiring, end);

            if (self->plan.roles[end] != GDG_PORT_JOINED || is_listed[wiring->ends[other].part])
              continue;
            g_assert (gdg_flat_grid_at (self->plan.flat, other) != NULL);
            is_listed[wiring->ends[other].part] = TRUE;
            self->rooms[self->n_rooms] = wiring->ends[other].part;
            self->joints[self->n_rooms++] = (Joint){ other, first, FLIP_EITHER };
          }
    }
}

static guint
find_support (const Fitter *self, guint index)
{
  return self->wiring->ends[gdg_wiring_find_opposite (self->wiring, self->joints[index].end)].part;
}

static gboolean
ends_cluster (const Fitter *self, guint index)
{
  return index + 1 == self->n_rooms || self->joints[index + 1].end == GDG_NONE;
}

static void
stand (const Fitter *self, guint index, gboolean flipped)
{
  GdgPlace *places = self->result->places;
  guint end = self->joints[index].end;

  if (end == GDG_NONE)
    return;

  GdgPlace support = places[find_support (self, index)];
  places[self->rooms[index]] = gdg_assembly_place_facing (
      self->plan.flat, end, gdg_pose_is_mirrored (support.pose) != flipped,
      gdg_wiring_find_opposite (self->wiring, end), support);
}

static void
note_fault (Fitter *self, guint index, GdgMisfit misfit)
{
  if (self->result->misfit.kind == GDG_MISFIT_TOO_LARGE
      || (index <= self->furthest && misfit.kind != GDG_MISFIT_TOO_LARGE))
    return;
  self->furthest = index;
  self->result->misfit = misfit;
  self->result->end = misfit.kind == GDG_MISFIT_NOT_FACING ? misfit.end : self->joints[index].end;
}

static gboolean
rooms_fit (Fitter *self, guint index, const guint *rooms, guint n_rooms, gboolean is_complete)
{
  g_auto (GdgAssembly) assembly = { 0 };

  self->plan.rooms = rooms;
  self->plan.n_rooms = n_rooms;
  self->plan.is_complete = is_complete;
  gdg_assembly_init (&assembly, &self->plan);
  self->plan.rooms = NULL;
  if (assembly.grid == NULL)
    note_fault (self, index, assembly.misfit);
  return assembly.grid != NULL;
}

static gboolean
cluster_fits_up_to (Fitter *self, guint index)
{
  guint first = self->joints[index].first_of_cluster;

  return rooms_fit (self, index, self->rooms + first, index + 1 - first,
                    ends_cluster (self, index));
}

/* Rooms whose joints are decided are one wheel, with their other ports round it. */
static gboolean
stays_planar (Fitter *self, guint index)
{
  const GdgWiring *wiring = self->wiring;
  g_autofree guint8 *backwards = g_new0 (guint8, wiring->n_parts + 1);
  g_autofree guint8 *is_fused = g_new0 (guint8, wiring->n_ends);
  g_autofree guint *next_end = g_new0 (guint, wiring->n_ends);

  for (guint i = 0; i < self->n_rooms; i++)
    if (self->joints[i].end != GDG_NONE && self->joints[i].flips != FLIP_EITHER)
      {
        backwards[self->rooms[i]] =
            backwards[find_support (self, i)] != (self->joints[i].flips == FLIP_YES);
        is_fused[self->joints[i].end] = TRUE;
        is_fused[gdg_wiring_find_opposite (wiring, self->joints[i].end)] = TRUE;
      }
  for (guint end = 0; end < wiring->n_ends; end++)
    {
      next_end[end] = GDG_NONE;
      for (guint at = end; !is_fused[end]; at = gdg_wiring_find_opposite (wiring, next_end[end]))
        {
          next_end[end] = gdg_wiring_next_end (
              wiring, at, backwards[MIN (wiring->ends[at].part, wiring->n_parts)]);
          if (!is_fused[next_end[end]])
            break;
        }
    }
  if (!self->is_planar || gdg_wheels_are_planar (wiring, next_end))
    return TRUE;
  note_fault (self, index, (GdgMisfit){ GDG_MISFIT_NONE, GDG_NONE });
  return FALSE;
}

static gboolean
try_embedding (Fitter *self)
{
  g_auto (GdgEmbedding) embedding = { 0 };

  gdg_embedding_init (&embedding, self->wiring);
  self->is_planar = embedding.is_planar;
  for (guint i = 0; self->is_planar && i < self->n_rooms; i++)
    {
      if (self->joints[i].end != GDG_NONE)
        stand (self, i,
               embedding.mirrored[self->rooms[i]] != embedding.mirrored[find_support (self, i)]);
      if (ends_cluster (self, i) && !cluster_fits_up_to (self, i))
        return FALSE;
    }
  return self->is_planar;
}

/* Rules out what two rooms alone show to be impossible, which spares the search most dead ends. */
static gboolean
narrow_flips (Fitter *self)
{
  for (guint i = 0; i < self->n_rooms && gdg_run_poll (self->run); i++)
    {
      Joint *joint = &self->joints[i];

      if (joint->end == GDG_NONE)
        continue;
      self->furthest = 0;
      for (Flips flip = FLIP_NO; flip <= FLIP_YES; flip++)
        {
          stand (self, i, flip == FLIP_YES);
          if (!rooms_fit (self, i, (guint[]){ find_support (self, i), self->rooms[i] }, 2, FALSE))
            joint->flips &= ~flip;
        }
      self->furthest = joint->flips != 0 ? 0 : i;
      if (joint->flips == 0 || (joint->flips != FLIP_EITHER && !stays_planar (self, i)))
        return FALSE;
    }
  return TRUE;
}

/* Stands the rooms from @index to before @end. The joints are left as they were. */
static gboolean
search (Fitter *self, guint index, guint end)
{
  if (index == end)
    return TRUE;
  if (self->joints[index].end == GDG_NONE)
    return search (self, index + 1, end);

  Flips allowed = self->joints[index].flips;
  gboolean found = FALSE;
  for (Flips flip = FLIP_NO; flip <= FLIP_YES && !found && gdg_run_poll (self->run); flip++)
    if ((allowed & flip) != 0)
      {
        self->joints[index].flips = flip;
        stand (self, index, flip == FLIP_YES);
        found = cluster_fits_up_to (self, index)
                && (allowed != FLIP_EITHER || stays_planar (self, index))
                && search (self, index + 1, end);
      }
  self->joints[index].flips = allowed;
  return found;
}

/* Each cluster goes alone first, or one that cannot fit would be tried with all the others. */
static gboolean
try_everything (Fitter *self)
{
  if (!narrow_flips (self))
    return FALSE;
  for (guint i = 0; i < self->n_rooms; i++)
    {
      self->furthest = 0;
      if (ends_cluster (self, i) && !search (self, self->joints[i].first_of_cluster, i + 1))
        return FALSE;
    }
  self->furthest = 0;
  return search (self, 0, self->n_rooms);
}

gboolean
gdg_fitting_init (GdgFitting *self, const GdgFlat *flat, const GdgPortRole *roles, GdgRules rules,
                  GdgRun *run, GError **error)
{
  guint n_parts = flat->wiring->n_parts;
  g_autofree guint *rooms = g_new0 (guint, n_parts + 1);
  g_autofree Joint *joints = g_new0 (Joint, n_parts + 1);

  *self = (GdgFitting){ .places = g_new0 (GdgPlace, n_parts + 1) };

  Fitter fitter = { self,  { flat, roles, self->places, .rules = rules }, flat->wiring, run, rooms,
                    joints };
  list_clusters (&fitter);
  self->fits = fitter.n_rooms == 0 || try_embedding (&fitter) || try_everything (&fitter);
  if (self->fits || self->misfit.kind != GDG_MISFIT_TOO_LARGE)
    return gdg_run_check (run, error);
  g_set_error_literal (error, GDG_ERROR, GDG_ERROR_LIMIT,
                       _ ("The rooms that must stand face to face cover too large an area."));
  return FALSE;
}

void
gdg_fitting_clear (GdgFitting *self)
{
  g_clear_pointer (&self->places, g_free);
}
