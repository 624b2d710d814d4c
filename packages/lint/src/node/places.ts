import { dirname, join } from "node:path";
import { foldersFrom, repositoryOf } from "@nice-data/core/internal/node";
import { PROJECT_FILE_NAME } from "../project-file-name.ts";

/** Each place where the project file of an absolute path may be, nearest first. The last is at the repository's root. */
export function projectFilePlaces(location: string): { places: string[]; isInRepository: boolean } {
  const folders = foldersFrom(dirname(location));
  const root = repositoryOf(dirname(location));
  const searched = root === undefined ? folders : folders.slice(0, folders.indexOf(root) + 1);
  return {
    places: searched.map((folder) => join(folder, PROJECT_FILE_NAME)),
    isInRepository: root !== undefined,
  };
}
