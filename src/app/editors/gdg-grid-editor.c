#include "app/editors/gdg-grid-editor-private.h"

#include "base/gdg-messages.h"
#include "document/gdg-port-edit.h"
#include "document/kinds/gdg-grid-item.h"
#include "draw/grid/gdg-map.h"

#include <glib/gi18n.h>

#define MIN_GUIDED_SCALE 0.6

G_DEFINE_FINAL_TYPE (GdgGridEditor, gdg_grid_editor, GDG_TYPE_PANE)

static const struct
{
  const char *name;
  guint key;
  gboolean paints_tiles;
  GdgLook look;
} tools[GDG_N_TOOLS] = {
  { "select", GDK_KEY_s },
  { "wall", GDK_KEY_w, TRUE, GDG_LOOK_WALL },
  { "floor", GDK_KEY_f, TRUE, GDG_LOOK_FLOOR },
  { "block", GDK_KEY_b, TRUE, GDG_LOOK_BLOCK },
  { "port", GDK_KEY_p },
  { "start", GDK_KEY_t },
  { "goal", GDK_KEY_g },
  { "hole", GDK_KEY_h, TRUE, GDG_LOOK_HOLE },
  { "one-way", GDK_KEY_o, TRUE, GDG_LOOK_ONE_WAY_BLOCK },
  { "glyph", GDK_KEY_VoidSymbol, TRUE },
};

const GdgGrid *
gdg_grid_editor_get_grid (GdgGridEditor *self)
{
  return gdg_unit_get_grid (gdg_pane_unit (self));
}

void
gdg_grid_editor_commit (GdgGridEditor *self, const GdgGrid *grid, guint gesture)
{
  g_autoptr (GdgProject) project = NULL;

  gdg_item_set_grid (gdg_workspace_begin_item (gdg_pane_workspace (self), &project), grid);
  self->is_committing = TRUE;
  gdg_workspace_commit (gdg_pane_workspace (self), project, gesture);
  self->is_committing = FALSE;
}

static void
draw_grid (GdgGridEditor *self)
{
  const GdgGrid *grid = gdg_grid_editor_get_grid (self);

  self->drawn_verdict = gdg_workspace_get_verdict (gdg_pane_workspace (self));
  gdg_canvas_take_scene (self->canvas,
                         grid != NULL ? gdg_map_draw_for_screen (
                             grid, gdg_grid_item (gdg_pane_unit (self)->item)->regions,
                             gdg_pane_unit (self)->item->name,
                             self->drawn_verdict != NULL ? self->drawn_verdict->escapes : NULL)
                                      : NULL);
}

static void
verdicts_updated (GdgPane *pane)
{
  if (gdg_workspace_get_verdict (gdg_pane_workspace (pane))
      != GDG_GRID_EDITOR (pane)->drawn_verdict)
    draw_grid (GDG_GRID_EDITOR (pane));
}

static void
set_state (GdgGridEditor *self, const char *action, GVariant *state)
{
  g_simple_action_set_state (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self->actions), action)), state);
}

static void
take_tool (GdgGridEditor *self, GdgTool tool)
{
  self->tool = tool;
  set_state (self, "tool", g_variant_new_string (tools[tool].name));
  set_state (self, "glyph", g_variant_new_uint32 (tool == GDG_TOOL_GLYPH ? self->glyph : 0));
}

static gboolean
tool_suits (const GdgGridEditor *self, GdgTool tool, const GdgGrid *grid)
{
  if (grid->klass->has_tiles)
    return tool != GDG_TOOL_GLYPH;
  return tool == GDG_TOOL_SELECT || tool == GDG_TOOL_PORT
         || (tool == GDG_TOOL_GLYPH && gdg_script_find_glyph (grid->script, self->glyph) != NULL);
}

static GdgScript *
find_script (const GdgUnit *unit)
{
  return unit->game != NULL ? gdg_unit_get_compiled (unit->game)->script : NULL;
}

static void
show_trouble (GdgGridEditor *self, const GdgUnit *unit)
{
  g_autofree char *fault = gdg_explain_fault (unit->error);
  g_autofree char *markup = g_markup_escape_text (fault, -1);

  adw_status_page_set_description (self->trouble, markup);
  gtk_widget_set_visible (self->repair,
                          gdg_grid_item (unit->item)->game == NULL
                              || (find_script (unit) != NULL && !unit->inherits_error));
  gtk_widget_set_visible (self->open_game, unit->game != NULL && unit->inherits_error);
}

static void
changed (GdgPane *pane)
{
  GdgGridEditor *self = GDG_GRID_EDITOR (pane);
  const GdgUnit *unit = gdg_pane_unit (self);
  const GdgGrid *grid = gdg_grid_editor_get_grid (self);

  if (gdg_pane_take_new_selection (self))
    {
      self->anchor = self->cursor = (GdgCell){ 1, 1 };
      /* A click on a grid that has just been opened must not change it. */
      take_tool (self, GDG_TOOL_SELECT);
      gdg_canvas_fit (self->canvas);
    }
  if (!self->is_committing)
    gdg_grid_editor_select (self, self->anchor, self->cursor);
  draw_grid (self);
  gtk_stack_set_visible_child_name (self->stack, grid != NULL ? "canvas" : "trouble");
  if (unit != NULL && grid == NULL && unit->item->kind == GDG_ITEM_GRID)
    show_trouble (self, unit);
  if (unit == NULL || grid == NULL)
    return;

  g_autofree char *rules = unit->game != NULL ? gdg_text_printable (unit->game->item->name)
                                              : gdg_rules_to_string (&grid->rules);
  g_autofree char *size = g_strdup_printf ("%d × %d", grid->width, grid->height);
  gtk_label_set_text (self->rules_label, rules);
  gtk_label_set_text (self->size_label, size);
  gtk_widget_set_visible (self->solve, unit->is_level);
  gdg_glyph_palette_set_script (self->palette, grid->script);
  gdg_grid_editor_offer_transforms (self);
  if (!tool_suits (self, self->tool, grid))
    take_tool (self, GDG_TOOL_SELECT);
}

static void
open_game_clicked (GdgGridEditor *self)
{
  gdg_workspace_enter (gdg_pane_workspace (self), gdg_grid_item (gdg_pane_unit (self)->item)->game);
}

static void
repair_clicked (GdgGridEditor *self)
{
  const GdgUnit *unit = gdg_pane_unit (self);
  g_autoptr (GdgGrid) grid = gdg_item_salvage_grid (unit->item, find_script (unit));

  gdg_grid_editor_commit (self, grid, 0);
}

/* Of several tiles with the tool's look, a cell takes the next each time. Returns why not, or NULL.
 */
static const char *
apply_tool (GdgGrid *grid, GdgCell cell, GdgTool tool, gunichar glyph)
{
  if (grid->glyphs != NULL && tool != GDG_TOOL_PORT)
    {
      gdg_grid_paint_glyph (grid, cell,
                            tool == GDG_TOOL_GLYPH ? glyph : grid->klass->get_floor (grid));
      return NULL;
    }

  char old = gdg_grid_tile (grid, cell);
  GdgCellMark mark = tool == GDG_TOOL_START ? GDG_MARK_START : GDG_MARK_GOAL;
  const GdgTile *tile = gdg_tiles_find_next (grid->rules.game->tiles, tools[tool].look, old);

  if (tool == GDG_TOOL_PORT)
    {
      if (gdg_tile_is_port (old))
        return NULL;
      return gdg_grid_free_letter (grid) != '\0'
                     && gdg_grid_paint (grid, cell, gdg_grid_free_letter (grid))
                 ? NULL
                 : _ ("A port goes on the outer ring, and not in a corner.");
    }
  if (tools[tool].paints_tiles && tile == NULL)
    return _ ("Holes and one-way blocks need the rules “pathology”.");
  if (tools[tool].paints_tiles
          ? gdg_grid_paint (grid, cell, tile->symbol)
          : gdg_grid_mark (grid, cell, mark,
                           (grid->marks[gdg_grid_index (grid, cell)] & mark) == 0))
    return NULL;
  return _ ("The outer ring holds only walls and ports.");
}

static gboolean
paints_in_strokes (GdgTool tool)
{
  return tools[tool].paints_tiles && tool != GDG_TOOL_ONE_WAY;
}

/* Paints @n_areas at one go. The user is told why only if nothing at all could be painted. */
static void
paint_areas (GdgGridEditor *self, const GdgArea *areas, guint n_areas, GdgTool tool, guint gesture)
{
  g_autoptr (GdgGrid) grid = gdg_grid_copy (gdg_grid_editor_get_grid (self));
  const char *refusal = NULL;
  gboolean painted = FALSE;

  for (const GdgArea *area = areas; area < areas + n_areas; area++)
    for (GdgCell cell = { 0, area->y }; cell.y < area->y + area->height; cell.y++)
      for (cell.x = area->x; cell.x < area->x + area->width; cell.x++)
        {
          refusal = apply_tool (grid, cell, tool, self->glyph);
          painted |= refusal == NULL;
        }
  gdg_grid_editor_select (self, self->anchor, self->cursor);
  if (painted)
    gdg_grid_editor_commit (self, grid, gesture);
  else if (refusal != NULL)
    gtk_label_set_text (self->status, refusal);
}

/* A quick stroke skips cells, which are filled in. @from is left out unless it is @to. */
static void
paint_line (GdgGridEditor *self, GdgCell from, GdgCell to)
{
  int length = MAX (1, MAX (ABS (to.x - from.x), ABS (to.y - from.y)));
  g_autoptr (GArray) areas = g_array_new (FALSE, FALSE, sizeof (GdgArea));

  for (int i = 1; i <= length; i++)
    {
      GdgCell cell = { from.x + (int) lround ((double) i * (to.x - from.x) / length),
                       from.y + (int) lround ((double) i * (to.y - from.y) / length) };

      if (!gdg_grid_contains (gdg_grid_editor_get_grid (self), cell))
        continue;
      self->anchor = self->cursor = cell;
      g_array_append_val (areas, ((GdgArea){ cell.x, cell.y, 1, 1 }));
    }
  if (areas->len > 0)
    paint_areas (self, &g_array_index (areas, GdgArea, 0), areas->len, self->stroke_tool,
                 self->gesture);
}

static void
paint_selection (GdgGridEditor *self, GdgTool tool)
{
  GdgArea area = paints_in_strokes (tool) ? gdg_grid_editor_get_selection (self)
                                          : (GdgArea){ self->cursor.x, self->cursor.y, 1, 1 };

  if (tool != GDG_TOOL_SELECT)
    paint_areas (self, &area, 1, tool, 0);
}

static gboolean
press (gpointer owner, GdgPoint point, guint button)
{
  GdgGridEditor *self = owner;
  GdgCell cell = self->last_cell = gdg_cell_at (point);

  self->stroke_tool = button == GDK_BUTTON_SECONDARY ? GDG_TOOL_FLOOR : self->tool;
  self->gesture = gdg_workspace_new_gesture (gdg_pane_workspace (self));
  self->is_moving = FALSE;
  if (!gdg_grid_contains (gdg_grid_editor_get_grid (self), cell)
      || (self->tool == GDG_TOOL_SELECT && button == GDK_BUTTON_SECONDARY))
    return FALSE;

  if (self->stroke_tool == GDG_TOOL_SELECT)
    {
      self->is_moving = !gdg_cell_equal (self->anchor, self->cursor)
                        && gdg_area_contains (gdg_grid_editor_get_selection (self), cell);
      if (!self->is_moving)
        gdg_grid_editor_select (self, cell, cell);
    }
  else
    paint_line (self, cell, cell);
  return TRUE;
}

static void
drag (gpointer owner, GdgPoint point)
{
  GdgGridEditor *self = owner;
  GdgCell from = self->last_cell, to = gdg_cell_at (point);

  if (gdg_cell_equal (from, to) || gdg_grid_editor_get_grid (self) == NULL)
    return;
  self->last_cell = to;
  if (self->is_moving)
    gdg_grid_editor_move_selection (self, (GdgCell){ to.x - from.x, to.y - from.y }, self->gesture);
  else if (self->stroke_tool == GDG_TOOL_SELECT)
    gdg_grid_editor_select (self, self->anchor, to);
  else if (paints_in_strokes (self->stroke_tool))
    paint_line (self, from, to);
}

static void
release (gpointer owner, GdgPoint point)
{
  ((GdgGridEditor *) owner)->is_moving = FALSE;
}

static gboolean
is_on_port (GdgGridEditor *self)
{
  return gdg_tile_is_port (gdg_grid_tile (gdg_grid_editor_get_grid (self), self->cursor));
}

static void
click (gpointer owner, GdgPoint point, guint button, int count)
{
  GdgGridEditor *self = owner;

  if (button == GDK_BUTTON_SECONDARY && self->tool == GDG_TOOL_SELECT)
    {
      if (self->menu == NULL)
        self->menu = GTK_POPOVER (gtk_popover_menu_new_from_model (self->menu_model));
      gdg_canvas_pop_up (self->canvas, self->menu, point);
    }
  else if (self->tool == GDG_TOOL_SELECT)
    gdg_grid_editor_select (self, gdg_cell_at (point), gdg_cell_at (point));
  if (count == 2 && is_on_port (self))
    gtk_menu_button_popup (self->ports_button);
}

static void
arrow_pressed (GdgGridEditor *self, GdgDirection direction, GdkModifierType modifiers)
{
  GdgCell next = gdg_cell_move (self->cursor, direction, 1);

  if (modifiers == GDK_CONTROL_MASK)
    gdg_grid_editor_resize (self, direction, 1);
  else if (modifiers == (GDK_CONTROL_MASK | GDK_SHIFT_MASK))
    gdg_grid_editor_resize (self, direction, -1);
  else if (modifiers == GDK_ALT_MASK)
    gdg_grid_editor_move_selection (self, gdg_cell_move ((GdgCell){ 0, 0 }, direction, 1), 0);
  else
    gdg_grid_editor_select (self, modifiers == GDK_SHIFT_MASK ? self->anchor : next, next);
  gdg_canvas_reveal (self->canvas, gdg_cell_box (self->cursor));
}

/* Typing a letter on a port renames it, so that the wires to it follow. */
static void
letter_typed (GdgGridEditor *self, char letter)
{
  g_autoptr (GdgGrid) grid = gdg_grid_copy (gdg_grid_editor_get_grid (self));

  if (is_on_port (self))
    {
      g_autoptr (GdgProject) project = gdg_workspace_begin (gdg_pane_workspace (self));
      g_autoptr (GError) error = NULL;

      gdg_edit_rename_port (project, gdg_pane_unit (self)->item->name,
                            gdg_grid_get_port_name (grid, gdg_grid_tile (grid, self->cursor)),
                            (char[]){ letter, '\0' }, &error);
      gdg_pane_commit_unless (self, project, error);
    }
  else if (grid->port_names[letter - 'A'] != NULL)
    paint_selection (self, GDG_TOOL_PORT);
  else if (gdg_grid_paint (grid, self->cursor, letter))
    {
      gdg_grid_editor_select (self, self->cursor, self->cursor);
      gdg_grid_editor_commit (self, grid, 0);
    }
  else
    gtk_label_set_text (self->status, _ ("A port goes on the outer ring, and not in a corner."));
}

/* Capital letters are left for ports. */
static gboolean
glyph_typed (GdgGridEditor *self, gunichar typed)
{
  const GdgScript *script = gdg_grid_editor_get_grid (self)->script;
  const GdgScriptGlyph *glyph =
      script != NULL && (typed < 'A' || typed > 'Z') ? gdg_script_find_glyph (script, typed) : NULL;
  gunichar chosen = self->glyph;

  if (glyph == NULL)
    return FALSE;
  self->glyph = glyph->character;
  paint_selection (self, GDG_TOOL_GLYPH);
  self->glyph = chosen;
  return TRUE;
}

static gboolean
key (gpointer owner, guint keyval, GdkModifierType modifiers)
{
  GdgGridEditor *self = owner;
  gunichar typed = gdk_keyval_to_unicode (keyval);
  GdgDirection direction;

  if (gdg_grid_editor_get_grid (self) == NULL)
    return FALSE;
  if (gdg_key_get_direction (keyval, &direction))
    {
      arrow_pressed (self, direction, modifiers);
      return TRUE;
    }
  if ((modifiers & ~GDK_SHIFT_MASK) != 0)
    return FALSE;
  if (glyph_typed (self, typed))
    return TRUE;

  const GdgTile *typed_tile = typed < 128 ? gdg_tiles_find (gdg_plain_tiles, (char) typed) : NULL;
  for (GdgTool tool = 0; tool < GDG_TOOL_GLYPH; tool++)
    if (tool_suits (self, tool, gdg_grid_editor_get_grid (self))
        && (keyval == tools[tool].key
            || (typed_tile != NULL && tools[tool].paints_tiles
                && typed_tile->look == tools[tool].look)))
      {
        if (keyval == tools[tool].key)
          g_action_group_activate_action (G_ACTION_GROUP (self->actions), "tool",
                                          g_variant_new_string (tools[tool].name));
        else
          paint_selection (self, tool);
        return TRUE;
      }
  if (keyval == GDK_KEY_space)
    paint_selection (self, self->tool);
  else if (typed >= 'A' && typed <= 'Z')
    letter_typed (self, (char) typed);
  else if (keyval == GDK_KEY_r || keyval == GDK_KEY_m)
    g_action_group_activate_action (G_ACTION_GROUP (self->actions),
                                    keyval == GDK_KEY_r ? "turn-right" : "mirror-sideways", NULL);
  else if (keyval == GDK_KEY_Return)
    gtk_menu_button_popup (self->ports_button);
  else
    return FALSE;
  return TRUE;
}

static void
decorate (gpointer owner, GdgScene *overlay)
{
  GdgGridEditor *self = owner;
  GdgBox box = gdg_box_union (gdg_cell_box (self->anchor), gdg_cell_box (self->cursor));
  const GdgGrid *grid = gdg_grid_editor_get_grid (self);
  double scale = gdg_canvas_get_scale (self->canvas), line = MAX (2, 1.5 / scale);

  if (grid != NULL && (scale >= MIN_GUIDED_SCALE || !gdg_map_suits (grid)))
    gdg_grid_draw_wall_guides (
        overlay, grid, gdg_grid_find_area_under (grid, gdg_canvas_get_visible (self->canvas)));
  if (gtk_widget_get_focus_child (GTK_WIDGET (self->canvas)) == NULL
      && gdg_cell_equal (self->anchor, self->cursor))
    return;
  gdg_scene_box (overlay, "selection", box, 2, GDG_STROKE (GDG_INK_PAPER, 2 * line));
  gdg_scene_box (overlay, "selection", box, 2, GDG_STROKE (GDG_INK_ACCENT, line));
}

static void
tool_chosen (GSimpleAction *action, GVariant *name, gpointer data)
{
  GdgGridEditor *self = data;

  for (GdgTool tool = 0; tool < GDG_N_TOOLS; tool++)
    if (g_str_equal (tools[tool].name, g_variant_get_string (name, NULL)))
      take_tool (self, tool);
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
}

static void
glyph_chosen (GSimpleAction *action, GVariant *glyph, gpointer data)
{
  GdgGridEditor *self = data;

  self->glyph = g_variant_get_uint32 (glyph);
  take_tool (self, GDG_TOOL_GLYPH);
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
}

static void
detach (GdgPane *pane)
{
  GdgGridEditor *self = GDG_GRID_EDITOR (pane);

  gdg_grid_editor_select (self, self->anchor, self->cursor);
  g_clear_pointer (&self->copied, gdg_grid_free);
}

static void
gdg_grid_editor_class_init (GdgGridEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  GDG_PANE_CLASS (klass)->changed = changed;
  GDG_PANE_CLASS (klass)->verdicts_updated = verdicts_updated;
  GDG_PANE_CLASS (klass)->detach = detach;
  GDG_PANE_CLASS (klass)->focus_child = "canvas";
  g_type_ensure (GDG_TYPE_GLYPH_PALETTE);
  GDG_USE_TEMPLATE (widget_class, "gdg-grid-editor.ui", GdgGridEditor, canvas, stack, trouble,
                    status, rules_label, size_label, solve, repair, open_game, palette,
                    ports_button, menu_model);
  GDG_BIND_CALLBACKS (widget_class, repair_clicked, open_game_clicked);
  gdg_widget_class_bind_key (widget_class, "<Control>x", "grid.cut");
  gdg_widget_class_bind_key (widget_class, "<Control>c", "grid.copy");
  gdg_widget_class_bind_key (widget_class, "<Control>v", "grid.paste");
  gdg_widget_class_bind_key (widget_class, "<Control>a", "grid.select-all");
  gdg_widget_class_bind_key (widget_class, "Delete|BackSpace", "grid.erase");
}

static void
gdg_grid_editor_init (GdgGridEditor *self)
{
  static const GdgCanvasDelegate delegate = { press, drag, release, click, NULL, key, decorate };
  static const GActionEntry entries[] = { { "tool", NULL, "s", "'select'", tool_chosen },
                                          { "glyph", NULL, "u", "uint32 0", glyph_chosen } };
  g_autoptr (GSimpleActionGroup) actions = self->actions = g_simple_action_group_new ();

  g_action_map_add_action_entries (G_ACTION_MAP (actions), entries, G_N_ELEMENTS (entries), self);
  gdg_grid_editor_add_selection_actions (self);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "grid", G_ACTION_GROUP (actions));
  gtk_widget_init_template (GTK_WIDGET (self));
  gdg_canvas_set_delegate (self->canvas, &delegate, self, _ ("Grid"));
}
