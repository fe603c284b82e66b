ui_resources = gnome.compile_resources('gdg-ui-resources', 'ui.gresource.xml',
  c_name: 'gdg_ui',
  source_dir: '../data',
)
ui_include = include_directories('.')
