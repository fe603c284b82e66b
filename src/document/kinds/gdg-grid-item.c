#include "document/kinds/gdg-grid-item.h"

#include "base/gdg-error.h"
#include "base/gdg-names.h"
#include "document/gdg-item-json.h"
#include "document/gdg-part-region.h"
#include "document/kinds/gdg-item-class.h"

#include <glib/gi18n.h>

#define NEW_GRID_WIDTH 9
#define NEW_GRID_HEIGHT 7

static void
init (GdgItem *item)
{
  GdgGridItem *self = gdg_grid_item (item);

  self->rows = g_new0 (char *, 1);
  self->regions = gdg_part_regions_new ();
  self->goals = g_array_new (FALSE, FALSE, sizeof (GdgCell));
  self->port_cells = g_array_new (FALSE, FALSE, sizeof (GdgCell));
}

static void
clear (GdgItem *item)
{
  GdgGridItem *self = gdg_grid_item (item);

  for (GStrv row = self->rows; self->shares_rows && *row != NULL; row++)
    g_clear_pointer (row, g_ref_string_release);
  g_strfreev (self->rows);
  g_array_unref (self->regions);
  g_free (self->rules);
  g_array_unref (self->goals);
  g_free (self->game);
  g_array_unref (self->port_cells);
  g_strfreev (self->order);
}

static void
list_names (const GdgItem *item, GdgNameList *list)
{
  gdg_name_list_add (list, &gdg_grid_item (item)->game, GDG_NAME_OF_GAME);
  gdg_name_list_add_all (list, gdg_grid_item (item)->order, GDG_NAME_OF_PORT);
}

/* There can be thousands of rows and regions. */
static GdgItem *
copy_grid (const GdgItem *item)
{
  const GdgGridItem *self = gdg_grid_item (item);
  g_autoptr (GArray) no_regions = gdg_part_regions_new ();
  GdgGridItem rest = *self;

  rest.rows = (char *[]){ NULL };
  rest.regions = no_regions;

  GdgGridItem *copy = gdg_grid_item (gdg_item_copy_as_saved (&rest.item));
  g_strfreev (copy->rows);
  copy->rows = g_strdupv (self->rows);
  g_array_unref (copy->regions);
  copy->regions = g_array_ref (self->regions);
  return &copy->item;
}

static gboolean
lacks_order (const GdgItem *item)
{
  const GdgGridItem *self = gdg_grid_item (item);
  int height = (int) g_strv_length (self->rows);
  g_autofree char *first = g_strstrip (g_strdup (height > 0 ? self->rows[0] : ""));
  const GdgGrid frame = { .width = (int) g_utf8_strlen (first, -1), .height = height };
  gboolean has_inner_port = FALSE, is_listed = TRUE;

  for (guint i = 0; i < self->port_cells->len; i++)
    {
      has_inner_port |=
          gdg_grid_count_edges (&frame, g_array_index (self->port_cells, GdgCell, i)) == 0;
      is_listed &= gdg_names_contain (self->order, item->ports[i]);
    }
  return has_inner_port && !is_listed;
}

static void
read_under_game (GdgGridItem *self, GdgFields *fields)
{
  gdg_fields_require (fields, "game");
  self->game = gdg_fields_string (fields, "game");
  if (self->game == NULL)
    gdg_fields_refuse (fields, "game", _ ("the name of a game"));
  gdg_field_read_required_strings (fields, "rows", &self->rows);
  self->order = gdg_fields_strings (fields, "order");

  JsonObject *ports = gdg_fields_object (fields, "ports");
  g_autoptr (GList) names = ports != NULL ? json_object_get_members (ports) : NULL;
  if (g_list_length (names) > GDG_MAX_PORTS)
    gdg_fields_refuse (fields, "ports", _ ("no more than 26 ports"));
  for (GList *name = names; name != NULL && fields->error == NULL; name = name->next)
    {
      GdgCell cell =
          gdg_field_read_cell (fields, "ports", json_object_get_member (ports, name->data));

      gdg_names_add (&self->item.ports, name->data);
      g_array_append_val (self->port_cells, cell);
    }
}

static void
read_grid (GdgItem *item, GdgFields *fields)
{
  GdgGridItem *self = gdg_grid_item (item);

  if (json_object_has_member (fields->object, "game"))
    {
      read_under_game (self, fields);
      return;
    }
  gdg_field_read_required_strings (fields, "rows", &self->rows);
  self->rules = gdg_fields_string (fields, "rules");
  gdg_field_take_array (&item->blocks, gdg_fields_pairs (fields, "blocks"));
  gdg_part_regions_read (self->regions, fields);

  JsonNode *start = gdg_fields_node (fields, "start");
  self->has_start_cell = start != NULL;
  if (start != NULL)
    self->start_cell = gdg_field_read_cell (fields, "start", start);

  JsonArray *goals = gdg_fields_array (fields, "goals");
  for (guint i = 0; goals != NULL && i < json_array_get_length (goals); i++)
    {
      GdgCell goal = gdg_field_read_cell (fields, "goals", json_array_get_element (goals, i));

      g_array_append_val (self->goals, goal);
    }
}

static void
write_grid (const GdgItem *item, JsonObject *object)
{
  const GdgGridItem *self = gdg_grid_item (item);
  g_autoptr (JsonObject) ports = json_object_new ();

  gdg_json_set_string (object, "game", self->game);
  gdg_json_set_string (object, "rules", self->rules);
  gdg_json_set_strings (object, "rows", self->rows);
  for (guint i = 0; i < self->port_cells->len; i++)
    json_object_set_array_member (
        ports, item->ports[i], gdg_field_write_cell (g_array_index (self->port_cells, GdgCell, i)));
  if (self->port_cells->len > 0)
    json_object_set_object_member (object, "ports", g_steal_pointer (&ports));
  gdg_json_set_strings (object, "order", self->order);
  gdg_json_set_pairs (object, "blocks", gdg_field_unless_empty (item->blocks));
  gdg_part_regions_write (self->regions, object);
  if (self->has_start_cell)
    json_object_set_array_member (object, "start", gdg_field_write_cell (self->start_cell));
  if (self->goals->len == 0)
    return;

  JsonArray *goals = json_array_new ();
  for (guint i = 0; i < self->goals->len; i++)
    json_array_add_array_element (goals,
                                  gdg_field_write_cell (g_array_index (self->goals, GdgCell, i)));
  json_object_set_array_member (object, "goals", goals);
}

static void
furnish (GdgItem *item)
{
  g_autoptr (GdgGrid) grid = gdg_grid_new (NEW_GRID_WIDTH, NEW_GRID_HEIGHT);

  gdg_item_set_grid (item, grid);
}

static int
get_version (const GdgItem *item)
{
  const GdgGridItem *self = gdg_grid_item (item);
  GdgRules rules = GDG_DEFAULT_RULES;

  if (self->rules != NULL)
    gdg_rules_parse (&rules, self->rules, NULL);
  return self->game != NULL || self->regions->len > 0 || rules.game->is_finished != NULL ? 2 : 1;
}

static gboolean
check_port_name (const GdgItem *item, const char *name, GError **error)
{
  if (gdg_grid_item (item)->game != NULL)
    return strchr (name, ':') == NULL || gdg_fail (error, _ ("A port’s name cannot have a colon."));
  return (strlen (name) == 1 && gdg_tile_is_port (name[0]))
         || gdg_fail (error, _ ("A grid’s port is one capital letter."));
}

const GdgItemClass gdg_grid_item_class = {
  .name = "grid",
  .size = sizeof (GdgGridItem),
  .init = init,
  .clear = clear,
  .list_names = list_names,
  .copy = copy_grid,
  .lacks_order = lacks_order,
  .read = read_grid,
  .write = write_grid,
  .furnish = furnish,
  .get_version = get_version,
  .check_port_name = check_port_name,
};
