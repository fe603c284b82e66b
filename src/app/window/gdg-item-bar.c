/* The selected item's name, the trail to it, and its claims. */
#include "app/window/gdg-item-bar.h"

#include "app/widgets/gdg-pickers.h"
#include "base/gdg-messages.h"
#include "base/gdg-names.h"
#include "document/gdg-edit.h"
#include "verify/gdg-library.h"

#include <glib/gi18n.h>

#define MAX_CRUMBS 3

struct _GdgItemBar
{
  GdgPane parent;
  GtkBox *trail;
  GtkLabel *name, *implements_label, *check_label;
  GtkWidget *drop_implements, *drop_check;
  GdgPairPicker *check_picker, *route_picker;
};

G_DEFINE_FINAL_TYPE (GdgItemBar, gdg_item_bar, GDG_TYPE_PANE)

static void
show_trail (GdgItemBar *self)
{
  const GPtrArray *trail = gdg_workspace_get_trail (gdg_pane_workspace (self));

  gdg_widget_remove_children (self->trail);
  for (guint back = MIN (trail->len, MAX_CRUMBS); back > 0; back--)
    {
      GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", trail->pdata[trail->len - back],
                                       "ellipsize", PANGO_ELLIPSIZE_END, NULL);
      GtkWidget *crumb = g_object_new (GTK_TYPE_BUTTON, "child", label, "has-frame", FALSE,
                                       "tooltip-text", _ ("Go Back Out"), NULL);

      gtk_actionable_set_action_target (GTK_ACTIONABLE (crumb), "u", back);
      gtk_actionable_set_action_name (GTK_ACTIONABLE (crumb), "win.back");
      gtk_box_append (self->trail, crumb);
      gtk_box_append (self->trail, gtk_label_new ("›"));
    }
}

static void
changed (GdgPane *pane)
{
  GdgItemBar *self = GDG_ITEM_BAR (pane);

  if (gdg_pane_unit (self) == NULL)
    return;

  const GdgItem *item = gdg_pane_unit (self)->item;
  g_autofree char *name = gdg_text_printable (item->name);
  g_autofree char *implements = item->implements != NULL
                                    ? g_strdup_printf (_ ("Implements “%s”"), item->implements)
                                    : g_strdup (_ ("Implements…"));
  g_autofree char *check =
      item->check != NULL ? g_strdup_printf (_ ("Check %s → %s"), item->check[0], item->check[1])
                          : g_strdup (_ ("Check Path…"));

  show_trail (self);
  gtk_label_set_text (self->name, name);
  gtk_label_set_text (self->implements_label, implements);
  gtk_label_set_text (self->check_label, check);
  gtk_widget_set_visible (self->drop_implements, item->implements != NULL);
  gtk_widget_set_visible (self->drop_check, item->check != NULL);
}

static gboolean
has_same_ports (const GdgUnit *unit, const GdgUnit *other)
{
  g_autoptr (GdgAlphabet) own = gdg_unit_make_outer_alphabet (unit);
  g_autoptr (GdgAlphabet) others = gdg_unit_make_outer_alphabet (other);

  return gdg_alphabet_match (own, others, NULL);
}

static guint
rank_specification (const GdgUnit *unit, const GdgUnit *other)
{
  if (!has_same_ports (unit, other))
    return 2;
  return other->rows != NULL ? 0 : 1;
}

/* First the project's hand-written gadgets that have the right ports, then its other items that
 * do, then the known gadgets that do, then the rest of the project. */
static void
list_specifications (GdgItemBar *self, GdgNamePicker *picker)
{
  const GdgModel *model = gdg_workspace_get_model (gdg_pane_workspace (self)),
                 *library = gdg_library_get ();
  const GdgUnit *unit = gdg_pane_unit (self);
  g_autofree const char **names = g_new0 (const char *, model->n_units + library->n_units + 1);
  gsize count = 0;

  for (guint rank = 0; rank < 3; rank++)
    {
      for (guint i = 0; rank == 2 && i < library->n_units; i++)
        if (has_same_ports (unit, &library->units[i])
            && gdg_model_find (model, library->names[i]) == NULL)
          names[count++] = library->names[i];
      for (guint i = 0; i < model->n_units; i++)
        if (&model->units[i] != unit && rank_specification (unit, &model->units[i]) == rank)
          names[count++] = model->names[i];
    }
  gdg_name_picker_set_names (picker, names);
}

static void
set_implements (GdgItemBar *self, const char *name)
{
  g_autoptr (GdgProject) project = NULL;

  GdgItem *item = gdg_workspace_begin_item (gdg_pane_workspace (self), &project);

  if (name != NULL && gdg_project_find (project, name) == NULL)
    g_free (gdg_edit_import (project, gdg_library_get ()->project, (const char *[]){ name, NULL },
                             item->folder));
  gdg_set_string (&item->implements, name);
  gdg_pane_commit_unless (self, project, NULL);
}

static void
drop_implements_clicked (GdgItemBar *self)
{
  set_implements (self, NULL);
}

static void
list_ports (GdgItemBar *self, GdgPairPicker *picker)
{
  const GdgUnit *unit = gdg_pane_unit (self);
  char *usual[] = { "I", "O" };
  GStrv chosen = unit->item->check != NULL ? unit->item->check : usual;

  gdg_pair_picker_set_names (picker, (const char *const *) unit->alphabet->ports,
                             picker == self->check_picker ? chosen[0] : "A",
                             picker == self->check_picker ? chosen[1] : "B");
}

static void
set_check (GdgItemBar *self, const char *entry, const char *exit)
{
  g_autoptr (GdgProject) project = NULL;
  GdgItem *item = gdg_workspace_begin_item (gdg_pane_workspace (self), &project);

  g_strfreev (item->check);
  item->check = entry != NULL ? gdg_names_new (entry, exit, NULL) : NULL;
  gdg_pane_commit_unless (self, project, NULL);
}

static void
drop_check_clicked (GdgItemBar *self)
{
  set_check (self, NULL, NULL);
}

static void
find_route (GdgItemBar *self, const char *from, const char *to)
{
  const GdgUnit *unit = gdg_pane_unit (self);
  GdgTraversal route = { (guint16) gdg_alphabet_find_terminal (unit->alphabet, from),
                         (guint16) gdg_alphabet_find_terminal (unit->alphabet, to) };

  if (MAX (route.entry, route.exit) < unit->alphabet->n_terminals)
    gdg_workspace_watch (gdg_pane_workspace (self), gdg_cue_new_for_route (unit, route));
}

static void
gdg_item_bar_class_init (GdgItemBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  GDG_PANE_CLASS (klass)->changed = changed;
  gtk_widget_class_set_template_from_resource (widget_class, GDG_UI_PATH "gdg-item-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, GdgItemBar, trail);
  gtk_widget_class_bind_template_child (widget_class, GdgItemBar, name);
  gtk_widget_class_bind_template_child (widget_class, GdgItemBar, implements_label);
  gtk_widget_class_bind_template_child (widget_class, GdgItemBar, check_label);
  gtk_widget_class_bind_template_child (widget_class, GdgItemBar, drop_implements);
  gtk_widget_class_bind_template_child (widget_class, GdgItemBar, drop_check);
  gtk_widget_class_bind_template_child (widget_class, GdgItemBar, check_picker);
  gtk_widget_class_bind_template_child (widget_class, GdgItemBar, route_picker);
  gtk_widget_class_bind_template_callback (widget_class, list_specifications);
  gtk_widget_class_bind_template_callback (widget_class, set_implements);
  gtk_widget_class_bind_template_callback (widget_class, drop_implements_clicked);
  gtk_widget_class_bind_template_callback (widget_class, list_ports);
  gtk_widget_class_bind_template_callback (widget_class, set_check);
  gtk_widget_class_bind_template_callback (widget_class, drop_check_clicked);
  gtk_widget_class_bind_template_callback (widget_class, find_route);
}

static void
gdg_item_bar_init (GdgItemBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gdg_pair_picker_set_labels (self->check_picker,
                              _ ("The check is a traversal that only an unbroken gadget allows."),
                              _ ("Set Check"));
  gdg_pair_picker_set_labels (
      self->route_picker, _ ("Can the agent get from one port to another, and how?"), _ ("Solve"));
}
