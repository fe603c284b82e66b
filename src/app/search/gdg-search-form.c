#include "app/search/gdg-search-form.h"

#include "app/kinds/gdg-item-ui.h"
#include "app/widgets/gdg-item-offers.h"
#include "base/gdg-messages.h"
#include "base/gdg-names.h"
#include "document/gdg-edit.h"
#include "verify/gdg-library.h"

/* Items go by name, as the project may be edited meanwhile. */
typedef struct
{
  char *name;
  gboolean is_known; /* it is the library's */
} Choice;

struct _GdgSearchForm
{
  GdgPane parent;
  GtkStack *ways;
  GtkLabel *target_label, *sketch_label, *rules_label;
  GtkListBox *parts;
  GtkSpinButton *max_parts, *width, *height, *seed, *minutes;
  GdgSketchPad *pad;

  Choice target;
  char *sketch, *rules;
  gboolean rules_are_game; /* `rules` names an item */
};

G_DEFINE_FINAL_TYPE (GdgSearchForm, gdg_search_form, GDG_TYPE_PANE)

#define CHOICE_KEY "choice"

static GdgModel *
get_model (GdgSearchForm *self)
{
  return gdg_workspace_get_model (gdg_pane_workspace (self));
}

static void
choice_free (gpointer data)
{
  g_free (((Choice *) data)->name);
  g_free (data);
}

static void
show_name (GtkLabel *label, const char *name)
{
  g_autofree char *printable = gdg_text_printable (name != NULL ? name : _ ("Choose…"));

  gtk_label_set_text (label, printable);
}

static GdgSuitability
judge_gadget (gpointer self, const GdgUnit *unit, gboolean is_known, char **detail)
{
  if (gdg_unit_get_compiled (unit) != NULL || unit->alphabet->n_ports == 0)
    return GDG_SUITS_UNLISTED;
  if (unit->error == NULL)
    return gdg_item_ui_get (unit->item->kind)->is_specification ? GDG_SUITS_GOOD : GDG_SUITS_POOR;
  *detail = g_strdup (_ ("Has an error"));
  return GDG_SUITS_NONE;
}

static void
list_gadgets (GdgSearchForm *self, GdgNamePicker *picker)
{
  gdg_name_picker_offer_items (picker, get_model (self), judge_gadget, self);
}

static void
target_picked (GdgSearchForm *self, const char *name, gboolean is_known)
{
  gdg_set_string (&self->target.name, name);
  self->target.is_known = is_known;
  show_name (self->target_label, name);
}

static const Choice *
get_part (GdgSearchForm *self, int index)
{
  GtkListBoxRow *row = gtk_list_box_get_row_at_index (self->parts, index);

  return row != NULL ? g_object_get_data (G_OBJECT (row), CHOICE_KEY) : NULL;
}

static void
remove_clicked (GtkWidget *row)
{
  gtk_list_box_remove (GTK_LIST_BOX (gtk_widget_get_parent (row)), row);
}

static void
part_picked (GdgSearchForm *self, const char *name, gboolean is_known)
{
  int count = 0;

  for (const Choice *part; (part = get_part (self, count)) != NULL; count++)
    if (part->is_known == is_known && g_str_equal (part->name, name))
      return;

  g_autofree char *printable = gdg_text_printable (name);
  g_autofree char *title = g_markup_escape_text (printable, -1);
  GtkWidget *row = g_object_new (ADW_TYPE_ACTION_ROW, "title", title, NULL);
  GtkWidget *remove = gdg_icon_button_new ("list-remove-symbolic", _ ("Remove"));

  gtk_widget_set_valign (remove, GTK_ALIGN_CENTER);
  g_signal_connect_swapped (remove, "clicked", G_CALLBACK (remove_clicked), row);
  adw_action_row_add_suffix (ADW_ACTION_ROW (row), remove);
  g_object_set_data_full (G_OBJECT (row), CHOICE_KEY,
                          g_memdup2 (&(Choice){ g_strdup (name), is_known }, sizeof (Choice)),
                          choice_free);
  gtk_list_box_insert (self->parts, row, count);
}

static void
offer_rules (GdgNamePicker *picker, const GdgGame *game)
{
  static const guint strengths[] = { 1, 2, 3, GDG_ANY_NUMBER };

  if (!game->has_variants)
    gdg_name_picker_add (picker, game->name, _ (game->title), GDG_OFFER_KNOWN);
  for (guint i = 0; game->has_variants && i < 2 * G_N_ELEMENTS (strengths); i++)
    {
      GdgRules rules = { game, strengths[i / 2], i % 2 != 0 };
      g_autofree char *name = gdg_rules_to_string (&rules);

      if (gdg_rules_wall_thickness (&rules) != GDG_ANY_NUMBER)
        gdg_name_picker_add (picker, name, _ (game->title), GDG_OFFER_KNOWN);
    }
}

static void
list_rules (GdgSearchForm *self, GdgNamePicker *picker)
{
  const GdgModel *model = get_model (self);

  gdg_name_picker_set_names (picker, NULL);
  for (const GdgUnit *unit = model->units; unit < model->units + model->n_units; unit++)
    if (gdg_unit_get_compiled (unit) != NULL)
      gdg_name_picker_add (picker, unit->item->name, _ ("A game of this project"), GDG_OFFER_OWN);
  for (const GdgGame *const *game = gdg_games (); *game != NULL; game++)
    offer_rules (picker, *game);
}

static void
rules_picked (GdgSearchForm *self, const char *name, gboolean is_known)
{
  gdg_set_string (&self->rules, name);
  self->rules_are_game = !is_known;
  show_name (self->rules_label, name);
}

static GdgSuitability
judge_sketch (gpointer self, const GdgUnit *unit, gboolean is_known, char **detail)
{
  return !is_known && gdg_unit_get_grid (unit) != NULL ? GDG_SUITS_GOOD : GDG_SUITS_UNLISTED;
}

static void
list_sketches (GdgSearchForm *self, GdgNamePicker *picker)
{
  gdg_name_picker_offer_items (picker, get_model (self), judge_sketch, self);
}

static void
changed (GdgPane *pane)
{
  GdgSearchForm *self = GDG_SEARCH_FORM (pane);
  const GdgUnit *sketch = gdg_model_find (get_model (self), self->sketch);

  gdg_sketch_pad_set_grid (self->pad, sketch != NULL ? gdg_unit_get_grid (sketch) : NULL);
}

static void
sketch_picked (GdgSearchForm *self, const char *name)
{
  gdg_set_string (&self->sketch, name);
  show_name (self->sketch_label, name);
  gdg_sketch_pad_set_grid (self->pad, NULL);
  changed (GDG_PANE (self));
}

static void
mark_all_clicked (GdgSearchForm *self)
{
  gdg_sketch_pad_mark_all (self->pad, TRUE);
}

static void
mark_none_clicked (GdgSearchForm *self)
{
  gdg_sketch_pad_mark_all (self->pad, FALSE);
}

static void
suggest_rules (GdgSearchForm *self, const GdgUnit *unit)
{
  const GdgModel *model = get_model (self);

  for (guint i = 0; i < model->n_units && (unit == NULL || gdg_unit_get_grid (unit) == NULL); i++)
    unit = &model->units[i];

  const GdgGrid *grid = unit != NULL ? gdg_unit_get_tile_grid (unit) : NULL;
  g_autofree char *rules = gdg_rules_to_string (grid != NULL ? &grid->rules : &GDG_DEFAULT_RULES);
  gboolean is_scripted = unit != NULL && unit->game != NULL;
  rules_picked (self, is_scripted ? unit->game->item->name : rules, !is_scripted);
}

void
gdg_search_form_suggest (GdgSearchForm *self)
{
  const GdgUnit *unit = gdg_pane_unit (self);

  suggest_rules (self, unit);
  if (unit == NULL || gdg_unit_get_compiled (unit) != NULL)
    return;
  target_picked (self, (unit->spec != NULL ? unit->spec : unit)->item->name, FALSE);
  for (guint i = 0;
       gdg_unit_get_wiring (unit) != NULL && i < unit->n_parts && get_part (self, 8) == NULL; i++)
    part_picked (self, gdg_item_part (unit->item, i)->item, FALSE);
  if (gdg_unit_get_grid (unit) == NULL)
    return;
  sketch_picked (self, unit->item->name);

  /* A grid that already does what it claims needs no mending. */
  const GdgVerdict *verdict = gdg_workspace_get_verdict (gdg_pane_workspace (self));
  gboolean holds = verdict != NULL && verdict->holds == GDG_ANSWER_YES;
  gtk_stack_set_visible_child_name (self->ways, unit->spec != NULL && !holds ? "sketch" : "room");
}

/* The name that it has in @project, into which a gadget of the library is copied. */
static char *
bring_in (GdgProject *project, const Choice *choice)
{
  return choice->is_known ? gdg_edit_import (project, gdg_library_get ()->project,
                                             (const char *[]){ choice->name, NULL }, NULL)
                          : g_strdup (choice->name);
}

static guint
read_number (GtkSpinButton *button)
{
  gtk_spin_button_update (button);
  return (guint) gtk_spin_button_get_value_as_int (button);
}

guint
gdg_search_form_get_seconds (GdgSearchForm *self)
{
  return 60 * read_number (self->minutes);
}

static gboolean
read_parts (GdgSearchForm *self, GdgSearchRequest *request, GStrv names, GError **error)
{
  request->max_parts = read_number (self->max_parts);
  return gdg_search_request_add_parts (request, names, error)
         && (request->parts->len > 0 || gdg_fail (error, _ ("Add the parts that it may use.")));
}

static gboolean
read_room (GdgSearchForm *self, GdgSearchRequest *request, GError **error)
{
  request->room.width = (int) read_number (self->width);
  request->room.height = (int) read_number (self->height);
  if (!self->rules_are_game)
    return gdg_rules_parse (&request->room.rules, self->rules, error);
  request->room.game = gdg_model_require (request->model, self->rules, error);
  return request->room.game != NULL;
}

static gboolean
read_sketch (GdgSearchForm *self, GdgSearchRequest *request, GError **error)
{
  if (self->sketch == NULL)
    return gdg_fail (error, _ ("Choose the grid to start from."));
  request->room.is_free = request->is_free = gdg_sketch_pad_dup_marks (self->pad);
  request->room.sketch = gdg_model_require (request->model, self->sketch, error);
  return request->room.sketch != NULL;
}

GdgSearchRequest *
gdg_search_form_make_request (GdgSearchForm *self, GError **error)
{
  const char *way = gtk_stack_get_visible_child_name (self->ways);
  gboolean is_system = g_str_equal (way, "system");

  if (self->target.name == NULL)
    return gdg_fail_null (error, _ ("Choose the target."));

  g_autoptr (GdgProject) project = gdg_workspace_begin (gdg_pane_workspace (self));
  g_autofree char *target = bring_in (project, &self->target);
  g_auto (GStrv) parts = g_new0 (char *, 1);
  for (int i = 0; is_system && get_part (self, i) != NULL; i++)
    {
      g_autofree char *name = bring_in (project, get_part (self, i));

      gdg_names_add (&parts, name);
    }

  g_autoptr (GdgModel) model = gdg_model_new (project);
  g_autoptr (GdgSearchRequest) request =
      gdg_search_request_new (model, &(GdgSearchOptions){ .seed = read_number (self->seed) }, NULL);
  request->kind = is_system ? GDG_REQUEST_SYSTEM : GDG_REQUEST_ROOM;
  request->target = gdg_model_require (model, target, error);
  return request->target != NULL
                 && (is_system                   ? read_parts (self, request, parts, error)
                     : g_str_equal (way, "room") ? read_room (self, request, error)
                                                 : read_sketch (self, request, error))
             ? g_steal_pointer (&request)
             : NULL;
}

static void
gdg_search_form_finalize (GObject *object)
{
  GdgSearchForm *self = GDG_SEARCH_FORM (object);

  g_free (self->target.name);
  g_free (self->sketch);
  g_free (self->rules);
  G_OBJECT_CLASS (gdg_search_form_parent_class)->finalize (object);
}

static void
gdg_search_form_class_init (GdgSearchFormClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = gdg_search_form_finalize;
  GDG_PANE_CLASS (klass)->changed = changed;
  g_type_ensure (GDG_TYPE_SKETCH_PAD);
  GDG_USE_TEMPLATE (klass, "gdg-search-form.ui", GdgSearchForm, ways, target_label, sketch_label,
                    rules_label, parts, max_parts, width, height, seed, minutes, pad);
  GDG_BIND_CALLBACKS (klass, list_gadgets, target_picked, part_picked, list_rules, rules_picked,
                      list_sketches, sketch_picked, mark_all_clicked, mark_none_clicked);
}

static void
gdg_search_form_init (GdgSearchForm *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  show_name (self->target_label, NULL);
  show_name (self->sketch_label, NULL);
}
