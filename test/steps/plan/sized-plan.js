/** 3 Features, 9 Stories, 27 Tasks, both documents and 7 links, times `scale`. */
export function sizedPlan(scale = 1) {
  const times = (length, make) => Array.from({ length }, (_, index) => make(index));
  const story = (index) => ({
    key: `s${index}`,
    title: `Story ${index}`,
    acceptance: ['Given a basket, when it is saved, then it can be read'],
    depends_on: index % 9 >= 2 ? [`s${index - 2}`] : [],
    tasks: times(3, (task) => ({
      key: `s${index}-t${task}`,
      title: `Task ${index}.${task}`,
      instructions: 'Build it',
    })),
  });
  const features = times(3 * scale, (feature) => ({
    key: `f${feature}`,
    title: `Feature ${feature}`,
    stories: times(3, (index) => story(3 * feature + index)),
  }));
  return { prd: 'Needs', tech_spec: 'Design', features };
}

/** All that a plan leaves on GitHub, without ids and times. */
export function treeOf(hub) {
  return {
    issues: hub.issues.map(({ title, body, state, parent, labels, blockers }) => ({
      ...{ title, body, state, parent: parent?.title },
      labels: labels.map(({ name }) => name),
      blockers: blockers.map((blocker) => blocker.title),
    })),
    comments: hub.comments.map(({ body }) => body.split(' ', 3)[2]),
  };
}
