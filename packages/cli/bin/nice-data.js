#!/usr/bin/env node
// Checked in, so that package managers can link the command before the first build.
// It is CommonJS because `require` reads the modules in one go, which is about 10 ms quicker.
/* global process, require */
/* eslint-disable @typescript-eslint/no-require-imports */

// Node 21 and the first releases of 22 have neither of these.
process.getBuiltinModule ??= require;
if (process.features.require_module) require("../dist/main.js");
else import("../dist/main.js");
