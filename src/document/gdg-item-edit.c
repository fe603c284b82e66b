#include "document/gdg-item-edit.h"

#include "base/gdg-names.h"

#include <glib/gi18n.h>
#include <math.h>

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

static void
rename_in_list (GStrv terminals, guint first, guint count, const char *port, const char *new_port)
{
  for (guint i = first; terminals != NULL && i - first < count && terminals[i] != NULL; i++)
    rename_terminal (&terminals[i], port, new_port);
}

static void
rename_in_tuples (const GPtrArray *tuples, guint first, guint count, const char *port,
                  const char *new_port)
{
  for (guint i = 0; i < tuples->len; i++)
    rename_in_list (tuples->pdata[i], first, count, port, new_port);
}

static void
rename_own_port (GdgItem *item, const char *port, const char *new_port)
{
  gdg_names_replace (item->ports, port, new_port);
  gdg_names_replace (item->check, port, new_port);
  for (GStrv row = item->rows; *row != NULL; row++)
    g_strdelimit (*row, port, new_port[0]);
  for (guint i = 0; i < item->wires->len; i++)
    gdg_names_replace (item->wires->pdata[i], port, new_port);
  rename_in_tuples (item->blocks, 0, 1, port, new_port);
  rename_in_tuples (item->symbol, 0, 2, port, new_port);
  rename_in_tuples (item->transitions, 1, 2, port, new_port);
  rename_in_tuples (item->sequence, 0, 2, port, new_port);
  for (guint i = 0; i < item->states->len; i++)
    {
      const GdgStateStyle *style = item->states->pdata[i];

      rename_in_list (style->path, 0, G_MAXUINT, port, new_port);
      rename_in_tuples (style->folded, 0, G_MAXUINT, port, new_port);
    }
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

      if (g_strcmp0 (user->of, name) == 0)
        rename_everywhere (project, user->name, port, new_port, done);
      for (guint p = 0; p < user->parts->len; p++)
        {
          if (!g_str_equal (gdg_item_part (user, p)->item, name))
            continue;

          g_autofree char *end = g_strconcat (gdg_item_part (user, p)->name, ".", port, NULL);
          g_autofree char *new_end =
              g_strconcat (gdg_item_part (user, p)->name, ".", new_port, NULL);
          if (copy == NULL)
            copy = gdg_project_edit_item (project, user->name);
          for (guint w = 0; w < copy->wires->len; w++)
            gdg_names_replace (copy->wires->pdata[w], end, new_end);
        }
    }
}

static gboolean
has_port (const GdgItem *item, const char *port)
{
  for (GStrv row = item->rows; *row != NULL; row++)
    if (strchr (*row, port[0]) != NULL)
      return TRUE;
  return gdg_names_contain (item->ports, port);
}

gboolean
gdg_edit_rename_port (GdgProject *project, const char *name, const char *port, const char *new_port,
                      GError **error)
{
  g_autoptr (GdgItem) item = gdg_item_ref ((GdgItem *) gdg_project_find (project, name));
  g_autoptr (GHashTable) done = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autofree char *old_port = g_strdup (port);

  if (g_str_equal (port, new_port))
    return TRUE;
  if (*new_port == '\0')
    return gdg_fail (error, _ ("The name cannot be empty."));
  if (item->kind == GDG_ITEM_GRID && (strlen (new_port) != 1 || !gdg_tile_is_port (new_port[0])))
    return gdg_fail (error, _ ("A grid’s port is one capital letter."));
  if (has_port (item, new_port))
    return gdg_fail (error, _ ("The name “%s” is taken."), new_port);
  rename_everywhere (project, item->name, old_port, new_port, done);
  return TRUE;
}

GdgPart *
gdg_system_edit_add_part (GdgItem *system, const char *item_name)
{
  g_autofree char *stem = g_strdelimit (g_strdup (item_name), ".", '_');
  g_autofree char *name = g_strdup (stem);

  for (guint number = 2; gdg_item_find_part (system, name) != GDG_NONE; number++)
    {
      g_free (name);
      name = g_strdup_printf ("%s %u", stem, number);
    }
  return gdg_item_add_part (system, name, item_name);
}

/* The ends of the part @name; where names have dots, an end belongs to the longest that fits. */
static GStrv
list_ends (const GdgItem *system, const char *name)
{
  g_autofree char *prefix = g_strconcat (name, ".", NULL);
  GStrv ends = g_new0 (char *, 1);

  for (guint i = 0; i < system->wires->len; i++)
    for (GStrv end = system->wires->pdata[i]; *end != NULL; end++)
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
  g_ptr_array_remove_index (system->parts, gdg_item_find_part (system, part));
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

      for (guint i = 0; i < system->wires->len; i++)
        gdg_names_replace (system->wires->pdata[i], *end, new_end);
    }
  gdg_set_string (&gdg_item_part (system, gdg_item_find_part (system, part))->name, new_part);
  return TRUE;
}

/* Removes the wires of the hallway at @end, and adds their ends to *@ends. Returns where the
 * first of them was. */
static guint
take_hallway (GdgItem *system, const char *end, GStrv *ends)
{
  guint position = system->wires->len;

  if (!gdg_names_contain (*ends, end))
    gdg_names_add (ends, end);
  for (guint done = 0; (*ends)[done] != NULL; done++)
    for (guint i = system->wires->len; i-- > 0;)
      {
        if (!gdg_names_contain (system->wires->pdata[i], (*ends)[done]))
          continue;
        for (GStrv other = system->wires->pdata[i]; *other != NULL; other++)
          if (!gdg_names_contain (*ends, *other))
            gdg_names_add (ends, *other);
        g_ptr_array_remove_index (system->wires, i);
        position = MIN (position, i);
      }
  return position;
}

static void
put_hallway (GdgItem *system, guint position, GStrv ends)
{
  if (g_strv_length (ends) >= 2)
    g_ptr_array_insert (system->wires, (int) MIN (position, system->wires->len), g_strdupv (ends));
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
  for (guint i = system->wires->len; i-- > 0;)
    {
      GStrv wire = system->wires->pdata[i];

      for (guint at = 0; wire[at] != NULL;)
        if (gdg_names_contain (ends, wire[at]))
          at++;
        else
          gdg_names_remove (wire, wire[at]);
      if (g_strv_length (wire) < 2)
        g_ptr_array_remove_index (system->wires, i);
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

static GdgCargo
default_blocks (const GdgItem *item)
{
  return item->kind == GDG_ITEM_SYSTEM ? GDG_CARGO_BOTH : GDG_CARGO_NONE;
}

GdgCargo
gdg_item_get_blocks (const GdgItem *item, const char *port)
{
  GdgCargo blocks = default_blocks (item);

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
  if (blocks != default_blocks (item))
    g_ptr_array_add (item->blocks, gdg_names_new (port, gdg_blocks_name (blocks), NULL));
}

guint32
gdg_style_follow (const GdgAutomaton *gadget, GStrv path)
{
  guint32 state = 0;

  for (; state != GDG_NONE && *path != NULL; path += 2)
    {
      guint entry = gdg_alphabet_find_terminal (gadget->alphabet, path[0]);
      guint exit =
          path[1] != NULL ? gdg_alphabet_find_terminal (gadget->alphabet, path[1]) : GDG_NONE;

      if (entry == GDG_NONE || exit == GDG_NONE)
        return GDG_NONE;
      state = gdg_automaton_step (gadget, state, (GdgTraversal){ (guint16) entry, (guint16) exit });
    }
  return state;
}

static GStrv
path_to (const GdgAutomaton *gadget, guint32 state)
{
  g_autoptr (GArray) sequence = gdg_automaton_find_path (gadget, state);
  GStrv path = g_new0 (char *, 2 * (gsize) sequence->len + 1);

  for (gsize i = 0; i < sequence->len; i++)
    {
      path[2 * i] = g_strdup (
          gadget->alphabet->terminals[g_array_index (sequence, GdgTraversal, i).entry].name);
      path[2 * i + 1] = g_strdup (
          gadget->alphabet->terminals[g_array_index (sequence, GdgTraversal, i).exit].name);
    }
  return path;
}

GdgStateStyle *
gdg_style_find (const GdgItem *item, const GdgAutomaton *gadget, guint32 state)
{
  for (guint i = 0; i < item->states->len; i++)
    if (gdg_style_follow (gadget, ((GdgStateStyle *) item->states->pdata[i])->path) == state)
      return item->states->pdata[i];
  return NULL;
}

GdgStateStyle *
gdg_style_for_state (GdgItem *item, const GdgAutomaton *gadget, guint32 state)
{
  if (gdg_style_find (item, gadget, state) != NULL)
    return gdg_style_find (item, gadget, state);

  g_auto (GStrv) path = path_to (gadget, state);
  return gdg_item_add_state_style (item, path);
}

void
gdg_style_toggle_fold (GdgItem *item, const GdgAutomaton *gadget, guint32 from, guint32 to)
{
  gboolean was_folded = FALSE;

  for (guint i = 0; i < item->states->len; i++)
    {
      GdgStateStyle *style = item->states->pdata[i];

      for (guint j = style->folded->len; j-- > 0;)
        if (gdg_style_follow (gadget, style->path) == from
            && gdg_style_follow (gadget, style->folded->pdata[j]) == to)
          {
            g_ptr_array_remove_index (style->folded, j);
            was_folded = TRUE;
          }
    }
  if (!was_folded)
    g_ptr_array_add (gdg_style_for_state (item, gadget, from)->folded, path_to (gadget, to));
}

void
gdg_style_forget_positions (GdgItem *item, GdgView view)
{
  for (guint i = item->states->len; i-- > 0;)
    {
      GdgStateStyle *style = item->states->pdata[i];

      style->is_placed[view] = FALSE;
      if (!style->is_placed[GDG_VIEW_WHOLE] && !style->is_placed[GDG_VIEW_POSTSELECTED]
          && style->name == NULL && style->folded->len == 0 && style->unknown == NULL)
        g_ptr_array_remove_index (item->states, i);
    }
}

int
gdg_round_position (double coordinate)
{
  return (int) lround (CLAMP (coordinate, -GDG_MAX_COORDINATE, GDG_MAX_COORDINATE));
}

GdgGrid *
gdg_item_salvage_grid (const GdgItem *item)
{
  int height = (int) CLAMP (g_strv_length (item->rows), 3, GDG_MAX_GRID_SIDE), width = 3;

  for (GStrv row = item->rows; *row != NULL; row++)
    width = (int) CLAMP (g_utf8_strlen (*row, -1), width,
                         MIN (GDG_MAX_GRID_SIDE, GDG_MAX_GRID_CELLS / height));

  GdgGrid *grid = gdg_grid_new (width, height);
  memset (grid->tiles, GDG_TILE_WALL, gdg_grid_size (grid));
  for (int y = 0; y < height && item->rows[y] != NULL; y++)
    {
      const char *at = item->rows[y];

      for (int x = 0; x < width && *at != '\0'; x++, at = g_utf8_next_char (at))
        if (gdg_tile_is_known (*at))
          grid->tiles[y * width + x] = *at;
    }
  if (item->rules != NULL)
    gdg_rules_parse (&grid->rules, item->rules, NULL);
  return grid;
}
