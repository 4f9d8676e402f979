<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Each entry is <footer class="…"/>, with a class that implements org.queuewright.editor.Footer. -->
  <extension-point id="footers" name="Footers of the Network Editor"/>

  <!-- The entry is <fitter class="…"/>, with a class that implements org.queuewright.editor.DataFitter. -->
  <extension-point id="fitters" name="Fitters of Distributions"/>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.queuewright.editor.model" name="Queueing network" base-type="org.eclipse.core.runtime.xml"
                  file-extensions="qnet" priority="high"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.queuewright.editor.network" name="Network Editor" icon="icons/model.png" extensions="qnet"
            default="true" class="org.queuewright.editor.internal.NetworkEditor"
            contributorClass="org.queuewright.editor.internal.actions.ActionContributor">
      <contentTypeBinding contentTypeId="org.queuewright.editor.model"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.views.properties.tabbed.propertyContributor">
    <propertyContributor contributorId="org.queuewright.editor.properties"
                         tabDescriptorProvider="org.queuewright.editor.internal.properties.FormTabs">
      <propertyCategory category="model"/>
    </propertyContributor>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.queuewright.editor.canvas" name="Drawing a Network" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.queuewright.editor.diagram" name="Diagram"/>
    <command id="org.queuewright.editor.addNode" name="Add Node..." categoryId="org.queuewright.editor.diagram"/>
    <command id="org.queuewright.editor.link" name="Link Selection" categoryId="org.queuewright.editor.diagram"/>
    <command id="org.queuewright.editor.straighten" name="Remove Bend Points" categoryId="org.queuewright.editor.diagram"/>
    <command id="org.queuewright.editor.layOut" name="Lay Out" categoryId="org.queuewright.editor.diagram"/>
    <command id="org.queuewright.editor.zoomIn" name="Zoom In" categoryId="org.queuewright.editor.diagram"/>
    <command id="org.queuewright.editor.zoomOut" name="Zoom Out" categoryId="org.queuewright.editor.diagram"/>
    <command id="org.queuewright.editor.zoomActual" name="Actual Size" categoryId="org.queuewright.editor.diagram"/>
    <command id="org.queuewright.editor.zoomFit" name="Fit to Window" categoryId="org.queuewright.editor.diagram"/>
    <command id="org.queuewright.editor.export.png" name="Export as PNG..." categoryId="org.queuewright.editor.diagram"/>
    <command id="org.queuewright.editor.export.svg" name="Export as SVG..." categoryId="org.queuewright.editor.diagram"/>
    <command id="org.queuewright.editor.align.row" name="Align in a Row" categoryId="org.queuewright.editor.diagram"/>
    <command id="org.queuewright.editor.align.column" name="Align in a Column" categoryId="org.queuewright.editor.diagram"/>
    <command id="org.queuewright.editor.align.left" name="Align Left" categoryId="org.queuewright.editor.diagram"/>
    <command id="org.queuewright.editor.align.right" name="Align Right" categoryId="org.queuewright.editor.diagram"/>
    <command id="org.queuewright.editor.align.top" name="Align Top" categoryId="org.queuewright.editor.diagram"/>
    <command id="org.queuewright.editor.align.bottom" name="Align Bottom" categoryId="org.queuewright.editor.diagram"/>
    <command id="org.queuewright.editor.align.across" name="Space Evenly Across" categoryId="org.queuewright.editor.diagram"/>
    <command id="org.queuewright.editor.align.down" name="Space Evenly Down" categoryId="org.queuewright.editor.diagram"/>
    <command id="org.queuewright.editor.grid" name="Show Grid" categoryId="org.queuewright.editor.diagram">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState:false"/>
    </command>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="INSERT" commandId="org.queuewright.editor.addNode" contextId="org.queuewright.editor.canvas"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+L" commandId="org.queuewright.editor.link" contextId="org.queuewright.editor.canvas"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.queuewright.editor.layOut" contextId="org.queuewright.editor.canvas"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+=" commandId="org.queuewright.editor.zoomIn" contextId="org.queuewright.editor.canvas"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1++" commandId="org.queuewright.editor.zoomIn" contextId="org.queuewright.editor.canvas"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+-" commandId="org.queuewright.editor.zoomOut" contextId="org.queuewright.editor.canvas"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+0" commandId="org.queuewright.editor.zoomActual" contextId="org.queuewright.editor.canvas"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+9" commandId="org.queuewright.editor.zoomFit" contextId="org.queuewright.editor.canvas"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.queuewright.editor.active">
      <with variable="activeEditorId"><equals value="org.queuewright.editor.network"/></with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.queuewright.editor.menu" label="Diagram" mnemonic="D">
        <visibleWhen><reference definitionId="org.queuewright.editor.active"/></visibleWhen>
        <command commandId="org.queuewright.editor.addNode"/>
        <command commandId="org.queuewright.editor.link"/>
        <separator name="arranging" visible="true"/>
        <command commandId="org.queuewright.editor.layOut" icon="icons/lay-out.png"/>
        <menu label="Align" mnemonic="A">
          <command commandId="org.queuewright.editor.align.row"/>
          <command commandId="org.queuewright.editor.align.column"/>
          <command commandId="org.queuewright.editor.align.left"/>
          <command commandId="org.queuewright.editor.align.right"/>
          <command commandId="org.queuewright.editor.align.top"/>
          <command commandId="org.queuewright.editor.align.bottom"/>
          <separator name="spacing" visible="true"/>
          <command commandId="org.queuewright.editor.align.across"/>
          <command commandId="org.queuewright.editor.align.down"/>
        </menu>
        <command commandId="org.queuewright.editor.straighten"/>
        <separator name="viewing" visible="true"/>
        <command commandId="org.queuewright.editor.zoomIn" icon="icons/zoom-in.png"/>
        <command commandId="org.queuewright.editor.zoomOut" icon="icons/zoom-out.png"/>
        <command commandId="org.queuewright.editor.zoomActual"/>
        <command commandId="org.queuewright.editor.zoomFit" icon="icons/zoom-fit.png"/>
        <command commandId="org.queuewright.editor.grid" style="toggle"/>
        <separator name="exporting" visible="true"/>
        <command commandId="org.queuewright.editor.export.png"/>
        <command commandId="org.queuewright.editor.export.svg"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.queuewright.editor.toolbar">
        <command commandId="org.queuewright.editor.layOut" icon="icons/lay-out.png"/>
        <command commandId="org.queuewright.editor.zoomOut" icon="icons/zoom-out.png"/>
        <command commandId="org.queuewright.editor.zoomIn" icon="icons/zoom-in.png"/>
        <command commandId="org.queuewright.editor.zoomFit" icon="icons/zoom-fit.png"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.queuewright.editor.canvas">
      <command commandId="org.queuewright.editor.addNode"/>
      <command commandId="org.queuewright.editor.link"/>
      <separator name="editing" visible="true"/>
      <command commandId="org.eclipse.ui.edit.cut"/>
      <command commandId="org.eclipse.ui.edit.copy"/>
      <command commandId="org.eclipse.ui.edit.paste"/>
      <command commandId="org.eclipse.ui.edit.delete"/>
      <command commandId="org.eclipse.ui.edit.rename"/>
      <separator name="arranging" visible="true"/>
      <command commandId="org.queuewright.editor.layOut" icon="icons/lay-out.png"/>
      <menu label="Align" mnemonic="A">
        <command commandId="org.queuewright.editor.align.row"/>
        <command commandId="org.queuewright.editor.align.column"/>
        <command commandId="org.queuewright.editor.align.left"/>
        <command commandId="org.queuewright.editor.align.right"/>
        <command commandId="org.queuewright.editor.align.top"/>
        <command commandId="org.queuewright.editor.align.bottom"/>
        <separator name="spacing" visible="true"/>
        <command commandId="org.queuewright.editor.align.across"/>
        <command commandId="org.queuewright.editor.align.down"/>
      </menu>
      <command commandId="org.queuewright.editor.straighten"/>
      <separator name="exporting" visible="true"/>
      <command commandId="org.queuewright.editor.export.png"/>
      <command commandId="org.queuewright.editor.export.svg"/>
      <separator name="additions" visible="true"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.queuewright.editor.problems" name="Problems"
          icon="platform:/plugin/org.eclipse.ui.ide/icons/full/eview16/problems_view.png"
          class="org.queuewright.editor.internal.document.ProblemsView"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerField id="org.queuewright.editor.message" name="Problem"
                 class="org.queuewright.editor.internal.document.ProblemsView$MessageField"/>
    <markerContentGenerator id="org.queuewright.editor.problems" name="Problems of models">
      <markerFieldReference id="org.queuewright.editor.message"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
      <markerTypeReference id="org.queuewright.editor.problem"/>
    </markerContentGenerator>
  </extension>

  <extension id="problem" name="Model Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>
</plugin>
