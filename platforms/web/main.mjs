// Runs a program's `main`, which traps on a wrong answer.

import { readFileSync } from "node:fs";

const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]));
if (instance.exports.main(0, 0) === 0) console.log("ok");
