/* Reads the rules section, and arranges its rules in groups and loops. */
#include "config.h"

#include "grid/script/gdg-script-rule.h"

#include <glib/gi18n.h>

typedef struct
{
  GdgCompiler *compiler;
  guint group_line; /* of the last rule without a "+" */
  guint loop_line;
} Reader;

/* Equal for two readings of a rule that test and edit the same. */
static GBytes *
describe (const GdgScript *script, const GdgScriptRule *rule)
{
  GByteArray *bytes = g_byte_array_new ();
  const GdgSegment *segments = gdg_script_rule_segments (script, rule);

  g_byte_array_append (bytes, (const guint8 *) &rule->direction, sizeof rule->direction);
  for (guint i = 0; i < rule->n_segments; i++)
    {
      guint sizes[] = { segments[i].length, segments[i].n_tests + segments[i].n_edits };

      g_byte_array_append (bytes, (const guint8 *) sizes, sizeof sizes);
      g_byte_array_append (bytes, (const guint8 *) gdg_script_segment_terms (script, &segments[i]),
                           sizes[1] * sizeof (GdgTerm));
    }
  return g_byte_array_free_to_bytes (bytes);
}

/* Of equal readings, the last keeps its place. */
static void
append_distinct (const GdgScript *script, GArray *readings, GArray *rules)
{
  g_autoptr (GHashTable) seen =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  g_autofree gboolean *is_kept = g_new0 (gboolean, readings->len);

  for (guint i = readings->len; i-- > 0;)
    is_kept[i] =
        g_hash_table_add (seen, describe (script, &g_array_index (readings, GdgScriptRule, i)));
  for (guint i = 0; i < readings->len; i++)
    if (is_kept[i])
      g_array_append_val (rules, g_array_index (readings, GdgScriptRule, i));
}

static gboolean
is_player (const GdgScript *script, const GdgMention *mention)
{
  for (guint i = 0; i < mention->name->set.n_objects; i++)
    if (!gdg_script_set_has (&script->player->set, mention->name->set.objects[i]))
      return FALSE;
  return mention->modifier != GDG_MODIFIER_NO;
}

/* A player that is “A and B” can also be made by adding the part that is missing. */
static gboolean
makes_player (const GdgScript *script, const GdgWrittenRule *rule)
{
  const GdgMention *mentions = (const GdgMention *) rule->mentions->data;
  guint n_left = g_array_index (rule->cells, GdgRuleCell, rule->cells->len - 1).end[GDG_SIDE_LEFT];

  for (guint right = n_left; right < rule->mentions->len; right++)
    {
      gboolean is_new = is_player (script, &mentions[right]);

      for (guint left = 0; is_new && left < n_left; left++)
        is_new = !is_player (script, &mentions[left])
                 || (script->player->kind == GDG_NAME_AGGREGATE
                     && mentions[left].name != mentions[right].name);
      if (is_new)
        return TRUE;
    }
  return FALSE;
}

static void
read_rule (Reader *reader, const GdgScriptLine *line)
{
  GdgCompiler *compiler = reader->compiler;
  g_autoptr (GArray) readings = g_array_new (FALSE, FALSE, sizeof (GdgScriptRule));
  g_auto (GdgWrittenRule) rule = { 0 };
  guint n_errors = compiler->n_errors;
  gboolean is_parsed = gdg_compiler_parse_rule (compiler, line, &rule);

  /* A rule that is left out starts no group, so a “+” after it joins the one before. */
  if (!is_parsed && compiler->n_errors == n_errors)
    return;
  if (rule.joins_group && reader->group_line == 0)
    gdg_compiler_error (compiler, line->number, _ ("“+” needs a rule above it to join"));
  if (!rule.joins_group)
    reader->group_line = line->number;
  if (!is_parsed || !gdg_compiler_expand_rule (compiler, &rule, readings) || readings->len == 0)
    return;

  compiler->script->has_checkpoints |= (rule.commands & GDG_COMMAND_CHECKPOINT) != 0;
  compiler->script->makes_player |= makes_player (compiler->script, &rule);

  GdgRuleStage *stage = &compiler->script->stages[rule.is_late ? GDG_STAGE_LATE : GDG_STAGE_EARLY];
  GArray *groups = stage->groups;
  if (groups->len == 0
      || g_array_index (groups, GdgRuleGroup, groups->len - 1).line != reader->group_line)
    {
      GdgRuleGroup fresh = { reader->group_line, reader->loop_line, stage->rules->len };

      g_array_append_val (groups, fresh);
    }

  GdgRuleGroup *group = &g_array_index (groups, GdgRuleGroup, groups->len - 1);
  append_distinct (compiler->script, readings, stage->rules);
  group->n_rules = stage->rules->len - group->first_rule;
}

void
gdg_compiler_read_rules (GdgCompiler *self)
{
  Reader reader = { .compiler = self };
  const GdgScriptLine *line;

  for (guint i = 0; (line = gdg_compiler_get_line (self, GDG_SECTION_RULES, i)) != NULL; i++)
    if (gdg_word_is (line->text, "startloop"))
      {
        if (reader.loop_line != 0)
          gdg_compiler_error (self, line->number, _ ("A loop cannot start inside another"));
        reader.loop_line = line->number;
      }
    else if (gdg_word_is (line->text, "endloop"))
      {
        if (reader.loop_line == 0)
          gdg_compiler_error (self, line->number, _ ("This “endloop” has no “startloop”"));
        reader.loop_line = 0;
      }
    else if (line->text[0] != '\0')
      read_rule (&reader, line);
  if (reader.loop_line != 0)
    gdg_compiler_error (self, reader.loop_line, _ ("This “startloop” has no “endloop”"));
}
