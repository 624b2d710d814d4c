// The schemas of schemas, as Ajv ships them.
/* eslint-disable no-restricted-imports -- Ajv has no other entry points for these. */
import draft4 from "ajv-draft-04/dist/refs/json-schema-draft-04.json" with { type: "json" };
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import draft6 from "ajv/dist/refs/json-schema-draft-06.json" with { type: "json" };
import draft7 from "ajv/dist/refs/json-schema-draft-07.json" with { type: "json" };

const META_URL = /^https?:\/\/(?:www\.)?json-schema\.org\/(.*?)(?:\.json)?\/?$/;

let byName: Map<string | undefined, unknown> | undefined;

/** The meta-schema, or the part of one, that a URL names. */
export function metaSchemaAt(url: string): unknown {
  const name = META_URL.exec(url)?.[1];
  if (name === undefined) return undefined;
  byName ??= new Map<string | undefined, unknown>([
    ["draft-04/schema", draft4],
    ["draft-06/schema", draft6],
    ["draft-07/schema", draft7],
    ["schema", draft7],
    ...[new Ajv2019(), new Ajv2020()]
      .flatMap(({ schemas }) => Object.entries(schemas))
      .map(([id, known]) => [META_URL.exec(id)?.[1], known?.schema] as const),
  ]);
  return byName.get(name);
}
