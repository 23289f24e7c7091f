<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>stagebook</groupId>
    <artifactId>stagebook-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>stagebook-vm</artifactId>
  <description>Machines: instruction sets, assembly, object files and execution.</description>
</project>
