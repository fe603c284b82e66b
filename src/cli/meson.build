sources = files(
  'gdg-cli.c',
  'gdg-command-build.c',
  'gdg-command-certify.c',
  'gdg-command-export.c',
  'gdg-command-play.c',
  'gdg-command-search.c',
  'gdg-command-solve.c',
  'gdg-command-synth.c',
  'gdg-command-verify.c',
  'gdg-progress.c',
  'main.c',
)
