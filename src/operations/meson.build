sources = files(
  'gdg-build-request.c',
  'gdg-export-request.c',
  'gdg-search-request.c',
)
