// For `node --import @nice-data/loader/register`.
import module from "node:module";
import { load, valueOf } from "./internal/hooks.ts";

// Newer versions of Node run hooks on the main thread, and deprecate the other way.
const { registerHooks } = module as { registerHooks?: (hooks: { load: typeof load }) => void };
if (registerHooks) registerHooks({ load });
else {
  module.register("./internal/hooks.js", import.meta.url);
  // These hooks do not see `require`, which would run the file as JavaScript.
  module.createRequire(import.meta.url).extensions[".nice"] = (loaded, file): void => {
    loaded.exports = { default: valueOf(file) };
  };
}
