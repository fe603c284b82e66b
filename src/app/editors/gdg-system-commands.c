#include "app/editors/gdg-system-editor-private.h"
#include "app/widgets/gdg-dialogs.h"
#include "document/gdg-system-edit.h"

#include <glib/gi18n.h>

#define MAX_SEATED_PORTS 16

GdgItem *
gdg_system_editor_begin (GdgSystemEditor *self, GdgProject **project)
{
  if (self->wanted == NULL)
    return NULL;

  GdgItem *system = gdg_workspace_begin_item (gdg_pane_workspace (self), project);
  for (guint i = 0; self->schematic != NULL && i < gdg_item_count_parts (system); i++)
    {
      GdgPart *part = gdg_item_part (system, i);
      guint shown =
          part->is_placed ? GDG_NONE : gdg_item_find_part (self->schematic->unit->item, part->name);

      if (shown != GDG_NONE)
        {
          part->is_placed = TRUE;
          part->place = self->schematic->parts[shown].place;
        }
    }
  return system;
}

GdgPart *
gdg_system_editor_find_selected (GdgSystemEditor *self, const GdgItem *system)
{
  guint index = system != NULL ? gdg_item_find_part (system, self->selected_part) : GDG_NONE;

  return index != GDG_NONE ? gdg_item_part (system, index) : NULL;
}

void
gdg_system_editor_move_part (GdgSystemEditor *self, GdgCell offset)
{
  g_autoptr (GdgProject) project = NULL;
  GdgPart *part = gdg_system_editor_find_selected (self, gdg_system_editor_begin (self, &project));

  if (part == NULL)
    return;
  part->place.x = gdg_round_position (part->place.x + offset.x);
  part->place.y = gdg_round_position (part->place.y + offset.y);
  gdg_pane_commit_unless (self, project, NULL);
}

static gboolean
is_planar (GdgProject *project, const GdgItem *system)
{
  g_autoptr (GdgModel) model = gdg_model_new (project);
  g_auto (GdgEmbedding) embedding = { 0 };

  gdg_embedding_init (&embedding, gdg_unit_get_wiring (gdg_model_find (model, system->name)));
  return embedding.is_planar;
}

/* Moves the last outer port back through the order to where its wire need not cross another. If
 * there is no such place, it comes full circle. */
static void
seat_last_port (GdgProject *project, GdgItem *system)
{
  guint count = g_strv_length (system->ports);

  for (guint at = count - 1; count <= MAX_SEATED_PORTS && at > 0 && !is_planar (project, system);
       at--)
    {
      char *port = system->ports[at];

      system->ports[at] = system->ports[at - 1];
      system->ports[at - 1] = port;
    }
}

void
gdg_system_editor_connect (GdgSystemEditor *self, const char *end, const char *other)
{
  g_autoptr (GdgProject) project = NULL;
  GdgItem *system = gdg_system_editor_begin (self, &project);

  if (system == NULL || g_strcmp0 (end, other) == 0)
    return;
  gdg_system_edit_connect (system, end, other != NULL ? other : gdg_system_edit_add_port (system));
  if (other == NULL)
    seat_last_port (project, system);
  gdg_pane_commit_unless (self, project, NULL);
}

static void
pose_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  GdgSystemEditor *self = GDG_SYSTEM_EDITOR (widget);
  g_autoptr (GdgProject) project = NULL;
  GdgPart *part = gdg_system_editor_find_selected (self, gdg_system_editor_begin (self, &project));

  if (part == NULL)
    return;
  part->place.pose = gdg_pose_compose (
      part->place.pose, g_str_equal (name, "system.mirror") ? GDG_FLIP_SIDEWAYS : GDG_TURN_RIGHT);
  gdg_pane_commit_unless (self, project, NULL);
}

static void
delete_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  GdgSystemEditor *self = GDG_SYSTEM_EDITOR (widget);
  g_autoptr (GdgProject) project = NULL;
  GdgItem *system = gdg_system_editor_begin (self, &project);

  if (gdg_system_editor_find_selected (self, system) != NULL)
    gdg_system_edit_remove_part (system, self->selected_part);
  else if (system != NULL && self->selected_end != NULL)
    gdg_system_edit_disconnect (system, self->selected_end);
  else
    return;
  gdg_system_editor_select (self, NULL, NULL);
  gdg_pane_commit_unless (self, project, NULL);
}

static void
tidy_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  GdgSystemEditor *self = GDG_SYSTEM_EDITOR (widget);
  g_autoptr (GdgProject) project = NULL;
  GdgItem *system = gdg_system_editor_begin (self, &project);

  if (system == NULL)
    return;
  for (guint i = 0; i < gdg_item_count_parts (system); i++)
    gdg_item_part (system, i)->is_placed = FALSE;
  gdg_canvas_fit (self->canvas);
  gdg_pane_commit_unless (self, project, NULL);
}

/* Ends that lead nowhere are not drawn, so this is the only way to be rid of them. */
static void
mend_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  GdgSystemEditor *self = GDG_SYSTEM_EDITOR (widget);
  g_autoptr (GdgProject) project = NULL;
  GdgItem *system = gdg_system_editor_begin (self, &project);

  if (system == NULL)
    return;

  g_auto (GStrv) ends = gdg_unit_list_ends (self->wanted);
  gdg_system_edit_keep_ends (system, ends);
  gdg_pane_commit_unless (self, project, NULL);
}

static void
enter_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  GdgSystemEditor *self = GDG_SYSTEM_EDITOR (widget);
  const GdgPart *part =
      self->wanted != NULL ? gdg_system_editor_find_selected (self, self->wanted->item) : NULL;
  g_autofree char *item = part != NULL ? g_strdup (part->item) : NULL;

  if (item != NULL)
    gdg_workspace_enter (gdg_pane_workspace (self), item);
}

static void
part_named (GtkWindow *window, const char *name, const char *old_name)
{
  GdgWorkspace *workspace = gdg_pane_get_window_workspace (window);
  const GdgUnit *unit = gdg_workspace_get_unit (workspace);
  g_autoptr (GdgProject) project = NULL;
  g_autoptr (GError) error = NULL;

  if (unit == NULL || gdg_item_find_part (unit->item, old_name) == GDG_NONE)
    return;
  if (gdg_system_edit_rename_part (gdg_workspace_begin_item (workspace, &project), old_name, name,
                                   &error))
    gdg_workspace_commit (workspace, project, 0);
  else
    gdg_workspace_tell (workspace, error->message);
}

static void
rename_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  const char *part = GDG_SYSTEM_EDITOR (widget)->selected_part;

  if (part != NULL)
    gdg_ask_for_name (GTK_WINDOW (gtk_widget_get_root (widget)), _ ("Rename Part"), part,
                      part_named, part);
}

static void
list_ends (GdgSystemEditor *self, GdgPairPicker *picker)
{
  g_auto (GStrv) ends = gdg_unit_list_ends (self->wanted);

  gdg_pair_picker_set_names (picker, (const char *const *) ends, self->selected_end, NULL);
}

void
gdg_system_editor_install_commands (GtkWidgetClass *widget_class)
{
  static const struct
  {
    const char *name, *key;
    GtkWidgetActionActivateFunc activate;
  } commands[] = {
    { "system.rotate", "r", pose_action },
    { "system.mirror", "m", pose_action },
    { "system.delete", "Delete|BackSpace", delete_action },
    { "system.enter", "Return", enter_action },
    { "system.rename", "<Shift>F2", rename_action },
    { "system.tidy", NULL, tidy_action },
    { "system.mend", NULL, mend_action },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      gtk_widget_class_install_action (widget_class, commands[i].name, NULL, commands[i].activate);
      if (commands[i].key != NULL)
        gdg_widget_class_bind_key (widget_class, commands[i].key, commands[i].name);
    }
  GDG_BIND_CALLBACKS (widget_class, list_ends, gdg_system_editor_connect);
}
