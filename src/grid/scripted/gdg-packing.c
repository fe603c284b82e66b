#include "grid/scripted/gdg-packing.h"

static gboolean
is_fixed (const GdgScript *script, guint object)
{
  return gdg_script_get_object (script, object)->is_fixed
         && !gdg_script_set_has (gdg_script_get_players (script), object);
}

/* By layer, the cells that a fixed object has taken. */
static GdgWord *
find_taken (const GdgStage *stage)
{
  const GdgScript *script = stage->grid->script;
  gsize plane_words = stage->shape.plane_words;
  GdgWord *taken = g_new0 (GdgWord, GDG_SCRIPT_MAX_LAYERS * plane_words);

  for (guint object = 0; object < gdg_script_get_n_objects (script); object++)
    for (guint word = 0; is_fixed (script, object) && word < plane_words; word++)
      taken[gdg_script_get_object (script, object)->layer * plane_words + word] |=
          stage->start[object * plane_words + word];
  return taken;
}

void
gdg_packing_init (GdgPacking *self, const GdgStage *stage)
{
  const GdgScript *script = stage->grid->script;
  guint plane_words = stage->shape.plane_words;
  g_autofree GdgWord *taken = find_taken (stage);
  GArray *origins = g_array_new (FALSE, FALSE, sizeof (guint32));

  *self = (GdgPacking){ .stage = stage,
                        .live = g_new0 (GdgWord, stage->shape.n_words),
                        .first_bit = g_new0 (guint32, stage->shape.n_words) };
  for (guint at = 0; at < stage->shape.n_words; at++)
    {
      guint object = at / plane_words, word = at % plane_words;

      if (is_fixed (script, object))
        continue;
      self->first_bit[at] = origins->len;
      self->live[at] = gdg_low_bits (gdg_grid_size (stage->grid) - word * GDG_WORD_BITS)
                       & ~taken[gdg_script_get_object (script, object)->layer * plane_words + word];
      for (GdgWord bits = self->live[at]; bits != 0;)
        g_array_append_vals (origins, &(guint32){ at * GDG_WORD_BITS + gdg_word_pop (&bits) }, 1);
    }
  self->n_bits = origins->len;
  self->n_words = gdg_words_for (self->n_bits);
  self->origins = (guint32 *) (gpointer) g_array_free (origins, FALSE);
}

void
gdg_packing_clear (GdgPacking *self)
{
  g_free (self->live);
  g_free (self->first_bit);
  g_free (self->origins);
}

static inline void
toggle (GdgWord *words, guint bit)
{
  words[bit / GDG_WORD_BITS] ^= (GdgWord) 1 << bit % GDG_WORD_BITS;
}

void
gdg_packing_unpack (const GdgPacking *self, const GdgWord *state, GdgWord *board)
{
  gdg_words_copy (board, self->stage->start, self->stage->shape.n_words);
  for (guint word = 0; word < self->n_words; word++)
    for (GdgWord bits = state[word]; bits != 0;)
      toggle (board, self->origins[word * GDG_WORD_BITS + gdg_word_pop (&bits)]);
}

void
gdg_packing_update (const GdgPacking *self, GdgWord *state, const GdgWord *before,
                    const GdgWord *after)
{
  for (guint at = 0; at < self->stage->shape.n_words; at++)
    for (GdgWord changed = before[at] ^ after[at]; changed != 0;)
      {
        guint bit = gdg_word_pop (&changed);

        /* To lose the change would be to give a wrong verdict. */
        if (G_UNLIKELY ((self->live[at] >> bit & 1) == 0))
          g_error ("An object changed where the rules were found to allow no change");
        toggle (state, self->first_bit[at]
                           + (guint) __builtin_popcountll (self->live[at] & gdg_low_bits (bit)));
      }
}
