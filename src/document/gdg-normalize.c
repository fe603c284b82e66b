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

/* States are not declared, so two spellings of one are a slip and not two things. */
static const char *
find_twin_in_item (const GdgItem *item)
{
  for (GdgNameRoles role = GDG_NAME_NEW_PLACE; role <= GDG_NAME_NEW_PART; role <<= 1)
    {
      g_autoptr (GHashTable) spellings = spellings_new ();
      g_autoptr (GPtrArray) names = gdg_item_list_names (item, role);

      for (guint i = 0; i < names->len; i++)
        if (is_twin (spellings, *(char **) names->pdata[i]))
          return *(char **) names->pdata[i];
    }
  return NULL;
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
normalize_item (GdgItem *item)
{
  g_autoptr (GPtrArray) names = gdg_item_list_names (item, GDG_NAME_ANY);

  for (guint i = 0; i < names->len; i++)
    gdg_name_normalize_in_place (names->pdata[i]);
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
