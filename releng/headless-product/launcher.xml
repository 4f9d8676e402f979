<?xml version="1.0" encoding="UTF-8"?>
<!-- Adds the qw launcher to the product. It runs the same jars without Equinox, which starts sooner. -->
<project default="launcher">
  <!-- The JVM checks a signed jar at every start and will not share its classes, so EMF and ELK are copied unsigned. -->
  <macrodef name="unsign">
    <attribute name="bundle"/>
    <sequential>
      <zip destfile="${product}/lib/@{bundle}.jar">
        <zipfileset excludes="META-INF/*">
          <fileset dir="${product}/plugins" includes="@{bundle}_*.jar"/>
        </zipfileset>
      </zip>
    </sequential>
  </macrodef>

  <target name="launcher">
    <copy todir="${product}">
      <fileset dir="${releng}/launcher"/>
    </copy>
    <chmod file="${product}/qw" perm="755"/>

    <unsign bundle="org.eclipse.emf.common"/>
    <unsign bundle="org.eclipse.emf.ecore"/>
    <unsign bundle="org.eclipse.emf.ecore.xmi"/>
    <unsign bundle="org.eclipse.elk.alg.common"/>
    <unsign bundle="org.eclipse.elk.alg.layered"/>
    <unsign bundle="org.eclipse.elk.core"/>
    <unsign bundle="org.eclipse.elk.graph"/>
    <unsign bundle="org.eclipse.xtext.xbase.lib"/>

    <manifestclasspath property="plain.class.path" jarfile="${product}/lib/qw.jar">
      <classpath>
        <fileset dir="${product}/plugins" includes="*.jar" excludes="org.eclipse.* org.osgi.*"/>
        <fileset dir="${product}/lib" includes="org.eclipse.*.jar"/>
      </classpath>
    </manifestclasspath>
    <jar destfile="${product}/lib/qw.jar">
      <manifest>
        <attribute name="Main-Class" value="org.queuewright.runner.internal.Main"/>
        <attribute name="Class-Path" value="${plain.class.path}"/>
      </manifest>
    </jar>
  </target>
</project>
