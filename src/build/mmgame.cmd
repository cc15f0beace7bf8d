@echo off
rem Runs mmgame from the folder that this file is in.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% -jar "%~dp0mmgame.jar" %*
exit /b %ERRORLEVEL%
