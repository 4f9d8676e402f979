<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.queuewright</groupId>
    <artifactId>queuewright</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>bare.eclipse</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>[tests] A user's Eclipse, with the update site installed</name>

  <!-- releng/check-packages builds this alone, so that Queuewright can reach it only through ${site}. -->
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <executions>
          <execution>
            <id>install-from-site</id>
            <phase>verify</phase>
            <goals>
              <goal>director</goal>
            </goals>
            <configuration>
              <destination>${project.build.directory}/products/bare.eclipse/linux/gtk/x86_64</destination>
              <repositories>${site}</repositories>
              <installIUs>org.queuewright.ide.feature.feature.group,org.queuewright.headless.feature.feature.group</installIUs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
