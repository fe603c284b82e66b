/* A libFuzzer target for one reader, chosen with -DFUZZED_FORMAT. Whatever is read must resolve
 * without a crash, and must save and load again unchanged. */
#include "base/gdg-encoding.h"
#include "formats/gdg-import.h"
#include "verify/model/gdg-model.h"

#include <stdint.h>

/* NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name */
int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);

static void
check_round_trip (GdgProject *project)
{
  g_autoptr (GdgModel) model = gdg_model_new (project);
  g_autofree char *saved = gdg_project_to_text (project);
  g_auto (GdgImport) import = { 0 };
  g_autoptr (GError) error = NULL;
  g_autofree char *decoded = gdg_text_decode (saved, strlen (saved), NULL);
  g_autoptr (GdgProject) reloaded = gdg_import_text (&import, decoded, &error);

  g_assert_no_error (error);

  g_autofree char *saved_again = gdg_project_to_text (reloaded);
  g_assert_cmpstr (saved, ==, saved_again);
  for (guint i = 0; i < model->n_units; i++)
    g_assert_true (model->units[i].error == NULL
                   || g_utf8_validate (model->units[i].error, -1, NULL));
}

static void
read_as (const char *text, GdgFormat format, gboolean is_piece)
{
  g_auto (GdgImport) import = { .format = format, .is_piece = is_piece };
  g_autoptr (GError) error = NULL;
  g_autoptr (GdgProject) project = gdg_import_text (&import, text, &error);

  g_assert_true ((project == NULL) == (error != NULL));
  for (guint i = 0; i < import.warnings->len; i++)
    g_assert_true (g_utf8_validate (import.warnings->pdata[i], -1, NULL));
  if (project != NULL)
    check_round_trip (project);
  else
    g_assert_true (g_utf8_validate (error->message, -1, NULL));
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autofree char *text = gdg_text_decode_as_declared ((const char *) data, size);

  if (text == NULL)
    text = gdg_text_decode ((const char *) data, size, NULL);
  g_log_set_always_fatal (G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
  if (text != NULL)
    {
      read_as (text, FUZZED_FORMAT, FALSE);
      read_as (text, GDG_FORMAT_DETECT, size % 2 == 1);
    }
  return 0;
}
