/** The files of one commit. */
export interface Files {
  paths: string[];
  read(path: string): Promise<string | undefined>;
}

/** One way in which projects state their version. */
export interface VersionFile {
  /** The names of such files, without their folder. */
  name: RegExp;
  /** Whether it is a constant in source code. Otherwise it declares a package. */
  isConstant?: boolean;
  /** Nothing if the file leaves the version to a tool. */
  read(text: string, path: string): string | undefined;
  /** The new contents of these files and of those that repeat their version, such as lockfiles, by path. */
  write(paths: string[], version: string, files: Files): Promise<Map<string, string>>;
}
