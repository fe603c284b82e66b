#include "grid/script/gdg-script-scope.h"

#include "grid/script/gdg-script-private.h"

static const GdgWinCondition *
condition_at (const GdgScript *self, guint condition)
{
  return &g_array_index (self->conditions, GdgWinCondition, condition);
}

guint
gdg_script_count_conditions (const GdgScript *self)
{
  return self->conditions->len;
}

GdgConditionKind
gdg_script_get_condition_kind (const GdgScript *self, guint condition)
{
  if (condition_at (self, condition)->tells_finished)
    return GDG_CONDITION_FINISHING;
  return condition_at (self, condition)->quantifier == GDG_QUANTIFIER_SOME
             ? GDG_CONDITION_SOMEWHERE
             : GDG_CONDITION_EVERYWHERE;
}

char *
gdg_script_spell_condition (const GdgScript *self, guint condition)
{
  static const char *const words[] = {
    [GDG_QUANTIFIER_ALL] = "All", [GDG_QUANTIFIER_NO] = "No", [GDG_QUANTIFIER_SOME] = "Some"
  };
  const GdgWinCondition *at = condition_at (self, condition);

  return g_strjoin (" ", words[at->quantifier], at->subject->spelling,
                    at->place != NULL ? "on" : NULL, at->place != NULL ? at->place->spelling : NULL,
                    NULL);
}

static gboolean
is_spot (const GdgScript *self, const GdgScriptName *name)
{
  for (guint i = 0; name != NULL && i < name->set.n_objects; i++)
    if (gdg_script_set_has (&self->player->set, name->set.objects[i])
        || gdg_script_set_has (&self->background->set, name->set.objects[i]))
      return FALSE;
  return name != NULL;
}

gboolean
gdg_script_is_won_on_a_spot (const GdgScript *self)
{
  for (guint i = 0; i < self->conditions->len; i++)
    {
      const GdgWinCondition *at = condition_at (self, i);

      if ((at->quantifier != GDG_QUANTIFIER_NO && at->subject == self->player
           && is_spot (self, at->place))
          || (at->quantifier == GDG_QUANTIFIER_SOME && at->place == self->player
              && is_spot (self, at->subject)))
        return TRUE;
    }
  return FALSE;
}

GdgScript *
gdg_script_narrow (const GdgScript *self, guint condition)
{
  /* Other threads may be changing the count of references, so it is not copied. */
  const gsize first = G_STRUCT_OFFSET (GdgScript, references) + sizeof self->references;
  GdgScript *copy = g_new0 (GdgScript, 1);

  G_STATIC_ASSERT (G_STRUCT_OFFSET (GdgScript, references) == 0);
  memcpy ((char *) copy + first, (const char *) self + first, sizeof *self - first);
  g_atomic_ref_count_init (&copy->references);
  copy->conditions = g_array_new (FALSE, FALSE, sizeof (GdgWinCondition));
  for (guint i = 0; i < self->conditions->len; i++)
    if (condition == GDG_NONE ? condition_at (self, i)->tells_finished : i == condition)
      g_array_append_vals (copy->conditions, condition_at (self, i), 1);
  return copy;
}

void
gdg_script_free_narrowed (GdgScript *self)
{
  g_array_unref (self->conditions);
  g_free (self);
}
