<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/gadgetry/Gadgetry">
    <file>style.css</file>
    <file alias="gtk/help-overlay.ui">help-overlay.ui</file>
  </gresource>
  <gresource prefix="/org/gadgetry/Gadgetry/ui">
    <file>gdg-canvas.ui</file>
    <file>gdg-diagram-pane.ui</file>
    <file>gdg-grid-editor.ui</file>
    <file>gdg-item-bar.ui</file>
    <file>gdg-item-page.ui</file>
    <file>gdg-library-pane.ui</file>
    <file>gdg-name-picker.ui</file>
    <file>gdg-note-editor.ui</file>
    <file>gdg-overview.ui</file>
    <file>gdg-pair-picker.ui</file>
    <file>gdg-play-pane.ui</file>
    <file>gdg-player.ui</file>
    <file>gdg-ports-editor.ui</file>
    <file>gdg-presentation.ui</file>
    <file>gdg-rules-editor.ui</file>
    <file>gdg-slides-editor.ui</file>
    <file>gdg-state-pane.ui</file>
    <file>gdg-system-editor.ui</file>
    <file>gdg-table-editor.ui</file>
    <file>gdg-transition-table.ui</file>
    <file>gdg-tree.ui</file>
    <file>gdg-tree-row.ui</file>
    <file>gdg-verdict-pane.ui</file>
    <file>gdg-window.ui</file>
  </gresource>
  <gresource prefix="/org/gadgetry/Gadgetry/icons/scalable/actions">
    <file alias="gadgetry-gadget-symbolic.svg">icons/gadgetry-gadget-symbolic.svg</file>
    <file alias="gadgetry-grid-symbolic.svg">icons/gadgetry-grid-symbolic.svg</file>
    <file alias="gadgetry-postselection-symbolic.svg">icons/gadgetry-postselection-symbolic.svg</file>
    <file alias="gadgetry-system-symbolic.svg">icons/gadgetry-system-symbolic.svg</file>
    <file alias="org.gadgetry.Gadgetry.svg">icons/org.gadgetry.Gadgetry.svg</file>
  </gresource>
</gresources>
