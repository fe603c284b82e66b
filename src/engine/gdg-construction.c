#include "engine/gdg-construction.h"

#include "base/gdg-union-find.h"

gpointer
gdg_construction_new (const GdgConstructionClass *klass, gsize size, GdgAlphabet *alphabet,
                      guint n_bits)
{
  GdgConstruction *self = g_atomic_rc_box_alloc0 (size);

  self->klass = klass;
  self->alphabet = gdg_alphabet_ref (alphabet);
  self->n_bits = n_bits;
  self->n_words = gdg_words_for (n_bits);
  self->start = g_new0 (GdgWord, self->n_words);
  return self;
}

static void
construction_clear (gpointer data)
{
  GdgConstruction *self = data;

  self->klass->clear (self);
  gdg_alphabet_unref (self->alphabet);
  g_free (self->start);
}

GDG_DEFINE_SHARED (GdgConstruction, gdg_construction, construction_clear)

guint *
gdg_construction_find_zones (const GdgConstruction *self)
{
  guint *zones = g_new0 (guint, self->alphabet->n_ports + 1);

  if (self->klass->find_zones != NULL)
    self->klass->find_zones (self, zones);
  return zones;
}

void
gdg_construction_number_zones (const GdgConstruction *self, guint *sets, guint *zones)
{
  const GdgAlphabet *alphabet = self->alphabet;

  for (guint t = 0; t < alphabet->n_terminals; t++)
    gdg_sets_join (sets, t,
                   gdg_alphabet_terminal (alphabet, alphabet->terminals[t].port, GDG_MODE_WALK));
  /* The root of a set is its least member, and so is a terminal. */
  for (guint t = 0; t < alphabet->n_terminals; t++)
    zones[alphabet->terminals[t].port] = alphabet->terminals[gdg_sets_find (sets, t)].port;
}

void
gdg_moves_clear (GdgMoves *self)
{
  if (self->inner != NULL)
    gdg_moves_clear (self->inner);
  if (self->scratch != NULL)
    self->free_scratch (self->scratch);
  g_free (self->inner);
  g_free (self->moves);
  g_free (self->states);
  g_free (self->marks);
  g_free (self->stack);
}

void
gdg_moves_grow (GdgMoves *self)
{
  self->capacity = MAX (self->capacity, 2 * (gsize) self->length + 32);
  self->word_capacity = MAX (self->word_capacity, self->capacity * self->n_words);
  self->moves = g_renew (GdgMove, self->moves, self->capacity);
  self->states = g_renew (GdgWord, self->states, self->word_capacity);
}

void
gdg_moves_begin_marking (GdgMoves *self, guint n_marks)
{
  if (n_marks > self->n_marks || self->stamp == G_MAXUINT32)
    {
      g_free (self->marks);
      self->marks = g_new0 (guint32, n_marks);
      self->stack = g_renew (guint32, self->stack, n_marks);
      self->n_marks = n_marks;
      self->stamp = 0;
    }
  self->stamp++;
}

GdgMoves *
gdg_moves_get_inner (GdgMoves *self)
{
  if (self->inner == NULL)
    self->inner = g_new0 (GdgMoves, 1);
  return self->inner;
}
