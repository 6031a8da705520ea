import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { solve } from "@/lib/solver/solve";

test("the plan that the model follows by hand has the result that it says", () => {
  const plan = JSON.parse(/```json\n(.*?)```/s.exec(readFileSync("docs/model.md", "utf8"))[1]);
  const sketch = ({ path = "", children }) =>
    children.length > 0 ? `${path}(${children.map(sketch).join(" ")})` : path;
  const { penalty, missed, tree } = solve(plan);
  expect([penalty, missed]).toEqual([18, ["/study/fees/", "/study/visas/"]]);
  expect(sketch(tree)).toBe(
    "/(((/study/(/study/fees/ /study/visas/) /about/) /news/) /study/apply/ /library/)",
  );
});
