@echo off
rem Starts OptoBoard: the workbench, or one of the commands that "optoboard --help" lists.
rem JAVA_HOME chooses the JVM, and OPTOBOARD_JAVA_OPTIONS adds options to it.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -Xlog:disable -XX:-UsePerfData %OPTOBOARD_JAVA_OPTIONS% -jar "%~dp0lib\optoboard.jar" %*
exit /b %errorlevel%
