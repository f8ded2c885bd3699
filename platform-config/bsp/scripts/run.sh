#!/usr/bin/env bash
# The SDK calls this to flash application.out, or the file that it names. The frame region is kept.
set -euo pipefail
pyocd flash --target nrf52840 --erase sector --format elf "${1:-application.out}"
