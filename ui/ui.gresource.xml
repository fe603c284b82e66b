<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/gadgetry/Gadgetry">
    <file>style.css</file>
    <file>languages/puzzlescript.lang</file>
    <file alias="gtk/help-overlay.ui">help-overlay.ui</file>
  </gresource>
  <gresource prefix="/org/gadgetry/Gadgetry/ui">
    <file alias="gdg-canvas.ui">widgets/gdg-canvas.ui</file>
    <file alias="gdg-diagram-pane.ui">results/gdg-diagram-pane.ui</file>
    <file alias="gdg-figure-settings.ui">window/gdg-figure-settings.ui</file>
    <file alias="gdg-game-editor.ui">editors/gdg-game-editor.ui</file>
    <file alias="gdg-grid-editor.ui">editors/gdg-grid-editor.ui</file>
    <file alias="gdg-search-form.ui">search/gdg-search-form.ui</file>
    <file alias="gdg-search-window.ui">search/gdg-search-window.ui</file>
    <file alias="gdg-whole-bar.ui">window/gdg-whole-bar.ui</file>
    <file alias="gdg-inside-pane.ui">window/gdg-inside-pane.ui</file>
    <file alias="gdg-level-bar.ui">window/gdg-level-bar.ui</file>
    <file alias="gdg-help.ui">window/gdg-help.ui</file>
    <file alias="gdg-item-bar.ui">window/gdg-item-bar.ui</file>
    <file alias="gdg-item-page.ui">window/gdg-item-page.ui</file>
    <file alias="gdg-library-pane.ui">sidebar/gdg-library-pane.ui</file>
    <file alias="gdg-name-picker.ui">widgets/gdg-name-picker.ui</file>
    <file alias="gdg-note-editor.ui">editors/gdg-note-editor.ui</file>
    <file alias="gdg-overview.ui">window/gdg-overview.ui</file>
    <file alias="gdg-pair-picker.ui">widgets/gdg-pair-picker.ui</file>
    <file alias="gdg-play-pane.ui">playback/gdg-play-pane.ui</file>
    <file alias="gdg-witness-pane.ui">playback/gdg-witness-pane.ui</file>
    <file alias="gdg-ports-editor.ui">editors/gdg-ports-editor.ui</file>
    <file alias="gdg-presentation.ui">playback/gdg-presentation.ui</file>
    <file alias="gdg-rules-editor.ui">editors/gdg-rules-editor.ui</file>
    <file alias="gdg-slides-editor.ui">editors/gdg-slides-editor.ui</file>
    <file alias="gdg-state-pane.ui">results/gdg-state-pane.ui</file>
    <file alias="gdg-system-editor.ui">editors/gdg-system-editor.ui</file>
    <file alias="gdg-table-editor.ui">editors/gdg-table-editor.ui</file>
    <file alias="gdg-transition-table.ui">results/gdg-transition-table.ui</file>
    <file alias="gdg-tree.ui">sidebar/gdg-tree.ui</file>
    <file alias="gdg-tree-row.ui">sidebar/gdg-tree-row.ui</file>
    <file alias="gdg-verdict-pane.ui">results/gdg-verdict-pane.ui</file>
    <file alias="gdg-window.ui">window/gdg-window.ui</file>
  </gresource>
  <gresource prefix="/org/gadgetry/Gadgetry/icons/scalable/actions">
    <file alias="gadgetry-gadget-symbolic.svg">icons/gadgetry-gadget-symbolic.svg</file>
    <file alias="gadgetry-game-symbolic.svg">icons/gadgetry-game-symbolic.svg</file>
    <file alias="gadgetry-grid-symbolic.svg">icons/gadgetry-grid-symbolic.svg</file>
    <file alias="gadgetry-postselection-symbolic.svg">icons/gadgetry-postselection-symbolic.svg</file>
    <file alias="gadgetry-sidebar-symbolic.svg">icons/gadgetry-sidebar-symbolic.svg</file>
    <file alias="gadgetry-system-symbolic.svg">icons/gadgetry-system-symbolic.svg</file>
    <file alias="org.gadgetry.Gadgetry.svg">icons/org.gadgetry.Gadgetry.svg</file>
  </gresource>
</gresources>
