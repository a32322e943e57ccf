<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.optoboard</groupId>
    <artifactId>org.optoboard.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.optoboard.product</artifactId>
  <packaging>eclipse-repository</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <repositoryName>OptoBoard</repositoryName>
          <xzCompress>false</xzCompress>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>materialize</id>
            <goals><goal>materialize-products</goal></goals>
          </execution>
          <!-- After "package", so that ./optoboard does not wait for archives it has no use for. -->
          <execution>
            <id>archive</id>
            <phase>verify</phase>
            <goals><goal>archive-products</goal></goals>
          </execution>
        </executions>
        <configuration>
          <products>
            <product>
              <id>optoboard</id>
              <rootFolder>optoboard</rootFolder>
              <rootFolders><macosx>OptoBoard.app</macosx></rootFolders>
            </product>
          </products>
          <!-- GNU tar would warn of it once for every file. -->
          <storeCreationTime>false</storeCreationTime>
          <formats><linux>tar.gz</linux><macosx>tar.gz</macosx><win32>zip</win32></formats>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
