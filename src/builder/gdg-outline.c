/* The spans of a row are in order and apart, so two outlines are compared by merging their rows. */
#include "builder/gdg-outline.h"

void
gdg_outline_init (GdgOutline *self, GdgArea area, const guint8 *flags)
{
  GArray *spans = g_array_sized_new (FALSE, FALSE, sizeof (GdgSpan), (guint) area.height);

  self->area = area;
  self->first_span = g_new0 (guint, area.height + 1);
  for (int y = 0; y < area.height; y++, flags += area.width)
    {
      for (int x = 0; x < area.width; x++)
        if (flags[x])
          {
            GdgSpan span = { area.x + x };

            while (x < area.width && flags[x])
              x++;
            span.to = area.x + x;
            g_array_append_val (spans, span);
          }
      self->first_span[y + 1] = spans->len;
    }
  self->spans = (GdgSpan *) (gpointer) g_array_free (spans, FALSE);
}

void
gdg_outline_init_around (GdgOutline *self, const GdgOutline *core, int distance)
{
  GdgArea area = gdg_area_grow (core->area, distance);
  g_autofree guint8 *flags = g_new0 (guint8, (gsize) area.width * (gsize) area.height);

  for (int y = 0; y < core->area.height; y++)
    for (guint i = core->first_span[y]; i < core->first_span[y + 1]; i++)
      for (int step = 0; step <= 2 * distance; step++)
        {
          int reach = step == distance ? distance : 0;

          memset (flags + (gsize) (y + step) * (gsize) area.width
                      + (core->spans[i].from - reach - area.x),
                  TRUE, (gsize) core->spans[i].to - (gsize) (core->spans[i].from - 2 * reach));
        }
  gdg_outline_init (self, area, flags);
}

void
gdg_outline_clear (GdgOutline *self)
{
  g_clear_pointer (&self->spans, g_free);
  g_clear_pointer (&self->first_span, g_free);
}

gboolean
gdg_outline_meets (const GdgOutline *self, const GdgOutline *other, GdgCell offset)
{
  int left = other->area.x + offset.x, top = other->area.y + offset.y - self->area.y;

  if (left >= self->area.x + self->area.width || left + other->area.width <= self->area.x)
    return FALSE;
  for (int y = MAX (0, top); y < MIN (self->area.height, top + other->area.height); y++)
    {
      guint own = self->first_span[y], theirs = other->first_span[y - top];

      while (own < self->first_span[y + 1] && theirs < other->first_span[y - top + 1])
        if (self->spans[own].to <= other->spans[theirs].from + offset.x)
          own++;
        else if (other->spans[theirs].to + offset.x <= self->spans[own].from)
          theirs++;
        else
          return TRUE;
    }
  return FALSE;
}
