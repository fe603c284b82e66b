#include "app/widgets/gdg-widget-helpers.h"

#define SPACING 4

struct _GdgToolbar
{
  GtkWidget parent;
};

G_DEFINE_FINAL_TYPE (GdgToolbar, gdg_toolbar, GTK_TYPE_WIDGET)

/* A GtkRequestedSize for the width of each visible child. */
static GArray *
measure_children (GtkWidget *widget)
{
  GArray *sizes = g_array_new (FALSE, FALSE, sizeof (GtkRequestedSize));

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    if (gtk_widget_should_layout (child))
      {
        GtkRequestedSize size = { child };

        gtk_widget_measure (child, GTK_ORIENTATION_HORIZONTAL, -1, &size.minimum_size,
                            &size.natural_size, NULL, NULL);
        g_array_append_val (sizes, size);
      }
  return sizes;
}

/* Controls grow to their natural widths, and then those that expand share what is left. */
static void
place_row (GtkRequestedSize *row, guint count, int spare, int y, int height)
{
  int n_expanding = 0, x = 0;

  spare = gtk_distribute_natural_allocation (MAX (spare, 0), count, row);
  for (guint i = 0; i < count; i++)
    n_expanding += gtk_widget_compute_expand (row[i].data, GTK_ORIENTATION_HORIZONTAL) ? 1 : 0;
  for (guint i = 0; i < count; i++)
    {
      int width = row[i].minimum_size;

      if (n_expanding > 0 && gtk_widget_compute_expand (row[i].data, GTK_ORIENTATION_HORIZONTAL))
        width += spare / n_expanding;
      gtk_widget_size_allocate (row[i].data, &(GtkAllocation){ x, y, width, height }, -1);
      x += width + SPACING;
    }
}

/* Returns the height of all the rows. */
static int
break_rows (GtkWidget *widget, int width, gboolean places)
{
  g_autoptr (GArray) sizes = measure_children (widget);
  int y = 0;

  for (guint first = 0, count; first < sizes->len; first += count)
    {
      GtkRequestedSize *row = &g_array_index (sizes, GtkRequestedSize, first);
      int used = -SPACING, height = 0;

      for (count = 0; first + count < sizes->len
                      && (count == 0 || used + SPACING + row[count].minimum_size <= width);
           count++)
        {
          int own_height;

          gtk_widget_measure (row[count].data, GTK_ORIENTATION_VERTICAL, -1, NULL, &own_height,
                              NULL, NULL);
          height = MAX (height, own_height);
          used += SPACING + row[count].minimum_size;
        }
      if (places)
        place_row (row, count, width - used, y, height);
      y += height + SPACING;
    }
  return MAX (y - SPACING, 0);
}

static void
gdg_toolbar_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                     int *natural, int *minimum_baseline, int *natural_baseline)
{
  if (orientation == GTK_ORIENTATION_VERTICAL)
    {
      *minimum = *natural = break_rows (widget, for_size >= 0 ? for_size : G_MAXINT, FALSE);
      return;
    }

  g_autoptr (GArray) sizes = measure_children (widget);
  *minimum = *natural = 0;
  for (guint i = 0; i < sizes->len; i++)
    {
      const GtkRequestedSize *size = &g_array_index (sizes, GtkRequestedSize, i);

      *minimum = MAX (*minimum, size->minimum_size);
      *natural += size->natural_size + (i > 0 ? SPACING : 0);
    }
}

static void
gdg_toolbar_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  break_rows (widget, width, TRUE);
}

static GtkSizeRequestMode
gdg_toolbar_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
gdg_toolbar_dispose (GObject *object)
{
  while (gtk_widget_get_first_child (GTK_WIDGET (object)) != NULL)
    gtk_widget_unparent (gtk_widget_get_first_child (GTK_WIDGET (object)));
  G_OBJECT_CLASS (gdg_toolbar_parent_class)->dispose (object);
}

static void
gdg_toolbar_class_init (GdgToolbarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gdg_toolbar_dispose;
  widget_class->measure = gdg_toolbar_measure;
  widget_class->size_allocate = gdg_toolbar_size_allocate;
  widget_class->get_request_mode = gdg_toolbar_get_request_mode;
  gtk_widget_class_set_css_name (widget_class, "toolbar");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_TOOLBAR);
}

static void
gdg_toolbar_init (GdgToolbar *self)
{
  gtk_widget_add_css_class (GTK_WIDGET (self), "toolbar");
}
