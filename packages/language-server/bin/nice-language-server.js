#!/usr/bin/env node
// Checked in, so that package managers can link the command before the first build.
import "../dist/node/index.js";
