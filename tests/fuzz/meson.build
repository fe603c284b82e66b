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

executable('fuzz-script', 'fuzz-script.c',
  include_directories: '..',
  link_args: '-fsanitize=fuzzer',
  dependencies: layer_deps['grid'],
)

# With large-file offsets, glibc's header would lead the stand-in for fopen back to its own.
stand_ins = ['-U_FILE_OFFSET_BITS', '-Wno-missing-prototypes']
foreach name : ['main', 'exit', 'calloc', 'realloc', 'free', 'fopen', 'fclose']
  stand_ins += '-D@0@=checker_@0@'.format(name)
endforeach
executable('fuzz-certificate', 'fuzz-certificate.c',
  link_with: static_library('checker', checker_sources, c_args: stand_ins),
  link_args: '-fsanitize=fuzzer',
  dependencies: gio,
)
