/* Each hallway of each opened item is a stretch. Stretches that meet at a port are united. */
#include "verify/model/gdg-flat.h"

#include "verify/kinds/gdg-unit-class.h"

#include <glib/gi18n.h>

typedef struct
{
  guint parent;
  GdgHallwayDuty duty;
} Stretch;

struct GdgOpener
{
  GdgOpenFunc should_open;
  gconstpointer data;
  GArray *leaves;
  GArray *stretches;
  GArray *stretch_at; /* by end of the flat wiring */
  GString *path;
  guint n_opened;
};

static Stretch *
find_root (const GdgOpener *self, guint index)
{
  Stretch *all = &g_array_index (self->stretches, Stretch, 0);

  while (all[index].parent != index)
    index = all[index].parent = all[all[index].parent].parent;
  return &all[index];
}

/* Returns the first. */
static guint
add_stretches (GdgOpener *self, guint count)
{
  for (guint i = 0; i < count; i++)
    {
      Stretch stretch = { self->stretches->len, { .top = GDG_NONE } };

      g_array_append_val (self->stretches, stretch);
    }
  return self->stretches->len - count;
}

static void
unite (const GdgOpener *self, guint one, guint other)
{
  Stretch *kept = find_root (self, one), *merged = find_root (self, other);

  kept->duty.carries_blocks |= merged->duty.carries_blocks;
  kept->duty.serves_check |= merged->duty.serves_check;
  kept->duty.top = MIN (kept->duty.top, merged->duty.top);
  merged->parent = kept->parent;
}

static gboolean visit (GdgOpener *self, const GdgUnit *unit, const guint *outer, guint top,
                       gboolean is_top);

gboolean
gdg_flat_open_system (GdgOpener *self, const GdgUnit *unit, const guint *outer, guint top,
                      gboolean is_top)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (unit);
  g_autofree guint *stretch_at = g_new0 (guint, wiring->n_ends + 1);
  guint first = add_stretches (self, wiring->n_hallways);
  gsize path_length = self->path->len;

  for (guint end = 0; end < wiring->n_ends; end++)
    {
      const GdgEnd *at = &wiring->ends[end];
      guint receiver = gdg_wiring_find_receiver (wiring, end);

      stretch_at[end] = first + at->hallway;
      if (is_top)
        find_root (self, stretch_at[end])->duty.top = at->hallway;
      if (at->part == GDG_OUTER)
        unite (self, outer[at->port], stretch_at[end]);
      else if (receiver != GDG_NONE && wiring->ends[receiver].part != GDG_OUTER)
        find_root (self, stretch_at[end])->duty.carries_blocks = TRUE;
    }
  for (guint part = 0; part < unit->n_parts; part++)
    {
      g_string_append_printf (self->path, "%s.", gdg_item_part (unit->item, part)->name);
      if (!visit (self, unit->parts[part], stretch_at + wiring->first_end[part],
                  is_top ? part : top, FALSE))
        return FALSE;
      g_string_truncate (self->path, path_length);
    }
  return TRUE;
}

gboolean
gdg_flat_open_postselection (GdgOpener *self, const GdgUnit *unit, const guint *outer, guint top,
                             gboolean is_top)
{
  const GdgAlphabet *whole = unit->parts[0]->alphabet;
  g_autofree guint *stretch_at = g_new0 (guint, whole->n_ports + 1);

  for (guint port = 0; port < whole->n_ports; port++)
    {
      guint kept = gdg_alphabet_find_port (unit->alphabet, whole->ports[port]);

      stretch_at[port] = kept != GDG_NONE ? outer[kept] : add_stretches (self, 1);
      find_root (self, stretch_at[port])->duty.serves_check |= kept == GDG_NONE;
    }
  for (guint i = 0; i < gdg_unit_get_sequence (unit)->len; i++)
    {
      GdgTraversal traversal = g_array_index (gdg_unit_get_sequence (unit), GdgTraversal, i);

      find_root (self, stretch_at[whole->terminals[traversal.entry].port])->duty.serves_check =
          TRUE;
      find_root (self, stretch_at[whole->terminals[traversal.exit].port])->duty.serves_check = TRUE;
    }
  return visit (self, unit->parts[0], stretch_at, top, FALSE);
}

/* @outer has the stretch at each port of @unit. FALSE if there are too many parts. */
static gboolean
visit (GdgOpener *self, const GdgUnit *unit, const guint *outer, guint top, gboolean is_top)
{
  const GdgUnitClass *klass = gdg_unit_get_class (unit);

  if (klass->open != NULL && (is_top || self->should_open (unit, self->data)))
    return self->n_opened++ < 4 * GDG_MAX_PARTS && klass->open (self, unit, outer, top, is_top);

  GdgLeaf leaf = { unit, g_strdup (self->path->str), top };
  g_array_append_val (self->leaves, leaf);
  g_array_append_vals (self->stretch_at, outer, unit->alphabet->n_ports);
  return self->leaves->len <= GDG_MAX_PARTS;
}

static void
wire_leaves (GdgFlat *self, const GdgOpener *opener, const GdgAlphabet *alphabet)
{
  g_autofree GdgAlphabet **parts = g_new0 (GdgAlphabet *, self->leaves->len + 1);
  guint *stretch_at = (guint *) (gpointer) opener->stretch_at->data;

  for (guint i = 0; i < self->leaves->len; i++)
    parts[i] = gdg_flat_leaf (self, i)->unit->alphabet;
  self->wiring = gdg_wiring_new ((const char *const *) alphabet->ports, parts, self->leaves->len);
  for (guint end = 0; end < self->wiring->n_ends; end++)
    stretch_at[end] = find_root (opener, stretch_at[end])->parent;
  gdg_wiring_join_alike (self->wiring, stretch_at);
  gdg_wiring_finish (self->wiring, alphabet->cargo);

  self->duties = g_new0 (GdgHallwayDuty, self->wiring->n_hallways + 1);
  for (guint end = 0; end < self->wiring->n_ends; end++)
    self->duties[self->wiring->ends[end].hallway] = find_root (opener, stretch_at[end])->duty;
}

static void
leaf_clear (gpointer leaf)
{
  g_free (((GdgLeaf *) leaf)->path);
}

GdgFlat *
gdg_flat_new (const GdgUnit *unit, GdgOpenFunc should_open, gconstpointer data, GError **error)
{
  g_autoptr (GdgFlat) self = g_new0 (GdgFlat, 1);
  g_autoptr (GArray) stretches = g_array_new (FALSE, FALSE, sizeof (Stretch));
  g_autoptr (GArray) stretch_at = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GString) path = g_string_new (NULL);
  g_autofree guint *outer = g_new0 (guint, unit->alphabet->n_ports + 1);

  self->leaves = g_array_new (FALSE, FALSE, sizeof (GdgLeaf));
  g_array_set_clear_func (self->leaves, leaf_clear);

  GdgOpener opener = { should_open, data, self->leaves, stretches, stretch_at, path };
  for (guint port = 0; port < unit->alphabet->n_ports; port++)
    outer[port] = add_stretches (&opener, 1);
  if (!visit (&opener, unit, outer, GDG_NONE, TRUE))
    {
      g_set_error (error, GDG_ERROR, GDG_ERROR_LIMIT,
                   _ ("Laid out flat, “%s” has more parts than the limit of %d."), unit->item->name,
                   GDG_MAX_PARTS);
      return NULL;
    }
  g_array_append_vals (stretch_at, outer, unit->alphabet->n_ports);
  wire_leaves (self, &opener, unit->alphabet);
  return g_steal_pointer (&self);
}

void
gdg_flat_free (GdgFlat *self)
{
  g_array_unref (self->leaves);
  g_clear_pointer (&self->wiring, gdg_wiring_free);
  g_free (self->duties);
  g_free (self);
}

char *
gdg_flat_name_end (const GdgFlat *self, guint end)
{
  const GdgEnd *at = &self->wiring->ends[end];

  if (at->part == GDG_OUTER)
    return g_strdup (self->wiring->alphabet->ports[at->port]);
  return g_strconcat (gdg_flat_leaf (self, at->part)->path,
                      self->wiring->parts[at->part]->ports[at->port], NULL);
}
