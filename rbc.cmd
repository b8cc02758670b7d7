@echo off
rem Runs the rbc command, building it first if its sources have changed. Only results go to standard output.
setlocal
set "RBC_ROOT=%~dp0"
set "RBC_JAVA=java"
if defined JAVA_HOME set "RBC_JAVA=%JAVA_HOME%\bin\java"

rem Installed beside its jar, there is nothing to build.
set "RBC_JAR=%RBC_ROOT%rbc.jar"
if not exist "%RBC_ROOT%pom.xml" goto run

set "RBC_JAR=%RBC_ROOT%rbc-cli\target\rbc.jar"
if not exist "%RBC_JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:RBC_ROOT; $built = (Get-Item -LiteralPath $env:RBC_JAR).LastWriteTime; $sources = @(Get-Item pom.xml, rbc-*\pom.xml, examples\*.csv, examples\data\*.csv) + @(Get-Item rbc-*\src\main | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo rbc: building, as on first use and after a change to the sources 1>&2
call mvn --batch-mode --no-transfer-progress --quiet --file "%RBC_ROOT%pom.xml" -Dquick -Dmaven.test.skip=true --projects rbc-cli --also-make package 1>&2
if errorlevel 1 (
  echo rbc: the build failed; it needs JDK 17 or later and Maven 3.8 or later 1>&2
  exit /b 1
)

:run
"%RBC_JAVA%" -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=60 %JAVA_OPTS% %RBC_JAVA_OPTS% -jar "%RBC_JAR%" %*
exit /b %errorlevel%
