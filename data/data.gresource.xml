<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/gadgetry/Gadgetry">
    <file>library.json</file>
    <file>examples/push1-proof.json</file>
    <file>examples/classics.json</file>
    <file>examples/flawed.json</file>
    <file>examples/big-and-small.json</file>
    <file>examples/levels.json</file>
    <file>examples/games.json</file>
    <file>games/crumbling.txt</file>
    <file>games/falling-blocks.txt</file>
    <file>games/ice.txt</file>
    <file>games/keys.txt</file>
    <file>games/push-pull.txt</file>
    <file>games/push.txt</file>
    <file>games/sokoban.txt</file>
    <file>games/switches.txt</file>
  </gresource>
</gresources>
