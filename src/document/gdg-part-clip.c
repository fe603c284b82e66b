#include "document/gdg-system-edit.h"

#include "document/gdg-edit.h"

#define TITLE "A part copied from Gadgetry"

char *
gdg_part_clip_write (const GdgProject *project, const GdgPart *part)
{
  g_autoptr (GdgProject) clip = gdg_project_new ();

  clip->title = g_strdup (TITLE);
  g_free (gdg_edit_import (clip, project, (const char *[]){ part->item, NULL }, NULL));

  GdgPart *copy = gdg_item_add_part (gdg_edit_add_item (clip, GDG_ITEM_SYSTEM, "holder", NULL),
                                     part->name, part->item);
  copy->start = g_strdup (part->start);
  return gdg_project_to_text (clip);
}

GdgProject *
gdg_part_clip_read (const char *text)
{
  g_autoptr (JsonObject) object = strstr (text, TITLE) != NULL ? gdg_json_parse (text, NULL) : NULL;
  g_autoptr (GdgProject) clip = object != NULL ? gdg_project_from_json (object, NULL, NULL) : NULL;

  return clip != NULL && g_strcmp0 (clip->title, TITLE) == 0 && clip->items->len > 0
                 && gdg_item_count_parts (gdg_project_item (clip, clip->items->len - 1)) == 1
             ? g_steal_pointer (&clip)
             : NULL;
}

const GdgPart *
gdg_part_clip_get_part (const GdgProject *clip)
{
  return gdg_item_part (gdg_project_item (clip, clip->items->len - 1), 0);
}
