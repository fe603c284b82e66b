/* The verdicts of a whole project, as far as they are known, and what they add up to. */
#pragma once

#include "verify/gdg-explain.h"

typedef struct
{
  GdgModel *model;
  GdgVerdict **verdicts; /* by unit; NULL where there is none yet, or none is wanted */
  guint8 *is_part;       /* by unit */
} GdgSurvey;

/* With no verdicts, for the caller to fill in. */
GdgSurvey *gdg_survey_new (GdgModel *model);
GdgSurvey *gdg_survey_new_complete (GdgModel *model, GdgCache *cache, GdgRun *run);
void gdg_survey_free (GdgSurvey *self);

/* Whether a unit is a part that claims nothing and takes blocks in. Alone it may be huge, and
 * nothing needs its gadget, so it is worked out only if that proves cheap or on request. */
gboolean gdg_survey_is_optional (const GdgSurvey *self, const GdgUnit *unit);
/* The verdict of such a unit, or NULL if it is too large to be worth having. */
GdgVerdict *gdg_verify_if_small (GdgModel *model, const GdgUnit *unit, GdgCache *cache,
                                 GdgRun *run);

/* As gdg_explain_status(), for any unit. */
const char *gdg_survey_get_status (const GdgSurvey *self, const GdgUnit *unit, GdgTone *tone);

typedef struct
{
  guint n_claims, n_holding, n_failing, n_unbuildable, n_unaudited;
  gboolean has_faults;
} GdgTally;

GdgTally gdg_survey_tally (const GdgSurvey *self);
/* One sentence on the whole project. */
char *gdg_survey_summarize (const GdgSurvey *self, GdgTone *tone);
/* The items of @kind that any claim is made of, as GdgUnit items. Hand-written gadgets among those
 * are taken on trust, and post-selections rest on a theorem. */
GPtrArray *gdg_survey_list_parts (const GdgSurvey *self, GdgItemKind kind);
/* The rules that the claims are for, parted by commas; NULL if none is about a grid. */
char *gdg_survey_list_rules (const GdgSurvey *self);

static inline GdgVerdict *
gdg_survey_get (const GdgSurvey *self, const GdgUnit *unit)
{
  return self->verdicts[unit - self->model->units];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgSurvey, gdg_survey_free)
