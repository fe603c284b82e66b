/* A libFuzzer target for gadgetry-check. That leaves by exit() and frees little, so its sources are
 * compiled with the functions below in place of the C library's. */
#include <glib.h>
#include <setjmp.h>
#include <stdint.h>
#include <stdio.h>

/* This bounds the time of a search, too. */
#define MOST_BYTES (4 << 20)

/* NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name */
int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);
int checker_main (int argc, char **argv);
G_GNUC_NORETURN void checker_exit (int status);
void *checker_calloc (size_t count, size_t size);
void *checker_realloc (void *block, size_t size);
void checker_free (void *block);
FILE *checker_fopen (const char *path, const char *mode);
int checker_fclose (FILE *file);

static struct
{
  jmp_buf way_out;
  GHashTable *blocks;
  size_t n_bytes;
  FILE *input;
} run;

void
checker_exit (int status)
{
  g_assert_cmpint (status, >, 0);
  longjmp (run.way_out, 1); /* NOLINT(cert-err52-cpp) */
}

static gboolean
may_allocate (size_t size)
{
  return (run.n_bytes += size) <= MOST_BYTES;
}

static void *
keep (void *block)
{
  g_hash_table_add (run.blocks, block);
  return block;
}

void *
checker_calloc (size_t count, size_t size)
{
  return may_allocate (count * size) ? keep (g_malloc0_n (count, size)) : NULL;
}

void *
checker_realloc (void *block, size_t size)
{
  if (!may_allocate (size))
    return NULL;
  g_hash_table_steal (run.blocks, block);
  return keep (g_realloc (block, size));
}

void
checker_free (void *block)
{
  g_assert_true (block == NULL || g_hash_table_remove (run.blocks, block));
}

FILE *
checker_fopen (const char *path, const char *mode)
{
  return run.input;
}

int
checker_fclose (FILE *file)
{
  return 0;
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  run.input = size > 0 ? fmemopen ((void *) data, size, "r") : NULL;
  if (run.input == NULL)
    return 0;
  run.blocks = g_hash_table_new_full (NULL, NULL, g_free, NULL);
  run.n_bytes = 0;
  if (setjmp (run.way_out) == 0) /* NOLINT(cert-err52-cpp) */
    g_assert_cmpint (checker_main (2, (char *[]){ "gadgetry-check", "input", NULL }), ==, 0);
  g_hash_table_unref (run.blocks);
  return fclose (run.input);
}
