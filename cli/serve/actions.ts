import { existsSync } from 'node:fs';
import { z } from 'zod';
import type { CallOptions, Reply } from '../../workbench/api.ts';
import { targetSchema } from '../../workbench/host/file-types.ts';
import type { Workbench } from '../../workbench/workbench.ts';
import { adoptInto, isInside, outsideFolder, projectsIn, targetIn } from './folder.ts';
import { parseJson, Refusal } from './request.ts';

export interface Served {
  workbench: Workbench;
  folder: string;
  /** Holds untitled projects. */
  dataFolder: string;
}

export type Action = (options: CallOptions) => Reply<unknown> | Promise<Reply<unknown>>;

const namesFile = z.object({ handle: z.string() });
const ok = (value: unknown): Reply<unknown> => ({ ok: true, value });

/** Checked at each use, since a file can become a link after its handle was granted. */
export function confinedPath({ workbench, folder, dataFolder }: Served, handle: string): string {
  const path = workbench.pathOf(handle);
  if (!isInside(folder, path) && !isInside(dataFolder, path)) throw outsideFolder(folder, path);
  return path;
}

export function callAction(served: Served, method: string, params: unknown): Action {
  return (options) => {
    const file = namesFile.safeParse(params);
    if (file.success && method !== 'forget') confinedPath(served, file.data.handle);
    return served.workbench.call(method, params, options);
  };
}

function targetAction({ workbench, folder }: Served, params: unknown): Action {
  const target = targetSchema.safeParse(params);
  if (!target.success) throw new Refusal(400, 'A file needs a purpose and a name.');
  const { purpose, name } = target.data;
  return () => {
    const path = targetIn(folder, name, purpose);
    return ok({ ...workbench.grant(path, purpose), exists: existsSync(path) });
  };
}

/** What a POST to `route` does. */
export function findAction(served: Served, route: string, query: URLSearchParams, body: Buffer): Action {
  const { workbench, folder } = served;
  const grantProject = (path: string) => workbench.grant(path, 'project');
  if (route.startsWith('/call/')) return callAction(served, route.slice('/call/'.length), parseJson(body));
  switch (route) {
    case '/files/list':
      return () => ok({ folder, files: projectsIn(folder).map(grantProject) });
    case '/files/target':
      return targetAction(served, parseJson(body));
    case '/files/adopt':
      return async () => ok(grantProject(await adoptInto(folder, query.get('name') ?? '', body)));
    default:
      throw new Refusal(404, 'There is nothing at this address.');
  }
}
