<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.agentdashboard</groupId>
    <artifactId>dashboard-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>dashboard-store-signet</artifactId>
  <name>Agent Dashboard Signet Store</name>
  <description>Reads a Signet daemon, by routes that change nothing.</description>

  <properties>
    <module.name>io.agentdashboard.signet</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.agentdashboard</groupId>
      <artifactId>dashboard-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.agentdashboard</groupId>
      <artifactId>dashboard-rest</artifactId>
    </dependency>
  </dependencies>
</project>
