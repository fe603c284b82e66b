#include "app/editors/gdg-editors.h"

#include "app/widgets/gdg-pickers.h"
#include "app/widgets/gdg-widget-helpers.h"
#include "base/gdg-names.h"

#include <glib/gi18n.h>

#define N_COLUMNS 4
#define LIST_ITEM_KEY "gdg-list-item"

struct _GdgTableEditor
{
  GdgPane parent;
  GtkWidget *ports, *start, *internal, *agent_states, *unfinished, *of_row, *state_heading,
      *next_heading;
  GtkWidget *order_row;
  AdwExpanderRow *extras;
  GtkLabel *of, *table_title;
  GtkListView *list;
  GdgIndexList *rows;
  GdgItem *shown;
  guint gesture;
  gconstpointer gesture_entry;
  gboolean is_busy;
};

G_DEFINE_FINAL_TYPE (GdgTableEditor, gdg_table_editor, GDG_TYPE_PANE)

/* What the table of one kind of item holds. */
typedef struct
{
  const char *title; /* before translation */
  GPtrArray *(*get_rows) (const GdgItem *item);
  gboolean has_states; /* if not, it has only the two middle columns, and selects from an item */
} Form;

static GPtrArray *
get_transitions (const GdgItem *item)
{
  return gdg_table_item (item)->transitions;
}

static GPtrArray *
get_sequence (const GdgItem *item)
{
  return gdg_postselection_item (item)->sequence;
}

static const Form forms[GDG_ITEM_UNKNOWN + 1] = {
  [GDG_ITEM_TABLE] = { N_ ("Transitions"), get_transitions, TRUE },
  [GDG_ITEM_POSTSELECTION] = { N_ ("Keep the states that allow this sequence"), get_sequence },
};

/* NULL unless the selected item has a table. */
static const GdgItem *
get_item (GdgTableEditor *self)
{
  const GdgUnit *unit = gdg_pane_unit (self);

  return unit != NULL && forms[unit->item->kind].get_rows != NULL ? unit->item : NULL;
}

static GPtrArray *
get_table (const GdgItem *item)
{
  return forms[item->kind].get_rows (item);
}

static gboolean
has_states (const GdgItem *item)
{
  return forms[item->kind].has_states;
}

/* NULL in a column that the item does not have. */
static char **
find_cell (const GdgItem *item, guint row, guint column)
{
  GStrv cells = get_table (item)->pdata[row];

  if (has_states (item))
    return &cells[column];
  return column == 1 || column == 2 ? &cells[column - 1] : NULL;
}

static void
show_names (GtkWidget *entry, GStrv names)
{
  g_autofree char *text = names != NULL ? g_strjoinv (", ", names) : NULL;

  gdg_editable_sync (entry, text);
}

/* NULL if nothing is wrong with it. */
static const char *
find_cell_fault (const GdgUnit *unit, guint row, guint column)
{
  const GdgTableUnit *table = gdg_unit_get_table (unit);

  char **cell = find_cell (unit->item, row, column);
  gboolean is_known;

  if (cell == NULL || column == 0 || column == N_COLUMNS - 1)
    return cell != NULL && **cell == '\0' ? _ ("A state needs a name.") : NULL;
  if (table != NULL)
    is_known = (column == 1 ? g_array_index (table->rows, GdgTableRow, row).from
                            : g_array_index (table->rows, GdgTableRow, row).to)
               != GDG_NONE;
  else
    is_known = unit->parts[0] == NULL
               || gdg_alphabet_find_terminal (unit->parts[0]->alphabet, *cell) != GDG_NONE;
  return is_known ? NULL : _ ("There is no such port.");
}

static guint
position_of (GtkWidget *control)
{
  return gtk_list_item_get_position (
      g_object_get_data (G_OBJECT (gtk_widget_get_parent (control)), LIST_ITEM_KEY));
}

static void
mark_row (GdgTableEditor *self, GtkWidget *entry)
{
  guint row = position_of (entry);

  for (guint column = 0; row < get_table (get_item (self))->len && column < N_COLUMNS;
       column++, entry = gtk_widget_get_next_sibling (entry))
    gdg_entry_show_fault (entry, find_cell_fault (gdg_pane_unit (self), row, column));
}

/* The first entry of a child of the list, or NULL. */
static GtkWidget *
get_first_entry (GtkWidget *list_child)
{
  GtkWidget *row = gtk_widget_get_first_child (list_child);

  return row != NULL ? gtk_widget_get_first_child (row) : NULL;
}

static void
mark_faults (GdgTableEditor *self)
{
  const GdgUnit *unit = gdg_pane_unit (self);

  const struct
  {
    GtkWidget *entry;
    const char *field;
  } lists[] = { { self->ports, "ports" },
                { self->internal, "internal" },
                { self->agent_states, "agent_states" },
                { self->unfinished, "unfinished" } };

  for (gsize i = 0; i < G_N_ELEMENTS (lists); i++)
    gdg_entry_show_fault (lists[i].entry,
                          g_strcmp0 (unit->faulty_field, lists[i].field) == 0 ? unit->error : NULL);
  gdg_entry_show_fault (self->start,
                        has_states (unit->item)
                                && g_strcmp0 (gdg_table_item (unit->item)->start, "") == 0
                            ? _ ("A state needs a name.")
                            : NULL);
  for (GtkWidget *child = gtk_widget_get_first_child (GTK_WIDGET (self->list)); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    if (get_first_entry (child) != NULL)
      mark_row (self, get_first_entry (child));
}

static guint
column_of (GtkWidget *entry)
{
  guint column = 0;

  while ((entry = gtk_widget_get_prev_sibling (entry)) != NULL)
    column++;
  return column;
}

/* FALSE if there is no such row. */
static gboolean
focus_cell (GdgTableEditor *self, guint row, guint column)
{
  if (row >= get_table (get_item (self))->len)
    return FALSE;
  gtk_widget_activate_action (GTK_WIDGET (self->list), "list.scroll-to-item", "u", row);
  for (GtkWidget *child = gtk_widget_get_first_child (GTK_WIDGET (self->list)); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    {
      GtkWidget *entry = get_first_entry (child);

      if (entry == NULL || position_of (entry) != row)
        continue;
      while (column_of (entry) < column)
        entry = gtk_widget_get_next_sibling (entry);
      return gtk_widget_grab_focus (entry);
    }
  return FALSE;
}

/* Making the rows again would send the focus to the ports, where the next key replaces them all. */
static void
reset_rows (GdgTableEditor *self, const GdgItem *item)
{
  GtkWidget *entry =
      gdg_widget_holds_focus (self->list) ? gtk_widget_get_ancestor (
          gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self))), GTK_TYPE_ENTRY)
                                          : NULL;
  guint row = entry != NULL ? position_of (entry) : 0,
        column = entry != NULL ? column_of (entry) : 0,
        n_rows = item != NULL ? get_table (item)->len : 0;

  gdg_index_list_reset (self->rows, n_rows);
  if (entry != NULL && n_rows > 0)
    focus_cell (self, MIN (row, n_rows - 1), column);
}

static void
detach (GdgPane *pane)
{
  g_clear_pointer (&GDG_TABLE_EDITOR (pane)->shown, gdg_item_unref);
}

static void
changed (GdgPane *pane)
{
  GdgTableEditor *self = GDG_TABLE_EDITOR (pane);
  const GdgItem *item = get_item (self);
  g_autoptr (GdgItem) before = self->shown;

  self->shown = item != NULL ? gdg_item_ref ((GdgItem *) item) : NULL;
  if (self->is_busy)
    return;
  self->gesture_entry = NULL;
  if (item != before)
    reset_rows (self, item);
  if (item == NULL)
    return;

  GtkWidget *for_gadgets[] = { self->start, GTK_WIDGET (self->extras), self->state_heading,
                               self->next_heading };
  for (gsize i = 0; i < G_N_ELEMENTS (for_gadgets); i++)
    gtk_widget_set_visible (for_gadgets[i], has_states (item));
  gtk_widget_set_visible (self->of_row, !has_states (item));
  gtk_widget_set_visible (self->order_row, gdg_item_lacks_order (item));
  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (self->ports),
                                 gdg_item_lacks_order (item)
                                     ? _ ("Ports, with commas between")
                                     : _ ("Ports in cyclic order, with commas between"));
  gtk_label_set_text (self->table_title, _ (forms[item->kind].title));

  const GdgTableItem *table = gdg_table_item (item);
  const GdgPostselectionItem *selection = gdg_postselection_item (item);
  if (selection != NULL)
    gtk_label_set_text (self->of, *selection->of != '\0' ? selection->of : _ ("Choose…"));
  self->is_busy = TRUE;
  show_names (self->ports, item->ports);
  if (table != NULL)
    {
      show_names (self->internal, table->internal);
      show_names (self->agent_states, table->agent_states);
      show_names (self->unfinished, table->unfinished);
      gdg_editable_sync (self->start, table->start);
    }
  self->is_busy = FALSE;
  if (gdg_pane_take_new_selection (self) && table != NULL)
    adw_expander_row_set_expanded (self->extras, table->internal != NULL
                                                     || table->agent_states != NULL
                                                     || table->unfinished != NULL);
  mark_faults (self);
}

/* All that is typed in one entry undoes as one. */
static void
commit_typing (GdgTableEditor *self, GdgProject *project, gconstpointer entry)
{
  if (entry != self->gesture_entry)
    self->gesture = gdg_workspace_new_gesture (gdg_pane_workspace (self));
  self->gesture_entry = entry;
  self->is_busy = TRUE;
  gdg_workspace_commit (gdg_pane_workspace (self), project, self->gesture);
  self->is_busy = FALSE;
  mark_faults (self);
}

static void
field_typed (GdgTableEditor *self, GtkWidget *entry)
{
  if (self->is_busy || get_item (self) == NULL)
    return;

  g_autoptr (GdgProject) project = NULL;
  GdgItem *item = gdg_workspace_begin_item (gdg_pane_workspace (self), &project);
  g_autofree char *text =
      g_strstrip (gdg_name_normalize (gtk_editable_get_text (GTK_EDITABLE (entry))));
  GdgTableItem *table = gdg_table_item (item);
  GStrv *names = &item->ports;

  if (entry == self->internal)
    names = &table->internal;
  if (entry == self->agent_states)
    names = &table->agent_states;
  if (entry == self->unfinished)
    names = &table->unfinished;
  if (entry == self->start)
    gdg_set_string (&table->start, text);
  else
    {
      g_strfreev (*names);
      *names = *text != '\0' || entry == self->ports ? gdg_names_split (text) : NULL;
    }
  commit_typing (self, project, entry);
}

static void
order_confirmed (GdgTableEditor *self)
{
  g_autoptr (GdgProject) project = NULL;

  gdg_table_item (gdg_workspace_begin_item (gdg_pane_workspace (self), &project))->order_unknown =
      FALSE;
  gdg_pane_commit_unless (self, project, NULL);
}

static void
cell_typed (GdgTableEditor *self, GtkWidget *entry)
{
  if (self->is_busy || get_item (self) == NULL
      || position_of (entry) >= get_table (get_item (self))->len)
    return;

  g_autoptr (GdgProject) project = NULL;
  g_autofree char *text =
      g_strstrip (gdg_name_normalize (gtk_editable_get_text (GTK_EDITABLE (entry))));
  gdg_set_string (find_cell (gdg_workspace_begin_item (gdg_pane_workspace (self), &project),
                             position_of (entry), column_of (entry)),
                  text);
  commit_typing (self, project, entry);
}

static guint
get_first_column (GdgTableEditor *self)
{
  return has_states (get_item (self)) ? 0 : 1;
}

static void
remove_row (GdgTableEditor *self, GtkWidget *control)
{
  g_autoptr (GdgProject) project = NULL;
  guint row = position_of (control), column = get_first_column (self);

  g_ptr_array_remove_index (
      get_table (gdg_workspace_begin_item (gdg_pane_workspace (self), &project)), row);
  gdg_pane_commit_unless (self, project, NULL);
  if (!focus_cell (self, row, column) && !focus_cell (self, row - 1, column))
    gtk_widget_grab_focus (self->ports);
}

/* It is blank, so that one Enter too many cannot add a transition unnoticed. */
static void
go_on_to_row (GdgTableEditor *self, guint row)
{
  if (row >= get_table (get_item (self))->len)
    {
      g_autoptr (GdgProject) project = NULL;
      GdgItem *item = gdg_workspace_begin_item (gdg_pane_workspace (self), &project);

      g_ptr_array_add (get_table (item), has_states (item) ? gdg_names_new ("", "", "", "", NULL)
                                                           : gdg_names_new ("", "", NULL));
      gdg_pane_commit_unless (self, project, NULL);
    }
  focus_cell (self, row, get_first_column (self));
}

static void
field_entered (GdgTableEditor *self, GtkWidget *entry)
{
  if (entry == self->ports && gtk_widget_get_visible (self->start))
    gtk_widget_grab_focus (self->start);
  else
    go_on_to_row (self, 0);
}

static void
cell_entered (GdgTableEditor *self, GtkWidget *entry)
{
  guint row = position_of (entry);
  g_autofree char *all = g_strjoinv ("", get_table (get_item (self))->pdata[row]);

  if (*all == '\0')
    remove_row (self, entry);
  else if (column_of (entry) + 1 < N_COLUMNS - get_first_column (self))
    focus_cell (self, row, column_of (entry) + 1);
  else
    go_on_to_row (self, row + 1);
}

static gboolean
cell_key_pressed (GdgTableEditor *self, guint keyval, guint keycode, GdkModifierType modifiers,
                  GtkEventController *controller)
{
  GtkWidget *entry = gtk_event_controller_get_widget (controller);
  guint row = position_of (entry), column = column_of (entry), first = get_first_column (self),
        last = N_COLUMNS - 1 - first;

  if (keyval == GDK_KEY_Up || keyval == GDK_KEY_Down)
    return focus_cell (self, keyval == GDK_KEY_Up ? row - 1 : row + 1, column)
           || keyval == GDK_KEY_Down || gtk_widget_grab_focus (self->ports);
  if (keyval == GDK_KEY_Tab)
    return column < last ? focus_cell (self, row, column + 1) : focus_cell (self, row + 1, first);
  if (keyval == GDK_KEY_ISO_Left_Tab)
    return column > first ? focus_cell (self, row, column - 1) : focus_cell (self, row - 1, last);
  if (keyval != GDK_KEY_Delete || (modifiers & GDK_CONTROL_MASK) == 0)
    return FALSE;
  remove_row (self, entry);
  return TRUE;
}

/* A new row starts where the last one ended, which is usually close to what is wanted. */
static void
add_clicked (GdgTableEditor *self)
{
  g_autoptr (GdgProject) project = NULL;
  GdgItem *item = gdg_workspace_begin_item (gdg_pane_workspace (self), &project);
  GPtrArray *table = get_table (item);
  const char *entry = item->ports[0] != NULL ? item->ports[0] : "",
             *exit = *entry != '\0' && item->ports[1] != NULL ? item->ports[1] : entry;

  if (has_states (item))
    {
      const char *state =
          table->len > 0 ? *find_cell (item, table->len - 1, 3) : gdg_table_item (item)->start;

      g_ptr_array_add (table, gdg_names_new (state, entry, exit, state, NULL));
    }
  else
    g_ptr_array_add (table, gdg_names_new (entry, exit, NULL));
  gdg_pane_commit_unless (self, project, NULL);
  focus_cell (self, table->len - 1, get_first_column (self));
}

static void
set_up_row (GdgTableEditor *self, GtkListItem *list_item)
{
  const char *names[N_COLUMNS] = { _ ("State"), _ ("Entry"), _ ("Exit"), _ ("Next state") };
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6),
            *remove = gdg_icon_button_new ("list-remove-symbolic", _ ("Remove Row"));

  g_object_set_data (G_OBJECT (row), LIST_ITEM_KEY, list_item);
  for (guint column = 0; column < N_COLUMNS; column++)
    {
      GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "hexpand", TRUE, "width-chars", 3,
                                       "max-width-chars", 3, NULL);
      GtkEventController *keys = gtk_event_controller_key_new ();

      gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
      g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (cell_key_pressed), self);
      gtk_widget_add_controller (entry, keys);
      g_signal_connect_swapped (entry, "activate", G_CALLBACK (cell_entered), self);
      gdg_widget_set_accessible_name (entry, names[column]);
      g_signal_connect_swapped (entry, "changed", G_CALLBACK (cell_typed), self);
      gtk_box_append (GTK_BOX (row), entry);
    }
  g_signal_connect_swapped (remove, "clicked", G_CALLBACK (remove_row), self);
  gtk_box_append (GTK_BOX (row), remove);
  gtk_list_item_set_activatable (list_item, FALSE);
  gtk_list_item_set_child (list_item, row);
}

static void
bind_row (GdgTableEditor *self, GtkListItem *list_item)
{
  GtkWidget *entry = gtk_widget_get_first_child (gtk_list_item_get_child (list_item));
  gboolean was_busy = self->is_busy;

  self->is_busy = TRUE;
  for (guint column = 0; get_item (self) != NULL && column < N_COLUMNS;
       column++, entry = gtk_widget_get_next_sibling (entry))
    {
      char **cell = find_cell (get_item (self), gtk_list_item_get_position (list_item), column);

      gtk_widget_set_visible (entry, cell != NULL);
      gdg_editable_sync (entry, cell != NULL ? *cell : NULL);
    }
  self->is_busy = was_busy;
  if (get_item (self) != NULL)
    mark_row (self, gtk_widget_get_first_child (gtk_list_item_get_child (list_item)));
}

static void
list_items (GdgTableEditor *self, GdgNamePicker *picker)
{
  gdg_name_picker_set_names (picker, gdg_workspace_get_model (gdg_pane_workspace (self))->names);
}

static void
item_picked (GdgTableEditor *self, const char *name)
{
  const GdgUnit *whole = gdg_model_find (gdg_workspace_get_model (gdg_pane_workspace (self)), name);
  g_autoptr (GdgProject) project = NULL;
  GdgItem *item = gdg_workspace_begin_item (gdg_pane_workspace (self), &project);

  gdg_set_string (&gdg_postselection_item (item)->of, name);
  if (item->ports[0] == NULL && whole != NULL)
    {
      g_strfreev (item->ports);
      item->ports = g_strdupv (whole->alphabet->ports);
    }
  gdg_pane_commit_unless (self, project, NULL);
}

static void
gdg_table_editor_class_init (GdgTableEditorClass *klass)
{
  GDG_PANE_CLASS (klass)->changed = changed;
  GDG_PANE_CLASS (klass)->detach = detach;
  GDG_PANE_CLASS (klass)->focus_child = "ports";
  GDG_USE_TEMPLATE (klass, "gdg-table-editor.ui", GdgTableEditor, ports, start, internal,
                    agent_states, unfinished, of_row, state_heading, next_heading, of, table_title,
                    list, order_row, extras);
  GDG_BIND_CALLBACKS (klass, field_typed, field_entered, order_confirmed, add_clicked, set_up_row,
                      bind_row, list_items, item_picked);
}

static void
gdg_table_editor_init (GdgTableEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->rows = gdg_index_list_attach (self->list);
}
