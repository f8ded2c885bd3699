@echo off
rem The SDK calls this to flash application.out, or the file that it names. The frame region is kept.
set "image=%~1"
if "%image%"=="" set "image=application.out"
pyocd flash --target nrf52840 --erase sector --format elf "%image%"
