import type { State } from "./link.ts";

const SERVICE = `# Every tool here keeps your comments.
name: billing
version: 1.10
ports: [ 8080, 8443 ]

# No quotes and no escapes, whatever the text.
exports: C:\\reports\\new
pattern: ^\\d{4}-"[A-Z]+"$

# A | says "this is text", so Norway is not false.
country: | no

# A + joins with a space, and a > starts a new line.
motd:
  | Invoices go out on the first
  + working day of each month.
  > Questions? Ask in #billing.

database:
  # Each replica opens this many.
  pool: 12
  mode: primary
  # Ctrl+Space on a new line lists more keys.
`;

const SERVICE_SCHEMA = {
  type: "object",
  properties: {
    name: { type: "string", description: "What the service is called." },
    version: { type: "string", description: "Text, so that 1.10 is not 1.1." },
    ports: { type: "array", items: { type: "integer", minimum: 1, maximum: 65535 } },
    debug: { type: "boolean", default: false, description: "Log every request." },
    database: {
      type: "object",
      additionalProperties: false,
      properties: {
        host: { type: "string", default: "localhost", description: "Where the database listens." },
        pool: { type: "integer", minimum: 1, description: "Connections to keep open." },
        mode: { enum: ["primary", "replica"], description: "Only a primary may write." },
        tls: { type: "boolean", description: "Refuse connections without TLS." },
      },
    },
  },
};

const HABITS = `# Each of these habits has a fix below.
name: "billing"
port: 80 # web
node: >=20
size: { w: 1 h: 2 }
steps:
  - name: test
    run: npm test
script: |
  cd /app
  ./run.sh --fast
`;

const RELEASES = `# Copyright 2026 Example Ltd.

name:     toolbelt
channel:  stable

releases:
  # Withdrawn: it broke the importer.
  - { version: 1.1.0, lts: no }

  # The first that we support.
  - { version: 1.0.0, lts: yes }
`;

const PIPELINE = `on: [ push, pull_request ]
jobs:
  -
    name: test
    env: { CI: true, TZ: UTC }
    # A script needs no quoting, and keeps its own indentation.
    run:
      | for file in "$@"; do
      >   echo "checking: $file" # even this is text
      > done
  -
    name: deploy
    needs: [ test ]
    if: branch == "main" && !draft
`;

const PLAIN = { schema: "", tab: "json", form: "typed" } as const;

/** The examples, by their titles. The page opens on the first. */
export const EXAMPLES: Record<string, State> = {
  "A service's config": {
    nice: SERVICE,
    schema: `${JSON.stringify(SERVICE_SCHEMA, null, 2)}\n`,
    tab: "json",
    path: "database.pool",
    value: "20",
    form: "typed",
  },
  "Habits from YAML": { ...PLAIN, nice: HABITS, path: "port", value: "8080" },
  "An edit that keeps the layout": {
    ...PLAIN,
    nice: RELEASES,
    tab: "edit",
    path: "releases[+]",
    value: '{ "version": "0.9.0", "lts": "no" }',
    form: "json",
  },
  "Scripts in a pipeline": {
    ...PLAIN,
    nice: PIPELINE,
    tab: "yaml",
    path: "jobs[0].env.TZ",
    value: "Europe/Oslo",
  },
};
