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
    <key name="style" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>"system"</default>
      <summary>Whether the window is light or dark, or follows the desktop</summary>
    </key>
    <key name="figure-width" type="d">
      <range min="0" max="2000"/>
      <default>0</default>
      <summary>The width of exported figures in millimetres, or 0 for their natural size</summary>
    </key>
    <key name="figure-legend" type="b">
      <default>true</default>
      <summary>Whether exported figures have their legends</summary>
    </key>
    <key name="tikz-picture-only" type="b">
      <default>false</default>
      <summary>Whether TikZ is exported with no document round it</summary>
    </key>
    <key name="paper" type="s">
      <choices>
        <choice value="a4"/>
        <choice value="letter"/>
      </choices>
      <default>"a4"</default>
      <summary>The paper of the report</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>The files that were opened last</summary>
    </key>
  </schema>
</schemalist>
