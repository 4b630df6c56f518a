/* A script with a mistake: it drops one crate's records, and leaves the rest. */
SECTIONS {
  /DISCARD/ : { *libapi-*.rlib:*(linkme_ROOTCAST_0_1) }
} INSERT AFTER .data;
