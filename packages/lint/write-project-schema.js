// The last step of the build: the project file's schema, for tools that want it as a file.
import { writeFileSync } from "node:fs";
import { PROJECT_SCHEMA } from "./dist/internal.js";

writeFileSync("dist/project.schema.json", `${JSON.stringify(PROJECT_SCHEMA, null, 2)}\n`);
