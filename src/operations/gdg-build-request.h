/* All that one build needs, as a snapshot for any thread. */
#pragma once

#include "builder/gdg-build.h"

typedef struct
{
  GdgModel *model;
  GdgCache *cache;
  const GdgUnit *unit;
  GdgBuildOptions options; /* its strings are borrowed */
} GdgBuildRequest;

GdgBuildRequest *gdg_build_request_new (GdgModel *model, GdgCache *cache);
void gdg_build_request_free (GdgBuildRequest *self);
GdgItem *gdg_build_request_run (const GdgBuildRequest *self, GdgRun *run, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgBuildRequest, gdg_build_request_free)
