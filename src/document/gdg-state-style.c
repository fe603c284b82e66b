#include "document/gdg-state-style.h"

guint32
gdg_style_follow (const GdgAutomaton *gadget, GStrv path)
{
  guint32 state = 0;

  for (; state != GDG_NONE && *path != NULL; path += 2)
    {
      guint entry = gdg_alphabet_find_terminal (gadget->alphabet, path[0]);
      guint exit =
          path[1] != NULL ? gdg_alphabet_find_terminal (gadget->alphabet, path[1]) : GDG_NONE;

      if (entry == GDG_NONE || exit == GDG_NONE)
        return GDG_NONE;
      state = gdg_automaton_step (gadget, state, (GdgTraversal){ (guint16) entry, (guint16) exit });
    }
  return state;
}

static GStrv
path_to (const GdgAutomaton *gadget, guint32 state)
{
  g_autoptr (GArray) sequence = gdg_automaton_find_path (gadget, state);
  GStrv path = g_new0 (char *, 2 * (gsize) sequence->len + 1);

  for (gsize i = 0; i < sequence->len; i++)
    {
      path[2 * i] = g_strdup (
          gadget->alphabet->terminals[g_array_index (sequence, GdgTraversal, i).entry].name);
      path[2 * i + 1] = g_strdup (
          gadget->alphabet->terminals[g_array_index (sequence, GdgTraversal, i).exit].name);
    }
  return path;
}

GdgStateStyle *
gdg_style_find (const GdgItem *item, const GdgAutomaton *gadget, guint32 state)
{
  for (guint i = 0; i < item->states->len; i++)
    if (gdg_style_follow (gadget, ((GdgStateStyle *) item->states->pdata[i])->path) == state)
      return item->states->pdata[i];
  return NULL;
}

GdgStateStyle *
gdg_style_for_state (GdgItem *item, const GdgAutomaton *gadget, guint32 state)
{
  if (gdg_style_find (item, gadget, state) != NULL)
    return gdg_style_find (item, gadget, state);

  g_auto (GStrv) path = path_to (gadget, state);
  return gdg_item_add_state_style (item, path);
}

void
gdg_style_toggle_fold (GdgItem *item, const GdgAutomaton *gadget, guint32 from, guint32 to)
{
  gboolean was_folded = FALSE;

  for (guint i = 0; i < item->states->len; i++)
    {
      GdgStateStyle *style = item->states->pdata[i];

      for (guint j = style->folded->len; j-- > 0;)
        if (gdg_style_follow (gadget, style->path) == from
            && gdg_style_follow (gadget, style->folded->pdata[j]) == to)
          {
            g_ptr_array_remove_index (style->folded, j);
            was_folded = TRUE;
          }
    }
  if (!was_folded)
    g_ptr_array_add (gdg_style_for_state (item, gadget, from)->folded, path_to (gadget, to));
}

void
gdg_style_forget_positions (GdgItem *item, GdgView view)
{
  for (guint i = item->states->len; i-- > 0;)
    {
      GdgStateStyle *style = item->states->pdata[i];

      style->is_placed[view] = FALSE;
      if (!style->is_placed[GDG_VIEW_WHOLE] && !style->is_placed[GDG_VIEW_POSTSELECTED]
          && style->name == NULL && style->folded->len == 0 && style->unknown == NULL)
        g_ptr_array_remove_index (item->states, i);
    }
}
