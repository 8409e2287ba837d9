// The settings of Maven, MSBuild and PHPUnit that keep tests from running or from failing.
import { childOf, elementsNamed, parseXml, type XmlElement } from '../../../../../base/xml.js';

const MAVEN_FLAGS = ['skipTests', 'maven.test.skip', 'testFailureIgnore', 'maven.test.failure.ignore'];

function rootOf(text: string): XmlElement | undefined {
  const document = parseXml(text);
  return document.readable ? document.root : undefined;
}

function named(parents: XmlElement[], ...names: string[]): XmlElement[] {
  return parents.flatMap((parent) => names.flatMap((name) => elementsNamed(parent, name)));
}

/** Maven's plugin that runs the unit tests. */
function surefireIn(root: XmlElement): XmlElement[] {
  return named([root], 'plugin').filter((plugin) => childOf(plugin, 'artifactId')?.text.includes('surefire'));
}

function mavenLooseners(root: XmlElement): XmlElement[] {
  return [...named([root], ...MAVEN_FLAGS), ...named(surefireIn(root), 'skip')].filter(
    ({ text }) => text === 'true',
  );
}

function dotnetLooseners(root: XmlElement): XmlElement[] {
  return [
    ...named([root], 'IsTestProject').filter(({ text }) => text.toLowerCase() === 'false'),
    ...named([root], 'TestCaseFilter', 'VSTestTestCaseFilter'),
    ...named([root], 'Compile').filter(({ attributes }) => /Tests?\.cs$/.test(attributes.Remove ?? '')),
  ];
}

export function xmlLooseners(path: string, text: string): { setting: string; at: number }[] {
  const isMaven = path.endsWith('pom.xml');
  const root = isMaven || /\.(?:csproj|props|runsettings)$/.test(path) ? rootOf(text) : undefined;
  const elements = root ? (isMaven ? mavenLooseners : dotnetLooseners)(root) : [];
  return elements.map(({ name, text: value, attributes: { Remove }, start }) => ({
    setting: Remove ? `<${name} Remove="${Remove}"` : `<${name}>${value}`,
    at: start,
  }));
}

/** The elements that each name test files to leave out. */
export function xmlExclusions(path: string, text: string): XmlElement[] {
  const root = /(?:pom|phpunit)\.xml(?:\.dist)?$/.test(path) ? rootOf(text) : undefined;
  return root ? named([...surefireIn(root), ...named([root], 'testsuite')], 'exclude') : [];
}
