/* Names, and the legend that defines more of them from those above it. */
#include "config.h"

#include "grid/script/gdg-script-compiler.h"

#include <glib/gi18n.h>

#define MAX_SET_MEMBERS 4000000

GdgScriptName *
gdg_compiler_new_name (GdgCompiler *self, guint line, const char *spelling, GdgNameKind kind,
                       const guint *objects, guint n_objects)
{
  GdgScript *script = self->script;
  GdgScriptName *name = gdg_script_keep (script, g_new (GdgScriptName, 1));

  *name = (GdgScriptName){
    .kind = kind,
    .spelling = gdg_script_keep (script, g_strdup (spelling)),
    .line = line,
    .set = { gdg_script_keep (script, g_memdup2 (objects, n_objects * sizeof *objects)),
             n_objects },
    .layer = GDG_NONE,
  };
  g_ptr_array_add (self->names, name);
  if ((self->n_set_members += n_objects) > MAX_SET_MEMBERS)
    {
      gdg_compiler_error (self, line, _ ("The legend is too large"));
      self->has_given_up = TRUE;
    }
  return name;
}

gboolean
gdg_compiler_define (GdgCompiler *self, guint line, const char *spelling, GdgScriptName *name)
{
  GdgScript *script = self->script;

  if (gdg_script_lookup (script, spelling) != NULL)
    return gdg_compiler_error (self, line, _ ("“%s” is already defined"), spelling);
  g_hash_table_insert (script->names, gdg_script_fold (spelling), name);
  if (*g_utf8_next_char (spelling) == '\0' && name->kind != GDG_NAME_PROPERTY)
    {
      GdgScriptGlyph glyph = { g_utf8_get_char (spelling), name->set };

      g_array_append_val (script->glyphs, glyph);
      g_hash_table_insert (script->glyph_places,
                           GUINT_TO_POINTER (g_unichar_tolower (glyph.character)),
                           GUINT_TO_POINTER (script->glyphs->len));
    }
  return TRUE;
}

const GdgScriptName *
gdg_compiler_resolve (GdgCompiler *self, guint line, const char *word)
{
  const GdgScriptName *name = gdg_script_lookup (self->script, word);

  if (name == NULL)
    gdg_compiler_error (self, line, _ ("“%s” is not an object, nor defined in the legend above"),
                        word);
  return name;
}

/* @words are names with "and" or "or" between them. */
static GdgScriptName *
read_meaning (GdgCompiler *self, guint line, const char *spelling, char **words)
{
  GdgNameKind kind = gdg_word_is (words[1], "and") ? GDG_NAME_AGGREGATE : GDG_NAME_PROPERTY;
  GdgWord seen[GDG_SCRIPT_MAX_OBJECTS / GDG_WORD_BITS] = { 0 };
  guint objects[GDG_SCRIPT_MAX_OBJECTS];
  guint n_objects = 0;

  for (guint i = 0;; i += 2)
    {
      const GdgScriptName *part = gdg_compiler_resolve (self, line, words[i]);

      if (part == NULL)
        return NULL;
      if (words[1] == NULL && part->kind == GDG_NAME_OBJECT)
        return self->object_names->pdata[part->set.objects[0]];
      if (words[1] == NULL)
        kind = part->kind;
      if (part->kind != GDG_NAME_OBJECT && part->kind != kind)
        {
          gdg_compiler_error (self, line, _ ("Using “%s” here mixes “and” with “or”"), words[i]);
          return NULL;
        }
      for (guint j = 0; j < part->set.n_objects; j++)
        if (!gdg_bit_get (seen, part->set.objects[j]))
          {
            gdg_bit_set (seen, part->set.objects[j]);
            objects[n_objects++] = part->set.objects[j];
          }
      if (words[i + 1] == NULL)
        return gdg_compiler_new_name (self, line, spelling, kind, objects, n_objects);
      if (!gdg_word_is (words[i + 1], kind == GDG_NAME_AGGREGATE ? "and" : "or")
          || words[i + 2] == NULL)
        {
          gdg_compiler_error (self, line,
                              _ ("Join the names either all with “and” or all with “or”"));
          return NULL;
        }
    }
}

static void
read_definition (GdgCompiler *self, const GdgScriptLine *line)
{
  /* The first character is part of the name, even if it is "=". */
  const char *equals = strchr (g_utf8_next_char (line->text), '=');
  g_autofree char *spelling =
      equals != NULL ? g_strchomp (g_strndup (line->text, equals - line->text)) : NULL;
  g_auto (GStrv) words = gdg_script_split (equals != NULL ? equals + 1 : "", " ");

  if (spelling == NULL || words[0] == NULL || strchr (spelling, ' ') != NULL)
    {
      gdg_compiler_error (self, line->number,
                          _ ("Write “A = B”, “A = B and C” or “A = B or C” in the legend"));
      return;
    }

  GdgScriptName *name = read_meaning (self, line->number, spelling, words);
  if (name != NULL)
    gdg_compiler_define (self, line->number, spelling, name);
}

void
gdg_compiler_read_legend (GdgCompiler *self)
{
  const GdgScriptLine *line;

  for (guint i = 0; (line = gdg_compiler_get_line (self, GDG_SECTION_LEGEND, i)) != NULL; i++)
    if (line->text[0] != '\0')
      read_definition (self, line);
}
