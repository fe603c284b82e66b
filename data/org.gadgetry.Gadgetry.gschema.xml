<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="gadgetry">
  <schema id="org.gadgetry.Gadgetry" path="/org/gadgetry/Gadgetry/">
    <key name="window-size" type="(ii)">
      <default>(1360, 840)</default>
      <summary>The size of the window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximized</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>The files that were opened last</summary>
    </key>
  </schema>
</schemalist>
