@echo off
rem Starts the msn command. It needs Java 17 or later. MSN_JAVA_OPTS passes options to Java, such as -Xmx8g.
setlocal
set "MSN_JAVA=java"
if defined JAVA_HOME set "MSN_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%MSN_JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
echo msn: error: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 3

:run
"%MSN_JAVA%" "@%~dp0java.options" %MSN_JAVA_OPTS% -jar "%~dp0..\lib\msn.jar" %*
exit /b %ERRORLEVEL%
