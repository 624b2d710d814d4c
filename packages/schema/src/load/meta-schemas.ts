// The schemas of schemas, as Ajv ships them. The bundler copies them in.
/* eslint-disable no-restricted-imports -- Ajv has no other entry points for these. */
import draft4 from "ajv-draft-04/dist/refs/json-schema-draft-04.json" with { type: "json" };
import draft6 from "ajv/dist/refs/json-schema-draft-06.json" with { type: "json" };
import draft7 from "ajv/dist/refs/json-schema-draft-07.json" with { type: "json" };
import draft2019 from "ajv/dist/refs/json-schema-2019-09/schema.json" with { type: "json" };
import applicator2019 from "ajv/dist/refs/json-schema-2019-09/meta/applicator.json" with { type: "json" };
import content2019 from "ajv/dist/refs/json-schema-2019-09/meta/content.json" with { type: "json" };
import core2019 from "ajv/dist/refs/json-schema-2019-09/meta/core.json" with { type: "json" };
import format2019 from "ajv/dist/refs/json-schema-2019-09/meta/format.json" with { type: "json" };
import metaData2019 from "ajv/dist/refs/json-schema-2019-09/meta/meta-data.json" with { type: "json" };
import validation2019 from "ajv/dist/refs/json-schema-2019-09/meta/validation.json" with { type: "json" };
import draft2020 from "ajv/dist/refs/json-schema-2020-12/schema.json" with { type: "json" };
import applicator2020 from "ajv/dist/refs/json-schema-2020-12/meta/applicator.json" with { type: "json" };
import content2020 from "ajv/dist/refs/json-schema-2020-12/meta/content.json" with { type: "json" };
import core2020 from "ajv/dist/refs/json-schema-2020-12/meta/core.json" with { type: "json" };
import formatAnnotation2020 from "ajv/dist/refs/json-schema-2020-12/meta/format-annotation.json" with { type: "json" };
import metaData2020 from "ajv/dist/refs/json-schema-2020-12/meta/meta-data.json" with { type: "json" };
import unevaluated2020 from "ajv/dist/refs/json-schema-2020-12/meta/unevaluated.json" with { type: "json" };
import validation2020 from "ajv/dist/refs/json-schema-2020-12/meta/validation.json" with { type: "json" };

const META_URL = /^https?:\/\/(?:www\.)?json-schema\.org\/(.*?)(?:\.json)?\/?$/;

const BY_NAME = new Map<string | undefined, unknown>([
  ["draft-04/schema", draft4],
  ["draft-06/schema", draft6],
  ["draft-07/schema", draft7],
  ["schema", draft7],
  ...[
    draft2019,
    applicator2019,
    content2019,
    core2019,
    format2019,
    metaData2019,
    validation2019,
    draft2020,
    applicator2020,
    content2020,
    core2020,
    formatAnnotation2020,
    metaData2020,
    unevaluated2020,
    validation2020,
  ].map((schema) => [META_URL.exec(schema.$id)![1], schema] as const),
]);

/** The meta-schema, or the part of one, that a URL names. */
export function metaSchemaAt(url: string): unknown {
  return BY_NAME.get(META_URL.exec(url)?.[1]);
}
