#pragma once

#include "verify/model/gdg-model.h"

/* The units that have slides, in the author's order or else from the bottom up. Hand-written
 * gadgets that only serve as specifications have none. */
GPtrArray *gdg_slide_order_list (const GdgModel *model, gboolean with_hidden);
