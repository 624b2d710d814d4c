// Reading the large config by a strict schema of its whole shape.
import { deepStrictEqual } from "node:assert";
import { decode } from "@nice-data/core";
import { parseCst } from "@nice-data/cst";
import { createSchemaStore } from "@nice-data/schema/node";
import { Ajv2020 } from "ajv/dist/2020.js";
import { load } from "js-yaml";
import { z } from "zod";
import type { Contest } from "./contest.ts";
import type { Input } from "./inputs.ts";

const Route = z.strictObject({
  path: z.string().regex(/^\//),
  timeout: z
    .string()
    .regex(/^\d+s$/)
    .optional(),
  methods: z.array(z.enum(["GET", "POST"])).optional(),
});

const Service = z.strictObject({
  image: z.string().min(1),
  replicas: z.int().min(1),
  enabled: z.boolean(),
  ports: z.array(z.int().max(65535)),
  owner: z.strictObject({ team: z.string(), pager: z.string() }),
  limits: z.strictObject({ cpu: z.string().regex(/^\d+m$/), memory: z.string().regex(/^\d+Mi$/) }),
  description: z.string(),
  routes: z.array(Route),
});

const Config = z.strictObject({ version: z.int(), services: z.record(z.string(), Service) });

/** The same, as JSON Schema. */
export const CONFIG_SCHEMA = JSON.parse(JSON.stringify(z.toJSONSchema(Config))) as object;

/** Decoding and checking. */
export function schemaContests({ nice, yaml }: Input): Contest[] {
  const schema = createSchemaStore().from(CONFIG_SCHEMA);
  const isValid = new Ajv2020().compile(CONFIG_SCHEMA);
  return [
    {
      name: "`decode` with a Zod schema",
      ours: () => decode(nice, Config),
      peers: [
        { name: "js-yaml with the same schema", task: () => Config.parse(load(yaml)), atMost: 1 / 2.5 },
      ],
      verify: (ours, theirs) => deepStrictEqual(ours, theirs),
    },
    {
      name: "`parseCst` and a schema's `check`",
      ours: () => schema.check(parseCst(nice)),
      peers: [{ name: "js-yaml with a compiled Ajv", task: () => isValid(load(yaml)), atMost: 1 / 2.5 }],
      verify: (...results) => deepStrictEqual(results, [[], true]),
    },
  ];
}
