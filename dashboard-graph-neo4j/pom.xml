<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.agentdashboard</groupId>
    <artifactId>dashboard-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>dashboard-graph-neo4j</artifactId>
  <name>Agent Dashboard Neo4j Graph</name>
  <description>Reads Zaxy's memory graph from Neo4j.</description>

  <properties>
    <module.name>io.agentdashboard.neo4j</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.agentdashboard</groupId>
      <artifactId>dashboard-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.neo4j.driver</groupId>
      <artifactId>neo4j-java-driver</artifactId>
      <version>6.3.0</version>
    </dependency>
  </dependencies>
</project>
