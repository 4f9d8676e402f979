<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.queuewright.ide.feature" label="Queuewright IDE" version="0.1.0.qualifier" provider-name="Queuewright">
  <description>An editor for queueing networks, with its perspective, wizard and examples.</description>

  <requires>
    <import plugin="org.jfree.jfreechart"/>
  </requires>

  <!-- ./qw ide builds the bundles listed here, one to a line.
       GEF and the branding belong to the product, since a user's Eclipse has its own. -->
  <plugin id="org.queuewright.core" version="0.0.0"/>
  <plugin id="org.queuewright.model" version="0.0.0"/>
  <plugin id="org.queuewright.jmt" version="0.0.0"/>
  <plugin id="org.queuewright.simulation" version="0.0.0"/>
  <plugin id="org.queuewright.theory" version="0.0.0"/>
  <plugin id="org.queuewright.study" version="0.0.0"/>
  <plugin id="org.queuewright.diagram" version="0.0.0"/>
  <plugin id="org.queuewright.report" version="0.0.0"/>
  <plugin id="org.queuewright.editor" version="0.0.0"/>
  <plugin id="org.queuewright.ide" version="0.0.0"/>
</feature>
