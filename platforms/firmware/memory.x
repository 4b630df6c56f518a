MEMORY {
  FLASH : ORIGIN = 0x08000000, LENGTH = 256K
  RAM : ORIGIN = 0x20000000, LENGTH = 64K
}

SECTIONS {
  .text : { *(.text .text.*) } > FLASH
  /* qemu-arm maps by page, so code must not share one with data. */
  .rodata ALIGN(4096) : { *(.rodata .rodata.*) } > FLASH
  .data : { *(.data .data.*) } > RAM
  .bss : { *(.bss .bss.*) } > RAM
  /DISCARD/ : { *(.ARM.exidx*) }
}
