/* Build: the selected system becomes one grid, in the background. */
#include "app/widgets/gdg-dialogs.h"
#include "app/window/gdg-window-private.h"
#include "document/gdg-edit.h"
#include "operations/gdg-build-request.h"

#include <glib/gi18n.h>

static gpointer
build_in_thread (gpointer request, GdgRun *run, GError **error)
{
  return gdg_build_request_run (request, run, error);
}

static void
refuse (GdgWindow *self, const GError *error)
{
  gdg_show_error (GTK_WINDOW (self), _ ("Could Not Build"), error->message);
}

/* The user may have gone on working, and is taken to the grid only if still on its system. */
static void
built (gpointer owner, gpointer input, gpointer result, const GError *error)
{
  GdgWindow *self = owner;
  const GdgUnit *was = ((const GdgBuildRequest *) input)->unit;
  const GdgUnit *now = gdg_model_find (gdg_workspace_get_model (self->workspace), was->item->name);

  gtk_revealer_set_reveal_child (self->build_bar, FALSE);
  if (result == NULL)
    {
      refuse (self, error);
      return;
    }
  if (now == NULL || !g_str_equal (now->verdict_key, was->verdict_key))
    {
      gdg_show_error (GTK_WINDOW (self), _ ("Could Not Build"),
                      _ ("The system changed while it was being built. Build it again."));
      return;
    }

  g_autoptr (GdgProject) project = gdg_workspace_begin (self->workspace);
  g_autoptr (GdgItem) item = gdg_item_copy (result);
  g_autofree char *wanted = g_steal_pointer (&item->name);
  item->name = gdg_edit_unused_name (project, wanted);
  gdg_project_insert_built (project, item, was->item->name);

  g_autofree char *summary = gdg_build_summarize (item);
  if (now == gdg_workspace_get_unit (self->workspace))
    gdg_workspace_commit_and_select (self->workspace, project, item->name);
  else
    gdg_workspace_commit (self->workspace, project, 0);
  gdg_workspace_tell (self->workspace, summary);
}

/* NULL, having said why, if the selected item cannot be built. */
static const GdgUnit *
require_system (GdgWindow *self)
{
  const GdgUnit *unit = gdg_workspace_get_unit (self->workspace);
  g_autoptr (GError) error = NULL;

  if (unit == NULL || gdg_build_check_unit (unit, &error))
    return unit;
  refuse (self, error);
  return NULL;
}

/* The ports are numbers, or GDG_NONE. */
static void
start (GdgWindow *self, const GdgUnit *unit, guint from, guint to, guint32 seed)
{
  static const GdgJobKind kind = { build_in_thread, built, (GDestroyNotify) gdg_build_request_free,
                                   (GDestroyNotify) gdg_item_unref };
  GdgBuildRequest *request =
      gdg_build_request_new (gdg_workspace_get_model (self->workspace),
                             gdg_verifier_get_cache (gdg_workspace_get_verifier (self->workspace)));
  g_autofree char *doing = g_strdup_printf (_ ("Building “%s” as one grid…"), unit->item->name);

  request->unit = unit;
  request->options.seed = seed;
  request->options.from = from < unit->alphabet->n_ports ? unit->alphabet->ports[from] : NULL;
  request->options.to = to < unit->alphabet->n_ports ? unit->alphabet->ports[to] : NULL;
  gtk_label_set_text (self->build_label, doing);
  gtk_revealer_set_reveal_child (self->build_bar, TRUE);
  gdg_job_start (&self->build_job, &kind, self, request, 0);
}

static void
build_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  const GdgUnit *unit = require_system (self);

  if (unit != NULL)
    start (self, unit, GDG_NONE, GDG_NONE, 0);
}

enum
{
  FROM_ROW,
  TO_ROW,
  SEED_ROW
};

static guint
get_port (GtkWidget *form, int row)
{
  GtkWidget *choice = gtk_grid_get_child_at (GTK_GRID (form), 1, row);

  return choice != NULL ? gtk_drop_down_get_selected (GTK_DROP_DOWN (choice)) : GDG_NONE;
}

static void
options_chosen (GtkWindow *window, GtkWidget *form)
{
  const GdgUnit *unit = require_system (GDG_WINDOW (window));
  GtkSpinButton *seed = GTK_SPIN_BUTTON (gtk_grid_get_child_at (GTK_GRID (form), 1, SEED_ROW));

  gtk_spin_button_update (seed);
  if (unit != NULL)
    start (GDG_WINDOW (window), unit, get_port (form, FROM_ROW), get_port (form, TO_ROW),
           (guint32) gtk_spin_button_get_value (seed));
}

static void
add_row (GtkWidget *form, int row, const char *label, GtkWidget *field)
{
  gtk_grid_attach (GTK_GRID (form),
                   g_object_new (GTK_TYPE_LABEL, "label", label, "use-underline", TRUE,
                                 "mnemonic-widget", field, "xalign", 1.0, NULL),
                   0, row, 1, 1);
  gtk_grid_attach (GTK_GRID (form), field, 1, row, 1, 1);
}

static void
add_port_choice (GtkWidget *form, int row, const char *label, const GdgAlphabet *alphabet)
{
  GtkWidget *choice = gtk_drop_down_new_from_strings ((const char *const *) alphabet->ports);

  gtk_drop_down_set_selected (GTK_DROP_DOWN (choice), (guint) row);
  add_row (form, row, label, choice);
}

static void
build_with_options_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  const GdgUnit *unit = require_system (self);
  gboolean is_level = g_str_equal (g_action_get_name (G_ACTION (action)), "build-level");

  if (unit == NULL)
    return;
  if (is_level && unit->alphabet->n_ports < (unit->can_be_unfinished ? 1 : 2))
    {
      gdg_workspace_tell (GDG_WINDOW (self)->workspace,
                          _ ("A level needs one port for its start and another for its goal."));
      return;
    }

  GtkWidget *form = g_object_new (GTK_TYPE_GRID, "row-spacing", 6, "column-spacing", 12, "halign",
                                  GTK_ALIGN_CENTER, NULL);
  if (is_level)
    add_port_choice (form, FROM_ROW, _ ("_Start at"), unit->alphabet);
  if (is_level && !unit->can_be_unfinished)
    add_port_choice (form, TO_ROW, _ ("_Goal at"), unit->alphabet);

  /* A plain build has the seed 0. */
  GtkWidget *seed = gtk_spin_button_new_with_range (0, G_MAXUINT32, 1);
  gtk_spin_button_set_value (GTK_SPIN_BUTTON (seed), is_level ? 0 : 1);
  add_row (form, SEED_ROW, _ ("S_eed"), seed);
  gdg_ask_with (self, is_level ? _ ("Build as a Level") : _ ("Build Another Layout"), NULL, form,
                _ ("_Build"), options_chosen);
}

static void
cancel_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gdg_job_cancel (&GDG_WINDOW (self)->build_job);
  gtk_revealer_set_reveal_child (GDG_WINDOW (self)->build_bar, FALSE);
}

void
gdg_window_add_build_actions (GdgWindow *self)
{
  static const GActionEntry entries[] = { { "build", build_activated },
                                          { "build-level", build_with_options_activated },
                                          { "build-seeded", build_with_options_activated },
                                          { "cancel-build", cancel_activated } };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
}
