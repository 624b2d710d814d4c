import { convertSchema, libraryOf, type Conversion } from "./libraries/convert.ts";
import { ShapeTable, type JsonSchema } from "./shapes.ts";
import { isStandardSchema, type StandardSchema } from "./standard-schema.ts";

/** All that reading needs of a schema. */
export interface Guide extends Conversion {
  readonly table: ShapeTable;
}

const guides = new WeakMap<object, Guide>();
const fullGuides = new WeakMap<object, Guide>();

function remember(known: WeakMap<object, Guide>, schema: JsonSchema, convert: () => Conversion): Guide {
  const isObject = Object(schema) === schema;
  let guide = isObject ? known.get(schema as object) : undefined;
  if (guide) return guide;
  const conversion = convert();
  guide = { ...conversion, table: new ShapeTable(conversion.json) };
  if (isObject) known.set(schema as object, guide);
  return guide;
}

/** For the first reading. It is worked out once for each schema. */
export function guideFor(schema: JsonSchema): Guide {
  return remember(guides, schema, () =>
    isStandardSchema(schema) ? convertSchema(schema, false) : { json: schema, keyReaders: [] },
  );
}

/** For the second reading. */
export function fullGuideFor(schema: StandardSchema): Guide {
  return libraryOf(schema).convertFully
    ? remember(fullGuides, schema, () => convertSchema(schema, true))
    : guideFor(schema);
}
