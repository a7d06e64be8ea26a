<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.arcbound</groupId>
    <artifactId>arcbound-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>arcbound-solver</artifactId>
  <name>arcbound solver</name>
  <description>The front door: modelling, defaults, presolve and threads.</description>

  <properties>
    <mutation.skip>false</mutation.skip>
    <mutation.classes>org.arcbound.engine.search.*,org.arcbound.solver.linear.*</mutation.classes>
    <mutation.tests>org.arcbound.solver.SearchTest,org.arcbound.solver.ClustersTest,org.arcbound.solver.SimplexTest</mutation.tests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.arcbound</groupId>
      <artifactId>arcbound-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.arcbound</groupId>
      <artifactId>arcbound-bounds</artifactId>
    </dependency>
    <dependency>
      <groupId>org.arcbound</groupId>
      <artifactId>arcbound-heuristics</artifactId>
    </dependency>
  </dependencies>
</project>
