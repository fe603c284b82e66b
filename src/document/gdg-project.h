/* A project is changed only by whoever has just made or copied it. Once shared it is a snapshot
 * that any thread may read; copies share their items, so undo is a list of projects. */
#pragma once

#include "base/json/gdg-json.h"
#include "document/kinds/gdg-game-item.h"
#include "document/kinds/gdg-grid-item.h"
#include "document/kinds/gdg-postselection-item.h"
#include "document/kinds/gdg-system-item.h"
#include "document/kinds/gdg-table-item.h"

#define GDG_FORMAT_VERSION 2
#define GDG_MAX_ITEMS 100000

typedef struct
{
  char *title, *note;
  GStrv cites; /* results that the conclusion rests on and the program does not check */
  char *conclusion, *credit;
  GStrv folders;                    /* paths, parted by "/"; an item's folder need not be listed */
  GStrv slide_order, hidden_slides; /* item names */
  GPtrArray *items;
  char *unknown;
} GdgProject;

GdgProject *gdg_project_new (void);
GdgProject *gdg_project_copy (const GdgProject *self);
GdgProject *gdg_project_ref (GdgProject *self);
void gdg_project_unref (GdgProject *self);

/* NULL if there is none. */
const GdgItem *gdg_project_find (const GdgProject *self, const char *name);
/* Replaces the item by a copy of it, which the caller may change. */
GdgItem *gdg_project_edit_item (GdgProject *self, const char *name);

GdgProject *gdg_project_from_json (JsonObject *object, GPtrArray *warnings, GError **error);
char *gdg_project_to_text (const GdgProject *self);
gboolean gdg_project_save (const GdgProject *self, const char *path, GError **error);

static inline GdgItem *
gdg_project_item (const GdgProject *self, guint index)
{
  return self->items->pdata[index];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgProject, gdg_project_unref)
