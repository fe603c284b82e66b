#include "grid/chambers/gdg-split.h"

#include "engine/gdg-system.h"
#include "grid/gdg-room.h"

/* Alone, a chamber is visited from every side and may be far larger than it is in its room, all
 * the more if it can be fed blocks. Then it is explored in place. */
#define CHAMBER_BUDGET 100000
#define FED_CHAMBER_BUDGET 6000

/* What all the chambers of one shape share. */
typedef struct
{
  GdgConstruction *room, *part;
  GError *error;
} Shape;

typedef struct
{
  GPtrArray *shapes;
  GdgRun *run;
} Batch;

static void
shape_free (gpointer data)
{
  Shape *shape = data;

  gdg_construction_unref (shape->room);
  g_clear_pointer (&shape->part, gdg_construction_unref);
  g_clear_error (&shape->error);
  g_free (shape);
}

static void
synthesize_shape (guint index, gpointer data)
{
  const Batch *batch = data;
  Shape *shape = batch->shapes->pdata[index];
  g_autoptr (GdgRun) trial = gdg_run_branch (
      batch->run,
      gdg_alphabet_takes_cargo (shape->room->alphabet) ? FED_CHAMBER_BUDGET : CHAMBER_BUDGET);
  g_auto (GdgSynthesis) synthesis = { 0 };

  if (gdg_synthesize (&synthesis, shape->room, trial, &shape->error))
    shape->part = gdg_construction_ref (synthesis.as_part);
  else if (g_error_matches (shape->error, GDG_ERROR, GDG_ERROR_BUDGET))
    {
      g_clear_error (&shape->error);
      shape->part = gdg_construction_ref (shape->room);
    }
}

/* Fills @shape_of. FALSE, with no error, if some chamber has more doors than a board can have
 * ports. */
static gboolean
sort_by_shape (GdgSplit *self, GPtrArray *shapes, Shape **shape_of, GdgRun *run, GError **error)
{
  const GdgBoard *board = gdg_room_get_board (self->room);
  g_autoptr (GHashTable) by_bytes = g_hash_table_new (g_bytes_hash, g_bytes_equal);

  for (guint i = 0; i < self->chambers.n_chambers; i++)
    {
      GdgLikeness *likeness = &self->likenesses[i];

      gdg_likeness_init (likeness, board, &self->chambers, i);
      if (likeness->n_doors > GDG_N_LETTERS || !gdg_run_check_wanted (run, error))
        return FALSE;
      shape_of[i] = g_hash_table_lookup (by_bytes, likeness->shape);
      if (shape_of[i] == NULL)
        {
          shape_of[i] = g_new0 (Shape, 1);
          shape_of[i]->room = gdg_room_new_for_board (gdg_likeness_make_board (likeness, board));
          g_ptr_array_add (shapes, shape_of[i]);
          g_hash_table_insert (by_bytes, likeness->shape, shape_of[i]);
        }
      self->shared_rooms[i] = gdg_construction_ref (shape_of[i]->room);
    }
  return TRUE;
}

/* A hallway is known by its area, and a seam, after those, by the order in which it was found. */
static GdgWiring *
wire_chambers (const GdgSplit *self, GdgConstruction *const *parts)
{
  const GdgBoard *board = gdg_room_get_board (self->room);
  const GdgChambers *chambers = &self->chambers;
  g_autoptr (GArray) hallway_at = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GHashTable) seams = g_hash_table_new_full (g_int64_hash, g_int64_equal, g_free, NULL);

  for (guint i = 0; i < chambers->n_chambers; i++)
    for (guint door = 0; door < self->likenesses[i].n_doors; door++)
      {
        const guint *cells = self->likenesses[i].cells;
        guint beyond = cells[self->likenesses[i].n_cells + door],
              inside =
                  cells[gdg_board_inside_port (gdg_room_get_board (self->shared_rooms[i]), door)];
        GdgWord seam = gdg_pair (MIN (inside, beyond), MAX (inside, beyond));
        guint hallway = chambers->area_at[beyond];

        if (gdg_chambers_contain (chambers, beyond))
          {
            if (!g_hash_table_contains (seams, &seam))
              g_hash_table_insert (
                  seams, g_memdup2 (&seam, sizeof seam),
                  GUINT_TO_POINTER (chambers->n_areas + g_hash_table_size (seams)));
            hallway = GPOINTER_TO_UINT (g_hash_table_lookup (seams, &seam));
          }
        g_array_append_val (hallway_at, hallway);
      }
  for (guint port = 0; port < board->n_ports; port++)
    g_array_append_val (hallway_at, chambers->area_at[board->ports[port].cell]);
  return gdg_system_wire_within (self->room->alphabet, parts, chambers->n_chambers,
                                 (const guint *) (gconstpointer) hallway_at->data);
}

GdgSplit *
gdg_split_new (GdgConstruction *room, gboolean is_thorough, GdgRun *run, GError **error)
{
  const GdgBoard *board = gdg_room_get_board (room);
  g_autoptr (GdgSplit) self = g_atomic_rc_box_new0 (GdgSplit);

  self->room = gdg_construction_ref (room);
  if (!gdg_run_check_wanted (run, error))
    return NULL;
  if (!room->can_be_unfinished
      && gdg_rules_allow (&board->grid->rules, GDG_SHORTCUT_SINGLE_STEPS | GDG_SHORTCUT_CHAMBERS))
    gdg_chambers_init (&self->chambers, board);

  guint count = self->chambers.n_chambers;
  g_autoptr (GPtrArray) shapes = g_ptr_array_new_with_free_func (shape_free);
  g_autofree Shape **shape_of = g_new0 (Shape *, count + 1);
  g_autofree GdgConstruction **parts = g_new0 (GdgConstruction *, count + 1);
  self->likenesses = g_new0 (GdgLikeness, count + 1);
  self->shared_rooms = g_new0 (GdgConstruction *, count + 1);
  if (count < 2 || !sort_by_shape (self, shapes, shape_of, run, error))
    return NULL;

  gdg_run_loop (run, shapes->len, synthesize_shape, &(Batch){ shapes, run });
  for (guint i = 0; i < count; i++)
    {
      if (shape_of[i]->error != NULL)
        {
          g_propagate_error (error, g_steal_pointer (&shape_of[i]->error));
          return NULL;
        }
      parts[i] = shape_of[i]->part;
    }

  g_autoptr (GdgWiring) wiring = wire_chambers (self, parts);
  self->nest = gdg_nest_is_worthwhile (parts, count)
                   ? gdg_nest_new (wiring, parts, room->n_escapes, is_thorough, run, error)
                   : gdg_nest_new_flat (wiring, parts, room->n_escapes, error);
  return self->nest != NULL ? g_steal_pointer (&self) : NULL;
}

static void
split_clear (gpointer data)
{
  GdgSplit *self = data;

  for (guint i = 0; i < self->chambers.n_chambers; i++)
    {
      gdg_likeness_clear (&self->likenesses[i]);
      g_clear_pointer (&self->shared_rooms[i], gdg_construction_unref);
    }
  g_free (self->likenesses);
  g_free (self->shared_rooms);
  gdg_chambers_clear (&self->chambers);
  g_clear_pointer (&self->nest, gdg_nest_unref);
  gdg_construction_unref (self->room);
}

GDG_DEFINE_SHARED (GdgSplit, gdg_split, split_clear)
