# Links a MicroEJ application for the nRF52840. The SDK fills the folder sdk: its headers, its runtime, the
# application's object file, and the C module that holds MicroUI's drawing natives.
SDK ?= sdk
OUT ?= target
SDK_INCLUDES ?= $(SDK)/inc $(wildcard $(SDK)/modules/*/inc)
SDK_SOURCES ?= $(wildcard $(SDK)/modules/*/src/*.c)
SDK_OBJECTS ?= $(SDK)/lib/microejapp.o $(SDK)/lib/microejruntime.a

CC = arm-none-eabi-gcc
CFLAGS = -mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16 -std=gnu11 -O2 -g \
	-ffunction-sections -fdata-sections --specs=nano.specs -DNRF52840 -Iboard $(addprefix -isystem ,$(SDK_INCLUDES))
LDFLAGS = -nostartfiles --specs=nosys.specs -T microej/nrf52840.ld -Wl,--gc-sections,-Map=$(OUT)/application.map

SOURCES = $(wildcard board/*.c microej/*.c)
OBJECTS = $(addprefix $(OUT)/,$(notdir $(SOURCES:.c=.o)))
VPATH = board microej

$(OUT)/application.out: $(OBJECTS) $(SDK_SOURCES) $(SDK_OBJECTS) microej/nrf52840.ld
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(OBJECTS) $(SDK_SOURCES) $(SDK_OBJECTS) -lm

$(OUT)/%.o: %.c $(wildcard board/*.h microej/*.h) | $(OUT)
	$(CC) $(CFLAGS) -Wall -Wextra -Werror -c -o $@ $<

$(OUT):
	mkdir $@
