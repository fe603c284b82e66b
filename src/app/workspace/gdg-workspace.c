#include "app/workspace/gdg-workspace.h"

#include "document/gdg-history.h"

struct _GdgWorkspace
{
  GObject parent;
  GdgHistory *history;
  GdgModel *model;
  GdgVerifier *verifier;
  GdgStorage *storage;
  const GdgUnit *unit;
  GPtrArray *trail;
  GPtrArray *way_back; /* the trail and then the item that were left to watch another, or NULL */
  GdgView view;
  guint32 picked_state;
  guint n_gestures;
};

G_DEFINE_FINAL_TYPE (GdgWorkspace, gdg_workspace, G_TYPE_OBJECT)

static const char *
selected_name (GdgWorkspace *self)
{
  return self->unit != NULL ? self->unit->item->name : NULL;
}

static void
refresh (GdgWorkspace *self, const char *name)
{
  GdgProject *project = gdg_history_get_project (self->history);
  g_autoptr (GdgModel) old_model = self->model;
  const GdgUnit *old = self->unit;

  self->model = old_model != NULL && old_model->project == project ? gdg_model_ref (old_model)
                                                                   : gdg_model_new (project);
  if (g_strcmp0 (name, selected_name (self)) != 0 || self->model != old_model)
    g_clear_pointer (&self->way_back, g_ptr_array_unref);
  self->unit = gdg_model_find (self->model, name);
  if (old == NULL || self->unit == NULL || !g_str_equal (old->verdict_key, self->unit->verdict_key))
    self->picked_state = GDG_NONE;
  gdg_verifier_set_model (self->verifier, self->model, self->unit);
  if (self->model != old_model)
    gdg_storage_set_project (self->storage, project);
  g_signal_emit_by_name (self, "changed");
}

static void
go_to (GdgWorkspace *self, const char *name)
{
  if (g_strcmp0 (name, selected_name (self)) != 0)
    g_ptr_array_set_size (self->trail, 0);
  refresh (self, name);
}

void
gdg_workspace_load (GdgWorkspace *self, GdgProject *project, const char *path,
                    GdgRecovery *recovery)
{
  g_clear_pointer (&self->history, gdg_history_free);
  self->history = gdg_history_new (project);
  if (recovery != NULL)
    gdg_storage_recover (self->storage, project, path, recovery);
  else
    gdg_storage_reset (self->storage, project, path);
  go_to (self, project->items->len == 1 ? gdg_project_item (project, 0)->name : NULL);
}

GdgModel *
gdg_workspace_get_model (GdgWorkspace *self)
{
  return self->model;
}

GdgVerifier *
gdg_workspace_get_verifier (GdgWorkspace *self)
{
  return self->verifier;
}

GdgStorage *
gdg_workspace_get_storage (GdgWorkspace *self)
{
  return self->storage;
}

void
gdg_workspace_listen (GdgWorkspace *self, const char *signal, GCallback callback, gpointer object)
{
  g_signal_connect_object (g_str_equal (signal, "updated") ? (gpointer) self->verifier : self,
                           signal, callback, object, G_CONNECT_SWAPPED);
}

const GdgUnit *
gdg_workspace_get_unit (GdgWorkspace *self)
{
  return self->unit;
}

GdgVerdict *
gdg_workspace_get_verdict (GdgWorkspace *self)
{
  return gdg_verifier_get_verdict (self->verifier, self->unit);
}

const GdgUnit *
gdg_workspace_get_unit_of_kind (GdgWorkspace *self, GdgItemKind kind)
{
  return self->unit != NULL && self->unit->item->kind == kind ? self->unit : NULL;
}

void
gdg_workspace_select (GdgWorkspace *self, const char *name)
{
  if (g_strcmp0 (name, selected_name (self)) != 0)
    go_to (self, name);
}

void
gdg_workspace_enter (GdgWorkspace *self, const char *name)
{
  if (self->unit == NULL || gdg_model_find (self->model, name) == NULL)
    return;
  g_ptr_array_add (self->trail, g_strdup (selected_name (self)));
  refresh (self, name);
}

void
gdg_workspace_go_back (GdgWorkspace *self, guint n_steps)
{
  if (n_steps == 0 || n_steps > self->trail->len)
    return;

  g_autofree char *name = g_strdup (self->trail->pdata[self->trail->len - n_steps]);
  g_ptr_array_set_size (self->trail, (int) (self->trail->len - n_steps));
  refresh (self, name);
}

const GPtrArray *
gdg_workspace_get_trail (GdgWorkspace *self)
{
  return self->trail;
}

GdgProject *
gdg_workspace_begin (GdgWorkspace *self)
{
  return gdg_project_copy (self->model->project);
}

GdgItem *
gdg_workspace_begin_item (GdgWorkspace *self, GdgProject **project)
{
  *project = gdg_workspace_begin (self);
  return gdg_project_edit_item (*project, selected_name (self));
}

void
gdg_workspace_commit (GdgWorkspace *self, GdgProject *project, guint gesture)
{
  if (gdg_history_push (self->history, project, gesture, selected_name (self),
                        selected_name (self)))
    refresh (self, selected_name (self));
}

void
gdg_workspace_commit_and_select (GdgWorkspace *self, GdgProject *project, const char *name)
{
  gdg_history_push (self->history, project, 0, selected_name (self), name);
  go_to (self, name);
}

guint
gdg_workspace_new_gesture (GdgWorkspace *self)
{
  return ++self->n_gestures;
}

gboolean
gdg_workspace_can_undo (GdgWorkspace *self)
{
  return gdg_history_can_undo (self->history);
}

gboolean
gdg_workspace_can_redo (GdgWorkspace *self)
{
  return gdg_history_can_redo (self->history);
}

void
gdg_workspace_undo (GdgWorkspace *self)
{
  go_to (self, gdg_history_undo (self->history));
}

void
gdg_workspace_redo (GdgWorkspace *self)
{
  go_to (self, gdg_history_redo (self->history));
}

GdgView
gdg_workspace_get_view (GdgWorkspace *self)
{
  return self->unit != NULL && gdg_unit_can_break (self->unit) ? self->view : GDG_VIEW_WHOLE;
}

guint32
gdg_workspace_get_picked_state (GdgWorkspace *self)
{
  return self->picked_state;
}

void
gdg_workspace_inspect (GdgWorkspace *self, GdgView view, guint32 state)
{
  self->view = view;
  self->picked_state = state;
  g_signal_emit_by_name (self, "inspect");
}

void
gdg_workspace_tell (GdgWorkspace *self, const char *message)
{
  g_signal_emit_by_name (self, "message", message);
}

void
gdg_workspace_watch (GdgWorkspace *self, GdgCue *cue)
{
  g_signal_emit_by_name (self, "watch", cue);
  gdg_cue_unref (cue);
}

void
gdg_workspace_watch_evidence (GdgWorkspace *self, const GdgVerdict *verdict,
                              const GdgEvidence *evidence)
{
  GdgCue *cue = gdg_cue_new_for_evidence (verdict, evidence);
  g_autofree char *name = g_strdup (verdict->unit->item->name);

  if (self->unit != NULL && !g_str_equal (name, selected_name (self)))
    {
      GPtrArray *way_back = g_steal_pointer (&self->way_back);

      if (way_back == NULL)
        {
          way_back = self->trail;
          g_ptr_array_add (way_back, g_strdup (selected_name (self)));
          self->trail = g_ptr_array_new_with_free_func (g_free);
        }
      go_to (self, name);
      self->way_back = way_back;
    }
  gdg_workspace_watch (self, cue);
}

void
gdg_workspace_return_from_watching (GdgWorkspace *self)
{
  if (self->way_back == NULL)
    return;

  g_autofree char *name = g_ptr_array_steal_index (self->way_back, self->way_back->len - 1);
  g_ptr_array_unref (self->trail);
  self->trail = g_steal_pointer (&self->way_back);
  refresh (self, name);
}

void
gdg_workspace_follow (GdgWorkspace *self, const GArray *sequence)
{
  g_signal_emit_by_name (self, "follow", sequence);
}

static void
gdg_workspace_finalize (GObject *object)
{
  GdgWorkspace *self = GDG_WORKSPACE (object);

  g_object_unref (self->verifier);
  g_object_unref (self->storage);
  gdg_model_unref (self->model);
  gdg_history_free (self->history);
  g_ptr_array_unref (self->trail);
  g_clear_pointer (&self->way_back, g_ptr_array_unref);
  G_OBJECT_CLASS (gdg_workspace_parent_class)->finalize (object);
}

static void
gdg_workspace_class_init (GdgWorkspaceClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = gdg_workspace_finalize;
  g_signal_new ("changed", GDG_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
  g_signal_new ("inspect", GDG_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
  g_signal_new ("shown", GDG_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
  g_signal_new ("message", GDG_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                1, G_TYPE_STRING);
  g_signal_new ("watch", GDG_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_POINTER);
  g_signal_new ("follow", GDG_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                1, G_TYPE_POINTER);
}

static void
gdg_workspace_init (GdgWorkspace *self)
{
  g_autoptr (GdgProject) empty = gdg_project_new ();

  self->verifier = gdg_verifier_new ();
  self->storage = gdg_storage_new ();
  self->trail = g_ptr_array_new_with_free_func (g_free);
  gdg_workspace_load (self, empty, NULL, NULL);
}

GdgWorkspace *
gdg_workspace_new (void)
{
  return g_object_new (GDG_TYPE_WORKSPACE, NULL);
}
