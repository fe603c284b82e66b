/* The selected item's name, the trail to it, and its claims. */
#include "app/window/gdg-window-panes.h"

#include "app/kinds/gdg-item-ui.h"
#include "app/widgets/gdg-item-offers.h"
#include "app/widgets/gdg-pickers.h"
#include "base/gdg-messages.h"
#include "base/gdg-names.h"
#include "document/gdg-edit.h"
#include "verify/gdg-claim.h"
#include "verify/gdg-library.h"

#include <glib/gi18n.h>

#define MAX_CRUMBS 3

struct _GdgItemBar
{
  GdgPane parent;
  GtkBox *trail;
  GtkLabel *name, *implements_label, *check_label;
  GtkWidget *drop_implements, *drop_check;
  GtkWidget *implements_box, *check_box, *route_button;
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

  /* A game has no ports, and claims nothing. */
  gboolean is_gadget = gdg_unit_get_compiled (gdg_pane_unit (self)) == NULL;
  gtk_widget_set_visible (self->implements_box, is_gadget || item->implements != NULL);
  gtk_widget_set_visible (self->check_box, is_gadget || item->check != NULL);
  gtk_widget_set_visible (self->route_button, is_gadget);
}

/* The post-selected gadget, or NULL if it has not been worked out. */
static const GdgAutomaton *
get_gadget (GdgItemBar *self, const GdgUnit *unit, gboolean is_known)
{
  if (is_known)
    return gdg_library_get_gadget (unit);

  const GdgVerdict *verdict =
      gdg_verifier_get_verdict (gdg_workspace_get_verifier (gdg_pane_workspace (self)), unit);
  return verdict != NULL ? verdict->gadgets[GDG_VIEW_POSTSELECTED] : NULL;
}

static void
match_ports (GdgItemBar *self, GdgPortMatch *match, const GdgUnit *spec, gboolean is_known)
{
  gdg_port_match_init (match, gdg_pane_unit (self), get_gadget (self, gdg_pane_unit (self), FALSE),
                       spec, get_gadget (self, spec, is_known));
}

static GdgSuitability
judge_specification (gpointer self, const GdgUnit *spec, gboolean is_known, char **detail)
{
  g_auto (GdgPortMatch) match = { 0 };

  if (spec == gdg_pane_unit (self))
    return GDG_SUITS_UNLISTED;
  *detail = gdg_claim_find_obstacle (gdg_pane_unit (self), spec);
  if (*detail != NULL)
    return GDG_SUITS_NONE;
  match_ports (self, &match, spec, is_known);

  g_autofree char *roles = gdg_port_match_describe (&match);
  if (*roles != '\0')
    *detail = g_strdup_printf (match.behaves_alike ? _ ("Matches, with %s") : _ ("With %s"), roles);
  else if (match.behaves_alike)
    *detail = g_strdup (_ ("Matches"));
  if (!gdg_item_ui_get (spec->item->kind)->is_specification)
    return GDG_SUITS_POOR;
  return match.behaves_alike ? GDG_SUITS_BEST : GDG_SUITS_GOOD;
}

static void
list_specifications (GdgItemBar *self, GdgNamePicker *picker)
{
  gdg_name_picker_offer_items (picker, gdg_workspace_get_model (gdg_pane_workspace (self)),
                               judge_specification, self);
}

static void
set_implements (GdgItemBar *self, const char *name, gboolean is_known)
{
  GdgWorkspace *workspace = gdg_pane_workspace (self);
  const GdgUnit *unit = gdg_pane_unit (self),
                *spec = gdg_model_find (
                    is_known ? gdg_library_get () : gdg_workspace_get_model (workspace), name);
  g_autofree char *obstacle = spec != NULL ? gdg_claim_find_obstacle (unit, spec) : NULL;
  g_auto (GdgPortMatch) match = { 0 };

  /* An undo may have come between the listing and the choice. */
  if (spec == NULL || obstacle != NULL)
    return;
  match_ports (self, &match, spec, is_known);

  g_autoptr (GdgProject) project = gdg_workspace_begin (workspace);
  g_autofree char *own_name =
      is_known ? gdg_edit_import (project, gdg_library_get ()->project,
                                  (const char *[]){ name, NULL }, unit->item->folder)
               : g_strdup (name);
  GdgClaimNaming naming = gdg_claim_make (project, unit, own_name, &match);
  g_autofree char *roles = gdg_port_match_describe (&match);
  g_autofree char *news =
      g_strdup_printf (naming == GDG_CLAIM_ITEM_RENAMED
                           ? _ ("The ports were renamed to match: %s.")
                           : _ ("The claim is about a copy with this item’s port names: %s."),
                       roles);

  gdg_workspace_commit (workspace, project, 0);
  if (naming != GDG_CLAIM_NAMES_KEPT)
    gdg_workspace_tell (workspace, news);
}

static void
drop_implements_clicked (GdgItemBar *self)
{
  g_autoptr (GdgProject) project = NULL;

  gdg_set_string (&gdg_workspace_begin_item (gdg_pane_workspace (self), &project)->implements,
                  NULL);
  gdg_pane_commit_unless (self, project, NULL);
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
  GDG_PANE_CLASS (klass)->changed = changed;
  GDG_USE_TEMPLATE (klass, "gdg-item-bar.ui", GdgItemBar, trail, name, implements_label,
                    check_label, drop_implements, drop_check, implements_box, check_box,
                    route_button, check_picker, route_picker);
  GDG_BIND_CALLBACKS (klass, list_specifications, set_implements, drop_implements_clicked,
                      list_ports, set_check, drop_check_clicked, find_route);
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
