/* Spells each stance in a canonical order. Those that are spelled alike behave alike, so a pass
 * need open with only one of them. The target's symmetries are found in the same way. */
#include "search/systems/gdg-catalogue.h"

#include "base/gdg-names.h"
#include "search/gdg-search-private.h"
#include "search/gdg-target.h"

#include <glib/gi18n.h>

/* A spelling is the numbers of ports and states, and then one of these for each transition. Two
 * gadgets behave alike from their roots just when they are spelled alike. */
typedef struct
{
  guint16 state, next;
  guint8 entry, mode, exit, exit_mode;
} Letter;

G_STATIC_ASSERT (sizeof (Letter) == sizeof (GdgWord));

typedef struct
{
  GdgCatalogue *catalogue;
  GdgSearch *search;
  GdgStore spellings;
  GdgVector word, row;
} Compiler;

typedef struct
{
  const GdgAutomaton *gadget;
  guint32 start;
  guint root;
  gboolean mirrored;
} Viewpoint;

/* Port and mode as the search numbers them, in 16 bits. GDG_NONE if it has no such terminal. */
static guint
view_terminal (const Compiler *self, const Viewpoint *view, guint terminal)
{
  const GdgAlphabet *alphabet = view->gadget->alphabet;
  guint count = alphabet->n_ports, port = alphabet->terminals[terminal].port;
  guint mode = gdg_alphabet_translate_mode (self->search->wanted->alphabet, alphabet,
                                            alphabet->terminals[terminal].mode);

  if (mode == GDG_NONE || mode == GDG_MODE_PUSH)
    return GDG_NONE;
  port = (view->mirrored ? view->root + count - port : port + count - view->root) % count;
  return port << 8 | gdg_target_mode (mode);
}

/* Fills `row` with the transitions of @state, in the order in which @view sees them. */
static gboolean
sort_transitions (Compiler *self, const Viewpoint *view, guint32 state)
{
  self->row.length = 0;
  for (guint32 i = view->gadget->first[state]; i < view->gadget->first[state + 1]; i++)
    {
      const GdgTransition *transition = &view->gadget->transitions[i];
      guint entry = view_terminal (self, view, transition->traversal.entry),
            exit = view_terminal (self, view, transition->traversal.exit);

      if (entry == GDG_NONE || exit == GDG_NONE)
        self->search->has_gaps = TRUE;
      else if (!gdg_vector_add_word (&self->row, gdg_pair (entry << 16 | exit, transition->target)))
        return FALSE;
    }
  if (self->row.length > 0)
    gdg_words_sort_unique (self->row.data, self->row.length);
  return TRUE;
}

/* Leaves the spelling in `word`. */
static gboolean
spell (Compiler *self, const Viewpoint *view)
{
  g_autofree guint32 *order = g_new0 (guint32, 2 * view->gadget->n_states);
  guint32 *numbers = order + view->gadget->n_states, count = 1; /* numbers are one too high */

  if (!gdg_run_poll (self->search->run) || gdg_vector_fill (&self->word, 1, 0) == NULL)
    return FALSE;
  order[0] = view->start;
  numbers[view->start] = 1;
  for (guint32 state = 0; state < count; state++)
    {
      if (!sort_transitions (self, view, order[state]))
        return FALSE;
      for (gsize i = 0; i < self->row.length; i++)
        {
          GdgWord pair = gdg_vector_at (&self->row, GdgWord, i), word;
          guint32 ends = gdg_pair_high (pair), next = gdg_pair_low (pair);

          if (numbers[next] == 0)
            {
              order[count++] = next;
              numbers[next] = count;
            }

          Letter letter = { state, numbers[next] - 1, ends >> 24, ends >> 16, ends >> 8, ends };
          memcpy (&word, &letter, sizeof word);
          if (!gdg_vector_add_word (&self->word, word))
            return FALSE;
        }
    }
  gdg_vector_at (&self->word, GdgWord, 0) = gdg_pair (view->gadget->alphabet->n_ports, count);
  return TRUE;
}

/* Its tables follow it in memory. */
static GdgForm *
form_new (const GdgWord *spelling, gsize length)
{
  guint n_ports = gdg_pair_high (spelling[0]), n_states = gdg_pair_low (spelling[0]);
  guint n_firsts = n_states * n_ports + 1;
  GdgForm *self = g_malloc0 (sizeof (GdgForm) + (n_firsts + n_states) * sizeof (guint32)
                             + length * sizeof (GdgPassage));
  guint32 *first = (guint32 *) (self + 1), *usable = first + n_firsts;

  *self = (GdgForm){ n_ports, gdg_bits_for (n_states), first, usable,
                     (GdgPassage *) (usable + n_states) };
  for (gsize i = 1; i < length; i++)
    {
      Letter letter;

      memcpy (&letter, &spelling[i], sizeof letter);
      self->passages[i - 1] = (GdgPassage){ letter.state ^ letter.next, letter.exit, letter.mode,
                                            letter.mode ^ letter.exit_mode };
      self->first[letter.state * n_ports + letter.entry + 1]++;
      self->usable[letter.state] |= 1U << letter.entry;
    }
  for (guint i = 0; i < n_states * n_ports; i++)
    self->first[i + 1] += self->first[i];
  return self;
}

static gboolean
add_stance (Compiler *self, GdgStance stance, const GdgAutomaton *gadget)
{
  GdgCatalogue *catalogue = self->catalogue;

  if (!spell (self, &(Viewpoint){ gadget, 0, stance.root, stance.mirrored }))
    return FALSE;

  guint32 number = gdg_store_add (&self->spellings, self->word.data, self->word.length);
  if (number == GDG_NONE)
    return FALSE;
  if (number == catalogue->forms->len)
    {
      GdgForm *form = form_new (self->word.data, self->word.length);

      g_ptr_array_add (catalogue->forms, form);
      if ((form->usable[0] & 1) != 0)
        g_array_append_val (catalogue->openers, catalogue->stances->len);
    }
  stance.form = catalogue->forms->pdata[number];
  g_array_append_val (catalogue->stances, stance);
  return TRUE;
}

static GdgAutomaton *
get_restarted_gadget (GdgSearch *search, const GdgUnit *table, const char *start, GError **error)
{
  g_autoptr (GdgProject) project = gdg_project_new ();

  g_ptr_array_add (project->items, gdg_table_item_restart (table->item, start));

  g_autoptr (GdgModel) model = gdg_model_new (project);
  return gdg_search_get_gadget (search, model, model->units, GDG_VIEW_WHOLE, error);
}

/* Its gadget from each start. Only a hand-written gadget has more than one. */
static GPtrArray *
list_starts (GdgSearch *search, const GdgUnit *unit, GError **error)
{
  g_autoptr (GPtrArray) gadgets =
      g_ptr_array_new_with_free_func ((GDestroyNotify) gdg_automaton_unref);
  guint count = unit->error == NULL && gdg_unit_get_table (unit) != NULL
                    ? gdg_unit_get_table (unit)->state_names->len
                    : 1;

  for (guint i = 0; i < count; i++)
    {
      GdgAutomaton *gadget =
          i == 0 ? gdg_search_get_gadget (search, search->model, unit, GDG_VIEW_WHOLE, error)
                 : get_restarted_gadget (search, unit,
                                         gdg_unit_get_table (unit)->state_names->pdata[i], error);

      if (gadget == NULL)
        return NULL;
      g_ptr_array_add (gadgets, gadget);
      if (gadget->n_states > GDG_MAX_PART_STATES || gadget->alphabet->n_ports > GDG_MAX_PART_PORTS)
        return gdg_fail_null (
            error, _ ("“%s” is too large for a part: the limits are %d ports and %d states."),
            unit->item->name, GDG_MAX_PART_PORTS, GDG_MAX_PART_STATES);
    }
  return g_steal_pointer (&gadgets);
}

static gboolean
add_part (Compiler *self, const GdgUnit *unit, GError **error)
{
  g_autoptr (GPtrArray) gadgets = list_starts (self->search, unit, error);

  if (gadgets == NULL)
    return FALSE;

  /* Post-selection can forgive a wrong traversal, which the search never does. */
  if (unit->can_be_unfinished)
    self->search->has_gaps = TRUE;
  for (guint pose = 0; pose < 2 * unit->alphabet->n_ports; pose++)
    for (guint start = 0, first = self->catalogue->stances->len; start < gadgets->len; start++)
      if (!add_stance (
              self,
              (GdgStance){ unit,
                           start > 0 ? gdg_unit_get_table (unit)->state_names->pdata[start] : NULL,
                           pose / 2, pose % 2 != 0, NULL, first, gadgets->len },
              gadgets->pdata[start]))
        return gdg_run_check (self->search->run, error);
  return TRUE;
}

static void
try_symmetry (Compiler *self, GdgSymmetry symmetry, const GdgWord *plain, gsize length)
{
  const GdgAutomaton *gadget = self->search->wanted;

  for (guint32 start = 0; start < gadget->n_states; start++)
    if (spell (self, &(Viewpoint){ gadget, start, symmetry.offset, symmetry.reflects })
        && self->word.length == length && gdg_words_equal (self->word.data, plain, length))
      {
        symmetry.keeps_start = start == 0;
        g_array_append_val (self->catalogue->symmetries, symmetry);
        return;
      }
}

static void
find_symmetries (Compiler *self)
{
  guint n_ports = self->search->wanted->alphabet->n_ports;

  if (!spell (self, &(Viewpoint){ self->search->wanted }))
    return;

  gsize length = self->word.length;
  g_autofree GdgWord *plain = g_memdup2 (self->word.data, length * sizeof (GdgWord));
  if (n_ports % 2 == 0)
    try_symmetry (self, (GdgSymmetry){ FALSE, n_ports / 2 }, plain, length);
  for (guint offset = 0; offset < n_ports; offset++)
    try_symmetry (self, (GdgSymmetry){ TRUE, offset }, plain, length);
}

static void
shuffle (GArray *numbers, guint32 seed)
{
  g_autoptr (GRand) chances = g_rand_new_with_seed (seed);

  for (guint i = numbers->len; i > 1; i--)
    {
      guint *other = &g_array_index (numbers, guint, g_rand_int_range (chances, 0, (gint32) i));
      guint kept = *other;

      *other = g_array_index (numbers, guint, i - 1);
      g_array_index (numbers, guint, i - 1) = kept;
    }
}

gboolean
gdg_catalogue_init (GdgCatalogue *self, GdgSearch *search, const GdgUnit *const *parts,
                    guint n_parts, GError **error)
{
  Compiler compiler = { self, search, .word = GDG_VECTOR (search->run, GdgWord),
                        .row = GDG_VECTOR (search->run, GdgWord) };
  gboolean is_sound = TRUE;

  *self = (GdgCatalogue){ g_array_new (FALSE, FALSE, sizeof (GdgStance)),
                          g_array_new (FALSE, FALSE, sizeof (guint)),
                          g_array_new (FALSE, FALSE, sizeof (GdgSymmetry)),
                          g_ptr_array_new_with_free_func (g_free) };
  gdg_store_init (&compiler.spellings, search->run, GDG_STORE_ANY_LENGTH);
  for (guint i = 0; i < n_parts && is_sound; i++)
    is_sound = add_part (&compiler, parts[i], error);
  if (is_sound)
    find_symmetries (&compiler);
  shuffle (self->openers, search->options.seed);

  gdg_store_clear (&compiler.spellings);
  gdg_vector_clear (&compiler.word);
  gdg_vector_clear (&compiler.row);
  return is_sound && gdg_run_check (search->run, error);
}

void
gdg_catalogue_clear (GdgCatalogue *self)
{
  g_clear_pointer (&self->stances, g_array_unref);
  g_clear_pointer (&self->openers, g_array_unref);
  g_clear_pointer (&self->symmetries, g_array_unref);
  g_clear_pointer (&self->forms, g_ptr_array_unref);
}

const GdgStance *
gdg_stance_turn (const GdgStance *stance, guint port, gboolean mirror)
{
  gssize from = 2 * stance->root + (stance->mirrored ? 1 : 0),
         to = 2 * gdg_stance_get_port (stance, port) + (stance->mirrored != mirror ? 1 : 0);

  return stance + (to - from) * (gssize) stance->n_starts;
}

GdgPart *
gdg_stance_add_part (const GdgStance *stance, GdgItem *system)
{
  g_autofree char *name = g_strdup_printf ("p%u", gdg_item_count_parts (system) + 1);
  GdgPart *part = gdg_item_add_part (system, name, stance->unit->item->name);

  gdg_set_string (&part->start, stance->start);
  return part;
}
