config = configuration_data()
config.set_quoted('APP_ID', app_id)
config.set_quoted('BINDIR', get_option('prefix') / get_option('bindir'))
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
config.set_quoted('LOCALEDIR', get_option('prefix') / get_option('localedir'))
config.set_quoted('PACKAGE_VERSION', meson.project_version())
configure_file(output: 'config.h', configuration: config)

# Each layer sees the libraries of those above it, and no others.
layers = {
  'engine': files(
    'engine/gdg-alphabet.c',
    'engine/gdg-automaton.c',
    'engine/gdg-bits.c',
    'engine/gdg-check.c',
    'engine/gdg-compare.c',
    'engine/gdg-construction.c',
    'engine/gdg-dag.c',
    'engine/gdg-error.c',
    'engine/gdg-graph.c',
    'engine/gdg-minimize.c',
    'engine/gdg-node-table.c',
    'engine/gdg-pool.c',
    'engine/gdg-run.c',
    'engine/gdg-store.c',
    'engine/gdg-subsets.c',
    'engine/gdg-synthesis.c',
    'engine/gdg-system.c',
    'engine/gdg-table.c',
    'engine/gdg-vector.c',
    'engine/gdg-wiring.c',
    'engine/gdg-witness.c',
  ),
  'rules': files(
    'rules/gdg-astar.c',
    'rules/gdg-board.c',
    'rules/gdg-chambers.c',
    'rules/gdg-grid-edit.c',
    'rules/gdg-grid.c',
    'rules/gdg-learner.c',
    'rules/gdg-pathology.c',
    'rules/gdg-patterns.c',
    'rules/gdg-play.c',
    'rules/gdg-pull.c',
    'rules/gdg-push.c',
    'rules/gdg-pushpush.c',
    'rules/gdg-regions.c',
    'rules/gdg-room.c',
    'rules/gdg-rules.c',
    'rules/gdg-solver.c',
    'rules/gdg-terrain.c',
  ),
  'project': files(
    'project/gdg-audit.c',
    'project/gdg-cache.c',
    'project/gdg-edit.c',
    'project/gdg-evaluation.c',
    'project/gdg-explain.c',
    'project/gdg-gadgetify.c',
    'project/gdg-grid-formats.c',
    'project/gdg-history.c',
    'project/gdg-import.c',
    'project/gdg-install.c',
    'project/gdg-item-edit.c',
    'project/gdg-item-json.c',
    'project/gdg-item.c',
    'project/gdg-json-guard.c',
    'project/gdg-json-print.c',
    'project/gdg-json.c',
    'project/gdg-library.c',
    'project/gdg-model.c',
    'project/gdg-planarity.c',
    'project/gdg-project.c',
    'project/gdg-resolve.c',
    'project/gdg-survey.c',
    'project/gdg-text.c',
    'project/gdg-trace.c',
    'project/gdg-verdict.c',
  ),
  'draw': files(
    'draw/gdg-deck.c',
    'draw/gdg-diagram-draw.c',
    'draw/gdg-diagram-layout.c',
    'draw/gdg-diagram.c',
    'draw/gdg-figure.c',
    'draw/gdg-film.c',
    'draw/gdg-font.c',
    'draw/gdg-graphviz.c',
    'draw/gdg-grid-draw.c',
    'draw/gdg-markup.c',
    'draw/gdg-network-route.c',
    'draw/gdg-network.c',
    'draw/gdg-paint.c',
    'draw/gdg-palette.c',
    'draw/gdg-scene.c',
    'draw/gdg-schematic-draw.c',
    'draw/gdg-schematic-place.c',
    'draw/gdg-schematic-route.c',
    'draw/gdg-schematic-slots.c',
    'draw/gdg-schematic.c',
    'draw/gdg-slide.c',
    'draw/gdg-svg.c',
    'draw/gdg-symbol.c',
    'draw/gdg-tikz.c',
  ),
}
libraries = {
  'engine': [gio, threads, maths],
  'rules': [],
  'project': [json, planarity],
  'draw': [pango, cairo_pdf, graphviz],
  'app': [gtk, adwaita],
}
resources = {'project': data_resources, 'app': []}

layer_deps = {}
above = declare_dependency(include_directories: [include_directories('.'), data_include])
foreach name, sources : layers
  needs = [above, libraries[name]]
  layer = static_library('gadgetry-' + name, sources, resources.get(name, []), dependencies: needs)
  above = declare_dependency(link_with: layer, dependencies: needs)
  layer_deps += {name: above}
endforeach

cli = executable('gadgetry-cli',
  files(
    'cli/gdg-cli.c',
    'cli/gdg-command-export.c',
    'cli/gdg-command-solve.c',
    'cli/gdg-command-synth.c',
    'cli/gdg-command-verify.c',
    'cli/gdg-progress.c',
    'cli/main.c',
  ),
  dependencies: layer_deps['draw'],
  install: true,
)
