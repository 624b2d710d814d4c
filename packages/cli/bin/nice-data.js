#!/usr/bin/env node
// Checked in, so that package managers can link the command before the first build.
/* global process */
const { createRequire } = process.getBuiltinModule?.("node:module") ?? (await import("node:module"));
const require = createRequire(import.meta.url);
// Node 21 and the first releases of 22 have neither of these.
process.getBuiltinModule ??= require;
// `require` reads the files in one go, which is several milliseconds quicker.
if (process.features.require_module) require("../dist/main.js");
else await import("../dist/main.js");
