#include "draw/film/gdg-part-states.h"

#include "draw/diagram/gdg-diagram.h"

#include <glib/gi18n.h>

struct GdgPartStates
{
  const GdgTrace *trace;
  GdgPartLook *at_start; /* by part */
  GdgPartLook *after;    /* by hop */
  GStringChunk *names;
};

typedef struct
{
  GdgVerdict *verdict;
  GStrv names;
} Gadget;

static void
gadget_free (gpointer data)
{
  Gadget *gadget = data;

  g_clear_pointer (&gadget->verdict, gdg_verdict_unref);
  g_strfreev (gadget->names);
  g_free (gadget);
}

/* A construction that takes blocks in may be huge alone, so it goes without. Judging a claim gives
 * the states the names that they have in the specification. */
static Gadget *
gadget_new (GdgModel *model, const GdgUnit *unit, GdgCache *cache, GdgRun *run)
{
  Gadget *gadget = g_new0 (Gadget, 1);

  if (gdg_unit_get_table (unit) == NULL && unit->spec == NULL
      && gdg_alphabet_takes_cargo (unit->alphabet))
    return gadget;
  gadget->verdict = unit->spec != NULL ? gdg_verify_one (model, unit, cache, run)
                                       : gdg_verdict_new_gadget_only (model, unit, cache, run);
  if (gadget->verdict->gadgets[GDG_VIEW_WHOLE] != NULL)
    gadget->names = gdg_diagram_name_states (gadget->verdict, unit->item, GDG_VIEW_WHOLE);
  return gadget;
}

static GdgPartLook
look_in_state (GdgPartStates *self, const Gadget *gadget, guint32 state, guint32 start)
{
  if (state == GDG_NONE)
    return (GdgPartLook){ NULL };

  const char *name = gadget->names[state];
  GdgStanding mark = gdg_standing_find (gadget->verdict, GDG_VIEW_WHOLE, state);
  g_autofree char *numbered = g_strdup_printf (_ ("state %s"), name);

  if (name[strspn (name, "0123456789")] == '\0')
    name = gdg_standing_for_edges (mark) != GDG_STANDING_PLAIN ? gdg_standing_get_name (mark)
                                                               : numbered;
  return (GdgPartLook){ .state = g_string_chunk_insert_const (self->names, name),
                        .mark = mark,
                        .has_changed = state != start };
}

static void
follow_gadget (GdgPartStates *self, guint part, const Gadget *gadget)
{
  const GArray *hops = self->trace->hops;
  const GdgAutomaton *automaton = gadget->verdict->gadgets[GDG_VIEW_WHOLE];
  guint32 state = 0;

  self->at_start[part] = look_in_state (self, gadget, 0, 0);
  for (guint i = 0; i < hops->len && state != GDG_NONE; i++)
    if (g_array_index (hops, GdgHop, i).part == part)
      {
        state = gdg_automaton_step (automaton, state, g_array_index (hops, GdgHop, i).through);
        self->after[i] = look_in_state (self, gadget, state, 0);
      }
}

/* With no gadget to name a state in, it tells how many blocks the part has gained or lost. */
static void
count_blocks (GdgPartStates *self, guint part)
{
  const GdgAlphabet *alphabet = self->trace->unit->parts[part]->alphabet;
  int gained = 0;

  self->at_start[part].state = _ ("unused");
  for (guint i = 0; i < self->trace->hops->len; i++)
    {
      const GdgHop *hop = &g_array_index (self->trace->hops, GdgHop, i);

      if (hop->part != part)
        continue;
      gained += gdg_alphabet_is_push (alphabet, hop->through.entry)
                - gdg_alphabet_is_push (alphabet, hop->through.exit);

      g_autofree char *count =
          g_strdup_printf (gained > 0 ? _ ("%d ■ in") : _ ("%d ■ out"), ABS (gained));
      self->after[i] = (GdgPartLook){ .state = g_string_chunk_insert_const (
                                          self->names, gained != 0 ? count : _ ("used")),
                                      .has_changed = TRUE };
    }
}

GdgPartStates *
gdg_part_states_new (const GdgTrace *trace, const GdgSchematic *schematic, GdgCache *cache,
                     GdgRun *run)
{
  GdgPartStates *self = g_new0 (GdgPartStates, 1);
  g_autoptr (GHashTable) gadgets = g_hash_table_new_full (NULL, NULL, NULL, gadget_free);

  *self = (GdgPartStates){ trace, g_new0 (GdgPartLook, trace->unit->n_parts + 1),
                           g_new0 (GdgPartLook, trace->hops->len + 1), g_string_chunk_new (256) };
  for (guint part = 0; part < trace->unit->n_parts; part++)
    {
      const GdgUnit *unit = trace->unit->parts[part];
      Gadget *gadget = g_hash_table_lookup (gadgets, unit);

      if (schematic->parts[part].shows_grid)
        continue;
      if (gadget == NULL)
        {
          gadget = gadget_new (trace->model, unit, cache, run);
          g_hash_table_insert (gadgets, (gpointer) unit, gadget);
        }
      if (gadget->names != NULL)
        follow_gadget (self, part, gadget);
      else
        count_blocks (self, part);
    }
  return self;
}

void
gdg_part_states_free (GdgPartStates *self)
{
  g_free (self->at_start);
  g_free (self->after);
  g_string_chunk_free (self->names);
  g_free (self);
}

void
gdg_part_states_get (const GdgPartStates *self, guint n_hops, GdgPartLook *looks)
{
  memcpy (looks, self->at_start, self->trace->unit->n_parts * sizeof (GdgPartLook));
  for (guint i = 0; i < n_hops; i++)
    looks[g_array_index (self->trace->hops, GdgHop, i).part] = self->after[i];
}
