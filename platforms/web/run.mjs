import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const module = await WebAssembly.compile(readFileSync(process.argv[2]));
const load = async () => (await WebAssembly.instantiate(module)).exports;

// No export runs the constructors merely by being called.
const idle = await load();
assert.deepEqual([idle.runs(), idle.runs()], [0, 0]);

// They run once, whether the first cast does it or start-up code has.
for (const first of ["check", "start_up"].filter((name) => name in idle)) {
  const exports = await load();
  for (const name of [first, "check", "check"]) {
    exports[name]();
    assert.equal(exports.runs(), 1);
  }
}
console.log("ok");
