/* Tries several arrangements, each with more room until its wires need not cross, and keeps the
 * tidiest. */
#include "draw/schematic/gdg-schematic-layout.h"

#include "draw/schematic/gdg-layout-stages.h"
#include "draw/schematic/gdg-part-placement.h"

#include <glib/gi18n.h>

#define MAX_DRAWN_PARTS 1500
#define MAX_LATTICE_POINTS 1500000
#define PARTS_TO_SPEND 130
#define MAX_TRIES 12
#define N_GAPS_FOR_MANY 2
#define MAX_SEARCHED_ENDS 200
#define MAX_SLIDE 5
#define MAX_STRAIGHTENED_ENDS 64

static const int gaps[] = { 3, 5, 8, 12, 20 };

typedef struct
{
  GdgModel *model;
  const GdgUnit *unit;
  GdgEmbedding embedding;
  GCancellable *cancellable;
  GdgSchematic *best;
} Contest;

static GdgSchematic *
schematic_new (const Contest *contest, const GdgSchematic *like)
{
  GdgSchematic *self = gdg_schematic_new_blank (contest->model, contest->unit, &contest->embedding);

  if (like == NULL)
    return self;
  memcpy (self->parts, like->parts,
          gdg_unit_get_wiring (self->unit)->n_parts * sizeof (GdgPlacedPart));
  memcpy (self->pins, like->pins, gdg_unit_get_wiring (self->unit)->n_ends * sizeof (GdgPin));
  return self;
}

static gboolean
follows_embedding (const Contest *contest, const GdgSchematic *placed)
{
  for (guint i = 0; contest->embedding.is_planar && i < contest->unit->n_parts; i++)
    if (gdg_unit_get_wiring (contest->unit)->parts[i]->n_ports >= 3
        && gdg_pose_is_mirrored (placed->parts[i].place.pose) != contest->embedding.mirrored[i])
      return FALSE;
  return contest->embedding.is_planar;
}

/* Short wires, and a figure that need not shrink much to fit a slide. */
static double
rate (const GdgSchematic *self)
{
  return 1e6 * self->n_crossings + self->cost
         + 8 * MAX (self->frame.width, 1.3 * self->frame.height);
}

/* Returns the crossings, or GDG_NONE if it could not be drawn. */
static guint
submit (Contest *contest, const GdgSchematic *placed, int margin, gboolean guided)
{
  g_autoptr (GdgSchematic) entry = schematic_new (contest, placed);
  GdgArea extent = gdg_schematic_get_extent (placed);

  if ((gint64) (extent.width + 2 * margin) * (extent.height + 2 * margin) > MAX_LATTICE_POINTS
      || g_cancellable_is_cancelled (contest->cancellable))
    return GDG_NONE;
  gdg_schematic_place_frame (entry, margin);
  gdg_schematic_route (entry, guided ? &contest->embedding : NULL, guided ? margin / 2 : 0,
                       contest->cancellable);
  if (contest->best == NULL || rate (entry) < rate (contest->best))
    {
      g_clear_pointer (&contest->best, gdg_schematic_unref);
      contest->best = gdg_schematic_ref (entry);
    }
  return entry->n_crossings;
}

/* Returns whether more room could still help. */
static gboolean
enter (Contest *contest, const GdgSchematic *placed, int margin)
{
  for (gboolean guided = FALSE; guided <= follows_embedding (contest, placed); guided++)
    {
      guint crossings = submit (contest, placed, margin, guided);

      if (crossings == 0 || crossings == GDG_NONE)
        return FALSE;
    }
  g_assert (contest->best != NULL);
  return margin < gaps[1] || (contest->embedding.is_planar && contest->best->n_crossings > 0);
}

/* Parts without a position fill in round those that have one. */
static void
enter_saved (Contest *contest)
{
  g_autoptr (GdgSchematic) placed = schematic_new (contest, NULL);
  const GdgItem *item = contest->unit->item;
  g_autofree guint *done = g_new (guint, contest->unit->n_parts + 1);
  guint n_done = 0;

  for (guint i = 0; i < contest->unit->n_parts; i++)
    if (gdg_item_part (item, i)->is_placed)
      {
        gdg_schematic_place_part (placed, i, gdg_item_part (item, i)->place);
        done[n_done++] = i;
      }
  for (guint i = 0; i < contest->unit->n_parts; i++)
    if (!gdg_item_part (item, i)->is_placed)
      {
        gdg_schematic_place_among (placed, i, done, n_done, gaps[1]);
        done[n_done++] = i;
      }
  gdg_schematic_face_block_wires (placed, gaps[0]);
  if (!enter (contest, placed, gaps[0]))
    return;

  /* The frame should hold still while the author wires, so it grows only to end all crossings. */
  g_autoptr (GdgSchematic) tight = gdg_schematic_ref (contest->best);
  if (enter (contest, placed, gaps[1]))
    enter (contest, placed, gaps[2]);
  if (contest->best->n_crossings > 0)
    {
      gdg_schematic_unref (contest->best);
      contest->best = g_steal_pointer (&tight);
    }
}

static void
enter_automatic (Contest *contest)
{
  g_autoptr (GdgSchematic) placed = schematic_new (contest, NULL);
  gboolean has_few = contest->unit->n_parts <= GDG_FEW_PARTS;
  guint n_tries = has_few ? MIN (PARTS_TO_SPEND / contest->unit->n_parts, MAX_TRIES) : 1;

  for (guint32 seed = 0; seed < n_tries && !g_cancellable_is_cancelled (contest->cancellable);
       seed++)
    {
      g_autofree GdgSlot *slots = gdg_schematic_find_slots (
          placed, seed % 2 == 0 ? contest->embedding.mirrored : NULL, seed);
      gboolean needs_room = TRUE;

      for (gsize i = 0; needs_room && i < (has_few ? G_N_ELEMENTS (gaps) : N_GAPS_FOR_MANY); i++)
        {
          gdg_schematic_apply_slots (placed, slots, gaps[i]);
          gdg_schematic_face_block_wires (placed, gaps[i]);
          needs_room =
              enter (contest, placed, gaps[i]) && (i == 0 || follows_embedding (contest, placed));
        }
    }
}

/* The search walks round a hallway for each of its ends, which takes too long for a huge one. */
static gboolean
has_huge_hallway (const GdgWiring *wiring)
{
  for (guint hallway = 0; hallway < wiring->n_hallways; hallway++)
    if (gdg_wiring_count_members (wiring, hallway) > MAX_SEARCHED_ENDS)
      return TRUE;
  return FALSE;
}

static void
comb_if_crossed (Contest *contest)
{
  if (!contest->embedding.is_planar || (contest->best != NULL && contest->best->n_crossings == 0))
    return;
  g_clear_pointer (&contest->best, gdg_schematic_unref);
  contest->best = schematic_new (contest, NULL);
  gdg_schematic_comb (contest->best, &contest->embedding);
}

/* Slides a part a little to line a pin up with the one that it faces, if that is any tidier. */
static void
try_lining_up (Contest *contest, guint end, guint other)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (contest->unit);
  guint part = wiring->ends[end].part;
  GdgPin pin = contest->best->pins[end], facing = contest->best->pins[other];
  GdgCell slide = { pin.out % 2 == 0 ? facing.at.x - pin.at.x : 0,
                    pin.out % 2 == 1 ? facing.at.y - pin.at.y : 0 };

  if (part == GDG_OUTER || wiring->ends[other].part == GDG_OUTER
      || pin.out != gdg_direction_opposite (facing.out) || slide.x + slide.y == 0
      || ABS (slide.x + slide.y) > MAX_SLIDE)
    return;

  g_autoptr (GdgSchematic) placed = schematic_new (contest, contest->best);
  GdgPlace place = placed->parts[part].place;
  gdg_schematic_place_part (placed, part,
                            (GdgPlace){ place.x + slide.x, place.y + slide.y, place.pose });
  if (gdg_schematic_has_room (placed, part))
    enter (contest, placed, gdg_schematic_get_extent (contest->best).x - contest->best->frame.x);
}

static void
straighten_wires (Contest *contest)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (contest->unit);

  for (guint end = 0; end < wiring->n_ends; end++)
    {
      guint hallway = wiring->ends[end].hallway;

      for (guint i = wiring->first_member[hallway]; i < wiring->first_member[hallway + 1]; i++)
        try_lining_up (contest, end, wiring->members[i]);
    }
}

GdgSchematic *
gdg_schematic_lay_out (GdgModel *model, const GdgUnit *unit, GCancellable *cancellable,
                       GError **error)
{
  Contest contest = { .model = model, .unit = unit, .cancellable = cancellable };
  gboolean has_positions = unit->n_parts == 0;

  for (guint i = 0; i < unit->n_parts; i++)
    has_positions |= gdg_item_part (unit->item, i)->is_placed;
  if (unit->n_parts <= MAX_DRAWN_PARTS)
    {
      gdg_embedding_init (&contest.embedding, gdg_unit_get_wiring (unit));
      if (has_positions)
        enter_saved (&contest);
      if (contest.best == NULL && unit->n_parts > 0)
        {
          if (!contest.embedding.is_planar || !has_huge_hallway (gdg_unit_get_wiring (unit)))
            enter_automatic (&contest);

          if (contest.best != NULL && gdg_unit_get_wiring (unit)->n_ends <= MAX_STRAIGHTENED_ENDS)
            straighten_wires (&contest);
          comb_if_crossed (&contest);
        }
      gdg_embedding_clear (&contest.embedding);
    }
  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    g_clear_pointer (&contest.best, gdg_schematic_unref);
  else if (contest.best == NULL)
    gdg_fail (error, _ ("The system is too large to draw."));
  return contest.best;
}
