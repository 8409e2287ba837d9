import { childOf, elementsNamed, parseXml, type XmlElement } from '../../../base/xml.js';
import { emptyReport, NAME_SEPARATOR, type TestReport } from './test-runner.js';

const textOf = ({ attributes, text }: XmlElement) => [attributes.message, text].filter(Boolean).join('\n');

/** pytest's `tests.test_a.TestB` in `tests/test_a.py` is the class `TestB`. */
function classOf(classname: string, file: string): string {
  const module = file.replace(/\.py$/, '').replaceAll('/', '.');
  return file && classname.startsWith(module) ? classname.slice(module.length + 1) : classname;
}

/** Reads JUnit XML. What is not valid XML has no tests. */
export function readJunit(xml: string): TestReport {
  const report = emptyReport();
  const parsed = parseXml(xml);
  for (const testCase of parsed.readable ? elementsNamed(parsed.root, 'testcase') : []) {
    const { name, classname = '', file: path = '' } = testCase.attributes;
    if (!name) continue;
    const fault = childOf(testCase, 'failure') ?? childOf(testCase, 'error');
    if (fault?.attributes.message === 'collection failure') {
      report.unloadable.push({ path, error: fault.text });
      continue;
    }
    report.tests.push({
      name: [classOf(classname, path), name].filter(Boolean).join(NAME_SEPARATOR),
      path,
      status: fault ? 'failed' : childOf(testCase, 'skipped') ? 'skipped' : 'passed',
      failure: fault && textOf(fault),
    });
  }
  return report;
}
