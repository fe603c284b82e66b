/* Collision layers, which also give the objects their final numbers. */
#include "config.h"

#include "grid/script/gdg-script-compiler.h"

#include <glib/gi18n.h>

/* An object listed in two layers belongs to the later one. */
static void
read_layer (GdgCompiler *self, const GdgScriptLine *line, guint layer)
{
  g_auto (GStrv) words = gdg_script_split (line->text, " ,");

  for (guint i = 0; words[i] != NULL; i++)
    {
      const GdgScriptName *name =
          gdg_compiler_resolve (self, line->number, words[i], GDG_USE_IN_LIST);

      if (name != NULL && name->kind == GDG_NAME_AGGREGATE)
        gdg_compiler_error (self, line->number,
                            _ ("“%s” is defined with “and”, so it cannot be in one layer"),
                            words[i]);
      for (guint j = 0; name != NULL && j < name->set.n_objects; j++)
        {
          GdgScriptObject *object = gdg_script_object (self->script, name->set.objects[j]);

          if (object->layer != GDG_NONE && object->layer != layer)
            gdg_compiler_warn (self, line->number,
                               _ ("“%s” is in two layers; the later one counts"), object->name);
          object->layer = layer;
        }
    }
}

static void
renumber (GdgCompiler *self)
{
  GdgScript *script = self->script;
  g_autoptr (GArray) declared = g_array_copy (script->objects);
  g_autoptr (GPtrArray) names = g_ptr_array_copy (self->object_names, NULL, NULL);
  g_autofree guint *numbers = g_new0 (guint, declared->len + 1);
  guint next = 0;

  for (guint layer = 0; layer < script->n_layers; layer++)
    {
      for (guint i = 0; i < declared->len; i++)
        if (g_array_index (declared, GdgScriptObject, i).layer == layer)
          {
            *gdg_script_object (script, next) = g_array_index (declared, GdgScriptObject, i);
            self->object_names->pdata[next] = names->pdata[i];
            numbers[i] = next++;
          }
      script->layer_starts[layer + 1] = next;
    }
  for (guint i = 0; i < self->names->len; i++)
    {
      const GdgScriptName *name = self->names->pdata[i];
      guint *objects = (guint *) name->set.objects;

      for (guint j = 0; j < name->set.n_objects; j++)
        objects[j] = numbers[objects[j]];
    }
}

static void
settle_layer (GdgCompiler *self, GdgScriptName *name)
{
  GdgWord taken[GDG_SCRIPT_MAX_LAYERS / GDG_WORD_BITS] = { 0 };

  for (guint i = 0; i < name->set.n_objects; i++)
    {
      const GdgScriptObject *object = gdg_script_object (self->script, name->set.objects[i]);

      if (name->kind == GDG_NAME_AGGREGATE && gdg_bit_get (taken, object->layer))
        gdg_compiler_error (self, name->line, _ ("“%s” shares a layer with another part of “%s”"),
                            object->name, name->spelling);
      gdg_bit_set (taken, object->layer);
      name->layer = i == 0 || name->layer == object->layer ? object->layer : GDG_NONE;
    }
}

static const GdgScriptName *
require (GdgCompiler *self, const char *spelling)
{
  const GdgScriptName *name = gdg_script_lookup (self->script, spelling);

  if (name != NULL)
    return gdg_compiler_resolve (self, name->line, spelling, GDG_USE_OTHER);
  gdg_compiler_error (self, self->heading_lines[GDG_SECTION_OBJECTS],
                      _ ("The game needs “%s”, as an object or in the legend"), spelling);
  return NULL;
}

void
gdg_compiler_read_layers (GdgCompiler *self)
{
  GdgScript *script = self->script;
  const GdgScriptLine *line;

  for (guint i = 0; (line = gdg_compiler_get_line (self, GDG_SECTION_LAYERS, i)) != NULL; i++)
    if (line->text[0] != '\0' && script->n_layers == GDG_SCRIPT_MAX_LAYERS)
      {
        gdg_compiler_error (self, line->number, _ ("A game may have at most %u layers"),
                            GDG_SCRIPT_MAX_LAYERS);
        return;
      }
    else if (line->text[0] != '\0')
      read_layer (self, line, script->n_layers++);
  if (self->n_errors > 0)
    return;
  for (guint i = 0; i < script->objects->len; i++)
    if (gdg_script_object (script, i)->layer == GDG_NONE)
      gdg_compiler_error (self, ((GdgScriptName *) self->object_names->pdata[i])->line,
                          _ ("“%s” is in no collision layer"), gdg_script_object (script, i)->name);
  if (self->n_errors > 0 || self->has_given_up)
    return;

  renumber (self);
  for (guint i = 0; i < self->names->len; i++)
    settle_layer (self, self->names->pdata[i]);
  script->player = require (self, "Player");
  script->background = require (self, "Background");
  if (script->background != NULL && script->background->layer == GDG_NONE)
    gdg_compiler_error (self, script->background->line,
                        _ ("All backgrounds must be in the same layer"));
}
