/* What the C tests share. Everything here asserts that it succeeds. */
#pragma once

#include "formats/gdg-import.h"
#include "verify/gdg-verdict.h"
#include "verify/traces/gdg-trace.h"

/* A path from the top of the source tree. */
char *test_path (const char *relative);
GdgModel *test_load (const char *relative);

/* A project of @items, a JSON list's contents with ' for ". */
char *test_project_text (const char *items);
GdgModel *test_model (const char *items);
/* One item, "grid". Rows are parted by spaces. */
GdgGrid *test_grid (const char *rules, const char *rows);
GdgModel *test_model_of_grid (const GdgGrid *grid);

GdgVerdict *test_verify (GdgModel *model, const char *name);
gboolean test_has_problem (const GdgVerdict *verdict, GdgProblemKind kind);
GdgAutomaton *test_synthesize (GdgModel *model, const char *name);
/* As in "0 A B 1, 1 B A 0". */
char *test_describe (const GdgAutomaton *gadget);
void test_assert_equivalent (const GdgAutomaton *one, const GdgAutomaton *other);
gboolean test_passes_blocks (const GdgAlphabet *alphabet);

/* Traces @sequence down through every part to single steps, checking each level. */
void test_assert_plays (GdgModel *model, const GdgUnit *unit, const GArray *sequence,
                        GdgCache *cache);

/* @usual, times GDG_TEST_ROUNDS if that is set. */
guint test_count_rounds (guint usual);
/* A valid grid of at most @most by @most inner cells. The seed is the test's own. */
GdgGrid *test_random_grid (GRand *random, const char *rules, int most, guint n_ports);
GArray *test_random_sequence (GRand *random, const GdgAutomaton *gadget, guint length);

static inline guint
test_pick (GRand *random, gsize count)
{
  return (guint) g_rand_int_range (random, 0, (gint32) count);
}
