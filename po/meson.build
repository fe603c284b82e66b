translations = i18n.gettext('gadgetry',
  preset: 'glib',
  args: ['--no-location', '--copyright-holder=The Gadgetry authors'],
)
