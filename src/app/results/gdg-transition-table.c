/* Every transition of the gadget, however large it is. Searching is done on a thread, and rows
 * are made only as they scroll into view. */
#include "app/results/gdg-results.h"

#include "app/widgets/gdg-widget-helpers.h"
#include "app/workspace/gdg-job.h"
#include "base/gdg-names.h"
#include "draw/diagram/gdg-labels.h"
#include "draw/diagram/gdg-marks.h"

#include <glib/gi18n.h>

typedef struct
{
  GdgVerdict *verdict;
  GdgItem *item;
  GdgView view;
  char *query;

  GStrv names;
  GArray *matches; /* indices of transitions */
} Search;

struct _GdgTransitionTable
{
  GdgPane parent;
  GtkWidget *entry;
  GtkLabel *count;
  GtkListView *list;
  GdgIndexList *rows;
  Search *wanted, *shown;
  GdgJob job;
};

G_DEFINE_FINAL_TYPE (GdgTransitionTable, gdg_transition_table, GDG_TYPE_PANE)

static void
search_clear (gpointer data)
{
  Search *search = data;

  gdg_verdict_unref (search->verdict);
  gdg_item_unref (search->item);
  g_free (search->query);
  g_strfreev (search->names);
  g_clear_pointer (&search->matches, g_array_unref);
}

static void
search_unref (gpointer search)
{
  g_atomic_rc_box_release_full (search, search_clear);
}

static char *
describe_state (const Search *search, guint32 state)
{
  GdgStanding standing = gdg_standing_find (search->verdict, search->view, state);

  return standing == GDG_STANDING_PLAIN
             ? g_strdup (search->names[state])
             : g_strdup_printf ("%s (%s)", search->names[state], gdg_standing_get_name (standing));
}

static gboolean
is_word (const char *word, const char *text)
{
  return g_ascii_strcasecmp (word, text) == 0;
}

/* A word is a state, a terminal or a mark; "A>B" is a traversal, and "A>" or ">B" half of one. */
static gboolean
word_matches (const Search *search, const char *word, guint32 source,
              const GdgTransition *transition)
{
  const GdgTerminal *terminals = search->verdict->gadgets[search->view]->alphabet->terminals;
  const char *entry = terminals[transition->traversal.entry].name,
             *exit = terminals[transition->traversal.exit].name, *arrow = strchr (word, '>');

  if (arrow != NULL
      && (arrow == word
          || (strlen (entry) == (gsize) (arrow - word)
              && g_ascii_strncasecmp (word, entry, strlen (entry)) == 0))
      && (arrow[1] == '\0' || is_word (arrow + 1, exit)))
    return TRUE;
  if (is_word (word, entry) || is_word (word, exit)
      || is_word (word, gdg_standing_get_name (
                            gdg_standing_find (search->verdict, search->view, transition->target))))
    return TRUE;
  if (g_ascii_isdigit (*word))
    return is_word (word, search->names[source])
           || is_word (word, search->names[transition->target]);
  return strlen (word) > 1
         && (strstr (search->names[source], word) != NULL
             || strstr (search->names[transition->target], word) != NULL);
}

static gpointer
search_in_thread (gpointer input, GdgRun *run, GError **error)
{
  Search *search = input;
  const GdgAutomaton *gadget = search->verdict->gadgets[search->view];
  g_autoptr (GRegex) arrow = g_regex_new ("\\s*(->|→|>)\\s*", 0, 0, NULL);
  g_autofree char *query = g_regex_replace_literal (arrow, search->query, -1, 0, ">", 0, NULL);
  g_auto (GStrv) words = g_strsplit_set (query, " ,", -1);

  search->names = gdg_diagram_name_states (search->verdict, search->item, search->view);
  search->matches = g_array_new (FALSE, FALSE, sizeof (guint32));
  for (guint32 state = 0; state < gadget->n_states && gdg_run_tick (run, state); state++)
    {
      g_autoptr (GArray) transitions = gdg_labels_list_transitions (gadget, state);

      for (guint at = 0; at < transitions->len; at++)
        {
          guint32 i = g_array_index (transitions, guint32, at);
          GStrv word = words;

          while (
              *word != NULL
              && (**word == '\0' || word_matches (search, *word, state, &gadget->transitions[i])))
            word++;
          if (*word == NULL)
            g_array_append_val (search->matches, i);
        }
    }
  return NULL;
}

static void
show_search (GdgTransitionTable *self, Search *search)
{
  guint count = search != NULL ? search->matches->len : 0;
  g_autofree char *text =
      search != NULL ? g_strdup_printf (
          _ ("%u of %u"), count,
          gdg_automaton_count_transitions (search->verdict->gadgets[search->view]))
                     : NULL;

  gdg_index_list_reset (self->rows, 0);
  g_clear_pointer (&self->shown, search_unref);
  self->shown = search != NULL ? g_atomic_rc_box_acquire (search) : NULL;
  gdg_index_list_reset (self->rows, count);
  gtk_label_set_text (self->count, text);
}

static void
searched (gpointer owner, gpointer search, gpointer result, const GError *error)
{
  show_search (owner, search);
}

static void
detach (GdgPane *pane)
{
  GdgTransitionTable *self = GDG_TRANSITION_TABLE (pane);

  gdg_job_cancel (&self->job);
  g_clear_pointer (&self->wanted, search_unref);
  show_search (self, NULL);
}

static void
refresh (GdgPane *pane)
{
  static const GdgJobKind kind = { search_in_thread, searched, search_unref, NULL };
  GdgTransitionTable *self = GDG_TRANSITION_TABLE (pane);
  GdgVerdict *verdict = gtk_widget_get_mapped (GTK_WIDGET (self)) && gdg_pane_unit (self) != NULL
                            ? gdg_workspace_get_verdict (gdg_pane_workspace (self))
                            : NULL;

  if (verdict == NULL || verdict->gadgets[GDG_VIEW_WHOLE] == NULL)
    {
      detach (pane);
      return;
    }

  g_autofree char *query = gdg_name_normalize (gtk_editable_get_text (GTK_EDITABLE (self->entry)));
  Search next = { verdict, (GdgItem *) gdg_pane_unit (self)->item,
                  gdg_workspace_get_view (gdg_pane_workspace (self)), query };
  const Search *last = self->wanted;
  if (last != NULL && last->verdict == next.verdict && last->item == next.item
      && last->view == next.view && g_str_equal (last->query, next.query))
    return;

  detach (pane);
  next = (Search){ gdg_verdict_ref (next.verdict), gdg_item_ref (next.item), next.view,
                   g_strdup (next.query) };
  self->wanted = g_atomic_rc_box_dup (sizeof next, &next);
  gdg_job_start (&self->job, &kind, self, g_atomic_rc_box_acquire (self->wanted),
                 GDG_WINDOW_MEMORY);
}

static void
set_up_row (GdgTransitionTable *self, GtkListItem *item)
{
  GtkWidget *row =
      g_object_new (GTK_TYPE_BOX, "homogeneous", TRUE, "margin-start", 12, "margin-end", 12, NULL);

  for (int column = 0; column < 3; column++)
    gtk_box_append (GTK_BOX (row), g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize",
                                                 PANGO_ELLIPSIZE_END, NULL));
  gtk_list_item_set_child (item, row);
}

static void
bind_row (GdgTransitionTable *self, GtkListItem *item)
{
  const Search *search = self->shown;
  const GdgAutomaton *gadget = search->verdict->gadgets[search->view];
  guint32 index = g_array_index (search->matches, guint32, gtk_list_item_get_position (item));
  char *cells[] = { describe_state (search, gdg_automaton_find_source (gadget, index)),
                    gdg_diagram_label (gadget->alphabet, gadget->transitions[index].traversal,
                                       FALSE),
                    describe_state (search, gadget->transitions[index].target) };
  GtkWidget *label = gtk_widget_get_first_child (gtk_list_item_get_child (item));

  for (gsize column = 0; column < G_N_ELEMENTS (cells);
       column++, label = gtk_widget_get_next_sibling (label))
    {
      gtk_label_set_text (GTK_LABEL (label), cells[column]);
      g_free (cells[column]);
    }
}

static void
row_activated (GdgTransitionTable *self, guint position)
{
  const Search *search = self->shown;

  gdg_workspace_watch (
      gdg_pane_workspace (self),
      gdg_cue_new_for_transition (search->verdict, search->view,
                                  g_array_index (search->matches, guint32, position)));
}

static void
gdg_transition_table_class_init (GdgTransitionTableClass *klass)
{
  GdgPaneClass *pane_class = GDG_PANE_CLASS (klass);

  pane_class->changed = pane_class->verdicts_updated = pane_class->inspect = refresh;
  pane_class->detach = detach;
  GDG_USE_TEMPLATE (klass, "gdg-transition-table.ui", GdgTransitionTable, entry, count, list);
  GDG_BIND_CALLBACKS (klass, refresh, set_up_row, bind_row, row_activated);
}

static void
gdg_transition_table_init (GdgTransitionTable *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->rows = gdg_index_list_attach (self->list);
  g_signal_connect_after (self, "map", G_CALLBACK (refresh), NULL);
}
