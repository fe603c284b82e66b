#include "document/gdg-item.h"

#include "base/gdg-error.h"
#include "base/gdg-names.h"
#include "document/gdg-part-region.h"
#include "document/kinds/gdg-item-class.h"

#include <glib/gi18n.h>
#include <math.h>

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
  g_free (part->start);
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
  self->port_cells = g_array_new (FALSE, FALSE, sizeof (GdgCell));
  self->regions = gdg_part_regions_new ();
  return self;
}

void
gdg_item_share_rows (GdgItem *self, const GdgItem *earlier)
{
  guint n_offered = earlier->shares_rows ? g_strv_length (earlier->rows) : 0;

  for (guint i = 0; !self->shares_rows && self->rows[i] != NULL; i++)
    {
      g_autofree char *own = self->rows[i];

      self->rows[i] = i < n_offered && g_str_equal (own, earlier->rows[i])
                          ? g_ref_string_acquire (earlier->rows[i])
                          : g_ref_string_new (own);
    }
  self->shares_rows = TRUE;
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
  GStrv lists[] = { self->check,    self->ports,        self->rows,
                    self->internal, self->agent_states, self->unfinished };
  GPtrArray *arrays[] = { self->blocks, self->symbol, self->states,  self->transitions,
                          self->parts,  self->wires,  self->sequence };

  for (GStrv row = self->rows; self->shares_rows && *row != NULL; row++)
    g_clear_pointer (row, g_ref_string_release);
  for (gsize i = 0; i < G_N_ELEMENTS (strings); i++)
    g_free (strings[i]);
  for (gsize i = 0; i < G_N_ELEMENTS (lists); i++)
    g_strfreev (lists[i]);
  for (gsize i = 0; i < G_N_ELEMENTS (arrays); i++)
    g_ptr_array_unref (arrays[i]);
  g_array_unref (self->goals);
  g_array_unref (self->port_cells);
  g_strfreev (self->source);
  g_strfreev (self->order);
  g_free (self->game);
  g_array_unref (self->regions);
}

void
gdg_item_unref (GdgItem *self)
{
  g_atomic_rc_box_release_full (self, item_clear);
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
  return self->implements != NULL || self->check != NULL
         || gdg_item_class_get (self->kind)->is_claim;
}

int
gdg_round_position (double coordinate)
{
  return (int) lround (CLAMP (coordinate, -GDG_MAX_COORDINATE, GDG_MAX_COORDINATE));
}
