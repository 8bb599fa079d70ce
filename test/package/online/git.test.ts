// npm builds a package that comes from git. This installs the last commit, not the working files.
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { loadBothWays, SPECIFIERS } from '../entries.js';
import { useProject } from '../project.js';

const project = useProject(
  { dependencies: { vtwire: `git+${pathToFileURL('.')}` } },
  { online: true },
);

test.each(SPECIFIERS)(
  'installed from a git URL, %s loads by import and by require',
  (specifier) => {
    const { imported, required } = loadBothWays(project, specifier);
    expect(imported).toMatch(/^\w/);
    expect(required).toBe(imported);
  },
);
