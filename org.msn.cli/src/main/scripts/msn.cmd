@echo off
rem Starts the msn command. It needs Java 17 or later. MSN_JAVA_OPTS passes options to Java, such as -Xmx8g.
rem There are no blocks in parentheses here, as a path or an argument may hold one that would end them.
setlocal DisableDelayedExpansion
set "MSN_JAVA="
for %%j in (java.exe) do set "MSN_JAVA=%%~$PATH:j"
if not defined JAVA_HOME goto check
set "MSN_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:check
if not defined MSN_JAVA goto missing
if exist "%MSN_JAVA%" goto locate

:missing
echo msn: error: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 3

:locate
set "MSN_LIB=%~dp0..\lib"
set "MSN_ROOT=%~dp0..\..\..\.."
set "MSN_BUILD=%MSN_ROOT%\releng\launcher\src\CheckoutBuild.java"
if exist "%MSN_LIB%\msn.jar" goto run
if not exist "%MSN_BUILD%" goto run

rem In a checkout, which builds what it needs.
set "MSN_LIB=%MSN_ROOT%\.build"
"%MSN_JAVA%" -XX:TieredStopAtLevel=1 "%MSN_BUILD%" "%MSN_ROOT%" command <nul 1>&2
if errorlevel 1 exit /b 3
if not "%~1"=="ide" goto run
if "%~2"=="--help" goto run
if "%~2"=="-h" goto run
"%MSN_JAVA%" -XX:TieredStopAtLevel=1 "%MSN_BUILD%" "%MSN_ROOT%" workbench <nul 1>&2
if errorlevel 1 exit /b 3

:run
set "MSN_ARCHIVE="
if exist "%MSN_LIB%\msn.jsa" set MSN_ARCHIVE="-XX:SharedArchiveFile=%MSN_LIB%\msn.jsa"
rem The command writes UTF-8, so the console is set to that while it runs. chcp would eat the standard input.
set "MSN_CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set "MSN_CODE_PAGE=%%p"
if defined MSN_CODE_PAGE chcp 65001 <nul >nul 2>nul
"%MSN_JAVA%" "@%~dp0java.options" %MSN_JAVA_OPTS% %MSN_ARCHIVE% "-Dmsn.eclipse=%MSN_LIB%\eclipse" -jar "%MSN_LIB%\msn.jar" %*
set "MSN_STATUS=%ERRORLEVEL%"
if defined MSN_CODE_PAGE chcp %MSN_CODE_PAGE% <nul >nul 2>nul
exit /b %MSN_STATUS%
