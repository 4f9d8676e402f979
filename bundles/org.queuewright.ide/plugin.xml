<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.queuewright.ide.perspective" name="Queuewright"
                 icon="platform:/plugin/org.queuewright.editor/icons/model.png"
                 class="org.queuewright.ide.internal.ModellingPerspective"/>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <category id="org.queuewright.ide.imports" name="Queuewright"/>
    <wizard id="org.queuewright.ide.importJmt" name="Model of JMT" category="org.queuewright.ide.imports"
            icon="icons/new-model.png" class="org.queuewright.ide.internal.wizard.ImportWizard">
      <description>Convert a .jsimg or .jsimw file, with its what-if analysis and stored results.</description>
    </wizard>
  </extension>

  <extension point="org.queuewright.editor.footers">
    <footer class="org.queuewright.ide.internal.overlay.FiguresFooter"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.queuewright.ide.playback" name="Playback" categoryId="org.queuewright.editor.diagram"
             defaultHandler="org.queuewright.ide.internal.overlay.PlaybackHandler"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M2+P" commandId="org.queuewright.ide.playback"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.queuewright.editor.menu?before=exporting">
      <command commandId="org.queuewright.ide.playback"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.queuewright.ide.wizards" name="Queuewright"/>
    <wizard id="org.queuewright.ide.newModel" name="Queueing Model" category="org.queuewright.ide.wizards"
            icon="icons/new-model.png" class="org.queuewright.ide.internal.wizard.NewModelWizard">
      <description>Create a queueing network: empty, from an example, or at random.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.queuewright.ide.welcome" name="Welcome" icon="platform:/plugin/org.queuewright.editor/icons/model.png"
            class="org.queuewright.ide.internal.examples.WelcomePage"/>
    <editor id="org.queuewright.ide.jmt" name="Import from JMT" icon="icons/new-model.png" extensions="jsimg,jsimw"
            default="true" launcher="org.queuewright.ide.internal.wizard.ImportHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.queuewright.ide.commands" name="Queuewright"/>
    <command id="org.queuewright.ide.newModel" name="New Model" categoryId="org.queuewright.ide.commands"
             defaultHandler="org.queuewright.ide.internal.wizard.NewModelHandler"/>
    <command id="org.queuewright.ide.openModel" name="Open Model" categoryId="org.queuewright.ide.commands"
             defaultHandler="org.queuewright.ide.internal.OpenModelHandler"/>
    <command id="org.queuewright.ide.importJmt" name="Import from JMT" categoryId="org.queuewright.ide.commands"
             defaultHandler="org.queuewright.ide.internal.wizard.ImportHandler"/>
    <command id="org.queuewright.ide.showExamples" name="Queuewright Examples" categoryId="org.queuewright.ide.commands"
             defaultHandler="org.queuewright.ide.internal.examples.ShowExamplesHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.queuewright.ide.newModel" icon="icons/new-model.png"/>
    <image commandId="org.queuewright.ide.openModel" icon="platform:/plugin/org.eclipse.ui/icons/full/obj16/fldr_obj.png"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=import.ext">
      <command commandId="org.queuewright.ide.importJmt" label="Import from JMT…" mnemonic="J"/>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="org.queuewright.ide.showExamples" mnemonic="E"/>
    </menuContribution>
  </extension>
</plugin>
