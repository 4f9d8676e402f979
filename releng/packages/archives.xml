<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the products and the update site, each with its notices, into target/packages of the checkout. -->
<project default="archives">
  <property name="root" location="../.."/>
  <property name="out" location="${root}/target/packages"/>
  <property name="stage" location="target/stage"/>
  <property name="runner" location="../headless-product/target/products/org.queuewright.headless/linux/gtk/x86_64"/>
  <property name="workbenches" location="../workbench-product/target/products/org.queuewright.workbench"/>

  <macrodef name="notices">
    <attribute name="dir"/>
    <sequential>
      <exec executable="${java.home}/bin/java" dir="${root}" failonerror="true">
        <arg value="-XX:TieredStopAtLevel=1"/>
        <arg file="Notices.java"/>
        <arg value="write"/>
        <arg file="@{dir}"/>
      </exec>
    </sequential>
  </macrodef>

  <!-- The workbench installs nothing, so p2's records, which name the build's folders, stay behind. -->
  <macrodef name="workbench">
    <attribute name="from"/>
    <attribute name="to"/>
    <attribute name="script" default=""/>
    <attribute name="helper" default=".sh"/>
    <sequential>
      <copy todir="@{to}">
        <fileset dir="${workbenches}/@{from}"
                 includes="plugins/** configuration/config.ini configuration/org.eclipse.equinox.simpleconfigurator/*"/>
        <fileset file="../workbench-product/queuewright@{script}"/>
        <fileset dir="../launcher" includes="lib/find-java@{helper}"/>
      </copy>
      <notices dir="@{to}"/>
    </sequential>
  </macrodef>

  <macrodef name="tarball">
    <attribute name="platform"/>
    <sequential>
      <tar destfile="${out}/queuewright-${version}-@{platform}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${stage}/@{platform}" excludes="*/queuewright */Contents/*/queuewright"/>
        <tarfileset dir="${stage}/@{platform}" includes="*/queuewright */Contents/*/queuewright" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <macrodef name="linux">
    <attribute name="arch"/>
    <sequential>
      <workbench from="linux/gtk/@{arch}" to="${stage}/linux-@{arch}/queuewright-${version}"/>
      <tarball platform="linux-@{arch}"/>
    </sequential>
  </macrodef>

  <macrodef name="windows">
    <attribute name="arch"/>
    <sequential>
      <workbench from="win32/win32/@{arch}" to="${stage}/windows-@{arch}/queuewright-${version}"
                 script=".cmd" helper=".cmd"/>
      <fixcrlf srcdir="${stage}/windows-@{arch}" includes="**/*.cmd" eol="crlf"/>
      <zip destfile="${out}/queuewright-${version}-windows-@{arch}.zip" basedir="${stage}/windows-@{arch}"/>
    </sequential>
  </macrodef>

  <!-- Without the processor in Info.plist, macOS would run the script, and so Java, under Rosetta. -->
  <macrodef name="macos">
    <attribute name="arch"/>
    <attribute name="processor"/>
    <sequential>
      <local name="contents"/>
      <property name="contents" location="${stage}/macos-@{arch}/Queuewright.app/Contents"/>
      <workbench from="macosx/cocoa/@{arch}/Eclipse.app/Contents/Eclipse" to="${contents}/Eclipse"/>
      <copy file="macos/queuewright" todir="${contents}/MacOS"/>
      <copy file="macos/queuewright.icns" todir="${contents}/Resources"/>
      <copy file="macos/Info.plist" todir="${contents}">
        <filterset>
          <filter token="version" value="${version}"/>
          <filter token="processor" value="@{processor}"/>
        </filterset>
      </copy>
      <tarball platform="macos-@{arch}"/>
    </sequential>
  </macrodef>

  <target name="archives" depends="clear, runner, site, workbenches"/>

  <target name="clear">
    <delete dir="${stage}"/>
    <delete dir="${out}"/>
    <mkdir dir="${out}"/>
  </target>

  <!-- Of the product's plug-ins, only those on the launcher's class path: the archive has no Equinox. -->
  <target name="runner">
    <property name="qw" location="${stage}/runner/qw-${version}"/>
    <loadresource property="class.path">
      <zipentry zipfile="${runner}/lib/qw.jar" name="META-INF/MANIFEST.MF"/>
      <filterchain>
        <tokenfilter>
          <filetokenizer/>
          <replaceregex pattern="\r\n " replace="" flags="g"/>
          <replaceregex pattern=".*Class-Path: ([^\r]*).*" replace="\1" flags="s"/>
          <replacestring from="../" to=""/>
        </tokenfilter>
      </filterchain>
    </loadresource>
    <copy todir="${qw}">
      <fileset dir="${runner}" includes="qw qw.cmd lib/* ${class.path}" excludes="lib/training.qnet"/>
      <fileset dir="${root}" includes="examples/**" excludes="**/target/**"/>
    </copy>
    <fixcrlf srcdir="${qw}" includes="*.cmd lib/*.cmd" eol="crlf"/>
    <java classname="org.queuewright.runner.internal.Completion" classpath="${qw}/lib/qw.jar" fork="true"
          failonerror="true">
      <arg file="${qw}/completion.bash"/>
    </java>
    <notices dir="${qw}"/>
    <zip destfile="${out}/qw-${version}.zip">
      <zipfileset dir="${stage}/runner" excludes="*/qw"/>
      <zipfileset dir="${stage}/runner" includes="*/qw" filemode="755"/>
    </zip>
  </target>

  <target name="site">
    <copy todir="${stage}/site">
      <fileset dir="target/repository"/>
    </copy>
    <notices dir="${stage}/site"/>
    <zip destfile="${out}/queuewright-${version}-update-site.zip" basedir="${stage}/site"/>
  </target>

  <target name="workbenches">
    <linux arch="x86_64"/>
    <linux arch="aarch64"/>
    <windows arch="x86_64"/>
    <macos arch="x86_64" processor="x86_64"/>
    <macos arch="aarch64" processor="arm64"/>
  </target>
</project>
