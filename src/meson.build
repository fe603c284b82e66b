config = configuration_data(library_features)
config.set_quoted('APP_ID', app_id)
config.set_quoted('BINDIR', get_option('prefix') / get_option('bindir'))
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
config.set_quoted('LOCALEDIR', get_option('prefix') / get_option('localedir'))
config.set_quoted('PACKAGE_VERSION', meson.project_version())
configure_file(output: 'config.h', configuration: config)

# Each layer sees the libraries of those above it, and no others. Its folder lists its `sources`.
layers = {
  'base': [gio, threads, maths, json],
  'engine': [],
  'grid': [],
  'document': [],
  'formats': [yaml],
  'verify': [planarity],
  'builder': [],
  'search': [],
  'draw': [pango, cairo_pdf, graphviz],
  'operations': [],
  'app': [gtk, adwaita, sourceview],
}
resources = {'verify': data_resources, 'app': ui_resources}

layer_deps = {}
above = declare_dependency(include_directories: [include_directories('.'), data_include, ui_include])
foreach name, libraries : layers
  subdir(name)
  needs = [above, libraries]
  layer = static_library('gadgetry-' + name, sources, resources.get(name, []), dependencies: needs)
  above = declare_dependency(link_with: layer, dependencies: needs)
  layer_deps += {name: above}
endforeach

subdir('check')
subdir('cli')
cli = executable('gadgetry-cli', sources, dependencies: layer_deps['operations'], install: true)
app = executable('gadgetry', 'app/main.c', dependencies: layer_deps['app'], install: true)
