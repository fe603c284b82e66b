sanitizer = get_option('b_sanitize')
variables = {
  'ASAN_OPTIONS': 'abort_on_error=1',
  'G_SLICE': 'always-malloc',
  'G_TEST_BUILDDIR': meson.project_build_root(),
  'G_TEST_SRCDIR': meson.project_source_root(),
  'GADGETRY': app.full_path(),
  'GADGETRY_CHECK': checker.full_path(),
  'GADGETRY_CLI': cli.full_path(),
  'GADGETRY_SANITIZER': sanitizer,
  'LANGUAGE': '',
  'LC_ALL': 'C.UTF-8',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'lsan.supp',
  'PYTHONDONTWRITEBYTECODE': '1',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
}

support = declare_dependency(
  include_directories: '.',
  link_with: static_library('support', 'support/naive.c', 'support/support.c', dependencies: layer_deps['verify']),
)

# The folders are those of the layers under test. Each test is also a suite of its own name.
c_tests = {
  'check': ['forgeries'],
  'engine': ['cases', 'nesting', 'properties'],
  'grid': ['pose', 'new-game', 'promises', 'rules', 'script'],
  'document': ['parts', 'undo'],
  'verify': ['audit', 'claims', 'finishing', 'scripted', 'starts', 'surroundings', 'verdicts'],
  'builder': ['random-systems'],
  'search': ['searchers'],
  'draw': ['drawings', 'figures', 'films', 'maps'],
  'app': ['jobs'],
}
python_tests = {
  'check': ['certificates'],
  'document': ['files'],
  'formats': ['formats'],
  'draw': ['exports'],
  'cli': ['build', 'cli', 'games', 'play'],
  'search': ['search'],
}
if sanitizer == 'none'
  python_tests += {'packaging': ['packaging']}
endif

# These start first, so that none is left running alone at the end.
longest = ['build', 'cases', 'certificates', 'exports', 'figures', 'forgeries', 'search']
# A sanitizer sees the code of these cases in shorter ones. support/support.py lists more.
too_long = sanitizer == 'none' ? {} : {
  'cases': ['-s', '/cases/door-witnesses'],
  'figures': ['-s', '/figures/untangled/random'],
}

foreach folder, names : c_tests
  foreach name : names
    program = executable('test-' + name, folder / 'test-' + name + '.c',
      dependencies: [support, layer_deps[folder in ['builder', 'search', 'draw', 'app'] ? folder : 'verify']],
    )
    test(name, program,
      args: too_long.get(name, []),
      depends: checker,
      env: variables,
      priority: name in longest ? 1 : 0,
      protocol: 'tap',
      suite: name,
      timeout: 1200,
    )
  endforeach
endforeach

german = custom_target(
  output: 'de_DE.UTF-8',
  command: [find_program('localedef'), '-i', 'de_DE', '-f', 'UTF-8', '@OUTDIR@/de_DE.UTF-8'],
)

# Debian's own Python, where there is one, has the modules that its packages install.
python = find_program('/usr/bin/python3', 'python3', required: false)
if python.found()
  foreach folder, names : python_tests
    foreach name : names
      test(name, python,
        args: files(folder / 'test_' + name + '.py'),
        depends: [cli, checker, app, german, translations[0]],
        env: variables + {'PYTHONPATH': meson.current_source_dir() / 'support'},
        priority: name in longest ? 1 : 0,
        suite: name,
        timeout: 1200,
      )
    endforeach
  endforeach
endif

with_display = find_program('../build-aux/with-display')
x11 = dependency('x11', required: false, include_type: 'system')
if find_program('Xvfb', required: false).found() and x11.found() and dependency('gtk4-x11', required: false).found()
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
  driver = static_library('driver', 'app/driver.c', dependencies: [support, layer_deps['app'], x11])
  in_german = {'LC_ALL': 'de_DE.UTF-8', 'LOCPATH': meson.current_build_dir()}
  gui_runs = {}
  if sanitizer == 'none'
    gui_runs += {'german': ['proof', in_german], 'german-window': ['window', in_german]}
  endif
  gui_programs = {}
  foreach name : ['build', 'design', 'editing', 'files', 'games', 'playback', 'proof', 'search', 'tutorial', 'window']
    gui_runs += {name: [name, {}]}
    gui_programs += {name: executable('test-gui-' + name, 'app/test-gui-' + name + '.c',
      link_with: driver,
      dependencies: [support, layer_deps['app'], x11],
    )}
  endforeach
  foreach name, run : gui_runs
    test('gui-' + name, with_display,
      args: gui_programs[run[0]],
      depends: [app, checker, german, translations[0]],
      env: gui_variables + run[1],
      protocol: 'tap',
      suite: 'gui',
      timeout: 1200,
    )
  endforeach
endif

# Work that keeps several threads busy, for ThreadSanitizer.
proof = files('../data/examples/push1-proof.json')
gadgets = files('search/gadgets.json')
rooms = files('search/rooms.json')
foreach name, arguments : {
  'one-exploration': ['synth', files('cases/heavy.json'), 'precursor with a hatch on top'],
  'many-items': ['verify', '--buildable', proof],
  'post-selections': ['verify', files('../data/examples/classics.json')],
  'system-search': ['search', gadgets, 'toggle-toggle-parallel [0-0]', '--part', 'toggle-toggle-antiparallel [0-0]'],
  'room-search': ['search', rooms, 'diode', '--grid', '8x5', '--rules', 'pull!-1f'],
  'layout': ['build', proof, 'dicrumbler'],
}
  if arguments[0] in ['search', 'build']
    arguments += ['-o', meson.current_build_dir() / name + '.json']
  endif
  test(name, cli, args: arguments + ['--threads', '4'], env: variables, suite: 'threads', timeout: 1200)
endforeach

subdir('bench')
if get_option('fuzzers')
  subdir('fuzz')
endif
