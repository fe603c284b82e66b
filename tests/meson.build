variables = {
  'ASAN_OPTIONS': 'abort_on_error=1',
  'G_SLICE': 'always-malloc',
  'G_TEST_BUILDDIR': meson.project_build_root(),
  'G_TEST_SRCDIR': meson.project_source_root(),
  'GADGETRY': app.full_path(),
  'GADGETRY_CLI': cli.full_path(),
  'LANGUAGE': '',
  'LC_ALL': 'C.UTF-8',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'lsan.supp',
  'PYTHONDONTWRITEBYTECODE': '1',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
}

support = static_library('support', 'naive.c', 'support.c', dependencies: layer_deps['project'])

foreach name : ['audit', 'cases', 'figures', 'new-game', 'properties', 'rules', 'undo', 'verdicts']
  program = executable('test-' + name, 'test-' + name + '.c',
    link_with: support,
    dependencies: layer_deps[name == 'figures' ? 'draw' : 'project'],
  )
  test(name, program, env: variables, protocol: 'tap', suite: name, timeout: 1200)
endforeach

german = custom_target(
  output: 'de_DE.UTF-8',
  command: [find_program('localedef'), '-i', 'de_DE', '-f', 'UTF-8', '@OUTDIR@/de_DE.UTF-8'],
)

# Debian's own Python, where there is one, has the modules that its packages install.
python = find_program('/usr/bin/python3', 'python3', required: false)
if python.found()
  foreach name : ['cli', 'exports', 'files', 'formats', 'packaging']
    test(name, python,
      args: files('test_' + name + '.py'),
      depends: [cli, app, german, translations[0]],
      env: variables,
      suite: name,
      timeout: 1200,
    )
  endforeach
endif

xvfb = find_program('xvfb-run', required: false)
x11 = dependency('x11', required: false, include_type: 'system')
if xvfb.found() and x11.found() and dependency('gtk4-x11', required: false).found()
  gui_variables = variables + {
    # GTK does not free everything at exit.
    'ASAN_OPTIONS': 'abort_on_error=1:detect_leaks=0',
    'DBUS_SESSION_BUS_ADDRESS': 'disabled:',
    'GDK_BACKEND': 'x11',
    'GIO_USE_VFS': 'local',
    'GSETTINGS_BACKEND': 'memory',
    'GSK_RENDERER': 'cairo',
    'GTK_A11Y': 'none',
  }
  driver = static_library('driver', 'driver.c', dependencies: [layer_deps['app'], x11])
  gui_runs = {
    'design': ['design', {}],
    'files': ['files', {}],
    'proof': ['proof', {}],
    'german': ['proof', {'LC_ALL': 'de_DE.UTF-8', 'LOCPATH': meson.current_build_dir()}],
  }
  gui_programs = {}
  foreach name : ['design', 'files', 'proof']
    gui_programs += {name: executable('test-gui-' + name, 'test-gui-' + name + '.c',
      link_with: [driver, support],
      dependencies: [layer_deps['app'], x11],
    )}
  endforeach
  foreach name, run : gui_runs
    test('gui-' + name, xvfb,
      args: ['-a', '-s', '-noreset -screen 0 1600x1000x24', gui_programs[run[0]]],
      depends: [app, german, translations[0]],
      env: gui_variables + run[1],
      is_parallel: false,
      protocol: 'tap',
      suite: 'gui',
      timeout: 1200,
    )
  endforeach
endif

# Work that keeps several threads busy, for ThreadSanitizer.
foreach name, arguments : {
  'one-exploration': ['synth', files('cases/heavy.json'), 'precursor with a hatch on top'],
  'many-items': ['verify', '--buildable', files('../data/examples/push1-proof.json')],
  'post-selections': ['verify', files('../data/examples/classics.json')],
}
  test(name, cli, args: arguments + ['--threads', '4'], env: variables, suite: 'threads', timeout: 1200)
endforeach

subdir('bench')
if get_option('fuzzers')
  subdir('fuzz')
endif
