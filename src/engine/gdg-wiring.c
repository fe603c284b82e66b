#include "engine/gdg-wiring.h"

#include "base/gdg-union-find.h"

static GdgAlphabet *
unite_alphabets (const char *const *ports, GdgAlphabet *const *parts, guint n_parts)
{
  g_autoptr (GPtrArray) agent_states = g_ptr_array_new ();

  for (guint part = 0; part < n_parts; part++)
    for (GStrv name = parts[part]->agent_states; *name != NULL; name++)
      g_ptr_array_add (agent_states, *name);
  g_ptr_array_add (agent_states, NULL);
  return gdg_alphabet_new (ports, (const char *const *) agent_states->pdata);
}

GdgWiring *
gdg_wiring_new (const char *const *ports, GdgAlphabet *const *parts, guint n_parts)
{
  GdgWiring *self = g_new0 (GdgWiring, 1);

  self->alphabet = unite_alphabets (ports, parts, n_parts);
  self->n_parts = n_parts;
  self->parts = g_new0 (GdgAlphabet *, n_parts + 1);
  self->first_end = g_new0 (guint, n_parts + 2);
  for (guint part = 0; part <= n_parts; part++)
    {
      self->parts[part] = gdg_alphabet_ref (part < n_parts ? parts[part] : self->alphabet);
      self->first_end[part + 1] = self->first_end[part] + self->parts[part]->n_ports;
    }
  self->n_ends = self->first_end[n_parts + 1];

  /* Until the wiring is finished, `members` holds the sets of ends that are joined. */
  self->members = gdg_sets_new (self->n_ends);
  self->ends = g_new0 (GdgEnd, self->n_ends + 1);
  for (guint part = 0; part <= n_parts; part++)
    for (guint end = self->first_end[part]; end < self->first_end[part + 1]; end++)
      self->ends[end] = (GdgEnd){ part < n_parts ? part : GDG_OUTER, end - self->first_end[part] };
  return self;
}

void
gdg_wiring_join (GdgWiring *self, guint end, guint other)
{
  gdg_sets_join (self->members, end, other);
}

void
gdg_wiring_join_alike (GdgWiring *self, const guint *labels)
{
  g_autoptr (GHashTable) first_ends = g_hash_table_new (NULL, NULL);

  for (guint end = 0; end < self->n_ends; end++)
    {
      gpointer first;

      if (g_hash_table_lookup_extended (first_ends, GUINT_TO_POINTER (labels[end]), NULL, &first))
        gdg_wiring_join (self, GPOINTER_TO_UINT (first), end);
      else
        g_hash_table_insert (first_ends, GUINT_TO_POINTER (labels[end]), GUINT_TO_POINTER (end));
    }
}

guint
gdg_wiring_find_opposite (const GdgWiring *self, guint end)
{
  guint hallway = self->ends[end].hallway;
  const guint *members = self->members + self->first_member[hallway];

  if (gdg_wiring_count_members (self, hallway) != 2)
    return GDG_NONE;
  return members[0] == end ? members[1] : members[0];
}

static GdgCargo
cargo_at (const GdgWiring *self, guint end)
{
  const GdgEnd *at = &self->ends[end];

  return (at->part == GDG_OUTER ? self->alphabet : self->parts[at->part])->cargo[at->port];
}

void
gdg_wiring_finish (GdgWiring *self, const GdgCargo *allowed)
{
  self->first_member = g_new0 (guint, self->n_ends + 2);

  /* A parent comes before its children, so it has its final number by then. */
  for (guint end = 0; end < self->n_ends; end++)
    {
      guint parent = self->members[end];

      self->ends[end].hallway = parent == end ? self->n_hallways++ : self->ends[parent].hallway;
      self->first_member[self->ends[end].hallway + 2]++;
    }
  for (guint hallway = 0; hallway < self->n_hallways; hallway++)
    self->first_member[hallway + 2] += self->first_member[hallway + 1];
  for (guint end = 0; end < self->n_ends; end++)
    self->members[self->first_member[self->ends[end].hallway + 1]++] = end;

  for (guint port = 0; port < self->alphabet->n_ports; port++)
    {
      guint inner = gdg_wiring_find_opposite (self, gdg_wiring_end (self, GDG_OUTER, port));

      if (inner != GDG_NONE && self->ends[inner].part != GDG_OUTER)
        self->alphabet->cargo[port] =
            cargo_at (self, inner) & (allowed != NULL ? allowed[port] : GDG_CARGO_BOTH);
    }
}

void
gdg_wiring_free (GdgWiring *self)
{
  for (guint part = 0; part <= self->n_parts; part++)
    gdg_alphabet_unref (self->parts[part]);
  gdg_alphabet_unref (self->alphabet);
  g_free (self->parts);
  g_free (self->ends);
  g_free (self->first_end);
  g_free (self->members);
  g_free (self->first_member);
  g_free (self);
}

/* What goes out of the system goes into its outer port, so there the two ways change places. */
static gboolean
passes (const GdgWiring *self, guint end, GdgCargo way)
{
  return (cargo_at (self, end) & (self->ends[end].part == GDG_OUTER ? way ^ GDG_CARGO_BOTH : way))
         != 0;
}

guint
gdg_wiring_find_receiver (const GdgWiring *self, guint end)
{
  guint opposite = gdg_wiring_find_opposite (self, end);

  return opposite != GDG_NONE && passes (self, end, GDG_CARGO_OUT)
                 && passes (self, opposite, GDG_CARGO_IN)
             ? opposite
             : GDG_NONE;
}

gboolean
gdg_wiring_carries_cargo (const GdgWiring *self, guint hallway)
{
  for (guint i = self->first_member[hallway]; i < self->first_member[hallway + 1]; i++)
    if (gdg_wiring_find_receiver (self, self->members[i]) != GDG_NONE)
      return TRUE;
  return FALSE;
}
