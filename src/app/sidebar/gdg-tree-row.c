#include "app/sidebar/gdg-sidebar.h"

#include "app/kinds/gdg-item-ui.h"
#include "base/gdg-messages.h"
#include "base/gdg-names.h"
#include "document/gdg-edit.h"
#include "draw/gdg-tone.h"

#include <glib/gi18n.h>

struct _GdgTreeRow
{
  GdgPane parent;
  GtkTreeExpander *expander;
  GtkImage *icon;
  GtkLabel *name, *status;
  GtkWidget *spinner;
};

G_DEFINE_FINAL_TYPE (GdgTreeRow, gdg_tree_row, GDG_TYPE_PANE)

static char *
describe_status (GdgVerifier *verifier, const GdgUnit *unit, GdgTone *tone)
{
  const GdgVerdict *verdict = gdg_verifier_get_verdict (verifier, unit);
  GdgVerifierState state = gdg_verifier_get_state (verifier, unit);

  *tone = gdg_unit_get_fault (unit) != NULL ? GDG_TONE_BAD : GDG_TONE_NEUTRAL;
  if (*tone == GDG_TONE_BAD)
    return g_strconcat (gdg_tone_get_sign (*tone), " ", _ ("error"), NULL);
  if (unit->is_level && !gdg_item_has_claim (unit->item))
    return g_strdup (_ ("level"));
  if (gdg_unit_get_compiled (unit) != NULL)
    return g_strdup (_ ("game"));
  if (state == GDG_VERIFIER_SKIPPED)
    return g_strdup (_ ("in its system"));
  if (verdict == NULL)
    return g_strdup (state == GDG_VERIFIER_RUNNING ? _ ("running") : _ ("waiting"));

  const char *word = gdg_explain_status (verdict, tone);
  if (*tone == GDG_TONE_NEUTRAL)
    return g_strdup_printf (ngettext ("%u state", "%u states", verdict->gadgets[0]->n_states),
                            verdict->gadgets[0]->n_states);

  return g_strconcat (gdg_tone_get_sign (*tone), " ", word, NULL);
}

static void
refresh (GdgPane *pane)
{
  GdgTreeRow *self = GDG_TREE_ROW (pane);
  const GdgTreeNode *node = gdg_widget_get_node (GTK_WIDGET (self));
  GdgWorkspace *workspace = gdg_pane_workspace (self);

  if (node == NULL || workspace == NULL)
    return;

  GdgVerifier *verifier = gdg_workspace_get_verifier (workspace);
  const GdgUnit *unit = node->kind != GDG_TREE_NODE_FOLDER
                            ? gdg_model_find (gdg_workspace_get_model (workspace), node->name)
                            : NULL;
  GdgTone tone = GDG_TONE_NEUTRAL;
  g_autofree char *status = unit != NULL ? describe_status (verifier, unit, &tone) : NULL;
  gboolean is_running =
      unit != NULL && gdg_verifier_get_state (verifier, unit) == GDG_VERIFIER_RUNNING;

  gtk_label_set_text (self->status, status);
  gdg_widget_set_tone (GTK_WIDGET (self->status), tone);
  g_object_set (self->spinner, "visible", is_running, "spinning", is_running, NULL);
  if (node->kind == GDG_TREE_NODE_PROJECT || node->kind == GDG_TREE_NODE_FOLDER)
    gtk_image_set_from_icon_name (
        self->icon, node->kind == GDG_TREE_NODE_FOLDER ? "folder-symbolic" : "go-home-symbolic");
  else
    gtk_image_set_from_icon_name (
        self->icon,
        gdg_item_ui_get (unit != NULL ? unit->item->kind : GDG_ITEM_UNKNOWN)->icon_name);
}

void
gdg_tree_row_bind (GdgTreeRow *self, GtkTreeListRow *row)
{
  g_autoptr (GdgTreeNode) node = gtk_tree_list_row_get_item (row);
  const char *name =
      node->kind == GDG_TREE_NODE_FOLDER ? gdg_folder_get_name (node->name) : node->name;
  g_autofree char *whole = node->part != NULL ? g_strconcat (node->part, ": ", name, NULL)
                                              : g_strdup (name != NULL ? name : _ ("Overview"));
  g_autofree char *label = gdg_text_printable (whole);

  gtk_tree_expander_set_list_row (self->expander, row);
  gdg_widget_set_node (GTK_WIDGET (self), node);
  gtk_label_set_text (self->name, label);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->name), label);
  refresh (GDG_PANE (self));
}

gboolean
gdg_tree_drop (GdgWorkspace *workspace, const GdgTreeNode *dragged, const GdgTreeNode *target)
{
  g_autoptr (GdgProject) project = gdg_workspace_begin (workspace);
  const GdgItem *before = target != NULL && target->kind == GDG_TREE_NODE_ITEM
                              ? gdg_project_find (project, target->name)
                              : NULL;
  g_autofree char *folder = g_strdup (before != NULL ? before->folder : NULL);

  if (target != NULL && target->kind == GDG_TREE_NODE_PART)
    return FALSE;
  if (target != NULL && target->kind == GDG_TREE_NODE_FOLDER)
    gdg_set_string (&folder, target->name);
  if (dragged->kind == GDG_TREE_NODE_FOLDER)
    {
      g_autofree char *moved = gdg_edit_move_folder (project, dragged->name, folder,
                                                     gdg_folder_get_name (dragged->name), NULL);

      gdg_workspace_commit (workspace, project, 0);
      return moved != NULL;
    }

  g_autofree char *name = gdg_tree_node_bring_into (dragged, project, folder);
  if (name == NULL)
    return FALSE;
  gdg_edit_move_item (project, name, folder, before != NULL ? target->name : NULL);
  gdg_workspace_commit_and_select (workspace, project, name);
  return TRUE;
}

static gboolean
dropped (GdgTreeRow *self, const GValue *value)
{
  g_autoptr (GdgTreeNode) target = g_object_ref (gdg_widget_get_node (GTK_WIDGET (self)));

  return gdg_tree_drop (gdg_pane_workspace (self), g_value_get_object (value), target);
}

static void
gdg_tree_row_class_init (GdgTreeRowClass *klass)
{
  GDG_PANE_CLASS (klass)->changed = refresh;
  GDG_PANE_CLASS (klass)->verdicts_updated = refresh;
  GDG_USE_TEMPLATE (klass, "gdg-tree-row.ui", GdgTreeRow, expander, icon, name, status, spinner);
}

static void
gdg_tree_row_init (GdgTreeRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gdg_widget_make_draggable (GTK_WIDGET (self));
  gdg_widget_accept_nodes (GTK_WIDGET (self), G_CALLBACK (dropped), self);
}
