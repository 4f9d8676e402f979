<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.queuewright.headless.feature" label="Queuewright headless runner" version="0.1.0.qualifier" provider-name="Queuewright">
  <description>Simulates, solves and verifies queueing networks without a display.</description>

  <requires>
    <import plugin="org.jfree.jfreechart"/>
  </requires>

  <!-- ./qw builds the bundles listed here, one to a line. -->
  <plugin id="org.queuewright.core" version="0.0.0"/>
  <plugin id="org.queuewright.model" version="0.0.0"/>
  <plugin id="org.queuewright.jmt" version="0.0.0"/>
  <plugin id="org.queuewright.simulation" version="0.0.0"/>
  <plugin id="org.queuewright.theory" version="0.0.0"/>
  <plugin id="org.queuewright.study" version="0.0.0"/>
  <plugin id="org.queuewright.diagram" version="0.0.0"/>
  <plugin id="org.queuewright.report" version="0.0.0"/>
  <plugin id="org.queuewright.runner" version="0.0.0"/>
</feature>
