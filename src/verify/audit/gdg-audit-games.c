/* A built-in game promises that hallways work as wires, that a room keeps still while the agent is
 * away, and that it may be mirrored. A scripted game promises nothing, so each of these is read
 * from its rules here. What is known to fail is a problem, and what the rules only fail to rule out
 * is listed as taken on trust. */
#include "verify/audit/gdg-audit-games.h"

#include "grid/gdg-area.h"
#include "grid/script/gdg-script-scope.h"
#include "grid/scripted/gdg-scripted-grid.h"
#include "grid/scripted/gdg-scripted-room.h"
#include "verify/kinds/gdg-unit-class.h"

#define MIRRORS                                                                                    \
  (GDG_SCRIPT_MIRROR_LEFT_RIGHT | GDG_SCRIPT_MIRROR_UP_DOWN | GDG_SCRIPT_MIRROR_DIAGONAL           \
   | GDG_SCRIPT_MIRROR_ANTIDIAGONAL)

static void
audit_rules (GdgAudit *self, const GdgUnit *game)
{
  const GdgScriptFacts *facts = gdg_script_get_facts (gdg_unit_get_compiled (game)->script);

  if (facts->player_line != 0)
    gdg_problems_add (self->trusted, GDG_PROBLEM_HALLWAY, game,
                      _ ("It takes on trust that a hallway of plain floor can be walked both ways "
                         "and leaves the agent as it was. The rule on line %u of “%s” may not "
                         "allow that."),
                      facts->player_line, game->item->name);
  if (facts->distant_line != 0)
    gdg_problems_add (self->trusted, GDG_PROBLEM_ISOLATION, game,
                      _ ("It takes on trust that nothing in a room changes while the agent is "
                         "elsewhere. The rule on line %u of “%s” acts at a distance."),
                      facts->distant_line, game->item->name);
  if (facts->unattended_line != 0)
    gdg_problems_add (self->trusted, GDG_PROBLEM_ISOLATION, game,
                      _ ("It takes on trust that nothing in a room changes while the agent is "
                         "elsewhere. The rule on line %u of “%s” can fire with no player near."),
                      facts->unattended_line, game->item->name);
  if (gdg_script_has_checkpoints (gdg_unit_get_compiled (game)->script))
    gdg_problems_add (self->trusted, GDG_PROBLEM_CHECKPOINT, game,
                      _ ("It takes on trust that a restart leads nowhere new, though “%s” saves "
                         "checkpoints."),
                      game->item->name);
}

static void
audit_game (GdgAudit *self, const GdgUnit *unit, const GdgUnit *room)
{
  g_autofree char *others = g_steal_pointer (&self->rules);
  const GdgGrid *grid = gdg_unit_get_grid (room);
  const char *name = room->game->item->name;

  self->rules = others != NULL ? g_strconcat (others, ", ", name, NULL) : g_strdup (name);
  if (others != NULL)
    gdg_problems_add (self->problems, GDG_PROBLEM_MIXED_RULES, room,
                      _ ("It is under the game “%s”, but other grids are under %s, and no game has "
                         "both."),
                      name, others);
  if (unit != room && grid->klass->get_wall_thickness (grid) == GDG_ANY_NUMBER)
    gdg_problems_add (self->problems, GDG_PROBLEM_HALLWAY, unit,
                      _ ("The game “%s” has nothing to wall a hallway with: no object is in the "
                         "player’s way and sure to stay where it is."),
                      name);
  if (room->alphabet->n_ports > 0)
    audit_rules (self, room->game);
}

static void
audit_ports (GdgAudit *self, const GdgUnit *room)
{
  GdgCell cells[GDG_N_LETTERS];
  guint n_ports = gdg_grid_list_ports (gdg_unit_get_grid (room), cells);

  for (guint port = 0; port < n_ports; port++)
    for (guint other = port + 1; other < n_ports; other++)
      if (gdg_cell_distance (cells[port], cells[other]) == 1)
        gdg_problems_add (self->problems, GDG_PROBLEM_TOUCHING_PORTS, room,
                          _ ("The ports %s and %s touch, so their hallways would run together."),
                          room->alphabet->ports[port], room->alphabet->ports[other]);
  if (gdg_grid_has_inner_port (gdg_unit_get_grid (room)))
    gdg_problems_add (self->trusted, GDG_PROBLEM_INNER_PORT, room,
                      _ ("It takes on trust that a hallway can reach each port of “%s” and change "
                         "nothing, though not all are on its edge."),
                      room->item->name);
}

static void
audit_edge (GdgAudit *self, const GdgUnit *room)
{
  const GdgGrid *grid = gdg_unit_get_grid (room);
  guint cell = room->alphabet->n_ports > 0 ? gdg_scripted_grid_find_open_edge (grid) : GDG_NONE;

  if (cell != GDG_NONE)
    gdg_problems_add (self->trusted, GDG_PROBLEM_OPEN_EDGE, room,
                      _ ("It takes on trust that “%s” can be shut in as if the level ended at "
                         "its edge, which has no fixed wall at row %d, column %d."),
                      room->item->name, gdg_grid_cell (grid, cell).y + 1,
                      gdg_grid_cell (grid, cell).x + 1);
}

static void
audit_conditions (GdgAudit *self, const GdgUnit *unit, const GdgUnit *room,
                  const GdgBehaviour *behaviour)
{
  const GdgScript *script = gdg_unit_get_grid (room)->script;

  if (behaviour == NULL)
    return;
  /* Without ports it is never explored, nor unfinished, as it is taken for a level of its own. */
  if (room != unit && room->alphabet->n_ports == 0
      && !gdg_scripted_room_starts_neutral (behaviour->construction))
    gdg_problems_add (self->problems, GDG_PROBLEM_WIN_CONDITION, room, "%s",
                      _ ("It has no ports, and meets or spoils a win condition for good."));
  for (guint i = 0; i < gdg_script_count_conditions (script); i++)
    if (behaviour->synthesis
            .escapes[gdg_leak_get_escape (GDG_LEAK_CONDITION, i, room->alphabet->n_ports)])
      {
        g_autofree char *text = gdg_script_spell_condition (script, i);

        gdg_problems_add (self->problems, GDG_PROBLEM_WIN_CONDITION, room,
                          _ ("It can meet or spoil the win condition “%s”, which its gadget takes "
                             "no account of."),
                          text);
      }
}

static GdgHand
find_hand (const GdgUnit *unit, GHashTable *hands, gboolean *is_unsure)
{
  const GdgUnitClass *klass = gdg_unit_get_class (unit);
  g_autofree GdgHand *parts = g_new0 (GdgHand, unit->n_parts + 1);

  for (guint i = 0; i < unit->n_parts; i++)
    parts[i] = GPOINTER_TO_UINT (g_hash_table_lookup (hands, unit->parts[i]));
  return klass->find_hand != NULL ? klass->find_hand (unit, parts, is_unsure) : GDG_HAND_EITHER;
}

/* The first system that is not shown to be planar with every room as it was drawn, or NULL. */
static const GdgUnit *
find_need_for_mirror (const GPtrArray *closure, gboolean *is_unsure)
{
  g_autoptr (GHashTable) hands = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < closure->len; i++)
    {
      GdgHand hand = find_hand (closure->pdata[i], hands, is_unsure);

      if (hand == GDG_HAND_NEITHER)
        return closure->pdata[i];
      g_hash_table_insert (hands, closure->pdata[i], GUINT_TO_POINTER (hand));
    }
  return NULL;
}

/* No room need ever be turned, as hallways can go round it. */
static void
audit_mirroring (GdgAudit *self, const GPtrArray *closure, const GdgUnit *game)
{
  gboolean is_unsure = FALSE;

  for (guint i = 0; i < self->problems->len; i++)
    {
      GdgProblemKind kind = ((const GdgProblem *) self->problems->pdata[i])->kind;

      if (kind == GDG_PROBLEM_NOT_PLANAR || kind == GDG_PROBLEM_UNKNOWN_ORDER
          || kind == GDG_PROBLEM_MIXED_RULES)
        return;
    }

  const GdgUnit *system = find_need_for_mirror (closure, &is_unsure);
  if (system == NULL)
    return;
  if ((gdg_script_get_facts (gdg_unit_get_compiled (game)->script)->symmetries & MIRRORS) != 0)
    gdg_problems_add (self->trusted, GDG_PROBLEM_MIRRORING, system,
                      _ ("It takes on trust that a room behaves alike when mirrored, as “%s” needs "
                         "to keep its wires apart. The rules of “%s” are symmetric, but the order "
                         "in which they are applied is not."),
                      system->item->name, game->item->name);
  else if (!is_unsure)
    gdg_problems_add (self->problems, GDG_PROBLEM_NOT_PLANAR, system,
                      _ ("The wires must cross unless a room is mirrored, and under “%s” a "
                         "mirrored room may behave differently."),
                      game->item->name);
  else if (self->error == NULL)
    g_set_error (&self->error, GDG_ERROR, GDG_ERROR_LIMIT,
                 _ ("Under “%s” no room may be mirrored, and “%s” has too many ways to be drawn to "
                    "try them all."),
                 game->item->name, system->item->name);
}

void
gdg_audit_games (GdgAudit *self, const GdgUnit *unit, const GPtrArray *closure,
                 const GdgEvaluation *evaluation)
{
  g_autoptr (GHashTable) sources = g_hash_table_new (g_str_hash, g_str_equal);
  const GdgUnit *game = NULL;

  for (guint i = 0; i < closure->len; i++)
    {
      const GdgUnit *room = closure->pdata[i];

      if (room->game == NULL)
        continue;
      game = room->game;
      if (g_hash_table_add (sources, gdg_unit_get_compiled (game)->key))
        audit_game (self, unit, room);
      audit_ports (self, room);
      audit_edge (self, room);
      audit_conditions (self, unit, room, gdg_evaluation_peek (evaluation, room));
    }
  if (game != NULL)
    audit_mirroring (self, closure, game);
}
