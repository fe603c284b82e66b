#include "document/gdg-edit.h"

#include "base/gdg-names.h"
#include "document/gdg-item-json.h"
#include "document/kinds/gdg-item-class.h"

#include <glib/gi18n.h>

#define MAX_TWIN_DEPTH 200

char *
gdg_edit_unused_name (const GdgProject *project, const char *wanted)
{
  char *name = g_strdup (wanted);

  for (guint number = 2; gdg_project_find (project, name) != NULL; number++)
    {
      g_free (name);
      name = g_strdup_printf ("%s %u", wanted, number);
    }
  return name;
}

static guint
index_of (const GdgProject *project, const char *name)
{
  guint index = project->items->len;

  g_ptr_array_find (project->items, gdg_project_find (project, name), &index);
  return index;
}

GdgItem *
gdg_edit_add_item (GdgProject *project, GdgItemKind kind, const char *name, const char *folder)
{
  g_autofree char *unused = gdg_edit_unused_name (project, name);
  GdgItem *item = gdg_item_new (kind, unused);

  item->folder = g_strdup (folder);
  if (gdg_item_class_get (kind)->furnish != NULL)
    gdg_item_class_get (kind)->furnish (item);
  g_ptr_array_add (project->items, item);
  return item;
}

GdgItem *
gdg_edit_duplicate_item (GdgProject *project, const char *name)
{
  GdgItem *copy = gdg_item_copy (gdg_project_find (project, name));

  g_free (copy->name);
  copy->name = gdg_edit_unused_name (project, name);
  g_ptr_array_insert (project->items, (int) index_of (project, name) + 1, copy);
  return copy;
}

void
gdg_edit_delete_item (GdgProject *project, const char *name)
{
  gdg_names_remove (project->slide_order, name);
  gdg_names_remove (project->hidden_slides, name);
  g_ptr_array_remove_index (project->items, index_of (project, name));
}

static gboolean
refers_to (const GdgItem *item, const char *name)
{
  g_autoptr (GPtrArray) references = gdg_item_list_names (item, GDG_NAME_OF_ITEM);

  for (guint i = 0; i < references->len; i++)
    if (g_str_equal (*(char **) references->pdata[i], name))
      return TRUE;
  return FALSE;
}

static void
redirect (GdgItem *item, GHashTable *new_names)
{
  g_autoptr (GPtrArray) references = gdg_item_list_names (item, GDG_NAME_OF_ITEM);

  for (guint i = 0; i < references->len; i++)
    {
      const char *new_name = g_hash_table_lookup (new_names, *(char **) references->pdata[i]);

      if (new_name != NULL)
        gdg_set_string (references->pdata[i], new_name);
    }
}

gboolean
gdg_edit_rename_item (GdgProject *project, const char *name, const char *new_name, GError **error)
{
  g_autofree char *old_name = g_strdup (name);
  g_autoptr (GHashTable) new_names = g_hash_table_new (g_str_hash, g_str_equal);

  if (*new_name == '\0')
    return gdg_fail (error, _ ("The name cannot be empty."));
  if (g_str_equal (name, new_name))
    return TRUE;
  if (gdg_project_find (project, new_name) != NULL)
    return gdg_fail (error, _ ("The name “%s” is taken."), new_name);

  g_hash_table_insert (new_names, old_name, (gpointer) new_name);
  for (guint i = 0; i < project->items->len; i++)
    if (refers_to (gdg_project_item (project, i), old_name))
      redirect (gdg_project_edit_item (project, gdg_project_item (project, i)->name), new_names);
  gdg_set_string (&gdg_project_edit_item (project, old_name)->name, new_name);
  gdg_names_replace (project->slide_order, old_name, new_name);
  gdg_names_replace (project->hidden_slides, old_name, new_name);
  return TRUE;
}

void
gdg_edit_move_item (GdgProject *project, const char *name, const char *folder, const char *before)
{
  g_autofree char *destination = g_strdup (folder);
  gboolean stays = g_strcmp0 (name, before) == 0;

  /* A folder must not vanish because its last item left. */
  GStrv folders = gdg_project_list_folders (project);
  g_strfreev (project->folders);
  project->folders = folders;

  GdgItem *item = gdg_project_edit_item (project, name);
  gdg_set_string (&item->folder, destination);
  if (stays)
    return;
  g_ptr_array_steal_index (project->items, index_of (project, item->name));
  g_ptr_array_insert (project->items, (int) index_of (project, before), item);
}

char *
gdg_folder_get_parent (const char *path)
{
  const char *slash = strrchr (path, '/');

  return slash != NULL ? g_strndup (path, (gsize) (slash - path)) : NULL;
}

const char *
gdg_folder_get_name (const char *path)
{
  return strrchr (path, '/') != NULL ? strrchr (path, '/') + 1 : path;
}

static void
note_folder (GPtrArray *folders, GHashTable *seen, const char *path)
{
  if (path == NULL || g_hash_table_contains (seen, path))
    return;
  for (const char *end = path;; end++)
    {
      end += strcspn (end, "/");

      g_autofree char *prefix = g_strndup (path, (gsize) (end - path));
      if (!g_hash_table_contains (seen, prefix))
        {
          g_hash_table_add (seen, prefix);
          g_ptr_array_add (folders, g_steal_pointer (&prefix));
        }
      if (*end == '\0')
        return;
    }
}

GStrv
gdg_project_list_folders (const GdgProject *project)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  GPtrArray *folders = g_ptr_array_new ();

  for (GStrv path = project->folders; path != NULL && *path != NULL; path++)
    note_folder (folders, seen, *path);
  for (guint i = 0; i < project->items->len; i++)
    note_folder (folders, seen, gdg_project_item (project, i)->folder);
  g_ptr_array_add (folders, NULL);
  return (GStrv) g_ptr_array_free (folders, FALSE);
}

static char *
join_path (const char *parent, const char *name)
{
  return parent != NULL ? g_strconcat (parent, "/", name, NULL) : g_strdup (name);
}

static char *
unused_folder (const GdgProject *project, const char *parent, const char *name)
{
  g_auto (GStrv) folders = gdg_project_list_folders (project);
  g_autofree char *wanted = join_path (parent, name);
  char *path = g_strdup (wanted);

  for (guint number = 2; gdg_names_contain (folders, path); number++)
    {
      g_free (path);
      path = g_strdup_printf ("%s %u", wanted, number);
    }
  return path;
}

char *
gdg_edit_add_folder (GdgProject *project, const char *parent, const char *name)
{
  char *path = unused_folder (project, parent, name);

  gdg_names_add (&project->folders, path);
  return path;
}

gboolean
gdg_folder_holds (const char *folder, const char *path)
{
  return path != NULL && g_str_has_prefix (path, folder)
         && (path[strlen (folder)] == '\0' || path[strlen (folder)] == '/');
}

static void
move_path (char **path, const char *from, const char *to)
{
  g_autofree char *old = *path;
  const char *rest = old + strlen (from);

  *path = *rest == '\0' ? g_strdup (to) : join_path (to, rest + 1);
}

static void
move_contents (GdgProject *project, const char *from, const char *to)
{
  if (to == NULL)
    gdg_names_remove (project->folders, from);
  for (GStrv path = project->folders; path != NULL && *path != NULL; path++)
    if (gdg_folder_holds (from, *path))
      move_path (path, from, to);
  for (guint i = 0; i < project->items->len; i++)
    if (gdg_folder_holds (from, gdg_project_item (project, i)->folder))
      move_path (&gdg_project_edit_item (project, gdg_project_item (project, i)->name)->folder,
                 from, to);
}

char *
gdg_edit_move_folder (GdgProject *project, const char *path, const char *parent, const char *name,
                      GError **error)
{
  g_autofree char *wanted = join_path (parent, name);

  if (*name == '\0' || strchr (name, '/') != NULL)
    return gdg_fail_null (error, _ ("A folder’s name cannot be empty or contain a slash."));
  if (gdg_folder_holds (path, parent))
    return gdg_fail_null (error, _ ("A folder cannot go inside itself."));
  if (g_str_equal (wanted, path))
    return g_steal_pointer (&wanted);

  char *destination = unused_folder (project, parent, name);
  move_contents (project, path, destination);
  return destination;
}

void
gdg_edit_delete_folder (GdgProject *project, const char *path)
{
  g_autofree char *parent = gdg_folder_get_parent (path);

  gdg_names_remove (project->folders, path);
  move_contents (project, path, parent);
}

/* All that gives an item its meaning, without what only labels it or lays it out. */
static char *
describe_content (const GdgItem *item)
{
  static const char *const ignored[] = { "name", "folder", "note", "positions", "diagram" };
  g_autoptr (JsonObject) object = gdg_item_to_json (item);

  for (gsize i = 0; i < G_N_ELEMENTS (ignored); i++)
    json_object_remove_member (object, ignored[i]);
  return gdg_json_print (object);
}

/* The name of the item of @project that is the same as @item of @other, down to all that it refers
 * to; or NULL. It has that name, or that with the number which an earlier import gave it. @twins
 * has the answers so far. */
static const char *
find_twin (const GdgProject *project, const GdgProject *other, const GdgItem *item,
           GHashTable *twins, guint depth)
{
  const GdgItem *twin = gdg_project_find (project, item->name);

  if (twin == NULL || depth > MAX_TWIN_DEPTH || g_hash_table_contains (twins, item->name))
    return g_hash_table_lookup (twins, item->name);
  g_hash_table_insert (twins, item->name, NULL);

  g_autoptr (GdgItem) copy = gdg_item_copy (item);
  g_autoptr (GPtrArray) references = gdg_item_list_names (copy, GDG_NAME_OF_ITEM);
  for (guint i = 0; i < references->len; i++)
    {
      const GdgItem *target = gdg_project_find (other, *(char **) references->pdata[i]);

      if (target == NULL || find_twin (project, other, target, twins, depth + 1) == NULL)
        return NULL;
    }
  redirect (copy, twins);

  g_autofree char *wanted = describe_content (copy);
  for (guint number = 2; twin != NULL; number++)
    {
      g_autofree char *content = describe_content (twin);
      g_autofree char *next = g_strdup_printf ("%s %u", item->name, number);

      if (g_str_equal (content, wanted))
        {
          g_hash_table_insert (twins, item->name, twin->name);
          return twin->name;
        }
      twin = gdg_project_find (project, next);
    }
  return NULL;
}

static GHashTable *
list_needed (const GdgProject *other, const char *const *names)
{
  GHashTable *needed = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GPtrArray) waiting = g_ptr_array_new ();

  for (; *names != NULL; names++)
    g_ptr_array_add (waiting, (gpointer) *names);
  for (guint done = 0; done < waiting->len; done++)
    {
      const GdgItem *item = gdg_project_find (other, waiting->pdata[done]);

      if (item == NULL || !g_hash_table_add (needed, item->name))
        continue;

      g_autoptr (GPtrArray) references = gdg_item_list_names (item, GDG_NAME_OF_ITEM);
      for (guint i = 0; i < references->len; i++)
        g_ptr_array_add (waiting, *(char **) references->pdata[i]);
    }
  return needed;
}

char *
gdg_edit_import (GdgProject *project, const GdgProject *other, const char *const *names,
                 const char *folder)
{
  g_autoptr (GHashTable) needed = names != NULL ? list_needed (other, names) : NULL;
  g_autoptr (GHashTable) new_names = g_hash_table_new (g_str_hash, g_str_equal);
  guint first_new = project->items->len;
  const char *last = NULL;

  for (guint i = 0; i < other->items->len; i++)
    if (needed == NULL || g_hash_table_contains (needed, gdg_project_item (other, i)->name))
      find_twin (project, other, gdg_project_item (other, i), new_names, 0);
  for (guint i = 0; i < other->items->len; i++)
    {
      const GdgItem *item = gdg_project_item (other, i);

      if (needed != NULL && !g_hash_table_contains (needed, item->name))
        continue;
      if (names == NULL || g_strv_contains (names, item->name))
        last = item->name;
      if (g_hash_table_lookup (new_names, item->name) != NULL)
        continue;

      GdgItem *copy = gdg_item_copy (item);
      g_free (copy->name);
      copy->name = gdg_edit_unused_name (project, item->name);
      if (folder != NULL || names != NULL)
        gdg_set_string (&copy->folder, folder);
      g_hash_table_insert (new_names, item->name, copy->name);
      g_ptr_array_add (project->items, copy);
    }
  for (guint i = first_new; i < project->items->len; i++)
    redirect (gdg_project_item (project, i), new_names);
  return g_strdup (last != NULL && g_hash_table_contains (new_names, last)
                       ? g_hash_table_lookup (new_names, last)
                       : last);
}

GdgItem *
gdg_edit_adopt_behaviour (GdgProject *project, const char *name, const GdgAutomaton *gadget)
{
  const GdgAlphabet *alphabet = gadget->alphabet;
  GdgItem *owner = gdg_project_edit_item (project, name);
  g_autofree char *wanted = g_strdup_printf (_ ("spec %s"), owner->name);
  g_autofree char *unused = gdg_edit_unused_name (project, wanted);
  GdgItem *spec = gdg_item_new (GDG_ITEM_TABLE, unused);
  GdgTableItem *table = gdg_table_item (spec);

  g_strfreev (spec->ports);
  spec->ports = g_strdupv (alphabet->ports);
  table->agent_states =
      alphabet->agent_states[0] != NULL ? g_strdupv (alphabet->agent_states) : NULL;
  table->order_unknown = gdg_item_lacks_order (owner) && alphabet->n_ports >= GDG_MIN_ORDERED_PORTS;
  spec->folder = g_strdup (owner->folder);
  table->start = g_strdup ("0");
  for (guint32 state = 0; state < gadget->n_states; state++)
    for (guint32 i = gadget->first[state]; i < gadget->first[state + 1]; i++)
      {
        const GdgTransition *transition = &gadget->transitions[i];
        g_autofree char *from = g_strdup_printf ("%u", state);
        g_autofree char *to = g_strdup_printf ("%u", transition->target);

        g_ptr_array_add (table->transitions,
                         gdg_names_new (from, alphabet->terminals[transition->traversal.entry].name,
                                        alphabet->terminals[transition->traversal.exit].name, to,
                                        NULL));
      }
  for (guint32 state = 0; state < gadget->n_states; state++)
    if (!gdg_automaton_is_finished (gadget, state))
      {
        g_autofree char *number = g_strdup_printf ("%u", state);

        gdg_names_add (&table->unfinished, number);
      }
  gdg_set_string (&owner->implements, unused);
  g_ptr_array_insert (project->items, (int) index_of (project, owner->name) + 1, spec);
  return spec;
}
