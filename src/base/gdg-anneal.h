/* The step of simulated annealing. */
#pragma once

#include <glib.h>
#include <math.h>

/* By how much the next move may raise the cost and still be accepted. This is Metropolis's rule: a
 * rise of d passes with probability exp (-d / temperature). As the bound is drawn first, a move can
 * be given up as soon as it is known to cost more. */
static inline double
gdg_anneal_get_slack (double chance, double temperature)
{
  return -temperature * log (chance);
}

static inline double
gdg_anneal_draw_slack (GRand *random, double temperature)
{
  return gdg_anneal_get_slack (1 - g_rand_double (random), temperature);
}
