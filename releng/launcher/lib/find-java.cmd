@echo off
rem Sets the variable java to a Java of release 17 or later, or fails.
set "java="
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME for %%j in (java.exe) do set "java=%%~$PATH:j"
if not exist "%java%" goto missing

"%java%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul && exit /b 0
echo qw: "%java%" is too old, or does not run.>&2
goto advice

:missing
if defined JAVA_HOME (echo qw: There is no bin\java.exe in JAVA_HOME.>&2) else (echo qw: Java was not found.>&2)

:advice
echo qw: Install Java 17 or later, and put it on PATH or point JAVA_HOME at it.>&2
exit /b 4
