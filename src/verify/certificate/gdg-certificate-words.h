/* Names as words of a certificate. Each function but the first two begins with a space. */
#pragma once

#include "verify/model/gdg-model.h"

/* Only the name, which then has none of the format's own signs. */
void gdg_certificate_write_name (GString *out, const char *name);
/* A whole line; nothing if there are no @names, unless it @is_needed. */
void gdg_certificate_write_list (GString *out, const char *keyword, const char *const *names,
                                 gboolean is_needed);

void gdg_certificate_write_word (GString *out, const char *name);
void gdg_certificate_write_item (GString *out, const GdgUnit *unit);
void gdg_certificate_write_terminal (GString *out, const GdgAlphabet *alphabet, guint terminal);
