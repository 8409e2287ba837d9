import { parse as parseToml } from 'smol-toml';
import { messageOf } from '../../../../base/errors.js';
import { foldersAbove } from '../../../../base/paths.js';
import { literalPattern } from '../../../../base/text/patterns.js';
import { HaltError } from '../../../../domain/halt.js';
import type { Files } from './version-file.js';

export type Place = (string | number)[];

function parse(path: string, text: string): unknown {
  const content = text.replace(/^\ufeff/, '');
  try {
    return path.endsWith('.json') ? JSON.parse(content) : parseToml(content, { integersAsBigInt: true });
  } catch (error) {
    const [fault] = messageOf(error).split('\n');
    throw new HaltError('bad-input', `${path} cannot be read: ${fault}`, "Correct it on the Epic's branch.");
  }
}

function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** A JSON or TOML file in which versions can be changed while every other character stays as it is. */
export class Manifest {
  private data: unknown;

  constructor(
    readonly path: string,
    public text: string,
  ) {
    this.data = parse(path, text);
  }

  get(place: Place): unknown {
    return place.reduce((value, key) => (isTable(value) ? value[key] : undefined), this.data);
  }

  string(place: Place): string | undefined {
    const value = this.get(place);
    return typeof value === 'string' ? value : undefined;
  }

  /** The places of the entries of a table or list. */
  under(place: Place): Place[] {
    const value = this.get(place);
    return isTable(value) ? Object.keys(value).map((key) => [...place, key]) : [];
  }

  /** Parsers do not tell where a value stands, so each look-alike is tried until the parser sees the change. */
  set(place: Place, version: string): this {
    const old = this.string(place);
    if (old === undefined || old === version) return this;
    const name = literalPattern(String(place.at(-1)));
    const beforeValue = new RegExp(String.raw`${name}["']?\s*[=:]\s*(?:"""|'''|["'])`, 'g');
    for (const { index, 0: key } of this.text.matchAll(beforeValue)) {
      const start = index + key.length;
      if (!this.text.startsWith(old, start)) continue;
      const edited = new Manifest(
        this.path,
        this.text.slice(0, start) + version + this.text.slice(start + old.length),
      );
      if (edited.string(place) !== version) continue;
      [this.text, this.data] = [edited.text, edited.data];
      return this;
    }
    throw new HaltError(
      'bad-input',
      `The version in ${this.path} is written with escapes, so it cannot be changed in place.`,
      "Write it as a plain string on the Epic's branch.",
    );
  }
}

export function contentsOf(manifests: Manifest[]): Map<string, string> {
  return new Map(manifests.map(({ path, text }) => [path, text]));
}

/** Those of the paths that exist. */
export async function openManifests(files: Files, paths: string[]): Promise<Manifest[]> {
  const manifests: Manifest[] = [];
  for (const path of paths) {
    const text = await files.read(path);
    if (text !== undefined) manifests.push(new Manifest(path, text));
  }
  return manifests;
}

/** Where files with these names would be, beside or above any of the paths. */
export function pathsAbove(paths: string[], names: string[]): string[] {
  const folders = new Set(paths.flatMap(foldersAbove));
  return [...folders].flatMap((folder) => names.map((name) => folder + name));
}
