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

  <extension point="org.queuewright.editor.fitters">
    <fitter class="org.queuewright.ide.internal.fit.DialogFitter"/>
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

  <extension point="org.eclipse.ui.views">
    <category id="org.queuewright.ide.views" name="Queuewright"/>
    <view id="org.queuewright.ide.results" name="Results" icon="icons/results.png" category="org.queuewright.ide.views"
          class="org.queuewright.ide.internal.results.ResultsView"/>
    <view id="org.queuewright.ide.plots" name="Plots" icon="icons/plots.png" category="org.queuewright.ide.views"
          class="org.queuewright.ide.internal.plots.PlotsView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.queuewright.ide.run" name="Run" categoryId="org.queuewright.ide.commands"
             description="Simulate the model"/>
    <command id="org.queuewright.ide.solve" name="Solve" categoryId="org.queuewright.ide.commands"
             description="Ask theory alone"/>
    <command id="org.queuewright.ide.verify" name="Verify" categoryId="org.queuewright.ide.commands"
             description="Test the simulation against theory and expectations"/>
    <command id="org.queuewright.ide.optimize" name="Optimize…" categoryId="org.queuewright.ide.commands"
             description="Find the smallest value that meets the expectations"/>
    <command id="org.queuewright.ide.runWith" name="Run with Options…" categoryId="org.queuewright.ide.commands"
             description="Set or sweep parameters for one run"/>
    <command id="org.queuewright.ide.stop" name="Stop" categoryId="org.queuewright.ide.commands"
             description="Stop, and keep the results so far"/>
    <command id="org.queuewright.ide.report" name="Write Report…" categoryId="org.queuewright.ide.commands"
             description="Write the current run as one HTML page"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.queuewright.ide.run" icon="icons/run.png"/>
    <image commandId="org.queuewright.ide.solve" icon="icons/solve.png"/>
    <image commandId="org.queuewright.ide.verify" icon="icons/verify.png"/>
    <image commandId="org.queuewright.ide.optimize" icon="icons/optimize.png"/>
    <image commandId="org.queuewright.ide.stop" icon="icons/stop.png"/>
    <image commandId="org.queuewright.ide.report" icon="icons/report.png"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.queuewright.ide.modelsSelected">
      <with variable="selection">
        <iterate operator="or" ifEmpty="false">
          <or>
            <instanceof value="org.eclipse.core.resources.IContainer"/>
            <and>
              <instanceof value="org.eclipse.core.resources.IFile"/>
              <test property="org.eclipse.core.resources.extension" value="qnet"/>
            </and>
          </or>
        </iterate>
      </with>
    </definition>
    <definition id="org.queuewright.ide.modelling">
      <or>
        <reference definitionId="org.queuewright.editor.active"/>
        <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.queuewright.ide.perspective"/></with>
      </or>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.queuewright.ide.run" class="org.queuewright.ide.internal.launch.RunHandler:RUN">
      <enabledWhen><reference definitionId="org.queuewright.editor.active"/></enabledWhen>
    </handler>
    <handler commandId="org.queuewright.ide.solve" class="org.queuewright.ide.internal.launch.RunHandler:SOLVE">
      <enabledWhen><reference definitionId="org.queuewright.editor.active"/></enabledWhen>
    </handler>
    <handler commandId="org.queuewright.ide.verify" class="org.queuewright.ide.internal.launch.RunHandler:VERIFY">
      <enabledWhen>
        <or>
          <reference definitionId="org.queuewright.editor.active"/>
          <reference definitionId="org.queuewright.ide.modelsSelected"/>
        </or>
      </enabledWhen>
    </handler>
    <handler commandId="org.queuewright.ide.optimize" class="org.queuewright.ide.internal.launch.RunHandler:OPTIMIZE">
      <enabledWhen><reference definitionId="org.queuewright.editor.active"/></enabledWhen>
    </handler>
    <handler commandId="org.queuewright.ide.runWith" class="org.queuewright.ide.internal.launch.RunHandler:OPTIONS">
      <enabledWhen><reference definitionId="org.queuewright.editor.active"/></enabledWhen>
    </handler>
    <handler commandId="org.queuewright.ide.stop" class="org.queuewright.ide.internal.launch.StopHandler"/>
    <handler commandId="org.queuewright.ide.report" class="org.queuewright.ide.internal.results.ReportJob$Handler"/>
  </extension>

  <!-- In a user's Eclipse these keys have other meanings outside the canvas. -->
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F5" commandId="org.queuewright.ide.run" contextId="org.queuewright.editor.canvas"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F6" commandId="org.queuewright.ide.solve" contextId="org.queuewright.editor.canvas"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F7" commandId="org.queuewright.ide.verify" contextId="org.queuewright.editor.canvas"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F8" commandId="org.queuewright.ide.optimize" contextId="org.queuewright.editor.canvas"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+F5" commandId="org.queuewright.ide.runWith" contextId="org.queuewright.editor.canvas"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F5" commandId="org.queuewright.ide.stop" contextId="org.queuewright.editor.canvas"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.queuewright.ide.runMenu" label="Run" mnemonic="R">
        <visibleWhen><reference definitionId="org.queuewright.ide.modelling"/></visibleWhen>
        <command commandId="org.queuewright.ide.run" mnemonic="R"/>
        <menu label="Run Experiment" mnemonic="E">
          <dynamic id="org.queuewright.ide.experiments" class="org.queuewright.ide.internal.launch.ExperimentMenu"/>
        </menu>
        <command commandId="org.queuewright.ide.runWith" mnemonic="w"/>
        <separator name="asking" visible="true"/>
        <command commandId="org.queuewright.ide.solve" mnemonic="S"/>
        <command commandId="org.queuewright.ide.verify" mnemonic="V"/>
        <command commandId="org.queuewright.ide.optimize" mnemonic="O"/>
        <separator name="stopping" visible="true"/>
        <command commandId="org.queuewright.ide.stop" mnemonic="t"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Show Plots" mnemonic="l" icon="icons/plots.png">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.queuewright.ide.plots"/>
        </command>
        <command commandId="org.queuewright.ide.report" mnemonic="p"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.queuewright.ide.runTools" label="Run">
        <visibleWhen><reference definitionId="org.queuewright.ide.modelling"/></visibleWhen>
        <command id="org.queuewright.ide.runButton" commandId="org.queuewright.ide.run" style="pulldown" mode="FORCE_TEXT"/>
        <command commandId="org.queuewright.ide.solve" mode="FORCE_TEXT"/>
        <command commandId="org.queuewright.ide.verify" mode="FORCE_TEXT"/>
        <command commandId="org.queuewright.ide.optimize" mode="FORCE_TEXT"/>
        <command commandId="org.queuewright.ide.stop"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:org.queuewright.ide.runButton">
      <dynamic id="org.queuewright.ide.experimentsOfButton" class="org.queuewright.ide.internal.launch.ExperimentMenu"/>
      <separator name="options" visible="true"/>
      <command commandId="org.queuewright.ide.runWith" mnemonic="w"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.queuewright.ide.results">
      <command commandId="org.queuewright.ide.report"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.queuewright.ide.plots">
      <command commandId="org.queuewright.ide.report"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.queuewright.ide.verify">
        <visibleWhen><reference definitionId="org.queuewright.ide.modelsSelected"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
