#include "operations/gdg-build-request.h"

GdgBuildRequest *
gdg_build_request_new (GdgModel *model, GdgCache *cache)
{
  GdgBuildRequest request = { gdg_model_ref (model), gdg_cache_ref (cache), NULL,
                              GDG_DEFAULT_BUILD_OPTIONS };

  return g_memdup2 (&request, sizeof request);
}

void
gdg_build_request_free (GdgBuildRequest *self)
{
  gdg_model_unref (self->model);
  gdg_cache_unref (self->cache);
  g_free (self);
}

GdgItem *
gdg_build_request_run (const GdgBuildRequest *self, GdgRun *run, GError **error)
{
  return gdg_build (self->model, self->unit, &self->options, self->cache, run, error);
}
