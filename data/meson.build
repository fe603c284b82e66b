data_resources = gnome.compile_resources('gdg-data-resources', 'data.gresource.xml', c_name: 'gdg_data')
data_include = include_directories('.')
