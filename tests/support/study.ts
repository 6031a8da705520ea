import { randomBytes } from "node:crypto";
import { newDesign } from "@/lib/study/design";
import type { Visitor } from "./visitor";

export const CAMPUS = {
  site: "https://www.example.edu",
  settings: { layout: "improve", maxChanges: 0 },
  pages: [
    { path: "/", title: "Home" },
    { path: "/study/", title: "Study" },
    { path: "/study/apply/", title: "Apply" },
    { path: "/study/fees/", title: "Fees" },
    { path: "/visit/", title: "Visit" },
    { path: "/visit/map/", title: "Campus map" },
    { path: "/about/", title: "About" },
    { path: "/about/parking/", title: "Parking", visits: 90 },
    { path: "/about/jobs/", title: "Jobs" },
  ],
};

export const TASKS = [
  { text: "Where can you leave a car?", pages: ["/about/parking/"] },
  { text: "What does a degree cost?", pages: ["/study/fees/"] },
];

export const newSecret = () => randomBytes(16).toString("hex");

/** The path that opens these labels in turn. */
export function pathThrough(entries: { label: string; parent: number }[], ...labels: string[]) {
  const path: number[] = [];
  for (const label of labels)
    path.push(
      entries.findIndex((entry) => entry.label === label && entry.parent === (path.at(-1) ?? -1)),
    );
  return path;
}

/** Opens a study of Today on the built server. */
export async function openStudy(planner: Visitor, projectId: string, tasks = TASKS) {
  const screen = await planner.call("createStudyAction", projectId, {
    name: "Study",
    sources: ["today"],
  });
  const id = screen.split("/").at(-1);
  await planner.call("changeStudyAction", projectId, {
    id,
    name: "Study",
    design: newDesign(tasks),
    closesAt: null,
  });
  await planner.call("changeLinkAction", projectId, { id, change: "open" });
  const [link = ""] =
    /http:[^"\\]+\/study\/[\w-]{32}/.exec(await (await planner.get(screen)).text()) ?? [];
  const post = (step: string, body: unknown) =>
    fetch(`${link}/${step}`, { method: "POST", body: JSON.stringify(body) });
  return { id, screen, link, post };
}
