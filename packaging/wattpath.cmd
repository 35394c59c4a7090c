@echo off
rem Runs Wattpath from the unpacked archive.
rem JAVA_HOME chooses the JDK; JAVA_OPTS adds JVM flags, such as -Xmx8g.
setlocal DisableDelayedExpansion

set "JAVA_EXE="
if defined JAVA_HOME set "JAVA_EXE=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME for %%j in (java.exe) do set "JAVA_EXE=%%~$PATH:j"
if not exist "%JAVA_EXE%" (
  echo error: cannot find Java. Install a JDK, 17 or later, or point JAVA_HOME at one. 1>&2
  exit /b 1
)

"%JAVA_EXE%" "@%~dp0..\lib\jvm.options" %JAVA_OPTS% -jar "%~dp0..\lib\wattpath.jar" %*
exit /b %ERRORLEVEL%
