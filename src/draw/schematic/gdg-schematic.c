#include "draw/schematic/gdg-schematic.h"

GdgSchematic *
gdg_schematic_new_blank (GdgModel *model, const GdgUnit *unit, const GdgEmbedding *embedding)
{
  GdgSchematic *self = g_atomic_rc_box_new0 (GdgSchematic);
  const GdgWiring *wiring = gdg_unit_get_wiring (unit);

  self->model = gdg_model_ref (model);
  self->unit = unit;
  self->parts = g_new0 (GdgPlacedPart, wiring->n_parts + 1);
  self->pins = g_new0 (GdgPin, wiring->n_ends + 1);
  self->routes = g_new0 (GdgRoute, wiring->n_ends + 1);
  self->blamed = g_memdup2 (embedding->blamed, wiring->n_hallways + 1);
  return self;
}

static void
schematic_clear (gpointer data)
{
  GdgSchematic *self = data;

  for (guint end = 0; end < gdg_unit_get_wiring (self->unit)->n_ends; end++)
    g_clear_pointer (&self->routes[end].points, g_array_unref);
  g_free (self->parts);
  g_free (self->pins);
  g_free (self->routes);
  g_free (self->blamed);
  gdg_model_unref (self->model);
}

GDG_DEFINE_SHARED (GdgSchematic, gdg_schematic, schematic_clear)

static void
add_point (GArray *way, GdgCell cell)
{
  GdgPoint point = gdg_lattice_point (cell);

  g_array_append_val (way, point);
}

/* The first end's route is stored from its stub, so its own way to its pin is just that pin. */
static guint
skip_stub (const GdgSchematic *self, guint end)
{
  return gdg_cell_equal (g_array_index (self->routes[end].points, GdgCell, 0), self->pins[end].at)
             ? 0
             : 1;
}

GArray *
gdg_schematic_find_way (const GdgSchematic *self, guint from, guint to)
{
  GArray *way = g_array_new (FALSE, FALSE, sizeof (GdgPoint));
  const GArray *out = self->routes[from].points, *back = self->routes[to].points;

  if (from == to || out == NULL || back == NULL)
    {
      add_point (way, self->pins[from].at);
      add_point (way, gdg_pin_get_stub (self->pins[from]));
      add_point (way, self->pins[to].at);
      return way;
    }

  guint n_out = out->len, n_back = back->len, first_out = skip_stub (self, from),
        first_back = skip_stub (self, to);
  while (n_out > first_out + 1 && n_back > first_back + 1
         && gdg_cell_equal (g_array_index (out, GdgCell, n_out - 2),
                            g_array_index (back, GdgCell, n_back - 2)))
    {
      n_out--;
      n_back--;
    }
  for (guint i = first_out; i < n_out; i++)
    add_point (way, g_array_index (out, GdgCell, i));
  for (guint i = n_back - 1; i-- > first_back;)
    add_point (way, g_array_index (back, GdgCell, i));
  return way;
}
