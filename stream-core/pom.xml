<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wavemarch</groupId>
    <artifactId>wavemarch</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>wavemarch-stream-core</artifactId>
  <description>Events, time schemes, the march and the Flux stages made of them.</description>

  <properties>
    <module.name>org.wavemarch.stream</module.name>
    <no.library>false</no.library>
    <not.core>false</not.core>
  </properties>

  <dependencies>
    <dependency><groupId>io.projectreactor</groupId><artifactId>reactor-core</artifactId></dependency>
    <dependency><groupId>io.micrometer</groupId><artifactId>micrometer-core</artifactId></dependency>
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-ddense</artifactId></dependency>
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-zdense</artifactId></dependency>
    <dependency><groupId>com.github.wendykierp</groupId><artifactId>JTransforms</artifactId></dependency>
    <dependency><groupId>org.hipparchus</groupId><artifactId>hipparchus-core</artifactId></dependency>
    <dependency><groupId>org.reactivestreams</groupId><artifactId>reactive-streams-tck</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.testng</groupId><artifactId>testng</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.junit.support</groupId><artifactId>testng-engine</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <!-- Apart from the rest, because javac always warns about the incubating module. -->
            <id>vector-kernels</id>
            <goals><goal>compile</goal></goals>
            <configuration>
              <compileSourceRoots><root>${project.basedir}/src/main/vector</root></compileSourceRoots>
              <compilerArgs combine.children="append"><arg>--add-modules=jdk.incubator.vector</arg></compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
