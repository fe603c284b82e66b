#include "engine/synthesis/gdg-node-table.h"

#define FIRST_SIZE_BITS 10
#define MAX_NUMBER ((1U << 31) - 2)
#define SLOTS_PER_TASK (1U << 15)
#define SMALL_TABLE_BITS 23

typedef struct
{
  const GdgVector *from;
  GdgVector to;
  guint shift;
} Move;

void
gdg_node_table_init (GdgNodeTable *self, GdgRun *run, guint shard_bits, guint key_words)
{
  *self = (GdgNodeTable){
    .slots = GDG_VECTOR (run, GdgWord),
    .shards = g_new0 (GdgKeyShard, (gsize) 1 << shard_bits),
    .keys = g_new0 (const GdgWord *, (gsize) 1 << shard_bits),
    .shard_bits = shard_bits,
    .key_words = key_words,
  };
  for (guint i = 0; i < 1U << shard_bits; i++)
    self->shards[i].keys = (GdgVector){ .run = run, .item_size = key_words * sizeof (GdgWord) };
}

void
gdg_node_table_clear (GdgNodeTable *self)
{
  for (guint i = 0; i < 1U << self->shard_bits; i++)
    gdg_vector_clear (&self->shards[i].keys);
  gdg_vector_clear (&self->slots);
  g_free (self->shards);
  g_free (self->keys);
}

gsize
gdg_node_table_count (const GdgNodeTable *self)
{
  gsize count = 0;

  for (guint i = 0; i < 1U << self->shard_bits; i++)
    count += self->shards[i].keys.length;
  return count;
}

/* Slots are in hash order, so the runs of them between gaps stay apart in the larger table. A
 * task takes the runs that begin in its stretch. */
static gsize
find_gap (const GdgVector *slots, gsize at)
{
  while (at < slots->length && gdg_vector_at (slots, GdgWord, at) != 0)
    at++;
  return MIN (at, slots->length);
}

static void
move_range (const Move *move, gsize first, gsize end)
{
  GdgWord *to = move->to.data;

  for (gsize i = first; i < end; i++)
    {
      GdgWord slot = gdg_vector_at (move->from, GdgWord, i);
      gsize at = slot >> move->shift;

      if (slot == 0)
        continue;
      while (to[at] != 0)
        at = (at + 1) & (move->to.length - 1);
      to[at] = slot;
    }
}

static void
move_stretch (guint index, gpointer data)
{
  const Move *move = data;

  if (gdg_run_poll (move->to.run))
    move_range (move, find_gap (move->from, (gsize) index * SLOTS_PER_TASK),
                find_gap (move->from, ((gsize) index + 1) * SLOTS_PER_TASK));
}

static gboolean
grow_slots (GdgNodeTable *self, gsize needed)
{
  GdgRun *run = self->slots.run;
  guint bits = MAX (g_bit_storage (needed + needed / 2), FIRST_SIZE_BITS);

  /* While memory is no concern, grow fourfold. */
  bits += bits < SMALL_TABLE_BITS && self->slots.length >> (bits - 1) != 0 ? 1 : 0;

  Move move = { &self->slots, GDG_VECTOR (run, GdgWord), GDG_WORD_BITS - bits };
  if (gdg_vector_fill (&move.to, (gsize) 1 << bits, 0) == NULL)
    return FALSE;
  gdg_run_loop (run, (guint) ((self->slots.length + SLOTS_PER_TASK - 1) / SLOTS_PER_TASK),
                move_stretch, &move);
  /* The run at the very start may have wrapped round from the end, so it goes last. */
  move_range (&move, 0, find_gap (&self->slots, 0));
  gdg_vector_clear (&self->slots);
  self->slots = move.to;
  self->shift = move.shift;
  return gdg_run_poll (run);
}

gboolean
gdg_node_table_reserve (GdgNodeTable *self, gsize total, gsize each)
{
  gsize needed = gdg_node_table_count (self) + total;

  for (guint i = 0; i < 1U << self->shard_bits; i++)
    {
      GdgVector *keys = &self->shards[i].keys;

      if (keys->length + each >= MAX_NUMBER >> self->shard_bits)
        return gdg_run_overflow (keys->run);
      if (keys->length + each >= keys->capacity
          && !gdg_vector_reserve (keys, keys->length + keys->length / 2 + each + 16))
        return FALSE;
      self->keys[i] = keys->data;
    }
  return needed + needed / 2 < self->slots.length || grow_slots (self, needed);
}
