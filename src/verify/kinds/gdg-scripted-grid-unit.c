#include "document/kinds/gdg-scripted-grid-item.h"
#include "engine/gdg-showing.h"
#include "grid/scripted/gdg-scripted-grid.h"
#include "grid/scripted/gdg-scripted-room.h"
#include "verify/kinds/gdg-unit-checks.h"
#include "verify/kinds/gdg-unit-class.h"
#include "verify/model/gdg-key.h"

static void
resolve_grid (GdgUnit *self)
{
  g_autoptr (GError) error = NULL;

  if (self->game != NULL && self->game->error != NULL)
    {
      gdg_unit_complain (self, _ ("its game “%s” has an error: %s"), self->game->item->name,
                         self->game->error);
      self->inherits_error = TRUE;
    }
  if (self->game != NULL && self->error == NULL)
    self->scripted_grid =
        gdg_item_to_scripted_grid (self->item, self->game->compiled->script, &error);
  if (self->scripted_grid == NULL || !gdg_grid_validate (self->scripted_grid, &error))
    gdg_unit_complain (self, "%s", error != NULL ? error->message : "");

  /* Wires to its ports are still good while a slip in its game is being mended. */
  if (self->scripted_grid == NULL)
    {
      self->alphabet = gdg_alphabet_new (
          gdg_unit_check_names (self, self->item->ports, "ports", GDG_MAX_PORTS), NULL);
      return;
    }
  self->alphabet = gdg_grid_make_alphabet (self->scripted_grid);
  self->has_unknown_order = !gdg_scripted_grid_order_is_known (self->scripted_grid);
  self->has_player = gdg_scripted_grid_has_player (self->scripted_grid);
  self->can_be_unfinished = gdg_scripted_room_can_be_unfinished (self->scripted_grid);
}

static void
add_to_key (const GdgUnit *unit, GChecksum *sum)
{
  const GdgGrid *grid = unit->scripted_grid;
  GdgCell ports[GDG_N_LETTERS];

  if (grid == NULL)
    return;
  gdg_key_add_text (sum, unit->game->compiled->key);
  gdg_key_add_number (sum, (guint) grid->width);
  gdg_key_add_number (sum, (guint) grid->height);
  g_checksum_update (sum, (const guchar *) grid->glyphs,
                     (gssize) (gdg_grid_size (grid) * sizeof (gunichar)));
  for (guint port = 0, count = gdg_grid_list_ports (grid, ports); port < count; port++)
    gdg_key_add_number (sum, gdg_grid_index (grid, ports[port]));
}

static gboolean
build_room (const GdgUnit *unit, const GdgEvaluation *evaluation, GdgBehaviour *behaviour,
            GdgNeed need, GdgRun *run, GError **error)
{
  behaviour->construction = gdg_scripted_room_new (unit->scripted_grid, run, error);
  return behaviour->construction != NULL;
}

static gboolean
trace_room (GdgTrace *self, const GdgBehaviour *behaviour, const GdgWitnessRequest *request,
            GdgRun *run, GError **error)
{
  g_autoptr (GArray) witness =
      gdg_showing_find_witness (behaviour->construction, request, run, error);

  return witness != NULL && gdg_trace_play_witness (self, witness, request->attempt, run, error);
}

static void
add_outcome (GdgOutcomeListing *listing, const GdgUnit *unit, const GdgConstruction *construction,
             const GdgWord *state)
{
  gdg_outcome_listing_add (listing, gdg_unit_show_state (unit, construction, state), "");
}

const GdgUnitClass gdg_scripted_grid_unit_class = {
  .resolve = resolve_grid,
  .add_to_key = add_to_key,
  .build = build_room,
  .trace = trace_room,
  .add_outcome = add_outcome,
};
