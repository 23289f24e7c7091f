<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>stagebook</groupId>
    <artifactId>stagebook-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>stagebook-compiler</artifactId>
  <description>The languages, the middle end and the syntax workbench.</description>

  <dependencies>
    <dependency>
      <groupId>stagebook</groupId>
      <artifactId>stagebook-vm</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
