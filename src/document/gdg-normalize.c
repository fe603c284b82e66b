#include "document/gdg-normalize.h"

#include "base/gdg-names.h"

#include <glib/gi18n.h>

/* From a name's normal form to its first spelling. */
static GHashTable *
spellings_new (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
}

static gboolean
is_twin (GHashTable *spellings, const char *name)
{
  char *normal = gdg_name_normalize (name);
  const char *earlier = g_hash_table_lookup (spellings, normal);

  g_hash_table_insert (spellings, normal, (gpointer) name);
  return earlier != NULL && !g_str_equal (earlier, name);
}

static const char *
find_twin_among (GHashTable *spellings, GStrv names)
{
  for (; names != NULL && *names != NULL; names++)
    if (is_twin (spellings, *names))
      return *names;
  return NULL;
}

/* States are not declared, so two spellings of one are a slip and not two things. */
static const char *
find_twin_in_item (const GdgItem *item)
{
  g_autoptr (GHashTable) places = spellings_new ();
  g_autoptr (GHashTable) agent_states = spellings_new ();
  g_autoptr (GHashTable) parts = spellings_new ();
  const char *twin = find_twin_among (places, item->ports);

  if (twin == NULL)
    twin = find_twin_among (places, item->internal);
  if (twin == NULL)
    twin = find_twin_among (agent_states, item->agent_states);
  for (guint i = 0; twin == NULL && i < item->parts->len; i++)
    if (is_twin (parts, gdg_item_part (item, i)->name))
      twin = gdg_item_part (item, i)->name;
  return twin;
}

static const char *
find_twin (const GdgProject *project)
{
  g_autoptr (GHashTable) items = spellings_new ();
  const char *twin = NULL;

  for (guint i = 0; twin == NULL && i < project->items->len; i++)
    {
      const GdgItem *item = gdg_project_item (project, i);

      twin = is_twin (items, item->name) ? item->name : find_twin_in_item (item);
    }
  return twin;
}

static void
normalize_tuples (const GPtrArray *tuples)
{
  for (guint i = 0; i < tuples->len; i++)
    gdg_names_normalize (tuples->pdata[i]);
}

static void
normalize_item (GdgItem *item)
{
  char **names[] = { &item->name,  &item->folder, &item->implements,
                     &item->start, &item->of,     &item->game };
  GStrv lists[] = { item->check,        item->ports,      item->internal,
                    item->agent_states, item->unfinished, item->order };
  const GPtrArray *tables[] = { item->blocks, item->symbol, item->transitions, item->wires,
                                item->sequence };

  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
    gdg_name_normalize_in_place (names[i]);
  for (gsize i = 0; i < G_N_ELEMENTS (lists); i++)
    gdg_names_normalize (lists[i]);
  for (gsize i = 0; i < G_N_ELEMENTS (tables); i++)
    normalize_tuples (tables[i]);
  for (guint i = 0; i < item->parts->len; i++)
    {
      gdg_name_normalize_in_place (&gdg_item_part (item, i)->name);
      gdg_name_normalize_in_place (&gdg_item_part (item, i)->item);
      gdg_name_normalize_in_place (&gdg_item_part (item, i)->start);
    }
  for (guint i = 0; i < item->states->len; i++)
    {
      GdgStateStyle *style = item->states->pdata[i];

      gdg_name_normalize_in_place (&style->name);
      gdg_names_normalize (style->path);
      normalize_tuples (style->folded);
    }
}

gboolean
gdg_project_normalize (GdgProject *project, GPtrArray *warnings)
{
  const char *twin = find_twin (project);

  if (twin != NULL)
    {
      g_ptr_array_add (
          warnings,
          g_strdup_printf (_ ("two names “%s” differ only in Unicode normal form; until one is "
                              "changed, every name must be spelt as it is in the file"),
                           twin));
      return FALSE;
    }
  gdg_names_normalize (project->folders);
  gdg_names_normalize (project->slide_order);
  gdg_names_normalize (project->hidden_slides);
  for (guint i = 0; i < project->items->len; i++)
    normalize_item (gdg_project_item (project, i));
  return TRUE;
}
