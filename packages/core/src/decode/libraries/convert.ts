import { NiceError } from "@nice-data/cst/internal";
import type { JsonSchema } from "../../engine/document/source.ts";
import type { StandardSchema } from "../standard-schema.ts";
import { arktype } from "./arktype.ts";
import type { Converter, KeyReader, Library } from "./library.ts";
import { valibot } from "./valibot.ts";
import { zod } from "./zod.ts";

/** A library's schema, as a JSON Schema of the input that it takes. */
export interface ConvertedSchema {
  readonly json: JsonSchema;
  readonly keyReaders: readonly KeyReader[];
}

interface StandardConverter {
  input(options: { target: string; libraryOptions?: object | undefined }): JsonSchema;
}

const LIBRARIES: Partial<Record<string, Library>> = { arktype, valibot, zod };
const OTHER: Library = { convert: (converter) => converter.run(), authorsMessage: () => undefined };

/** What we know about the library that a schema is from. */
export function libraryOf(schema: StandardSchema): Library {
  return LIBRARIES[schema["~standard"].vendor] ?? OTHER;
}

/** Describes a library's schema as JSON Schema; `isFull` for the second reading. */
export function convertSchema(schema: StandardSchema, isFull: boolean): ConvertedSchema {
  const { vendor, jsonSchema } = schema["~standard"] as { vendor: string; jsonSchema?: StandardConverter };
  if (!jsonSchema)
    throw new NiceError(
      "invalid-schema",
      `This ${vendor} schema offers no JSON Schema, which tells how to read each scalar. ${howToAdd(vendor)}`,
    );
  const keyReaders: KeyReader[] = [];
  const converter: Converter = {
    run: (libraryOptions) => jsonSchema.input({ target: "draft-2020-12", libraryOptions }),
    addKeyReader: (reader) => keyReaders.push(reader) - 1,
  };
  const library = libraryOf(schema);
  try {
    return {
      json: (isFull ? library.convertFully?.(converter) : undefined) ?? library.convert(converter),
      keyReaders,
    };
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new NiceError(
      "invalid-schema",
      `This ${vendor} schema cannot be described as JSON Schema: ${cause}\nDescribing it calls each function that gives a default, even where the file has a value. If one of those threw, move it into a transform. Otherwise take that part as text, and convert it in a transform.`,
    );
  }
}

function howToAdd(vendor: string): string {
  if (vendor === "valibot") return "Wrap it in `toStandardJsonSchema` from `@valibot/to-json-schema`.";
  if (vendor === "zod")
    return "Use Zod 4.2 or later, imported from `zod` rather than `zod/mini` or `zod/v3`.";
  return "Use a version or an adapter that implements Standard JSON Schema (`~standard.jsonSchema`), or pass a plain JSON Schema.";
}
