@echo off
rem Offers Heirloom for .pm files and folders, for this user, without becoming their default. "remove" takes it back.
set classes=HKCU\Software\Classes
if "%1"=="remove" (
  reg delete "%classes%\SystemFileAssociations\.pm\shell\Heirloom" /f
  reg delete "%classes%\Directory\shell\Heirloom" /f
  exit /b
)
for %%k in ("SystemFileAssociations\.pm" "Directory") do (
  reg add "%classes%\%%~k\shell\Heirloom" /ve /d "Open with Heirloom" /f
  reg add "%classes%\%%~k\shell\Heirloom" /v NeverDefault /f
  reg add "%classes%\%%~k\shell\Heirloom\command" /ve /d "\"%~dp0..\heirloom.exe\" \"%%1\"" /f
)
