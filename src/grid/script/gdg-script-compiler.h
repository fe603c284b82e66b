/* The steps from source text to a script. Each reads one section and reports what is wrong. */
#pragma once

#include "grid/script/gdg-script-private.h"
#include "grid/script/gdg-script.h"

typedef enum
{
  GDG_SECTION_PRELUDE,
  GDG_SECTION_OBJECTS,
  GDG_SECTION_LEGEND,
  GDG_SECTION_SOUNDS,
  GDG_SECTION_LAYERS,
  GDG_SECTION_RULES,
  GDG_SECTION_CONDITIONS,
  GDG_SECTION_LEVELS,
  GDG_N_SECTIONS,
} GdgSection;

/* Without comments or outer spaces. An empty line was blank; one of only comments is left out. */
typedef struct
{
  guint number;
  char *text;
} GdgScriptLine;

/* How a name is defined. If a glyph is defined twice, levels use the earliest of these forms. */
typedef enum
{
  GDG_FORM_OBJECT,
  GDG_FORM_SYNONYM, /* of an object */
  GDG_FORM_AND,
  GDG_FORM_SYNONYM_OF_SET,
  GDG_FORM_OR,
} GdgDefinitionForm;

/* Where a name is used. PuzzleScript reads a name that is defined twice differently in each. */
typedef enum
{
  GDG_USE_IN_LIST, /* of the legend, or a layer */
  GDG_USE_IN_RULE,
  GDG_USE_OTHER,
} GdgNameUse;

typedef struct
{
  GdgScript *script;
  GdgRun *run; /* may be NULL */
  GPtrArray *problems;
  guint n_errors;
  gboolean has_given_up;

  GArray *sections[GDG_N_SECTIONS];    /* GdgScriptLine */
  guint heading_lines[GDG_N_SECTIONS]; /* 0 if absent */
  guint palette;
  GPtrArray *names;        /* every GdgScriptName, once */
  GHashTable *definitions; /* how each folded spelling was defined */
  gboolean has_clashes;    /* some spelling has two meanings */
  GPtrArray *object_names; /* the GdgScriptName of each object */
  guint n_spelled_out;     /* rules, with those that were then dropped */
  gsize n_set_members;
} GdgCompiler;

/* Returns FALSE. */
gboolean gdg_compiler_error (GdgCompiler *self, guint line, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
void gdg_compiler_warn (GdgCompiler *self, guint line, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
/* Warns that @text is ignored. */
void gdg_compiler_pass_over (GdgCompiler *self, guint line, const char *text);
/* FALSE once the run has stopped, a limit is passed or errors abound. */
gboolean gdg_compiler_goes_on (GdgCompiler *self);
/* Line @index of @section, or NULL at its end or if the compiler does not go on. */
const GdgScriptLine *gdg_compiler_get_line (GdgCompiler *self, GdgSection section, guint index);
/* Reports a name that is not defined, or that has two meanings and no certain one for @use. */
const GdgScriptName *gdg_compiler_resolve (GdgCompiler *self, guint line, const char *word,
                                           GdgNameUse use);

/* The bytes of the letters, digits and underscores that @text starts with. */
gsize gdg_script_measure_word (const char *text);
/* The pieces of @text between any of the characters in @separators, without empty ones. */
GStrv gdg_script_split (const char *text, const char *separators);

static inline gboolean
gdg_word_is (const char *word, const char *keyword)
{
  return word != NULL && g_ascii_strcasecmp (word, keyword) == 0;
}

static inline gboolean
gdg_script_is_underline (const char *text)
{
  return text[0] == '=' && text[strspn (text, "=")] == '\0';
}

/* Makes a name of its own for @objects. It is not yet in the script's table. */
GdgScriptName *gdg_compiler_new_name (GdgCompiler *self, guint line, const char *spelling,
                                      GdgNameKind kind, const guint *objects, guint n_objects);
/* Lets @spelling stand for @name, with a warning if it is taken. */
void gdg_compiler_define (GdgCompiler *self, guint line, const char *spelling, GdgScriptName *name,
                          GdgDefinitionForm form);

void gdg_compiler_split_sections (GdgCompiler *self, const char *source);
void gdg_compiler_read_prelude (GdgCompiler *self);
void gdg_compiler_read_objects (GdgCompiler *self);
void gdg_compiler_read_legend (GdgCompiler *self);
void gdg_compiler_read_layers (GdgCompiler *self);
void gdg_compiler_read_rules (GdgCompiler *self);
void gdg_compiler_read_conditions (GdgCompiler *self);
void gdg_compiler_read_levels (GdgCompiler *self);
void gdg_script_find_facts (GdgScript *script);
GdgScriptSymmetry gdg_script_find_symmetries (const GdgScript *script);

#define GDG_SCRIPT_DEFAULT_PALETTE 3

/* @word is a palette's name, or its number from 1. */
gboolean gdg_script_parse_palette (const char *word, guint *palette);
/* @word is a colour's name, or #RGB or #RRGGBB, with or without an alpha. */
gboolean gdg_script_parse_color (const char *word, guint palette, GdgScriptColor *color);
