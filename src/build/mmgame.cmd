@echo off
rem Runs mmgame from the folder that this file is in.

rem mmgame compares its arguments with the line that cmd was started with, to notice a lost caret.
setlocal EnableExtensions EnableDelayedExpansion
set "MMGAME_CMD_LINE=!CMDCMDLINE!"
rem Delayed expansion would drop the exclamation mark of an exploding die.
setlocal DisableDelayedExpansion

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% -jar "%~dp0mmgame.jar" %*
set "STATUS=%ERRORLEVEL%"
if %STATUS% equ 0 exit /b 0

rem Java is asked for its version only after a failure, which keeps start-up short.
set "JDK_JAVA_OPTIONS="
set "MAJOR=0"
for /f "tokens=2,4" %%u in ('call "%JAVA%" -fullversion 2^>^&1') do if "%%u"=="full" call :major %%v
if %MAJOR% geq 17 exit /b %STATUS%
>&2 echo mmgame: Java 17 or newer is needed. Install it, or set JAVA_HOME.
exit /b 1

:major
for /f "delims=.+-" %%m in ("%~1") do set "MAJOR=%%m"
exit /b
