import { nameOf } from '../../../../base/paths.js';
import { childOf, parseXml, type XmlElement } from '../../../../base/xml.js';
import type { VersionFile } from './version-file.js';

const NAME = 'pom.xml';

/** The element at a place below `project`, such as `parent/version`. */
function elementAt(xml: string, place: string): XmlElement | undefined {
  // The parser would count its offsets without the carriage returns.
  const parsed = parseXml(xml.replaceAll('\r', ' '));
  return place.split('/').reduce(childOf, parsed.readable ? parsed.root : undefined);
}

/** A version such as `${revision}` is stated by that property. */
function ownVersion(xml: string): XmlElement | undefined {
  const version = elementAt(xml, 'version');
  if (!version?.text.includes('$')) return version;
  const [, property] = /^\$\{([\w.-]+)\}$/.exec(version.text) ?? [];
  return property ? elementAt(xml, `properties/${property}`) : undefined;
}

function replaced(xml: string, element: XmlElement | undefined, version: string): string {
  return element
    ? xml.slice(0, element.start) + xml.slice(element.start).replace(element.text, version)
    : xml;
}

export const maven: VersionFile = {
  name: /^pom\.xml$/,
  read: (text) => ownVersion(text)?.text,

  async write(paths, version, files) {
    const written = new Map<string, string>();
    const poms = new Map<string, string>();
    for (const path of files.paths.filter((each) => nameOf(each) === NAME))
      poms.set(path, (await files.read(path)) ?? '');

    // A module names its parent's version, and one without a version of its own passes that on to its modules.
    const follow = (path: string, old: string | undefined) => {
      const artifact = elementAt(poms.get(path) ?? '', 'artifactId')?.text;
      for (const [modulePath, original] of poms) {
        const xml = written.get(modulePath) ?? original;
        const parent = elementAt(xml, 'parent/version');
        if (!parent || parent.text !== old || old === version) continue;
        if (elementAt(xml, 'parent/artifactId')?.text !== artifact) continue;
        written.set(modulePath, replaced(xml, parent, version));
        if (!ownVersion(xml)) follow(modulePath, old);
      }
    };
    for (const path of paths) {
      const xml = written.get(path) ?? poms.get(path) ?? '';
      written.set(path, replaced(xml, ownVersion(xml), version));
      follow(path, ownVersion(xml)?.text);
    }
    return written;
  },
};
