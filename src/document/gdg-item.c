#include "document/gdg-item.h"

#include "base/gdg-error.h"
#include "document/kinds/gdg-item-class.h"

#include <glib/gi18n.h>
#include <math.h>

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
  const GdgItemClass *klass = gdg_item_class_get (kind);
  GdgItem *self = g_atomic_rc_box_alloc0 (klass->size);

  self->kind = kind;
  self->name = g_strdup (name);
  self->ports = g_new0 (char *, 1);
  self->blocks = gdg_tuples_new ();
  self->symbol = gdg_tuples_new ();
  self->states = g_ptr_array_new_with_free_func (state_style_free);
  if (klass->init != NULL)
    klass->init (self);
  return self;
}

static void
item_clear (gpointer data)
{
  GdgItem *self = data;
  char *strings[] = { self->name,       self->note,         self->folder,
                      self->implements, self->unknown_kind, self->unknown };

  if (gdg_item_class_get (self->kind)->clear != NULL)
    gdg_item_class_get (self->kind)->clear (self);
  for (gsize i = 0; i < G_N_ELEMENTS (strings); i++)
    g_free (strings[i]);
  g_strfreev (self->check);
  g_strfreev (self->ports);
  g_ptr_array_unref (self->blocks);
  g_ptr_array_unref (self->symbol);
  g_ptr_array_unref (self->states);
}

GDG_DEFINE_SHARED (GdgItem, gdg_item, item_clear)

GPtrArray *
gdg_item_list_names (const GdgItem *self, GdgNameRoles roles)
{
  GdgNameList list = { g_ptr_array_new (), roles };

  gdg_name_list_add (&list, &self->name, GDG_NAME_OF_ELSE);
  gdg_name_list_add (&list, &self->folder, GDG_NAME_OF_ELSE);
  gdg_name_list_add (&list, &self->implements, GDG_NAME_OF_SPEC);
  gdg_name_list_add_all (&list, self->check, GDG_NAME_OF_PORT);
  gdg_name_list_add_all (&list, self->ports, GDG_NAME_OF_PORT | GDG_NAME_NEW_PLACE);
  gdg_name_list_add_columns (&list, self->blocks, 0, 1, GDG_NAME_OF_TERMINAL);
  gdg_name_list_add_columns (&list, self->symbol, 0, 2, GDG_NAME_OF_TERMINAL);
  for (guint i = 0; i < self->states->len; i++)
    {
      const GdgStateStyle *style = self->states->pdata[i];

      gdg_name_list_add (&list, &style->name, GDG_NAME_OF_ELSE);
      gdg_name_list_add_all (&list, style->path, GDG_NAME_OF_TERMINAL);
      gdg_name_list_add_columns (&list, style->folded, 0, G_MAXUINT, GDG_NAME_OF_TERMINAL);
    }
  if (gdg_item_class_get (self->kind)->list_names != NULL)
    gdg_item_class_get (self->kind)->list_names (self, &list);
  return list.addresses;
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

GdgStateStyle *
gdg_item_add_state_style (GdgItem *self, GStrv path)
{
  GdgStateStyle *style = g_new0 (GdgStateStyle, 1);

  style->path = g_strdupv (path);
  style->folded = gdg_tuples_new ();
  g_ptr_array_add (self->states, style);
  return style;
}

gboolean
gdg_item_has_claim (const GdgItem *self)
{
  return self->implements != NULL || self->check != NULL
         || gdg_item_class_get (self->kind)->is_claim;
}

gboolean
gdg_item_is_gadget (const GdgItem *self)
{
  return !gdg_item_class_get (self->kind)->is_no_gadget;
}

gboolean
gdg_item_lacks_order (const GdgItem *self)
{
  const GdgItemClass *klass = gdg_item_class_get (self->kind);

  return klass->lacks_order != NULL && klass->lacks_order (self);
}

int
gdg_round_position (double coordinate)
{
  return (int) lround (CLAMP (coordinate, -GDG_MAX_COORDINATE, GDG_MAX_COORDINATE));
}
