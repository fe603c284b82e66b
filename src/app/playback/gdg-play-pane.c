/* Playing a grid by hand. The play has its own copy of the grid, so the design cannot change. */
#include "app/playback/gdg-playback.h"

#include "app/widgets/gdg-canvas.h"
#include "draw/diagram/gdg-caption.h"
#include "draw/grid/gdg-map.h"

#include "grid/gdg-step-text.h"
#include "grid/script/gdg-script.h"

#include <glib/gi18n.h>

/* A scripted move is made while the window waits. PuzzleScript would need minutes for this much. */
static const GdgLimits move_limits = { .threads = 1, .timeout_seconds = 1 };

struct _GdgPlayPane
{
  GdgPane parent;
  GdgCanvas *canvas;
  GtkWidget *after_entrances; /* in the toolbar, which starts with a button for each */
  GtkLabel *status, *traversals;
  GdgPlay *play;
  GArray *turns; /* the number of moments before each of the user's moves */
  gboolean is_level;
};

G_DEFINE_FINAL_TYPE (GdgPlayPane, gdg_play_pane, GDG_TYPE_PANE)

/* An agent that has just walked out is shown on its port, and can step straight back in. */
static guint
find_last_port (GdgPlayPane *self)
{
  const GdgMoment *now = gdg_play_now (self->play);

  return now->agent == GDG_NONE && self->play->moments->len > 1 && !now->is_step
             ? gdg_play_find_port (self->play, now[-1].agent)
             : GDG_NONE;
}

static gboolean
has_move (GdgPlayPane *self, char move)
{
  return self->play->grid->script != NULL
         && strchr (gdg_script_get_moves (self->play->grid->script), move) != NULL;
}

static const char *
describe_scripted_keys (GdgPlayPane *self)
{
  if (has_move (self, '.'))
    return has_move (self, 'X') ? _ ("Arrow keys move, Space acts, and the full stop waits.")
                                : _ ("Arrow keys move, and the full stop waits.");
  return has_move (self, 'X') ? _ ("Arrow keys move, and Space acts.")
                              : _ ("Move with the arrow keys.");
}

static const char *
describe_situation (GdgPlayPane *self)
{
  if (gdg_play_now (self->play)->agent == GDG_NONE)
    return self->play->alphabet->n_ports > 0 ? _ ("Click a port, or type its letter, to enter.")
                                             : _ ("Give the grid a port or a start to play it.");
  if (self->is_level && gdg_play_is_won (self->play))
    return self->play->grid->script != NULL ? _ ("You have won.")
                                            : _ ("You have reached the goal.");
  if (self->play->grid->script != NULL)
    return describe_scripted_keys (self);
  return self->play->grid->rules.game->count_choices != NULL
             ? _ ("Arrow keys move. Shift pulls all that it can, and Ctrl one block.")
             : _ ("Move with the arrow keys.");
}

static void
show (GdgPlayPane *self)
{
  const GdgPlay *play = self->play;
  g_autofree char *sequence = gdg_caption_sequence (play->alphabet, play->traversals);
  g_autofree char *text =
      self->is_level
          ? g_strdup_printf (_ ("Steps: %u"), self->turns->len)
          : g_strdup_printf (_ ("Traversals: %s"), *sequence != '\0' ? sequence : _ ("none yet"));

  gdg_canvas_take_scene (
      self->canvas,
      gdg_map_draw_moment (play, gdg_grid_item (gdg_pane_unit (self)->item)->regions,
                           play->moments->len - (find_last_port (self) != GDG_NONE ? 2 : 1)));
  gtk_label_set_text (self->traversals, text);
  gtk_label_set_text (self->status, describe_situation (self));
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "play.undo", self->turns->len > 0);
  gdg_workspace_follow (gdg_pane_workspace (self), self->is_level ? NULL : play->traversals);
}

/* Keeps a move that began at @n_before moments, or takes it all back and says why. */
static void
finish_turn (GdgPlayPane *self, guint n_before, const char *refusal)
{
  if (refusal == NULL)
    g_array_append_val (self->turns, n_before);
  else
    gdg_play_rewind (self->play, n_before);
  show (self);
  if (refusal != NULL)
    gtk_label_set_text (self->status, refusal);
}

static void
enter (GdgPlayPane *self, guint terminal)
{
  guint n_before = self->play->moments->len;

  gdg_play_leave (self->play);
  if (gdg_play_now (self->play)->agent != GDG_NONE)
    finish_turn (self, n_before, _ ("Leave by a port first, or undo."));
  else
    finish_turn (self, n_before,
                 gdg_play_enter (self->play, terminal) ? NULL
                                                       : _ ("There is no room for a block."));
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
}

static const char *
describe_refusal (const GdgPlay *play, GdgPlayOutcome outcome)
{
  gboolean is_scripted = play->grid->script != NULL;

  if (outcome == GDG_PLAY_REFUSED)
    return is_scripted ? _ ("That move changes nothing.") : _ ("That way is blocked.");
  if (outcome == GDG_PLAY_ESCAPE)
    return is_scripted ? _ ("That would change the cell of a port.")
                       : _ ("That would push a block into the hallway.");
  return outcome == GDG_PLAY_FAILED ? play->failure->message : NULL;
}

/* An agent on the port that it has just left by goes back in as it came out. */
static void
step (GdgPlayPane *self, GdgStep wanted)
{
  GdgPlay *play = self->play;
  guint n_before = play->moments->len;
  g_autoptr (GdgRun) run = gdg_run_new (&move_limits, NULL);

  if (find_last_port (self) != GDG_NONE)
    gdg_play_enter (play,
                    g_array_index (play->traversals, GdgTraversal, play->traversals->len - 1).exit);
  if (gdg_play_now (play)->agent == GDG_NONE
      || (play->grid->script != NULL && gdg_play_is_won (play)))
    return;
  if (wanted.choice < GDG_CHOICE_ACTION)
    wanted.choice = MIN (wanted.choice, gdg_play_count_choices (play, wanted.direction));

  play->run = run;
  GdgPlayOutcome outcome = gdg_play_step (play, wanted);
  play->run = NULL;
  if (outcome == GDG_PLAY_MOVED && (!self->is_level || play->grid->script == NULL))
    gdg_play_leave (play);
  finish_turn (self, n_before, describe_refusal (play, outcome));
}

static gboolean
enter_by_name (GdgPlayPane *self, const char *name)
{
  guint terminal = gdg_alphabet_find_terminal (self->play->alphabet, name);

  if (terminal != GDG_NONE)
    enter (self, terminal);
  return terminal != GDG_NONE;
}

/* X is the action key in PuzzleScript, unless a port has that name. */
static gboolean
character_typed (GdgPlayPane *self, gunichar typed)
{
  char name[] = { (char) (typed < 0x80 ? g_ascii_toupper ((char) typed) : '\0'), '\0' };
  char move = (char) (typed == ' ' ? 'X' : name[0]);

  if (enter_by_name (self, name))
    return TRUE;
  if ((move != 'X' && move != '.') || !has_move (self, move))
    return FALSE;
  step (self, gdg_step_from_letter (move));
  return TRUE;
}

static gboolean
key (gpointer owner, guint keyval, GdkModifierType modifiers)
{
  GdgPlayPane *self = owner;
  GdgDirection direction;

  if (self->play == NULL)
    return FALSE;
  if (!gdg_key_get_direction (keyval, &direction))
    return (modifiers & ~GDK_SHIFT_MASK) == 0
           && character_typed (self, gdk_keyval_to_unicode (keyval));
  step (self, (GdgStep){ direction, modifiers == GDK_SHIFT_MASK
                                        ? GDG_CHOICE_ACTION - 1
                                        : (guint) (modifiers == GDK_CONTROL_MASK) });
  return TRUE;
}

static void
click (gpointer owner, GdgPoint point, guint button, int count)
{
  const GdgGrid *grid = ((GdgPlayPane *) owner)->play->grid;
  GdgCell cell = gdg_cell_at (point);

  if (gdg_grid_contains (grid, cell) && gdg_tile_is_port (gdg_grid_tile (grid, cell)))
    enter_by_name (owner, gdg_grid_get_port_name (grid, gdg_grid_tile (grid, cell)));
}

static void
enter_action (GtkWidget *widget, const char *name, GVariant *terminal)
{
  enter (GDG_PLAY_PANE (widget), g_variant_get_uint32 (terminal));
}

static void
rewind_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  GdgPlayPane *self = GDG_PLAY_PANE (widget);

  if (self->play == NULL || self->turns->len == 0)
    return;

  guint kept = g_str_equal (name, "play.undo") ? self->turns->len - 1 : 0;
  gdg_play_rewind (self->play, g_array_index (self->turns, guint, kept));
  g_array_set_size (self->turns, kept);
  show (self);
}

static void
detach (GdgPane *pane)
{
  g_clear_pointer (&GDG_PLAY_PANE (pane)->play, gdg_play_free);
  g_clear_pointer (&GDG_PLAY_PANE (pane)->turns, g_array_unref);
}

gboolean
gdg_play_pane_start (GdgPlayPane *self, GError **error)
{
  const GdgGrid *grid = gdg_unit_get_grid (gdg_pane_unit (self));
  gboolean is_level = grid->klass->has_agent (grid);
  g_autoptr (GdgRun) run = gdg_run_new (&move_limits, NULL);
  GdgPlay *play = gdg_play_new (grid, is_level, run, error);

  if (play == NULL)
    return FALSE;
  detach (GDG_PANE (self));
  self->is_level = is_level;
  self->play = play;
  self->play->run = NULL;
  self->turns = g_array_new (FALSE, FALSE, sizeof (guint));
  while (gtk_widget_get_prev_sibling (self->after_entrances) != NULL)
    gtk_widget_unparent (gtk_widget_get_prev_sibling (self->after_entrances));
  for (guint terminal = 0; !self->is_level && terminal < play->alphabet->n_terminals; terminal++)
    {
      gboolean pushes = gdg_alphabet_is_push (play->alphabet, terminal);
      g_autofree char *label =
          pushes ? g_strconcat (play->alphabet->ports[play->alphabet->terminals[terminal].port],
                                " ■", NULL)
                 : g_strdup (play->alphabet->terminals[terminal].name);

      if (!gdg_alphabet_can_enter (play->alphabet, terminal))
        continue;
      gtk_widget_insert_before (
          g_object_new (GTK_TYPE_BUTTON, "label", label, "action-target",
                        g_variant_new_uint32 (terminal), "action-name", "play.enter",
                        "tooltip-text", pushes ? _ ("Push a Block In") : _ ("Enter Here"), NULL),
          gtk_widget_get_parent (self->after_entrances), self->after_entrances);
    }
  gdg_canvas_fit (self->canvas);
  show (self);
  return TRUE;
}

GdgScene *
gdg_play_pane_get_scene (GdgPlayPane *self)
{
  return gdg_canvas_get_scene (self->canvas);
}

static void
gdg_play_pane_class_init (GdgPlayPaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  GDG_PANE_CLASS (klass)->detach = detach;
  GDG_PANE_CLASS (klass)->focus_child = "canvas";
  GDG_USE_TEMPLATE (widget_class, "gdg-play-pane.ui", GdgPlayPane, canvas, after_entrances, status,
                    traversals);
  gtk_widget_class_install_action (widget_class, "play.enter", "u", enter_action);
  gtk_widget_class_install_action (widget_class, "play.undo", NULL, rewind_action);
  gtk_widget_class_install_action (widget_class, "play.reset", NULL, rewind_action);
  gdg_widget_class_bind_key (widget_class, "BackSpace", "play.undo");
  gdg_widget_class_bind_key (widget_class, "Home", "play.reset");
}

static void
gdg_play_pane_init (GdgPlayPane *self)
{
  static const GdgCanvasDelegate delegate = { .click = click, .key = key };

  gtk_widget_init_template (GTK_WIDGET (self));
  gdg_canvas_set_delegate (self->canvas, &delegate, self, _ ("Grid in play"));
}
