data_resources = gnome.compile_resources('gdg-data-resources', 'data.gresource.xml', c_name: 'gdg_data')
data_include = include_directories('.')
gnome.compile_schemas(build_by_default: true, depend_files: app_id + '.gschema.xml')
