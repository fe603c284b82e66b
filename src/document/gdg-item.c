#include "document/gdg-item.h"

#include "base/gdg-error.h"
#include "base/gdg-names.h"
#include "document/gdg-item-json.h"
#include "document/gdg-part-region.h"

#include <glib/gi18n.h>

static GPtrArray *
tuples_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);
}

static void
part_free (gpointer data)
{
  GdgPart *part = data;

  g_free (part->name);
  g_free (part->item);
  g_free (part);
}

static void
state_style_free (gpointer data)
{
  GdgStateStyle *style = data;

  g_strfreev (style->path);
  g_free (style->name);
  g_ptr_array_unref (style->folded);
  g_free (style->unknown);
  g_free (style);
}

GdgItem *
gdg_item_new (GdgItemKind kind, const char *name)
{
  GdgItem *self = g_atomic_rc_box_new0 (GdgItem);

  self->kind = kind;
  self->name = g_strdup (name);
  self->ports = g_new0 (char *, 1);
  self->rows = g_new0 (char *, 1);
  self->blocks = tuples_new ();
  self->symbol = tuples_new ();
  self->transitions = tuples_new ();
  self->wires = tuples_new ();
  self->sequence = tuples_new ();
  self->states = g_ptr_array_new_with_free_func (state_style_free);
  self->parts = g_ptr_array_new_with_free_func (part_free);
  self->goals = g_array_new (FALSE, FALSE, sizeof (GdgCell));
  self->regions = gdg_part_regions_new ();
  return self;
}

/* Going by way of the file format means that an edit can hold nothing that saving would lose. */
GdgItem *
gdg_item_copy (const GdgItem *self)
{
  g_autoptr (JsonObject) object = gdg_item_to_json (self);
  g_autoptr (GError) error = NULL;
  GdgItem *copy = gdg_item_from_json (object, NULL, &error);

  g_assert_no_error (error);
  return copy;
}

GdgItem *
gdg_item_ref (GdgItem *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
item_clear (gpointer data)
{
  GdgItem *self = data;
  char *strings[] = { self->name,  self->note, self->folder,       self->implements, self->rules,
                      self->start, self->of,   self->unknown_kind, self->unknown };
  GStrv lists[] = { self->check, self->ports, self->rows, self->internal, self->agent_states };
  GPtrArray *arrays[] = { self->blocks, self->symbol, self->states,  self->transitions,
                          self->parts,  self->wires,  self->sequence };

  for (gsize i = 0; i < G_N_ELEMENTS (strings); i++)
    g_free (strings[i]);
  for (gsize i = 0; i < G_N_ELEMENTS (lists); i++)
    g_strfreev (lists[i]);
  for (gsize i = 0; i < G_N_ELEMENTS (arrays); i++)
    g_ptr_array_unref (arrays[i]);
  g_array_unref (self->goals);
  g_array_unref (self->regions);
}

void
gdg_item_unref (GdgItem *self)
{
  g_atomic_rc_box_release_full (self, item_clear);
}

const char *
gdg_item_kind_name (GdgItemKind kind)
{
  static const char *const names[] = { "grid", "gadget", "system", "postselection", NULL };

  return names[kind];
}

const char *
gdg_blocks_name (GdgCargo blocks)
{
  static const char *const names[] = { "none", "in", "out", "both" };

  return names[blocks];
}

gboolean
gdg_blocks_parse (const char *name, GdgCargo *blocks, GError **error)
{
  for (GdgCargo way = GDG_CARGO_NONE; way <= GDG_CARGO_BOTH; way++)
    if (g_ascii_strcasecmp (name, gdg_blocks_name (way)) == 0)
      {
        *blocks = way;
        return TRUE;
      }
  return gdg_fail (
      error, _ ("“blocks” has “%s”, but a port passes blocks as none, in, out or both"), name);
}

GdgPart *
gdg_item_add_part (GdgItem *self, const char *name, const char *item)
{
  GdgPart *part = g_new0 (GdgPart, 1);

  part->name = g_strdup (name);
  part->item = g_strdup (item);
  g_ptr_array_add (self->parts, part);
  return part;
}

guint
gdg_item_find_part (const GdgItem *self, const char *name)
{
  for (guint i = 0; i < self->parts->len; i++)
    if (g_strcmp0 (gdg_item_part (self, i)->name, name) == 0)
      return i;
  return GDG_NONE;
}

GdgStateStyle *
gdg_item_add_state_style (GdgItem *self, GStrv path)
{
  GdgStateStyle *style = g_new0 (GdgStateStyle, 1);

  style->path = g_strdupv (path);
  style->folded = tuples_new ();
  g_ptr_array_add (self->states, style);
  return style;
}

gboolean
gdg_item_has_claim (const GdgItem *self)
{
  return self->implements != NULL || self->check != NULL || self->kind == GDG_ITEM_POSTSELECTION;
}

static gboolean
mark_cell (GdgGrid *grid, GdgCell cell, GdgCellMark mark, GError **error)
{
  if (!gdg_grid_contains (grid, cell))
    return gdg_fail (error, _ ("the start or goal [%d, %d] lies outside the grid"), cell.y, cell.x);
  grid->marks[gdg_grid_index (grid, cell)] |= mark;
  return TRUE;
}

GdgGrid *
gdg_item_to_grid (const GdgItem *self, GError **error)
{
  g_auto (GStrv) rows = g_strdupv (self->rows);

  for (GStrv row = rows; *row != NULL; row++)
    g_strstrip (*row);

  g_autoptr (GdgGrid) grid = gdg_grid_parse ((const char *const *) rows, error);
  if (grid == NULL || (self->rules != NULL && !gdg_rules_parse (&grid->rules, self->rules, error)))
    return NULL;
  for (guint i = 0; i < self->blocks->len; i++)
    {
      GStrv pair = self->blocks->pdata[i];

      if (strlen (pair[0]) != 1 || !gdg_tile_is_port (pair[0][0]))
        {
          gdg_fail (error, _ ("“blocks” names “%s”, which is not a port"), pair[0]);
          return NULL;
        }
      if (!gdg_blocks_parse (pair[1], &grid->blocks[pair[0][0] - 'A'], error))
        return NULL;
    }
  for (guint i = 0; i < self->goals->len; i++)
    if (!mark_cell (grid, g_array_index (self->goals, GdgCell, i), GDG_MARK_GOAL, error))
      return NULL;
  if (self->has_start_cell && !mark_cell (grid, self->start_cell, GDG_MARK_START, error))
    return NULL;
  return g_steal_pointer (&grid);
}

void
gdg_item_set_grid (GdgItem *self, const GdgGrid *grid)
{
  if (self->regions->len > 0 && !gdg_part_regions_outlast_edit (self->rows, grid))
    g_array_set_size (self->regions, 0);
  g_strfreev (self->rows);
  self->rows = gdg_grid_to_rows (grid);
  g_free (self->rules);
  self->rules = gdg_rules_to_string (&grid->rules);

  g_ptr_array_set_size (self->blocks, 0);
  for (int letter = 0; letter < GDG_N_LETTERS; letter++)
    {
      char name[] = { (char) ('A' + letter), '\0' };

      if (grid->blocks[letter] != GDG_CARGO_NONE)
        g_ptr_array_add (self->blocks,
                         gdg_names_new (name, gdg_blocks_name (grid->blocks[letter]), NULL));
    }

  self->has_start_cell = gdg_grid_find_mark (grid, GDG_MARK_START, &self->start_cell);
  g_array_set_size (self->goals, 0);
  for (guint i = 0; i < gdg_grid_size (grid); i++)
    {
      GdgCell cell = gdg_grid_cell (grid, i);

      if ((grid->marks[i] & GDG_MARK_GOAL) != 0)
        g_array_append_val (self->goals, cell);
    }
}
