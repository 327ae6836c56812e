@echo off
rem Starts funnelbench. JAVA_HOME chooses the Java runtime; FUNNELBENCH_OPTS adds JVM options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"
"%JAVA%" -fullversion >nul 2>&1
if errorlevel 1 goto missing
"%JAVA%" -Xmx1g -Djava.awt.headless=true %FUNNELBENCH_OPTS% -cp "%~dp0..\lib\*" org.funnelbench.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo funnelbench: cannot find "%JAVA%"; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 1
