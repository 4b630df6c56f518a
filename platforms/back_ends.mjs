// Holds the choice of a back end against linkme's and inventory's sources, and against the
// manifest, for every kind of target that rustc knows. No target's `core` is needed: the choice is
// compiled alone, over empty files.
//
//   node back_ends.mjs CHECKOUT SCRATCH

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const [root, scratch] = process.argv.slice(2);
const env = { ...process.env, RUSTC_BOOTSTRAP: "1" };
const run = (program, ...words) =>
  execFileSync(program, words, { cwd: root, env, encoding: "utf8", maxBuffer: 1 << 26, stdio: "pipe" });
const read = (...path) => readFileSync(join(...path), "utf8");

const { packages } = JSON.parse(run("cargo", "metadata", "--format-version=1", "--all-features"));
function systemsIn(name, file) {
  const source = read(dirname(packages.find((it) => it.name === name).manifest_path), file);
  return [...source.matchAll(/target_os = "(\w+)"/g)].map((match) => match[1]);
}
const linkme = systemsIn("linkme-impl", "src/declaration.rs");
const inventory = [...systemsIn("inventory", "src/lib.rs"), "windows"];

function expected(target, asked) {
  if (target["target-family"]?.includes("wasm")) return "constructors";
  const os = target.os ?? "none";
  const section = linkme.includes(os);
  const constructors = inventory.includes(os) && hasSwap(target);
  if (constructors && (asked || !section)) return "constructors";
  return section ? "section" : "unsupported";
}
const hasSwap = (target) => target["atomic-cas"] !== false && target["max-atomic-width"] !== 0;

const module = readdirSync(join(root, "src"), { recursive: true }).find((it) => it.endsWith("collect/mod.rs"));
const choice = read(root, "src", module).match(/^macro_rules! first_that_holds[^]*?^first_that_holds![^]*?^}/m)[0];
mkdirSync(scratch, { recursive: true });
writeFileSync(join(scratch, "choice.rs"), `#![feature(no_core)] #![no_core]\n${choice}`);
for (const name of ["constructors", "section", "unsupported"]) writeFileSync(join(scratch, `${name}.rs`), "");

function chosen(name, asked) {
  const feature = asked ? ['--cfg=feature="inventory"'] : [];
  const files = run("rustc", join(scratch, "choice.rs"), "--crate-type=lib", "--emit=dep-info=-",
    "--out-dir", scratch, "--target", name, ...feature);
  return files.match(/(constructors|section|unsupported)\.rs/)[1];
}

const kinds = new Map();
const targets = JSON.parse(run("rustc", "-Zunstable-options", "--print=all-target-specs-json"));
for (const [name, target] of Object.entries(targets)) {
  // These do not compile without a choice of processor.
  if (target["need-explicit-cpu"]) continue;
  const kind = [target.os, target["target-family"], hasSwap(target)].join();
  if (!kinds.has(kind)) kinds.set(kind, name);
}
for (const name of kinds.values()) {
  for (const asked of [false, true]) {
    const backEnd = chosen(name, asked);
    console.log(name, asked ? "with inventory:" : "by default:", backEnd);
    assert.equal(backEnd, expected(targets[name], asked));
    if (backEnd === "unsupported") continue;
    const dependencies = run("cargo", "tree", "-p=rootcast", "--edges=normal", "--depth=1",
      "--target", name, `--features=${asked ? "inventory" : ""}`);
    assert.match(dependencies, backEnd === "section" ? /linkme v/ : /inventory v/);
  }
}
