/* Text and figures that flow down numbered pages. All lengths are in points. */
#pragma once

#include "draw/scene/gdg-scene.h"
#include "verify/gdg-explain.h"

typedef enum
{
  GDG_PAPER_A4,
  GDG_PAPER_LETTER
} GdgPaper;

typedef enum
{
  GDG_TYPESET_TITLE,
  GDG_TYPESET_HEADING,
  GDG_TYPESET_SUBHEADING,
  GDG_TYPESET_STRONG,
  GDG_TYPESET_BODY,
  GDG_TYPESET_DEFINITION,
  GDG_TYPESET_LISTING,
  GDG_TYPESET_SMALL
} GdgTypeset;

typedef struct GdgPages GdgPages;

GdgPages *gdg_pages_new (GdgPaper paper);
void gdg_pages_free (GdgPages *self);

/* The width and height of the column. */
GdgPoint gdg_pages_get_room (const GdgPages *self);

/* What is added from here to the next section stays on one page if a page can hold it. Returns the
 * section's number, from 0. */
guint gdg_pages_begin_section (GdgPages *self);
void gdg_pages_add_text (GdgPages *self, GdgTypeset typeset, const char *text);
void gdg_pages_add_bullet (GdgPages *self, GdgTone tone, const char *text);
/* A line of a table of contents. @status may be NULL. */
void gdg_pages_add_entry (GdgPages *self, const char *name, const char *status, GdgTone tone,
                          guint page);
/* Figures stand side by side while there is room. If this one is too large for a page with its text
 * legible, adds nothing and returns FALSE. */
gboolean gdg_pages_add_figure (GdgPages *self, const GdgScene *figure, const char *caption);

/* Breaks the pages, and returns how many there are. */
guint gdg_pages_break (GdgPages *self);
/* After that, the page of a section, from 0. */
guint gdg_pages_find_section (const GdgPages *self, guint section);
/* Appends a scene for each page to @scenes, numbered on from those that are there. */
void gdg_pages_draw (const GdgPages *self, const char *title, GPtrArray *scenes);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgPages, gdg_pages_free)
