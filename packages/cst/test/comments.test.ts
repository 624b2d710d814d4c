// Which comments are an entry's own, and which are the file's.
import {
  deleteIn,
  getCommentIn,
  insertIn,
  moveIn,
  NiceError,
  parseCst,
  printCst,
  setCommentIn,
  sortIn,
  type DocumentNode,
} from "@nice-data/cst";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { thrownBy } from "../../../test/support/cases.ts";
import { SEEDED } from "../../../test/support/documents.ts";

const NOTICES: Record<string, string> = {
  MIT: `The MIT License (MIT)

Copyright (c) 2026 Example

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.`,
  Apache: `Licensed to the Apache Software Foundation (ASF) under one
or more contributor license agreements.  You may obtain a copy of the License at

  http://www.apache.org/licenses/LICENSE-2.0

KIND, either express or implied.  See the License for the
specific language governing permissions and limitations
under the License.`,
  GPL: `This file is part of Example.

This program is free software; you can redistribute it and/or modify
it under the terms of the GNU General Public License as published by
the Free Software Foundation; either version 2 of the License, or
(at your option) any later version.

You should have received a copy of the GNU General Public License
along with this program; if not, write to the Free Software
Foundation, Inc., 51 Franklin Street, Fifth Floor, Boston, MA  02110-1301
USA`,
  BSD: `Copyright (c) 2026, Example

THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS"
CONTRACT, STRICT LIABILITY, OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE)
ARISING IN ANY WAY OUT OF THE USE OF THIS SOFTWARE, EVEN IF ADVISED OF THE
POSSIBILITY OF SUCH DAMAGE.`,
  "short BSD": `Copyright 2026 The Example Authors. All rights reserved.
Use of this source code is governed by a BSD-style
license that can be found in the LICENSE file.`,
  MPL: `This Source Code Form is subject to the terms of the Mozilla Public
License, v. 2.0. If a copy of the MPL was not distributed with this
file, You can obtain one at https://mozilla.org/MPL/2.0/.`,
  SPDX: "SPDX-FileCopyrightText: 2026 Example\n\nSPDX-License-Identifier: Apache-2.0",
  "a pointer to COPYING": "Copyright 2020 Acme.\nSee COPYING for details.",
  "terms alone": "Redistribution and use in source and binary forms are permitted.",
  "rights alone": "Acme Ltd. All rights reserved.",
  "a distribution": "Distributed under the terms of the Modified BSD License.",
  "a title": "The Artistic License",
  "a last paragraph":
    "Copyright 2020 Acme\n\nThe views and conclusions contained in the software and documentation are those\nof the authors, and are not the official policies of Acme.",
  "a name alone": "BSD 3-Clause License",
  "a name and a link": "GNU General Public License v3.0+ (see COPYING or https://example.org/gpl.txt)",
  "a grant alone": "Licensed under the Apache License, Version 2.0",
  "a pointer": "Copyright Example, Inc.\nSee LICENSE for details.",
  "several holders": "Copyright (C) 2025 Ash\n              2026 Elm",
  "a name in lower case": "MIT license",
  "a name of one word": "Apache License",
  "a name and its version": "GNU GENERAL PUBLIC LICENSE\nVersion 3, 29 June 2007",
  "a copyright after a title": "Acme Tool, Copyright 2020 Acme",
  "a copyright without a year": "Copyright the Kubernetes authors",
  "a release": "Released under the MIT license.",
  "a copyright and a name": "Copyright 2020 Acme\nMIT licensed",
  "a copyright and terms": "Copyright 2020 Acme\nUse is subject to the Acme licence.",
  "a copyright and a permission": "Copyright 2020 Acme\nPermission is hereby granted to use and modify it.",
  boxed: "**************\n* © Example *\n* Proprietary. *\n**************",
};

const MENTIONS = [
  "Path of the LICENSE file.",
  "The licence key.",
  "Copyright shown in the footer.",
  "Use the MIT License here.",
  "The license of this software.",
  "Only packages licensed under these terms pass.",
  "Whether this file needs a licence header.",
  "Driver License",
  "API license.",
  "AWS license-manager ARN",
  "Set to true if this software is licensed.",
  "Distributed under Kubernetes by default.",
  "Options: (a) fast, (b) slow, (c) Both",
  "Distributed under load to all workers.",
];

function commented(text: string): string {
  return text
    .split("\n")
    .map((line) => (line ? `# ${line}\n` : "#\n"))
    .join("");
}

describe.each(Object.entries(NOTICES))("the notice %s", (_, notice) => {
  const top = commented(notice);
  test.each(["", "# About b.\n", "# Path of the LICENSE file.\n"])("stays on top of %j", (own) => {
    const cst = parseCst(`${top}${own}b: 1\na: 2\n`);
    expect(printCst(sortIn(cst, []))).toBe(`${top}a: 2\n${own}b: 1\n`);
    expect(printCst(moveIn(cst, ["b"], ["b"], { after: "a" }))).toBe(`${top}a: 2\n${own}b: 1\n`);
    expect(printCst(deleteIn(cst, ["b"]))).toBe(`${top}a: 2\n`);
    expect(printCst(insertIn(cst, ["c"], 3, { before: "b" }))).toBe(`${top}c: 3\n${own}b: 1\na: 2\n`);
    expect(printCst(setCommentIn(cst, ["b"], "New."))).toBe(`${top}# New.\nb: 1\na: 2\n`);
  });
});

test.each(MENTIONS)("%j belongs to its entry", (text) => {
  const cst = setCommentIn(parseCst("b: 1\na: 2\n"), ["b"], text);
  expect(printCst(sortIn(cst, []))).toBe(`a: 2\n# ${text}\nb: 1\n`);
});

test("a comment that is sorted up to a notice is sorted away again", () => {
  const text = "# Copyright 2020 Acme\nz: 1\n# Max size of this file.\na: 2\n";
  const up = parseCst(printCst(sortIn(parseCst(text), [])));
  expect(printCst(sortIn(up, [], (a, b) => (a < b ? 1 : -1)))).toBe(text);
});

test("an empty line parts a notice from a comment that reads like more of it", () => {
  const cst = setCommentIn(parseCst("# © Example\na: 1\n"), ["a"], "Days of warranty.");
  expect(printCst(cst)).toBe("# © Example\n\n# Days of warranty.\na: 1\n");
});

test("a header that replaces an indented one is cut off from the first entry", () => {
  expect(printCst(setCommentIn(parseCst("  # Old.\na: 1\n"), [], "New."))).toBe("# New.\n\na: 1\n");
});

test("the header may name a schema", () => {
  const cst = setCommentIn(parseCst("# $schema: old.json\n\na: 1\n"), [], "$schema: new.json");
  expect(printCst(cst)).toBe("# $schema: new.json\n\na: 1\n");
});

test.each([
  ["a banner", "a: 1\nb: 2\n", ["b"], "*** do not change"],
  ["a notice on the first key", "a: 1\n", ["a"], "Copyright 2026 Example"],
  ["a schema line on a key", "a: 1\nb: 2\n", ["b"], "$schema: s.json"],
  ["a header that would join a notice", "# © Example\na: 1\n", [], "New."],
])("%s is refused", (_, text, path, comment) => {
  expect(thrownBy(() => setCommentIn(parseCst(text), path, comment)).code).toBe("unrepresentable");
});

test("setting a comment twice equals setting it once, or is refused", () => {
  const line = fc.oneof(
    fc.constantFrom(...Object.values(NOTICES), ...MENTIONS),
    fc.constantFrom(
      "",
      "plain",
      "   deep",
      "*** no",
      "== A ==",
      "#",
      "$schema: s",
      "@format",
      "prettier-ignore",
    ),
    fc.string().map((text) => text.trimEnd()),
  );
  const above = fc
    .array(fc.oneof({ arbitrary: line.map(commented), weight: 3 }, fc.constant("\n")), { maxLength: 4 })
    .map((lines) => lines.join(""));
  const places = fc.constantFrom<[string, (string | number)[]]>(
    ...["a: 1\n", "{ a: 1 }\n", "x\n", ""].map((body): [string, string[]] => [body, []]),
    ["a: 1\nb: 2\n", ["a"]],
    ["a: 1\n# Old.\nb: 2\n", ["b"]],
    ["- x\n", [0]],
    ["{ a: 1 }\n", ["a"]],
    ["a: [ x, y ]\n", ["a", 1]],
  );
  const texts = fc.array(line, { minLength: 1, maxLength: 3 }).map((lines) => lines.join("\n"));
  fc.assert(
    fc.property(above, places, texts, (top, [body, path], text) => {
      let once: DocumentNode;
      try {
        once = setCommentIn(parseCst(top + body), path, text);
      } catch (error) {
        expect(error).toBeInstanceOf(NiceError);
        expect(path.length > 0 && ["plain", ...MENTIONS].includes(text)).toBe(false);
        return;
      }
      const saved = parseCst(printCst(once));
      const prose = text.split("\n").filter((each) => path.length > 0 || each !== "$schema: s");
      expect(getCommentIn(saved, path)).toBe(prose.length > 0 ? prose.join("\n") : undefined);
      expect(printCst(setCommentIn(saved, path, text))).toBe(printCst(once));
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});
