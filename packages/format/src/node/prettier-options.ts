import { dirname, relative, sep } from "node:path";
import type { NiceError } from "@nice-data/cst";
import picomatch from "picomatch";
import { resolveSettings, type FormatOptions } from "../options.ts";
import { unreadable } from "./prettier-config.ts";

type Globs = string | string[];

interface Config {
  readonly overrides?: readonly { files: Globs; excludeFiles?: Globs; options?: object }[];
  readonly [option: string]: unknown;
}

/** Prettier's name for each of our options, and its type. */
const OPTIONS = [
  ["tabWidth", "tabWidth", "number"],
  ["useTabs", "useTabs", "boolean"],
  ["printWidth", "printWidth", "number"],
  ["proseWrap", "proseWrap", "string"],
  ["keepAlignment", "niceKeepAlignment", "boolean"],
] as const;

/** What the config at `configPath` sets for a file, its `overrides` included. */
export function prettierOptions(data: object, configPath: string, file: string): FormatOptions {
  const path = relative(dirname(configPath), file).replaceAll(sep, "/");
  try {
    const config = { ...data } as Config;
    for (const { files, excludeFiles, options } of config.overrides ?? [])
      if (matches(path, files, excludeFiles)) Object.assign(config, options);
    const options = ownOptions(config);
    resolveSettings(options);
    return options;
  } catch (error) {
    const { reason, message } = error as NiceError;
    throw unreadable(configPath, (reason ?? message).replace(/\.$/, ""));
  }
}

function ownOptions(config: Config): FormatOptions {
  const given = OPTIONS.filter(([, name]) => config[name] !== undefined);
  for (const [, name, type] of given)
    if (typeof config[name] !== type) throw new Error(`\`${name}\` must be a ${type}`);
  return Object.fromEntries(given.map(([ours, name]) => [ours, config[name]]));
}

/** A glob without a slash matches a file's name in any folder. */
function matches(path: string, globs: Globs, ignore: Globs | undefined): boolean {
  return [globs]
    .flat()
    .some((glob) => picomatch.isMatch(path, glob, { ignore, dot: true, basename: !glob.includes("/") }));
}
