import type { SchemaFiles } from "@nice-data/schema";

const MAX_KEPT = 256;

/** The files as the user sees them: what is open in the editor, and else what is on disk. */
export function withOpenFiles(
  disk: SchemaFiles | undefined,
  openText: (path: string) => string | undefined,
): SchemaFiles {
  // Schemas are looked at again every second, and most of the time a glance at the file's stamp is enough.
  const kept = new Map<string, { version: string; content: string | Uint8Array | undefined }>();
  const fromDisk = (path: string): string | Uint8Array | undefined => {
    const version = disk?.version?.(path);
    if (version === undefined) return disk?.read(path);
    if (kept.size > MAX_KEPT) kept.clear();
    if (kept.get(path)?.version !== version) kept.set(path, { version, content: disk!.read(path) });
    return kept.get(path)!.content;
  };
  return {
    read: (path) => openText(path) ?? fromDisk(path),
    list: (folder) => disk?.list?.(folder) ?? [],
    version: (path) => openText(path) ?? disk?.version?.(path),
  };
}
