<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.corelab</groupId>
    <artifactId>corelab-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>shell-ui</artifactId>
  <packaging>nbm</packaging>
  <name>Corelab Shell</name>
  <description>The branding of the workbench.</description>

  <build>
    <plugins>
      <!-- The branding goal does not filter, and the window's title holds the version. -->
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>branding</id>
            <phase>process-resources</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/branding-sources</outputDirectory>
              <resources>
                <resource>
                  <directory>src/main/nbm-branding</directory>
                  <filtering>true</filtering>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <brandingSources>${project.build.directory}/branding-sources</brandingSources>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
