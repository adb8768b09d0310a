<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>bin</id>
  <formats><format>zip</format></formats>
  <dependencySets>
    <dependencySet><outputDirectory>lib</outputDirectory></dependencySet>
  </dependencySets>
  <files>
    <file><source>src/main/archive/wavemarch</source><outputDirectory>bin</outputDirectory><fileMode>0755</fileMode><lineEnding>unix</lineEnding></file>
    <file><source>src/main/archive/wavemarch.cmd</source><outputDirectory>bin</outputDirectory><lineEnding>dos</lineEnding></file>
    <file><source>../operators/src/main/resources/org/wavemarch/scenario/scenario.schema.json</source></file>
    <file><source>../README.md</source></file>
  </files>
  <fileSets>
    <fileSet><directory>../docs</directory><outputDirectory>docs</outputDirectory></fileSet>
    <fileSet><directory>../examples/scenarios</directory><outputDirectory>examples/scenarios</outputDirectory></fileSet>
  </fileSets>
</assembly>
