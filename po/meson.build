translations = i18n.gettext('gadgetry', preset: 'glib')
