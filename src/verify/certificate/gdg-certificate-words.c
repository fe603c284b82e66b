#include "verify/certificate/gdg-certificate-parts.h"

static void
write_escaped (GString *out, const char *name, const char *signs)
{
  for (const char *at = name; *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);
      gboolean is_plain =
          (character == ' ' || g_unichar_isgraph (character)) && strchr (signs, *at) == NULL;

      for (const char *byte = at; byte < g_utf8_next_char (at); byte++)
        g_string_append_printf (out, is_plain ? "%c" : "%%%02X", (guchar) *byte);
    }
}

void
gdg_certificate_write_name (GString *out, const char *name)
{
  const char *quote = *name == '\0' || strchr (name, ' ') != NULL ? "\"" : "";

  g_string_append (out, quote);
  write_escaped (out, name, "\"%.:");
  g_string_append (out, quote);
}

void
gdg_certificate_write_word (GString *out, const char *name)
{
  gdg_certificate_write_name (g_string_append_c (out, ' '), name);
}

void
gdg_certificate_write_list (GString *out, const char *keyword, const char *const *names,
                            gboolean is_needed)
{
  if (!is_needed && (names == NULL || *names == NULL))
    return;
  g_string_append (out, keyword);
  for (; names != NULL && *names != NULL; names++)
    gdg_certificate_write_word (out, *names);
  g_string_append_c (out, '\n');
}

/* A restart has the name of its original, so its state tells them apart. */
void
gdg_certificate_write_item (GString *out, const GdgUnit *unit)
{
  write_escaped (g_string_append (out, " \""), unit->item->name, "\"%");
  g_string_append_c (out, '"');
  if (unit->original != unit)
    gdg_certificate_write_name (g_string_append_c (out, '@'), gdg_table_item (unit->item)->start);
}

void
gdg_certificate_write_terminal (GString *out, const GdgAlphabet *alphabet, guint terminal)
{
  guint mode = alphabet->terminals[terminal].mode;

  gdg_certificate_write_word (out, alphabet->ports[alphabet->terminals[terminal].port]);
  if (mode != GDG_MODE_WALK)
    gdg_certificate_write_name (
        g_string_append_c (out, ':'),
        mode == GDG_MODE_PUSH ? "push" : alphabet->agent_states[mode - GDG_MODE_FIRST_AGENT_STATE]);
}
