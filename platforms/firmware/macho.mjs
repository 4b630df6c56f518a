// Checks that a 64-bit Mach-O program has one linkme section, of the given size, with no empty slot.
//
//   node macho.mjs PROGRAM BYTES

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const [SEGMENT, SLOT] = [0x19, 32];
const file = readFileSync(process.argv[2]);
const word = (at) => file.readUInt32LE(at);

const found = [];
for (let command = 32, left = word(16); left > 0; left--, command += word(command + 4)) {
  if (word(command) !== SEGMENT) continue;
  for (let number = 0; number < word(command + 64); number++) {
    const header = command + 72 + 80 * number;
    if (file.toString("latin1", header, header + 8) !== "__linkme") continue;
    found.push(file.subarray(word(header + 48), word(header + 48) + word(header + 40)));
  }
}

assert.equal(found.length, 1);
const [section] = found;
assert.equal(section.length, Number(process.argv[3]));
assert.ok(section.length > SLOT);
for (let at = 0; at < section.length; at += SLOT) assert.notEqual(section.readBigUInt64LE(at), 0n);
console.log("ok");
