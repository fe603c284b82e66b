project('gadgetry', 'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'org.gadgetry.Gadgetry'

cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')

add_project_arguments(
  '-D_GNU_SOURCE',
  '-DG_LOG_DOMAIN="gadgetry"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  cc.get_supported_arguments(
    '-Wformat-security',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wvla',
    # Callbacks take what their signal gives, and initializers leave the rest zero on purpose.
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
  ),
  language: 'c',
)

gio = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
json = dependency('json-glib-1.0', version: '>= 1.6', include_type: 'system')
yaml = dependency('yaml-0.1', include_type: 'system')
pango = dependency('pangocairo', include_type: 'system')
cairo_pdf = dependency('cairo-pdf', include_type: 'system')
graphviz = dependency('libgvc', include_type: 'system')
adwaita = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')
gtk = dependency('gtk4', version: '>= 4.8', include_type: 'system')
sourceview = dependency('gtksourceview-5', version: '>= 5.4', include_type: 'system')
threads = dependency('threads')
maths = cc.find_library('m')
planarity = cc.find_library('planarity')

# What the two compatibility headers need to know.
planarity_has_graphlib = cc.has_header('planarity/graphLib.h')
planarity_header = planarity_has_graphlib ? 'planarity/graphLib.h' : 'planarity/graph.h'
cc.has_header(planarity_header, required: true)
library_features = {
  'HAVE_AGSAFESET_HTML': cc.has_header_symbol('gvc.h', 'agsafeset_html', dependencies: graphviz),
  'HAVE_GP_ENSURE_VERTEX_CAPACITY': cc.has_header_symbol(planarity_header, 'gp_EnsureVertexCapacity'),
  'HAVE_PLANARITY_GRAPHLIB_H': planarity_has_graphlib,
}

subdir('po')
subdir('data')
subdir('ui')
subdir('src')
if get_option('tests')
  subdir('tests')
endif

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache', required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
