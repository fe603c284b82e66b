#include "engine/gdg-table.h"

#include "base/gdg-union-find.h"
#include "base/gdg-vector.h"

/* Places that a state joins both ways, with no change, form a group; the lowest is its home. */
typedef struct
{
  guint32 home, from, to, next;
  guint32 index;
  GdgMoveKind kind;
} Row;

typedef struct
{
  GdgConstruction parent;
  guint n_states;
  guint8 *unfinished;
  guint32 *first; /* by state */
  Row *rows;      /* within a state, sorted by the place they start from */
} Table;

static const Row *
find_rows (const Table *self, GdgWord state, guint place, const Row **end)
{
  const Row *low = self->rows + self->first[state];
  const Row *high = *end = self->rows + self->first[state + 1];

  while (low < high)
    {
      const Row *middle = low + (high - low) / 2;

      if (middle->from < place)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

static void
add_row (const Table *self, const Row *row, GdgMoveKind kind, const GdgWord *state, GdgMoves *out)
{
  *gdg_moves_add (out, kind, kind == GDG_MOVE_ESCAPE ? row->to - self->parent.n_places : row->to,
                  (GdgAction){ row->index, 0 }, state) = row->next;
}

static void
table_step (const GdgConstruction *construction, const GdgWord *state, guint place, GdgMoves *out)
{
  const Table *self = (const Table *) construction;
  const Row *end;

  for (const Row *row = find_rows (self, *state, place, &end); row < end && row->from == place;
       row++)
    add_row (self, row, row->kind == GDG_MOVE_LINK ? GDG_MOVE_GO : row->kind, state, out);
}

static void
table_expand (const GdgConstruction *construction, const GdgWord *state, guint place, GdgMoves *out)
{
  const Table *self = (const Table *) construction;
  const Row *end;
  const Row *row = find_rows (self, *state, place, &end);
  guint linked = GDG_NONE;

  if (row == end || row->from != place)
    {
      if (gdg_construction_is_exit (construction, place))
        gdg_moves_add (out, GDG_MOVE_LINK, place, (GdgAction){ 0 }, state);
      return;
    }

  out->home = row->home;
  if (row->home != place)
    row = find_rows (self, *state, row->home, &end);
  for (gboolean alone = TRUE; row < end; row++)
    {
      if (row->home != out->home)
        {
          if (alone)
            break;
          continue;
        }
      if (row->from != linked && gdg_construction_is_exit (construction, row->from))
        gdg_moves_add (out, GDG_MOVE_LINK, row->from, (GdgAction){ 0 }, state);
      linked = row->from;
      if (row->kind == GDG_MOVE_LINK)
        alone = FALSE;
      else
        add_row (self, row, row->kind, state, out);
    }
}

static gboolean
table_is_finished (const GdgConstruction *construction, const GdgWord *state)
{
  return !((const Table *) construction)->unfinished[*state];
}

static void
table_clear (GdgConstruction *construction)
{
  Table *self = (Table *) construction;

  g_free (self->unfinished);
  g_free (self->first);
  g_free (self->rows);
}

static void
table_find_zones (const GdgConstruction *construction, guint *zones)
{
  const Table *self = (const Table *) construction;
  g_autofree guint *sets = gdg_sets_new (construction->n_places);

  for (const Row *row = self->rows; row < self->rows + self->first[self->n_states]; row++)
    if (row->to < construction->n_places)
      gdg_sets_join (sets, row->from, row->to);
  gdg_construction_number_zones (construction, sets, zones);
}

static const GdgConstructionClass table_class = { .find_zones = table_find_zones,
                                                  .expand = table_expand,
                                                  .step = table_step,
                                                  .is_finished = table_is_finished,
                                                  .clear = table_clear };

static int
compare_rows (const void *a, const void *b)
{
  const Row *left = a, *right = b;

  if (left->from != right->from)
    return left->from < right->from ? -1 : 1;
  if (left->to != right->to)
    return left->to < right->to ? -1 : 1;
  return (left->next > right->next) - (left->next < right->next);
}

static void
group_places (Table *self, guint32 state, guint32 *homes)
{
  Row *rows = self->rows + self->first[state];
  gsize n_rows = self->first[state + 1] - self->first[state];

  qsort (rows, n_rows, sizeof (Row), compare_rows);
  for (gsize i = 0; i < n_rows; i++)
    homes[rows[i].from] = rows[i].from;

  for (Row *row = rows; row < rows + n_rows; row++)
    {
      Row back = { .from = row->to, .to = row->from, .next = state };
      gboolean enters_pushing = row->from < self->parent.alphabet->n_terminals
                                && gdg_alphabet_is_push (self->parent.alphabet, row->from);

      if (row->kind != GDG_MOVE_GO || row->next != state || enters_pushing
          || bsearch (&back, rows, n_rows, sizeof (Row), compare_rows) == NULL)
        continue;

      gdg_sets_join (homes, row->from, row->to);
      row->kind = GDG_MOVE_LINK;
    }
  for (gsize i = 0; i < n_rows; i++)
    rows[i].home = gdg_sets_find (homes, rows[i].from);
}

static GdgMoveKind
kind_of_row (const GdgTableSpec *spec, const GdgTableRow *row)
{
  if (row->to >= spec->n_places)
    return GDG_MOVE_ESCAPE;
  return row->to < spec->alphabet->n_terminals && gdg_alphabet_is_push (spec->alphabet, row->to)
             ? GDG_MOVE_PUSH_OUT
             : GDG_MOVE_GO;
}

static gboolean
fill_rows (Table *self, const GdgTableSpec *spec, GdgRun *run)
{
  g_autofree guint32 *homes = g_new0 (guint32, spec->n_places + 1);

  self->n_states = spec->n_states;
  self->first = g_try_new0 (guint32, (gsize) spec->n_states + 2);
  self->rows = g_try_new0 (Row, spec->n_rows + 1);
  if (self->first == NULL || self->rows == NULL)
    return gdg_run_starve (run);

  for (gsize i = 0; i < spec->n_rows; i++)
    self->first[spec->rows[i].state + 2]++;
  for (guint state = 0; state < spec->n_states; state++)
    self->first[state + 2] += self->first[state + 1];
  for (guint32 i = 0; i < spec->n_rows; i++)
    {
      const GdgTableRow *row = &spec->rows[i];

      self->rows[self->first[row->state + 1]++] =
          (Row){ row->from, row->from, row->to, row->next, i, kind_of_row (spec, row) };
      if (!gdg_run_tick (run, i + 1))
        return FALSE;
    }
  for (guint state = 0; state < spec->n_states; state++)
    {
      group_places (self, state, homes);
      if (!gdg_run_tick (run, state + 1))
        return FALSE;
    }
  return TRUE;
}

GdgConstruction *
gdg_table_new (const GdgTableSpec *spec, GdgRun *run, GError **error)
{
  g_autoptr (GdgConstruction) self = gdg_construction_new (
      &table_class, sizeof (Table), spec->alphabet, gdg_bits_for (spec->n_states));

  self->n_places = spec->n_places;
  self->n_escapes = spec->n_escapes;
  self->can_be_unfinished = spec->unfinished != NULL;
  ((Table *) self)->unfinished = g_memdup2 (spec->unfinished, spec->n_states);
  if (!fill_rows ((Table *) self, spec, run))
    {
      gdg_run_check (run, error);
      return NULL;
    }
  return g_steal_pointer (&self);
}

guint
gdg_table_count_states (const GdgConstruction *construction)
{
  return construction->klass == &table_class ? ((const Table *) construction)->n_states : 0;
}

GdgConstruction *
gdg_table_new_from_automaton (const GdgAutomaton *automaton, guint n_escapes, GdgRun *run,
                              GError **error)
{
  g_auto (GdgVector) memory = GDG_VECTOR (run, GdgTableRow);
  GdgTableRow *rows = gdg_vector_fill (&memory, gdg_automaton_count_transitions (automaton), 0);
  GdgTableSpec spec = {
    automaton->alphabet, automaton->n_states,  automaton->alphabet->n_terminals, n_escapes, rows,
    memory.length,       automaton->unfinished
  };

  if (rows == NULL)
    {
      gdg_run_check (run, error);
      return NULL;
    }
  for (guint32 state = 0; state < automaton->n_states; state++)
    for (guint32 i = automaton->first[state]; i < automaton->first[state + 1]; i++)
      {
        const GdgTransition *transition = &automaton->transitions[i];

        rows[i] = (GdgTableRow){ state, transition->traversal.entry, transition->traversal.exit,
                                 transition->target };
      }
  return gdg_table_new (&spec, run, error);
}
