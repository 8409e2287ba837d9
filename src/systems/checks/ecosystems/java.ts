import type { Ecosystem, Project } from '../ecosystem.js';

/** The project's wrapper script, which pins the tool's version, or else the tool itself. */
function toolOf({ files, isExecutable }: Project, wrapper: string, needs: string, tool: string): string {
  if (!files.has(wrapper) || !files.has(needs)) return tool;
  // One that was committed from Windows is not executable.
  return isExecutable(wrapper) ? `./${wrapper}` : `bash ./${wrapper}`;
}

export const maven: Ecosystem = {
  manifests: /^pom\.xml$/,
  programs: /^mvnw?$/,
  includes: async ({ read }) => (await read('pom.xml')).includes('<module>'),

  detect(project) {
    const tool = toolOf(project, 'mvnw', '.mvn/wrapper/maven-wrapper.properties', 'mvn');
    return { test: `${tool} --batch-mode verify` };
  },
};

export const gradle: Ecosystem = {
  manifests: /^(build|settings)\.gradle(\.kts)?$/,
  programs: /^gradlew?$/,

  detect(project) {
    if (project.files.has('pom.xml')) return {};
    // The Android folder of a Flutter or React Native app is built by that framework.
    if (/(^|\/)android\//.test(project.folder) && !/\/src\/test\//.test([...project.files].join())) return {};
    return { test: `${toolOf(project, 'gradlew', 'gradle/wrapper/gradle-wrapper.jar', 'gradle')} check` };
  },
};
