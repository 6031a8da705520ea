import { setTimeout } from "node:timers/promises";
import { Visitor } from "./visitor";

// What a planner does, through the server's own actions.

export const ADMIN = { name: "Web team", email: "admin@example.org", password: "correct horse" };

export async function setUpAdmin(url: string) {
  const admin = new Visitor(url);
  await admin.call("setUpAction", { ...ADMIN, code: "" });
  return admin;
}

/** A spreadsheet of a made-up site, in which each department owns one top section. */
export function inventory(pages: number, departments = 5) {
  const rows = ["URL,Title,Owner,Limit,Penalty,Visits", "https://www.example.org/,Home,,,,9000"];
  for (let page = 0; page < pages - 1; page++) {
    const department = page % departments;
    const place = Math.floor(page / departments);
    // Below a department's own page, each page has up to 12 beneath it.
    const trail: number[] = [];
    for (let above = place; above > 0; above = Math.floor((above - 1) / 12)) trail.unshift(above);

    const folders = [`department-${department}`, ...trail.map((step) => `topic-${step}`)];
    const owner = place === 0 ? `Department ${department}` : "";
    const need = page % 7 === 0 ? `${2 + (page % 3)},${1 + ((page * 31) % 97)}` : ",";
    const address = `https://www.example.org/${folders.join("/")}/`;
    rows.push(
      `${address},Topic ${place} of department ${department},${owner},${need},${(page * 131) % 1009}`,
    );
  }
  return rows.join("\n");
}

export const uploadOf = (csv: string) => ({
  files: [{ name: "inventory.csv", content: new Blob([csv]), options: {} }],
});

/** Returns the new project's id. */
export async function importProject(planner: Visitor, name: string, csv: string) {
  const address: string = await planner.call("importProjectAction", { name, ...uploadOf(csv) });
  return address.split("/")[2];
}

/** Returns the new scenario's id. */
export async function addScenario(planner: Visitor, projectId: string, name: string) {
  const address: string = await planner.call("createScenarioAction", projectId, name);
  return address.split("/")[4];
}

export async function readPages(planner: Visitor, projectId: string) {
  return JSON.parse(await planner.call("readPagesAction", projectId, {}));
}

/** Sets fields of one page, as the pages screen does. Returns the project's new revision. */
export async function editPage(planner: Visitor, projectId: string, edit: object, since = 2 ** 30) {
  const edits = JSON.stringify([{ kind: "set", from: {}, ...edit }]);
  const { conflicts, update } = JSON.parse(
    await planner.call("editPagesAction", projectId, { edits, since }),
  );
  if (conflicts.length > 0) throw new Error("The edit met a conflict.");
  return update.revision as number;
}

/** Polls a job, as the browser does, until it is done or has failed. */
export async function follow(planner: Visitor, projectId: string, started: { id?: string }) {
  let job = Object(started);
  while (job.id) {
    await setTimeout(250);
    job = await planner.call("readJobAction", projectId, job.id);
  }
  return job;
}
