/* rule: [+] prefix... bracket... -> bracket... command... */
#include "config.h"

#include "grid/script/gdg-script-rule.h"

#include <glib/gi18n.h>

#define MAX_RULE_SIZE 4096 /* cells, or mentions */

typedef struct
{
  GdgCompiler *compiler;
  GdgWrittenRule *rule;
  char **word; /* the next one */
  guint side;
  guint n_cells; /* so far on this side */
} Parser;

#define FAIL(parser, ...) gdg_compiler_error ((parser)->compiler, (parser)->rule->line, __VA_ARGS__)

gboolean
gdg_compiler_fail_clash (GdgCompiler *self, guint line, const GdgScriptName *first,
                         const GdgScriptName *second)
{
  return gdg_compiler_error (self, line,
                             _ ("“%s” and “%s” share a layer, so one cell cannot hold both"),
                             first->spelling, second->spelling);
}

static gboolean
accept (Parser *parser, const char *keyword)
{
  if (!gdg_word_is (*parser->word, keyword))
    return FALSE;
  parser->word++;
  return TRUE;
}

static gboolean
accept_command (Parser *parser)
{
  if (!gdg_script_parse_command (*parser->word, &parser->rule->commands))
    return FALSE;
  parser->word++;
  return TRUE;
}

static gboolean
refuse_chance (Parser *parser)
{
  if (!gdg_word_is (*parser->word, "random") && !gdg_word_is (*parser->word, "randomdir"))
    return TRUE;
  return FAIL (parser, _ ("“%s” leaves the game to chance, and a gadget needs certain rules"),
               *parser->word);
}

static gboolean
parse_direction (Parser *parser)
{
  GdgModifier modifier = gdg_modifier_from_word (*parser->word);
  GdgWay ways[GDG_N_WAYS];

  if (modifier > GDG_MODIFIER_RIGHT
      && (modifier < GDG_MODIFIER_HORIZONTAL || modifier > GDG_MODIFIER_ORTHOGONAL))
    return FAIL (parser, _ ("“%s” cannot come before a rule’s first bracket"), *parser->word);
  g_array_append_vals (parser->rule->directions, ways,
                       gdg_modifier_get_ways (modifier, GDG_WAY_UP, ways));
  parser->word++;
  return TRUE;
}

static gboolean
parse_prefixes (Parser *parser)
{
  static const GdgWay all[] = { GDG_WAY_UP, GDG_WAY_DOWN, GDG_WAY_LEFT, GDG_WAY_RIGHT };
  GdgWrittenRule *rule = parser->rule;

  while (*parser->word != NULL && !gdg_word_is (*parser->word, "["))
    if (accept (parser, "+"))
      rule->joins_group = TRUE;
    else if (accept (parser, "late"))
      rule->is_late = TRUE;
    else if (accept (parser, "rigid"))
      rule->is_rigid = TRUE;
    else if (!refuse_chance (parser) || !parse_direction (parser))
      return FALSE;
  if (rule->directions->len == 0)
    g_array_append_vals (rule->directions, all, G_N_ELEMENTS (all));
  if (rule->is_late && rule->is_rigid)
    return FAIL (parser, _ ("A late rule cannot be rigid, as movement is over by then"));
  return TRUE;
}

static void
add_mention (Parser *parser, GdgModifier modifier, const GdgScriptName *name)
{
  GdgMention mention = { modifier, name };

  g_array_append_val (parser->rule->mentions, mention);
}

static gboolean
parse_mention (Parser *parser)
{
  GdgCompiler *compiler = parser->compiler;
  GdgModifier modifier = gdg_modifier_from_word (*parser->word);

  if (!refuse_chance (parser))
    return FALSE;
  if (modifier != GDG_MODIFIER_NONE)
    {
      const char *next = *++parser->word;

      if (!refuse_chance (parser))
        return FALSE;
      if (gdg_word_is (next, "|") || gdg_word_is (next, "]")
          || gdg_modifier_from_word (next) != GDG_MODIFIER_NONE)
        return FAIL (parser, _ ("“%s” must be followed by an object"), parser->word[-1]);
      if (parser->rule->is_late && modifier != GDG_MODIFIER_NO)
        return FAIL (parser, _ ("A late rule cannot use “%s”, as movement is over by then"),
                     parser->word[-1]);
    }

  const GdgScriptName *name =
      gdg_compiler_resolve (compiler, parser->rule->line, *parser->word++, GDG_USE_IN_RULE);
  if (name == NULL)
    return FALSE;
  if (name->kind != GDG_NAME_AGGREGATE)
    add_mention (parser, modifier, name);
  else if (modifier == GDG_MODIFIER_NO)
    return FAIL (parser, _ ("“%s” is defined with “and”, so it cannot follow “no”"),
                 name->spelling);
  else
    for (guint i = 0; i < name->set.n_objects; i++)
      add_mention (parser, modifier, compiler->object_names->pdata[name->set.objects[i]]);
  return TRUE;
}

/* Finds what is wrong with a cell however its properties are read. */
static gboolean
check_cell (Parser *parser, guint first)
{
  const GdgMention *mentions = (const GdgMention *) parser->rule->mentions->data;

  for (guint i = first; i < parser->rule->mentions->len; i++)
    for (guint j = first; j < i; j++)
      {
        const GdgScriptName *name = mentions[i].name;
        guint n_negated =
            (mentions[i].modifier == GDG_MODIFIER_NO) + (mentions[j].modifier == GDG_MODIFIER_NO);

        if (name == mentions[j].name && n_negated == 1)
          gdg_compiler_warn (parser->compiler, parser->rule->line,
                             _ ("One cell has both “%s” and “no %s”"), name->spelling,
                             name->spelling);
        if (name == mentions[j].name && n_negated == 0)
          return FAIL (parser, _ ("“%s” is named twice in one cell"), name->spelling);
        if (n_negated == 0 && name->layer != GDG_NONE && name->layer == mentions[j].name->layer)
          return gdg_compiler_fail_clash (parser->compiler, parser->rule->line, mentions[j].name,
                                          name);
      }
  return TRUE;
}

static gboolean
fail_unlike_sides (Parser *parser)
{
  return FAIL (parser, _ ("Both sides of a rule must have the same brackets, cells and ellipses"));
}

/* The left side makes the cells, and the right side must fit them. */
static gboolean
add_cell (Parser *parser, gboolean starts_bracket, gboolean is_ellipsis, guint first)
{
  GdgWrittenRule *rule = parser->rule;

  if (parser->side == GDG_SIDE_LEFT)
    g_array_append_vals (rule->cells, &(GdgRuleCell){ starts_bracket, is_ellipsis }, 1);
  if (parser->n_cells == rule->cells->len)
    return fail_unlike_sides (parser);

  GdgRuleCell *cell = &g_array_index (rule->cells, GdgRuleCell, parser->n_cells++);
  if (cell->starts_bracket != starts_bracket || cell->is_ellipsis != is_ellipsis)
    return fail_unlike_sides (parser);
  cell->first[parser->side] = first;
  cell->end[parser->side] = rule->mentions->len;
  return TRUE;
}

static gboolean
parse_cell (Parser *parser, gboolean starts_bracket, gboolean *is_ellipsis)
{
  GdgWrittenRule *rule = parser->rule;
  guint first = rule->mentions->len;
  guint n_ellipses = 0;

  while (!gdg_word_is (*parser->word, "|") && !gdg_word_is (*parser->word, "]"))
    {
      if (rule->mentions->len > MAX_RULE_SIZE)
        break;
      if (accept (parser, "..."))
        n_ellipses++;
      else if (!parse_mention (parser))
        return FALSE;
    }
  if (rule->mentions->len > MAX_RULE_SIZE || rule->cells->len > MAX_RULE_SIZE)
    return FAIL (parser, _ ("A rule may have at most %u cells or names"), MAX_RULE_SIZE);
  *is_ellipsis = n_ellipses > 0;
  if (n_ellipses > 1 || (*is_ellipsis && rule->mentions->len > first))
    return FAIL (parser, _ ("An ellipsis must be alone in its cell"));
  return check_cell (parser, first) && add_cell (parser, starts_bracket, *is_ellipsis, first);
}

static gboolean
parse_bracket (Parser *parser)
{
  gboolean was_ellipsis = FALSE;
  guint n_ellipses = 0;

  for (gboolean is_first = TRUE;; is_first = FALSE)
    {
      gboolean is_ellipsis = FALSE;

      if (!parse_cell (parser, is_first, &is_ellipsis))
        return FALSE;

      gboolean is_last = gdg_word_is (*parser->word++, "]");
      if (is_ellipsis && (is_first || is_last || was_ellipsis))
        return FAIL (parser, _ ("An ellipsis needs a cell on each side"));
      if ((n_ellipses += is_ellipsis) > GDG_MAX_ELLIPSES)
        return FAIL (parser, _ ("A bracket may have at most two ellipses"));
      if (is_last)
        return TRUE;
      was_ellipsis = is_ellipsis;
    }
}

/* Reads up to the arrow or the end. */
static gboolean
parse_side (Parser *parser, guint side)
{
  parser->side = side;
  parser->n_cells = 0;
  while (*parser->word != NULL && (side == GDG_SIDE_RIGHT || !gdg_word_is (*parser->word, "->")))
    if (!refuse_chance (parser))
      return FALSE;
    else if (accept (parser, "["))
      {
        if (!parse_bracket (parser))
          return FALSE;
      }
    else if (side == GDG_SIDE_LEFT)
      return FAIL (parser, _ ("Expected “[” or “->”, not “%s”"), *parser->word);
    else if (!accept_command (parser))
      return FAIL (parser, _ ("“%s” is not a command"), *parser->word);
  return TRUE;
}

static gboolean
parse_sides (Parser *parser)
{
  GdgWrittenRule *rule = parser->rule;

  if (!parse_side (parser, GDG_SIDE_LEFT))
    return FALSE;
  if (rule->cells->len == 0 || !accept (parser, "->"))
    return FAIL (parser, _ ("A rule needs a pattern in brackets, and then “->”"));
  if (!parse_side (parser, GDG_SIDE_RIGHT))
    return FALSE;

  rule->has_replacement = parser->n_cells > 0;
  if (rule->has_replacement && parser->n_cells != rule->cells->len)
    return fail_unlike_sides (parser);
  return TRUE;
}

gboolean
gdg_compiler_parse_rule (GdgCompiler *self, const GdgScriptLine *line, GdgWrittenRule *rule)
{
  g_auto (GStrv) words = gdg_compiler_split_rule (self, line);
  Parser parser = { .compiler = self, .rule = rule, .word = words };

  *rule = (GdgWrittenRule){
    .line = line->number,
    .directions = g_array_new (FALSE, FALSE, sizeof (GdgWay)),
    .cells = g_array_new (FALSE, FALSE, sizeof (GdgRuleCell)),
    .mentions = g_array_sized_new (FALSE, FALSE, sizeof (GdgMention), 1),
  };
  return words != NULL && parse_prefixes (&parser) && parse_sides (&parser);
}

void
gdg_written_rule_clear (GdgWrittenRule *rule)
{
  g_clear_pointer (&rule->directions, g_array_unref);
  g_clear_pointer (&rule->cells, g_array_unref);
  g_clear_pointer (&rule->mentions, g_array_unref);
}
