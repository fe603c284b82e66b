#include "document/gdg-system-edit.h"

#include "base/gdg-error.h"
#include "base/gdg-names.h"
#include "document/gdg-port-edit.h"

#include <glib/gi18n.h>

static char *
name_part (const GdgItem *system, const char *item_name)
{
  g_autofree char *stem = g_strdelimit (g_strdup (item_name), ".", '_');
  char *name = g_strdup (stem);

  for (guint number = 2; gdg_item_find_part (system, name) != GDG_NONE; number++)
    {
      g_free (name);
      name = g_strdup_printf ("%s %u", stem, number);
    }
  return name;
}

GdgPart *
gdg_system_edit_add_part (GdgItem *system, const char *item_name)
{
  g_autofree char *name = name_part (system, item_name);

  return gdg_item_add_part (system, name, item_name);
}

/* The ends of the part @name; where names have dots, an end belongs to the longest that fits. */
static GStrv
list_ends (const GdgItem *system, const char *name)
{
  g_autofree char *prefix = g_strconcat (name, ".", NULL);
  GStrv ends = g_new0 (char *, 1);

  for (guint i = 0; i < gdg_system_item (system)->wires->len; i++)
    for (GStrv end = gdg_system_item (system)->wires->pdata[i]; *end != NULL; end++)
      {
        gboolean is_own =
            g_str_has_prefix (*end, prefix) && !gdg_names_contain (system->ports, *end);

        for (const char *dot = *end + strlen (name);
             is_own && (dot = strchr (dot + 1, '.')) != NULL;)
          {
            g_autofree char *longer = g_strndup (*end, (gsize) (dot - *end));

            is_own = gdg_item_find_part (system, longer) == GDG_NONE;
          }
        if (is_own && !gdg_names_contain (ends, *end))
          gdg_names_add (&ends, *end);
      }
  return ends;
}

void
gdg_system_edit_remove_part (GdgItem *system, const char *part)
{
  g_auto (GStrv) ends = list_ends (system, part);

  for (GStrv end = ends; *end != NULL; end++)
    gdg_system_edit_disconnect (system, *end);
  g_ptr_array_remove_index (gdg_system_item (system)->parts, gdg_item_find_part (system, part));
}

gboolean
gdg_system_edit_rename_part (GdgItem *system, const char *part, const char *new_part,
                             GError **error)
{
  g_auto (GStrv) ends = list_ends (system, part);

  if (g_str_equal (part, new_part))
    return TRUE;
  if (*new_part == '\0')
    return gdg_fail (error, _ ("The name cannot be empty."));
  if (gdg_item_find_part (system, new_part) != GDG_NONE)
    return gdg_fail (error, _ ("The name “%s” is taken."), new_part);
  for (GStrv end = ends; *end != NULL; end++)
    {
      g_autofree char *new_end = g_strconcat (new_part, *end + strlen (part), NULL);

      for (guint i = 0; i < gdg_system_item (system)->wires->len; i++)
        gdg_names_replace (gdg_system_item (system)->wires->pdata[i], *end, new_end);
    }
  gdg_set_string (&gdg_item_part (system, gdg_item_find_part (system, part))->name, new_part);
  return TRUE;
}

/* NULL if there is none. */
static const char *
find_successor (const char *port, GStrv ports, GStrv new_ports)
{
  GStrv spare = new_ports;

  if (gdg_names_contain (new_ports, port))
    return port;
  for (GStrv old = ports; *old != NULL; old++)
    {
      if (gdg_names_contain (new_ports, *old))
        continue;
      while (*spare != NULL && gdg_names_contain (ports, *spare))
        spare++;
      if (*spare == NULL || g_str_equal (*old, port))
        return *spare;
      spare++;
    }
  return NULL;
}

static gboolean
is_named_after_item (const GdgPart *part)
{
  if (!g_str_has_prefix (part->name, part->item))
    return FALSE;

  const char *rest = part->name + strlen (part->item);
  return rest[strspn (rest, " 0123456789")] == '\0';
}

GStrv
gdg_system_edit_replace_part (GdgItem *system, GdgPart *part, const char *item_name, GStrv ports,
                              GStrv new_ports)
{
  g_auto (GStrv) ends = list_ends (system, part->name);
  GStrv lost = g_new0 (char *, 1);

  for (GStrv end = ends; *end != NULL; end++)
    {
      const char *port = *end + strlen (part->name) + 1,
                 *successor = find_successor (port, ports, new_ports);
      g_autofree char *new_end = g_strconcat (part->name, ".", successor, NULL);

      for (guint i = 0; successor != NULL && i < gdg_system_item (system)->wires->len; i++)
        gdg_names_replace (gdg_system_item (system)->wires->pdata[i], *end, new_end);
      if (successor == NULL)
        {
          gdg_system_edit_disconnect (system, *end);
          gdg_names_add (&lost, port);
        }
    }
  if (g_str_equal (part->item, item_name))
    return lost;
  if (is_named_after_item (part))
    {
      g_autofree char *name = name_part (system, item_name);

      gdg_system_edit_rename_part (system, part->name, name, NULL);
    }
  gdg_set_string (&part->item, item_name);
  g_clear_pointer (&part->start, g_free);
  return lost;
}

/* Removes the wires of the hallway at @end, and adds their ends to *@ends. Returns where the
 * first of them was. */
static guint
take_hallway (GdgItem *system, const char *end, GStrv *ends)
{
  guint position = gdg_system_item (system)->wires->len;

  if (!gdg_names_contain (*ends, end))
    gdg_names_add (ends, end);
  for (guint done = 0; (*ends)[done] != NULL; done++)
    for (guint i = gdg_system_item (system)->wires->len; i-- > 0;)
      {
        if (!gdg_names_contain (gdg_system_item (system)->wires->pdata[i], (*ends)[done]))
          continue;
        for (GStrv other = gdg_system_item (system)->wires->pdata[i]; *other != NULL; other++)
          if (!gdg_names_contain (*ends, *other))
            gdg_names_add (ends, *other);
        g_ptr_array_remove_index (gdg_system_item (system)->wires, i);
        position = MIN (position, i);
      }
  return position;
}

static void
put_hallway (GdgItem *system, guint position, GStrv ends)
{
  if (g_strv_length (ends) >= 2)
    g_ptr_array_insert (gdg_system_item (system)->wires,
                        (int) MIN (position, gdg_system_item (system)->wires->len),
                        g_strdupv (ends));
}

void
gdg_system_edit_connect (GdgItem *system, const char *end, const char *other)
{
  g_auto (GStrv) ends = gdg_names_new (end, NULL);

  guint position = take_hallway (system, other, &ends);

  put_hallway (system, position, ends);
}

void
gdg_system_edit_disconnect (GdgItem *system, const char *end)
{
  g_auto (GStrv) ends = gdg_names_new (end, NULL);
  guint position = take_hallway (system, ends[0], &ends);

  put_hallway (system, position, ends + 1);
}

void
gdg_system_edit_keep_ends (GdgItem *system, GStrv ends)
{
  for (guint i = gdg_system_item (system)->wires->len; i-- > 0;)
    {
      GStrv wire = gdg_system_item (system)->wires->pdata[i];

      for (guint at = 0; wire[at] != NULL;)
        if (gdg_names_contain (ends, wire[at]))
          at++;
        else
          gdg_names_remove (wire, wire[at]);
      if (g_strv_length (wire) < 2)
        g_ptr_array_remove_index (gdg_system_item (system)->wires, i);
    }
}

const char *
gdg_system_edit_add_port (GdgItem *system)
{
  g_autofree char *name = NULL;

  for (guint i = 0; name == NULL || gdg_names_contain (system->ports, name); i++)
    {
      g_free (name);
      name = i < GDG_N_LETTERS ? g_strdup_printf ("%c", 'A' + i) : g_strdup_printf ("P%u", i + 1);
    }
  gdg_names_add (&system->ports, name);
  return system->ports[g_strv_length (system->ports) - 1];
}

void
gdg_system_edit_remove_port (GdgItem *system, const char *port)
{
  gdg_system_edit_disconnect (system, port);
  gdg_item_edit_set_blocks (system, port, GDG_CARGO_BOTH);
  if (gdg_names_contain (system->check, port))
    g_clear_pointer (&system->check, g_strfreev);
  gdg_names_remove (system->ports, port);
}
