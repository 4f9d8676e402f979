<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.queuewright</groupId>
    <artifactId>queuewright</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.queuewright.ide</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>[bundle] Queuewright IDE</name>

  <!-- This bundle has a POM because build.properties cannot reach the examples. -->
  <build>
    <resources>
      <resource>
        <directory>../../examples</directory>
        <targetPath>examples</targetPath>
        <includes>
          <include>*.qnet</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
