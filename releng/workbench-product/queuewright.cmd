@echo off
rem Starts the packaged Queuewright workbench, and opens the files given. QW_WORKSPACE is the folder for
rem its projects and settings. QW_JAVA_OPTS and JAVA_OPTS add options for the JVM.
setlocal
call "%~dp0lib\find-java.cmd" || goto failed
if not defined QW_WORKSPACE set "QW_WORKSPACE=%USERPROFILE%\Queuewright"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
set files=%*

:start
"%java%" -Dfile.encoding=UTF-8 --enable-native-access=ALL-UNNAMED ^
  %JAVA_OPTS% %QW_JAVA_OPTS% -jar "%launcher%" -data "%QW_WORKSPACE%" -open %files%
if %errorlevel%==0 exit /b 0
if not %errorlevel%==23 goto failed

rem Eclipse asks for a restart with exit code 23, and then restores its editors by itself.
set "files="
goto start

rem After a double click, the message would vanish with the console.
:failed
pause
exit /b 4
