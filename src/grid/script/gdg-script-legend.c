/* Names, and the legend that defines more of them from those above it. */
#include "config.h"

#include "grid/script/gdg-script-compiler.h"

#include <glib/gi18n.h>

#define MAX_SET_MEMBERS 4000000

/* The script's table keeps a name's first meaning. */
typedef struct
{
  GdgDefinitionForm first_form;
  GdgDefinitionForm glyph_form;
  const GdgScriptName *last;
  guint clash_line; /* where it got another meaning, or 0 */
  gboolean mixes_forms;
  gboolean has_synonym;
} Definition;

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

static gboolean
mean_the_same (const GdgScriptName *one, const GdgScriptName *other)
{
  return one->kind == other->kind && one->set.n_objects == other->set.n_objects
         && memcmp (one->set.objects, other->set.objects, one->set.n_objects * sizeof (guint)) == 0;
}

static void
set_glyph (GdgScript *script, gunichar character, GdgScriptSet contents)
{
  GdgScriptGlyph *known = (GdgScriptGlyph *) gdg_script_find_glyph (script, character);
  GdgScriptGlyph glyph = { character, contents };

  if (known != NULL)
    {
      known->contents = contents;
      return;
    }
  g_array_append_val (script->glyphs, glyph);
  g_hash_table_insert (script->glyph_places, GUINT_TO_POINTER (g_unichar_tolower (character)),
                       GUINT_TO_POINTER (script->glyphs->len));
}

static gboolean
fail_unclear (GdgCompiler *self, guint line, const char *word, guint clash_line)
{
  return gdg_compiler_error (
      self, line, _ ("“%s” gets a second meaning on line %u, so it is unclear which is meant"),
      word, clash_line);
}

void
gdg_compiler_define (GdgCompiler *self, guint line, const char *spelling, GdgScriptName *name,
                     GdgDefinitionForm form)
{
  g_autofree char *folded = gdg_script_fold (spelling);
  Definition *definition = g_hash_table_lookup (self->definitions, folded);

  if (definition == NULL)
    {
      definition = g_memdup2 (&(Definition){ form, GDG_FORM_OR }, sizeof *definition);
      g_hash_table_insert (self->definitions, g_strdup (folded), definition);
      g_hash_table_insert (self->script->names, g_strdup (folded), name);
    }
  else if (mean_the_same (name, definition->last))
    gdg_compiler_warn (self, line, _ ("“%s” is already defined"), spelling);
  else if (definition->has_synonym && definition->first_form != GDG_FORM_OBJECT)
    fail_unclear (self, line, spelling, line);
  else
    {
      self->has_clashes = TRUE;
      gdg_compiler_warn (self, line, _ ("“%s” is already defined, with another meaning"), spelling);
      definition->clash_line = line;
    }
  definition->last = name;
  definition->mixes_forms |= form != definition->first_form || form == GDG_FORM_SYNONYM_OF_SET;
  if (*g_utf8_next_char (spelling) == '\0' && name->kind != GDG_NAME_PROPERTY
      && form < definition->glyph_form)
    {
      definition->glyph_form = form;
      set_glyph (self->script, g_utf8_get_char (spelling), name->set);
    }
}

static Definition *
find_definition (const GdgCompiler *self, const char *spelling)
{
  g_autofree char *folded = gdg_script_fold (spelling);

  return g_hash_table_lookup (self->definitions, folded);
}

/* An object's second meaning spreads to the names that stand for it, though not in lists. */
static gboolean
check_members (GdgCompiler *self, guint line, const GdgScriptName *name)
{
  for (guint i = 0; self->has_clashes && i < name->set.n_objects; i++)
    {
      const char *member = gdg_script_object (self->script, name->set.objects[i])->name;
      guint clash_line = find_definition (self, member)->clash_line;

      if (clash_line != 0)
        return fail_unclear (self, line, member, clash_line);
    }
  return TRUE;
}

const GdgScriptName *
gdg_compiler_resolve (GdgCompiler *self, guint line, const char *word, GdgNameUse use)
{
  Definition *definition = find_definition (self, word);
  const GdgScriptName *name = gdg_script_lookup (self->script, word);

  if (definition == NULL)
    {
      gdg_compiler_error (self, line, _ ("“%s” is not an object, nor defined in the legend above"),
                          word);
      return NULL;
    }
  definition->has_synonym |= use == GDG_USE_OTHER;
  if (definition->clash_line != 0
      && (use != GDG_USE_IN_LIST || definition->first_form != GDG_FORM_OBJECT))
    {
      if (definition->mixes_forms || use == GDG_USE_OTHER)
        {
          fail_unclear (self, line, word, definition->clash_line);
          return NULL;
        }
      if (use == GDG_USE_IN_RULE)
        name = definition->last;
    }
  return use == GDG_USE_IN_LIST || check_members (self, line, name) ? name : NULL;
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
      const GdgScriptName *part = gdg_compiler_resolve (
          self, line, words[i], words[1] != NULL ? GDG_USE_IN_LIST : GDG_USE_OTHER);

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
  if (name == NULL)
    return;

  GdgDefinitionForm form = name->kind == GDG_NAME_AGGREGATE ? GDG_FORM_AND : GDG_FORM_OR;
  if (words[1] == NULL)
    form = name->kind == GDG_NAME_OBJECT ? GDG_FORM_SYNONYM : GDG_FORM_SYNONYM_OF_SET;
  gdg_compiler_define (self, line->number, spelling, name, form);
}

void
gdg_compiler_read_legend (GdgCompiler *self)
{
  const GdgScriptLine *line;

  for (guint i = 0; (line = gdg_compiler_get_line (self, GDG_SECTION_LEGEND, i)) != NULL; i++)
    if (line->text[0] != '\0')
      read_definition (self, line);
}
