<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wavemarch</groupId>
    <artifactId>wavemarch</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>wavemarch-operators</artifactId>
  <description>Meshes, quadrature, boundary integral operators and the scenario that names them.</description>

  <properties>
    <module.name>org.wavemarch.operators</module.name>
    <no.library>false</no.library>
    <not.core>false</not.core>
  </properties>

  <dependencies>
    <dependency><groupId>org.wavemarch</groupId><artifactId>wavemarch-stream-core</artifactId></dependency>
    <dependency><groupId>tools.jackson.core</groupId><artifactId>jackson-databind</artifactId></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><scope>test</scope></dependency>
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
