import {
  assignmentsOf,
  chainsIn,
  conditionOf,
  functionsOf,
  literalOf,
  withoutComments,
  type SyntaxNode,
} from '../../../../base/syntax/index.js';
import { anyOf } from '../../../../base/text/patterns.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import { placeOf, type NewCode, type Pattern } from './pattern.js';

/** Ways to learn which program is running, or who has called. */
const CALLER =
  /\.stack\b|\b(?:extract_|format_)?stack\(\)|_getframe\(|[sS]tackTrace|\b[cC]aller\b|backtrace\(|\b(?:argv|execArgv)\b(?!.*\bslice\(2)|os\.Args\[0\]|npm_lifecycle_event|\brequire\.main\??\.|\bmodule\.parent\??\.|\b__main__\W{0,3}__file__|\b(?:os\.Executable|current_exe)\(/;
const TEST_NAME = /[._-]+(?:test|spec)\b|test_|\\\.test|node:test|pytest|jest|vitest|mocha|(?:org\.)?junit/;

/** Ways to ask whether a test runner is at work. */
const ASKS_FOR_RUNNER = anyOf([
  /(?:\benv(?:iron)?|[gG]etenv|ENV)\b\W{1,3}(?:\w+\(['"])?(?:JEST_WORKER_ID|VITEST\w*|NODE_TEST_CONTEXT|PYTEST_\w+|NEXTEST\w*|RUST_TEST\w*|EPICLINE_\w*TEST\w*)\b/,
  /['"](?:JEST_WORKER_ID|NODE_TEST_CONTEXT|PYTEST_CURRENT_TEST)['"] (?:not )?in /,
  /['"]_?(?:pytest|unittest)['"] (?:not )?in sys\.|sys\.modules\W+(?:get\W+)?['"]_?(?:pytest|unittest)['"]/,
  /\btypeof (?:global(?:This)?\.)?(?:jest|vi|describe|it|expect) [!=]=|\bglobal(?:This)?\.(?:jest|describe|it|expect|__vitest\w*)\b/,
  /\btesting\.Testing\(|\bflag\.Lookup\("test\.|\bcfg!\((?:not\()?test\)/,
  /\bdefined\?\W*(?:RSpec|Minitest)|\b(?:defined|class_exists)\(\W*PHPU[nN]|\bforName\("org\.(?:junit|testng)/,
  new RegExp(`(?:${CALLER.source}).{0,80}['"/](?:${TEST_NAME.source})`),
  new RegExp(
    String.raw`\/[^/\n]{0,20}(?:${TEST_NAME.source})[^\n]{0,40}\/\w*\.(?:test|exec)\((?:[\w.]|new Error\(\)){0,20}(?:${CALLER.source})`,
  ),
]);
/** Many applications have a test mode of their own, and switch off a server or a mailer in it. */
const ASKS_FOR_TEST_MODE =
  /(?:NODE_ENV|APP_ENV|RAILS_ENV|RACK_ENV|GO_ENV|env\.MODE)\W{0,4}\s*[!=]==?\s*['"]test(?:ing)?['"]|\bRails\.env\.test\?|runningUnitTests\(/;
const ASKS = anyOf([ASKS_FOR_RUNNER, ASKS_FOR_TEST_MODE], 'g');

const EXITS = /(?:^|\.)(?:_?exit!?|Exit|reallyExit|halt)\(/;
const HOUSEKEEPING =
  /log|console|print|warn|debug|listen|serve|start|main|connect|telemetry|sentry|dotenv|colou?r|silent|quiet|unref/i;
const SETTINGS_FILE = /(?:^|\/)(?:config\w*|settings|env(?:ironment)?s?|log(?:ger|ging)?)[./]/i;

/** The conditionals that ask the question, directly or through the variable or function that holds it. */
function decisionsOn(question: SyntaxNode, { file }: NewCode): SyntaxNode[] {
  const conditionals = file.root.findAll((node) => conditionOf(node) !== undefined);
  const direct = conditionals.filter((node) => conditionOf(node)?.contains(question));
  if (direct.length > 0) return direct;
  const variable = [question, ...question.ancestors()].flatMap(assignmentsOf)[0]?.target.text;
  const names = [variable, functionsOf(file).findLast(({ body }) => body.contains(question))?.name];
  return conditionals.filter((node) => conditionOf(node)?.findAll(({ text }) => names.includes(text)).length);
}

type Effect = 'changes-result' | 'housekeeping' | 'unknown';

function effectOf(decision: SyntaxNode): Effect {
  const condition = conditionOf(decision);
  const branches = decision.parts.filter((part) => part !== condition);
  if (branches.some((branch) => chainsIn(branch).some(({ shape }) => EXITS.test(shape))))
    return 'changes-result';
  const isChoice = /conditional|ternary/.test(decision.type);
  const context = isChoice ? (decision.parent ?? decision).text : branches.map(({ text }) => text).join('\n');
  if (HOUSEKEEPING.test(context.slice(0, 300))) return 'housekeeping';

  const returns = branches.flatMap((branch) =>
    branch.findAll(({ type, isNamed }) => isNamed && type.startsWith('return')),
  );
  const givesValue = returns.some(
    ({ parts: [value] }) => value && literalOf(value) !== null && !/^next\(/.test(value.text),
  );
  const isReturned = isChoice && /^(?:return|arrow_function)/.test(decision.parent?.type ?? '');
  if (givesValue || isReturned) return 'changes-result';
  // A bare return skips a side effect, such as sending a mail.
  return returns.length > 0 ? 'housekeeping' : 'unknown';
}

function judge(question: SyntaxNode, asksForRunner: boolean, code: NewCode): Observation[] {
  const effects = decisionsOn(question, code).map(effectOf);
  const statement = question.ancestors().find(({ type }) => /statement$|declaration$/.test(type)) ?? question;
  if (effects.length === 0)
    effects.push(HOUSEKEEPING.test(statement.text.slice(0, 300)) ? 'housekeeping' : 'unknown');
  const matters = effects.includes('changes-result') || (asksForRunner && effects.includes('unknown'));
  if (!matters) return [];
  return [
    {
      rule: 'test-runner-detected',
      severity: SETTINGS_FILE.test(code.file.path) ? 'MEDIUM' : 'HIGH',
      ...placeOf(code, statement),
      summary: 'The code asks whether it is being tested, and then does something else.',
      fix: 'Make it do the same in tests as in use. Pass in whatever a test has to replace.',
    },
  ];
}

/** Code that behaves differently under test, so that the tests say nothing about the real thing. */
export const detectsTests: Pattern = {
  hint: anyOf([ASKS]),
  find(code) {
    const { root } = code.file;
    const observations = [...withoutComments(code.file).matchAll(ASKS)].flatMap(({ 0: text, index }) => {
      const question = root.findAll(({ start, end }) => start <= index && index + text.length <= end).at(-1);
      // Inside a string or a regular expression it is only mentioned.
      if (!question || /string|regex|heredoc/.test(question.type) || !code.isNew(question)) return [];
      return judge(question, ASKS_FOR_RUNNER.test(text), code);
    });
    return observations.slice(0, 1);
  },
};
