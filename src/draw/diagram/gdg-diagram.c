#include "draw/diagram/gdg-diagram.h"

#include "base/gdg-messages.h"
#include "document/gdg-state-style.h"

#define MAX_STATES 200
#define MAX_EDGES 260
#define MAX_LABELS 1500
#define MAX_SUCCESSORS 24
#define MAX_PREDECESSORS 6
#define MAX_STACKED_LABELS 40
#define MAX_LABEL_ROWS 8
#define MAX_LABEL_COLUMNS 4

typedef struct
{
  GdgDiagram *diagram;
  const GdgVerdict *verdict;
  GdgView view;
  const GdgAutomaton *gadget;
  GStrv names;
} Builder;

static guint
show_state (Builder *self, guint32 state)
{
  GdgDiagramState shown = { .state = state,
                            .name = g_strdup (self->names[state]),
                            .mark = gdg_standing_find (self->verdict, self->view, state) };

  g_array_append_val (self->diagram->states, shown);
  return self->diagram->states->len - 1;
}

static void
label_clear (gpointer data)
{
  g_free (((GdgDiagramLabel *) data)->text);
}

/* In a neighbourhood, each edge has a neighbour of its own. */
static guint
place_of (Builder *self, guint32 state)
{
  if (self->diagram->focus == GDG_NONE)
    return state;
  return state == self->diagram->focus ? 0 : show_state (self, state);
}

/* @transitions are those of @from. */
static void
add_edge (Builder *self, guint32 from, guint32 to, const GArray *transitions)
{
  const GdgAutomaton *gadget = self->gadget;
  GdgDiagramEdge edge = { .from = place_of (self, from),
                          .labels = g_array_new (FALSE, FALSE, sizeof (GdgDiagramLabel)) };

  edge.to = place_of (self, to);
  g_array_set_clear_func (edge.labels, label_clear);
  for (guint i = 0; i < transitions->len; i++)
    {
      guint32 index = g_array_index (transitions, guint32, i);

      if (gadget->transitions[index].target != to)
        continue;

      GdgDiagramLabel label = { gdg_diagram_label (gadget->alphabet,
                                                   gadget->transitions[index].traversal,
                                                   gdg_labels_goes_both_ways (gadget, from, index)),
                                index };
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
  g_autoptr (GArray) transitions = gdg_labels_list_merged (self->gadget, state);

  for (guint i = 0; i < MIN (targets->len, most); i++)
    add_edge (self, state, (guint32) g_array_index (targets, GdgWord, i), transitions);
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
            {
              g_autoptr (GArray) transitions = gdg_labels_list_merged (gadget, source);

              add_edge (self, source, state, transitions);
            }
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

  if (state == GDG_NONE)
    return;
  if (style->is_placed[self->view] && self->diagram->focus == GDG_NONE
      && !gdg_diagram_state (self->diagram, state)->is_placed)
    {
      GdgDiagramState *shown = gdg_diagram_state (self->diagram, state);

      shown->is_placed = TRUE;
      shown->at = (GdgPoint){ style->at[self->view][0], style->at[self->view][1] };
    }
  for (guint i = 0; i < style->folded->len; i++)
    {
      guint32 target = gdg_style_follow (self->gadget, style->folded->pdata[i]);

      for (guint e = 0; target != GDG_NONE && e < self->diagram->edges->len; e++)
        {
          GdgDiagramEdge *edge = gdg_diagram_edge (self->diagram, e);

          edge->is_folded |= gdg_diagram_state (self->diagram, edge->from)->state == state
                             && gdg_diagram_state (self->diagram, edge->to)->state == target;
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
  Builder builder = { self, verdict, view, gadget, names };

  self->title = gdg_text_printable (item->name);
  self->states = g_array_new (FALSE, FALSE, sizeof (GdgDiagramState));
  self->edges = g_array_new (FALSE, FALSE, sizeof (GdgDiagramEdge));
  g_array_set_clear_func (self->states, state_clear);
  g_array_set_clear_func (self->edges, edge_clear);
  self->n_all_states = gadget->n_states;
  self->focus = focus == GDG_NONE ? GDG_NONE : MIN (focus, gadget->n_states - 1);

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

guint
gdg_diagram_count_label_rows (const GdgDiagram *self, guint edge)
{
  guint count = gdg_diagram_edge (self, edge)->labels->len;
  guint columns = MIN ((count + MAX_LABEL_ROWS - 1) / MAX_LABEL_ROWS, MAX_LABEL_COLUMNS);

  return gdg_diagram_edge (self, edge)->is_folded ? 1 : (count + columns - 1) / columns;
}

GdgStanding
gdg_diagram_get_edge_mark (const GdgDiagram *self, guint edge)
{
  const GdgDiagramEdge *shown = gdg_diagram_edge (self, edge);
  GdgStanding mark = gdg_standing_for_edges (gdg_diagram_state (self, shown->to)->mark);

  return mark != GDG_STANDING_PLAIN
             ? mark
             : gdg_standing_for_edges (gdg_diagram_state (self, shown->from)->mark);
}
