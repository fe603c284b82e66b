#include "document/gdg-history.h"

/* Each step keeps a smaller grid whole. */
#define MIN_SHARED_ROWS 32

typedef struct
{
  GdgProject *project;
  char *before, *after;
} Snapshot;

struct GdgHistory
{
  GArray *snapshots;
  guint present;
  guint gesture;
};

static void
snapshot_clear (gpointer data)
{
  Snapshot *snapshot = data;

  gdg_project_unref (snapshot->project);
  g_free (snapshot->before);
  g_free (snapshot->after);
}

static Snapshot *
present (const GdgHistory *self)
{
  return &g_array_index (self->snapshots, Snapshot, self->present);
}

GdgHistory *
gdg_history_new (GdgProject *project)
{
  GdgHistory *self = g_new0 (GdgHistory, 1);
  Snapshot first = { .project = gdg_project_ref (project) };

  self->snapshots = g_array_new (FALSE, FALSE, sizeof (Snapshot));
  g_array_set_clear_func (self->snapshots, snapshot_clear);
  g_array_append_val (self->snapshots, first);
  return self;
}

void
gdg_history_free (GdgHistory *self)
{
  g_array_unref (self->snapshots);
  g_free (self);
}

GdgProject *
gdg_history_get_project (const GdgHistory *self)
{
  return present (self)->project;
}

/* Only the items that the two do not share need printing. */
static char *
print_difference (const GdgProject *project, const GdgProject *other)
{
  g_autoptr (GdgProject) rest = gdg_project_copy (project);

  g_ptr_array_set_size (rest->items, 0);
  for (guint i = 0; i < project->items->len; i++)
    if (project->items->pdata[i] != other->items->pdata[i])
      g_ptr_array_add (rest->items, gdg_item_ref (gdg_project_item (project, i)));
  return gdg_project_to_text (rest);
}

static gboolean
have_other_rows (const GdgGridItem *one, const GdgGridItem *other)
{
  return one != NULL && other != NULL
         && !g_strv_equal ((const char *const *) one->rows, (const char *const *) other->rows);
}

static gboolean
are_equal (const GdgProject *one, const GdgProject *other)
{
  if (one->items->len != other->items->len)
    return FALSE;
  for (guint i = 0; i < one->items->len; i++)
    if (have_other_rows (gdg_grid_item (one->items->pdata[i]),
                         gdg_grid_item (other->items->pdata[i])))
      return FALSE;

  g_autofree char *left = print_difference (one, other);
  g_autofree char *right = print_difference (other, one);
  return g_str_equal (left, right);
}

/* Lets a grid that is no longer to be edited keep only the rows that @earlier does not have. */
static void
share_rows_of (GdgGridItem *self, const GdgGridItem *earlier)
{
  guint n_offered = earlier != NULL && earlier->shares_rows ? g_strv_length (earlier->rows) : 0;

  for (guint i = 0; !self->shares_rows && self->rows[i] != NULL; i++)
    {
      g_autofree char *own = self->rows[i];

      self->rows[i] = i < n_offered && g_str_equal (own, earlier->rows[i])
                          ? g_ref_string_acquire (earlier->rows[i])
                          : g_ref_string_new (own);
    }
  self->shares_rows = TRUE;
}

/* An item that @earlier lacks was made for the edit, so no worker can be reading it yet. */
static void
share_rows (GdgProject *project, const GdgProject *earlier)
{
  for (guint i = 0; project->items->len == earlier->items->len && i < project->items->len; i++)
    {
      GdgGridItem *grid = gdg_grid_item (project->items->pdata[i]);

      if (grid != NULL && grid != earlier->items->pdata[i]
          && g_strv_length (grid->rows) >= MIN_SHARED_ROWS
          && !g_ptr_array_find (earlier->items, grid, NULL))
        share_rows_of (grid, gdg_grid_item (earlier->items->pdata[i]));
    }
}

gboolean
gdg_history_push (GdgHistory *self, GdgProject *project, guint gesture, const char *before,
                  const char *after)
{
  gboolean continues = gesture != 0 && gesture == self->gesture;

  if (are_equal (project, present (self)->project))
    return FALSE;
  share_rows (project, present (self)->project);

  Snapshot next = { gdg_project_ref (project),
                    g_strdup (continues ? present (self)->before : before), g_strdup (after) };
  self->present += continues ? 0 : 1;
  self->gesture = gesture;
  g_array_set_size (self->snapshots, self->present);
  g_array_append_val (self->snapshots, next);
  return TRUE;
}

gboolean
gdg_history_can_undo (const GdgHistory *self)
{
  return self->present > 0;
}

gboolean
gdg_history_can_redo (const GdgHistory *self)
{
  return self->present + 1 < self->snapshots->len;
}

const char *
gdg_history_undo (GdgHistory *self)
{
  g_return_val_if_fail (gdg_history_can_undo (self), NULL);

  const char *item = present (self)->before;
  self->present--;
  self->gesture = 0;
  return item;
}

const char *
gdg_history_redo (GdgHistory *self)
{
  g_return_val_if_fail (gdg_history_can_redo (self), NULL);

  self->present++;
  self->gesture = 0;
  return present (self)->after;
}
