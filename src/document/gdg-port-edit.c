#include "document/gdg-port-edit.h"

#include "base/gdg-error.h"
#include "base/gdg-names.h"
#include "document/kinds/gdg-item-class.h"

#include <glib/gi18n.h>

/* One character, as a grid needs, that nobody can type. */
#define SPARE_NAME "\x01"

/* Also catches the port in an agent state, as in A:push. */
static void
rename_terminal (char **terminal, const char *port, const char *new_port)
{
  if (!g_str_has_prefix (*terminal, port))
    return;

  const char *rest = *terminal + strlen (port);
  if (*rest == '\0' || *rest == ':')
    {
      g_autofree char *renamed = g_strconcat (new_port, rest, NULL);

      gdg_set_string (terminal, renamed);
    }
}

/* The rows that have the letters of its ports, or NULL. */
static GStrv
get_lettered_rows (const GdgItem *item)
{
  const GdgGridItem *grid = gdg_grid_item (item);

  return grid != NULL && grid->game == NULL ? grid->rows : NULL;
}

static void
rename_own_port (GdgItem *item, const char *port, const char *new_port)
{
  g_autoptr (GPtrArray) ports = gdg_item_list_names (item, GDG_NAME_OF_PORT);
  g_autoptr (GPtrArray) terminals = gdg_item_list_names (item, GDG_NAME_OF_TERMINAL);

  for (guint i = 0; i < ports->len; i++)
    if (g_str_equal (*(char **) ports->pdata[i], port))
      gdg_set_string (ports->pdata[i], new_port);
  for (guint i = 0; i < terminals->len; i++)
    rename_terminal (terminals->pdata[i], port, new_port);
  for (GStrv row = get_lettered_rows (item); row != NULL && *row != NULL; row++)
    g_strdelimit (*row, port, new_port[0]);
}

static void
rename_everywhere (GdgProject *project, const char *name, const char *port, const char *new_port,
                   GHashTable *done)
{
  if (!g_hash_table_add (done, g_strdup (name)))
    return;
  rename_own_port (gdg_project_edit_item (project, name), port, new_port);

  for (guint i = 0; i < project->items->len; i++)
    {
      g_autoptr (GdgItem) user = gdg_item_ref (gdg_project_item (project, i));
      GdgItem *copy = NULL;

      if (gdg_postselection_item (user) != NULL
          && g_str_equal (gdg_postselection_item (user)->of, name))
        rename_everywhere (project, user->name, port, new_port, done);
      for (guint p = 0; p < gdg_item_count_parts (user); p++)
        {
          if (!g_str_equal (gdg_item_part (user, p)->item, name))
            continue;

          g_autofree char *end = g_strconcat (gdg_item_part (user, p)->name, ".", port, NULL);
          g_autofree char *new_end =
              g_strconcat (gdg_item_part (user, p)->name, ".", new_port, NULL);
          if (copy == NULL)
            copy = gdg_project_edit_item (project, user->name);
          for (guint w = 0; w < gdg_system_item (copy)->wires->len; w++)
            gdg_names_replace (gdg_system_item (copy)->wires->pdata[w], end, new_end);
        }
    }
}

static void
rename_unchecked (GdgProject *project, const char *name, const char *port, const char *new_port)
{
  g_autoptr (GHashTable) done = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autofree char *old_port = g_strdup (port);

  rename_everywhere (project, name, old_port, new_port, done);
}

static gboolean
has_port (const GdgItem *item, const char *port)
{
  for (GStrv row = get_lettered_rows (item); row != NULL && *row != NULL; row++)
    if (strchr (*row, port[0]) != NULL)
      return TRUE;
  return gdg_names_contain (item->ports, port);
}

gboolean
gdg_edit_rename_port (GdgProject *project, const char *name, const char *port, const char *new_port,
                      GError **error)
{
  g_autoptr (GdgItem) item = gdg_item_ref ((GdgItem *) gdg_project_find (project, name));
  const GdgItemClass *klass = gdg_item_class_get (item->kind);

  if (g_str_equal (port, new_port))
    return TRUE;
  if (*new_port == '\0')
    return gdg_fail (error, _ ("The name cannot be empty."));
  if (klass->check_port_name != NULL && !klass->check_port_name (item, new_port, error))
    return FALSE;
  if (has_port (item, new_port))
    return gdg_fail (error, _ ("The name “%s” is taken."), new_port);
  rename_unchecked (project, item->name, port, new_port);
  return TRUE;
}

gboolean
gdg_edit_rename_ports (GdgProject *project, const char *name, GStrv all_ports, GStrv ports,
                       GStrv new_ports, GError **error)
{
  g_autoptr (GdgItem) item = gdg_item_ref ((GdgItem *) gdg_project_find (project, name));
  const GdgItemClass *klass = gdg_item_class_get (item->kind);
  g_auto (GStrv) current = g_strdupv (ports);

  for (GStrv port = new_ports; *port != NULL; port++)
    {
      if (klass->check_port_name != NULL && !klass->check_port_name (item, *port, error))
        return FALSE;
      if (gdg_names_contain (all_ports, *port) && !gdg_names_contain (ports, *port))
        return gdg_fail (error, _ ("The name “%s” is taken."), *port);
    }
  for (guint i = 0; current[i] != NULL && new_ports[i] != NULL; i++)
    {
      guint holder = gdg_names_find ((const char *const *) current, new_ports[i]);

      if (holder == i)
        continue;
      if (holder != GDG_NONE)
        rename_unchecked (project, item->name, new_ports[i], SPARE_NAME);
      rename_unchecked (project, item->name, current[i], new_ports[i]);
      if (holder != GDG_NONE)
        {
          rename_unchecked (project, item->name, SPARE_NAME, current[i]);
          gdg_set_string (&current[holder], current[i]);
        }
      gdg_set_string (&current[i], new_ports[i]);
    }
  return TRUE;
}

GdgCargo
gdg_item_get_blocks (const GdgItem *item, const char *port)
{
  GdgCargo blocks = gdg_item_class_get (item->kind)->default_blocks;

  for (guint i = 0; i < item->blocks->len; i++)
    if (g_str_equal (((GStrv) item->blocks->pdata[i])[0], port))
      gdg_blocks_parse (((GStrv) item->blocks->pdata[i])[1], &blocks, NULL);
  return blocks;
}

void
gdg_item_edit_set_blocks (GdgItem *item, const char *port, GdgCargo blocks)
{
  for (guint i = item->blocks->len; i-- > 0;)
    if (g_str_equal (((GStrv) item->blocks->pdata[i])[0], port))
      g_ptr_array_remove_index (item->blocks, i);
  if (blocks != gdg_item_class_get (item->kind)->default_blocks)
    g_ptr_array_add (item->blocks, gdg_names_new (port, gdg_blocks_name (blocks), NULL));
}
