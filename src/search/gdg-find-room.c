/* Each thread climbs on its own, and starts afresh from time to time. Where the rooms are few
 * enough, half of its effort goes on trying them all, and where they can be dug, half of the rest
 * on that. Only trying them all can show that there is none. */
#include "search/gdg-find.h"

#include "search/gdg-search-private.h"
#include "search/rooms/gdg-climb.h"
#include "search/rooms/gdg-dig.h"
#include "search/rooms/gdg-enumeration.h"
#include "search/rooms/gdg-mutation.h"
#include "search/rooms/gdg-squeeze.h"

typedef struct
{
  GdgSearch *search;
  const GdgRoomSpace *space;
  GdgEnumeration *enumeration;
  guint max_size;
  GdgDraft *find; /* written by whoever sets the flag */
  atomic_bool has_find, is_exhausted;
} Hunt;

/* Returns whether to go on. */
static gboolean
offer (const GdgDraft *draft, gpointer data)
{
  Hunt *self = data;
  g_autoptr (GdgItem) item = gdg_room_space_make_item (self->space, draft);

  if (gdg_search_offer (self->search, item, gdg_squeeze_rank (self->space, draft))
      && !atomic_exchange (&self->has_find, TRUE))
    gdg_draft_copy (self->find, draft);
  return !self->has_find;
}

static void
show_progress (Hunt *self, const GdgClimb *climb, guint *least_distance)
{
  if (climb->distance >= *least_distance || climb->distance == 0)
    return;

  g_autoptr (GdgItem) item = gdg_room_space_make_item (self->space, climb->nearest);
  *least_distance = climb->distance;
  gdg_search_show_miss (self->search, item, climb->distance);
}

static void
restart (Hunt *self, GdgClimb *climb)
{
  g_autoptr (GdgDraft) draft = gdg_draft_new (0, 0, gdg_draft_area (self->space->start));

  gdg_climb_empty (climb);
  if (self->space->is_free != NULL && gdg_climb_add (climb, self->space->start))
    offer (climb->nearest, self);
  for (guint i = 0; i < CLIMB_SEEDS && climb->judge->is_going && !self->has_find; i++)
    if (gdg_mutate_afresh (draft, self->space, climb->chances) && gdg_climb_add (climb, draft))
      offer (climb->nearest, self);
}

/* 1, 1, 2, 1, 1, 2, 4... from @index 1. */
static guint64
get_luby_term (guint index)
{
  guint half = 1U << (g_bit_storage (index) - 1);

  return index == 2 * half - 1 ? half : get_luby_term (index - half + 1);
}

static void
work (guint index, gpointer data)
{
  Hunt *self = data;
  g_autoptr (GRand) chances = gdg_search_make_chances (self->search, index);
  g_auto (GdgJudge) judge = { 0 };
  g_auto (GdgClimb) climb = { 0 };
  guint64 next_restart = 0, enumerating = 0, digging = 0;
  guint n_climbs = 0, least_distance = GDG_TOO_LARGE;

  gdg_judge_init (&judge, self->search, self->space, self->max_size);
  gdg_climb_init (&climb, &judge, chances, gdg_draft_area (self->space->start));
  while (judge.is_going && !self->has_find && !self->is_exhausted)
    {
      guint64 effort = judge.effort;

      if (self->enumeration != NULL && 2 * enumerating < effort)
        {
          if (!gdg_enumeration_step (self->enumeration, &judge, offer, self))
            self->is_exhausted = TRUE;
          enumerating += judge.effort - effort;
        }
      else if (DIG_DELAY + 2 * digging < effort - enumerating && gdg_dig_suits (&judge))
        {
          gdg_dig (&judge, chances, offer, self);
          digging += judge.effort - effort;
        }
      else if (effort >= next_restart || climb.distance == GDG_TOO_LARGE)
        {
          next_restart = effort + CLIMB_EFFORT * get_luby_term (++n_climbs);
          restart (self, &climb);
        }
      else if (gdg_climb_step (&climb))
        offer (climb.nearest, self);
      show_progress (self, &climb, &least_distance);
      gdg_judge_spend (&judge, 1);
    }
}

/* Takes back each change to a sketch that is not needed. */
static void
tidy_sketch (Hunt *self)
{
  const GdgDraft *sketch = self->space->start;
  g_auto (GdgJudge) judge = { 0 };

  gdg_judge_init (&judge, self->search, self->space, self->max_size);
  for (guint cell = 0; cell < gdg_draft_area (sketch) && judge.is_going; cell++)
    {
      guint8 piece = self->find->cells[cell];

      if (piece == sketch->cells[cell]
          || !gdg_draft_is_inner (sketch, (int) cell % sketch->width, (int) cell / sketch->width))
        continue;
      self->find->cells[cell] = sketch->cells[cell];
      if (gdg_judge_score (&judge, self->find, 0).distance != 0)
        self->find->cells[cell] = piece;
    }

  g_autoptr (GdgItem) item = gdg_room_space_make_item (self->space, self->find);
  gdg_search_offer (self->search, item, 0);
}

static gboolean
read_sketch (GdgRoomSpace *space, const GdgAutomaton *wanted, const GdgRoomSpec *spec,
             GError **error)
{
  const GdgUnit *sketch = spec->sketch;
  guint n_free = 0;

  if (!gdg_room_space_init_from_grid (space, sketch, error))
    return FALSE;

  const GdgDraft *start = space->start;
  space->may_mirror = TRUE;
  if (wanted->unfinished != NULL)
    space->n_likely_choices = space->n_choices;
  space->is_free = g_new0 (guint8, gdg_draft_area (start));
  for (guint cell = 0; cell < gdg_draft_area (start); cell++)
    {
      gboolean is_inner =
          gdg_draft_is_inner (start, (int) cell % start->width, (int) cell / start->width);

      space->is_free[cell] = (spec->is_free != NULL ? spec->is_free[cell] : is_inner)
                             && !(is_inner && gdg_tile_is_port ((char) start->cells[cell]));
      n_free += space->is_free[cell];
    }
  return n_free > 0 || gdg_fail (error, _ ("No cell of the sketch may change."));
}

static gboolean
check_spec (const GdgRoomSpec *spec, GError **error)
{
  const GdgUnit *sketch = spec->sketch, *game = spec->game;

  if (sketch != NULL)
    return (sketch->error == NULL && gdg_unit_get_grid (sketch) != NULL)
           || gdg_fail (error, _ ("“%s” cannot be used: %s."), sketch->item->name,
                        sketch->error != NULL ? sketch->error : _ ("it is not a grid"));
  if (MIN (spec->width, spec->height) < 3 || MAX (spec->width, spec->height) > GDG_MAX_FOUND_SIDE)
    return gdg_fail (error, _ ("A side of the room must be from 3 to %d cells, ring included."),
                     GDG_MAX_FOUND_SIDE);
  return game == NULL || (game->error == NULL && gdg_unit_get_compiled (game) != NULL)
         || gdg_fail (error, _ ("“%s” cannot be used: %s."), game->item->name,
                      game->error != NULL ? game->error : _ ("it is not a game"));
}

static gboolean
make_space (GdgRoomSpace *space, const GdgAutomaton *wanted, const GdgRoomSpec *spec,
            GError **error)
{
  return spec->sketch != NULL ? read_sketch (space, wanted, spec, error)
                              : gdg_room_space_init (space, wanted, &spec->rules, spec->game,
                                                     spec->width, spec->height, error);
}

/* Whether the rooms can be played, and have the ports and agent states of the target. */
static gboolean
check_space (const GdgRoomSpace *space, const GdgRoomSpec *spec, const GdgAlphabet *wanted,
             GError **error)
{
  g_autoptr (GdgAlphabet) alphabet = NULL;

  if (spec->sketch != NULL)
    alphabet = gdg_unit_make_outer_alphabet (spec->sketch);
  else
    {
      g_autoptr (GdgDraft) draft = gdg_draft_new ((int) wanted->n_ports + 2, 3, 0);

      memcpy (draft->cells + 1, space->order, wanted->n_ports);

      g_autoptr (GdgGrid) grid = gdg_room_space_make_grid (space, draft);
      if (!gdg_grid_validate (grid, error))
        return FALSE;
      alphabet = gdg_grid_make_alphabet (grid);
    }
  return gdg_alphabet_match (alphabet, wanted, error);
}

static char *
describe_bounds (const GdgRoomSpec *spec)
{
  if (spec->sketch != NULL)
    return g_strdup_printf (_ ("every buildable way to fill the free cells of “%s”, with its ports "
                               "in their order and nothing else new on its ring"),
                            spec->sketch->item->name);
  if (spec->game != NULL)
    return g_strdup_printf (_ ("buildable grids of at most %d by %d cells from the legend of “%s”, "
                               "with the ports on floor in a ring of wall and no check"),
                            spec->width, spec->height, spec->game->item->name);

  g_autofree char *rules = gdg_rules_to_string (&spec->rules);
  return g_strdup_printf (_ ("buildable grids of at most %d by %d cells under %s, with no check"),
                          spec->width, spec->height, rules);
}

GdgItem *
gdg_find_room (GdgSearch *search, const GdgUnit *target, const GdgRoomSpec *spec, GdgRun *run,
               GError **error)
{
  g_autofree char *name = g_strdup_printf (_ ("%s, found"), target->item->name);
  g_auto (GdgRoomSpace) space = { 0 };

  if (!check_spec (spec, error)
      || !gdg_search_begin (search, target, GDG_VIEW_POSTSELECTED, name, run, error)
      || !make_space (&space, search->wanted, spec, error)
      || !check_space (&space, spec, search->wanted->alphabet, error))
    return NULL;

  g_autoptr (GdgEnumeration) enumeration = gdg_enumeration_new (&space);
  g_autoptr (GdgDraft) find = gdg_draft_new (0, 0, gdg_draft_area (space.start));
  g_autofree char *bounds = describe_bounds (spec);
  Hunt hunt = { search, &space, enumeration, gdg_draft_area (space.start) * POSITIONS_PER_CELL,
                find };

  gdg_run_loop (run, gdg_run_get_threads (run), work, &hunt);
  if (hunt.has_find && spec->sketch != NULL)
    tidy_sketch (&hunt);
  else if (hunt.has_find)
    gdg_squeeze (search, &space, find,
                 (GdgSqueezeBounds){ spec->width, spec->height, TIDYING_PATIENCE });
  return gdg_search_conclude (search, hunt.is_exhausted ? bounds : NULL, error);
}
