import { SchematicsException, chain, noop } from '@angular-devkit/schematics';
import type { Rule, Tree } from '@angular-devkit/schematics';
import {
  ExistingBehavior,
  addDependency,
  addRootProvider,
  readWorkspace,
  updateWorkspace,
} from '@schematics/angular/utility';

type EngineName = 'quire' | 'froala' | 'tinymce';

interface Options {
  readonly project?: string;
  readonly engine?: EngineName;
}

interface Engine {
  /** The engine itself comes first. */
  readonly packages: Readonly<Record<string, string>>;
  readonly entryPoint: string;
  readonly provider: string;
  readonly config?: string;
  readonly notice?: string;
}

const ENGINES: Readonly<Record<EngineName, Engine>> = {
  quire: { packages: {}, entryPoint: 'ngx-quire/engine', provider: 'provideQuireEngine' },
  froala: {
    packages: { 'froala-editor': '^5.4.0' },
    entryPoint: 'ngx-quire/froala',
    provider: 'provideFroala',
    notice: 'Froala is commercial. Before you deploy, pass your key: provideFroala({ key }).',
  },
  tinymce: {
    packages: { tinymce: '^8.11.1', '@tinymce/tinymce-angular': '^9.1.1' },
    entryPoint: 'ngx-quire/tinymce',
    provider: 'provideTinyMce',
    config: "{ licenseKey: 'gpl' }",
    notice:
      "licenseKey: 'gpl' accepts TinyMCE's GPL terms. If they do not suit, put your key there.",
  },
};

export function ngAdd({ engine: named, project: asked }: Options): Rule {
  return async (tree, context) => {
    const project = await applicationIn(tree, asked);
    const root = await rootOf(tree, project);
    const provided = Object.values(ENGINES).filter((each) => isProvided(tree, root, each.provider));
    // A second run with no engine named must not put another in place of the app's.
    const engine = named ? ENGINES[named] : (provided[0] ?? ENGINES.quire);
    const { packages, entryPoint, provider, config = '', notice } = engine;
    const [enginePackage] = Object.keys(packages);
    if (notice) context.logger.info(notice);
    return chain([
      ...Object.entries({ ...packages, ...missingCdk(tree) }).map(([name, version]) =>
        addDependency(name, version, {
          // An app's licence may not cover a later engine than the one that it has.
          existing: name === enginePackage ? ExistingBehavior.Skip : ExistingBehavior.Replace,
        }),
      ),
      provided.includes(engine)
        ? noop()
        : addRootProvider(
            project,
            ({ code, external }) => code`${external(provider, entryPoint)}(${config})`,
          ),
      enginePackage ? allowCommonJs(project, enginePackage) : noop(),
    ]);
  };
}

async function applicationIn(tree: Tree, asked: string | undefined): Promise<string> {
  const { projects } = await readWorkspace(tree);
  const names = [...projects]
    .filter(([, { extensions }]) => extensions['projectType'] === 'application')
    .map(([name]) => name);
  const name = asked ?? (names.length === 1 ? names[0] : undefined);
  if (name && names.includes(name)) return name;
  throw new SchematicsException(
    `Name an application with --project. There are: ${names.join(', ') || 'none'}.`,
  );
}

async function rootOf(tree: Tree, project: string): Promise<string> {
  const { root = '', sourceRoot = `${root}/src` } =
    (await readWorkspace(tree)).projects.get(project) ?? {};
  return sourceRoot;
}

/** So that a second run adds no second provider. */
function isProvided(tree: Tree, folder: string, provider: string): boolean {
  const importsIt = new RegExp(`^import \\{[^}]*\\b${provider}\\b`, 'm');
  let found = false;
  tree.getDir(folder).visit((path) => {
    found ||= path.endsWith('.ts') && importsIt.test(tree.readText(path));
  });
  return found;
}

/** The CDK's major version has to be Angular's. */
function missingCdk(tree: Tree): Record<string, string> {
  const { dependencies = {} } = tree.readJson('package.json') as {
    dependencies?: Record<string, string>;
  };
  const major = /\d+/.exec(dependencies['@angular/core'] ?? '')?.[0];
  return major && !dependencies['@angular/cdk'] ? { '@angular/cdk': `^${major}.0.0` } : {};
}

function allowCommonJs(project: string, engine: string): Rule {
  return updateWorkspace(({ projects }) => {
    const options = projects.get(project)?.targets.get('build')?.options;
    const allowed = (options?.['allowedCommonJsDependencies'] ?? []) as string[];
    if (options && !allowed.includes(engine))
      options['allowedCommonJsDependencies'] = [...allowed, engine];
  });
}
