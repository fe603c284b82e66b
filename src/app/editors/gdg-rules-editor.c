#include "app/editors/gdg-editors.h"

#include "base/gdg-names.h"
#include "document/gdg-edit.h"

#include <glib/gi18n.h>

struct _GdgRulesEditor
{
  GdgPane parent;
  GtkDropDown *game;
  GtkWidget *variants;
  GtkSpinButton *strength;
  GtkCheckButton *any_number, *fixed_walls;
  GtkWidget *suggestion, *edit_game;
  guint n_built_in; /* the project's games follow them in the list */
  gboolean is_syncing;
  gboolean has_fixed_walls_unasked;
};

G_DEFINE_FINAL_TYPE (GdgRulesEditor, gdg_rules_editor, GDG_TYPE_PANE)

static GtkStringList *
get_titles (GdgRulesEditor *self)
{
  return GTK_STRING_LIST (gtk_drop_down_get_model (self->game));
}

static void
list_games (GdgRulesEditor *self)
{
  const GdgModel *model = gdg_workspace_get_model (gdg_pane_workspace (self));
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  guint n_listed = g_list_model_get_n_items (G_LIST_MODEL (get_titles (self))) - self->n_built_in;
  guint n_same = 0;

  for (guint i = 0; i < model->n_units; i++)
    if (gdg_unit_get_compiled (&model->units[i]) != NULL
        && gdg_unit_get_compiled (&model->units[i])->script != NULL)
      g_ptr_array_add (names, model->units[i].item->name);
  while (n_same < MIN (n_listed, names->len)
         && g_str_equal (gtk_string_list_get_string (get_titles (self), self->n_built_in + n_same),
                         names->pdata[n_same]))
    n_same++;
  gtk_string_list_splice (get_titles (self), self->n_built_in + n_same, n_listed - n_same,
                          (const char *const *) names->pdata + n_same);
  for (guint i = 0; i < names->len; i++)
    if (g_strcmp0 (names->pdata[i], gdg_grid_item (gdg_pane_unit (self)->item)->game) == 0)
      gtk_drop_down_set_selected (self->game, self->n_built_in + i);
}

static void
changed (GdgPane *pane)
{
  GdgRulesEditor *self = GDG_RULES_EDITOR (pane);
  const GdgGrid *grid = gdg_unit_get_grid (gdg_pane_unit (self));

  if (gdg_pane_take_new_selection (self) || grid == NULL || !grid->rules.fixed_walls)
    self->has_fixed_walls_unasked = FALSE;
  gtk_widget_set_visible (self->suggestion, self->has_fixed_walls_unasked);
  if (grid == NULL)
    return;
  self->is_syncing = TRUE;
  list_games (self);
  gtk_widget_set_visible (self->variants, grid->klass->has_tiles);
  gtk_widget_set_visible (self->edit_game, !grid->klass->has_tiles);
  for (guint i = 0; grid->klass->has_tiles && i < self->n_built_in; i++)
    if (gdg_games ()[i] == grid->rules.game)
      gtk_drop_down_set_selected (self->game, i);
  gtk_widget_set_sensitive (self->variants, grid->rules.game->has_variants);
  gtk_widget_set_sensitive (GTK_WIDGET (self->strength), grid->rules.strength != GDG_ANY_NUMBER);
  if (grid->rules.strength != GDG_ANY_NUMBER)
    gtk_spin_button_set_value (self->strength, grid->rules.strength);
  gtk_check_button_set_active (self->any_number, grid->rules.strength == GDG_ANY_NUMBER);
  gtk_check_button_set_active (self->fixed_walls, grid->rules.fixed_walls);
  self->is_syncing = FALSE;
}

static gboolean
needs_fixed_walls (GdgRules rules)
{
  rules.fixed_walls = FALSE;
  return gdg_rules_wall_thickness (&rules) == GDG_ANY_NUMBER;
}

/* Under some rules no wall is thick enough, and every one would be marked as loose. */
static void
suggest_walls (GdgRulesEditor *self, const GdgRules *before, GdgRules *rules)
{
  if (rules->fixed_walls != before->fixed_walls)
    self->has_fixed_walls_unasked = FALSE;
  else if (!rules->fixed_walls && needs_fixed_walls (*rules)
           && (rules->game != before->game || !needs_fixed_walls (*before)))
    self->has_fixed_walls_unasked = rules->fixed_walls = TRUE;
  else if (self->has_fixed_walls_unasked && !needs_fixed_walls (*rules))
    self->has_fixed_walls_unasked = rules->fixed_walls = FALSE;
}

static void
choose_game (GdgRulesEditor *self, const GdgGrid *grid, const char *name)
{
  GdgWorkspace *workspace = gdg_pane_workspace (self);
  g_autoptr (GdgProject) project = NULL;

  gdg_item_put_under_game (
      gdg_workspace_begin_item (workspace, &project), grid, name,
      gdg_unit_get_compiled (gdg_model_find (gdg_workspace_get_model (workspace), name))->script);
  gdg_pane_commit_unless (self, project, NULL);
}

static void
choose_built_in (GdgRulesEditor *self, const GdgGrid *grid, const GdgGame *game)
{
  g_autoptr (GdgProject) project = NULL;
  g_autoptr (GError) error = NULL;
  GdgItem *item = gdg_workspace_begin_item (gdg_pane_workspace (self), &project);
  GdgRules rules = { game,
                     gtk_check_button_get_active (self->any_number)
                         ? GDG_ANY_NUMBER
                         : (guint) gtk_spin_button_get_value_as_int (self->strength),
                     gtk_check_button_get_active (self->fixed_walls) || !grid->klass->has_tiles };

  suggest_walls (self, &grid->rules, &rules);

  g_autofree char *name = gdg_rules_to_string (&rules);
  if (grid->klass->has_tiles)
    gdg_set_string (&gdg_grid_item (item)->rules, name);
  else if (!gdg_item_put_under_rules (item, grid, rules, &error))
    changed (GDG_PANE (self));
  gdg_pane_commit_unless (self, project, error);
}

static void
rules_chosen (GdgRulesEditor *self)
{
  const GdgGrid *grid = gdg_unit_get_grid (gdg_pane_unit (self));

  if (self->is_syncing || grid == NULL)
    return;

  guint chosen = gtk_drop_down_get_selected (self->game);
  if (chosen < self->n_built_in)
    choose_built_in (self, grid, gdg_games ()[chosen]);
  else
    choose_game (self, grid, gtk_string_list_get_string (get_titles (self), chosen));
}

static void
edit_game_clicked (GdgRulesEditor *self)
{
  gtk_popover_popdown (GTK_POPOVER (gtk_widget_get_native (GTK_WIDGET (self))));
  gdg_workspace_enter (gdg_pane_workspace (self), gdg_grid_item (gdg_pane_unit (self)->item)->game);
}

static void
gdg_rules_editor_class_init (GdgRulesEditorClass *klass)
{
  GDG_PANE_CLASS (klass)->changed = changed;
  GDG_USE_TEMPLATE (klass, "gdg-rules-editor.ui", GdgRulesEditor, game, variants, strength,
                    any_number, fixed_walls, suggestion, edit_game);
  GDG_BIND_CALLBACKS (klass, rules_chosen, edit_game_clicked);
}

static void
gdg_rules_editor_init (GdgRulesEditor *self)
{
  g_autoptr (GtkStringList) titles = gtk_string_list_new (NULL);

  gtk_widget_init_template (GTK_WIDGET (self));
  for (const GdgGame *const *game = gdg_games (); *game != NULL; game++)
    gtk_string_list_append (titles, _ ((*game)->title));
  self->n_built_in = g_list_model_get_n_items (G_LIST_MODEL (titles));
  gtk_drop_down_set_model (self->game, G_LIST_MODEL (titles));
}
