/* The places of a system are its terminals, then each hallway in each mode, then all the places
 * of each part. An agent at a part's terminal is in the hallway there instead, unless it is
 * about to bring cargo in. */
#include "engine/gdg-system.h"

#include "base/gdg-error.h"
#include "base/gdg-union-find.h"

#include <glib/gi18n.h>

#define MAX_BITS (1U << 18)
#define MAX_PLACES (1U << 22)
#define MAX_ESCAPES (1U << 24)

typedef struct
{
  GdgConstruction *construction;
  guint first_bit, first_place, first_escape;
} Part;

/* A way from a hallway into a part, or out of the system. */
typedef struct
{
  guint part; /* or GDG_OUTER */
  guint terminal;
} Door;

typedef struct
{
  GdgConstruction parent;
  Part *parts;
  guint n_parts;
  guint first_part_place;
  guint part_words; /* of the widest part */
  gboolean shares_escapes;

  /* By place. For a terminal, of the system or of a part, `onward` is where the agent really
   * is, or where cargo sent through it arrives, or GDG_NONE. */
  guint32 *onward;
  guint32 *part_at;
  guint32 *first_door;
  Door *doors;
} System;

typedef struct
{
  const System *system;
  const GdgWord *state;
  GdgMoves *out;
  GdgWord *part_state;
  guint n_waiting;
  gboolean single_steps;
} Walk;

static inline void
reach_hallway (Walk *walk, guint hallway)
{
  GdgMoves *out = walk->out;

  if (out->marks[hallway] != out->stamp)
    {
      out->marks[hallway] = out->stamp;
      out->stack[walk->n_waiting++] = hallway;
    }
}

static inline void
add_part_move (Walk *walk, const Part *part, const GdgMove *move, const GdgWord *part_state,
               guint32 entered)
{
  const System *self = walk->system;
  const GdgConstruction *inner = part->construction;
  GdgMoveKind kind = GDG_MOVE_GO;
  GdgAction action = { entered, GDG_NONE };
  guint target = part->first_place + move->target;

  if (move->kind == GDG_MOVE_ESCAPE)
    {
      kind = GDG_MOVE_ESCAPE;
      target = self->shares_escapes ? MIN (move->target, self->parent.n_escapes - 1)
                                    : part->first_escape + move->target;
    }
  else if (move->target < inner->alphabet->n_terminals)
    {
      action.to = target;
      target = self->onward[target];
      if (target == GDG_NONE)
        {
          kind = GDG_MOVE_ESCAPE;
          target = self->shares_escapes ? self->parent.n_escapes - 1
                                        : part->first_escape + inner->n_escapes
                                              + inner->alphabet->terminals[move->target].port;
        }
      else if (target < self->parent.alphabet->n_terminals)
        kind = GDG_MOVE_PUSH_OUT;
    }
  gdg_bits_insert (gdg_moves_add (walk->out, kind, target, action, walk->state), part_state,
                   part->first_bit, inner->n_bits);
}

static void
visit_part (Walk *walk, guint index, guint place)
{
  const Part *part = &walk->system->parts[index];
  const GdgConstruction *inner = part->construction;
  GdgMoves *out = walk->out, *moves = out->inner;
  guint32 entered = place < inner->alphabet->n_terminals ? part->first_place + place : GDG_NONE;

  gdg_bits_extract (walk->part_state, walk->state, part->first_bit, inner->n_bits);
  gdg_construction_list (inner, inner->klass->expand, walk->part_state, place, moves);

  for (guint i = 0; i < moves->length; i++)
    {
      const GdgMove *move = &moves->moves[i];

      if (move->kind == GDG_MOVE_LINK && !walk->single_steps)
        {
          out->marks[part->first_place + move->target] = out->stamp;
          reach_hallway (walk, walk->system->onward[part->first_place + move->target]);
        }
      else
        add_part_move (walk, part, move, gdg_moves_state (moves, i), entered);
    }
}

static void
visit_hallway (Walk *walk, guint hallway)
{
  const System *self = walk->system;
  GdgMoves *out = walk->out;

  for (guint32 i = self->first_door[hallway]; i < self->first_door[hallway + 1]; i++)
    {
      Door door = self->doors[i];

      if (door.part == GDG_OUTER)
        gdg_moves_add (out, walk->single_steps ? GDG_MOVE_GO : GDG_MOVE_LINK, door.terminal,
                       (GdgAction){ GDG_NONE, GDG_NONE }, walk->state);
      else if (out->marks[self->parts[door.part].first_place + door.terminal] != out->stamp)
        visit_part (walk, door.part, door.terminal);
    }
}

static void
walk_from (const System *self, const GdgWord *state, guint place, GdgMoves *out,
           gboolean single_steps)
{
  Walk walk = { self, state, out, g_newa (GdgWord, self->part_words), 0, single_steps };
  guint lowest = GDG_NONE;

  if (place < self->parent.alphabet->n_terminals)
    place = self->onward[place];
  if (place == GDG_NONE)
    return;
  gdg_moves_get_inner (out);
  gdg_moves_begin_marking (out, self->parent.n_places);

  if (place < self->first_part_place)
    reach_hallway (&walk, place);
  else
    visit_part (&walk, self->part_at[place], place - self->parts[self->part_at[place]].first_place);

  while (walk.n_waiting > 0)
    {
      guint hallway = out->stack[--walk.n_waiting];

      lowest = MIN (lowest, hallway);
      visit_hallway (&walk, hallway);
    }
  if (lowest != GDG_NONE)
    out->home = lowest;
}

static void
system_expand (const GdgConstruction *self, const GdgWord *state, guint place, GdgMoves *out)
{
  walk_from ((const System *) self, state, place, out, FALSE);
}

static void
system_step (const GdgConstruction *self, const GdgWord *state, guint place, GdgMoves *out)
{
  walk_from ((const System *) self, state, place, out, TRUE);
}

static guint
system_settle (const GdgConstruction *construction, const GdgWord *state, guint place)
{
  const System *self = (const System *) construction;

  if (gdg_construction_is_exit (construction, place))
    return self->onward[place];
  if (place < self->first_part_place)
    return place;

  const Part *part = &self->parts[self->part_at[place]];
  const GdgConstruction *inner = part->construction;
  GdgWord *part_state = g_newa (GdgWord, inner->n_words);

  gdg_bits_extract (part_state, state, part->first_bit, inner->n_bits);
  place = gdg_construction_settle (inner, part_state, place - part->first_place);
  return gdg_construction_is_exit (inner, place) ? self->onward[part->first_place + place]
                                                 : part->first_place + place;
}

static gboolean
system_is_finished (const GdgConstruction *construction, const GdgWord *state)
{
  const System *self = (const System *) construction;
  GdgWord *part_state = g_newa (GdgWord, self->part_words);

  for (const Part *part = self->parts; part < self->parts + self->n_parts; part++)
    {
      gdg_bits_extract (part_state, state, part->first_bit, part->construction->n_bits);
      if (!gdg_construction_is_finished (part->construction, part_state))
        return FALSE;
    }
  return TRUE;
}

static void
system_clear (GdgConstruction *construction)
{
  System *self = (System *) construction;

  for (guint i = 0; i < self->n_parts; i++)
    gdg_construction_unref (self->parts[i].construction);
  g_free (self->parts);
  g_free (self->onward);
  g_free (self->part_at);
  g_free (self->first_door);
  g_free (self->doors);
}

/* Past the places, each part has a member for each of its zones. */
static void
system_find_zones (const GdgConstruction *construction, guint *zones)
{
  const System *self = (const System *) construction;
  g_autofree guint *sets = gdg_sets_new (2 * construction->n_places);

  for (guint t = 0; t < construction->alphabet->n_terminals; t++)
    if (self->onward[t] != GDG_NONE)
      gdg_sets_join (sets, t, self->onward[t]);
  for (const Part *part = self->parts; part < self->parts + self->n_parts; part++)
    {
      const GdgAlphabet *alphabet = part->construction->alphabet;
      g_autofree guint *own = gdg_construction_find_zones (part->construction);

      for (guint t = 0; t < alphabet->n_terminals; t++)
        {
          guint place = part->first_place + t;

          gdg_sets_join (sets, place,
                         construction->n_places + part->first_place
                             + own[alphabet->terminals[t].port]);
          if (self->onward[place] != GDG_NONE)
            gdg_sets_join (sets, place, self->onward[place]);
        }
    }
  gdg_construction_number_zones (construction, sets, zones);
}

static const GdgConstructionClass system_class = { .find_zones = system_find_zones,
                                                   .expand = system_expand,
                                                   .settle = system_settle,
                                                   .step = system_step,
                                                   .is_finished = system_is_finished,
                                                   .clear = system_clear };

static const GdgAlphabet *
alphabet_at (const GdgWiring *wiring, const GdgEnd *end)
{
  return end->part == GDG_OUTER ? wiring->alphabet : wiring->parts[end->part];
}

static guint
place_of (const System *self, const GdgEnd *end, guint terminal)
{
  return (end->part == GDG_OUTER ? 0 : self->parts[end->part].first_place) + terminal;
}

static guint
push_place_of (const System *self, const GdgWiring *wiring, guint end)
{
  if (end == GDG_NONE)
    return GDG_NONE;

  const GdgEnd *at = &wiring->ends[end];
  return place_of (self, at,
                   gdg_alphabet_terminal (alphabet_at (wiring, at), at->port, GDG_MODE_PUSH));
}

/* Hallways at parts that can settle come first. The lowest hallway is a node's home, so the
 * place that such a part guesses is then usually right. */
static guint *
order_hallways (const System *self, const GdgWiring *wiring)
{
  g_autofree guint8 *listed = g_new0 (guint8, wiring->n_hallways + 1);
  guint *order = g_new0 (guint, wiring->n_hallways + 1);
  guint count = 0;

  for (int pass = 0; pass < 2; pass++)
    for (guint i = 0; i < wiring->n_ends; i++)
      {
        const GdgEnd *end = &wiring->ends[i];
        const GdgConstruction *part =
            end->part != GDG_OUTER ? self->parts[end->part].construction : NULL;
        gboolean settles = part != NULL && part->klass->settle != NULL;

        if (!listed[end->hallway] && (settles || pass == 1))
          {
            listed[end->hallway] = TRUE;
            order[count++] = end->hallway;
          }
      }
  return order;
}

static void
connect_hallways (System *self, const GdgWiring *wiring)
{
  const GdgAlphabet *alphabet = self->parent.alphabet;
  g_autofree guint *order = order_hallways (self, wiring);
  guint place = alphabet->n_terminals, n_doors = 0;

  self->first_door = g_new0 (guint32, self->first_part_place + 1);
  self->doors = g_new0 (Door, (gsize) wiring->n_ends * alphabet->n_modes + 1);
  for (guint h = 0; h < wiring->n_hallways; h++)
    for (guint mode = 0; mode < alphabet->n_modes; mode++)
      {
        if (mode == GDG_MODE_PUSH)
          continue;
        for (guint i = wiring->first_member[order[h]]; i < wiring->first_member[order[h] + 1]; i++)
          {
            const GdgEnd *end = &wiring->ends[wiring->members[i]];
            guint own_mode =
                gdg_alphabet_translate_mode (alphabet_at (wiring, end), alphabet, mode);

            if (own_mode == GDG_NONE)
              continue;

            guint terminal = gdg_alphabet_terminal (alphabet_at (wiring, end), end->port, own_mode);
            self->onward[place_of (self, end, terminal)] = place;
            self->doors[n_doors++] = (Door){ end->part, terminal };
          }
        self->first_door[++place] = n_doors;
      }

  for (guint end = 0; end < wiring->n_ends; end++)
    self->onward[push_place_of (self, wiring, end)] =
        push_place_of (self, wiring, gdg_wiring_find_receiver (wiring, end));
}

GdgConstruction *
gdg_system_new (GdgWiring *wiring, GdgConstruction *const *parts, GError **error)
{
  guint64 first_part_place = wiring->alphabet->n_terminals
                             + (guint64) wiring->n_hallways * (wiring->alphabet->n_modes - 1);
  guint64 n_bits = 0, n_places = first_part_place, n_escapes = 0;

  for (guint i = 0; i < wiring->n_parts; i++)
    {
      n_bits += parts[i]->n_bits;
      n_places += parts[i]->n_places;
      n_escapes += parts[i]->n_escapes + parts[i]->alphabet->n_ports;
    }
  if (n_bits > MAX_BITS || n_places > MAX_PLACES || n_escapes > MAX_ESCAPES)
    {
      g_set_error_literal (error, GDG_ERROR, GDG_ERROR_LIMIT,
                           _ ("The system has too many parts that must be explored in place."));
      return NULL;
    }

  System *self =
      gdg_construction_new (&system_class, sizeof (System), wiring->alphabet, (guint) n_bits);
  self->n_parts = wiring->n_parts;
  self->parts = g_new0 (Part, self->n_parts + 1);
  self->onward = g_new0 (guint32, n_places + 1);
  self->part_at = g_new0 (guint32, n_places + 1);
  self->parent.n_places = self->first_part_place = (guint) first_part_place;
  self->part_words = 1;

  for (guint i = 0, bit = 0; i < self->n_parts; bit += parts[i++]->n_bits)
    {
      self->parts[i] = (Part){ gdg_construction_ref (parts[i]), bit, self->parent.n_places,
                               self->parent.n_escapes };
      gdg_bits_insert (self->parent.start, parts[i]->start, bit, parts[i]->n_bits);
      for (guint place = 0; place < parts[i]->n_places; place++)
        self->part_at[self->parent.n_places++] = i;
      self->parent.n_escapes += parts[i]->n_escapes + parts[i]->alphabet->n_ports;
      self->parent.can_be_unfinished |= parts[i]->can_be_unfinished;
      self->part_words = MAX (self->part_words, parts[i]->n_words);
    }
  connect_hallways (self, wiring);
  return &self->parent;
}

GdgWiring *
gdg_system_wire (const char *const *ports, const GdgCargo *allowed, GdgConstruction *const *parts,
                 guint n_parts, const guint *labels)
{
  g_autofree GdgAlphabet **alphabets = g_new0 (GdgAlphabet *, n_parts + 1);

  for (guint i = 0; i < n_parts; i++)
    alphabets[i] = parts[i]->alphabet;

  GdgWiring *wiring = gdg_wiring_new (ports, alphabets, n_parts);
  gdg_wiring_join_alike (wiring, labels);
  gdg_wiring_finish (wiring, allowed);
  return wiring;
}

GdgWiring *
gdg_system_wire_within (GdgAlphabet *alphabet, GdgConstruction *const *parts, guint n_parts,
                        const guint *labels)
{
  GdgWiring *wiring =
      gdg_system_wire ((const char *const *) alphabet->ports, NULL, parts, n_parts, labels);

  /* It may have agent states, or ways to pass cargo, that none of the parts uses. */
  gdg_alphabet_unref (wiring->alphabet);
  gdg_alphabet_unref (wiring->parts[n_parts]);
  wiring->alphabet = gdg_alphabet_ref (alphabet);
  wiring->parts[n_parts] = gdg_alphabet_ref (alphabet);
  return wiring;
}

void
gdg_system_share_escapes (GdgConstruction *system, guint n_escapes)
{
  ((System *) system)->shares_escapes = TRUE;
  system->n_escapes = n_escapes;
}

guint
gdg_system_number_escape (const GdgConstruction *system, GdgSystemEscape spot)
{
  const Part *part = &((const System *) system)->parts[spot.part];

  return part->first_escape
         + (spot.inner != GDG_NONE ? spot.inner : part->construction->n_escapes + spot.port);
}

guint
gdg_system_count_parts (const GdgConstruction *system)
{
  return ((const System *) system)->n_parts;
}

const GdgConstruction *
gdg_system_get_part (const GdgConstruction *system, guint part)
{
  return ((const System *) system)->parts[part].construction;
}

GdgSystemEscape
gdg_system_locate_escape (const GdgConstruction *system, guint escape)
{
  const System *self = (const System *) system;
  guint part = self->n_parts - 1;

  while (self->parts[part].first_escape > escape)
    part--;
  escape -= self->parts[part].first_escape;

  guint n_own = self->parts[part].construction->n_escapes;
  return escape < n_own ? (GdgSystemEscape){ part, escape, GDG_NONE }
                        : (GdgSystemEscape){ part, GDG_NONE, escape - n_own };
}

guint
gdg_system_locate_terminal (const GdgConstruction *system, guint32 number, guint *terminal)
{
  const System *self = (const System *) system;

  *terminal = number - self->parts[self->part_at[number]].first_place;
  return self->part_at[number];
}

const GdgConstruction *
gdg_system_get_part_state (const GdgConstruction *system, guint part, const GdgWord *state,
                           GdgWord *part_state)
{
  const Part *at = &((const System *) system)->parts[part];

  gdg_bits_extract (part_state, state, at->first_bit, at->construction->n_bits);
  return at->construction;
}
