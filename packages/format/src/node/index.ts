import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { FormatOptions } from "../options.ts";
import { editorConfigOptions } from "./editorconfig.ts";
import { findPrettierConfig } from "./prettier-config.ts";
import { prettierOptions } from "./prettier-options.ts";

/** How a project wants a file formatted. */
export interface ProjectSettings {
  /** Only the options that the project sets. */
  readonly options: Pick<
    FormatOptions,
    "tabWidth" | "useTabs" | "printWidth" | "proseWrap" | "keepAlignment"
  >;
  /**
   * True if the project has a Prettier config, or `.editorconfig` sets one of `options`. Options that such a
   * project leaves out take their defaults.
   */
  readonly isConfigured: boolean;
  /** The Prettier config that applies, if it is a program. It is never run, so its settings are missing. */
  readonly unreadConfig?: string;
}

/**
 * Finds the settings that Prettier would use for a file, in `.editorconfig` and in Prettier's data
 * config files. Nothing is cached. Throws `invalid-option` for a config that cannot be read.
 */
export async function projectSettings(path: string): Promise<ProjectSettings> {
  const file = resolve(path);
  const folders = foldersAbove(file);
  const repository = folders.find((folder) => [".git", ".hg"].some((name) => existsSync(join(folder, name))));
  const options = editorConfigOptions(file, repository);
  const config = await findPrettierConfig(folders);
  if (!config) return { options, isConfigured: Object.keys(options).length > 0 };
  if (config.data === undefined) return { options, isConfigured: true, unreadConfig: config.path };
  return { options: { ...options, ...prettierOptions(config.data, config.path, file) }, isConfigured: true };
}

function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}
