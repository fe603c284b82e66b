/* Which item each part is: adding, replacing, copying, and the state that it starts in. */
#include "app/editors/gdg-system-editor-private.h"
#include "app/kinds/gdg-item-ui.h"
#include "app/widgets/gdg-item-offers.h"
#include "base/gdg-names.h"
#include "document/gdg-edit.h"
#include "document/gdg-system-edit.h"
#include "draw/schematic/gdg-symbol.h"

#include <glib/gi18n.h>

static const GdgPart *
get_selected (GdgSystemEditor *self)
{
  return self->wanted != NULL ? gdg_system_editor_find_selected (self, self->wanted->item) : NULL;
}

/* The item of the selected part, or NULL. */
static const GdgUnit *
get_selected_unit (GdgSystemEditor *self)
{
  return get_selected (self) != NULL
             ? gdg_model_find (self->wanted_model, get_selected (self)->item)
             : NULL;
}

/* The unit that @name has in the edited project; NULL, with a message, if it cannot be a part. */
static const GdgUnit *
find_usable (GdgSystemEditor *self, const GdgModel *edited, const char *name)
{
  const GdgUnit *unit = gdg_model_find (edited, name);

  if (unit == NULL || !gdg_unit_contains (unit, gdg_model_find (edited, self->wanted->item->name)))
    return unit;
  gdg_workspace_tell (gdg_pane_workspace (self), _ ("A system cannot be a part of itself."));
  return NULL;
}

static void
commit_and_select (GdgSystemEditor *self, GdgProject *project, const GdgPart *part)
{
  g_autofree char *name = g_strdup (part->name);

  gdg_pane_commit_unless (self, project, NULL);
  gdg_system_editor_select (self, name, NULL);
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
}

static void
add_part (GdgSystemEditor *self, GdgProject *project, GdgItem *system, const char *name,
          const char *start, const GdgPoint *at)
{
  g_autoptr (GdgModel) edited = gdg_model_new (project);
  const GdgUnit *unit = find_usable (self, edited, name);

  if (unit == NULL)
    return;

  GdgPart *part = gdg_system_edit_add_part (system, name);
  const GdgGrid *grid = gdg_unit_get_grid (unit);
  GdgCell size = grid != NULL ? (GdgCell){ grid->width, grid->height }
                              : (GdgCell){ GDG_SYMBOL_SIZE, GDG_SYMBOL_SIZE };
  part->start = g_strdup (start);
  part->is_placed = at != NULL || gdg_item_count_parts (system) == 1;
  if (at != NULL)
    part->place = (GdgPlace){ gdg_round_position (at->x / GDG_LATTICE - size.x / 2.0),
                              gdg_round_position (at->y / GDG_LATTICE - size.y / 2.0) };
  commit_and_select (self, project, part);
}

void
gdg_system_editor_add_part (GdgSystemEditor *self, const GdgTreeNode *node, const GdgPoint *at)
{
  g_autoptr (GdgProject) project = NULL;
  GdgItem *system = gdg_system_editor_begin (self, &project);
  g_autofree char *name =
      system != NULL ? gdg_tree_node_bring_into (node, project, system->folder) : NULL;

  if (name != NULL)
    add_part (self, project, system, name, NULL, at);
}

static GdgTreeNode *
node_new (const char *name, gboolean is_known)
{
  return gdg_tree_node_new (is_known ? GDG_TREE_NODE_KNOWN_GADGET : GDG_TREE_NODE_ITEM, name, NULL);
}

static GdgSuitability
judge_part (gpointer owner, const GdgUnit *candidate, gboolean is_known, char **detail)
{
  const GdgUnit *system = gdg_pane_unit (owner);

  if (candidate == system || gdg_item_ui_get (candidate->item->kind)->is_no_gadget)
    return GDG_SUITS_UNLISTED;
  if (is_known || candidate->depth <= system->depth || !gdg_unit_contains (candidate, system))
    return GDG_SUITS_GOOD;
  *detail = g_strdup (_ ("Is made of this system"));
  return GDG_SUITS_NONE;
}

static void
list_items (GdgSystemEditor *self, GdgNamePicker *picker)
{
  gdg_name_picker_offer_items (picker, gdg_workspace_get_model (gdg_pane_workspace (self)),
                               judge_part, self);
}

static void
item_picked (GdgSystemEditor *self, const char *name, gboolean is_known)
{
  g_autoptr (GdgTreeNode) node = node_new (name, is_known);

  gdg_system_editor_add_part (self, node, NULL);
}

static GdgSuitability
judge_replacement (gpointer owner, const GdgUnit *candidate, gboolean is_known, char **detail)
{
  const GdgUnit *old = get_selected_unit (owner);
  GdgSuitability fit =
      candidate == old ? GDG_SUITS_UNLISTED : judge_part (owner, candidate, is_known, detail);

  if (fit != GDG_SUITS_GOOD || old == NULL)
    return fit;
  if (candidate->spec != NULL && g_str_equal (candidate->spec->behaviour_key, old->behaviour_key))
    {
      *detail = g_strdup_printf (_ ("Claims to implement “%s”"), old->item->name);
      return GDG_SUITS_BEST;
    }
  if (old->spec != NULL && g_str_equal (old->spec->behaviour_key, candidate->behaviour_key))
    {
      *detail = g_strdup_printf (_ ("What “%s” claims to implement"), old->item->name);
      return GDG_SUITS_BEST;
    }
  if (candidate->alphabet->n_ports == old->alphabet->n_ports)
    return GDG_SUITS_GOOD;
  *detail = g_strdup_printf (
      ngettext ("Has %u port, not %u", "Has %u ports, not %u", candidate->alphabet->n_ports),
      candidate->alphabet->n_ports, old->alphabet->n_ports);
  return GDG_SUITS_POOR;
}

static void
list_replacements (GdgSystemEditor *self, GdgNamePicker *picker)
{
  gdg_name_picker_offer_items (picker, gdg_workspace_get_model (gdg_pane_workspace (self)),
                               judge_replacement, self);
}

/* Whether the one can stand just where the other does, with its ports in the same places. */
static gboolean
look_alike (const GdgUnit *one, const GdgUnit *other)
{
  return one != NULL && gdg_unit_get_grid (one) == NULL && gdg_unit_get_grid (other) == NULL
         && g_strv_equal ((const char *const *) one->alphabet->ports,
                          (const char *const *) other->alphabet->ports);
}

static void
replacement_picked (GdgSystemEditor *self, const char *picked, gboolean is_known)
{
  g_autoptr (GdgProject) project = NULL;
  GdgItem *system = gdg_system_editor_begin (self, &project);
  GdgPart *part = gdg_system_editor_find_selected (self, system);
  g_autoptr (GdgTreeNode) node = node_new (picked, is_known);

  if (part == NULL)
    return;

  g_autofree char *name = gdg_tree_node_bring_into (node, project, system->folder);
  g_autoptr (GdgModel) edited = gdg_model_new (project);
  const GdgUnit *old = get_selected_unit (self), *unit = find_usable (self, edited, name);
  if (unit == NULL)
    return;

  g_auto (GStrv) lost = gdg_system_edit_replace_part (
      system, part, name, old != NULL ? old->alphabet->ports : (char *[]){ NULL },
      unit->alphabet->ports);
  g_autofree char *ports = g_strjoinv (", ", lost);
  g_autofree char *news = g_strdup_printf (
      _ ("“%s” has no port for the wires at %s, so they were taken off."), name, ports);
  part->is_placed &= look_alike (old, unit) || gdg_item_count_parts (system) == 1;
  commit_and_select (self, project, part);
  if (lost[0] != NULL)
    gdg_workspace_tell (gdg_pane_workspace (self), news);
}

/* A start that is no state must stay removable, so the item's own is always on offer. */
static void
list_starts (GdgSystemEditor *self, GdgNamePicker *picker)
{
  const GdgUnit *unit = get_selected_unit (self);
  const GdgTableUnit *table = gdg_unit_get_table (unit);

  gdg_name_picker_set_names (picker, NULL);
  if (unit != NULL && table == NULL)
    gdg_name_picker_add (picker, _ ("Its own start"), NULL, GDG_OFFER_OWN);
  for (guint i = 0; table != NULL && i < table->state_names->len; i++)
    gdg_name_picker_add (picker, table->state_names->pdata[i], i == 0 ? _ ("Its own start") : NULL,
                         GDG_OFFER_OWN);
}

static void
start_picked (GdgSystemEditor *self, const char *state)
{
  g_autoptr (GdgProject) project = NULL;
  GdgPart *part = gdg_system_editor_find_selected (self, gdg_system_editor_begin (self, &project));
  const GdgUnit *unit = get_selected_unit (self);

  if (part == NULL || unit == NULL)
    return;
  gdg_set_string (&part->start,
                  gdg_unit_get_table (unit) == NULL
                          || g_strcmp0 (state, gdg_table_item (unit->item)->start) == 0
                      ? NULL
                      : state);
  commit_and_select (self, project, part);
}

static void
copy_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  GdgSystemEditor *self = GDG_SYSTEM_EDITOR (widget);
  g_autofree char *text = gdg_part_clip_write (self->wanted_model->project, get_selected (self));

  gdk_clipboard_set_text (gtk_widget_get_clipboard (widget), text);
  if (g_str_equal (name, "system.cut"))
    gtk_widget_activate_action (widget, "system.delete", NULL);
}

static void
clipboard_read (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (GdgSystemEditor) self = data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  g_autoptr (GdgProject) clip = text != NULL ? gdg_part_clip_read (text) : NULL;
  g_autoptr (GdgProject) project = NULL;
  GdgItem *system = gdg_system_editor_begin (self, &project);

  if (system == NULL)
    return;
  if (clip == NULL)
    {
      /* The window adds it as an item, or says what is wrong with it. */
      gtk_widget_activate_action (GTK_WIDGET (self), "win.paste", NULL);
      return;
    }

  const GdgPart *part = gdg_part_clip_get_part (clip);
  g_autofree char *name =
      gdg_edit_import (project, clip, (const char *[]){ part->item, NULL }, system->folder);
  add_part (self, project, system, name, part->start, NULL);
}

static void
paste_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (widget), NULL, clipboard_read,
                                 g_object_ref (widget));
}

static void
pop_up_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  GdgSystemEditor *self = GDG_SYSTEM_EDITOR (widget);

  if (g_str_equal (name, "system.add") || g_str_equal (name, "system.wire"))
    gtk_menu_button_popup (g_str_equal (name, "system.add") ? self->add_button : self->wire_button);
  else
    gtk_menu_button_popup (g_str_equal (name, "system.start") ? self->start_button
                                                              : self->replace_button);
}

void
gdg_system_editor_update_part_commands (GdgSystemEditor *self)
{
  const GdgPart *part = get_selected (self);
  const GdgUnit *unit = get_selected_unit (self);
  gboolean has_states = unit != NULL && (gdg_unit_get_table (unit) != NULL || part->start != NULL);
  g_autofree char *start =
      has_states ? g_strdup_printf (
          _ ("Starts “%s”"), part->start != NULL ? part->start : gdg_table_item (unit->item)->start)
                 : NULL;

  gtk_label_set_text (self->start_label, start);
  gtk_widget_set_visible (GTK_WIDGET (self->start_button), has_states);
  gtk_widget_set_visible (GTK_WIDGET (self->replace_button), part != NULL);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "system.start", has_states);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "system.replace", part != NULL);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "system.copy", unit != NULL);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "system.cut", unit != NULL);
}

void
gdg_system_editor_install_part_commands (GtkWidgetClass *widget_class)
{
  static const struct
  {
    const char *name, *key;
    GtkWidgetActionActivateFunc activate;
  } commands[] = {
    { "system.add", "a", pop_up_action },
    { "system.wire", "w", pop_up_action },
    { "system.replace", "<Control>r", pop_up_action },
    { "system.start", "s", pop_up_action },
    { "system.cut", "<Control>x", copy_action },
    { "system.copy", "<Control>c", copy_action },
    { "system.paste", "<Control>v", paste_action },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      gtk_widget_class_install_action (widget_class, commands[i].name, NULL, commands[i].activate);
      gdg_widget_class_bind_key (widget_class, commands[i].key, commands[i].name);
    }
  GDG_BIND_CHILDREN (widget_class, GdgSystemEditor, add_button, wire_button, replace_button,
                     start_button, start_label);
  GDG_BIND_CALLBACKS (widget_class, list_items, item_picked, list_replacements, replacement_picked,
                      list_starts, start_picked);
}
