/* A turn or mirroring leaves the rules as they are if it maps each group onto itself. Rules are
 * compared by a hash that does not depend on the order of their terms. */
#include "grid/script/gdg-script-compiler.h"

/* What up, down, left and right become. */
typedef GdgWay Mapping[GDG_N_DIRECTIONS];

static const Mapping identity = { GDG_WAY_UP, GDG_WAY_DOWN, GDG_WAY_LEFT, GDG_WAY_RIGHT };

static const struct
{
  GdgScriptSymmetry symmetry;
  Mapping mapping;
} candidates[] = {
  { GDG_SCRIPT_QUARTER_TURN, { GDG_WAY_RIGHT, GDG_WAY_LEFT, GDG_WAY_UP, GDG_WAY_DOWN } },
  { GDG_SCRIPT_HALF_TURN, { GDG_WAY_DOWN, GDG_WAY_UP, GDG_WAY_RIGHT, GDG_WAY_LEFT } },
  { GDG_SCRIPT_MIRROR_LEFT_RIGHT, { GDG_WAY_UP, GDG_WAY_DOWN, GDG_WAY_RIGHT, GDG_WAY_LEFT } },
  { GDG_SCRIPT_MIRROR_UP_DOWN, { GDG_WAY_DOWN, GDG_WAY_UP, GDG_WAY_LEFT, GDG_WAY_RIGHT } },
  { GDG_SCRIPT_MIRROR_DIAGONAL, { GDG_WAY_LEFT, GDG_WAY_RIGHT, GDG_WAY_UP, GDG_WAY_DOWN } },
  { GDG_SCRIPT_MIRROR_ANTIDIAGONAL, { GDG_WAY_RIGHT, GDG_WAY_LEFT, GDG_WAY_DOWN, GDG_WAY_UP } },
};

static guint64
mix (guint64 first, guint64 second)
{
  return gdg_words_hash ((GdgWord[]){ first, second }, 2);
}

static guint
map_plane (const GdgScript *script, const GdgTerm *term, const Mapping mapping)
{
  if (term->kind == GDG_TERM_TAG || term->plane < script->objects->len)
    return term->plane;

  GdgWay way = (term->plane - script->objects->len) % GDG_N_WAYS;
  return way == GDG_WAY_ACTION ? term->plane : term->plane - way + mapping[way];
}

static guint64
hash_segment (const GdgScript *script, const GdgSegment *segment, const Mapping mapping,
              gboolean is_reversed)
{
  const GdgTerm *terms = gdg_script_segment_terms (script, segment);
  guint64 sum = mix (segment->length, segment->follows_ellipsis);
  guint64 clause = 0;

  for (guint i = 0; i < segment->n_tests + segment->n_edits; i++)
    {
      guint cell = is_reversed ? segment->length - 1 - terms[i].cell : terms[i].cell;

      clause = mix (mix (clause, map_plane (script, &terms[i], mapping)),
                    gdg_pair (terms[i].kind, cell));
      if (terms[i].kind != GDG_TERM_EITHER)
        {
          sum += clause;
          clause = 0;
        }
    }
  return sum;
}

static guint64
hash_rule (const GdgScript *script, const GdgScriptRule *rule, const Mapping mapping)
{
  const GdgSegment *segments = gdg_script_rule_segments (script, rule);
  GdgWay direction = mapping[rule->direction];
  gboolean has_ellipsis = FALSE;
  gboolean has_length = FALSE;

  for (guint i = 0; i < rule->n_segments; i++)
    {
      has_ellipsis |= segments[i].follows_ellipsis;
      has_length |= segments[i].follows_ellipsis || segments[i].length > 1;
    }

  gboolean is_reversed = !has_ellipsis && (direction == GDG_WAY_UP || direction == GDG_WAY_LEFT);
  guint64 hash = mix (rule->commands, has_length ? direction ^ is_reversed : GDG_N_DIRECTIONS);
  for (guint i = 0; i < rule->n_segments; i++)
    hash = mix (hash, hash_segment (script, &segments[i], mapping, is_reversed));
  return hash;
}

static guint64
hash_group (const GdgScript *script, const GdgScriptRule *rules, guint n_rules,
            const Mapping mapping)
{
  g_autofree GdgWord *hashes = g_new (GdgWord, n_rules);

  for (guint i = 0; i < n_rules; i++)
    hashes[i] = hash_rule (script, &rules[i], mapping);
  return gdg_words_hash (hashes, gdg_words_sort_unique (hashes, n_rules));
}

GdgScriptSymmetry
gdg_script_find_symmetries (const GdgScript *script)
{
  GdgScriptSymmetry kept = 0;

  for (guint c = 0; c < G_N_ELEMENTS (candidates); c++)
    kept |= candidates[c].symmetry;
  for (const GdgRuleStage *stage = script->stages; stage < script->stages + GDG_N_STAGES; stage++)
    for (guint i = 0; i < stage->groups->len && kept != 0; i++)
      {
        const GdgRuleGroup *group = &g_array_index (stage->groups, GdgRuleGroup, i);
        const GdgScriptRule *rules =
            &g_array_index (stage->rules, GdgScriptRule, group->first_rule);
        guint64 hash = hash_group (script, rules, group->n_rules, identity);

        for (guint c = 0; c < G_N_ELEMENTS (candidates); c++)
          if (hash_group (script, rules, group->n_rules, candidates[c].mapping) != hash)
            kept &= ~candidates[c].symmetry;
      }
  return kept;
}
