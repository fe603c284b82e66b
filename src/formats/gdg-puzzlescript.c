/* A PuzzleScript file: one game, and a grid for each of its levels. As in Gadgetify, the cells of
 * an object called Port are ports. */
#include "formats/gdg-puzzlescript.h"

#include "document/gdg-edit.h"
#include "document/kinds/gdg-game-item.h"
#include "formats/gdg-format.h"
#include "grid/scripted/gdg-compiled.h"
#include "grid/scripted/gdg-legend.h"
#include "grid/scripted/gdg-scripted-grid.h"

#define LEVEL_PREFIX "level "
#define SECTION_END "\\h*+(?:\\(.*+)?$"

static gboolean
has_section (const GdgSource *source, const char *name)
{
  g_autofree char *pattern = g_strdup_printf ("^[\\h`]*+%s" SECTION_END, name);

  return g_regex_match_simple (pattern, source->verbatim, G_REGEX_CASELESS | G_REGEX_MULTILINE, 0);
}

static gboolean
claims (const GdgSource *source, const GdgImport *import)
{
  return has_section (source, "objects")
         && (has_section (source, "collisionlayers") || has_section (source, "legend"));
}

static gboolean
is_port (const GdgGrid *grid, guint cell)
{
  const GdgScriptSet *port = gdg_script_find_name (grid->script, "port");
  const GdgScriptGlyph *glyph = gdg_script_find_glyph (grid->script, grid->glyphs[cell]);

  for (guint i = 0; glyph != NULL && i < glyph->contents.n_objects; i++)
    if (gdg_script_set_has (port, glyph->contents.objects[i]))
      return TRUE;
  return FALSE;
}

static gboolean
make_ports (GdgGrid *grid, GError **error)
{
  GdgCell cells[GDG_N_LETTERS];
  guint count = 0;

  for (guint cell = 0; cell < gdg_grid_size (grid); cell++)
    if (is_port (grid, cell))
      {
        if (++count > GDG_N_LETTERS)
          return gdg_fail (error, _ ("it has more ports than the limit of %d"), GDG_N_LETTERS);
        grid->tiles[cell] = 'A';
      }
  gdg_grid_list_ports (grid, cells);
  for (guint port = 0; port < count; port++)
    grid->tiles[gdg_grid_index (grid, cells[port])] = (char) ('A' + port);
  for (guint cell = 0; count > 0 && cell < gdg_grid_size (grid); cell++)
    grid->glyphs[cell] = gdg_legend_take_out_player (grid->script, grid->glyphs[cell]);
  return TRUE;
}

/* A level that cannot be a gadget is still kept, as it was written. */
static GdgItem *
read_level (GdgScript *script, guint index, GdgImport *import)
{
  const GdgScriptLevel *level = gdg_script_get_level (script, index);
  g_autofree char *name = g_strdup_printf (LEVEL_PREFIX "%u", index + 1);
  GdgItem *item = gdg_item_new (GDG_ITEM_GRID, name);
  g_autoptr (GError) error = NULL;
  g_autoptr (GdgGrid) grid = gdg_scripted_grid_parse (script, level->rows, &error);

  g_strfreev (gdg_grid_item (item)->rows);
  gdg_grid_item (item)->rows = g_strdupv ((GStrv) level->rows);
  if (grid != NULL && make_ports (grid, &error))
    gdg_item_set_grid (item, grid);
  else if (import != NULL)
    gdg_import_warn (import, _ ("the level on line %u: %s"), level->line, error->message);
  return item;
}

static gboolean
has_level (const GdgProject *project, guint n_items, const GdgGridItem *level)
{
  for (guint i = 0; i < n_items; i++)
    {
      const GdgGridItem *other = gdg_grid_item (gdg_project_item (project, i));

      if (other != NULL && g_strcmp0 (other->game, level->game) == 0
          && g_strv_equal ((const char *const *) other->rows, (const char *const *) level->rows))
        return TRUE;
    }
  return FALSE;
}

gboolean
gdg_puzzlescript_add_levels (GdgProject *project, const GdgItem *game, GdgScript *script,
                             GdgImport *import, GError **error)
{
  guint n_before = project->items->len;

  if (n_before + gdg_script_get_n_levels (script) > GDG_MAX_ITEMS)
    return gdg_fail (error, _ ("it has more items than the limit of %d"), GDG_MAX_ITEMS);
  for (guint i = 0; i < gdg_script_get_n_levels (script); i++)
    {
      g_autoptr (GdgItem) level = read_level (script, i, import);

      gdg_grid_item (level)->game = g_strdup (game->name);
      level->folder = g_strdup (game->folder);
      if (has_level (project, n_before, gdg_grid_item (level)))
        continue;
      /* A file's own levels cannot clash, and may be too many to compare. */
      if (import == NULL)
        {
          g_autofree char *wanted = level->name;

          level->name = gdg_edit_unused_name (project, wanted);
        }
      g_ptr_array_add (project->items, g_steal_pointer (&level));
    }
  return TRUE;
}

static GdgProject *
read_game (GdgSource *source, GdgImport *import, GError **error)
{
  const char *name = gdg_import_get_name (import);
  g_autoptr (GdgItem) game =
      gdg_item_new (GDG_ITEM_GAME, g_str_has_prefix (name, LEVEL_PREFIX) ? "game" : name);
  g_autofree char *unwrapped = gdg_import_unwrap (import, source, "objects" SECTION_END);

  gdg_item_set_source (game, unwrapped);

  g_autofree char *text = gdg_item_get_source (game);
  g_autoptr (GdgCompiled) compiled = gdg_compiled_get (text);
  if (compiled->script == NULL)
    {
      g_propagate_error (error, g_error_copy (compiled->error));
      return NULL;
    }

  g_autoptr (GdgProject) project = gdg_project_new ();
  project->title = g_strdup (gdg_script_get_option (compiled->script, "title"));
  project->credit = g_strdup (gdg_script_get_option (compiled->script, "author"));
  g_ptr_array_add (project->items, gdg_item_ref (game));
  return gdg_puzzlescript_add_levels (project, game, compiled->script, import, error)
             ? g_steal_pointer (&project)
             : NULL;
}

const GdgReader gdg_reader_puzzlescript = { "puzzlescript", N_ ("PuzzleScript game"),
                                            .read = read_game, .claims = claims };
