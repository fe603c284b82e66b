/* Keeps the best candidate. The searchers may guess and hash as they like, as each find is added to
 * a copy of the project and verified there. "There is none" needs a search that ended with no gaps.
 */
#include "base/gdg-names.h"
#include "document/gdg-edit.h"
#include "engine/gdg-compare.h"
#include "search/gdg-search-private.h"

#include <glib/gi18n.h>

GdgSearch *
gdg_search_new (GdgModel *model, const GdgSearchOptions *options, GdgCache *cache)
{
  GdgSearch *self = g_atomic_rc_box_new0 (GdgSearch);

  self->model = gdg_model_ref (model);
  self->cache = cache != NULL ? gdg_cache_ref (cache) : gdg_cache_new ();
  self->name = g_strdup (options->name);
  self->options =
      (GdgSearchOptions){ NULL, options->seed, options->shard, MAX (options->n_shards, 1) };
  self->began = g_get_monotonic_time ();
  pthread_mutex_init (&self->lock, NULL);
  pthread_mutex_init (&self->verifier_lock, NULL);
  return self;
}

static void
search_clear (gpointer data)
{
  GdgSearch *self = data;

  g_clear_pointer (&self->best, gdg_item_unref);
  g_clear_pointer (&self->wanted, gdg_automaton_unref);
  gdg_model_unref (self->model);
  gdg_cache_unref (self->cache);
  g_free (self->name);
  g_free (self->refusal);
  pthread_mutex_destroy (&self->lock);
  pthread_mutex_destroy (&self->verifier_lock);
}

void
gdg_search_unref (GdgSearch *self)
{
  g_atomic_rc_box_release_full (self, search_clear);
}

void
gdg_search_get_status (GdgSearch *self, GdgSearchStatus *status)
{
  pthread_mutex_lock (&self->lock);
  *status = (GdgSearchStatus){ self->n_candidates,
                               (double) (g_get_monotonic_time () - self->began) / G_USEC_PER_SEC,
                               self->best != NULL ? gdg_item_ref (self->best) : NULL, self->is_find,
                               self->serial };
  pthread_mutex_unlock (&self->lock);
}

void
gdg_search_status_clear (GdgSearchStatus *status)
{
  g_clear_pointer (&status->best, gdg_item_unref);
}

char *
gdg_search_describe_find (const GdgItem *item)
{
  const GdgGridItem *grid = gdg_grid_item (item);
  guint n_blocks = 0;

  if (item->kind == GDG_ITEM_SYSTEM)
    return g_strdup_printf (ngettext ("%u part", "%u parts", gdg_item_count_parts (item)),
                            gdg_item_count_parts (item));

  g_autofree char *size = g_strdup_printf (_ ("%ld by %u cells"), g_utf8_strlen (grid->rows[0], -1),
                                           g_strv_length (grid->rows));
  if (grid->game != NULL)
    return g_steal_pointer (&size);
  for (GStrv row = grid->rows; *row != NULL; row++)
    for (const char *tile = *row; *tile != '\0'; tile++)
      n_blocks += gdg_tile_freedom (*tile) != 0 ? 1 : 0;
  return g_strdup_printf (ngettext ("%s, %u block", "%s, %u blocks", n_blocks), size, n_blocks);
}

char *
gdg_search_describe_effort (const GdgSearchStatus *status)
{
  return g_strdup_printf (_ ("Candidates: %'lu in %.1f s, %'.0f a second"),
                          (gulong) status->n_candidates, status->seconds,
                          (double) status->n_candidates / MAX (status->seconds, 1e-3));
}

GdgAutomaton *
gdg_search_get_gadget (GdgSearch *self, GdgModel *model, const GdgUnit *unit, GdgView view,
                       GError **error)
{
  if (unit->error != NULL || !gdg_item_is_gadget (unit->item))
    return gdg_fail_null (error, _ ("“%s” cannot be used: %s."), unit->item->name,
                          unit->error != NULL ? unit->error : _ ("it is a game"));

  g_autoptr (GdgVerdict) verdict =
      gdg_verdict_new_gadget_only (model, unit, self->cache, self->run);
  if (verdict->gadgets[view] != NULL)
    return gdg_automaton_ref (verdict->gadgets[view]);
  g_propagate_error (error, g_error_copy (verdict->error));
  return NULL;
}

gboolean
gdg_search_begin (GdgSearch *self, const GdgUnit *target, GdgView view, const char *default_name,
                  GdgRun *run, GError **error)
{
  self->run = run;
  self->target = target;
  self->view = view;
  if (self->name == NULL)
    self->name = gdg_edit_unused_name (self->model->project, default_name);
  if (*self->name == '\0' || gdg_project_find (self->model->project, self->name) != NULL)
    return gdg_fail (error, _ ("The name “%s” is empty or already taken."), self->name);

  g_clear_pointer (&self->wanted, gdg_automaton_unref);
  self->wanted = gdg_search_get_gadget (self, self->model, target, view, error);
  if (self->wanted == NULL)
    return FALSE;
  if (self->wanted->alphabet->n_ports == 0)
    return gdg_fail (error, _ ("“%s” has no ports."), target->item->name);
  return !gdg_unit_order_is_unknown (target)
         || gdg_fail (error, _ ("Nobody has said in which order the ports of “%s” go round."),
                      target->item->name);
}

GRand *
gdg_search_make_chances (const GdgSearch *self, guint worker)
{
  return g_rand_new_with_seed_array ((guint32[]){ self->options.seed, self->options.shard, worker },
                                     3);
}

gboolean
gdg_search_count (GdgSearch *self, guint64 n_candidates)
{
  return gdg_run_report (self->run, GDG_PHASE_SEARCHING,
                         atomic_fetch_add (&self->n_candidates, n_candidates) + n_candidates);
}

static gboolean
is_better (const GdgSearch *self, gboolean is_find, guint64 rank)
{
  return self->best == NULL || (is_find == self->is_find ? rank < self->rank : is_find);
}

static void
keep (GdgSearch *self, GdgItem *item, gboolean is_find, guint64 rank)
{
  pthread_mutex_lock (&self->lock);
  if (is_better (self, is_find, rank))
    {
      g_clear_pointer (&self->best, gdg_item_unref);
      self->best = gdg_item_ref (item);
      self->is_find = is_find;
      self->rank = rank;
      self->serial++;
    }
  pthread_mutex_unlock (&self->lock);
}

static void
label (const GdgSearch *self, GdgItem *item)
{
  gdg_set_string (&item->name, self->name);
  gdg_set_string (&item->implements, self->target->item->name);
}

void
gdg_search_show_miss (GdgSearch *self, GdgItem *item, guint64 rank)
{
  label (self, item);
  keep (self, item, FALSE, rank);
}

/* A claim compares what is left after post-selection, which is less than a shrunk grid promises. */
static gboolean
has_wanted_view (const GdgSearch *self, const GdgVerdict *verdict, GdgRun *run)
{
  g_autoptr (GArray) difference = NULL;

  return self->view != GDG_VIEW_WHOLE
         || (gdg_alphabet_match (verdict->gadgets[GDG_VIEW_WHOLE]->alphabet, self->wanted->alphabet,
                                 NULL)
             && gdg_compare (verdict->gadgets[GDG_VIEW_WHOLE], self->wanted, &difference, run, NULL)
             && difference == NULL);
}

/* NULL if there is none. */
static char *
find_objection (GdgSearch *self, GdgItem *item)
{
  g_autoptr (GdgProject) project = gdg_project_copy (self->model->project);

  g_ptr_array_add (project->items, gdg_item_ref (item));

  g_autoptr (GdgModel) model = gdg_model_new (project);
  g_autoptr (GdgRun) run = gdg_run_branch (self->run, 0);
  g_autoptr (GdgVerdict) verdict =
      gdg_verify_one (model, gdg_model_find (model, item->name), self->cache, run);
  if (gdg_verdict_get_obstacle (verdict) != NULL)
    return g_strdup (gdg_verdict_get_obstacle (verdict)->message);
  if (verdict->holds != GDG_ANSWER_YES || !has_wanted_view (self, verdict, run))
    return g_strdup (_ ("Its claim does not hold."));
  if (verdict->buildable == GDG_ANSWER_YES)
    return NULL;

  const GdgProblem *problem = verdict->audit.problems->pdata[0];
  return g_strdup_printf (_ ("“%s”: %s"), problem->unit->item->name, problem->message);
}

gboolean
gdg_search_offer (GdgSearch *self, GdgItem *item, guint64 rank)
{
  label (self, item);

  /* One at a time, as two evaluations that share threads and a cache can wait for each other. */
  pthread_mutex_lock (&self->verifier_lock);

  g_autofree char *objection = find_objection (self, item);
  /* A shrunk grid is checked against its original, and takes over that one's claim. */
  if (self->view == GDG_VIEW_WHOLE && self->target->spec != NULL)
    gdg_set_string (&item->implements, self->target->spec->item->name);
  if (objection == NULL)
    keep (self, item, TRUE, rank);
  else if (gdg_run_poll (self->run))
    {
      gdg_set_string (&self->refusal, objection);
      if (++self->n_refusals == MAX_REFUSALS && !self->is_find)
        gdg_run_fail (self->run, g_error_new_literal (GDG_ERROR, GDG_ERROR_LIMIT,
                                                      _ ("Too many candidates were refused.")));
    }
  pthread_mutex_unlock (&self->verifier_lock);
  if (objection != NULL)
    self->has_gaps = TRUE;
  return objection == NULL;
}

GdgItem *
gdg_search_conclude (GdgSearch *self, const char *bounds, GError **error)
{
  g_autoptr (GError) stop = NULL;

  if (self->is_find)
    return gdg_item_ref (self->best);
  if (!gdg_run_check (self->run, &stop) && !g_error_matches (stop, GDG_ERROR, GDG_ERROR_LIMIT))
    {
      g_propagate_error (error, g_steal_pointer (&stop));
      return NULL;
    }

  gboolean is_complete = stop == NULL && bounds != NULL && !self->has_gaps;
  if (is_complete && self->options.n_shards == 1)
    {
      g_set_error (error, GDG_ERROR, GDG_ERROR_NOT_ALLOWED,
                   _ ("There is none. The search was complete for %s."), bounds);
      return NULL;
    }

  g_autoptr (GString) message = g_string_new (_ ("Not found."));
  g_string_append_c (message, ' ');
  if (is_complete)
    g_string_append_printf (message, _ ("Shard %u of %u is complete for %s."),
                            self->options.shard + 1, self->options.n_shards, bounds);
  else
    g_string_append (message, stop != NULL ? stop->message
                                           : _ ("The search has ended, but it had to pass over "
                                                "some candidates, so there may still be one."));
  if (self->refusal != NULL)
    g_string_append_printf (g_string_append_c (message, ' '),
                            _ ("The verifier refused the last that seemed right. %s"),
                            self->refusal);
  g_set_error_literal (error, GDG_ERROR, GDG_ERROR_LIMIT, message->str);
  return NULL;
}
