#include "verify/model/gdg-model.h"

#include "base/gdg-messages.h"
#include "engine/gdg-postselection.h"
#include "verify/kinds/gdg-unit-checks.h"
#include "verify/kinds/gdg-unit-class.h"
#include "verify/model/gdg-key.h"
#include "verify/model/gdg-model-private.h"

#include <glib/gi18n.h>

#define MAX_NAMES_IN_CYCLE 8
/* Each suggestion reads many names; without a cap, a file of nothing but slips would crawl. */
#define MAX_SUGGESTIONS 50

typedef enum
{
  UNSEEN,
  OPEN,
  CLOSED
} Progress;

typedef struct
{
  GdgUnit *unit;
  guint next;
} Frame;

typedef struct
{
  GdgModel *model;
  guint8 *progress;
  GArray *stack;
  guint *height; /* of each open unit on the stack */
  gboolean follows_specs;
  guint n_suggestions;
} Walk;

const GdgUnit *
gdg_model_find (const GdgModel *self, const char *name)
{
  return name != NULL ? g_hash_table_lookup (self->by_name, name) : NULL;
}

const GdgUnit *
gdg_model_require (const GdgModel *self, const char *name, GError **error)
{
  const GdgUnit *unit = gdg_model_find (self, name);

  if (unit == NULL)
    {
      g_autofree char *hint = gdg_text_suggest (name, self->names);

      gdg_fail (error, _ ("there is no item “%s”%s"), name, hint);
    }
  return unit;
}

static char *
describe_missing (Walk *walk, const char *name)
{
  g_autofree char *hint = walk->n_suggestions++ < MAX_SUGGESTIONS
                              ? gdg_text_suggest (name, walk->model->names)
                              : g_strdup ("");

  return g_strdup_printf (_ ("there is no item “%s”%s"), name, hint);
}

static void
link_game (Walk *walk, GdgUnit *unit, const char *name)
{
  const GdgUnit *game = gdg_model_find (walk->model, name);

  if (game == NULL)
    unit->error = describe_missing (walk, name);
  else if (gdg_game_item (game->item) == NULL)
    gdg_unit_complain (unit, _ ("“%s” is not a game"), game->item->name);
  else
    unit->game = game;
}

static void
refuse_game (GdgUnit *unit, const GdgUnit *used)
{
  if (used != NULL && !gdg_item_is_gadget (used->item))
    gdg_unit_complain (unit, _ ("“%s” is a game; name one of its grids"), used->item->name);
}

static void
link_unit (Walk *walk, GdgUnit *unit)
{
  const GdgItem *item = unit->item;
  g_autoptr (GPtrArray) names = gdg_item_list_names (item, GDG_NAME_OF_PART_ITEM);
  g_autoptr (GPtrArray) games = gdg_item_list_names (item, GDG_NAME_OF_GAME);

  unit->n_parts = names->len;
  if (unit->n_parts > GDG_MAX_PARTS)
    {
      gdg_unit_complain (unit, _ ("it has more parts than the limit of %d"), GDG_MAX_PARTS);
      unit->n_parts = 0;
    }
  unit->parts = g_new0 (const GdgUnit *, unit->n_parts + 1);
  for (guint i = 0; i < unit->n_parts; i++)
    {
      const char *name = *(char **) names->pdata[i];

      unit->parts[i] = gdg_model_find (walk->model, name);
      if (unit->parts[i] == NULL && unit->error == NULL)
        unit->error = describe_missing (walk, name);
      refuse_game (unit, unit->parts[i]);
    }
  if (games->len > 0)
    link_game (walk, unit, *(char **) games->pdata[0]);
  unit->spec = gdg_model_find (walk->model, item->implements);
  refuse_game (unit, unit->spec);
  if (item->implements != NULL && unit->spec == NULL)
    unit->claim_error = describe_missing (walk, item->implements);
}

static char *
make_behaviour_key (const GdgUnit *unit)
{
  g_autoptr (GChecksum) sum = g_checksum_new (G_CHECKSUM_SHA256);
  const GdgAlphabet *alphabet = unit->alphabet;

  gdg_key_add_number (sum, unit->item->kind);
  gdg_key_add_text (sum, unit->error);
  gdg_key_add_number (sum, alphabet->n_terminals);
  for (guint t = 0; t < alphabet->n_terminals; t++)
    {
      gdg_key_add_text (sum, alphabet->terminals[t].name);
      gdg_key_add_number (sum, alphabet->terminals[t].port);
      gdg_key_add_number (sum, alphabet->terminals[t].mode);
      gdg_key_add_number (sum, alphabet->cargo[alphabet->terminals[t].port]);
    }
  gdg_key_add_number (sum, unit->n_parts);
  for (guint i = 0; i < unit->n_parts; i++)
    gdg_key_add_text (sum, unit->parts[i] != NULL ? unit->parts[i]->behaviour_key : NULL);
  if (gdg_unit_get_class (unit)->add_to_key != NULL)
    gdg_unit_get_class (unit)->add_to_key (unit, sum);
  return g_strdup (g_checksum_get_string (sum));
}

static char *
make_verdict_key (const GdgUnit *unit)
{
  g_autoptr (GChecksum) sum = g_checksum_new (G_CHECKSUM_SHA256);
  g_autoptr (GPtrArray) names =
      gdg_item_list_names (unit->item, GDG_NAME_OF_GAME | GDG_NAME_OF_STATE | GDG_NAME_NEW_PART);

  gdg_key_add_text (sum, unit->behaviour_key);
  gdg_key_add_text (sum, unit->item->name);
  gdg_key_add_text (sum, unit->claim_error);
  gdg_key_add_number (sum, unit->has_unknown_order);
  gdg_key_add_text (sum, unit->warning);
  gdg_key_add_number (sum, unit->has_level_marks);
  gdg_key_add_number (sum, unit->check_entry);
  gdg_key_add_number (sum, unit->check_exit);
  gdg_key_add_text (sum, unit->spec != NULL ? unit->spec->verdict_key : NULL);
  for (guint i = 0; i < unit->n_parts; i++)
    gdg_key_add_text (sum, unit->parts[i] != NULL ? unit->parts[i]->verdict_key : NULL);
  for (guint i = 0; i < names->len; i++)
    gdg_key_add_text (sum, *(char **) names->pdata[i]);
  return g_strdup (g_checksum_get_string (sum));
}

static void
finish_construction (GdgUnit *unit)
{
  for (guint i = 0; i < unit->n_parts; i++)
    {
      const GdgUnit *part = unit->parts[i];

      if (part == NULL)
        continue;
      unit->can_be_unfinished |= part->can_be_unfinished;
      unit->has_selection |= part->has_selection;
      unit->depth = MAX (unit->depth, part->depth + 1);
      if (part->error != NULL && unit->error == NULL)
        {
          gdg_unit_complain (unit, _ ("it is made of “%s”, which has an error"), part->item->name);
          unit->inherits_error = TRUE;
        }
    }
  if (unit->depth > GDG_MAX_DEPTH)
    gdg_unit_complain (unit, _ ("it is nested deeper than the limit of %d"), GDG_MAX_DEPTH);
  gdg_unit_resolve (unit);
  unit->behaviour_key = make_behaviour_key (unit);
}

static void
finish_claim (GdgUnit *unit)
{
  if (unit->spec != NULL && unit->spec->error != NULL)
    unit->claim_error =
        g_strdup_printf (_ ("it implements “%s”, which has an error"), unit->spec->item->name);
  else if (unit->spec != NULL && unit->error == NULL)
    {
      g_autoptr (GdgAlphabet) own = gdg_unit_make_outer_alphabet (unit);
      g_autoptr (GdgAlphabet) wanted = gdg_unit_make_outer_alphabet (unit->spec);
      g_autoptr (GError) error = NULL;

      unit->mismatches_spec = !gdg_alphabet_match (own, wanted, &error);
      if (unit->mismatches_spec)
        unit->claim_error = g_strdup_printf (_ ("it cannot implement “%s”: %s"),
                                             unit->spec->item->name, error->message);
    }
  unit->verdict_key = make_verdict_key (unit);
}

static char *
describe_cycle (const Walk *walk, guint first)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = first; i < walk->stack->len && i < first + MAX_NAMES_IN_CYCLE; i++)
    g_string_append_printf (names, "“%s” → ",
                            g_array_index (walk->stack, Frame, i).unit->item->name);
  g_string_append_printf (names, "%s“%s”",
                          walk->stack->len > first + MAX_NAMES_IN_CYCLE ? "… → " : "",
                          g_array_index (walk->stack, Frame, first).unit->item->name);
  return g_strdup_printf (_ ("items refer to each other in a cycle: %s"), names->str);
}

static void
open_unit (Walk *walk, guint index)
{
  Frame frame = { &walk->model->units[index], 0 };

  walk->progress[index] = OPEN;
  walk->height[index] = walk->stack->len;
  g_array_append_val (walk->stack, frame);
}

/* A cycle is cut where it is found, so nothing later has to expect one. In the second walk the
 * parts form none, so it is cut at the last specification on it and the walk resumes there. */
static void
cut_cycle (Walk *walk, guint first)
{
  g_autofree char *message = describe_cycle (walk, first);
  Frame *top = &g_array_index (walk->stack, Frame, walk->stack->len - 1);

  if (!walk->follows_specs)
    {
      gdg_unit_complain (top->unit, "%s", message);
      top->unit->parts[top->next - 1] = NULL;
      return;
    }
  for (; top->next <= top->unit->n_parts; top--)
    {
      walk->progress[top->unit - walk->model->units] = UNSEEN;
      walk->stack->len--;
    }
  top->unit->spec = NULL;
  top->unit->claim_error = g_steal_pointer (&message);
}

static void
walk_from (Walk *walk, guint root, void (*finish) (GdgUnit *))
{
  for (open_unit (walk, root); walk->stack->len > 0;)
    {
      Frame *frame = &g_array_index (walk->stack, Frame, walk->stack->len - 1);
      GdgUnit *unit = frame->unit;

      if (frame->next == unit->n_parts + (walk->follows_specs ? 1 : 0))
        {
          finish (unit);
          walk->progress[unit - walk->model->units] = CLOSED;
          walk->stack->len--;
          continue;
        }

      const GdgUnit *next = frame->next < unit->n_parts ? unit->parts[frame->next] : unit->spec;
      guint index = next != NULL ? (guint) (next - walk->model->units) : 0;
      frame->next++;
      if (next != NULL && walk->progress[index] == UNSEEN)
        open_unit (walk, index);
      else if (next != NULL && walk->progress[index] == OPEN)
        cut_cycle (walk, walk->height[index]);
    }
}

static void
walk_all (Walk *walk, gboolean follows_specs, void (*finish) (GdgUnit *))
{
  walk->follows_specs = follows_specs;
  memset (walk->progress, UNSEEN, walk->model->n_units + walk->model->n_restarts);
  /* A grid needs its game, though that is not one of its parts. */
  for (guint i = 0; i < walk->model->n_units; i++)
    if (walk->progress[i] == UNSEEN && gdg_game_item (walk->model->units[i].item) != NULL)
      walk_from (walk, i, finish);
  for (guint i = 0; i < walk->model->n_units + walk->model->n_restarts; i++)
    if (walk->progress[i] == UNSEEN)
      walk_from (walk, i, finish);
}

GdgModel *
gdg_model_new (GdgProject *project)
{
  GdgModel *self = g_atomic_rc_box_new0 (GdgModel);
  guint n_units = project->items->len, most = n_units + gdg_restarts_count (project);
  g_autofree guint8 *progress = g_new0 (guint8, most + 1);
  g_autofree guint *height = g_new0 (guint, most + 1);
  g_autoptr (GArray) stack = g_array_new (FALSE, FALSE, sizeof (Frame));
  Walk walk = { .model = self, .progress = progress, .stack = stack, .height = height };

  self->project = gdg_project_ref (project);
  self->n_units = n_units;
  self->units = g_new0 (GdgUnit, most + 1);
  self->names = g_new0 (const char *, n_units + 1);
  self->by_name = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = 0; i < n_units; i++)
    {
      self->units[i] = (GdgUnit){ .item = gdg_project_item (project, i),
                                  .original = &self->units[i],
                                  .check_entry = GDG_NONE,
                                  .check_exit = GDG_NONE };
      self->names[i] = self->units[i].item->name;
      g_hash_table_insert (self->by_name, self->units[i].item->name, &self->units[i]);
    }
  for (guint i = 0; i < n_units; i++)
    link_unit (&walk, &self->units[i]);
  gdg_restarts_add (self);
  walk_all (&walk, FALSE, finish_construction);
  walk_all (&walk, TRUE, finish_claim);
  return self;
}

static void
unit_clear (GdgUnit *unit)
{
  if (unit->own != NULL)
    gdg_unit_get_class (unit)->free_own (unit->own);
  if (unit->original != unit)
    gdg_item_unref ((GdgItem *) unit->item);
  g_free (unit->error);
  g_free (unit->claim_error);
  g_free (unit->warning);
  g_free (unit->parts);
  g_free (unit->behaviour_key);
  g_free (unit->verdict_key);
  gdg_alphabet_unref (unit->alphabet);
}

static void
model_clear (gpointer data)
{
  GdgModel *self = data;

  for (guint i = 0; i < self->n_units + self->n_restarts; i++)
    unit_clear (&self->units[i]);
  g_free (self->units);
  g_free (self->names);
  g_hash_table_unref (self->by_name);
  gdg_project_unref (self->project);
}

GDG_DEFINE_SHARED (GdgModel, gdg_model, model_clear)

static int
compare_depths (gconstpointer a, gconstpointer b)
{
  const GdgUnit *left = *(const GdgUnit *const *) a, *right = *(const GdgUnit *const *) b;

  if (left->depth != right->depth)
    return left->depth < right->depth ? -1 : 1;
  return (left > right) - (left < right);
}

static void
add_unseen (GPtrArray *units, GHashTable *seen, const GdgUnit *unit)
{
  if (unit != NULL && g_hash_table_add (seen, (gpointer) unit))
    g_ptr_array_add (units, (gpointer) unit);
}

GPtrArray *
gdg_units_closure (const GdgUnit *const *roots, guint n_roots)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  GPtrArray *units = g_ptr_array_new ();

  for (guint i = 0; i < n_roots; i++)
    add_unseen (units, seen, roots[i]);
  for (guint done = 0; done < units->len; done++)
    {
      const GdgUnit *unit = units->pdata[done];

      for (guint i = 0; i < unit->n_parts; i++)
        add_unseen (units, seen, unit->parts[i]);
    }
  g_ptr_array_sort (units, compare_depths);
  return units;
}

gboolean
gdg_unit_contains (const GdgUnit *self, const GdgUnit *other)
{
  g_autoptr (GPtrArray) closure = gdg_units_closure (&self, 1);

  for (guint i = 0; i < closure->len; i++)
    if (closure->pdata[i] == other || ((const GdgUnit *) closure->pdata[i])->original == other)
      return TRUE;
  return FALSE;
}

GdgAlphabet *
gdg_unit_make_outer_alphabet (const GdgUnit *self)
{
  return gdg_alphabet_drop_check (self->alphabet, self->check_entry, self->check_exit);
}

char *
gdg_unit_name_end (const GdgUnit *self, guint end)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (self);
  const GdgEnd *at = &wiring->ends[end];

  if (at->part == GDG_OUTER)
    return g_strdup (wiring->alphabet->ports[at->port]);
  return g_strconcat (gdg_item_part (self->item, at->part)->name, ".",
                      wiring->parts[at->part]->ports[at->port], NULL);
}

GStrv
gdg_unit_list_ends (const GdgUnit *self)
{
  guint n_ends = gdg_unit_get_wiring (self)->n_ends;
  GStrv names = g_new0 (char *, n_ends + 1);

  for (guint end = 0; end < n_ends; end++)
    names[end] = gdg_unit_name_end (self, end);
  return names;
}
