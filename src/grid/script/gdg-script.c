#include "grid/script/gdg-script-private.h"

GdgScript *
gdg_script_new_empty (void)
{
  GdgScript *self = g_new0 (GdgScript, 1);

  g_atomic_ref_count_init (&self->references);
  self->memory = g_ptr_array_new_with_free_func (g_free);
  self->options = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  self->objects = g_array_new (FALSE, TRUE, sizeof (GdgScriptObject));
  self->names = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->glyphs = g_array_new (FALSE, FALSE, sizeof (GdgScriptGlyph));
  self->glyph_places = g_hash_table_new (NULL, NULL);
  self->levels = g_array_new (FALSE, FALSE, sizeof (GdgScriptLevel));
  self->conditions = g_array_new (FALSE, FALSE, sizeof (GdgWinCondition));
  for (guint i = 0; i < GDG_N_STAGES; i++)
    {
      self->stages[i].rules = g_array_sized_new (FALSE, FALSE, sizeof (GdgScriptRule), 1);
      self->stages[i].groups = g_array_sized_new (FALSE, FALSE, sizeof (GdgRuleGroup), 1);
    }
  self->segments = g_array_sized_new (FALSE, FALSE, sizeof (GdgSegment), 1);
  self->terms = g_array_sized_new (FALSE, FALSE, sizeof (GdgTerm), 1);
  return self;
}

GdgScript *
gdg_script_ref (GdgScript *self)
{
  g_atomic_ref_count_inc (&self->references);
  return self;
}

void
gdg_script_unref (GdgScript *self)
{
  if (!g_atomic_ref_count_dec (&self->references))
    return;
  g_ptr_array_unref (self->memory);
  g_hash_table_unref (self->options);
  g_array_unref (self->objects);
  g_hash_table_unref (self->names);
  g_array_unref (self->glyphs);
  g_hash_table_unref (self->glyph_places);
  g_array_unref (self->levels);
  g_array_unref (self->conditions);
  for (guint i = 0; i < GDG_N_STAGES; i++)
    {
      g_array_unref (self->stages[i].rules);
      g_array_unref (self->stages[i].groups);
    }
  g_array_unref (self->segments);
  g_array_unref (self->terms);
  g_free (self);
}

gpointer
gdg_script_keep (GdgScript *self, gpointer memory)
{
  g_ptr_array_add (self->memory, memory);
  return memory;
}

char *
gdg_script_fold (const char *text)
{
  GString *folded = g_string_new (NULL);

  for (; *text != '\0'; text = g_utf8_next_char (text))
    g_string_append_unichar (folded, g_unichar_tolower (g_utf8_get_char (text)));
  return g_string_free (folded, FALSE);
}

GdgScriptName *
gdg_script_lookup (const GdgScript *self, const char *name)
{
  g_autofree char *folded = gdg_script_fold (name);

  return g_hash_table_lookup (self->names, folded);
}

const char *
gdg_script_get_option (const GdgScript *self, const char *name)
{
  return g_hash_table_lookup (self->options, name);
}

GdgScriptColor
gdg_script_get_background_color (const GdgScript *self)
{
  return self->background_color;
}

const char *
gdg_script_get_moves (const GdgScript *self)
{
  return self->moves;
}

guint
gdg_script_get_n_objects (const GdgScript *self)
{
  return self->objects->len;
}

const GdgScriptObject *
gdg_script_get_object (const GdgScript *self, guint object)
{
  g_return_val_if_fail (object < self->objects->len, NULL);
  return gdg_script_object (self, object);
}

const GdgScriptSet *
gdg_script_find_name (const GdgScript *self, const char *name)
{
  const GdgScriptName *found = gdg_script_lookup (self, name);

  return found != NULL ? &found->set : NULL;
}

const GdgScriptSet *
gdg_script_get_players (const GdgScript *self)
{
  return &self->player->set;
}

gboolean
gdg_script_player_is_aggregate (const GdgScript *self)
{
  return self->player->kind == GDG_NAME_AGGREGATE;
}

const GdgScriptSet *
gdg_script_get_backgrounds (const GdgScript *self)
{
  return &self->background->set;
}

guint
gdg_script_get_n_glyphs (const GdgScript *self)
{
  return self->glyphs->len;
}

const GdgScriptGlyph *
gdg_script_get_glyph (const GdgScript *self, guint index)
{
  g_return_val_if_fail (index < self->glyphs->len, NULL);
  return &g_array_index (self->glyphs, GdgScriptGlyph, index);
}

const GdgScriptGlyph *
gdg_script_find_glyph (const GdgScript *self, gunichar character)
{
  gpointer key = GUINT_TO_POINTER (g_unichar_tolower (character));
  guint place = GPOINTER_TO_UINT (g_hash_table_lookup (self->glyph_places, key));

  return place > 0 ? gdg_script_get_glyph (self, place - 1) : NULL;
}

guint
gdg_script_get_n_levels (const GdgScript *self)
{
  return self->levels->len;
}

const GdgScriptLevel *
gdg_script_get_level (const GdgScript *self, guint index)
{
  g_return_val_if_fail (index < self->levels->len, NULL);
  return &g_array_index (self->levels, GdgScriptLevel, index);
}

const GdgScriptFacts *
gdg_script_get_facts (const GdgScript *self)
{
  return &self->facts;
}

gboolean
gdg_script_has_checkpoints (const GdgScript *self)
{
  return self->has_checkpoints;
}

gboolean
gdg_script_makes_player (const GdgScript *self)
{
  return self->makes_player;
}
