live = executable('bench-live', 'bench-live.c',
  dependencies: [support, layer_deps['draw']],
)

if python.found() and add_languages('cpp', native: false, required: false)
  literal = executable('literal', 'literal.cc',
    override_options: ['cpp_std=c++20', 'optimization=2', 'warning_level=0'],
  )
  foreach name, arguments : {'certificates': [literal, checker], 'targets': [literal, live], 'growth': [], 'search': [], 'nesting': [literal]}
    benchmark(name, python,
      args: [files(name + '.py'), arguments],
      depends: cli,
      env: variables + {'G_SLICE': '', 'MALLOC_PERTURB_': '0'},
      timeout: 1800,
      verbose: true,
    )
  endforeach
  if is_variable('driver')
    window = executable('bench-window', 'bench-window.c',
      link_with: driver,
      dependencies: [support, layer_deps['app'], x11],
    )
    benchmark('window', with_display,
      args: [python.full_path(), files('window.py'), literal, window],
      depends: cli,
      env: gui_variables + {'G_SLICE': '', 'MALLOC_PERTURB_': '0'},
      timeout: 1800,
      verbose: true,
    )
  endif
endif
