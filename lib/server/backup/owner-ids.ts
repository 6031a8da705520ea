import type { ProjectDocument } from "./project-format";

/**
 * The document with other ids for its owners, wherever it names them. A file counts its owners, since
 * the ids of a database may be in use where the file is opened.
 */
export function withOwnerIds(
  document: ProjectDocument,
  idOf: (index: number) => string,
): ProjectDocument {
  const owners = document.owners.map((owner, index) => ({ ...owner, id: idOf(index) }));
  const { renamed, inValues } = ownerRenaming(document.owners, (index) => owners[index].id);

  return {
    ...document,
    owners,
    threads: document.threads.map(inValues),
    history: document.history.map(({ details, pages, ...change }) => ({
      ...change,
      details: details && {
        ...details,
        owners: details.owners?.map((one) => ({ ...one, id: renamed(one.id) })),
      },
      pages: pages.map((page) => ({
        ...page,
        before: inValues(page.before),
        after: inValues(page.after),
      })),
    })),
    scenarios: document.scenarios.map(({ result, ...scenario }) => {
      const identities = result?.identities && {
        ...result.identities,
        owners: result.identities.owners.map(([name, id]): [string, string] => [name, renamed(id)]),
      };
      return { ...scenario, result: result && { ...result, identities } };
    }),
  };
}

interface Renaming {
  renamed: (id: string) => string;
  inValues: <Values extends Record<string, unknown> | null>(values: Values) => Values;
}

export function ownerRenaming(
  owners: { id?: string }[],
  idOf: (index: number) => string,
): Renaming {
  const ids = new Map(owners.map(({ id }, index) => [id, idOf(index)]));
  const renamed = (id: string): string => ids.get(id) ?? id;
  return {
    renamed,
    inValues: (values) =>
      typeof values?.ownerId === "string"
        ? { ...values, ownerId: renamed(values.ownerId) }
        : values,
  };
}
