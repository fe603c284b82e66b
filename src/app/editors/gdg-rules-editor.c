#include "app/editors/gdg-rules-editor.h"

#include "base/gdg-names.h"

#include <glib/gi18n.h>

struct _GdgRulesEditor
{
  GdgPane parent;
  GtkDropDown *game;
  GtkWidget *variants;
  GtkSpinButton *strength;
  GtkCheckButton *any_number, *fixed_walls;
  GtkWidget *suggestion;
  gboolean is_syncing;
  gboolean has_fixed_walls_unasked;
};

G_DEFINE_FINAL_TYPE (GdgRulesEditor, gdg_rules_editor, GDG_TYPE_PANE)

static void
changed (GdgPane *pane)
{
  GdgRulesEditor *self = GDG_RULES_EDITOR (pane);
  const GdgGrid *grid = gdg_pane_unit (self) != NULL ? gdg_pane_unit (self)->grid : NULL;

  if (gdg_pane_take_new_selection (self) || grid == NULL || !grid->rules.fixed_walls)
    self->has_fixed_walls_unasked = FALSE;
  gtk_widget_set_visible (self->suggestion, self->has_fixed_walls_unasked);
  if (grid == NULL)
    return;
  self->is_syncing = TRUE;
  for (guint i = 0; gdg_games ()[i] != NULL; i++)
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
rules_chosen (GdgRulesEditor *self)
{
  if (self->is_syncing || gdg_pane_unit (self) == NULL || gdg_pane_unit (self)->grid == NULL)
    return;

  g_autoptr (GdgProject) project = NULL;
  GdgRules rules = { gdg_games ()[gtk_drop_down_get_selected (self->game)],
                     gtk_check_button_get_active (self->any_number)
                         ? GDG_ANY_NUMBER
                         : (guint) gtk_spin_button_get_value_as_int (self->strength),
                     gtk_check_button_get_active (self->fixed_walls) };
  suggest_walls (self, &gdg_pane_unit (self)->grid->rules, &rules);

  g_autofree char *name = gdg_rules_to_string (&rules);
  gdg_set_string (&gdg_workspace_begin_item (gdg_pane_workspace (self), &project)->rules, name);
  gdg_pane_commit_unless (self, project, NULL);
}

static void
gdg_rules_editor_class_init (GdgRulesEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  GDG_PANE_CLASS (klass)->changed = changed;
  gtk_widget_class_set_template_from_resource (widget_class, GDG_UI_PATH "gdg-rules-editor.ui");
  gtk_widget_class_bind_template_child (widget_class, GdgRulesEditor, game);
  gtk_widget_class_bind_template_child (widget_class, GdgRulesEditor, variants);
  gtk_widget_class_bind_template_child (widget_class, GdgRulesEditor, strength);
  gtk_widget_class_bind_template_child (widget_class, GdgRulesEditor, any_number);
  gtk_widget_class_bind_template_child (widget_class, GdgRulesEditor, fixed_walls);
  gtk_widget_class_bind_template_child (widget_class, GdgRulesEditor, suggestion);
  gtk_widget_class_bind_template_callback (widget_class, rules_chosen);
}

static void
gdg_rules_editor_init (GdgRulesEditor *self)
{
  g_autoptr (GtkStringList) titles = gtk_string_list_new (NULL);

  gtk_widget_init_template (GTK_WIDGET (self));
  for (const GdgGame *const *game = gdg_games (); *game != NULL; game++)
    gtk_string_list_append (titles, _ ((*game)->title));
  gtk_drop_down_set_model (self->game, G_LIST_MODEL (titles));
}
