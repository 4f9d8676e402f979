@echo off
rem Starts the packaged Queuewright runner. QW_JAVA_OPTS and JAVA_OPTS add options for the JVM.
setlocal
call "%~dp0lib\find-java.cmd" || exit /b 4

rem Java refuses to start with two collectors, so ours gives way to the user's.
set "options=- %JAVA_OPTS% %QW_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS%"
set "options=%options:"=%"
set "collector="
if "%options:-XX:+Use=%"=="%options%" set "collector=-XX:+UseSerialGC"

rem The runner writes UTF-8, so the console must read that until it ends.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp') do set "page=%%p"
if defined page chcp 65001 <nul >nul

"%java%" "@%~dp0lib\jvm.options" %collector% %JAVA_OPTS% %QW_JAVA_OPTS% -jar "%~dp0lib\qw.jar" %*
set "code=%errorlevel%"

if defined page chcp %page% <nul >nul
exit /b %code%
