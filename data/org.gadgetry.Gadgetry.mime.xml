<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-gadgetry+json">
    <comment>Gadgetry project</comment>
    <comment xml:lang="de">Gadgetry-Projekt</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.gadgetry.Gadgetry"/>
    <glob pattern="*.gadgetry"/>
  </mime-type>
</mime-info>
