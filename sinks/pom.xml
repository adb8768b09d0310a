<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wavemarch</groupId>
    <artifactId>wavemarch</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>wavemarch-sinks</artifactId>
  <description>Every edge to the outside, in both directions.</description>

  <properties>
    <module.name>org.wavemarch.sinks</module.name>
    <no.library>false</no.library>
  </properties>

  <dependencies>
    <dependency><groupId>org.wavemarch</groupId><artifactId>wavemarch-stream-core</artifactId></dependency>
    <dependency><groupId>tools.jackson.core</groupId><artifactId>jackson-databind</artifactId></dependency>
    <dependency><groupId>de.siegmar</groupId><artifactId>fastcsv</artifactId></dependency>
    <dependency><groupId>io.projectreactor.netty</groupId><artifactId>reactor-netty-http</artifactId><optional>true</optional></dependency>
    <dependency><groupId>io.micrometer</groupId><artifactId>micrometer-registry-prometheus</artifactId><optional>true</optional></dependency>
    <dependency><groupId>com.hivemq</groupId><artifactId>hivemq-mqtt-client</artifactId><optional>true</optional></dependency>
    <dependency><groupId>io.netty</groupId><artifactId>netty-transport</artifactId><optional>true</optional></dependency>
    <dependency><groupId>org.apache.kafka</groupId><artifactId>kafka-clients</artifactId><optional>true</optional></dependency>
    <dependency><groupId>org.apache.kafka</groupId><artifactId>kafka_2.13</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-simple</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.reactivestreams</groupId><artifactId>reactive-streams-tck</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.testng</groupId><artifactId>testng</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.junit.support</groupId><artifactId>testng-engine</artifactId><scope>test</scope></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- These tests mostly start brokers and readers, which the optimising compiler would only slow down. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration><argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx3g</argLine></configuration>
      </plugin>
      <plugin>
        <!-- The dashboard's libraries go into the jar, so the page needs no network and the build no Node. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}/org/wavemarch/internal/web/page/vendor</outputDirectory>
              <markersDirectory>${project.build.outputDirectory}/org/wavemarch/internal/web/page/vendor</markersDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId><artifactId>three</artifactId><version>0.181.1</version>
                  <includes>**/build/three.module.min.js,**/build/three.core.min.js,**/controls/OrbitControls.js,**/three/*/LICENSE</includes>
                  <fileMappers>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.FlattenFileMapper"/>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.RegExpFileMapper"><pattern>LICENSE</pattern><replacement>three.LICENSE</replacement></fileMapper>
                  </fileMappers>
                </artifactItem>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId><artifactId>uplot</artifactId><version>1.6.30</version>
                  <includes>**/uPlot.esm.js,**/uPlot.min.css,**/LICENSE</includes>
                  <fileMappers>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.FlattenFileMapper"/>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.RegExpFileMapper"><pattern>LICENSE</pattern><replacement>uPlot.LICENSE</replacement></fileMapper>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The fixtures are real brokers for tests, which other modules compile too. -->
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/src/fixtures/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
