#include "app/search/gdg-search-request.h"

#include "search/gdg-find-system.h"
#include "search/gdg-shrink.h"

GdgSearchRequest *
gdg_search_request_new (GdgRequestKind kind, GdgModel *model)
{
  GdgSearchRequest *self = g_atomic_rc_box_new0 (GdgSearchRequest);

  self->kind = kind;
  self->model = gdg_model_ref (model);
  self->parts = g_ptr_array_new ();
  return self;
}

GdgSearchRequest *
gdg_search_request_ref (GdgSearchRequest *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
request_clear (gpointer data)
{
  GdgSearchRequest *self = data;

  g_clear_pointer (&self->search, gdg_search_unref);
  gdg_model_unref (self->model);
  g_ptr_array_unref (self->parts);
  g_free (self->is_free);
}

void
gdg_search_request_unref (GdgSearchRequest *self)
{
  g_atomic_rc_box_release_full (self, request_clear);
}

GdgItem *
gdg_search_request_run (GdgSearchRequest *self, GdgRun *run, GError **error)
{
  if (self->kind == GDG_REQUEST_SYSTEM)
    return gdg_find_system (self->search, self->target, (const GdgUnit *const *) self->parts->pdata,
                            self->parts->len, self->max_parts, run, error);
  return self->kind == GDG_REQUEST_ROOM
             ? gdg_find_room (self->search, self->target, &self->room, run, error)
             : gdg_shrink (self->search, self->target, FALSE, run, error);
}

GdgProject *
gdg_search_request_add (const GdgSearchRequest *self, GdgItem *item)
{
  GdgProject *project = gdg_project_copy (self->model->project);

  g_ptr_array_add (project->items, gdg_item_ref (item));
  return project;
}
