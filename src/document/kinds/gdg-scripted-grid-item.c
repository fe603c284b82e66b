#include "document/kinds/gdg-scripted-grid-item.h"

#include "base/gdg-names.h"
#include "document/gdg-item-fields.h"
#include "document/kinds/gdg-item-class.h"
#include "grid/scripted/gdg-scripted-grid.h"

static gboolean
apply_order (GdgGrid *grid, GStrv order, GError **error)
{
  for (guint i = 0; order != NULL && order[i] != NULL; i++)
    {
      char letter = gdg_scripted_grid_find_port (grid, order[i]);

      if (letter == '\0' || strchr (grid->port_order, letter) != NULL)
        return gdg_fail (error, _ ("“order” names “%s”, which is repeated or is not a port"),
                         order[i]);
      grid->port_order[i] = letter;
    }
  return TRUE;
}

GdgGrid *
gdg_item_to_scripted_grid (const GdgItem *self, GdgScript *script, GError **error)
{
  g_auto (GStrv) rows = g_strdupv (self->rows);

  for (GStrv row = rows; *row != NULL; row++)
    g_strstrip (*row);

  g_autoptr (GdgGrid) grid = gdg_scripted_grid_parse (script, (const char *const *) rows, error);
  for (guint i = 0; grid != NULL && i < self->port_cells->len; i++)
    if (!gdg_scripted_grid_add_port (grid, self->ports[i],
                                     g_array_index (self->port_cells, GdgCell, i), error))
      return NULL;
  return grid != NULL && apply_order (grid, self->order, error) ? g_steal_pointer (&grid) : NULL;
}

void
gdg_item_set_scripted_grid (GdgItem *self, const GdgGrid *grid)
{
  GdgCell cells[GDG_N_LETTERS];
  guint n_ports = gdg_grid_list_ports (grid, cells);

  g_strfreev (self->rows);
  self->rows = gdg_grid_to_rows (grid);
  g_strfreev (self->ports);
  self->ports = g_new0 (char *, n_ports + 1);
  for (guint port = 0; port < n_ports; port++)
    self->ports[port] = g_strdup (gdg_grid_get_port_name (grid, gdg_grid_tile (grid, cells[port])));
  g_array_append_vals (g_array_set_size (self->port_cells, 0), cells, n_ports);
  g_clear_pointer (&self->order, g_strfreev);
  if (gdg_scripted_grid_has_inner_port (grid) && gdg_scripted_grid_order_is_known (grid))
    self->order = g_strdupv (self->ports);
}

GdgGrid *
gdg_item_salvage_scripted_grid (const GdgItem *self, GdgScript *script)
{
  int height = (int) CLAMP (g_strv_length (self->rows), 1, GDG_MAX_GRID_SIDE), width = 1;

  for (GStrv row = self->rows; *row != NULL; row++)
    width = (int) CLAMP (g_utf8_strlen (*row, -1), width,
                         MIN (GDG_MAX_GRID_SIDE, GDG_SCRIPT_MAX_CELLS / height));

  GdgGrid *grid = gdg_scripted_grid_new (script, width, height);
  for (int y = 0; y < height && self->rows[y] != NULL; y++)
    {
      const char *at = self->rows[y];

      for (int x = 0; x < width && *at != '\0'; x++, at = g_utf8_next_char (at))
        grid->glyphs[y * width + x] = g_utf8_get_char (at);
    }
  for (guint i = 0; i < self->port_cells->len; i++)
    gdg_scripted_grid_add_port (grid, self->ports[i], g_array_index (self->port_cells, GdgCell, i),
                                NULL);
  return grid;
}

gboolean
gdg_item_lacks_order (const GdgItem *self)
{
  int height = (int) g_strv_length (self->rows);
  g_autofree char *first = g_strstrip (g_strdup (height > 0 ? self->rows[0] : ""));
  const GdgGrid frame = { .width = (int) g_utf8_strlen (first, -1), .height = height };
  gboolean has_inner_port = FALSE, is_listed = TRUE;

  for (guint i = 0; i < self->port_cells->len; i++)
    {
      has_inner_port |=
          gdg_grid_count_edges (&frame, g_array_index (self->port_cells, GdgCell, i)) == 0;
      is_listed &= gdg_names_contain (self->order, self->ports[i]);
    }
  return self->order_unknown || (has_inner_port && !is_listed);
}

static void
read_grid (GdgItem *item, GdgFields *fields)
{
  gdg_fields_require (fields, "game");
  item->game = gdg_fields_string (fields, "game");
  if (item->game == NULL)
    gdg_fields_refuse (fields, "game", _ ("the name of a game"));
  gdg_field_read_required_strings (fields, "rows", &item->rows);
  item->order = gdg_fields_strings (fields, "order");

  JsonObject *ports = gdg_fields_object (fields, "ports");
  g_autoptr (GList) names = ports != NULL ? json_object_get_members (ports) : NULL;
  if (g_list_length (names) > GDG_MAX_PORTS)
    gdg_fields_refuse (fields, "ports", _ ("no more than 26 ports"));
  for (GList *name = names; name != NULL && fields->error == NULL; name = name->next)
    {
      GdgCell cell =
          gdg_field_read_cell (fields, "ports", json_object_get_member (ports, name->data));

      gdg_names_add (&item->ports, name->data);
      g_array_append_val (item->port_cells, cell);
    }
}

static void
write_grid (const GdgItem *item, JsonObject *object)
{
  gdg_json_set_string (object, "game", item->game);
  gdg_json_set_strings (object, "rows", item->rows);
  if (item->port_cells->len > 0)
    {
      JsonObject *ports = json_object_new ();

      for (guint i = 0; i < item->port_cells->len; i++)
        json_object_set_array_member (
            ports, item->ports[i],
            gdg_field_write_cell (g_array_index (item->port_cells, GdgCell, i)));
      json_object_set_object_member (object, "ports", ports);
    }
  gdg_json_set_strings (object, "order", item->order);
}

/* Its rows depend on its game, which the caller gives it. */
static void
furnish (GdgItem *item)
{
  item->game = g_strdup ("");
}

static int
get_version (const GdgItem *item)
{
  return 2;
}

static gboolean
check_port_name (const char *name, GError **error)
{
  return strchr (name, ':') == NULL || gdg_fail (error, _ ("A port’s name cannot have a colon."));
}

const GdgItemClass gdg_scripted_grid_item_class = {
  .name = "grid",
  .read = read_grid,
  .write = write_grid,
  .furnish = furnish,
  .get_version = get_version,
  .check_port_name = check_port_name,
};
