<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.arcbound</groupId>
    <artifactId>arcbound-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>arcbound-engine</artifactId>
  <name>arcbound engine</name>
  <description>Valuations, problems, cost networks and branch and bound.</description>

  <properties>
    <!-- javac always warns about an incubator module, so -Werror cannot be used: see the profile. -->
    <javac.findings>-Xlint:all</javac.findings>
    <mutation.skip>false</mutation.skip>
    <mutation.classes>org.arcbound.engine.valuation.*,org.arcbound.engine.model.*,org.arcbound.engine.closure.*,org.arcbound.engine.kernel.*,org.arcbound.engine.graph.*,org.arcbound.engine.network.*,org.arcbound.engine.global.*,org.arcbound.engine.general.*</mutation.classes>
  </properties>

  <dependencies>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- The module does not require the Vector API, or every user's build would warn too. -->
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
            <arg>--add-reads=org.arcbound.engine=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Stands in for -Werror: javac writes to a log, in which only the incubator notice may appear. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <properties>
        <javac.log>${project.build.directory}/javac.log</javac.log>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <forceLegacyJavacApi>true</forceLegacyJavacApi>
              <failOnError>false</failOnError>
              <compilerArgs combine.children="append">
                <arg>-Xstdout</arg>
                <arg>${javac.log}</arg>
              </compilerArgs>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <configuration>
              <target>
                <loadfile property="findings" srcFile="${javac.log}" encoding="UTF-8">
                  <filterchain>
                    <linecontainsregexp negate="true">
                      <regexp pattern="^([^ ].*: jdk\.incubator\.vector|1 [^ ]+)\s*$"/>
                    </linecontainsregexp>
                  </filterchain>
                </loadfile>
                <fail if="findings" message="javac found:${line.separator}${findings}"/>
              </target>
            </configuration>
            <executions>
              <execution>
                <id>findings-in-sources</id>
                <phase>compile</phase>
                <goals>
                  <goal>run</goal>
                </goals>
              </execution>
              <execution>
                <id>findings-in-tests</id>
                <phase>test-compile</phase>
                <goals>
                  <goal>run</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
