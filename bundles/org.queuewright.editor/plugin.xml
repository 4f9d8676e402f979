<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.queuewright.editor.model" name="Queueing network" base-type="org.eclipse.core.runtime.xml"
                  file-extensions="qnet" priority="high"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.queuewright.editor.network" name="Network Editor" icon="icons/model.png" extensions="qnet"
            default="true" class="org.queuewright.editor.internal.NetworkEditor">
      <contentTypeBinding contentTypeId="org.queuewright.editor.model"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.views.properties.tabbed.propertyContributor">
    <propertyContributor contributorId="org.queuewright.editor.properties"
                         tabDescriptorProvider="org.queuewright.editor.internal.properties.FormTabs">
      <propertyCategory category="model"/>
    </propertyContributor>
  </extension>

  <extension id="problem" name="Model Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>
</plugin>
