data_resources = gnome.compile_resources('gdg-data-resources', 'data.gresource.xml', c_name: 'gdg_data')
data_include = include_directories('.')
gnome.compile_schemas(build_by_default: true, depend_files: app_id + '.gschema.xml')

datadir = get_option('datadir')
own_datadir = datadir / meson.project_name()

install_subdir('examples', install_dir: own_datadir)
install_data('gadgetry.schema.json', install_dir: own_datadir)
install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0/schemas')
install_data(app_id + '.mime.xml', rename: app_id + '.xml', install_dir: datadir / 'mime/packages')
install_data('icons' / app_id + '.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
install_data('icons' / app_id + '-symbolic.svg', install_dir: datadir / 'icons/hicolor/symbolic/apps')
install_man('gadgetry.1', 'gadgetry-check.1', 'gadgetry-cli.1')

i18n.merge_file(
  input: app_id + '.desktop.in',
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'applications',
)

# AppStream takes only web addresses, so an element whose address is not given becomes a comment.
addresses = {}
foreach name : ['HOMEPAGE', 'SCREENSHOT']
  url = get_option(name.to_lower() + '_url')
  addresses += {
    name + '_URL': url.replace('&', '&amp;'),
    'IF_' + name: url == '' ? '<!--' : '',
    'END_' + name: url == '' ? '-->' : '',
  }
endforeach
i18n.merge_file(
  input: configure_file(
    input: app_id + '.metainfo.xml.in',
    output: app_id + '.metainfo.xml.in',
    configuration: addresses,
  ),
  output: app_id + '.metainfo.xml',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'metainfo',
)
