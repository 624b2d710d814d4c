import type { DefaultSchema } from "@nice-data/schema";
import picomatch from "picomatch/posix.js";
import { URI, Utils } from "vscode-uri";
import { NO_SETTINGS, type EditorSettings } from "./settings.ts";

/** The client's folders, and the settings of each. */
export class Folders {
  /** As the client spells them, since it is asked for settings by these. */
  uris: readonly string[] = [];
  /** For a file outside the folders, and for a folder whose settings are not known. */
  general: EditorSettings = NO_SETTINGS;
  byFolder: ReadonlyMap<string, EditorSettings> = new Map();

  /** The settings of the innermost folder that holds a file. */
  settingsOf(fileName: string): EditorSettings {
    return this.around(fileName)[0]!.settings;
  }

  /** The schema that `nice.schemas` gives a file. The innermost folder with a glob that matches decides. */
  schemaOf(fileName: string): DefaultSchema | undefined {
    const file = normalPath(fileName);
    for (const { folder, settings } of this.around(fileName)) {
      const relative = file.slice(folder.path.length).replace(/^\//, "");
      const found = settings.schemas.find(([glob]) => {
        const matches = picomatch(withLowerDrive(glob), { dot: true, basename: !glob.includes("/") });
        return [relative, `/${relative}`, file, file.replace(/^\/(?=[a-z]:)/, "")].some((path) =>
          matches(path),
        );
      });
      if (found) return { reference: found[1], folder: folder.fsPath };
    }
    return undefined;
  }

  /** The folders that hold a file, innermost first. If none does, the file's own folder stands in. */
  private around(fileName: string): { folder: URI; settings: EditorSettings }[] {
    const file = normalPath(fileName);
    const holding = this.uris
      .map((uri) => ({
        folder: URI.file(normalPath(URI.parse(uri).fsPath)),
        settings: this.byFolder.get(uri) ?? this.general,
      }))
      .filter(({ folder }) => file.startsWith(folder.path.replace(/\/?$/, "/")))
      .sort((a, b) => b.folder.path.length - a.folder.path.length);
    return holding.length > 0 ? holding : [{ folder: Utils.dirname(URI.file(file)), settings: this.general }];
  }
}

/** A file's path as in a URI, in the one spelling by which paths are compared. */
export function normalPath(fileName: string): string {
  const isWindows = /^[a-z]:[\\/]/i.test(fileName);
  return withLowerDrive(URI.file(isWindows ? fileName.replaceAll("\\", "/") : fileName).path);
}

/** Clients differ in the case of a drive letter, even from one URI to the next. */
function withLowerDrive(path: string): string {
  return path.replace(/^\/?[A-Z]:(?=\/|$)/, (drive) => drive.toLowerCase());
}
