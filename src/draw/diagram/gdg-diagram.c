#include "draw/diagram/gdg-diagram.h"

#include "base/gdg-messages.h"
#include "document/gdg-state-style.h"

#define MAX_STATES 200
#define MAX_EDGES 260
#define MAX_LABELS 1500
#define MAX_SUCCESSORS 24
#define MAX_PREDECESSORS 6
#define MAX_STACKED_LABELS 40

static char *
name_terminal (const GdgAlphabet *alphabet, guint terminal, gboolean shows_blocks)
{
  const GdgTerminal *at = &alphabet->terminals[terminal];

  if (!shows_blocks || at->mode >= GDG_MODE_FIRST_AGENT_STATE)
    return g_strdup (at->name);
  return g_strdup_printf ("(%s, %s)", alphabet->ports[at->port],
                          at->mode == GDG_MODE_PUSH ? "■" : "□");
}

char *
gdg_diagram_label (const GdgAlphabet *alphabet, GdgTraversal traversal, gboolean both_ways)
{
  gboolean shows_blocks = gdg_alphabet_is_push (alphabet, traversal.entry)
                          || gdg_alphabet_is_push (alphabet, traversal.exit);
  g_autofree char *entry = name_terminal (alphabet, traversal.entry, shows_blocks);
  g_autofree char *exit = name_terminal (alphabet, traversal.exit, shows_blocks);
  g_autofree char *label = g_strconcat (entry, both_ways ? " ↔ " : " → ", exit, NULL);

  return gdg_text_printable (label);
}

GStrv
gdg_diagram_name_states (const GdgVerdict *verdict, const GdgItem *item, GdgView view)
{
  const GdgAutomaton *gadget = verdict->gadgets[view];
  GStrv names = g_new0 (char *, (gsize) gadget->n_states + 1);

  for (guint i = 0; i < item->states->len; i++)
    {
      const GdgStateStyle *style = item->states->pdata[i];
      guint32 state = style->name != NULL ? gdg_style_follow (gadget, style->path) : GDG_NONE;

      if (state != GDG_NONE && names[state] == NULL)
        names[state] = gdg_text_printable (style->name);
    }
  for (guint32 state = 0; state < gadget->n_states; state++)
    if (names[state] == NULL)
      names[state] = verdict->names[view] != NULL && *verdict->names[view][state] != '\0'
                         ? gdg_text_printable (verdict->names[view][state])
                         : g_strdup_printf ("%u", state);
  return names;
}

typedef struct
{
  GdgDiagram *diagram;
  const GdgVerdict *verdict;
  GdgView view;
  const GdgAutomaton *gadget;
  GStrv names;
  guint32 *shown_as; /* by state: its index in the diagram + 1 */
} Builder;

static guint
show_state (Builder *self, guint32 state)
{
  if (self->shown_as[state] == 0)
    {
      GdgDiagramState shown = { .state = state,
                                .name = g_strdup (self->names[state]),
                                .mark = gdg_verdict_get_mark (self->verdict, self->view, state) };

      g_array_append_val (self->diagram->states, shown);
      self->shown_as[state] = self->diagram->states->len;
    }
  return self->shown_as[state] - 1;
}

static void
label_clear (gpointer data)
{
  g_free (((GdgDiagramLabel *) data)->text);
}

static void
add_edge (Builder *self, guint32 from, guint32 to)
{
  const GdgAutomaton *gadget = self->gadget;
  GdgDiagramEdge edge = { .from = show_state (self, from),
                          .labels = g_array_new (FALSE, FALSE, sizeof (GdgDiagramLabel)) };

  edge.to = show_state (self, to);
  g_array_set_clear_func (edge.labels, label_clear);
  for (guint32 i = gadget->first[from]; i < gadget->first[from + 1]; i++)
    {
      GdgTraversal there = gadget->transitions[i].traversal, back = { there.exit, there.entry };

      if (gadget->transitions[i].target != to)
        continue;

      gboolean both_ways =
          there.entry != there.exit && gdg_automaton_step (gadget, from, back) == to;
      if (both_ways && there.entry > there.exit)
        continue;

      GdgDiagramLabel label = { gdg_diagram_label (gadget->alphabet, there, both_ways), i };
      g_array_append_val (edge.labels, label);
    }
  edge.is_folded = edge.labels->len > MAX_STACKED_LABELS;
  g_array_append_val (self->diagram->edges, edge);
}

static GArray *
list_successors (const GdgAutomaton *gadget, guint32 state)
{
  GArray *targets = g_array_new (FALSE, FALSE, sizeof (GdgWord));

  for (guint32 i = gadget->first[state]; i < gadget->first[state + 1]; i++)
    {
      GdgWord target = gadget->transitions[i].target;

      g_array_append_val (targets, target);
    }
  return g_array_set_size (
      targets, (guint) gdg_words_sort_unique ((GdgWord *) (gpointer) targets->data, targets->len));
}

static void
add_edges_from (Builder *self, guint32 state, guint most)
{
  g_autoptr (GArray) targets = list_successors (self->gadget, state);

  for (guint i = 0; i < MIN (targets->len, most); i++)
    add_edge (self, state, (guint32) g_array_index (targets, GdgWord, i));
  self->diagram->n_hidden_edges += targets->len - MIN (targets->len, most);
}

static void
add_edges_to (Builder *self, guint32 state)
{
  const GdgAutomaton *gadget = self->gadget;
  guint count = 0;

  for (guint32 source = 0; source < gadget->n_states; source++)
    for (guint32 i = gadget->first[source]; source != state && i < gadget->first[source + 1]; i++)
      if (gadget->transitions[i].target == state)
        {
          if (count++ < MAX_PREDECESSORS)
            add_edge (self, source, state);
          else
            self->diagram->n_hidden_edges++;
          break;
        }
}

gboolean
gdg_diagram_fits_whole (const GdgAutomaton *gadget)
{
  guint n_edges = 0;

  if (gadget->n_states > MAX_STATES || gdg_automaton_count_transitions (gadget) > MAX_LABELS)
    return FALSE;
  for (guint32 state = 0; state < gadget->n_states; state++)
    {
      g_autoptr (GArray) targets = list_successors (gadget, state);

      n_edges += targets->len;
    }
  return n_edges <= MAX_EDGES;
}

static void
apply_style (Builder *self, const GdgStateStyle *style)
{
  guint32 state = gdg_style_follow (self->gadget, style->path);

  if (state == GDG_NONE || self->shown_as[state] == 0)
    return;

  GdgDiagramState *shown = gdg_diagram_state (self->diagram, self->shown_as[state] - 1);
  if (style->is_placed[self->view] && !shown->is_placed && self->diagram->focus == GDG_NONE)
    {
      shown->is_placed = TRUE;
      shown->at = (GdgPoint){ style->at[self->view][0], style->at[self->view][1] };
    }
  for (guint i = 0; i < style->folded->len; i++)
    {
      guint32 target = gdg_style_follow (self->gadget, style->folded->pdata[i]);

      for (guint e = 0; target != GDG_NONE && e < self->diagram->edges->len; e++)
        {
          GdgDiagramEdge *edge = gdg_diagram_edge (self->diagram, e);

          edge->is_folded |=
              edge->from + 1 == self->shown_as[state] && edge->to + 1 == self->shown_as[target];
        }
    }
}

static void
state_clear (gpointer data)
{
  g_free (((GdgDiagramState *) data)->name);
}

static void
edge_clear (gpointer data)
{
  g_array_unref (((GdgDiagramEdge *) data)->labels);
}

GdgDiagram *
gdg_diagram_new (const GdgVerdict *verdict, const GdgItem *item, GdgView view, guint32 focus)
{
  GdgDiagram *self = g_new0 (GdgDiagram, 1);
  const GdgAutomaton *gadget = verdict->gadgets[view];
  g_auto (GStrv) names = gdg_diagram_name_states (verdict, item, view);
  g_autofree guint32 *shown_as = g_new0 (guint32, gadget->n_states);
  Builder builder = { self, verdict, view, gadget, names, shown_as };

  self->title = gdg_text_printable (item->name);
  self->states = g_array_new (FALSE, FALSE, sizeof (GdgDiagramState));
  self->edges = g_array_new (FALSE, FALSE, sizeof (GdgDiagramEdge));
  g_array_set_clear_func (self->states, state_clear);
  g_array_set_clear_func (self->edges, edge_clear);
  self->n_all_states = gadget->n_states;
  self->focus = focus == GDG_NONE || gdg_diagram_fits_whole (gadget)
                    ? GDG_NONE
                    : MIN (focus, gadget->n_states - 1);

  if (self->focus == GDG_NONE)
    {
      for (guint32 state = 0; state < gadget->n_states; state++)
        show_state (&builder, state);
      for (guint32 state = 0; state < gadget->n_states; state++)
        add_edges_from (&builder, state, G_MAXUINT);
    }
  else
    {
      show_state (&builder, self->focus);
      add_edges_to (&builder, self->focus);
      add_edges_from (&builder, self->focus, MAX_SUCCESSORS);
    }
  for (guint i = 0; i < item->states->len; i++)
    apply_style (&builder, item->states->pdata[i]);
  return self;
}

void
gdg_diagram_free (GdgDiagram *self)
{
  g_free (self->title);
  g_array_unref (self->states);
  g_array_unref (self->edges);
  gdg_network_clear (&self->network);
  g_free (self);
}

static gboolean
have_same_labels (const GdgDiagramEdge *one, const GdgDiagramEdge *other)
{
  for (guint i = 0; i < MIN (one->labels->len, other->labels->len); i++)
    if (!g_str_equal (gdg_diagram_edge_label (one, i)->text,
                      gdg_diagram_edge_label (other, i)->text))
      return FALSE;
  return one->labels->len == other->labels->len;
}

/* Edges with the same labels share a star, and stars are numbered only if they differ. */
char *
gdg_diagram_get_star (const GdgDiagram *self, guint edge)
{
  g_autoptr (GPtrArray) distinct = g_ptr_array_new ();
  guint number = 0;

  if (!gdg_diagram_edge (self, edge)->is_folded)
    return NULL;
  for (guint i = 0; i < self->edges->len; i++)
    if (gdg_diagram_edge (self, i)->is_folded
        && !g_ptr_array_find_with_equal_func (distinct, gdg_diagram_edge (self, i),
                                              (GEqualFunc) have_same_labels, NULL))
      g_ptr_array_add (distinct, gdg_diagram_edge (self, i));
  g_ptr_array_find_with_equal_func (distinct, gdg_diagram_edge (self, edge),
                                    (GEqualFunc) have_same_labels, &number);
  return distinct->len > 1 ? g_strdup_printf ("★%u", number + 1) : g_strdup ("★");
}

GdgStateMark
gdg_diagram_get_edge_mark (const GdgDiagram *self, guint edge)
{
  GdgStateMark mark = gdg_diagram_state (self, gdg_diagram_edge (self, edge)->to)->mark;

  return mark != GDG_STATE_PLAIN
             ? mark
             : gdg_diagram_state (self, gdg_diagram_edge (self, edge)->from)->mark;
}
