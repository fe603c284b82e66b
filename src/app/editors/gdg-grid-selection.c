#include "app/editors/gdg-grid-editor-private.h"
#include "app/widgets/gdg-dialogs.h"
#include "base/gdg-encoding.h"
#include "document/gdg-part-region.h"
#include "document/kinds/gdg-grid-item.h"
#include "formats/gdg-export.h"
#include "formats/gdg-import.h"
#include "grid/scripted/gdg-scripted-grid.h"

#include <glib/gi18n.h>

GdgArea
gdg_grid_editor_get_selection (GdgGridEditor *self)
{
  return (GdgArea){ MIN (self->anchor.x, self->cursor.x), MIN (self->anchor.y, self->cursor.y),
                    ABS (self->anchor.x - self->cursor.x) + 1,
                    ABS (self->anchor.y - self->cursor.y) + 1 };
}

static GdgCell
keep_inside (const GdgGrid *grid, GdgCell cell)
{
  return (GdgCell){ CLAMP (cell.x, 0, grid->width - 1), CLAMP (cell.y, 0, grid->height - 1) };
}

void
gdg_grid_editor_select (GdgGridEditor *self, GdgCell anchor, GdgCell cursor)
{
  const GdgGrid *grid = gdg_grid_editor_get_grid (self);

  g_clear_pointer (&self->floating, gdg_grid_free);
  g_clear_pointer (&self->underneath, gdg_grid_free);
  if (grid == NULL)
    return;
  self->anchor = keep_inside (grid, anchor);
  self->cursor = keep_inside (grid, cursor);

  GdgArea area = gdg_grid_editor_get_selection (self);
  g_autofree char *status =
      area.width * area.height > 1
          ? g_strdup_printf (_ ("%d × %d selected"), area.width, area.height)
          : g_strdup_printf (_ ("Row %d, column %d"), self->cursor.y + 1, self->cursor.x + 1);
  g_autofree char *part =
      gdg_part_regions_describe (gdg_grid_item (gdg_pane_unit (self)->item)->regions, self->cursor);
  g_autofree char *text = g_strjoin (" · ", status, part, NULL);
  gtk_label_set_text (self->status, text);
  gdg_canvas_redraw (self->canvas);
}

/* With only a cursor, commands apply to the whole grid. */
static gboolean
has_selection (GdgGridEditor *self)
{
  return !gdg_cell_equal (self->anchor, self->cursor);
}

static gboolean
covers_all (GdgGridEditor *self)
{
  GdgArea area = gdg_grid_editor_get_selection (self);

  return !has_selection (self)
         || (guint) (area.width * area.height) == gdg_grid_size (gdg_grid_editor_get_grid (self));
}

static void
lift (GdgGridEditor *self)
{
  if (self->floating != NULL)
    return;
  self->floating =
      gdg_grid_extract (gdg_grid_editor_get_grid (self), gdg_grid_editor_get_selection (self));
  self->underneath = gdg_grid_copy (gdg_grid_editor_get_grid (self));
  gdg_grid_erase (self->underneath, gdg_grid_editor_get_selection (self));
}

static void
put_down (GdgGridEditor *self, GdgCell corner, guint gesture)
{
  g_autoptr (GdgGrid) grid = gdg_grid_copy (self->underneath);

  self->anchor = (GdgCell){ CLAMP (corner.x, 0, grid->width - self->floating->width),
                            CLAMP (corner.y, 0, grid->height - self->floating->height) };
  self->cursor = (GdgCell){ self->anchor.x + self->floating->width - 1,
                            self->anchor.y + self->floating->height - 1 };
  gdg_grid_paste (grid, self->floating, self->anchor);
  gdg_grid_editor_commit (self, grid, gesture);
  gdg_canvas_redraw (self->canvas);
}

void
gdg_grid_editor_move_selection (GdgGridEditor *self, GdgCell offset, guint gesture)
{
  GdgArea area = gdg_grid_editor_get_selection (self);

  lift (self);
  put_down (self, (GdgCell){ area.x + offset.x, area.y + offset.y }, gesture);
}

static void
replace_grid (GdgGridEditor *self, const GdgGrid *grid)
{
  gdg_grid_editor_commit (self, grid, 0);
  gdg_grid_editor_select (self, self->cursor, self->cursor);
}

void
gdg_grid_editor_resize (GdgGridEditor *self, GdgDirection side, int amount)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GdgGrid) grid =
      gdg_grid_resize (gdg_grid_editor_get_grid (self), side, amount, &error);

  if (grid != NULL)
    replace_grid (self, grid);
  else
    gdg_workspace_tell (gdg_pane_workspace (self), error->message);
}

static void
resize_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  if (gdg_grid_editor_get_grid (self) != NULL)
    gdg_grid_editor_resize (self, (GdgDirection) g_variant_get_int32 (parameter),
                            g_str_equal (g_action_get_name (G_ACTION (action)), "grow") ? 1 : -1);
}

static const char *const transform_names[] = { "turn-right", "turn-left", "mirror-sideways",
                                               "mirror-upside-down", NULL };
static const GdgPose transforms[] = { GDG_TURN_RIGHT, GDG_TURN_LEFT, GDG_FLIP_SIDEWAYS,
                                      GDG_FLIP_UPSIDE_DOWN };

void
gdg_grid_editor_offer_transforms (GdgGridEditor *self)
{
  const GdgGrid *grid = gdg_grid_editor_get_grid (self);

  for (gsize i = 0; i < G_N_ELEMENTS (transforms); i++)
    g_simple_action_set_enabled (G_SIMPLE_ACTION (g_action_map_lookup_action (
                                     G_ACTION_MAP (self->actions), transform_names[i])),
                                 grid->klass->allows_pose (grid, transforms[i]));
}

static void
transform_activated (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GdgGridEditor *self = data;
  GdgPose pose =
      transforms[gdg_names_find (transform_names, g_action_get_name (G_ACTION (action)))];
  const GdgGrid *grid = gdg_grid_editor_get_grid (self);
  GdgArea area = gdg_grid_editor_get_selection (self);

  if (grid == NULL)
    return;
  if (!covers_all (self))
    lift (self);

  g_autoptr (GdgGrid) result = gdg_grid_transform (covers_all (self) ? grid : self->floating, pose);
  if (covers_all (self))
    replace_grid (self, result);
  else if (result->width > grid->width || result->height > grid->height)
    gdg_workspace_tell (gdg_pane_workspace (self),
                        _ ("The selection would not fit. Grow the grid first."));
  else
    {
      gdg_grid_free (self->floating);
      self->floating = g_steal_pointer (&result);
      put_down (self, (GdgCell){ area.x, area.y }, 0);
    }
}

static void
erase_activated (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GdgGridEditor *self = data;

  if (gdg_grid_editor_get_grid (self) == NULL)
    return;
  lift (self);
  gdg_grid_editor_commit (self, self->underneath, 0);
  gdg_grid_editor_select (self, self->anchor, self->cursor);
}

static char *
spell_glyphs (const GdgGrid *piece)
{
  g_auto (GStrv) rows = gdg_grid_to_rows (piece);

  return g_strjoinv ("\n", rows);
}

static void
copy_activated (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GdgGridEditor *self = data;
  const GdgGrid *grid = gdg_grid_editor_get_grid (self);
  gboolean cuts = g_str_equal (g_action_get_name (G_ACTION (action)), "cut");

  if (grid == NULL)
    return;

  g_autoptr (GdgGrid) piece =
      gdg_grid_extract (grid, cuts || has_selection (self) ? gdg_grid_editor_get_selection (self)
                                                           : gdg_grid_area (grid));
  g_autofree char *text =
      piece->glyphs != NULL ? spell_glyphs (piece) : gdg_text_grid_write (piece);
  g_clear_pointer (&self->copied, gdg_grid_free);
  self->copied = piece->glyphs != NULL ? gdg_grid_copy (piece) : NULL;
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text);
  if (cuts)
    erase_activated (NULL, NULL, self);

  g_autofree char *loss = gdg_text_grid_describe_lost_marks (piece);
  g_autofree char *warning = loss != NULL ? gdg_explain_fault (loss) : NULL;
  if (warning != NULL)
    gdg_workspace_tell (gdg_pane_workspace (self), warning);
  else if (!cuts && !has_selection (self))
    gdg_workspace_tell (gdg_pane_workspace (self), _ ("The whole grid was copied as text."));
}

static gboolean
is_whole (const GdgGrid *piece)
{
  return gdg_grid_validate (piece, NULL)
         && (piece->klass->has_tiles || gdg_scripted_grid_find_open_edge (piece) == GDG_NONE);
}

/* A grid with its own ring replaces this one, and anything else lands at the selection. */
static void
paste_grid (GdgGridEditor *self, GdgGrid *piece, gboolean has_own_rules)
{
  const GdgGrid *grid = gdg_grid_editor_get_grid (self);
  GdgArea area = gdg_grid_editor_get_selection (self);

  if (grid != NULL && !has_own_rules)
    piece->rules = grid->rules;
  if (grid == NULL || (covers_all (self) && is_whole (piece)) || piece->width > grid->width
      || piece->height > grid->height)
    {
      for (int letter = 0; grid != NULL && letter < GDG_N_LETTERS; letter++)
        if (memchr (piece->tiles, 'A' + letter, gdg_grid_size (piece)) != NULL)
          piece->blocks[letter] = grid->blocks[letter];
      if (gdg_grid_validate (piece, NULL) || grid == NULL)
        replace_grid (self, piece);
      else
        gdg_workspace_tell (gdg_pane_workspace (self),
                            _ ("The selection would not fit. Grow the grid first."));
      return;
    }
  gdg_grid_editor_select (self, self->anchor, self->cursor);
  self->floating = gdg_grid_copy (piece);
  self->underneath = gdg_grid_copy (grid);
  put_down (self, (GdgCell){ area.x, area.y }, 0);
}

/* NULL unless @text is rows in the legend of the grid's game. */
static GdgGrid *
read_glyphs (GdgGridEditor *self, const char *text)
{
  g_autofree char *trimmed = g_strstrip (g_strdup (text));
  g_autofree char *copied = self->copied != NULL ? spell_glyphs (self->copied) : NULL;
  g_auto (GStrv) rows = g_regex_split_simple ("\\s+", trimmed, 0, 0);
  g_autoptr (GdgGrid) piece = gdg_scripted_grid_parse (gdg_grid_editor_get_grid (self)->script,
                                                       (const char *const *) rows, NULL);

  if (piece != NULL && g_strcmp0 (trimmed, copied) == 0)
    {
      memcpy (piece->tiles, self->copied->tiles, gdg_grid_size (piece));
      memcpy (piece->port_names, self->copied->port_names, sizeof piece->port_names);
      memcpy (piece->port_order, self->copied->port_order, sizeof piece->port_order);
    }
  return piece != NULL && gdg_grid_validate (piece, NULL) ? g_steal_pointer (&piece) : NULL;
}

static void
paste_glyphs (GdgGridEditor *self, const char *text)
{
  g_autoptr (GdgGrid) piece = text != NULL ? read_glyphs (self, text) : NULL;

  if (piece != NULL)
    paste_grid (self, piece, FALSE);
  else
    gtk_widget_activate_action (GTK_WIDGET (self), "win.paste", NULL);
}

static void
clipboard_read (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (GdgGridEditor) self = data;
  g_autofree char *pasted =
      gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  g_autofree char *text = pasted != NULL ? gdg_text_decode (pasted, strlen (pasted), NULL) : NULL;
  g_auto (GdgImport) import = { .is_piece = TRUE };
  g_autoptr (GdgProject) project = text != NULL ? gdg_import_text (&import, text, NULL) : NULL;

  if (gdg_grid_editor_get_grid (self) != NULL && gdg_grid_editor_get_grid (self)->glyphs != NULL)
    {
      paste_glyphs (self, text);
      return;
    }
  if (gdg_pane_unit (self) == NULL || gdg_pane_unit (self)->item->kind != GDG_ITEM_GRID
      || gdg_grid_item (gdg_pane_unit (self)->item)->game != NULL)
    return;
  if (project == NULL || import.format == GDG_FORMAT_PROJECT || project->items->len != 1
      || gdg_project_item (project, 0)->kind != GDG_ITEM_GRID)
    {
      /* The window adds it as an item, or says what is wrong with it. */
      gtk_widget_activate_action (GTK_WIDGET (self), "win.paste", NULL);
      return;
    }

  g_autoptr (GdgGrid) piece = gdg_item_to_grid (gdg_project_item (project, 0), NULL, NULL);
  /* Other games' levels all have fixed walls, and a text grid says nothing of its rules. */
  paste_grid (self, piece, piece->rules.fixed_walls);
  g_ptr_array_add (import.warnings, NULL);

  g_autofree char *warnings = g_strjoinv ("\n", (GStrv) import.warnings->pdata);
  if (*warnings != '\0')
    gdg_show_error (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))), _ ("Read, With Problems"),
                    warnings);
}

static void
paste_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (self), NULL, clipboard_read,
                                 g_object_ref (self));
}

static void
select_all_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gdg_grid_editor_select (self, (GdgCell){ 0, 0 }, (GdgCell){ G_MAXINT, G_MAXINT });
}

void
gdg_grid_editor_add_selection_actions (GdgGridEditor *self)
{
  static const GActionEntry entries[] = {
    { "grow", resize_activated, "i" },
    { "shrink", resize_activated, "i" },
    { "turn-right", transform_activated },
    { "turn-left", transform_activated },
    { "mirror-sideways", transform_activated },
    { "mirror-upside-down", transform_activated },
    { "erase", erase_activated },
    { "cut", copy_activated },
    { "copy", copy_activated },
    { "paste", paste_activated },
    { "select-all", select_all_activated },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self->actions), entries, G_N_ELEMENTS (entries),
                                   self);
}
