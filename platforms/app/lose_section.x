/* A script with a mistake: the bounds of the section enclose nothing. */
SECTIONS {
  .lost : { __start_linkme_ROOTCAST_0_1 = .; __stop_linkme_ROOTCAST_0_1 = .; }
} INSERT AFTER .data;
