/* Actions on the project tree. Rename and delete apply to a folder if its row is selected. */
#include "app/kinds/gdg-item-ui.h"
#include "app/search/gdg-search-window.h"
#include "app/widgets/gdg-dialogs.h"
#include "app/window/gdg-window-private.h"
#include "document/gdg-edit.h"
#include "document/kinds/gdg-game-item.h"
#include "verify/gdg-library.h"

#include <glib/gi18n.h>

#define MAX_NAMED 4U

static const char *
selected_name (GdgWindow *self)
{
  return gdg_workspace_get_unit (self->workspace) != NULL
             ? gdg_workspace_get_unit (self->workspace)->item->name
             : NULL;
}

static void
add_activated (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GdgWindow *self = data;
  const GdgUnit *current = gdg_workspace_get_unit (self->workspace);
  g_autoptr (GdgProject) project = gdg_workspace_begin (self->workspace);
  GdgItemKind kind = gdg_item_kind_parse (g_variant_get_string (parameter, NULL));
  const GdgItemUi *ui = gdg_item_ui_get (kind);

  g_return_if_fail (kind != GDG_ITEM_UNKNOWN);

  GdgItem *item =
      gdg_edit_add_item (project, kind, _ (ui->new_name), gdg_tree_get_current_folder (self->tree));
  if (ui->derive != NULL && current != NULL)
    ui->derive (item, current);
  gdg_workspace_commit_and_select (self->workspace, project, item->name);
  gdg_item_page_focus_editor (self->item_page);
}

static void
add_game_activated (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GdgWindow *self = data;
  const char *name = g_variant_get_string (parameter, NULL);
  g_autofree char *source = gdg_library_load_game (name);
  g_autoptr (GdgProject) project = gdg_workspace_begin (self->workspace);

  g_return_if_fail (source != NULL);

  /* Verdicts name their rules, and a changed copy must not pass for the original. */
  g_autofree char *own_name = g_strdup_printf (_ ("my %s"), name);
  GdgItem *game = gdg_edit_add_item (project, GDG_ITEM_GAME, own_name,
                                     gdg_tree_get_current_folder (self->tree));
  gdg_item_set_source (game, source);
  gdg_workspace_commit_and_select (self->workspace, project, game->name);
  gdg_item_page_focus_editor (self->item_page);
}

static void
add_folder_activated (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GdgWindow *self = data;
  g_autoptr (GdgProject) project = gdg_workspace_begin (self->workspace);
  g_autofree char *path =
      gdg_edit_add_folder (project, gdg_tree_get_selected_folder (self->tree), _ ("New folder"));

  gdg_workspace_commit (self->workspace, project, 0);
  gdg_tree_select_folder (self->tree, path);
  g_action_group_activate_action (G_ACTION_GROUP (self), "rename", NULL);
}

static void
duplicate_activated (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GdgWindow *self = data;
  g_autoptr (GdgProject) project = gdg_workspace_begin (self->workspace);

  gdg_workspace_commit_and_select (self->workspace, project,
                                   gdg_edit_duplicate_item (project, selected_name (self))->name);
}

/* The names of the items that have a fault now, and had none in @before. */
static char *
name_broken (GdgWindow *self, const GdgModel *before)
{
  const GdgModel *model = gdg_workspace_get_model (self->workspace);
  g_autoptr (GPtrArray) broken = g_ptr_array_new ();

  for (const GdgUnit *unit = model->units; unit < model->units + model->n_units; unit++)
    if (gdg_unit_get_fault (unit) != NULL
        && gdg_unit_get_fault (gdg_model_find (before, unit->item->name)) == NULL)
      g_ptr_array_add (broken, (gpointer) unit);

  guint n_more = broken->len - MIN (broken->len, MAX_NAMED);
  g_ptr_array_set_size (broken, (int) (broken->len - n_more));

  g_autofree char *names = gdg_explain_names (broken);
  return n_more > 0 ? g_strdup_printf (_ ("%s and %u more"), names, n_more)
                    : g_steal_pointer (&names);
}

static void
delete_activated (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GdgWindow *self = data;
  g_autoptr (GdgProject) project = gdg_workspace_begin (self->workspace);
  const char *folder = gdg_tree_get_selected_folder (self->tree);

  if (folder == NULL && selected_name (self) == NULL)
    return;

  g_autoptr (GdgModel) before = gdg_model_ref (gdg_workspace_get_model (self->workspace));
  g_autofree char *name = g_strdup (folder != NULL ? folder : selected_name (self));
  if (folder != NULL)
    gdg_edit_delete_folder (project, folder);
  else
    gdg_edit_delete_item (project, selected_name (self));
  gdg_workspace_commit_and_select (self->workspace, project,
                                   folder != NULL ? selected_name (self) : NULL);

  g_autofree char *broken = name_broken (self, before);
  g_autofree char *message =
      *broken == '\0'
          ? g_strdup_printf (_ ("Deleted “%s”. Ctrl+Z brings it back."), name)
          : g_strdup_printf (_ ("Deleted “%s”, which breaks %s. Ctrl+Z brings it back."), name,
                             broken);
  gdg_workspace_tell (self->workspace, message);
}

static void
item_named (GtkWindow *window, const char *name, const char *old_name)
{
  GdgWindow *self = GDG_WINDOW (window);
  g_autoptr (GdgProject) project = gdg_workspace_begin (self->workspace);
  g_autoptr (GError) error = NULL;

  if (gdg_project_find (project, old_name) == NULL)
    return;
  if (gdg_edit_rename_item (project, old_name, name, &error))
    gdg_workspace_commit_and_select (self->workspace, project, name);
  else
    gdg_workspace_tell (self->workspace, error->message);
}

static void
folder_named (GtkWindow *window, const char *name, const char *path)
{
  GdgWindow *self = GDG_WINDOW (window);
  g_autoptr (GdgProject) project = gdg_workspace_begin (self->workspace);
  g_autoptr (GError) error = NULL;
  g_autofree char *parent = gdg_folder_get_parent (path);
  g_autofree char *renamed = gdg_edit_move_folder (project, path, parent, name, &error);

  if (renamed == NULL)
    {
      gdg_workspace_tell (self->workspace, error->message);
      return;
    }
  gdg_workspace_commit (self->workspace, project, 0);
  gdg_tree_select_folder (self->tree, renamed);
}

static void
rename_activated (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GdgWindow *self = data;
  const char *folder = gdg_tree_get_selected_folder (self->tree);

  if (folder != NULL)
    gdg_ask_for_name (data, _ ("Rename Folder"), gdg_folder_get_name (folder), folder_named,
                      folder);
  else if (selected_name (self) != NULL)
    gdg_ask_for_name (data, _ ("Rename Item"), selected_name (self), item_named,
                      selected_name (self));
}

static void
adopt_activated (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GdgWindow *self = data;
  const GdgVerdict *verdict = gdg_workspace_get_verdict (self->workspace);
  g_autoptr (GdgProject) project = gdg_workspace_begin (self->workspace);

  if (gdg_automaton_count_transitions (verdict->gadgets[GDG_VIEW_POSTSELECTED]) > GDG_MAX_ITEMS)
    {
      gdg_workspace_tell (self->workspace, _ ("This gadget is too large to write out as a table."));
      return;
    }
  gdg_edit_adopt_behaviour (project, selected_name (self), verdict->gadgets[GDG_VIEW_POSTSELECTED]);
  gdg_workspace_commit (self->workspace, project, 0);
}

static void
find_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gdg_search_window_find (self);
}

static void
shrink_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gdg_search_window_shrink (self);
}

void
gdg_window_add_item_actions (GdgWindow *self)
{
  static const GActionEntry entries[] = {
    { "add", add_activated, "s" },           { "add-folder", add_folder_activated },
    { "duplicate", duplicate_activated },    { "delete", delete_activated },
    { "rename", rename_activated },          { "adopt", adopt_activated },
    { "add-game", add_game_activated, "s" }, { "find", find_activated },
    { "shrink", shrink_activated },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
}
