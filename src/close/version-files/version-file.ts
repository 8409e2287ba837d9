/** Reads a file of the Epic's branch. */
export type ReadFile = (path: string) => Promise<string | undefined>;

/** One way in which projects state their version. */
export interface VersionFile {
  /** Nothing if the project does not use this kind of file. */
  read(file: ReadFile): Promise<string | undefined>;
  /** The new contents, by path. */
  write(file: ReadFile, version: string): Promise<Map<string, string>>;
}
