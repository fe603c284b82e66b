#include "operations/gdg-search-request.h"

GdgSearchRequest *
gdg_search_request_new (GdgModel *model, const GdgSearchOptions *options, GdgCache *cache)
{
  GdgSearchRequest *self = g_atomic_rc_box_new0 (GdgSearchRequest);

  self->search = gdg_search_new (model, options, cache);
  self->model = gdg_model_ref (model);
  self->parts = g_ptr_array_new ();
  return self;
}

static void
request_clear (gpointer data)
{
  GdgSearchRequest *self = data;

  gdg_search_unref (self->search);
  gdg_model_unref (self->model);
  g_ptr_array_unref (self->parts);
  g_free (self->is_free);
}

GDG_DEFINE_SHARED (GdgSearchRequest, gdg_search_request, request_clear)

gboolean
gdg_search_request_add_parts (GdgSearchRequest *self, GStrv names, GError **error)
{
  for (; *names != NULL; names++)
    {
      const GdgUnit *part = gdg_model_require (self->model, *names, error);

      if (part == NULL)
        return FALSE;
      g_ptr_array_add (self->parts, (gpointer) part);
    }
  return TRUE;
}

GdgItem *
gdg_search_request_run (GdgSearchRequest *self, GdgRun *run, GError **error)
{
  if (self->kind == GDG_REQUEST_SYSTEM)
    return gdg_find_system (self->search, self->target, (const GdgUnit *const *) self->parts->pdata,
                            self->parts->len, self->max_parts, run, error);
  if (self->kind == GDG_REQUEST_ROOM)
    return gdg_find_room (self->search, self->target, &self->room, run, error);
  return gdg_shrink (self->search, self->target, self->uses_all_time, run, error);
}

GdgProject *
gdg_search_request_add (const GdgSearchRequest *self, GdgItem *item)
{
  GdgProject *project = gdg_project_copy (self->model->project);

  g_ptr_array_add (project->items, gdg_item_ref (item));
  return project;
}
