@echo off
rem Runs Wavemarch. The options of Java are those of the launcher for Unix, which gives their reasons.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"

set "collector=-XX:+UseParallelGC -XX:MaxNewSize=128m"
set "given=.%JAVA_OPTS% %JDK_JAVA_OPTIONS% %JAVA_TOOL_OPTIONS%"
set "given=%given:"=%"
if not "%given%"=="%given:-XX:+Use=%" set "collector="

"%java%" --add-modules jdk.incubator.vector -XX:MaxRAMPercentage=75 %collector% -XX:+DisplayVMOutputToStderr -Xlog:disable "-Xlog:all=warning,cds*=off:stderr" %JAVA_OPTS% -cp "%~dp0..\lib\*" org.wavemarch.internal.cli.Main %*
if errorlevel 9009 (
  echo error: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
  exit /b 1
)
exit /b %errorlevel%
