import type { Page, PlanInput } from "@/lib/plan/schema";
import { seededRandom } from "./random";

export interface Shape {
  pages: number;
  /** Each page's limit is from 2 to this. */
  maxLimit: number;
  /** Puts all the pages in one section: directly, or in this many subsections. */
  subsections?: number;
  equalPenalties?: boolean;
  settings?: PlanInput["settings"];
}

const SEED = 2015;
const MAX_LEVEL = 6;
/** The share of pages that start a new section beneath some other page. */
const NEW_SECTIONS = 0.075;

/** A plan of the given shape, the same every time. Every page has a limit, a penalty and visits. */
export function generatePlan(shape: Shape): PlanInput {
  const random = seededRandom(SEED);
  const below = (count: number): number => Math.floor(random() * count);
  const pages: Page[] = [{ path: "/" }];
  const parents: string[] = [];

  function chooseParent(index: number): string {
    const { subsections } = shape;
    if (index === 1) return "";
    if (subsections !== undefined) {
      const isInSubsection = subsections > 0 && index > subsections + 1;
      return pages[isInSubsection ? 2 + below(subsections) : 1].path;
    }
    // A page mostly joins another page's section, so that large sections grow, as on real sites.
    const other = 1 + below(index - 1);
    const { path } = pages[other];
    const startsSection = random() < NEW_SECTIONS && path.split("/").length <= MAX_LEVEL;
    return startsSection ? path : parents[other];
  }

  for (let index = 1; index < shape.pages; index++) {
    parents[index] = chooseParent(index);
    pages.push({
      path: `${parents[index]}/p${index}`,
      // The looser of two draws: more pages can wait than cannot.
      limit: 2 + Math.max(below(shape.maxLimit - 1), below(shape.maxLimit - 1)),
      // A few pages matter far more than the rest.
      penalty: shape.equalPenalties ? 1 : Math.min(1000, Math.ceil(3 / random())),
      visits: Math.ceil(10 / random()),
    });
  }
  return { settings: shape.settings, pages };
}
