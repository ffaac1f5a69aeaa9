import { type Options, type Program, Project } from '@tame/compiler';

/** Links `main.xml` of a project in memory. Its errors are thrown. */
export function programOf(files: Record<string, string>, root = '/project'): Promise<Program> {
  const byPath = new Map(Object.entries(files).map(([path, text]) => [`${root}/${path}`, text]));
  return linked('main.xml', { root, host: { readFile: (file) => byPath.get(file), readDirectory: () => [] } });
}

export async function linked(entry: string, options: Options): Promise<Program> {
  const { program, diagnostics } = await new Project(options).build(entry);
  if (!program) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  return program;
}
