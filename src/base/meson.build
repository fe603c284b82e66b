sources = files(
  'gdg-app-data.c',
  'gdg-bits.c',
  'gdg-error.c',
  'gdg-pool.c',
  'gdg-run.c',
  'gdg-store.c',
  'gdg-text.c',
  'gdg-vector.c',
  'json/gdg-json-guard.c',
  'json/gdg-json-print.c',
  'json/gdg-json.c',
)
