#include "draw/report/gdg-pages.h"

#include "draw/gdg-tone.h"
#include "draw/scene/gdg-fit.h"
#include "draw/scene/gdg-font.h"

#include <glib/gi18n.h>

#define MARGIN (20 * GDG_POINTS_PER_MM)
#define FIGURE_SCALE 0.6
#define FIGURE_GAP 18.0
#define MIN_CAPTION_WIDTH 110.0
#define CAPTION_ROOM 40.0
#define INDENT 14.0
#define NUMBER_WIDTH 30.0
#define STATUS_WIDTH 130.0

static const struct
{
  GdgTextStyle style;
  double space_before;
} typesets[] = {
  [GDG_TYPESET_TITLE] = { { 19, GDG_INK_TEXT, GDG_ALIGN_LEFT, TRUE }, 0 },
  [GDG_TYPESET_HEADING] = { { 13, GDG_INK_TEXT, GDG_ALIGN_LEFT, TRUE }, 22 },
  [GDG_TYPESET_SUBHEADING] = { { 10, GDG_INK_MUTED, GDG_ALIGN_LEFT, TRUE }, 10 },
  [GDG_TYPESET_STRONG] = { { 9.5, GDG_INK_TEXT, GDG_ALIGN_LEFT, TRUE }, 6 },
  [GDG_TYPESET_BODY] = { { 9.5, GDG_INK_TEXT, GDG_ALIGN_LEFT, FALSE }, 6 },
  [GDG_TYPESET_DEFINITION] = { { 8.5, GDG_INK_TEXT, GDG_ALIGN_LEFT, FALSE }, 6 },
  [GDG_TYPESET_LISTING] = { { 7.5, GDG_INK_TEXT, GDG_ALIGN_LEFT, FALSE }, 6 },
  [GDG_TYPESET_SMALL] = { { 8.5, GDG_INK_MUTED, GDG_ALIGN_LEFT, FALSE }, 2 },
};

/* A line of text or a row of figures, which no page break cuts. Its top is at zero. */
typedef struct
{
  GdgScene *scene;
  double space_before, height;
  double row_width; /* of figures, which are centred; otherwise 0 */
  gboolean stays_with_next;
  guint section;
  const char *heading; /* the last one up to here, or NULL */
  guint page;
  double y;
} Block;

struct GdgPages
{
  GdgPoint size;
  GArray *blocks;
  guint section;
  GStringChunk *headings;
  const char *heading;
};

static void
block_clear (gpointer data)
{
  gdg_scene_unref (((Block *) data)->scene);
}

GdgPages *
gdg_pages_new (GdgPaper paper)
{
  GdgPages *self = g_new0 (GdgPages, 1);

  self->size = paper == GDG_PAPER_LETTER
                   ? (GdgPoint){ 612, 792 }
                   : (GdgPoint){ 210 * GDG_POINTS_PER_MM, 297 * GDG_POINTS_PER_MM };
  self->blocks = g_array_new (FALSE, FALSE, sizeof (Block));
  g_array_set_clear_func (self->blocks, block_clear);
  self->headings = g_string_chunk_new (256);
  return self;
}

void
gdg_pages_free (GdgPages *self)
{
  g_array_unref (self->blocks);
  g_string_chunk_free (self->headings);
  g_free (self);
}

GdgPoint
gdg_pages_get_room (const GdgPages *self)
{
  return (GdgPoint){ self->size.x - 2 * MARGIN, self->size.y - 2 * MARGIN };
}

static Block *
block_at (const GdgPages *self, guint index)
{
  return &g_array_index (self->blocks, Block, index);
}

static Block *
add_block (GdgPages *self, double space_before, double height)
{
  Block block = { gdg_scene_new (NULL), space_before, height, .section = self->section,
                  .heading = self->heading };

  g_array_append_val (self->blocks, block);
  return block_at (self, self->blocks->len - 1);
}

guint
gdg_pages_begin_section (GdgPages *self)
{
  return self->blocks->len > 0 ? ++self->section : 0;
}

/* Returns the index of the first line. */
static guint
add_lines (GdgPages *self, const char *text, GdgTextStyle style, double space_before, double indent,
           double width)
{
  g_auto (GStrv) lines = gdg_font_wrap (text, style.size, style.bold, width);
  guint first = self->blocks->len;

  for (guint i = 0; lines[i] != NULL; i++)
    {
      Block *block = add_block (self, i == 0 ? space_before : 0, GDG_FONT_LEADING * style.size);

      gdg_scene_text (block->scene, "text", (GdgPoint){ indent, block->height / 2 }, lines[i],
                      style);
      block->stays_with_next = i == 0 && lines[1] != NULL;
    }
  return first;
}

void
gdg_pages_add_text (GdgPages *self, GdgTypeset typeset, const char *text)
{
  if (text == NULL || *text == '\0')
    return;
  if (typeset == GDG_TYPESET_HEADING)
    self->heading = g_string_chunk_insert (self->headings, text);
  add_lines (self, text, typesets[typeset].style, typesets[typeset].space_before, 0,
             gdg_pages_get_room (self).x);
  block_at (self, self->blocks->len - 1)->stays_with_next = typeset <= GDG_TYPESET_SUBHEADING;
}

void
gdg_pages_add_bullet (GdgPages *self, GdgTone tone, const char *text)
{
  GdgTextStyle style = typesets[GDG_TYPESET_BODY].style;
  const Block *first = block_at (
      self, add_lines (self, text, style, 2.5, INDENT, gdg_pages_get_room (self).x - INDENT));

  gdg_scene_text (first->scene, "sign", (GdgPoint){ style.size / 2, first->height / 2 },
                  gdg_tone_get_sign (tone),
                  (GdgTextStyle){ style.size, gdg_tone_get_ink (tone), GDG_ALIGN_CENTRE, TRUE });
}

void
gdg_pages_add_entry (GdgPages *self, const char *name, const char *status, GdgTone tone, guint page)
{
  GdgTextStyle style = typesets[GDG_TYPESET_BODY].style;
  double right = gdg_pages_get_room (self).x, column = right - NUMBER_WIDTH - STATUS_WIDTH;
  const Block *first = block_at (self, add_lines (self, name, style, 1, 0, column - INDENT));
  g_autofree char *number = g_strdup_printf ("%u", page);

  if (status != NULL)
    gdg_scene_text (first->scene, "status", (GdgPoint){ column, first->height / 2 }, status,
                    (GdgTextStyle){ style.size, gdg_tone_get_ink (tone), GDG_ALIGN_LEFT, FALSE });
  style.align = GDG_ALIGN_RIGHT;
  gdg_scene_text (first->scene, "page", (GdgPoint){ right, first->height / 2 }, number, style);
}

gboolean
gdg_pages_add_figure (GdgPages *self, const GdgScene *figure, const char *caption)
{
  GdgPoint room = gdg_pages_get_room (self);
  GdgBox bounds = figure->bounds;
  double scale =
      MIN (FIGURE_SCALE, MIN (room.x / bounds.width, (room.y - CAPTION_ROOM) / bounds.height));

  if (scale < gdg_fit_get_least_scale (figure, GDG_LEGIBLE_POINTS))
    return FALSE;

  g_autoptr (GdgScene) grown = gdg_fit_grow_texts (figure, GDG_LEGIBLE_POINTS / scale);
  double width = MAX (scale * bounds.width, MIN_CAPTION_WIDTH), height = scale * bounds.height + 3;
  Block *row = self->blocks->len > 0 ? block_at (self, self->blocks->len - 1) : NULL;
  if (row == NULL || row->row_width == 0 || row->section != self->section
      || row->row_width + FIGURE_GAP + width > room.x)
    row = add_block (self, 10, 0);

  double middle = row->row_width + (row->row_width > 0 ? FIGURE_GAP : 0) + width / 2;
  GdgTextStyle style = typesets[GDG_TYPESET_SMALL].style;
  style.align = GDG_ALIGN_CENTRE;
  gdg_scene_append (row->scene, grown,
                    (GdgPoint){ middle - scale * gdg_box_centre (bounds).x, -scale * bounds.y },
                    scale);
  height += gdg_scene_paragraph (row->scene, "caption", (GdgPoint){ middle, height }, width,
                                 caption, style);
  row->height = MAX (row->height, height);
  row->row_width = middle + width / 2;
  return TRUE;
}

/* The height of the blocks from @first that must share a page, or with @whole_section should. */
static double
measure_run (const GdgPages *self, guint first, gboolean whole_section)
{
  double height = block_at (self, first)->height;

  for (guint i = first + 1;
       i < self->blocks->len && height <= self->size.y
       && (whole_section ? block_at (self, i)->section == block_at (self, first)->section
                         : block_at (self, i - 1)->stays_with_next);
       i++)
    height += block_at (self, i)->space_before + block_at (self, i)->height;
  return height;
}

guint
gdg_pages_break (GdgPages *self)
{
  double room = gdg_pages_get_room (self).y, y = 0;
  guint page = 0;

  for (guint i = 0; i < self->blocks->len; i++)
    {
      Block *block = block_at (self, i);
      double needed = measure_run (self, i, FALSE);

      if (i > 0 && block->section != block[-1].section)
        needed = measure_run (self, i, TRUE) <= room ? measure_run (self, i, TRUE) : room / 2;
      if (needed > room)
        needed = block->height;
      if (y > 0 && y + block->space_before + needed > room)
        {
          page++;
          y = 0;
        }
      block->page = page;
      block->y = y > 0 ? y + block->space_before : 0;
      y = block->y + block->height;
    }
  return page + 1;
}

guint
gdg_pages_find_section (const GdgPages *self, guint section)
{
  guint low = 0, high = self->blocks->len - 1;

  while (low < high)
    if (block_at (self, (low + high) / 2)->section < section)
      low = (low + high) / 2 + 1;
    else
      high = (low + high) / 2;
  return block_at (self, low)->page;
}

static GdgScene *
begin_page (const GdgPages *self, const char *title, guint number)
{
  GdgScene *page = gdg_scene_new (title);
  GdgTextStyle style = typesets[GDG_TYPESET_SMALL].style;
  g_autofree char *footer =
      gdg_font_shorten (page->title, style.size, FALSE, gdg_pages_get_room (self).x - NUMBER_WIDTH);
  g_autofree char *numeral = g_strdup_printf ("%u", number);
  double y = self->size.y - 0.65 * MARGIN;

  gdg_scene_text (page, "footer", (GdgPoint){ MARGIN, y }, footer, style);
  style.align = GDG_ALIGN_RIGHT;
  gdg_scene_text (page, "footer", (GdgPoint){ self->size.x - MARGIN, y }, numeral, style);
  return page;
}

static void
draw_running_head (const GdgPages *self, GdgScene *page, const char *heading)
{
  GdgTextStyle style = typesets[GDG_TYPESET_SMALL].style;
  g_autofree char *name =
      gdg_font_shorten (heading, style.size, FALSE, gdg_pages_get_room (self).x - STATUS_WIDTH);
  g_autofree char *text = g_strdup_printf (_ ("%s (continued)"), name);

  gdg_scene_text (page, "running-head", (GdgPoint){ MARGIN, 0.7 * MARGIN }, text, style);
}

void
gdg_pages_draw (const GdgPages *self, const char *title, GPtrArray *scenes)
{
  for (guint i = 0; i < self->blocks->len; i++)
    {
      const Block *block = block_at (self, i);
      double indent =
          block->row_width > 0 ? (gdg_pages_get_room (self).x - block->row_width) / 2 : 0;

      if (i == 0 || block->page != block[-1].page)
        g_ptr_array_add (scenes, begin_page (self, title, scenes->len + 1));

      GdgScene *page = scenes->pdata[scenes->len - 1];
      if (i > 0 && block->page != block[-1].page && block->heading != NULL
          && block->heading == block[-1].heading)
        draw_running_head (self, page, block->heading);
      gdg_scene_append (page, block->scene, (GdgPoint){ MARGIN + indent, MARGIN + block->y }, 1);
      page->bounds = gdg_box_grow ((GdgBox){ 0, 0, self->size.x, self->size.y }, -GDG_SCENE_MARGIN);
    }
}
