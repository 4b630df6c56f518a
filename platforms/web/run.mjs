import { readFileSync } from "node:fs";

const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]));
// Twice, since the linker may run the constructors again on each call.
if (instance.exports.check() + instance.exports.check() === 2) console.log("ok");
