<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="queuewright" label="Queuewright"/>
  <feature id="org.queuewright.ide.feature">
    <category name="queuewright"/>
  </feature>
  <feature id="org.queuewright.headless.feature">
    <category name="queuewright"/>
  </feature>

  <!-- The libraries that an Eclipse may lack. The platform, EMF and GEF must be the user's own. -->
  <bundle id="com.fasterxml.jackson.core.jackson-core"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="com.sun.activation.jakarta.activation"/>
  <bundle id="jakarta.xml.bind-api"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="org.apache.commons.rng"/>
  <bundle id="org.apache.commons.rng.core"/>
  <bundle id="org.apache.commons.rng.sampling"/>
  <bundle id="org.apache.xmlgraphics.commons"/>
  <bundle id="org.eclipse.elk.alg.common"/>
  <bundle id="org.eclipse.elk.alg.layered"/>
  <bundle id="org.eclipse.elk.core"/>
  <bundle id="org.eclipse.elk.graph"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.hdrhistogram.HdrHistogram"/>
  <bundle id="org.jfree.jfreechart"/>
  <bundle id="picocli"/>
</site>
