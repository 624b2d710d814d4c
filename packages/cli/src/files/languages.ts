import { extname } from "node:path";
import * as linguist from "linguist-languages";

interface Language {
  readonly name: string;
  readonly extensions?: readonly string[];
  readonly filenames?: readonly string[];
}

/**
 * GitHub's list of languages, after our additions. If several claim a file name or ending, the first one
 * wins.
 */
const LANGUAGES: readonly Language[] = [
  {
    name: "text",
    extensions: [".txt", ".log"],
    filenames: ["README", "CHANGELOG", "CHANGES", "TODO", "AUTHORS", "CONTRIBUTORS", "NOTICE", "LICENCE"],
  },
  { name: "INI", filenames: ["setup.cfg"] },
  linguist.Markdown,
  ...Object.values<Language>(linguist),
];

/** Some language claims each of these, but any program may choose them for its settings. */
const SAY_NOTHING = [".cfg", ".cnf", ".prefs", ".app", ".meta"];

/** These suffixes are stripped before the lookup, so that `deploy.sh.bak` counts as `deploy.sh`. */
const WRAPPER = /(?<=.)(?:~|\.(?:bak|old|orig|example|sample|dist|in|template|tmpl|local|\d+))$/i;

/** The start of a name such as `Dockerfile.dev`. */
const VARIANT = /^[A-Z][a-z]+file(?=[._-])/;

/** The language that a file's name stands for, if any. */
export function languageOf(name: string): string | undefined {
  const byName = LANGUAGES.find(({ filenames }) => filenames?.includes(name));
  if (byName) return byName.name;
  if (WRAPPER.test(name)) return languageOf(name.replace(WRAPPER, ""));
  const ending = (extname(name) || name).toLowerCase();
  if (SAY_NOTHING.includes(ending)) return undefined;
  const byEnding = LANGUAGES.find(({ extensions }) => extensions?.includes(ending))?.name;
  const base = VARIANT.exec(name)?.[0];
  return byEnding ?? (base && languageOf(base));
}
