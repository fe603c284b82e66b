/* A rule on its way from text to terms: it is parsed, spelled out, and each result is encoded. */
#pragma once

#include "grid/script/gdg-script-compiler.h"

/* The first five are the values of GdgWay. */
typedef enum
{
  GDG_MODIFIER_UP,
  GDG_MODIFIER_DOWN,
  GDG_MODIFIER_LEFT,
  GDG_MODIFIER_RIGHT,
  GDG_MODIFIER_ACTION,
  GDG_MODIFIER_NONE,
  GDG_MODIFIER_NO,
  GDG_MODIFIER_STATIONARY,
  /* Relative to the rule's direction. */
  GDG_MODIFIER_FORWARD,
  GDG_MODIFIER_BACKWARD,
  GDG_MODIFIER_LEFTWARD,
  GDG_MODIFIER_RIGHTWARD,
  /* Each of these leaves a choice; the first two are also relative. */
  GDG_MODIFIER_PARALLEL,
  GDG_MODIFIER_PERPENDICULAR,
  GDG_MODIFIER_HORIZONTAL,
  GDG_MODIFIER_VERTICAL,
  GDG_MODIFIER_ORTHOGONAL,
  GDG_MODIFIER_MOVING,
  GDG_N_MODIFIERS,
} GdgModifier;

/* An object or a property in a cell. Aggregates are already taken apart. */
typedef struct
{
  GdgModifier modifier;
  const GdgScriptName *name;
} GdgMention;

enum
{
  GDG_SIDE_LEFT,
  GDG_SIDE_RIGHT,
  GDG_N_SIDES,
};

/* A cell of the pattern together with its replacement. */
typedef struct
{
  gboolean starts_bracket;
  gboolean is_ellipsis;
  guint first[GDG_N_SIDES]; /* its mentions on each side, up to @end */
  guint end[GDG_N_SIDES];
} GdgRuleCell;

typedef struct
{
  guint line;
  gboolean joins_group;
  gboolean is_late;
  gboolean is_rigid;
  gboolean has_replacement;
  GdgScriptCommands commands;
  GArray *directions; /* GdgWay */
  GArray *cells;      /* GdgRuleCell */
  GArray *mentions;   /* GdgMention: the left side, then the right */
} GdgWrittenRule;

/* One reading of a written rule, in which every modifier is absolute and leaves no choice, and
 * every property that is not negated lies in one layer. */
typedef struct
{
  const GdgWrittenRule *written;
  GdgWay direction;
  const GdgRuleCell *cells;
  const GdgMention *mentions;
} GdgRuleReading;

extern const char *const gdg_modifier_words[GDG_N_MODIFIERS];

/* GDG_MODIFIER_NONE if @word is none. */
GdgModifier gdg_modifier_from_word (const char *word);
/* Sets @ways to what @modifier may mean in a rule that runs in @direction, and counts them. */
guint gdg_modifier_get_ways (GdgModifier modifier, GdgWay direction, GdgWay ways[GDG_N_WAYS]);

void gdg_written_rule_clear (GdgWrittenRule *rule);
gboolean gdg_compiler_fail_clash (GdgCompiler *self, guint line, const GdgScriptName *first,
                                  const GdgScriptName *second);
/* If @word is a command, adds it to *@given. */
gboolean gdg_script_parse_command (const char *word, GdgScriptCommands *given);
/* The words of a rule, less its slips, with every bracket closed. NULL after an error, or after a
 * warning that the rule is left out. */
GStrv gdg_compiler_split_rule (GdgCompiler *self, const GdgScriptLine *line);
/* FALSE if there is nothing to expand, after an error or a warning. */
gboolean gdg_compiler_parse_rule (GdgCompiler *self, const GdgScriptLine *line,
                                  GdgWrittenRule *rule);
/* Appends a GdgScriptRule to @rules for each reading that can match and has an effect. */
gboolean gdg_compiler_expand_rule (GdgCompiler *self, const GdgWrittenRule *rule, GArray *rules);
gboolean gdg_compiler_encode_rule (GdgCompiler *self, const GdgRuleReading *reading, GArray *rules);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgWrittenRule, gdg_written_rule_clear)
