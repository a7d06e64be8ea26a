<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.arcbound</groupId>
    <artifactId>arcbound-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>arcbound-conformance</artifactId>
  <name>arcbound conformance</name>
  <description>A kit that checks a lower bound from a unit test.</description>

  <properties>
    <mutation.skip>false</mutation.skip>
    <mutation.classes>org.arcbound.bounds.*,org.arcbound.engine.network.Crossing,org.arcbound.engine.network.Chords,org.arcbound.engine.network.Triangle*</mutation.classes>
  </properties>

  <dependencies>
    <!-- Named directly, since the mutation profile looks no further. -->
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
      <artifactId>arcbound-solver</artifactId>
    </dependency>
  </dependencies>
</project>
