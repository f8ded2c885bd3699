/* The frame region follows the image's share of flash. The build defines the symbols that end in _BYTES. */
MEMORY {
    FLASH (rx) : ORIGIN = 0, LENGTH = FLASH_BYTES
    FRAMES (r) : ORIGIN = FLASH_BYTES, LENGTH = FRAME_BYTES
    RAM (rw) : ORIGIN = 0x20000000, LENGTH = RAM_BYTES
}

frames_start = ORIGIN(FRAMES);
frames_end = ORIGIN(FRAMES) + LENGTH(FRAMES);

ENTRY(reset_handler)

SECTIONS {
    .text : {
        KEEP(*(.vectors.core))
        KEEP(*(.vectors.irq))
        *(.text*)
    } > FLASH
    .rodata : { *(.rodata* .class.flash) . = ALIGN(4); } > FLASH

    .stack (NOLOAD) : { stack_start = .; . += STACK_BYTES; stack_end = .; } > RAM

    /* A string in flash needs its class's address as a constant, so those two classes have fixed places. */
    .data : ALIGN(8) {
        data_start = .;
        KEEP(*(.class.string))
        . = data_start + 128;
        KEEP(*(.class.chars))
        *(.data*)
        . = ALIGN(4);
        data_end = .;
    } > RAM AT > FLASH
    data_image = LOADADDR(.data);

    .bss (NOLOAD) : { bss_start = .; *(.bss* COMMON) . = ALIGN(8); } > RAM AT > RAM
    .heap (NOLOAD) : { heap_start = .; . += HEAP_BYTES; heap_end = .; bss_end = .; } > RAM AT > RAM

    /DISCARD/ : { *(.ARM.exidx*) }
}
