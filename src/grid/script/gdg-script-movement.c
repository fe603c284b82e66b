/* The movement phase. Movers take their turns column by column, again and again, until those that
 * are left are all blocked. */
#include "grid/script/gdg-script-machine.h"

#include <stdlib.h>

/* A mover is one number, which sorts by the cell's rank, then layer, then direction. */
#define WAY_BITS 2
#define LAYER_BITS 8
#define FEW_MOVERS 16

G_STATIC_ASSERT (GDG_SCRIPT_MAX_LAYERS <= 1 << LAYER_BITS);

static inline guint
mover_cell (const GdgScriptRunner *self, guint32 mover)
{
  return self->ranked_cells[mover >> (LAYER_BITS + WAY_BITS)];
}

static inline guint
mover_layer (guint32 mover)
{
  return mover >> WAY_BITS & ((1U << LAYER_BITS) - 1);
}

void
gdg_machine_steer_players (GdgScriptRunner *self, GdgWay way)
{
  const GdgScript *script = self->script;
  const GdgScriptName *player = script->player;
  guint n_words = self->shape.plane_words;

  for (guint i = 0; i < player->set.n_objects; i++)
    {
      guint object = player->set.objects[i];
      guint plane =
          gdg_script_movement_plane (script, gdg_script_object (script, object)->layer, way);
      const GdgWord *cells = gdg_machine_plane (self, object);
      GdgWord *movements = gdg_machine_plane (self, plane);

      if (!self->is_live[object])
        continue;
      for (guint word = 0; word < n_words; word++)
        movements[word] |= player->kind == GDG_NAME_AGGREGATE
                               ? gdg_script_name_cells (player, self->planes, n_words, word)
                               : cells[word];
      gdg_machine_enliven (self, plane);
    }
}

static int
compare_movers (const void *a, const void *b)
{
  return (int) *(const guint32 *) a - (int) *(const guint32 *) b;
}

static void
sort_movers (guint32 *movers, guint count)
{
  if (count > FEW_MOVERS)
    qsort (movers, count, sizeof *movers, compare_movers);
  else
    for (guint i = 1; i < count; i++)
      {
        guint32 mover = movers[i];
        guint place = i;

        for (; place > 0 && movers[place - 1] > mover; place--)
          movers[place] = movers[place - 1];
        movers[place] = mover;
      }
}

/* Empties the movement planes into @movers. An action goes nowhere, so it is dropped. */
static inline guint
take_movers (GdgScriptRunner *self)
{
  guint n_words = self->shape.plane_words;
  guint count = 0;

  for (guint i = 0; i < self->n_live_movements; i++)
    {
      guint plane = self->live_movements[i];
      guint layer = (plane - self->n_objects) / GDG_N_WAYS;
      GdgWay way = (plane - self->n_objects) % GDG_N_WAYS;
      GdgWord *movements = gdg_machine_plane (self, plane);

      for (guint word = 0; word < n_words; word++)
        {
          GdgWord cells = way == GDG_WAY_ACTION ? 0 : movements[word];

          movements[word] = 0;
          while (cells != 0)
            {
              guint32 rank = self->ranks[word * GDG_WORD_BITS + gdg_word_pop (&cells)];

              self->movers[count++] = (rank << LAYER_BITS | layer) << WAY_BITS | way;
            }
        }
      self->is_live[plane] = FALSE;
    }
  self->n_live_movements = 0;
  return count;
}

static inline gboolean
try_move (GdgScriptRunner *self, guint32 mover)
{
  const guint *objects = &self->script->layer_starts[mover_layer (mover)];
  GdgWay way = mover & ((1U << WAY_BITS) - 1);
  guint from = mover_cell (self, mover);
  guint to = from + self->strides[way];
  GdgWord *moved = NULL;

  if (self->reach[way][from] == 1)
    return FALSE;
  for (guint object = objects[0]; object < objects[1]; object++)
    {
      GdgWord *plane = gdg_machine_plane (self, object);

      if (gdg_bit_get (plane, to))
        return FALSE;
      if (gdg_bit_get (plane, from))
        moved = plane;
    }
  if (moved != NULL)
    {
      gdg_bit_clear (moved, from);
      gdg_bit_set (moved, to);
    }
  return TRUE;
}

/* In each cell, only the lowest layer that is blocked and tagged counts. */
static gboolean
ban_blocked_groups (GdgScriptRunner *self, guint n_blocked)
{
  gboolean has_banned = FALSE;
  guint last_cell = GDG_NONE;

  for (guint i = 0; i < n_blocked; i++)
    {
      guint cell = mover_cell (self, self->movers[i]);
      GdgFittedGroup *group = self->tags[mover_layer (self->movers[i]) * self->n_cells + cell];

      if (group == NULL || cell == last_cell)
        continue;
      last_cell = cell;
      has_banned = group->is_banned = TRUE;
    }
  return has_banned;
}

static void
wipe_tags (GdgScriptRunner *self)
{
  for (guint i = 0; i < self->tagged->len; i++)
    self->tags[g_array_index (self->tagged, guint, i)] = NULL;
  g_array_set_size (self->tagged, 0);
}

gboolean
gdg_machine_resolve_movements (GdgScriptRunner *self)
{
  guint count = take_movers (self);
  guint before;

  sort_movers (self->movers, count);
  do
    {
      before = count;
      count = 0;
      for (guint i = 0; i < before; i++)
        if (!try_move (self, self->movers[i]))
          self->movers[count++] = self->movers[i];
    }
  while (count > 0 && count < before && gdg_machine_spend (self, before));
  if (!self->has_rigid_rules)
    return FALSE;

  gboolean has_banned = ban_blocked_groups (self, count);
  wipe_tags (self);
  return has_banned;
}

void
gdg_machine_wipe_movements (GdgScriptRunner *self)
{
  take_movers (self);
  wipe_tags (self);
}
