<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" name="Queuewright" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.queuewright.product.internal.Application"/>
    </application>
  </extension>

  <extension id="workbench" point="org.eclipse.core.runtime.products">
    <product name="Queuewright" application="org.queuewright.product.application">
      <property name="appName" value="Queuewright"/>
      <property name="windowImages"
                value="icons/queuewright-16.png,icons/queuewright-32.png,icons/queuewright-48.png,icons/queuewright-64.png,icons/queuewright-128.png,icons/queuewright-256.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.queuewright.product.keys" name="Queuewright" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.queuewright.ide.newModel" schemeId="org.queuewright.product.keys"/>
    <key sequence="M1+O" commandId="org.queuewright.ide.openModel" schemeId="org.queuewright.product.keys"/>
    <key sequence="F5" commandId="org.queuewright.ide.run" schemeId="org.queuewright.product.keys"/>
    <key sequence="F6" commandId="org.queuewright.ide.solve" schemeId="org.queuewright.product.keys"/>
    <key sequence="F7" commandId="org.queuewright.ide.verify" schemeId="org.queuewright.product.keys"/>
    <key sequence="F8" commandId="org.queuewright.ide.optimize" schemeId="org.queuewright.product.keys"/>
    <key sequence="M1+F5" commandId="org.queuewright.ide.runWith" schemeId="org.queuewright.product.keys"/>
    <key sequence="M2+F5" commandId="org.queuewright.ide.stop" schemeId="org.queuewright.product.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.queuewright.product.keys"/>
  </extension>

  <!-- The explorer and the text editor bring along tools for programmers. This activity is never enabled, which hides them. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.queuewright.product.hidden" name="Programming tools">
      <enabledWhen>
        <with variable="selection">
          <and><count value="0"/><count value="1"/></and>
        </with>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.queuewright.product.hidden" pattern="org\.eclipse\.(team\.ui|compare|ltk\.ui\.refactoring)/.*"/>
    <activityPatternBinding activityId="org.queuewright.product.hidden"
        pattern="org\.eclipse\.ui\.navigator\.resources/.*\.(Goto|GoInto|Porting|WorkManagement|ResourceMgmt|WorkingSet|FoldersAsProjects|ShowIn)Action.*"/>
    <activityPatternBinding activityId="org.queuewright.product.hidden"
        pattern="org\.eclipse\.ui\.[\w.]+/.*(BookmarkView|ProblemView|TaskList|AllMarkersView|MinimapView|UntitledTextFileWizard|[sS]martImport.*|[cC]onfigureProject.*)"/>
  </extension>
</plugin>
