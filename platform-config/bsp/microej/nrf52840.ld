/* The last 128 KB of flash are the frame region. No section may reach into it. */
MEMORY {
    FLASH (rx) : ORIGIN = 0, LENGTH = 896K
    FRAMES (r) : ORIGIN = 896K, LENGTH = 128K
    RAM (rw) : ORIGIN = 0x20000000, LENGTH = 256K
}

frames_start = ORIGIN(FRAMES);
frames_end = ORIGIN(FRAMES) + LENGTH(FRAMES);

ENTRY(reset_handler)

SECTIONS {
    .text : {
        KEEP(*(.vectors.core))
        KEEP(*(.vectors.irq))
        *(.text*)
        KEEP(*(.rodata.microej*))
        *(.rodata*)
        . = ALIGN(4);
    } > FLASH
    .ARM.exidx : { *(.ARM.exidx*) } > FLASH

    /* The C stack of the VM and its natives. Java's stacks and heap are among the SDK's .bss sections. */
    .stack (NOLOAD) : { stack_start = .; . += 8K; stack_end = .; } > RAM

    .data : ALIGN(4) { data_start = .; *(.data*) . = ALIGN(4); data_end = .; } > RAM AT > FLASH
    data_image = LOADADDR(.data);

    .bss (NOLOAD) : { bss_start = .; *(.bss* COMMON) . = ALIGN(4); bss_end = .; } > RAM AT > RAM

    /* Where newlib would start a heap. */
    end = .;
}
