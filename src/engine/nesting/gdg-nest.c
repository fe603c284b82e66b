#include "engine/nesting/gdg-nest.h"

#include "engine/gdg-system.h"
#include "engine/nesting/gdg-merging.h"

#include <glib/gi18n.h>

#define FEW_PARTS 8
#define FEW_BITS 16

struct GdgNest
{
  GdgPieces pieces;
  GArray *free; /* the pieces that are the parts of the top */
  GdgConstruction *top;
};

gboolean
gdg_nest_is_worthwhile (GdgConstruction *const *parts, guint n_parts)
{
  guint64 n_bits = 0;

  for (guint i = 0; i < n_parts; i++)
    n_bits += parts[i]->n_bits;
  return n_parts > FEW_PARTS && n_bits > FEW_BITS;
}

static gboolean
build_top (GdgNest *self, const GdgWiring *flat, guint n_escapes, GError **error)
{
  g_autoptr (GPtrArray) parts = g_ptr_array_new ();
  g_autoptr (GArray) hallway_at = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < self->pieces.pieces->len; i++)
    {
      const GdgPiece *piece = gdg_pieces_at (&self->pieces, i);

      if (!piece->is_free)
        continue;
      g_array_append_val (self->free, i);
      g_ptr_array_add (parts, piece->kind->construction);
      for (guint port = 0; port < gdg_piece_count_ports (piece); port++)
        g_array_append_val (hallway_at, gdg_pieces_get_end (&self->pieces, piece, port)->hallway);
    }
  for (guint end = flat->first_end[flat->n_parts]; end < flat->n_ends; end++)
    g_array_append_val (hallway_at, flat->ends[end].hallway);

  GdgConstruction *const *constructions = (GdgConstruction *const *) parts->pdata;
  g_autoptr (GdgWiring) wiring = gdg_system_wire_within (
      flat->alphabet, constructions, parts->len, (const guint *) (gconstpointer) hallway_at->data);
  self->top = gdg_system_new (wiring, constructions, error);
  if (self->top != NULL)
    gdg_system_share_escapes (self->top, n_escapes);
  return self->top != NULL;
}

static GdgNest *
nest_new (const GdgWiring *wiring, GdgConstruction *const *parts, guint n_escapes)
{
  GdgNest *self = g_atomic_rc_box_new0 (GdgNest);

  gdg_pieces_init (&self->pieces, wiring, parts, n_escapes);
  self->free = g_array_new (FALSE, FALSE, sizeof (guint));
  return self;
}

GdgNest *
gdg_nest_new_flat (const GdgWiring *wiring, GdgConstruction *const *parts, guint n_escapes,
                   GError **error)
{
  g_autoptr (GdgNest) self = nest_new (wiring, parts, n_escapes);

  return build_top (self, wiring, n_escapes, error) ? g_steal_pointer (&self) : NULL;
}

GdgNest *
gdg_nest_new (const GdgWiring *wiring, GdgConstruction *const *parts, guint n_escapes,
              gboolean is_thorough, GdgRun *run, GError **error)
{
  g_autoptr (GdgNest) self = nest_new (wiring, parts, n_escapes);
  g_autoptr (GdgRun) unbudgeted = gdg_run_branch (run, 0);
  g_autoptr (GError) cause = NULL;

  if (gdg_merge_pieces (&self->pieces, is_thorough, unbudgeted, &cause))
    return build_top (self, wiring, n_escapes, error) ? g_steal_pointer (&self) : NULL;
  g_set_error (error, cause->domain, cause->code, _ ("%s Its %u parts had been merged into %u."),
               cause->message, wiring->n_parts, self->pieces.n_free);
  return NULL;
}

static void
nest_clear (gpointer data)
{
  GdgNest *self = data;

  gdg_pieces_clear (&self->pieces);
  g_array_unref (self->free);
  g_clear_pointer (&self->top, gdg_construction_unref);
}

void
gdg_nest_unref (GdgNest *self)
{
  g_atomic_rc_box_release_full (self, nest_clear);
}

const GdgConstruction *
gdg_nest_get_top (const GdgNest *self)
{
  return self->top;
}

const GdgPieces *
gdg_nest_get_pieces (const GdgNest *self)
{
  return &self->pieces;
}

static void
free_hops (gpointer hops)
{
  if (hops != NULL)
    g_array_unref (hops);
}

/* @members has the piece that each part of @system is. The states of the flat system's parts go
 * into @part_states. */
static GArray *
expand (const GdgNest *self, const GdgConstruction *system, const guint *members,
        const GdgWitnessRequest *request, GPtrArray *part_states, GdgRun *run, GError **error)
{
  g_autoptr (GdgHops) found = gdg_system_find_hops (system, request, run, error);
  g_autoptr (GPtrArray) inner = g_ptr_array_new_with_free_func (free_hops);
  guint n_members = gdg_system_count_parts (system);

  if (found == NULL)
    return NULL;

  const GArray *hops = found->hops;
  g_ptr_array_set_size (inner, (int) n_members);
  for (guint i = 0; i < n_members; i++)
    {
      const GdgMerge *origin = &gdg_pieces_at (&self->pieces, members[i])->origin;
      g_autoptr (GArray) share = origin->recipe != NULL ? gdg_hops_select (hops, i) : NULL;

      if (share == NULL)
        part_states->pdata[members[i]] = g_steal_pointer (&found->part_states->pdata[i]);
      if (share == NULL || share->len == 0)
        continue;

      GdgWitnessRequest own = gdg_hops_make_request (found, i, share);
      own.gadget = gdg_system_get_part (system, i);
      inner->pdata[i] =
          expand (self, origin->recipe->system, origin->members, &own, part_states, run, error);
      if (inner->pdata[i] == NULL)
        return NULL;
    }

  GArray *result = g_array_new (FALSE, FALSE, sizeof (GdgHop));
  g_autofree guint *n_visits = g_new0 (guint, 2 * (gsize) n_members + 1);
  guint *n_taken = n_visits + n_members;
  for (guint i = 0; i < hops->len; i++)
    {
      GdgHop hop = g_array_index (hops, GdgHop, i);
      const GArray *within = inner->pdata[hop.part];
      guint visit = n_visits[hop.part]++, *at = &n_taken[hop.part];

      if (within == NULL)
        g_array_append_vals (result, &(GdgHop){ hop.traversal, members[hop.part], hop.through }, 1);
      for (; within != NULL && *at < within->len
             && g_array_index (within, GdgHop, *at).traversal == visit;
           ++*at)
        {
          GdgHop leaf = g_array_index (within, GdgHop, *at);

          leaf.traversal = hop.traversal;
          g_array_append_val (result, leaf);
        }
    }
  return result;
}

GdgHops *
gdg_nest_find_hops (const GdgNest *self, const GdgWitnessRequest *request, GdgRun *run,
                    GError **error)
{
  g_autoptr (GdgHops) found = gdg_hops_new (self->pieces.pieces->len, request->n_shown);
  g_autoptr (GArray) hops =
      expand (self, self->top, (const guint *) (gconstpointer) self->free->data, request,
              found->part_states, run, error);

  if (hops == NULL)
    return NULL;
  g_array_append_vals (found->hops, hops->data, hops->len);
  return g_steal_pointer (&found);
}

/* A shortest sequence that ends in an escape, of which @automaton must have one. */
static GArray *
find_way_to_escape (const GdgAutomaton *automaton)
{
  guint32 i = 0;

  while (automaton->transitions[i].traversal.exit < automaton->alphabet->n_terminals)
    i++;

  GArray *path = gdg_automaton_find_path (automaton, gdg_automaton_find_source (automaton, i));
  return g_array_append_val (path, automaton->transitions[i].traversal);
}

/* The flat system's number for the escape that @hops end in; GDG_NONE at a limit. */
static guint
locate_escape (const GdgConstruction *flat, const GArray *hops, GdgRun *run, GError **error)
{
  GdgHop last = g_array_index (hops, GdgHop, hops->len - 1);
  const GdgConstruction *part = gdg_system_get_part (flat, last.part);
  g_autoptr (GArray) share = gdg_hops_select (hops, last.part);

  if (last.through.exit < part->alphabet->n_terminals)
    return gdg_system_number_escape (
        flat, (GdgSystemEscape){ last.part, GDG_NONE,
                                 part->alphabet->terminals[last.through.exit].port });
  for (guint escape = 0;; escape++)
    {
      g_autoptr (GError) cause = NULL;

      g_assert (escape < part->n_escapes);
      g_array_index (share, GdgTraversal, share->len - 1).exit =
          (guint16) (part->alphabet->n_terminals + escape);

      g_autoptr (GArray) witness =
          gdg_witness_find (part, &(GdgWitnessRequest){ share, GDG_NONE }, run, &cause);
      if (witness != NULL)
        return gdg_system_number_escape (flat, (GdgSystemEscape){ last.part, escape, GDG_NONE });
      if (!g_error_matches (cause, GDG_ERROR, GDG_ERROR_NOT_ALLOWED))
        {
          g_propagate_error (error, g_steal_pointer (&cause));
          return GDG_NONE;
        }
    }
}

gboolean
gdg_nest_synthesize (const GdgNest *self, const GdgConstruction *flat, GdgSynthesis *synthesis,
                     GdgRun *run, GError **error)
{
  if (!gdg_synthesize (synthesis, self->top, run, error))
    return FALSE;

  gboolean leaks = synthesis->escapes[0];
  g_free (synthesis->escapes);
  synthesis->escapes = g_new0 (guint8, flat->n_escapes + 1);
  synthesis->origins[0] = GDG_NONE;
  if (!leaks)
    return TRUE;

  g_autoptr (GArray) way = find_way_to_escape (synthesis->with_escapes);
  g_autoptr (GdgHops) found =
      gdg_nest_find_hops (self, &(GdgWitnessRequest){ way, GDG_NONE }, run, error);
  guint escape = found != NULL ? locate_escape (flat, found->hops, run, error) : GDG_NONE;
  if (escape != GDG_NONE)
    synthesis->escapes[escape] = TRUE;
  return escape != GDG_NONE;
}
