sources = files(
  'gdg-edit.c',
  'gdg-history.c',
  'gdg-item-edit.c',
  'gdg-item-json.c',
  'gdg-item.c',
  'gdg-normalize.c',
  'gdg-part-region.c',
  'gdg-project.c',
  'gdg-recovery.c',
)
