SECTIONS {
  linkme_ROOTCAST_0_1 : { KEEP(*(linkme_ROOTCAST_0_1)) } > FLASH
  linkm2_ROOTCAST_0_1 : { KEEP(*(linkm2_ROOTCAST_0_1)) } > FLASH
} INSERT AFTER .rodata;
