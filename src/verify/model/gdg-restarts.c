#include "verify/model/gdg-model-private.h"

#include "base/gdg-messages.h"
#include "base/gdg-names.h"
#include "verify/kinds/gdg-unit-checks.h"

#include <glib/gi18n.h>

/* Each restart copies its table, and a model is made after every edit. */
#define MAX_COPIED_TRANSITIONS 500000

guint
gdg_restarts_count (const GdgProject *project)
{
  guint count = 0;

  for (guint i = 0; i < project->items->len; i++)
    for (guint part = 0; part < gdg_item_count_parts (gdg_project_item (project, i)); part++)
      count += gdg_item_part (gdg_project_item (project, i), part)->start != NULL ? 1 : 0;
  return count;
}

static gboolean
check_state (GdgUnit *system, const GdgPart *part, const GdgTableItem *table)
{
  g_autoptr (GPtrArray) states = g_ptr_array_new_null_terminated (0, NULL, TRUE);

  g_ptr_array_add (states, table->start);
  for (guint i = 0; i < table->transitions->len; i++)
    {
      g_ptr_array_add (states, ((GStrv) table->transitions->pdata[i])[0]);
      g_ptr_array_add (states, ((GStrv) table->transitions->pdata[i])[3]);
    }
  if (g_ptr_array_find_with_equal_func (states, part->start, g_str_equal, NULL))
    return TRUE;

  g_autofree char *hint = gdg_text_suggest (part->start, (const char *const *) states->pdata);
  gdg_unit_complain (system, _ ("the part “%s” starts in “%s”, which is not a state of “%s”%s"),
                     part->name, part->start, table->item.name, hint);
  return FALSE;
}

static gboolean
starts_with_move (const GdgTableItem *table, const char *entry, const char *exit)
{
  for (guint i = 0; i < table->transitions->len; i++)
    {
      GStrv row = table->transitions->pdata[i];

      if (g_str_equal (row[0], table->start) && g_str_equal (row[1], entry)
          && g_str_equal (row[2], exit))
        return TRUE;
    }
  return FALSE;
}

/* A stroke shows its tunnel as it is at the start, so it may have to turn round, shut or open. */
static void
restart_stroke (GStrv stroke, const GdgTableItem *before, const GdgTableItem *after)
{
  gboolean was_open = starts_with_move (before, stroke[0], stroke[1]),
           is_open = starts_with_move (after, stroke[0], stroke[1]),
           looks_shut = g_str_has_prefix (stroke[2], "shut");
  g_autofree char *look = g_strdup (stroke[2]);

  if (was_open == is_open || g_str_equal (stroke[0], stroke[1]))
    return;
  if (is_open && looks_shut)
    gdg_set_string (&stroke[2],
                    g_str_has_prefix (look, "shut ") ? look + strlen ("shut ") : "hall");
  else if (!is_open && starts_with_move (after, stroke[1], stroke[0]))
    {
      char *entry = stroke[0];

      stroke[0] = stroke[1];
      stroke[1] = entry;
    }
  else if (!is_open && !looks_shut)
    {
      g_free (stroke[2]);
      stroke[2] = starts_with_move (before, stroke[1], stroke[0])
                      ? g_strdup ("shut")
                      : g_strconcat ("shut ", look, NULL);
    }
}

static GdgUnit *
add_restart (GdgModel *model, const GdgUnit *original, const char *state)
{
  GdgUnit *unit = &model->units[model->n_units + model->n_restarts++];
  GdgItem *item = gdg_table_item_restart (original->item, state);

  /* The diagram's choices are about the gadget's own start. */
  g_ptr_array_set_size (item->states, 0);
  for (guint i = 0; i < MIN (item->symbol->len, GDG_MAX_PORTS); i++)
    restart_stroke (item->symbol->pdata[i], gdg_table_item (original->item), gdg_table_item (item));
  *unit = (GdgUnit){ .item = item,
                     .original = original,
                     .check_entry = GDG_NONE,
                     .check_exit = GDG_NONE,
                     .parts = g_new0 (const GdgUnit *, 1) };
  return unit;
}

static void
restart_part (GdgModel *model, GdgUnit *system, guint index, GHashTable *known, gsize *n_copied)
{
  const GdgPart *part = gdg_item_part (system->item, index);
  const GdgUnit *original = system->parts[index];
  const GdgTableItem *table = original != NULL ? gdg_table_item (original->item) : NULL;

  if (part->start == NULL || original == NULL
      || (table != NULL && g_strcmp0 (part->start, table->start) == 0))
    return;
  if (table == NULL)
    {
      gdg_unit_complain (system,
                         _ ("the part “%s” starts in “%s”, but only a hand-written gadget has "
                            "named states, and “%s” is not one"),
                         part->name, part->start, part->item);
      return;
    }

  g_autofree char *key = g_strdup_printf ("%u %s", (guint) (original - model->units), part->start);
  if (!g_hash_table_contains (known, key))
    {
      *n_copied += table->transitions->len;
      if (*n_copied > MAX_COPIED_TRANSITIONS)
        gdg_unit_complain (system,
                           _ ("the gadgets that parts start in other states have more transitions "
                              "in all than the limit of %d"),
                           MAX_COPIED_TRANSITIONS);
      if (system->error != NULL || !check_state (system, part, table))
        return;
      g_hash_table_insert (known, g_strdup (key), add_restart (model, original, part->start));
    }
  system->parts[index] = g_hash_table_lookup (known, key);
}

void
gdg_restarts_add (GdgModel *model)
{
  g_autoptr (GHashTable) known = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  gsize n_copied = 0;

  for (GdgUnit *unit = model->units; unit < model->units + model->n_units; unit++)
    for (guint i = 0; i < MIN (unit->n_parts, gdg_item_count_parts (unit->item)); i++)
      restart_part (model, unit, i, known, &n_copied);
}
