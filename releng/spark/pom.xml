<?xml version="1.0" encoding="UTF-8"?>
<!-- The jar for spark-submit; see docs/clusters.md. Not a module of the main build, so nothing else downloads Spark. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.queuewright</groupId>
  <artifactId>spark</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <checkout>${project.basedir}/../..</checkout>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
    <!-- This edition has a package of its own, apart from Spark's Kryo 4. -->
    <dependency>
      <groupId>com.esotericsoftware.kryo</groupId>
      <artifactId>kryo5</artifactId>
      <version>5.6.2</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <testSourceDirectory>test</testSourceDirectory>

    <plugins>
      <!-- The runner's jars are in no Maven repository, so their contents join this module's classes. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <exec executable="${checkout}/qw" failonerror="true">
                  <arg value="--version"/>
                </exec>
                <fileset id="runner" dir="${checkout}/target/qw/current/plugins" includes="*.jar"
                         excludes="org.eclipse.core.* org.eclipse.equinox.* org.eclipse.osgi* org.osgi.*"/>
                <delete dir="${project.build.outputDirectory}"/>
                <unzip dest="${project.build.outputDirectory}">
                  <fileset refid="runner"/>
                  <patternset excludes="META-INF/** **/module-info.class"/>
                </unzip>
                <!-- Several jars of EMF and ELK have these two, and each copy is needed. -->
                <macrodef name="merge">
                  <attribute name="file"/>
                  <sequential>
                    <concat destfile="${project.build.outputDirectory}/@{file}" fixlastline="true" encoding="ISO-8859-1">
                      <restrict>
                        <archives><zips><fileset refid="runner"/></zips></archives>
                        <name name="@{file}"/>
                      </restrict>
                    </concat>
                  </sequential>
                </macrodef>
                <merge file="plugin.properties"/>
                <merge file="META-INF/services/org.eclipse.elk.core.data.ILayoutMetaDataProvider"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.0</version>
        <configuration>
          <release>17</release>
          <proc>none</proc>
          <failOnWarning>true</failOnWarning>
          <compilerArgs>
            <arg>-Xlint:all,-path,-classfile</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.3</version>
        <configuration>
          <argLine>-Xmx600m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 --add-opens=java.base/sun.nio.ch=ALL-UNNAMED</argLine>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
          <redirectTestOutputToFile>true</redirectTestOutputToFile>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive>
            <compress>false</compress>
            <manifest>
              <mainClass>org.queuewright.spark.Main</mainClass>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <!-- Spark's own releases of these libraries come first on its class path, so ours get other names. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.0</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/queuewright-spark.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>com.esotericsoftware.kryo:kryo5</artifact>
                  <excludes>
                    <exclude>META-INF/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <relocations>
                <relocation>
                  <pattern>com.fasterxml.</pattern>
                  <shadedPattern>org.queuewright.shaded.fasterxml.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.google.</pattern>
                  <shadedPattern>org.queuewright.shaded.google.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons.</pattern>
                  <shadedPattern>org.queuewright.shaded.commons.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.HdrHistogram.</pattern>
                  <shadedPattern>org.queuewright.shaded.hdrhistogram.</shadedPattern>
                </relocation>
              </relocations>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- As much of a Spark installation as the script "compare" needs. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>provided</includeScope>
              <outputDirectory>${project.build.directory}/spark/jars</outputDirectory>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
