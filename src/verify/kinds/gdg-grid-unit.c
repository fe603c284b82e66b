#include "verify/kinds/gdg-unit-checks.h"
#include "verify/kinds/gdg-unit-class.h"
#include "verify/model/gdg-key.h"

/* With more pieces than this, witnesses are sought chamber by chamber, and are not the shortest. */
#define FEW_PIECES 12

static GdgGrid *
read_grid (GdgUnit *self)
{
  const GdgCompiled *game = gdg_unit_get_compiled (self->game);
  g_autoptr (GError) error = NULL;

  if (self->game != NULL && self->game->error != NULL)
    {
      gdg_unit_complain (self, _ ("its game “%s” has an error: %s"), self->game->item->name,
                         self->game->error);
      self->inherits_error = TRUE;
    }
  if (gdg_grid_item (self->item)->game != NULL && self->error != NULL)
    return NULL;

  GdgGrid *grid = gdg_item_to_grid (self->item, game != NULL ? game->script : NULL, &error);
  if (grid == NULL || !gdg_grid_validate (grid, &error))
    gdg_unit_complain (self, "%s", error->message);
  return grid;
}

static void
resolve_grid (GdgUnit *self)
{
  const GdgGridItem *item = gdg_grid_item (self->item);
  const GdgGrid *grid = self->own = read_grid (self);

  /* Wires to its ports are still good while a slip in its game is being mended. */
  if (grid == NULL || (grid->klass->has_tiles && MIN (grid->width, grid->height) < 3))
    self->alphabet = gdg_alphabet_new (
        gdg_unit_check_names (self, self->item->ports, "ports", GDG_MAX_PORTS), NULL);
  else
    self->alphabet = gdg_grid_make_alphabet (grid);
  self->has_unknown_order &= grid != NULL;
  self->can_be_unfinished = grid != NULL && grid->klass->can_be_unfinished (grid);
  self->is_level =
      item->has_start_cell ? item->goals->len > 0 : grid != NULL && grid->klass->has_agent (grid);
  self->has_level_marks =
      item->has_start_cell || (item->goals->len > 0 && !self->can_be_unfinished);
}

static void
add_to_key (const GdgUnit *unit, GChecksum *sum)
{
  const GdgGrid *grid = gdg_unit_get_grid (unit);

  if (grid == NULL)
    return;

  g_autofree char *rules = gdg_rules_to_string (&grid->rules);
  gdg_key_add_text (sum, unit->game != NULL ? gdg_unit_get_compiled (unit->game)->key : rules);
  gdg_key_add_number (sum, (guint) grid->width);
  gdg_key_add_number (sum, (guint) grid->height);
  g_checksum_update (sum, (const guchar *) grid->tiles, gdg_grid_size (grid));
  if (grid->glyphs != NULL)
    g_checksum_update (sum, (const guchar *) grid->glyphs,
                       (gssize) (gdg_grid_size (grid) * sizeof (gunichar)));
  gdg_key_add_array (sum, unit->can_be_unfinished ? gdg_grid_item (unit->item)->goals : NULL);

  GdgCell ports[GDG_N_LETTERS];
  for (guint port = 0, count = gdg_grid_list_ports (grid, ports); port < count; port++)
    gdg_key_add_number (sum, gdg_grid_index (grid, ports[port]));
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
  const GdgGrid *grid = gdg_unit_get_grid (unit);
  g_autoptr (GError) cause = NULL;

  behaviour->construction = grid->klass->make_room (grid, run, error);
  if (behaviour->construction == NULL || !grid->klass->has_tiles)
    return behaviour->construction != NULL;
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
  gdg_outcome_listing_add (listing,
                           gdg_unit_get_grid (unit)->klass->show_state (construction, state), "");
}

static GdgHand
find_hand (const GdgUnit *unit, const GdgHand *parts, gboolean *is_unsure)
{
  return gdg_unit_get_tile_grid (unit) != NULL || unit->alphabet->n_ports < 3 ? GDG_HAND_EITHER
                                                                              : GDG_HAND_CLOCKWISE;
}

const GdgUnitClass gdg_grid_unit_class = {
  .resolve = resolve_grid,
  .free_own = (GDestroyNotify) gdg_grid_free,
  .add_to_key = add_to_key,
  .part_budget = 6000,
  .build = build_room,
  .trace = trace_room,
  .add_outcome = add_outcome,
  .describe_escape = gdg_escapes_describe_in_grid,
  .find_hand = find_hand,
  .keyword = "grid",
  .define = gdg_certificate_define_grid,
};
