#include "document/kinds/gdg-grid-item.h"
#include "grid/gdg-room.h"
#include "verify/kinds/gdg-unit-checks.h"
#include "verify/kinds/gdg-unit-class.h"
#include "verify/model/gdg-key.h"

/* With more pieces than this, witnesses are sought chamber by chamber, and are not the shortest. */
#define FEW_PIECES 12

static void
resolve_grid (GdgUnit *self)
{
  g_autoptr (GError) error = NULL;

  self->grid = gdg_item_to_grid (self->item, &error);
  if (self->grid == NULL || !gdg_grid_validate (self->grid, &error))
    gdg_unit_complain (self, "%s", error->message);
  if (self->grid != NULL && self->grid->width >= 3 && self->grid->height >= 3)
    self->alphabet = gdg_grid_make_alphabet (self->grid);
  self->can_be_unfinished = self->grid != NULL && self->grid->rules.game->is_finished != NULL
                            && self->item->goals->len > 0;
}

static void
add_to_key (const GdgUnit *unit, GChecksum *sum)
{
  if (unit->grid == NULL)
    return;

  g_autofree char *rules = gdg_rules_to_string (&unit->grid->rules);
  gdg_key_add_text (sum, rules);
  gdg_key_add_number (sum, (guint) unit->grid->width);
  g_checksum_update (sum, (const guchar *) unit->grid->tiles, gdg_grid_size (unit->grid));
  gdg_key_add_array (sum, unit->can_be_unfinished ? unit->item->goals : NULL);
}

static gboolean
has_few_pieces (const GdgConstruction *room)
{
  guint count = 0;

  for (guint word = 0; word < room->n_words; word++)
    count += (guint) __builtin_popcountll (room->start[word]);
  return count <= FEW_PIECES;
}

static gboolean
build_room (const GdgUnit *unit, const GdgEvaluation *evaluation, GdgBehaviour *behaviour,
            GdgNeed need, GdgRun *run, GError **error)
{
  g_autoptr (GError) cause = NULL;

  if (!gdg_board_check_size (unit->grid, run, error))
    return FALSE;
  behaviour->construction = gdg_room_new (unit->grid);
  behaviour->is_searched_whole = has_few_pieces (behaviour->construction);
  if (need != GDG_NEED_CONSTRUCTION || !behaviour->is_searched_whole)
    behaviour->split = gdg_split_new (behaviour->construction, need != GDG_NEED_PART, run, &cause);
  if (cause == NULL)
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&cause));
  return FALSE;
}

static gboolean
trace_room (GdgTrace *self, const GdgBehaviour *behaviour, const GdgWitnessRequest *request,
            GdgRun *run, GError **error)
{
  g_autoptr (GArray) witness =
      behaviour->split != NULL
          ? gdg_split_find_witness (behaviour->split, request, run, error)
          : gdg_showing_find_witness (behaviour->construction, request, run, error);

  return witness != NULL && gdg_trace_play_witness (self, witness, request->attempt, run, error);
}

static void
add_outcome (GdgOutcomeListing *listing, const GdgUnit *unit, const GdgConstruction *construction,
             const GdgWord *state)
{
  gdg_outcome_listing_add (listing, gdg_unit_show_state (unit, construction, state), "");
}

const GdgUnitClass gdg_grid_unit_class = {
  .resolve = resolve_grid,
  .add_to_key = add_to_key,
  .part_budget = 6000,
  .build = build_room,
  .trace = trace_room,
  .add_outcome = add_outcome,
};
