#include "cli/gdg-cli.h"

#include "base/gdg-messages.h"
#include "base/gdg-names.h"
#include "verify/gdg-explain.h"

#include <glib/gi18n.h>

#define MAX_REPORTED 20

void
gdg_cli_complain (const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *message = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_autofree char *printable = gdg_text_printable (message);
  g_autofree char *line = g_strconcat ("gadgetry-cli: ", printable, NULL);
  gdg_progress_print (line);
}

void
gdg_command_warn (const GdgCommand *self, const GPtrArray *warnings)
{
  for (guint i = 0; i < warnings->len; i++)
    gdg_cli_complain (_ ("%s: warning: %s"), self->file_name, (const char *) warnings->pdata[i]);
}

GdgExit
gdg_command_fail (const GdgCommand *self, const GError *error)
{
  gboolean at_limit = g_error_matches (error, GDG_ERROR, GDG_ERROR_LIMIT)
                      || g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);

  gdg_cli_complain (at_limit ? _ ("%s: the answer is unknown. %s") : "%s: %s", self->file_name,
                    error->message);
  return at_limit ? GDG_EXIT_LIMIT : GDG_EXIT_BAD_INPUT;
}

GdgExit
gdg_command_fail_on (const GdgCommand *self, const GdgUnit *unit, const GError *error)
{
  g_autofree char *where = g_strdup_printf (_ ("%s: item “%s”"), self->file_name, unit->item->name);
  GdgExit status = gdg_command_fail (&(GdgCommand){ .file_name = where }, error);

  if (status == GDG_EXIT_LIMIT && gdg_alphabet_takes_cargo (unit->alphabet))
    gdg_cli_complain ("%s", gdg_explain_block_intake ());
  return status;
}

const GdgUnit *
gdg_command_find_only_unit (const GdgCommand *self)
{
  const GdgUnit *units = self->model->units;

  for (guint i = 0; self->model->n_units == 2 && i < 2; i++)
    if (units[i].game != NULL)
      return &units[i];
  return self->model->n_units == 1 ? units : NULL;
}

const GdgUnit *
gdg_command_get_unit (const GdgCommand *self, GError **error)
{
  const char *name = self->arguments[1];

  if (name != NULL && self->arguments[2] != NULL)
    gdg_fail (error, _ ("this command takes one item; quote a name that has spaces"));
  else if (name != NULL)
    return gdg_model_require (self->model, name, error);
  else if (gdg_command_find_only_unit (self) != NULL)
    return gdg_command_find_only_unit (self);
  else if (self->model->n_units == 0)
    gdg_fail (error, _ ("the project has no items"));
  else
    gdg_fail (error, _ ("the project has %u items, such as “%s”; name one"), self->model->n_units,
              self->model->names[self->model->n_units - 1]);
  return NULL;
}

static GHashTable *
list_needed (const GdgUnit *const *units, guint n_units, gboolean judges_claims)
{
  g_autoptr (GPtrArray) roots = g_ptr_array_new ();
  GHashTable *needed = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < n_units; i++)
    {
      g_ptr_array_add (roots, (gpointer) units[i]);
      g_ptr_array_add (roots, judges_claims ? (gpointer) units[i]->spec : NULL);
    }

  g_autoptr (GPtrArray) closure =
      gdg_units_closure ((const GdgUnit *const *) roots->pdata, roots->len);
  for (guint i = 0; i < closure->len; i++)
    {
      g_hash_table_add (needed, closure->pdata[i]);
      g_hash_table_add (needed, (gpointer) ((const GdgUnit *) closure->pdata[i])->game);
    }
  return needed;
}

gboolean
gdg_command_check_units (const GdgCommand *self, const GdgUnit *const *units, guint n_units,
                         gboolean judges_claims)
{
  g_autoptr (GHashTable) needed = list_needed (units, n_units, judges_claims);
  guint n_errors = 0, n_warnings = 0;

  for (guint i = 0; i < self->model->n_units; i++)
    {
      const GdgUnit *unit = &self->model->units[i];
      const char *fault = gdg_unit_get_fault (unit);
      gboolean is_needed = units == NULL || g_hash_table_contains (needed, unit);
      gboolean is_error = fault != NULL && is_needed && (judges_claims || !unit->mismatches_spec);

      /* An inherited fault has been reported where it arose. */
      if (unit->inherits_error || (fault == NULL && (unit->warning == NULL || !is_needed)))
        continue;
      if ((is_error ? n_errors++ : n_warnings++) < MAX_REPORTED)
        gdg_cli_complain (is_error ? _ ("%s: item “%s”: %s") : _ ("%s: warning: item “%s”: %s"),
                          self->file_name, unit->item->name, fault != NULL ? fault : unit->warning);
    }
  if (n_errors > MAX_REPORTED)
    gdg_cli_complain (_ ("%s: errors not shown: %u"), self->file_name, n_errors - MAX_REPORTED);
  return n_errors == 0;
}

const GdgUnit *
gdg_command_require_unit (const GdgCommand *self)
{
  g_autoptr (GError) error = NULL;
  const GdgUnit *unit = gdg_command_get_unit (self, &error);

  if (unit != NULL && gdg_unit_get_compiled (unit) != NULL && unit->error == NULL)
    gdg_fail (&error, _ ("“%s” is a game; name one of its grids"), unit->item->name);
  if (error != NULL)
    gdg_command_fail (self, error);
  return error == NULL && gdg_command_check_units (self, &unit, 1, FALSE) ? unit : NULL;
}

gboolean
gdg_cli_parse_number (const char *option, const char *text, guint64 low, guint64 high,
                      guint64 *value, GError **error)
{
  return text == NULL || g_ascii_string_to_unsigned (text, 10, low, high, value, NULL)
         || gdg_fail (error, _ ("%s takes a whole number from %lu to %lu, not “%s”"), option,
                      (gulong) low, (gulong) high, text);
}

gboolean
gdg_cli_parse_terminal (const GdgAlphabet *alphabet, const char *name, guint16 *terminal,
                        GError **error)
{
  guint found = gdg_alphabet_find_terminal (alphabet, name);
  g_autofree char *ports = g_strjoinv (", ", alphabet->ports);

  *terminal = (guint16) found;
  return found != GDG_NONE
         || gdg_fail (error, _ ("there is no port “%s”; the ports are %s"), name, ports);
}

GArray *
gdg_cli_parse_sequence (const GdgAlphabet *alphabet, const char *text, GError **error)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_auto (GStrv) traversals = gdg_names_split (valid);
  g_autoptr (GArray) sequence = gdg_sequence_new ();

  for (GStrv written = traversals; *written != NULL; written++)
    {
      g_auto (GStrv) ends = g_regex_split_simple ("\\s*(?:->|→|>)\\s*", *written, 0, 0);
      GdgTraversal traversal;

      if (g_strv_length (ends) != 2)
        return gdg_fail_null (error, _ ("“%s” is not a traversal such as A->B"), *written);
      if (!gdg_cli_parse_terminal (alphabet, ends[0], &traversal.entry, error)
          || !gdg_cli_parse_terminal (alphabet, ends[1], &traversal.exit, error))
        return NULL;
      g_array_append_val (sequence, traversal);
    }
  return g_steal_pointer (&sequence);
}

guint
gdg_cli_measure (const char *text)
{
  guint width = 0;

  for (; *text != '\0'; text = g_utf8_next_char (text))
    if (!g_unichar_iszerowidth (g_utf8_get_char (text)))
      width += g_unichar_iswide (g_utf8_get_char (text)) ? 2 : 1;
  return width;
}

void
gdg_cli_append_cell (GString *out, const char *text, guint width)
{
  g_autofree char *printable = gdg_text_printable (text);

  g_string_append_printf (out, "%s%*s", printable,
                          (int) (width - MIN (width, gdg_cli_measure (printable))), "");
}

void
gdg_cli_print_line (GString *out, const char *indent, const char *text)
{
  gdg_cli_append_cell (g_string_append (out, indent), text, 0);
  g_string_append_c (out, '\n');
}
