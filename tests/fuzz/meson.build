foreach format : [
  'project', 'grid', 'pathology', 'gadgetify', 'psychopath', 'pp2', 'puuush', 'thinky', 'bosboom',
  'spreadsheet', 'sokoban',
]
  executable('fuzz-' + format, 'fuzz-import.c',
    c_args: '-DFUZZED_FORMAT=GDG_FORMAT_' + format.to_upper(),
    link_args: '-fsanitize=fuzzer',
    dependencies: layer_deps['verify'],
  )
endforeach

executable('fuzz-script', 'fuzz-script.c', link_args: '-fsanitize=fuzzer', dependencies: layer_deps['grid'])
