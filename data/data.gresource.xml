<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/gadgetry/Gadgetry">
    <file>library.json</file>
    <file>examples/push1-proof.json</file>
    <file>examples/classics.json</file>
    <file>examples/flawed.json</file>
    <file>examples/big-and-small.json</file>
    <file>examples/levels.json</file>
  </gresource>
</gresources>
