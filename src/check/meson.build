# It stands alone: no library, and no file from another folder.
checker_sources = files(
  'claim.c',
  'games.c',
  'grid.c',
  'main.c',
  'proof.c',
  'reader.c',
  'report.c',
  'search.c',
  'sha256.c',
  'statement.c',
  'support.c',
  'system.c',
  'table.c',
  'thing.c',
)
checker = executable('gadgetry-check', checker_sources,
  override_options: ['c_std=c11'],
  c_args: '-pedantic',
  install: true,
)
