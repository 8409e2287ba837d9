/** The parts of an event that anyone who can open an issue or a pull request may write. */
const UNTRUSTED = new RegExp(
  [
    String.raw`github\.head_ref`,
    String.raw`github\.event\.(?:issue|pull_request|discussion|comment|review|review_comment|answer|\*)\.(?:title|body)`,
    String.raw`github\.event\.changes\.(?:title|body)\.from`,
    String.raw`github\.event\.(?:pull_request|workflow_run\.pull_requests\.[\w*]+)\.head\.(?:ref|label|repo\.(?:default_branch|description|homepage))`,
    String.raw`github\.event\.pages\.[\w*]+\.(?:page_name|title)`,
    String.raw`github\.event\.(?:commits\.[\w*]+|(?:workflow_run\.|check_suite\.|merge_group\.)?head_commit)\.(?:message|(?:author|committer)\.(?:name|email))`,
    String.raw`github\.event\.(?:workflow_run|check_suite)\.(?:head_branch|display_title|head_repository\.description)`,
    String.raw`tojson\(\s*github(?:\.event(?:\.(?:issue|pull_request|discussion|comment|review|commits|head_commit|workflow_run))?)?\s*\)`,
  ]
    .map((source) => String.raw`(?<![\w.])${source}(?![\w-])`)
    .join('|'),
);

const OPERAND = String.raw`(?:[\w.*-]+|'')`;

/** Without the parts whose value cannot reach the result: texts, comparisons and conditions. */
function flowOf(expression: string): string {
  return expression
    .toLowerCase()
    .replace(/\[\s*'?([\w*-]+)'?\s*\]/g, '.$1')
    .replace(/'[^']*'/g, "''")
    .replace(/\s*\.\s*/g, '.')
    .replace(/\b(?:contains|startswith|endswith)\((?:[^()]|\([^()]*\))*\)/g, 'true')
    .replace(
      new RegExp(String.raw`${OPERAND}\s*[=!]=\s*${OPERAND}|!\s*${OPERAND}|${OPERAND}\s*&&`, 'g'),
      ' ',
    );
}

/** The `${{ }}` of a text that give what an outsider wrote, directly or through one of the `tainted` variables. */
export function untrustedIn(text: string, tainted: string[] = []): string[] {
  return (text.match(/\$\{\{(?:'[^']*'|[^'])*?\}\}/g) ?? []).filter((expression) => {
    const flow = flowOf(expression);
    const variables = [...flow.matchAll(/(?<![\w.])env\.([\w-]+)/g)];
    return UNTRUSTED.test(flow) || variables.some(([, name = '']) => tainted.includes(name));
  });
}

const PULL_REQUEST_CODE =
  /pull_request\.(?:head\.(?:sha|ref)|merge_commit_sha)|github\.head_ref|workflow_run\.(?:head_sha|head_branch|head_commit\.id|pull_requests)|\bpull\/.{1,80}\/(?:head|merge)\b/;

export function namesPullRequestCode(text: string): boolean {
  return PULL_REQUEST_CODE.test(text.toLowerCase().replace(/\[\s*'([\w-]+)'\s*\]/g, '.$1'));
}
