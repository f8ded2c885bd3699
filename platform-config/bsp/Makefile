# Links a MicroEJ application for the nRF52840. The SDK fills the folder sdk: its headers, its runtime, the
# application's object file, and the C module that holds MicroUI's drawing natives.
SDK ?= sdk
OUT ?= target
NATIVES = ../natives/src/main/c
SDK_INCLUDES ?= $(SDK)/inc $(wildcard $(SDK)/modules/*/inc)
SDK_SOURCES ?= $(wildcard $(SDK)/modules/*/src/*.c)
SDK_OBJECTS ?= $(SDK)/lib/microejapp.o $(SDK)/lib/microejruntime.a

CC = arm-none-eabi-gcc
CFLAGS = -mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16 -std=gnu11 -O2 -g \
	-ffunction-sections -fdata-sections --specs=nano.specs -DNRF52840 \
	-DUI_FEATURE_BRS=UI_FEATURE_BRS_SINGLE -DUI_FEATURE_BRS_DRAWING_BUFFER_COUNT=1 $(SDK_DEFINES) \
	-Iboard -Imicroej -I$(NATIVES)/inc $(addprefix -isystem ,$(SDK_INCLUDES))
LDFLAGS = -nostartfiles --specs=nosys.specs -T microej/nrf52840.ld -Wl,--gc-sections,-Map=$(OUT)/application.map

SOURCES = $(wildcard board/*.c microej/*.c $(NATIVES)/src/*.c)
OBJECTS = $(addprefix $(OUT)/,$(notdir $(SOURCES:.c=.o)))
VPATH = board microej $(NATIVES)/src

$(OUT)/application.out: $(OBJECTS) $(SDK_SOURCES) $(SDK_OBJECTS) microej/nrf52840.ld
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(OBJECTS) $(SDK_SOURCES) $(SDK_OBJECTS) -lm

# Needs only the headers.
.PHONY: objects
objects: $(OBJECTS)

$(OUT)/%.o: %.c $(wildcard board/*.h microej/*.h $(NATIVES)/inc/*.h) | $(OUT)
	$(CC) $(CFLAGS) -Wall -Wextra -Werror -c -o $@ $<

$(OUT):
	mkdir $@
