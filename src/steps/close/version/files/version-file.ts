/** The files of one commit. */
export interface Files {
  paths: string[];
  read(path: string): Promise<string | undefined>;
}

/** One way in which projects state their version. */
export interface VersionFile {
  /** The file that states it. */
  path: string;
  /** Given that file's text. Nothing if it leaves the version to a tool. */
  read(text: string): string | undefined;
  /** The new contents of that file and of those that repeat its version, by path. */
  write(text: string, version: string, files: Files): Promise<Map<string, string>>;
}
